"""One step for `key-points`: write, try, write again for what is left, try, and count.

A tick of a response against a set of points is a draw of that set's coverage. As in the paper, a
round samples these draws for all the candidates at once, and those that add little are filtered.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from orchestrator.kinds.key_points.counting import NEARLY_ALL, best_points
from orchestrator.kinds.key_points.filtering import (
    MOST_KEPT,
    filtered,
    with_new_points,
    with_second_turn,
)
from orchestrator.kinds.key_points.responses import Responses
from orchestrator.kinds.key_points.sizes import (
    RESPONSES_PER_TASK,
    USUAL_PAGES,
    trial_size,
    writing_size,
)
from orchestrator.kinds.key_points.tally import UNKNOWN, PointTally, Stage, stages
from orchestrator.kinds.key_points.tasks import TickTask, missing_tasks, pages, whole_responses
from orchestrator.selection.points import (
    BOUGHT,
    NEEDS_APPROVAL,
    NEEDS_SIGN_OFF,
    NeedsOperator,
    Point,
    PointList,
    PointState,
)
from orchestrator.selection.problem import Batch, Budget, History, Ints, Problem, Selection, Step

WRITINGS = TRIALS = 2
_FAIR_PART = 0.5
FEWEST_LEFT_OVER = 3  # responses that no point covers, to be worth a second writing


def plan(problem: Problem, history: History, budget: Budget) -> Step:
    return _Planner(problem, history).plan(budget)


def _left_to_buy(history: History) -> int | None:
    """Of the tasks that were bought to count changes. None if only the budget limits the count."""
    answered = 0
    for past in reversed(history):
        if BOUGHT in past.notes:
            return None if past.notes[BOUGHT] is None else past.notes[BOUGHT] - answered
        if past.notes["stage"] == Stage.COUNT:
            answered += len(np.unique(past.task))
    return None


class _Planner:
    def __init__(self, problem: Problem, history: History) -> None:
        self._problem, self._history, self._stages = problem, history, stages(history)
        before = problem.points
        self._is_early = not before.signed_off and Stage.COUNT not in self._stages
        self._is_open = before.more and self._is_early
        self._responses = Responses.of(problem)
        written = with_new_points(before, history, written=self._is_open)
        self._tally = PointTally(self._responses, written, history)
        self._points = filtered(written, self._tally)
        self._said = self._responses.order[~self._responses.blank[self._responses.order]]

    @property
    def _listed(self) -> list[int]:
        return [point.position for point in self._points.listed]

    def plan(self, budget: Budget) -> Step:
        if budget.exhausted:
            return self._selection()
        if self._is_open and (batch := self._finding(budget)):
            return batch
        if self._is_early and self._points.needs_sign_off:
            raise NeedsOperator(NEEDS_SIGN_OFF, self._changes())
        if (bought := _left_to_buy(self._history)) is None:
            tasks = self._comparisons(budget.answers // 4)
            tasks += whole_responses(self._missing(self._said), budget.answers - len(tasks))
        else:
            tasks = whole_responses(self._missing(self._said), min(bought, budget.answers))
        return self._batch(Stage.COUNT, tasks) or self._selection()

    def _finding(self, budget: Budget) -> Batch | None:
        """A trial follows each writing. With no second writing, it takes those that had no room."""
        if self._stages[-1:] == [Stage.WRITE]:
            return self._trial(budget) or self._writing(budget)
        self._require_approval()
        if batch := self._writing(budget):
            return batch
        kept = sum(point.state is PointState.KEPT for point in self._points.points)
        may_try = 0 < self._stages.count(Stage.TRY) < TRIALS and kept < MOST_KEPT
        return self._trial(budget, only_for_untried=True) if may_try else None

    def _require_approval(self) -> None:
        if any(point.state is PointState.WAITING for point in self._points.points):
            raise NeedsOperator(NEEDS_APPROVAL, self._changes())

    def _writing(self, budget: Budget) -> Batch | None:
        """The first sample comes from the end of the order, so that the trial is of other texts."""
        done = self._stages.count(Stage.WRITE)
        if done >= WRITINGS or (budget.rounds < 2 and self._listed):
            return None
        texts = self._said[::-1]
        if self._listed and done:
            texts = self._left_over()
            if len(texts) < FEWEST_LEFT_OVER:
                return None
        size = writing_size(len(self._said), self._points.model_reads)
        shown = self._responses.shown_as[texts[:size]].tolist()
        starts = range(0, len(shown), RESPONSES_PER_TASK)
        sets = [tuple(shown[start : start + RESPONSES_PER_TASK]) for start in starts]
        sets = sets[: self._to_spare(budget, len(self._said), share=1 / 6)]
        notes = {"stage": Stage.WRITE}
        return (
            Batch(sets, self._best(), None, notes=notes, points=self._changes()) if sets else None
        )

    def _left_over(self) -> Ints:
        """The texts of the trial that say something, and that no point covers."""
        ticks = self._tally.of(self._listed)
        left = (ticks == 0).all(axis=1) & ~self._tally.empty(self._listed)
        return np.asarray(self._said[left[self._said]])

    def _trial(self, budget: Budget, only_for_untried: bool = False) -> Batch | None:
        if budget.rounds >= 2:
            self._points = with_second_turn(self._points, self._history)
        self._require_approval()
        untried = (self._tally.of(self._listed) == UNKNOWN).all(axis=0)
        if budget.rounds < 2 or (only_for_untried and not untried.any()):
            return None
        sample = self._said[: trial_size(len(self._said), self._points.model_reads)]
        most = self._to_spare(budget, len(self._said) - len(sample), share=1 / 3)
        tasks = self._comparisons(most // 2)
        tasks += whole_responses(self._missing(sample), most - len(tasks))
        return self._batch(Stage.TRY, tasks)

    def _to_spare(self, budget: Budget, to_count: int, share: float) -> int:
        """What so many texts will not need or, if they need too much, a share of the budget."""
        return max(budget.answers - USUAL_PAGES * to_count, int(share * budget.answers), 1)

    def _comparisons(self, most: int) -> list[TickTask]:
        """Each point on trial is the probe for the points before it, once."""
        tasks = (
            task
            for place, point in enumerate(self._points.listed)
            if point.state is PointState.ON_TRIAL and point.position not in self._tally.compared
            for task in pages(point.position, self._listed[:place])
        )
        return list(islice(tasks, most))

    def _missing(self, texts: Ints) -> Iterator[list[TickTask]]:
        return missing_tasks(self._tally, self._listed, texts)

    def _batch(self, stage: Stage, tasks: Sequence[TickTask]) -> Batch | None:
        if not tasks:
            return None
        return Batch(
            [listed for _, listed in tasks],
            self._best(),
            len(self._listed),
            notes={"stage": stage},
            probes=[probe for probe, _ in tasks],
            points=self._changes(),
        )

    def _selection(self) -> Selection:
        self._points = self._with_counted_points()
        return Selection(self._best(), points=self._changes())

    def _with_counted_points(self) -> PointList:
        """A point is counted once it has been ticked against a fair part of what the others have.

        One that joins a finished count needs nearly all, so as not to shrink the count of the rest.
        """
        listed, says_something = self._points.listed, ~self._tally.empty(self._listed)
        answered = (self._tally.of(self._listed)[says_something] != UNKNOWN).sum(axis=0)
        to_join = NEARLY_ALL if any(point.counted for point in listed) else _FAIR_PART
        most = answered.max(initial=0)
        return self._points.updated(
            replace(point, counted=bool(count > most * (_FAIR_PART if point.counted else to_join)))
            for point, count in zip(listed, answered, strict=True)
        )

    def _best(self) -> tuple[int, ...]:
        return best_points(self._tally, self._points, self._problem.k)

    def _changes(self) -> tuple[Point, ...]:
        stored = set(self._problem.points.points)
        return tuple(point for point in self._points.points if point not in stored)
