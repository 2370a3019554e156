"""Finding the text that a new one nearly repeats.

Texts are compared as sets of word beginnings, each weighted by its length and rarity, so that
"more benches in the park" is near "benches in the park", and far from "more trees in the park".
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache

from orchestrator.phrases import folded

_LIKELY = 0.6  # of the two texts' weight is shared
_LONGEST_TEXT = 2000
_STEM = 5
_WIDE = "\u2e80-\ud7ff"  # as in Chinese, which has no spaces: each character is a term
_TERM = re.compile(rf"[{_WIDE}]|[^\W{_WIDE}]+")


def closest_earlier(texts: Sequence[str], wanted: Sequence[int]) -> list[int | None]:
    """For each index in `wanted`, that of the likest text before it, if one is alike enough."""
    users: Counter[str] = Counter()
    needed = {term for index in wanted for term in _terms(texts[index])}
    holders: dict[str, list[int]] = defaultdict(list)
    for index, text in enumerate(texts):
        terms = _terms(text)
        users.update(terms)
        for term in terms & needed:
            holders[term].append(index)
    weight = {term: len(term) * math.log(1 + len(texts) / count) for term, count in users.items()}

    @cache
    def whole(index: int) -> float:
        return sum(weight[term] for term in _terms(texts[index]))

    def closest(index: int) -> int | None:
        shared: dict[int, float] = defaultdict(float)
        for term in _terms(texts[index]):
            for other in holders[term]:
                shared[other] += weight[term]
        own = whole(index)
        enough = own * _LIKELY / (2 - _LIKELY)  # even if the other has nothing else
        likeness = {
            other: 2 * common / (own + whole(other))
            for other, common in sorted(shared.items())
            if other < index and common >= enough
        }
        best = max(likeness, key=likeness.__getitem__, default=None)
        return best if best is not None and likeness[best] >= _LIKELY else None

    return [closest(index) for index in wanted]


def _terms(text: str) -> set[str]:
    return {word[:_STEM] for word in _TERM.findall(folded(text[:_LONGEST_TEXT]))}
