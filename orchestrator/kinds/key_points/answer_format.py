"""The two answers of `key-points`: points that a worker writes, and ticks of points.

A task that lists responses is for writing. One that lists points is for ticking.
"""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from orchestrator.errors import InvalidInput
from orchestrator.kinds.key_points.prompts import writing_orders
from orchestrator.phrases import quoted
from orchestrator.questions.answer_format import Accepted, Given, Listed
from orchestrator.questions.ticks import Ticks
from orchestrator.selection.points import LONGEST_POINT, is_point, tidy_point
from orchestrator.validation import storable

MOST_WRITTEN = 30  # points in one answer
LONGEST_PASSAGE = 1000


class PointsOrTicks(Ticks):
    template = "kinds/key_points/task.html"
    field = "points"  # a trial of a model has it write
    is_opinion = False

    def describe(self) -> str:
        return 'the points that you write, or the ticked points, or "empty": true'

    def describe_task(self, question: str, widest: int) -> str:
        return "Responses were shown one by one, to be ticked against the points that they make."

    def accept(self, given: Given, listed: Listed) -> Accepted:
        details = dict(given.details or {})
        if not all(map(is_point, listed.values())):
            return _written(given, details)
        empty, passages = details.pop("empty", False), details.pop("passages", None) or {}
        if empty and (given.ids or given.places):
            raise InvalidInput("A response that says nothing makes no point. Give one.", "empty")
        ticks = given._replace(details=details)
        accepted = super().accept(ticks._replace(ids=None, places=()) if empty else ticks, listed)
        if empty:
            return accepted._replace(details={"empty": True})
        kept = _passages(passages, listed, accepted.ticked or ())
        return accepted._replace(details={"passages": kept} if kept else None)

    def accept_attention(self, given: Given) -> Accepted:
        """ "It says nothing" is an answer to it, and a wrong one."""
        is_empty = (given.details or {}).get("empty")
        return Accepted(0.0) if is_empty else super().accept_attention(given)

    def as_given(self, accepted: Accepted) -> Given:
        ids = None if accepted.ticked is None else [*map(str, accepted.ticked)]
        return Given(ids=ids, details=accepted.details)

    def read_cell(self, text: str, decimal_mark: str | None = None) -> Given:
        """Words are points, with a bar or a new line between two of them."""
        if text.lower() == "empty":
            return Given(details={"empty": True})
        if text.lower() == "none" or not re.search(r"[^\W\d_]", text):
            return super().read_cell(text)
        return Given(details={"points": re.split(r"[|\n]", text)})

    def model_orders(self, question: str) -> tuple[str, str]:
        return writing_orders(question, most=5), 'Reply with JSON alone: {"points": [texts]}.'

    def json_schema(self, count: int) -> dict[str, Any]:
        return {"type": "array", "items": {"type": "string"}}

    def read_json(self, answer: Any) -> Given:
        return Given(details={"points": answer})


def _written(given: Given, details: dict[str, Any]) -> Accepted:
    """A sheet's "none" is an empty list."""
    texts = details.pop("points", () if given.places == () else None)
    is_list = isinstance(texts, list | tuple) and all(isinstance(text, str) for text in texts)
    if not is_list or details or given.value is not None or given.ids is not None or given.places:
        raise InvalidInput(
            "This task takes points alone. Give a list of texts, which may be empty.", "points"
        )
    is_far_over = len(texts) > 100 * MOST_WRITTEN  # too many to tidy while other workers wait
    tidy = () if is_far_over else (tidy_point(storable(text)) for text in texts)
    points = list(dict.fromkeys(filter(None, tidy)))
    if is_far_over or len(points) > MOST_WRITTEN:
        raise InvalidInput(f"Give at most {MOST_WRITTEN} points in one answer.", "points")
    if long := next((point for point in points if len(point) > LONGEST_POINT), None):
        raise InvalidInput(
            f"{quoted(long)} is too long. A point has at most {LONGEST_POINT} characters.", "points"
        )
    return Accepted(float(len(points)), details={"points": points})


def _passages(given: Mapping[str, str], listed: Listed, ticked: Sequence[int]) -> dict[str, str]:
    """By the point's position."""
    for point, passage in given.items():
        if listed.get(point) not in ticked:
            raise InvalidInput(f"{quoted(point)} has a passage, but is not ticked.", "passages")
        if len(storable(passage)) > LONGEST_PASSAGE:
            raise InvalidInput(f"A passage has at most {LONGEST_PASSAGE:,} characters.", "passages")
    return {str(listed[point]): passage for point, passage in given.items() if passage.strip()}
