"""Algorithms written as generators: yield a round's sets, receive their values.

A search sees the items 0..n-1 and need not know of pins or bars. It receives NaN for a set that
got no answer. It is stopped when the budget runs out, so it keeps `Run.best` up to date.
"""

from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from orchestrator.selection.constraints import Constraints
from orchestrator.selection.problem import Budget, Floats, Ints
from orchestrator.selection.search.sets import Items, SetList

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
    constraints: Constraints | None = None  # under quotas or costs: then with all items and pins

    def share(self, rounds: int) -> int:
        """This round's answers, if what is left is spread evenly over `rounds` rounds."""
        return -(-self.budget.answers // max(1, min(rounds, self.budget.rounds)))

    def outside(self, chosen: Items) -> Ints:
        free = np.ones(self.n, dtype=bool)
        free[np.asarray(chosen, dtype=np.int64)] = False
        return np.flatnonzero(free)

    def filled(self, chosen: Items, scores: Floats) -> list[int]:
        """`chosen`, then the best-scoring other items up to k."""
        rest = by_score(self.outside(chosen), scores)[: self.k - len(chosen)]
        return [*map(int, chosen), *rest.tolist()]


Search = Callable[[Run], Asking[None]]


def best_first(values: Floats) -> Ints:
    """Positions by falling value, with NaN last. Ties keep their order, on every machine."""
    return np.argsort(-values, kind="stable")


def by_score(items: Ints, scores: Floats) -> Ints:
    """`items` by falling `scores[item]`."""
    return items[best_first(scores[items])]


def means(group: Ints, values: Floats, groups: int) -> Floats:
    """The mean of each group's values, leaving out NaN; NaN for a group with none."""
    known = ~np.isnan(values)
    counts = np.bincount(group[known], minlength=groups)
    totals = np.bincount(group[known], values[known], minlength=groups)
    return np.where(counts > 0, totals / np.maximum(counts, 1), np.nan)


def measure(run: Run, sets: SetList, answers: int) -> Asking[Floats]:
    """One round. Under noise, spend `answers` on repeats and give each set's mean."""
    if run.exact:
        return (yield sets)
    distinct, which = np.unique(sets.fingerprints(), return_inverse=True)
    asked = np.arange(answers) % len(sets)
    values = yield sets.take(asked)
    return means(which[asked], values, len(distinct))[which]


def mean(values: Floats) -> float:
    """The mean of the values that are not NaN; NaN if there is none."""
    return float(means(np.zeros(len(values), dtype=np.int64), values, 1)[0])


def together(*parts: SetList) -> Asking[list[Floats]]:
    """One round of several parts. If the budget is short, the last parts go unanswered."""
    values = yield SetList.join(parts)
    return np.split(values, np.cumsum([len(part) for part in parts[:-1]], dtype=np.int64))


def through(asking: Asking[T], ask: Callable[[SetList], Asking[Floats]]) -> Asking[T]:
    """Run `asking`, with `ask` deciding how each of its rounds is put to the oracle."""
    reply = None
    while True:
        try:
            sets = next(asking) if reply is None else asking.send(reply)
        except StopIteration as stop:
            result: T = stop.value
            return result
        reply = yield from ask(sets)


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
