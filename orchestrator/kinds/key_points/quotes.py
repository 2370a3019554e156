"""Chooses a few short and different quotes for a point, word for word."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from orchestrator.selection.points import Quote

QUOTES = 3
LONG_RESPONSE = 200  # characters; of a longer one, a passage is quoted
_BEST_LENGTH = 70
_MOST_ALIKE = 0.4  # the share of all their words that two quotes may have in common
# The stops in "8.45" and "e.g." end no sentence.
_SENTENCE = re.compile(r"(?:[^.!?。！？؟\n]|\.(?=\d|\w\.)|(?<=\.[a-z])\.)+[.!?。！？؟]*")
_STEM = 5  # letters, so that "waiting" meets "waited" often enough


class Candidate(NamedTuple):
    response: int
    text: str
    passage: str | None  # as a worker gave it
    other_points: int  # that the response makes too


def choose_quotes(point: str, candidates: Iterable[Candidate]) -> tuple[Quote, ...]:
    """The best is one sentence, makes this point alone, and has words that are usual for it."""
    wording = _words(point)
    options = [_quoted(each, wording) for each in candidates]
    usage = Counter(word for quote, _ in options for word in _words(quote.text))
    usage.update(dict.fromkeys(wording, max(usage.values(), default=1)))
    typical = [_mean_use(quote.text, usage) for quote, _ in options]
    most = max(typical, default=0) or 1
    merits = [each / most - doubt for each, (_, doubt) in zip(typical, options, strict=True)]
    chosen: list[Quote] = []
    for _, (quote, _) in sorted(zip(merits, options, strict=True), key=lambda pair: -pair[0]):
        if len(chosen) < QUOTES and not any(_alike(quote.text, other.text) for other in chosen):
            chosen.append(quote)
    rest = (quote for quote, _ in options if quote.text not in [each.text for each in chosen])
    return (*chosen, *islice(rest, len(chosen) == 1))  # two alike are better than one


def _quoted(candidate: Candidate, wording: set[str]) -> tuple[Quote, float]:
    """The part of a response to quote, and a penalty for how poor a quote it makes."""
    text, doubt = candidate.text.strip(), 0.4 * candidate.other_points
    if len(text) > LONG_RESPONSE:
        if passage := _found_in(text, candidate.passage):
            text, doubt = passage, 0.2
        elif sentence := _nearest_sentence(text, wording):
            text, doubt = sentence, doubt + 1
    doubt += abs(len(text) - _BEST_LENGTH) / _BEST_LENGTH + 0.2 * len(_SENTENCE.findall(text))
    return Quote(candidate.response, text), doubt


def _mean_use(text: str, usage: Counter[str]) -> float:
    words = _words(text)
    return sum(usage[word] - 1 for word in words) / (len(words) + 2)


def _found_in(text: str, passage: str | None) -> str | None:
    """The response's own words. A passage that it does not hold is never quoted."""
    if not passage or not passage.split():
        return None
    match = re.search(r"\s+".join(map(re.escape, passage.split())), text, re.IGNORECASE)
    return match[0] if match else None


def _nearest_sentence(text: str, wording: set[str]) -> str | None:
    sentences: Sequence[str] = [each.strip() for each in _SENTENCE.findall(text)]
    best = max(sentences, key=lambda each: len(wording & _words(each)), default="")
    return best if wording & _words(best) else None


def _words(text: str) -> set[str]:
    return {word[:_STEM] for word in re.findall(r"\w{4,}", text.casefold())}


def _alike(first: str, second: str) -> bool:
    ours, theirs = (set(re.findall(r"\w+", text.casefold())) for text in (first, second))
    return len(ours & theirs) > _MOST_ALIKE * len(ours | theirs)
