"""Sums up responses as named points, with the loop in the caller's hands."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from orchestrator import planner
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.kinds import kind_of
from orchestrator.library import inputs
from orchestrator.questions.answer_format import Accepted, Given
from orchestrator.selection.points import FIRST_POINT, PointList, is_point
from orchestrator.selection.problem import Ask, Batch, Budget, ItemSet, Problem, Round, Step


class KeyPoints:
    """While `ask` gives tasks, `tell` their answers. Then read the `result`.

    Tasks and answers are dicts, shaped as in the HTTP API. A response's id is its position in
    `responses`, as text, and a point's is `point-1`, `point-2` and so on.

    Args:
        responses: The texts.
        k: How many points to select, as those that cover the most between them.
        points: Your own points, which are never filtered out.
        more_points: Whether further points are written.
        answers: The cap on answers. By default, enough to count every response.
        rounds: The cap on rounds.
    """

    def __init__(
        self,
        responses: Sequence[str],
        k: int = 5,
        *,
        points: Sequence[str] = (),
        more_points: bool = True,
        answers: int | None = None,
        rounds: int | None = None,
        seed: int = 0,
    ) -> None:
        for name, texts in (("responses", responses), ("points", points)):
            if isinstance(texts, str) or not all(isinstance(text, str) for text in texts):
                raise InvalidInput(f"{name} must be a list of texts.", name)
        rules = PointList(given=tuple(points), more=bool(more_points), model_reads=True)
        problem = Problem(
            len(responses),
            k,
            seed=seed,
            texts=tuple(responses),
            ask=Ask.KEY_POINTS,
            points=rules,
            selects_items=False,
        )
        self._problem, self._left = inputs.checked(problem, answers, rounds)
        self._history: list[Round] = []
        self._step = self._plan()

    def ask(self) -> list[dict[str, Any]]:
        """The round's tasks, which stay the same until they are told. Empty when done."""
        if not isinstance(batch := self._step, Batch):
            return []
        if batch.probes is None:
            known = [self._shown(point.position) for point in self._problem.points.listed]
            return [{"kind": "write", "items": self._list(s), "points": known} for s in batch.sets]
        return [
            {"kind": "tick", "probe": self._shown(probe), "items": self._list(listed)}
            for probe, listed in zip(batch.probes, batch.sets, strict=True)
        ]

    def tell(self, answers: Sequence[Mapping[str, Any]]) -> None:
        """Give an answer for each task, in order. If this raises, nothing has changed."""
        if not isinstance(batch := self._step, Batch):
            raise Conflict("No task is waiting for an answer.")
        given = inputs.one_for_each(answers, len(batch.sets), "answers")
        read = [self._accept(*pair) for pair in zip(given, batch.sets, strict=True)]
        answered = Round.with_ticks(batch, self._left, [each.ticked or () for each in read])
        self._history.append(replace(answered, details=[each.details for each in read]))
        self._left = Budget(self._left.answers - len(read), self._left.rounds - 1)
        self._step = self._plan()

    def result(self) -> dict[str, Any]:
        """`themes`, `selected`, `empty`, `unplaced` and `uncounted`, with responses by position."""
        counts = kind_of(self._problem).count_points(self._problem, self._history, unquoted=())
        selected = self._step.best if isinstance(self._step, Batch) else self._step.items
        themes = [
            {
                "id": _id(each.position),
                "name": self._shown(each.position)["text"],
                "items": list(each.responses),
                "count": len(each.responses),
                "share": each.share.value,
                "low": each.share.low,
                "high": each.share.high,
                "quotes": [quote.text for quote in each.quotes],
            }
            for each in counts.points
        ]
        lists = {name: list(getattr(counts, name)) for name in ("empty", "unplaced", "uncounted")}
        return {"selected": [*map(_id, selected)], "themes": themes, **lists}

    def _plan(self) -> Step:
        step = planner.plan(self._problem, self._history, self._left)
        self._problem = replace(self._problem, points=self._problem.points.updated(step.points))
        return step

    def _accept(self, answer: Any, listed: ItemSet) -> Accepted:
        from orchestrator.questions.answer_fields import AnswerFields  # loads pydantic
        from orchestrator.questions.scale import AnswerScale
        from orchestrator.validation import plain_errors

        with plain_errors():
            given: Given = AnswerFields.model_validate(answer).given()
        answer_format = kind_of(self._problem).answer_format(AnswerScale(), opinions=False)
        return answer_format.accept(given, {_id(position): position for position in listed})

    def _list(self, positions: ItemSet) -> list[dict[str, str]]:
        return [self._shown(position) for position in positions]

    def _shown(self, position: int) -> dict[str, str]:
        if is_point(position):
            text = self._problem.points.points[position - FIRST_POINT].text
        else:
            text = (self._problem.texts or ())[position]
        return {"id": _id(position), "text": text}


def _id(position: int) -> str:
    return f"point-{position - FIRST_POINT + 1}" if is_point(position) else str(position)
