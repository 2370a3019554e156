"""Every tick in one table of texts by points."""

from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

import numpy as np

from orchestrator.kinds.key_points.responses import Responses
from orchestrator.selection.check_round import is_check
from orchestrator.selection.points import FIRST_POINT, PointList, PointState, is_point
from orchestrator.selection.problem import Bools, History, Ints, ItemSet, Round

UNKNOWN = -1  # beside 1 for a tick and 0 for none
MOST_TRIES = 2  # for a tick that a model does not give. People are asked until they do.


class Stage(StrEnum):
    """What a round is for. Its notes hold `{"stage": ...}`."""

    WRITE = "write"
    TRY = "try"
    COUNT = "count"
    CHECK = "check"


class _Answer(NamedTuple):
    probe: int
    listed: ItemSet
    ticked: ItemSet
    details: Mapping[str, Any]


class PointTally:
    """Of two answers about a text and a point the first stands, unless the operator corrects it.

    The blind check has a table of its own, so that it never changes the plain count.
    """

    def __init__(self, responses: Responses, points: PointList, history: History) -> None:
        self.responses, self._model_reads = responses, points.model_reads
        self.latest_round = 0  # that asked for ticks of the count
        shape = responses.texts, len(points.points)
        self.ticks = np.full(shape, UNKNOWN, dtype=np.int8)
        self.checked = np.full(shape, UNKNOWN, dtype=np.int8)
        self._times_asked = np.zeros(shape, dtype=np.int16)
        self.same: set[frozenset[int]] = set()  # pairs of points
        self.compared: set[int] = set()  # the points that have been a probe
        self.passages: dict[tuple[int, int], str] = {}  # by text and point
        self.corrected = np.zeros(responses.texts, dtype=bool)
        self._called_empty = responses.blank.copy()
        self._worded_after = np.array([point.worded_after for point in points.points], dtype=int)
        for number, past in reversed(list(enumerate(history, 1))):
            if past.probes is not None:
                self._read(number, past)
        self._correct(points)
        self._unanswered = self.ticks == UNKNOWN
        self._merged = [p for p in points.points if p.state is PointState.MERGED and p.counted]
        self._merge()

    def of(self, points: Sequence[int]) -> np.ndarray:
        """Text x point, for these points."""
        return self.ticks[:, columns(points)]

    def to_ask(self, points: Sequence[int]) -> tuple[Ints, Bools]:
        """These points and those merged into them, and text x point for the ticks they lack."""
        parts = [*points, *(point.position for point in self._merged if point.into in points)]
        wanted = self._unanswered[:, columns(parts)]
        if self._model_reads:
            wanted &= self._times_asked[:, columns(parts)] < MOST_TRIES
        wanted[self.empty(points)] = False
        return np.array(parts, dtype=np.int64), wanted

    def empty(self, points: Sequence[int]) -> Bools:
        """The texts that were said to say nothing, and that make none of these points."""
        return np.asarray(self._called_empty & ~(self.of(points) == 1).any(axis=1))

    def settled(self, points: Sequence[int]) -> Bools:
        """The texts that need no further tick against these points."""
        return np.asarray((self.of(points) != UNKNOWN).all(axis=1) | self.empty(points))

    def _read(self, number: int, past: Round) -> None:
        answers = []
        for each in _answers(past):
            if is_point(each.probe):
                self.compared.add(each.probe)
                self.same.update(frozenset((each.probe, other)) for other in each.ticked)
            else:
                answers.append(each)
        table = self.checked if is_check(past) else self.ticks
        rows, cols = self._cells([(each.probe, each.listed) for each in answers])
        ticked = np.array([p in each.ticked for each in answers for p in each.listed], dtype=bool)
        valid = self._worded_after[cols] < number
        # Where a cell comes twice NumPy keeps the last, so the first answer goes in last.
        table[rows[valid][::-1], cols[valid][::-1]] = ticked[valid][::-1]
        if is_check(past):
            return
        asked = zip(past.probes or (), past.sets, strict=True)
        rows, cols = self._cells([(probe, s) for probe, s in asked if not is_point(probe)])
        valid = self._worded_after[cols] < number
        self._times_asked[rows[valid], cols[valid]] += 1
        self.latest_round = max(self.latest_round, number)
        self._read_details(number, answers)

    def _read_details(self, number: int, answers: Sequence[_Answer]) -> None:
        """The first round to read a text says whether it is empty, so a new point moves no base."""
        texts = self.responses.text_of[[each.probe for each in answers]]
        self._called_empty[texts] = False
        for text, each in reversed(list(zip(texts.tolist(), answers, strict=True))):
            if each.details.get("empty"):
                self._called_empty[text] = True
            for point, passage in each.details.get("passages", {}).items():
                if self._worded_after[int(point) - FIRST_POINT] < number:
                    self.passages[text, int(point)] = passage

    def _cells(self, asked: Sequence[tuple[int, ItemSet]]) -> tuple[Ints, Ints]:
        texts = self.responses.text_of[[probe for probe, _ in asked]]
        rows = np.repeat(texts, [len(listed) for _, listed in asked])
        return rows, columns([point for _, listed in asked for point in listed])

    def _correct(self, points: PointList) -> None:
        for correction in points.corrections:
            text = self.responses.text_of[correction.response]
            self.ticks[text, columns(list(correction.makes))] = list(correction.makes.values())
            self._called_empty[text], self.corrected[text] = correction.empty, True

    def _merge(self) -> None:
        """A merged point's ticks count under the point that took it in.

        A text is settled only once it has met both. Or the texts that make one of them would be
        settled sooner than the rest, and fill the count.
        """
        into = {point.position: point.into for point in self._merged if point.into}
        for pair in into.items():
            source, target = columns(pair)
            for table in (self.ticks, self.checked):
                table[(table[:, source] == 1) & (table[:, target] == 0), target] = 1
            self.ticks[self._unanswered[:, source], target] = UNKNOWN
        for (text, point), passage in list(self.passages.items()):
            self.passages.setdefault((text, into.get(point, point)), passage)


def columns(points: Sequence[int]) -> Ints:
    return np.array(points, dtype=np.int64) - FIRST_POINT


def stages(history: History) -> list[Stage]:
    return [Stage(past.notes["stage"]) for past in history]


def _answers(past: Round) -> Iterator[_Answer]:
    details = past.details or [None] * len(past.task)
    probes = [(past.probes or ())[task] for task in past.task.tolist()]
    for probe, listed, ticked, more in zip(
        probes, past.lists, past.ticked or (), details, strict=True
    ):
        yield _Answer(probe, listed, ticked, more or {})
