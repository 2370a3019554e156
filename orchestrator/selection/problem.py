"""The one interface behind every algorithm: (problem, history, budget) -> batch or selection."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum, StrEnum
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from orchestrator.errors import FewbestError
from orchestrator.selection.constraints import Constraints, Quota
from orchestrator.selection.points import Point, PointList

ItemSet = tuple[int, ...]
Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]

ANONYMOUS = -1  # the worker of an answer that came from an oracle or a sheet
TASK_SIZE = 8  # items that a tick task lists, unless the operator says otherwise


class Vote(IntEnum):
    """What one person said of one item. These numbers are stored, so none may change."""

    NOT_SHOWN = -1
    NO = 0  # seen, and left unticked
    AGREE = 1
    DISAGREE = 2  # said outright, as is a pass
    PASS = 3


class ObjectiveName(StrEnum):
    """What a selection should do for the people who agree with its items."""

    REACH = "reach"  # a person counts once, with their first pick
    PROPORTIONAL = "proportional"  # a person with m picks counts 1 + 1/2 + ... + 1/m


class Ask(StrEnum):
    """The name of a kind of question. `orchestrator.kinds` has the kinds. A new one goes last."""

    RATING = "rating"  # one number for the set
    AGREE = "agree"  # tick any that speak for you
    SAME_POINT = "same-point"  # tick any that make a point that the probe also makes
    KEY_POINTS = "key-points"  # write points, or tick those that a response makes


class ScaleType(StrEnum):
    RATING = "rating"
    YES_NO = "yes-no"
    NUMBER = "number"


@dataclass(frozen=True)
class Scale:
    """What an answer is. Higher is better; a number may be unbounded on either side."""

    kind: ScaleType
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
    pictures: frozenset[int] = frozenset()  # the items whose text is only a caption
    scale: Scale | None = None  # None: infer it from the answers
    pinned: frozenset[int] = frozenset()
    barred: frozenset[int] = frozenset()
    check_round: bool = False
    options: Mapping[str, float] = field(default_factory=dict)
    ask: Ask = Ask.RATING
    opinions: bool = True  # of a rating: it is a personal view, so disagreeing is no error
    task_size: int = TASK_SIZE
    visit: int | None = None  # the most answers that one worker gives
    costs: Floats | None = None
    cost_limit: float | None = None
    quotas: tuple[Quota, ...] = ()
    votes: NDArray[np.int8] | None = None  # people x items, each a `Vote`; cast elsewhere
    voter_weights: Floats | None = None  # for each row of `votes`: 0 or more, on any scale
    # By name, a value for each row of `votes`; None or empty where the voter has none.
    voter_segments: Mapping[str, Sequence[str | None]] = field(default_factory=dict)
    compared: Sequence[ItemSet] = ()  # line-ups to set beside the selection
    objective: ObjectiveName = ObjectiveName.REACH
    disagree: bool = False  # a worker may also mark an item as one that they disagree with
    added_after: Mapping[int, int] = field(default_factory=dict)  # a late item: rounds it missed
    segments: Mapping[int, Mapping[str, str]] = field(default_factory=dict)  # by worker, by name
    population: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # known shares
    points: PointList = field(default_factory=PointList)  # where the kind of question has any
    selects_items: bool = True  # or else k counts points, of which a few items can make any number

    @cached_property
    def constraints(self) -> Constraints:
        """What may be added to a selection."""
        limits = self.costs, self.cost_limit, self.quotas
        return Constraints(self.n, self.k, self.pinned, self.barred, *limits)

    def generator(self, *keys: int) -> np.random.Generator:
        """Lots that follow from the seed. Other `keys` give lots that owe nothing to these."""
        return np.random.default_rng([self.seed % 2**64, *keys])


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
    probes: Sequence[int] | None = None  # one for each set, where tasks have them
    ticked: Sequence[ItemSet] | None = None  # where answers are ticks; the value is whether any was
    shown: Sequence[ItemSet] | None = None  # where dispatch fits sets to their workers
    seconds: Floats | None = None  # NaN where the time is not known
    details: Sequence[Mapping[str, Any] | None] | None = None  # see `Accepted`

    @property
    def lists(self) -> Sequence[ItemSet]:
        """For each answer, the items that its worker was shown."""
        if self.shown is not None:
            return self.shown
        return [self.sets[task] for task in self.task.tolist()]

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
            probes=batch.probes,
        )

    @classmethod
    def with_ticks(
        cls,
        batch: "Batch",
        budget: Budget,
        ticked: Sequence[ItemSet],
        workers: Sequence[int] | Ints | None = None,
    ) -> Self:
        """The same for ticks."""
        values = [float(bool(ticks)) for ticks in ticked]
        return replace(cls.answered(batch, budget, values, workers), ticked=ticked)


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
    probes: Sequence[int] | None = None  # one for each set, and never among its items
    spares: ItemSet = ()  # what to show in place of items that a worker has seen
    points: tuple[Point, ...] = ()  # those that are new or changed
    for_people: bool = False  # no language model may answer


@dataclass(frozen=True, eq=False)
class Selection:
    """The k items, or fewer under a cost limit; the most valuable first where that is known."""

    items: ItemSet
    workers: Mapping[int, WorkerFit] = field(default_factory=dict)
    upper_bound: float | None = None  # on the optimum; exact answers only
    value: float | None = None  # f(items), where an exact answer gave it
    points: tuple[Point, ...] = ()  # as in a batch


Step = Batch | Selection
Algorithm = Callable[[Problem, History, Budget], Step]


class ReplayMismatch(FewbestError):
    """Replaying the algorithm on the stored answers did not give the stored round."""
