"""The one interface behind every algorithm: (problem, history, budget) -> batch or selection."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from orchestrator.errors import FewbestError

ItemSet = tuple[int, ...]
Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]

ANONYMOUS = -1  # the worker of an answer that came from an oracle or a sheet


class AnswerKind(StrEnum):
    RATING = "rating"
    YES_NO = "yes-no"
    NUMBER = "number"


@dataclass(frozen=True)
class Scale:
    """What an answer is. Higher is better; a number may be unbounded on either side."""

    kind: AnswerKind
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True, eq=False)
class Problem:
    """Choose k of the items 0..n-1. Pinned items count towards k; barred ones are never shown."""

    n: int
    k: int
    algorithm: str = "pooled-filtering"
    seed: int = 0
    exact: bool = False
    texts: Sequence[str] | None = None
    vectors: Floats | None = None
    scale: Scale | None = None  # None: infer it from the answers
    pinned: frozenset[int] = frozenset()
    barred: frozenset[int] = frozenset()
    check_round: bool = False
    options: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Budget:
    """What is left to spend. With no answers or no rounds left, an algorithm must select."""

    answers: int
    rounds: int

    @property
    def exhausted(self) -> bool:
        return self.answers <= 0 or self.rounds <= 0


@dataclass(frozen=True, eq=False)
class Round:
    """A posted batch and its answers, as parallel arrays with one entry per answer.

    A task has several answers if it was hedged, and none if it was withdrawn, its worker was
    excluded, or the operator finished early. `late` marks answers that arrived after the next
    round was planned: a replay must leave them out, a model should use them.
    """

    sets: Sequence[ItemSet]
    budget: Budget  # what the planner was given when it planned this round
    task: Ints  # position in `sets`
    value: Floats
    worker: Ints
    late: Bools
    notes: Mapping[str, Any] = field(default_factory=dict)  # as the batch gave them

    @classmethod
    def answered(
        cls,
        batch: "Batch",
        budget: Budget,
        values: Sequence[float] | Floats,
        workers: Sequence[int] | Ints | None = None,
    ) -> Self:
        """The plain case: one answer for each set, in order."""
        count = len(batch.sets)
        return cls(
            batch.sets,
            budget,
            task=np.arange(count),
            value=np.asarray(values, dtype=float),
            worker=np.full(count, ANONYMOUS) if workers is None else np.asarray(workers),
            late=np.zeros(count, dtype=bool),
            notes=batch.notes,
        )


History = Sequence[Round]


@dataclass(frozen=True)
class WorkerFit:
    """What the answers so far say about one worker."""

    answers: int
    bias: float  # in the scale's own units
    reliability: float  # 0: the answers carry no signal; 1: as good as a typical honest worker
    stop_reason: str | None = None  # set when the worker is clearly no better than chance


@dataclass(frozen=True, eq=False)
class Batch:
    """The next round: one entry per answer wanted."""

    sets: Sequence[ItemSet]
    best: ItemSet = ()  # the selection if the campaign ended now; empty before any answer
    survivors: int | None = None  # items still in the running
    workers: Mapping[int, WorkerFit] = field(default_factory=dict)
    notes: Mapping[str, Any] = field(default_factory=dict)  # small, JSON-safe, kept with the round


@dataclass(frozen=True, eq=False)
class Selection:
    """The k items, the most valuable first where the algorithm can tell."""

    items: ItemSet
    workers: Mapping[int, WorkerFit] = field(default_factory=dict)
    upper_bound: float | None = None  # on the optimum; exact answers only
    value: float | None = None  # f(items), where an exact answer gave it


Step = Batch | Selection
Algorithm = Callable[[Problem, History, Budget], Step]


class ReplayMismatch(FewbestError):
    """Replaying the algorithm on the stored answers did not give the stored round."""
