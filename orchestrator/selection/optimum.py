"""The selection that does best on whole ballots, by branch and bound.

An item adds no more to a large set than to a small one. So a set with r places left cannot gain
more than the r largest gains that single items offer it now; under a cost limit, nor more than
the best of them for the money, were they divisible.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from orchestrator.selection.constraints import Constraints
from orchestrator.selection.objectives import REACH, Objective
from orchestrator.selection.problem import Bools, Floats, Ints, ItemSet

# Work is counted, as a clock would not repeat. A unit is about a microsecond.
MOST_WORK = 2_500_000
_BRANCH, _CELL, _PRODUCT = 120, 2e-3, 3e-5
_TIE = 1e-7  # of one ballot: a lead this small is an error of rounding


def optimum(
    ticked: Bools,
    objective: Objective,
    constraints: Constraints,
    to_beat: Sequence[int],
    work: float = MOST_WORK,
    weights: Floats | None = None,
    order: Ints | None = None,
) -> tuple[ItemSet, bool]:
    """The items of the best set that beats `to_beat`, if any, and whether the search was finished.

    `ticked` is ballot x item, and the mean of the ballots' `weights` is about 1. The set lacks any
    item that would add nothing. Among equals, the items are tried in this `order`.
    """
    weight = np.ones(len(ticked)) if weights is None else weights
    items = np.arange(constraints.n) if order is None else order

    def worth(chosen: Sequence[int]) -> float:
        return float(objective.worth_of(ticked[:, list(chosen)].sum(axis=1)) @ weight)

    # Single precision is twice as fast, but exact only where people are counted one by one.
    is_whole = objective == REACH and bool((weight == 1).all())
    scores = np.array([*objective.scores, 0], dtype=np.float32 if is_whole else float)
    search, pinned = _Search(scores, constraints, worth(to_beat), work), sorted(constraints.pinned)
    picks = ticked[:, pinned].sum(axis=1)
    ballots = search.still_open(ticked.T[items], picks, weight.astype(scores.dtype))
    gains = ballots.table @ (scores[ballots.picks] * ballots.weight)
    search.branch(pinned, worth(pinned), items, ballots, gains)
    return search.best, search.work >= 0


class _OpenBallots(NamedTuple):
    """Those to which one more item could still add something."""

    table: Bools  # item x ballot
    picks: Ints  # how many chosen items each has ticked
    weight: Floats


class _Search:
    def __init__(
        self, scores: Floats, constraints: Constraints, record: float, work: float
    ) -> None:
        self._constraints, self._record, self.work = constraints, record + _TIE, work
        self.scores, self._is_whole = scores, scores.dtype == np.float32
        self.best: ItemSet = ()

    def still_open(self, table: Bools, picks: Ints, weight: Floats) -> _OpenBallots:
        is_open = picks < len(self.scores) - 1
        return _OpenBallots(table.compress(is_open, axis=1), picks[is_open], weight[is_open])

    def branch(
        self, chosen: list[int], reached: float, items: Ints, ballots: _OpenBallots, gains: Floats
    ) -> None:
        """Tries every way to go on with `items`, which are the rows of the ballots' table."""
        table, picks, weight = ballots
        places = self._constraints.k - len(chosen)
        order = np.argsort(-gains, kind="stable")
        order = order[self._constraints.addable(chosen)[items[order]] & (gains[order] > 0)]
        best_others = gains[order[: places - 1]].sum()
        order = order[reached + gains[order] + best_others > self._record]
        items, gains = items[order], gains[order].astype(self.scores.dtype)
        cells = table.size * _CELL + len(items) ** 2 * (table.shape[1] + 999) * _PRODUCT
        self.work -= _BRANCH + cells * (1 if self._is_whole else 2)
        if self.work < 0 or not len(items):
            return
        table = table[order]
        ticks = table * np.sqrt((self.scores[picks] - self.scores[picks + 1]) * weight)
        later_gains = np.triu(gains - ticks @ ticks.T, 1)  # after each item, of those that follow
        del ticks
        bounds = reached + gains + self._most_from(later_gains, chosen, items, gains)
        for i in np.flatnonzero(bounds > self._record).tolist():
            longer, now = [*chosen, int(items[i])], reached + float(gains[i])
            if bounds[i] <= self._record or self.work < 0 or not self._leads_on(longer):
                continue
            if now > self._record:
                self.best, self._record = tuple(longer), now + _TIE
            if places > 1:
                rest = self.still_open(table[i + 1 :], picks + table[i], weight)
                self.branch(longer, now, items[i + 1 :], rest, later_gains[i, i + 1 :])

    def _most_from(
        self, later_gains: Floats, chosen: list[int], items: Ints, gains: Floats
    ) -> Floats:
        """For each item, a bound on what could be gained after it."""
        limits, places = self._constraints, self._constraints.k - len(chosen) - 1
        bound = _top_sums(later_gains, places)
        if limits.cost_limit is None or limits.costs is None:
            return bound
        costs, money = limits.costs[items], limits.cost_limit - limits.costs[chosen].sum()
        # Any price of money gives a bound. That of the first item that does not fit is tight.
        yields = gains / np.maximum(costs, 1e-12)
        by_yield = np.argsort(-yields)
        too_dear = by_yield[costs[by_yield].cumsum() > money]
        price = yields[too_dear[0]] if len(too_dear) else 0.0
        surplus = _top_sums(np.maximum(later_gains - price * costs, 0), places)
        for_the_money = surplus + price * (money - costs) + 1e-3
        for_the_money = np.floor(for_the_money) if self._is_whole else for_the_money
        return np.asarray(np.minimum(bound, for_the_money))

    def _leads_on(self, chosen: list[int]) -> bool:
        if not self._constraints.quotas:
            return True
        found = self._constraints.completion(chosen)
        self.work -= found.work if found.settled else np.inf  # nothing can then be proven
        return found.items is not None


def _top_sums(rows: Floats, count: int) -> Floats:
    return np.asarray(np.sort(rows, axis=1)[:, ::-1][:, :count].sum(axis=1))
