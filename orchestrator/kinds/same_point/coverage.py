"""Scores sets of items: how much of the list has a theme that one of them says clearly."""

from collections.abc import Sequence

import numpy as np

from orchestrator.kinds.same_point.posterior import Posterior
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.objectives import REACH
from orchestrator.selection.problem import Floats, ItemSet

IN_PASSING_WORTH = 0.2  # of saying it clearly
OWN_WORTH = 0.25  # in items: once every theme is said, a stray comment beats a repetition


class Coverage:
    """Items are named by their position in the list. Those outside the pool are worth nothing."""

    def __init__(self, posterior: Posterior, n: int) -> None:
        pool, draws = posterior.pool, posterior.draws
        member = np.vstack([draw.member for draw in draws])
        says = np.vstack([draw.says for draw in draws])
        # Squared, since a theme that only the texts suggest has many members, none of them sure.
        sizes = member**2 @ pool.counted.astype(np.float32) - 1  # one item is no theme
        real = sizes > 0.5
        self._covers = (says + IN_PASSING_WORTH * (member - says))[real]
        self._weights = sizes[real] / len(draws)
        self._own = OWN_WORTH * (1 - posterior.member.max(axis=0)) + 1e-3
        self._items = pool.items
        self._place = np.full(n, -1)
        self._place[pool.items] = np.arange(len(pool))

    def best(self, constraints: Constraints) -> ItemSet:
        return constraints.best(self.gains, self.value)

    def most_matched(self, constraints: Constraints) -> ItemSet:
        """What plain voting gives: the items that each stand for the most, whatever they repeat."""
        return constraints.by_score(self.gains([]))

    def value(self, chosen: Sequence[int]) -> float:
        places = self._places(chosen)
        return float(self._weights.sum() - self._unsaid(places).sum() + self._own[places].sum())

    def gains(self, chosen: Sequence[int]) -> Floats:
        gains = np.zeros(len(self._place))
        gains[self._items] = self._unsaid(self._places(chosen)) @ self._covers + self._own
        return gains

    def _places(self, chosen: Sequence[int]) -> list[int]:
        return [place for place in self._place[list(chosen)].tolist() if place >= 0]

    def _unsaid(self, places: list[int]) -> Floats:
        unsaid = REACH.headroom(self._covers[:, places].T, np.ones(len(self._covers), np.float32))
        return np.asarray(self._weights * unsaid)
