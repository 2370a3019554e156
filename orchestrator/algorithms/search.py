"""Algorithms written as generators: yield a round's sets, receive their values.

A search sees the items 0..n-1 and never hears of pins or bars. It receives NaN for a set that
got no answer. It is stopped when the budget runs out, so it keeps `Run.best` up to date.
"""

from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from orchestrator.algorithms.interface import Budget, Floats, Ints
from orchestrator.algorithms.sets import Items, SetList

T = TypeVar("T")
Asking = Generator[SetList, Floats, T]


@dataclass
class Run:
    """What a search is given, and what it reports while it works."""

    n: int
    k: int
    exact: bool
    options: Mapping[str, float]
    rng: np.random.Generator
    budget: Budget  # what is left; renewed before each round is planned
    best: list[int] = field(default_factory=list)  # filled up to k if it is shorter
    survivors: int | None = None
    upper_bound: float | None = None

    def share(self, rounds: int) -> int:
        """This round's answers, if what is left is spread evenly over `rounds` rounds."""
        return -(-self.budget.answers // max(1, min(rounds, self.budget.rounds)))

    def outside(self, chosen: Items) -> Ints:
        free = np.ones(self.n, dtype=bool)
        free[np.asarray(chosen, dtype=np.int64)] = False
        return np.flatnonzero(free)

    def filled(self, chosen: Items, scores: Floats) -> list[int]:
        """`chosen`, then the best-scoring other items up to k."""
        rest = ranked(self.outside(chosen), scores)[: self.k - len(chosen)]
        return [*map(int, chosen), *rest.tolist()]


Search = Callable[[Run], Asking[None]]


def best_first(values: Floats) -> Ints:
    """Positions by falling value, with NaN last. Ties keep their order, on every machine."""
    return np.argsort(-values, kind="stable")


def ranked(items: Ints, scores: Floats) -> Ints:
    """`items` by falling `scores[item]`."""
    return items[best_first(scores[items])]


def means(group: Ints, values: Floats, groups: int) -> Floats:
    """The mean of each group's values, leaving out NaN; NaN for a group with none."""
    known = ~np.isnan(values)
    counts = np.bincount(group[known], minlength=groups)
    totals = np.bincount(group[known], values[known], minlength=groups)
    return np.divide(totals, counts, out=np.full(groups, np.nan), where=counts > 0)


def measure(run: Run, sets: SetList, answers: int) -> Asking[Floats]:
    """One round. Under noise, spend `answers` on repeats and give each set's mean."""
    if run.exact:
        return (yield sets)
    _, first, kind = np.unique(sets.fingerprints(), return_index=True, return_inverse=True)
    distinct = np.sort(first)
    asked = distinct[np.arange(answers) % len(distinct)]
    values = yield sets.take(asked)
    return means(kind[asked], values, len(first))[kind]


def split(values: Floats, parts: Sequence[SetList]) -> list[Floats]:
    """Undo `SetList.join` for the values."""
    return np.split(values, np.cumsum([len(part) for part in parts[:-1]], dtype=np.int64))


def together(*parts: SetList) -> Asking[list[Floats]]:
    """One round of several parts. If the budget is short, the last parts go unanswered."""
    return split((yield SetList.join(parts)), parts)


def lockstep(searches: Sequence[Asking[T]]) -> Asking[list[T]]:
    """Run searches side by side, with their rounds merged."""
    results: dict[int, T] = {}
    replies: dict[int, Floats | None] = dict.fromkeys(range(len(searches)))
    while True:
        asked: dict[int, SetList] = {}
        for i, reply in replies.items():
            try:
                asked[i] = next(searches[i]) if reply is None else searches[i].send(reply)
            except StopIteration as stop:
                results[i] = stop.value
        if not asked:
            return [results[i] for i in range(len(searches))]
        replies = dict(zip(asked, (yield from together(*asked.values())), strict=True))
