"""Searches for a selection that meets every quota, with a bound on the work.

The problem is NP-hard once quotas overlap, so a search has three outcomes: a selection, a proof
that there is none, or neither. Cheap methods go first: a greedy fill, then swaps, then a solver.
Work is counted, as a clock would not repeat. A unit is about a microsecond.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Mask = NDArray[np.bool_]
Numbers = NDArray[np.floating[Any]]
Counts = NDArray[np.int64]

_STEP, _CELL, _PRODUCT = 80, 1e-3, 1e-4
_SOLVER_CALL, _SOLVER_ENTRY = 3000, 3.0
_FEW_SWAPS, _MANY_SWAPS_WORK = 40, 1_000_000
_SWAP_MEMORY = 7  # for so many swaps, an item that has left stays out
_MOST_NODES = 50
_HARDEST_QUICK_SOLVE = 5000
_SOLVER_SECONDS = 10  # a last guard, since the solver counts no work within a node
_SOLVED, _INFEASIBLE = 0, 2


class Completion(NamedTuple):
    items: list[int] | None
    settled: bool = True  # False: the search gave up
    work: float = 0


@dataclass(frozen=True, eq=False)
class QuotaSearch:
    member: Mask  # quota x item
    least: Counts
    most: Counts
    price: Numbers
    money: float
    k: int
    exactly_k: bool  # else at most k
    barred: frozenset[int]

    def counts(self, chosen: Sequence[int]) -> Counts:
        return np.asarray(self.member[:, list(chosen)].sum(axis=1))

    def money_left(self, chosen: Sequence[int]) -> float:
        return self.money - float(self.price[list(chosen)].sum())

    def addable(self, chosen: Sequence[int]) -> Mask:
        """The items that would break no upper limit."""
        free = np.full(len(self.price), len(chosen) < self.k)
        free[[*chosen, *self.barred]] = False
        if not self.exactly_k:
            free &= self.price <= self.money_left(chosen)
        if len(self.most):
            free &= ~self.member[self.counts(chosen) >= self.most].any(axis=0)
        return free

    def leaves_room(self, chosen: Sequence[int]) -> Mask:
        """The items after which there would still be places for all that the quotas lack."""
        lacking = np.maximum(self.least - self.counts(chosen), 0)
        fits = np.ones(len(self.price), dtype=bool)
        for family in self._families:
            spare = self.k - len(chosen) - lacking[family].sum()
            if spare <= 0:
                fits &= self.member[family[lacking[family] > 0]].any(axis=0) & (spare == 0)
        return fits

    def is_met_by(self, chosen: Sequence[int]) -> bool:
        counts = self.counts(chosen)
        sized = len(chosen) == self.k if self.exactly_k else len(chosen) <= self.k
        kept = (self.least <= counts).all() and (counts <= self.most).all()
        return bool(sized and kept and self.money_left(chosen) >= 0)

    def complete(
        self, begun: list[int], liking: Numbers | None = None, *, thorough: bool
    ) -> Completion:
        """A selection that holds these items. A thorough search finds all that a quick one does.

        `liking`, from 0 to 1 for each item, steers the choice between items that serve as well.
        """
        liking = np.zeros(len(self.price)) if liking is None else liking
        filled = self._cheaply_filled(begun, liking)
        work = (len(filled) - len(begun) + 1) * (_STEP + self.member.size * _CELL)
        if self.is_met_by(filled):
            return Completion(filled, work=work)
        if len(filled) == len(begun):
            return Completion(None, work=work)
        items = self._shortlist(begun)
        by_swaps = partial(self._by_swaps, begun, filled, items, liking[items])
        swap = 2 * _STEP + (self.k - len(begun)) * len(items) * (len(self.most) + 100) * _PRODUCT
        work += _FEW_SWAPS * swap
        if found := by_swaps(_FEW_SWAPS):
            return Completion(found, work=work)
        entries = int(self.member[:, items].sum())
        work += _SOLVER_CALL + _SOLVER_ENTRY * entries
        if (relaxed := self._solve(begun, items, whole=False)).settled:
            return relaxed._replace(work=work)
        if thorough and (found := by_swaps(_MANY_SWAPS_WORK / swap)):
            return Completion(found, work=work)
        hardness = entries * (entries / len(items)) ** 2  # it is overlap that slows the solver
        if not thorough and hardness > _HARDEST_QUICK_SOLVE:
            return Completion(None, settled=False, work=work)
        work += _SOLVER_CALL + _SOLVER_ENTRY * hardness
        return self._solve(begun, items)._replace(work=work)

    def cheapest(self, begun: list[int]) -> Completion:
        """The cheapest selection that the solver finds; settled if none is cheaper."""
        return self._solve(begun, self._shortlist(begun), for_price=True)

    def replacements(self, whole: list[int], leaving: int) -> Mask:
        """The items with which a selection would still meet every limit, once one has left it."""
        rest = [item for item in whole if item != leaving]
        return self.addable(rest) & self.member[self.counts(rest) < self.least].all(axis=0)

    def _cheaply_filled(self, begun: list[int], liking: Numbers) -> list[int]:
        chosen = list(begun)
        while (free := self.addable(chosen) & self.leaves_room(chosen)).any():
            serves = self.member[self.counts(chosen) < self.least].sum(axis=0)
            if not (self.exactly_k or serves.any()):
                break
            merit = (serves + liking) / (self.price + 1e-3 * (self.price.mean() or 1))
            chosen.append(int(np.where(free, merit, -1).argmax()))
        return chosen

    def _shortlist(self, begun: list[int]) -> NDArray[np.intp]:
        """Of addable items that are in the same quotas, only the cheapest few can matter."""
        items = np.flatnonzero(self.addable(begun))
        items = items[np.lexsort((self.price[items], self._profiles[items]))]
        alike = self._profiles[items]
        return items[np.arange(len(items)) - np.searchsorted(alike, alike) < self.k - len(begun)]

    def _by_swaps(
        self,
        begun: list[int],
        filled: list[int],
        items: NDArray[np.intp],
        liking: Numbers,
        swaps: float,
    ) -> list[int] | None:
        """Tabu search: makes the swap that leaves the limits least broken, until none is."""
        places, rng = self.k - len(begun), np.random.default_rng(0)
        blanks = 0 if self.exactly_k else places  # each stands for an empty place
        if len(items) + blanks <= places:
            return None
        member = np.pad(self.member[:, items].astype(np.float32), ((0, 0), (0, blanks)))
        price, scale = np.pad(self.price[items], (0, blanks)), self.price[items].mean() or 1.0
        liking = np.pad(liking, (0, blanks))
        held = np.argsort(~np.isin(np.pad(items, (0, blanks), constant_values=-1), filled))[:places]
        fixed, money, out_until = self.counts(begun), self.money_left(begun), np.zeros(len(price))
        for turn in range(int(swaps)):
            counts = fixed + member[:, held].sum(axis=1) - member[:, held].T  # without each
            broken = np.maximum(self.least - counts, 0) + np.maximum(counts - self.most, 0)
            effect = (counts >= self.most).astype(np.float32) - (counts < self.least)
            after = broken.sum(axis=1, keepdims=True) + effect @ member  # leaving x coming
            if blanks:
                over = price[held].sum() - price[held, None] + price - money
                after += (over > 0) * (0.5 + np.maximum(over, 0) / scale)
            lot = 0.1 * rng.random(len(price)) + 0.1 * (1 - liking)  # breaks ties only
            after += lot + 0.1 * (rng.random(places) + liking[held])[:, None]
            after += 1e3 * (out_until > turn)
            after[:, held] = np.inf
            place, coming = np.unravel_index(after.argmin(), after.shape)
            out_until[held[place]], held[place] = turn + _SWAP_MEMORY, coming
            if after[place, coming] < 0.5:
                found = [*begun, *items[held[held < len(items)]].tolist()]
                return found if self.is_met_by(found) else None
        return None

    def _solve(
        self, begun: list[int], items: NDArray[np.intp], whole: bool = True, for_price: bool = False
    ) -> Completion:
        """Unless `whole`, parts of items may be taken, which is quick and often settles it."""
        from scipy.optimize import Bounds, LinearConstraint, milp
        from scipy.sparse import csr_array, vstack

        counts, places = self.counts(begun), self.k - len(begun)
        price = self.price[items] / (scale := self.price.max() or 1.0)
        rows = vstack([csr_array(self.member[:, items]), csr_array([np.ones(len(items)), price])])
        low = [*(self.least - counts), places * self.exactly_k, 0]
        high = [*(self.most - counts), places, self.money_left(begun) / scale]
        result = milp(
            price * for_price,
            constraints=LinearConstraint(rows, low, high),
            integrality=np.full(len(items), int(whole)),
            bounds=Bounds(0, 1),
            options={"node_limit": _MOST_NODES, "time_limit": _SOLVER_SECONDS, "mip_rel_gap": 0},
        )
        if result.x is None:
            return Completion(None, settled=result.status == _INFEASIBLE)
        found = [*begun, *items[result.x > 0.5].tolist()]
        if not self.is_met_by(found):
            return Completion(None, settled=False)
        return Completion(found, settled=result.status == _SOLVED)

    @cached_property
    def _profiles(self) -> NDArray[np.intp]:
        """A number that items share if they are in the same quotas."""
        packed = np.packbits(self.member, axis=0)
        return np.unique(packed, axis=1, return_inverse=True)[1].ravel()

    @cached_property
    def _families(self) -> list[NDArray[np.intp]]:
        """The quotas with a minimum, in groups that share no item, as one attribute's do."""
        families: list[tuple[list[int], Mask]] = []
        for quota in np.flatnonzero(self.least).tolist():
            for quotas, covered in families:
                if not (covered & self.member[quota]).any():
                    quotas.append(quota)
                    covered |= self.member[quota]
                    break
            else:
                families.append(([quota], self.member[quota].copy()))
        return [np.array(quotas) for quotas, _ in families]
