"""Ticks as an answer: any of the listed items, or none. Its value is whether any was ticked."""

import random
import re
from typing import Any

from orchestrator.errors import InvalidInput
from orchestrator.phrases import listed as in_words
from orchestrator.phrases import plural, quoted
from orchestrator.questions.answer_format import Accepted, Given, Listed

ATTENTION_LINES = 4
_ATTENTION = {f"attention-check-{place}": place for place in range(1, ATTENTION_LINES + 1)}
_NONE = frozenset({"none", "0", "-"})


class Ticks:
    template = "worker/ticks.html"
    field = "ticked"
    is_opinion = True
    agreement_measure = "by Dice’s coefficient (how often one side’s tick was matched by the other)"

    def describe(self) -> str:
        return "the ticked items, or an empty list for none"

    def describe_task(self, question: str, widest: int) -> str:
        return (
            f"Each task listed up to {plural(widest, 'item')} in random order and asked"
            f" “{question}”, to be answered by ticking any of them, or none."
        )

    def accept(self, given: Given, listed: Listed) -> Accepted:
        if (
            given.value is not None
            or given.details
            or (given.ids is None) == (given.places is None)
        ):
            raise InvalidInput(f"This task takes ticks alone. Give {self.describe()}.", "ticked")
        positions = list(listed.values())
        if unknown := [quoted(name) for name in given.ids or () if name not in listed]:
            raise InvalidInput(
                f"This task did not list {in_words(unknown, 3)}. Tick only among"
                f" {in_words([quoted(name) for name in listed], 20)}.",
                "ticked",
            )
        if stray := [str(p) for p in given.places or () if not 1 <= p <= len(positions)]:
            raise InvalidInput(
                f"This task has no item {in_words(stray, 3)}. Its items are numbered from 1 to"
                f" {len(positions)}.",
                "ticked",
            )
        ticked = {listed[name] for name in given.ids or ()}
        ticked.update(positions[place - 1] for place in given.places or ())
        return Accepted(float(bool(ticked)), tuple(sorted(ticked)))

    def as_given(self, accepted: Accepted) -> Given:
        return Given(ids=[*map(str, accepted.ticked or ())])

    def compare(self, first: Accepted, second: Accepted) -> tuple[int, int]:
        """The matched ticks, and all ticks. Items that both left unticked do not count."""
        ours, theirs = set(first.ticked or ()), set(second.ticked or ())
        return 2 * len(ours & theirs), len(ours) + len(theirs)

    def dictate(self, rng: random.Random) -> float:
        """The place of the one line to tick."""
        return rng.randint(1, ATTENTION_LINES)

    def attention_items(self, expected: float) -> dict[str, str]:
        return {
            name: "This is an attention check. Tick only this line."
            if place == expected
            else "Leave this line unticked."
            for name, place in _ATTENTION.items()
        }

    def accept_attention(self, given: Given) -> Accepted:
        places = self.accept(given, _ATTENTION).ticked or ()
        return Accepted(float(places[0]) if len(places) == 1 else 0.0)

    def read_cell(self, text: str, decimal_mark: str | None = None) -> Given:
        """Reads "1 3" or "none". An empty cell is a task that nobody has answered."""
        if text.lower() in _NONE:
            return Given(places=())
        parts = re.split(r"[\s,;.]+", text.strip(" ,;."))  # a spreadsheet may turn 1,3 into 1.3
        if not all(part.isdecimal() and len(part) < 4 for part in parts):
            raise InvalidInput(
                f"{quoted(text)} is not a list of ticks. Write the items' numbers, such as 1 3,"
                " or the word none.",
                "ticked",
            )
        return Given(places=[int(part) for part in parts])

    def model_orders(self, question: str) -> tuple[str, str]:
        return (
            question,
            'Reply with JSON alone: {"ticked": [numbers]}, with an empty list for none.',
        )

    def json_schema(self, count: int) -> dict[str, Any]:
        return {"type": "array", "items": {"type": "integer", "enum": list(range(1, count + 1))}}

    def read_json(self, answer: Any) -> Given:
        if isinstance(answer, list) and all(re.fullmatch("[0-9]{1,3}", str(p)) for p in answer):
            return Given(places=[int(place) for place in answer])
        return Given()
