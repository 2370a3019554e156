"""The best few line-ups on whole ballots, as a reach study lists them, by branch and bound.

Line-ups are ranked by reach, and then by frequency: how many of the items a person who is reached
has ticked. Both are one score, reach + TIE x ticks, to which an item adds no more in a large set
than in a small one. So a set with r places left gains at most the r largest gains on offer now.
"""

import heapq
from collections.abc import Sequence
from functools import partial

import numpy as np

from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.estimates import LineUpCount, LineUps
from orchestrator.selection.problem import Bools, Floats, Ints, ItemSet, Problem
from orchestrator.selection.sampling import shares

LISTED = 20
LONGEST = 30  # a table of longer line-ups cannot be read
# Work is counted, as a clock would not repeat. A unit is about a microsecond.
MOST_WORK = 1_500_000
_STEP, _QUOTA_CHECK, _CELL = 50, 1500, 2e-3
_TIE = 1e-8
_DIGITS = 13  # of a score, so that the order of a sum decides nothing


def line_ups(known: Predictions, problem: Problem, selected: Sequence[int]) -> LineUps | None:
    """None unless the ballots are whole, since twenty estimates would differ only by noise."""
    if known.samples or not 0 < len(selected) <= LONGEST:
        return None
    table, share = known.ticked.T, shares(known.ballots.weight)
    order = np.argsort(known.ballots.rank).tolist()
    best, proven = best_line_ups(table, share, problem.constraints, selected, order)
    count = partial(count_line_up, table, share)
    compared = tuple(map(count, problem.compared))
    return LineUps(tuple(map(count, best)), proven, count(selected), compared)


def count_line_up(table: Bools, share: Floats, items: Sequence[int]) -> LineUpCount:
    """`table` is item x person, and the people's shares add up to 1."""
    picks = table[list(items)].sum(axis=0)
    reach = float(share[picks > 0].sum())
    frequency = float(share @ picks) / reach if reach else 0.0
    return LineUpCount(tuple(items), round(reach, 12), round(frequency, 9), int((picks > 0).sum()))


def best_line_ups(
    table: Bools,
    share: Floats,
    constraints: Constraints,
    selected: Sequence[int],
    order: Sequence[int],
    work: float = MOST_WORK,
) -> tuple[list[list[int]], bool]:
    """The best first, and whether the search was finished. `order` has every item, to settle ties.

    Under a cost limit, only those count to which no item could be added.
    """
    search, items = _Search(table, share, constraints, work), np.array(order)
    # The selection and its neighbours are good to begin with, and to end with if work runs out.
    search.offer(list(selected))
    for leaving in [item for item in reversed(selected) if item not in constraints.pinned]:
        search.branch([item for item in selected if item != leaving], items)
    search.branch(sorted(constraints.pinned), items)
    place = {item: at for at, item in enumerate(dict.fromkeys([*selected, *order]))}
    return [sorted(each, key=place.__getitem__) for each in search.best()], bool(search.work >= 0)


class _Search:
    def __init__(self, table: Bools, share: Floats, constraints: Constraints, work: float) -> None:
        self._table, self._share, self._constraints, self.work = table, share, constraints, work
        self._bonus = _TIE * np.einsum("ip,p->i", table, share)
        self._kept: list[tuple[float, int, ItemSet]] = []  # a heap, with the worst first
        self._seen: set[ItemSet] = set()

    def best(self) -> list[ItemSet]:
        return [items for _, _, items in sorted(self._kept, reverse=True)]

    def offer(self, items: list[int]) -> None:
        """Of two that score the same, the one that was offered first stays ahead."""
        if (same := tuple(sorted(items))) in self._seen or not self._constraints.allows(items):
            return
        self._seen.add(same)
        self.work -= _STEP + len(self._share) * len(items) * _CELL
        reached = self._table[items].any(axis=0)
        score = round(float(self._share[reached].sum() + self._bonus[items].sum()), _DIGITS)
        add = heapq.heappush if len(self._kept) < LISTED else heapq.heappushpop
        add(self._kept, (score, -len(self._seen), same))

    def branch(self, chosen: list[int], items: Ints) -> None:
        """Tries every way to go on with `items`."""
        limits, places = self._constraints, self._constraints.k - len(chosen)
        self.work -= _STEP + len(self._share) * len(chosen) * _CELL
        if not (addable := limits.addable(chosen)).any():
            self.offer(chosen)
            return
        items = items[addable[items]]
        unreached = ~self._table[chosen].any(axis=0)
        self.work -= _STEP + len(items) * (unreached.size / 8 + unreached.sum()) * _CELL
        if self.work < 0:
            return
        score = 1 - self._share[unreached].sum() + self._bonus[chosen].sum()
        theirs = self._table[items].compress(unreached, axis=1)
        gains = np.einsum("ip,p->i", theirs, self._share[unreached]) + self._bonus[items]
        del theirs
        by_gain = np.argsort(-gains.round(_DIGITS), kind="stable")
        items, gains = items[by_gain], gains[by_gain]
        ceiling = 1 + self._bonus[chosen].sum() + np.sort(self._bonus[items])[-places:].sum()
        for at in range(len(items) - (places - 1 if limits.cost_limit is None else 0)):
            bound = min(score + gains[at : at + places].sum(), ceiling)
            if self.work < 0 or not self._could_be_listed(float(bound)):
                return
            if self._leads_on(longer := [*chosen, int(items[at])]):
                self.branch(longer, items[at + 1 :])

    def _could_be_listed(self, bound: float) -> bool:
        return len(self._kept) < LISTED or round(bound, _DIGITS) > self._kept[0][0]

    def _leads_on(self, chosen: list[int]) -> bool:
        if not self._constraints.quotas:
            return True
        self.work -= _QUOTA_CHECK
        return self._constraints.can_complete(chosen)
