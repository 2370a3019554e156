"""What may be added to a selection: its size, pins, bars, quotas and a limit on its cost."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

Gains = Callable[[list[int]], NDArray[np.floating[Any]]]  # what each item would add to a set
Value = Callable[[list[int]], float]

_MOST_EXCHANGES = 120
_SLACK = 1e-9  # so that 0.1 + 0.2 fits a limit of 0.3


@dataclass(frozen=True)
class Quota:
    """A selection holds from `at_least` to `at_most` of the `members`."""

    members: frozenset[int]
    at_least: int = 0
    at_most: int | None = None
    name: str = ""  # for messages


@dataclass(frozen=True, eq=False)
class Constraints:
    """A selection has k items; under a cost limit, at most k."""

    n: int
    k: int
    pinned: frozenset[int] = frozenset()
    barred: frozenset[int] = frozenset()
    costs: NDArray[np.floating[Any]] | None = None
    cost_limit: float | None = None
    quotas: tuple[Quota, ...] = ()

    @property
    def only_size(self) -> bool:
        """Whether any k items will do, pins and bars aside."""
        return self.cost_limit is None and not self.quotas

    def allows(self, selection: Sequence[int]) -> bool:
        chosen = set(selection)
        full = len(chosen) == self.k or self.cost_limit is not None
        return full and self.pinned <= chosen and self._within(selection, with_minimums=True)

    def addable(self, chosen: Sequence[int]) -> NDArray[np.bool_]:
        """The items that would break no upper limit. `can_complete` looks further ahead."""
        free = np.full(self.n, len(chosen) < self.k)
        free[[*chosen, *self.barred]] = False
        if self.cost_limit is not None:
            free &= self._price <= self._money_left(chosen)
        if self.quotas:
            free &= ~self._member[self._counts(chosen) >= self._most].any(axis=0)
        return free

    def can_complete(self, chosen: Sequence[int]) -> bool:
        """Whether some allowed selection holds these items and the pinned ones."""
        begun = sorted({*chosen, *self.pinned})
        if not self._within(begun, with_minimums=False):
            return False
        if not self.quotas:
            return self.cost_limit is not None or self.n - len(self.barred) >= self.k
        return self.allows(self._cheaply_filled(begun)) or self._solvable(begun)

    def best(self, gains: Gains, value: Value) -> tuple[int, ...]:
        """Greedy, then exchanges while they pay. Pinned items first, then the most valuable."""
        pinned = sorted(self.pinned)
        chosen = max(self._completions(pinned, gains), key=value)
        tries = _MOST_EXCHANGES
        while tries > 0:
            top = value(chosen) + _SLACK
            for rival in islice(self._exchanges(chosen, gains), tries):
                tries -= 1
                if value(rival) > top:
                    chosen = rival
                    break
            else:
                break
        ordered, rest = pinned, sorted(set(chosen) - self.pinned)
        while rest:
            ordered.append(rest.pop(int(gains(ordered)[rest].argmax())))
        return tuple(ordered)

    def by_score(self, scores: NDArray[np.floating[Any]]) -> tuple[int, ...]:
        """The allowed selection that plain voting gives: the highest scores that still fit."""
        return tuple(self._greedy(sorted(self.pinned), lambda _: scores))

    def _exchanges(self, chosen: list[int], gains: Gains) -> Iterator[list[int]]:
        """Under quotas or costs, one item often cannot move unless another does."""
        free = [item for item in reversed(chosen) if item not in self.pinned]
        for size in (1,) if self.only_size else (1, 2):
            for leaving in combinations(free, size):
                kept = [item for item in chosen if item not in leaving]
                yield from self._completions(kept, gains, not_first=leaving)

    def _completions(
        self, begun: list[int], gains: Gains, not_first: Sequence[int] = ()
    ) -> Iterator[list[int]]:
        def plain(chosen: list[int]) -> NDArray[np.floating[Any]]:
            scores = np.array(gains(chosen), dtype=float)
            if len(chosen) == len(begun):
                scores[list(not_first)] = np.nan
            return scores

        yield self._greedy(begun, plain)
        if self.cost_limit is not None:
            yield self._greedy(begun, lambda chosen: plain(chosen) / (self._price + _SLACK))

    def _greedy(self, begun: list[int], scores: Gains) -> list[int]:
        chosen = list(begun)
        while (free := self.addable(chosen)).any():
            score = np.nan_to_num(np.asarray(scores(chosen), dtype=float), nan=-np.finfo(float).max)
            item = self._first_that_leads_on(chosen, free, score)
            if item is None:
                break
            chosen.append(item)
        return chosen

    def _first_that_leads_on(
        self, chosen: list[int], free: NDArray[np.bool_], score: NDArray[np.floating[Any]]
    ) -> int | None:
        while free.any():
            item = int(np.where(free, score, -np.inf).argmax())
            if not self.quotas or self.can_complete([*chosen, item]):
                return item
            alike = (self._member == self._member[:, [item]]).all(axis=0)
            free &= ~(alike & (self._price >= self._price[item]))  # they would fail too
        return None

    def _cheaply_filled(self, begun: list[int]) -> list[int]:
        """A quick try that usually succeeds, and so spares the solver."""
        chosen = list(begun)
        while (free := self.addable(chosen)).any():
            serves = self._member[self._counts(chosen) < self._least].sum(axis=0)
            if self.cost_limit is not None and not serves.any():
                break
            merit = serves / (self._price + 1e-3 * (self._price.mean() or 1))
            chosen.append(int(np.where(free, merit, -1).argmax()))
        return chosen

    def _solvable(self, begun: list[int]) -> bool:
        counts, places = self._counts(begun), self.k - len(begun)
        if not places:
            return self.allows(begun)
        from scipy.optimize import Bounds, LinearConstraint, milp

        free = self._cheapest_of_each_kind(np.flatnonzero(self.addable(begun)), places)
        if not len(free):
            return False
        scale = self._price.max() or 1.0
        rows = np.vstack([self._member[:, free], np.ones(len(free)), self._price[free] / scale])
        low = [*(self._least - counts), places if self.cost_limit is None else 0, 0]
        high = [*(self._most - counts), places, self._money_left(begun) / scale]
        limits, whole = LinearConstraint(rows, low, high), np.ones(len(free), dtype=int)
        found = milp(
            np.zeros(len(free)), constraints=limits, integrality=whole, bounds=Bounds(0, 1)
        )
        return found.x is not None and self.allows([*begun, *free[found.x > 0.5].tolist()])

    def _cheapest_of_each_kind(self, items: NDArray[np.intp], most: int) -> NDArray[np.intp]:
        kind = np.unique(self._member[:, items], axis=1, return_inverse=True)[1].ravel()
        order = np.lexsort((self._price[items], kind))
        rank = np.arange(len(items)) - np.searchsorted(kind[order], kind[order])
        return items[order[rank < most]]

    def _within(self, chosen: Sequence[int], with_minimums: bool) -> bool:
        counts = self._counts(chosen)
        return bool(
            len(chosen) <= self.k
            and self.barred.isdisjoint(chosen)
            and self._money_left(chosen) >= 0
            and (counts <= self._most).all()
            and not (with_minimums and (counts < self._least).any())
        )

    def _counts(self, chosen: Sequence[int]) -> NDArray[np.int64]:
        return np.asarray(self._member[:, list(chosen)].sum(axis=1))

    def _money_left(self, chosen: Sequence[int]) -> float:
        if self.cost_limit is None:
            return math.inf
        return self.cost_limit * (1 + _SLACK) - float(self._price[list(chosen)].sum())

    @cached_property
    def _price(self) -> NDArray[np.floating[Any]]:
        return np.zeros(self.n) if self.costs is None or self.cost_limit is None else self.costs

    @cached_property
    def _member(self) -> NDArray[np.bool_]:
        """Quota x item."""
        member = np.zeros((len(self.quotas), self.n), dtype=bool)
        for row, quota in zip(member, self.quotas, strict=True):
            row[list(quota.members)] = True
        return member

    @cached_property
    def _least(self) -> NDArray[np.int64]:
        return np.array([quota.at_least for quota in self.quotas], dtype=np.int64)

    @cached_property
    def _most(self) -> NDArray[np.int64]:
        limits = [self.k if quota.at_most is None else quota.at_most for quota in self.quotas]
        return np.array(limits, dtype=np.int64)
