"""What a caller gets back: after each round, and at the end."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from orchestrator import planner
from orchestrator.library.checkpoint import AnsweredRound, Checkpoint, WorkerLabel
from orchestrator.selection.problem import Problem, WorkerFit

if TYPE_CHECKING:
    from orchestrator.selection.estimates import Estimates


@dataclass(frozen=True)
class Progress:
    """Where a run stands after a round."""

    rounds: int
    answers: int
    max_rounds: int
    max_answers: int
    best: list[int]  # the selection if the run ended now; empty before any answer
    survivors: int | None  # items still in the running, where the algorithm can say
    checkpoint: Checkpoint = field(repr=False, compare=False)


@dataclass(frozen=True)
class Result:
    selected: list[int]  # k distinct positions in the items; under a cost limit, at most k
    rounds: int
    answers: int
    value: float | None  # f(selected), if an exact oracle was asked for it
    upper_bound: float | None  # on the best value, if exact answers prove one
    workers: Mapping[WorkerLabel, WorkerFit] = field(repr=False, compare=False)
    checkpoint: Checkpoint = field(repr=False, compare=False)
    _problem: Problem = field(repr=False, compare=False)

    @property
    def history(self) -> list[AnsweredRound]:
        """Each round's `sets` and their `values`."""
        return self.checkpoint.history

    @property
    def guarantee(self) -> float | None:
        """The share of the best possible value that the selection provably has, or more.

        It holds if f is monotone and submodular, and is None if there is no such proof.
        """
        if self.value is None or self.upper_bound is None or self.value < 0:
            return None
        return self.value / self.upper_bound if self.upper_bound else 1.0

    @cached_property
    def estimates(self) -> "Estimates | None":
        """Intervals for the selection and its items, fitted on first use. None if `exact`."""
        if self._problem.exact:
            return None
        return planner.estimate(self._problem, self.checkpoint._rounds, self.selected)
