"""Counts the responses under each point, and finds the points that cover the most together."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from orchestrator.kinds.key_points.correction import corrected_share
from orchestrator.kinds.key_points.quotes import Candidate, choose_quotes
from orchestrator.kinds.key_points.responses import Responses
from orchestrator.kinds.key_points.tally import UNKNOWN, PointTally, columns
from orchestrator.kinds.key_points.tasks import missing_tasks
from orchestrator.selection.constraints import Constraints, by_gain
from orchestrator.selection.estimates import Estimates, Interval, ItemEstimate
from orchestrator.selection.intervals import share_interval
from orchestrator.selection.objectives import REACH
from orchestrator.selection.optimum import optimum
from orchestrator.selection.points import FIRST_POINT, PointCount, PointCounts, PointList
from orchestrator.selection.problem import Bools, History, Ints, Problem
from orchestrator.selection.ranking import others

NEARLY_ALL = 0.95  # of the texts; with fewer counted, they are a sample
_GAP = 0.25  # of a counted text: what one that is not counted says against a sample's going on
_MOST_QUOTED_FROM = 200  # texts


def counted_points(tally: PointTally, points: PointList) -> list[int]:
    """Before the campaign has finished, those that have any ticks so far."""
    finished = [point.position for point in points.listed if point.counted]
    listed = [point.position for point in points.listed]
    return finished or [at for at in listed if (tally.of([at]) != UNKNOWN).any()]


class Counted(NamedTuple):
    responses: Ints
    drawn_from: int | None  # responses, if those counted are only a sample


def counted_responses(tally: PointTally, points: Sequence[int]) -> Counted:
    """Responses that came late join the count unless that would make it smaller."""
    responses = tally.responses
    settled = tally.settled(points) if points else np.zeros(responses.texts, dtype=bool)
    lot = responses.lot
    is_late = responses.added_after[lot] >= max(tally.latest_round, 1)
    if not settled[responses.text_of[lot[is_late]]].all():
        lot = lot[~is_late]  # they were in no draw, so they wait for a round, copies and all
    came = responses.added_after[lot]
    counts = (_counted_of(lot[came <= last], responses, settled) for last in np.unique(came))
    return max(counts, key=lambda each: len(each.responses), default=Counted(lot, None))


def _counted_of(lot: Ints, responses: Responses, settled: Bools) -> Counted:
    """A sample ends where the lot meets the first text after it, in any batch of responses.

    Later copies of a counted text are left out, or what is said often would count for too much.
    So would an earlier batch that was counted further than a late one.
    """
    texts, came = responses.text_of[lot], responses.added_after[lot]
    first = np.sort(np.unique(texts, return_index=True)[1])
    if settled[texts[first]].mean() >= NEARLY_ALL:
        return Counted(np.sort(lot[settled[texts]]), None)
    first_came = np.full(responses.texts, came.max())
    np.minimum.at(first_came, texts, came)
    end = len(lot)
    for batch in np.unique(came):
        places = first[first_came[texts[first]] == batch]
        size = _sample_size(settled[texts[places]], responses.blank[texts[places]])
        beyond = places[size:]
        end = int(beyond[~responses.blank[texts[beyond]]].min(initial=end))
    return Counted(np.sort(lot[:end][settled[texts[:end]]]), len(lot))


def _sample_size(settled: Bools, blank: Bools) -> int:
    """Where the longest well-counted stretch of the order ends.

    It may have gaps, as an excluded worker leaves. Stray texts far beyond it, such as one that the
    operator corrected, were not drawn by lot.
    """
    running = np.cumsum([0, *np.where(blank, 0, np.where(settled, 1, -_GAP))])
    return int((running - np.minimum.accumulate(running)).argmax())


def best_points(tally: PointTally, points: PointList, k: int) -> tuple[int, ...]:
    """The k that the most responses make between them, the one that adds most first."""
    positions = counted_points(tally, points)
    counted, _ = counted_responses(tally, positions)
    if not (positions and len(counted)):
        return ()
    ticks = (tally.of(positions) == 1)[tally.responses.text_of[counted]]
    by_size = np.argsort(-ticks.sum(axis=0), kind="stable")  # so that a tie goes to the larger
    made, copies = np.unique(ticks[:, by_size], axis=0, return_counts=True)

    def gains(chosen: list[int]) -> np.ndarray:
        return np.asarray(copies * REACH.headroom_of(made[:, chosen].sum(axis=1)) @ made)

    def value(chosen: list[int]) -> float:
        return float(copies @ REACH.worth_of(made[:, chosen].sum(axis=1)))

    constraints = Constraints(len(positions), min(k, len(positions)))
    best = constraints.best(gains, value)
    if better := optimum(made, REACH, constraints, best, weights=copies / copies.mean())[0]:
        best = replace(constraints, pinned=frozenset(better)).best(gains, value)
    return tuple(positions[by_size[place]] for place in by_gain(best, gains))


class Count:
    """`base` has the responses that were counted and are not empty."""

    def __init__(self, problem: Problem, history: History) -> None:
        self._problem, responses = problem, Responses.of(problem)
        self.tally = PointTally(responses, problem.points, history)
        self.points = counted_points(self.tally, problem.points)
        self._counted, drawn_from = counted_responses(self.tally, self.points)
        self._is_sample = drawn_from is not None
        self._missed_draw = len(responses.lot) - drawn_from if drawn_from else 0
        self._is_empty = self.tally.empty(self.points)[responses.text_of[self._counted]]
        self.base = self._counted[~self._is_empty]
        self._texts = responses.text_of[self.base]
        self._copies = np.bincount(self._texts, minlength=responses.texts)
        self._unsampled = 1 - len(self._counted) / drawn_from if drawn_from else 0.0

    def counts(self, unquoted: Collection[int]) -> PointCounts:
        found = (self._count(point, unquoted) for point in self.points)
        text_of, checked = self.tally.responses.text_of, self.tally.checked[:, columns(self.points)]
        return PointCounts(
            tuple(sorted(found, key=lambda each: -len(each.responses))),
            empty=tuple(self._counted[self._is_empty].tolist()),
            unplaced=tuple(self.base[~self._making(self.points)].tolist()),
            uncounted=tuple(np.setdiff1d(np.arange(self._problem.n), self._counted).tolist()),
            base=len(self.base),
            is_sample=self._is_sample,
            missed_draw=self._missed_draw,
            checked=int(((checked != UNKNOWN).any(axis=1) & (self._copies > 0)).sum()),
            corrected=frozenset(np.flatnonzero(self.tally.corrected[text_of]).tolist()),
            trials={p.position: self._trial(p.position) for p in self._problem.points.points},
            tasks_to_count=self._tasks_to_count(),
        )

    def estimates(self, selected: Sequence[int]) -> Estimates:
        if not len(self.base):
            return Estimates(None, (), None, has_signal=False, shown=len(self._counted))
        items = (
            ItemEstimate(
                point,
                self._share(self._making([point]) & ~self._making(others(selected, point))),
                (),
                self._share(self._making([point])),
            )
            for point in selected
        )
        reach = self._share(self._making(selected))
        return Estimates(reach, tuple(items), None, has_signal=True, shown=len(self._counted))

    def _tasks_to_count(self) -> int:
        """To settle every listed point, as far down the order as the count has gone."""
        order, listed = self.tally.responses.order, self._problem.points.listed
        if self._is_sample and self.points:
            order = order[: np.flatnonzero(np.isin(order, self._texts)).max(initial=-1) + 1]
        return sum(map(len, missing_tasks(self.tally, [p.position for p in listed], order)))

    def _making(self, points: Sequence[int]) -> Bools:
        """For each response of the base, whether it makes any of the points."""
        return np.asarray((self.tally.of(points) == 1).any(axis=1)[self._texts])

    def _share(self, making: Bools) -> Interval:
        share = float(making.mean()) if len(making) else 0.0
        if not self._unsampled:
            return Interval(share, share, share)
        return share_interval(share, len(making) / self._unsampled)

    def _count(self, point: int, unquoted: Collection[int]) -> PointCount:
        making = self._making([point])
        responses = self.base[making].tolist()
        candidates = self._candidates(point, [each for each in responses if each not in unquoted])
        quotes = choose_quotes(self._problem.points.points[point - FIRST_POINT].text, candidates)
        count = PointCount(point, tuple(responses), self._share(making), quotes)
        in_base, column = self._copies > 0, point - FIRST_POINT
        by_people = self.tally.checked[in_base, column]
        if (by_people == UNKNOWN).all():
            return count
        ticked = self.tally.ticks[in_base, column] == 1
        share, ticks = corrected_share(ticked, by_people, self._copies[in_base], self._unsampled)
        return replace(count, corrected=share, check=ticks)

    def _candidates(self, point: int, responses: list[int]) -> list[Candidate]:
        """One for each text, from all over the list, and none that a checker left unticked."""
        tally, texts = self.tally, self._problem.texts or ()
        distinct = {int(tally.responses.text_of[each]): each for each in reversed(responses)}
        made = (tally.of(self.points)[list(distinct)] == 1).sum(axis=1).tolist()
        found = [
            Candidate(each, texts[each], tally.passages.get((text, point)), count - 1)
            for (text, each), count in zip(distinct.items(), made, strict=True)
            if tally.checked[text, point - FIRST_POINT] != 0
        ]
        return found[:: 1 + len(found) // _MOST_QUOTED_FROM]

    def _trial(self, point: int) -> tuple[int, tuple[int, ...]]:
        responses = self.tally.responses
        ticks = self.tally.of([point])[responses.text_of[responses.lot], 0]
        return int((ticks != UNKNOWN).sum()), tuple(responses.lot[ticks == 1].tolist())
