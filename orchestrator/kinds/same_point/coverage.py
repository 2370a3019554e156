"""Scores sets of items: how much of the list has a theme that one of them says clearly."""

from collections.abc import Sequence

import numpy as np

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.posterior import Posterior
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.objectives import REACH
from orchestrator.selection.problem import Floats, ItemSet


class Coverage:
    """Items are named by their position in the list. Those outside the pool are worth nothing."""

    def __init__(self, posterior: Posterior, constraints: Constraints) -> None:
        pool, draws = posterior.pool, posterior.draws
        member = np.vstack([draw.member for draw in draws])
        says = np.vstack([draw.says for draw in draws])
        # Squared, since a theme that only the texts suggest has many members, none of them sure.
        sizes = member**2 @ pool.counted.astype(np.float32) - 1  # one item is no theme
        real = sizes > 0.5
        self._covers = (says + priors.IN_PASSING_WORTH * (member - says))[real]
        self._weights = sizes[real] / len(draws)
        # A text with no theme still stands for its copies.
        own = priors.OWN_WORTH + np.maximum(pool.counted - 1, 0)
        self._own = own * (1 - posterior.member.max(axis=0)) + 1e-3
        self._constraints, self._place = constraints, pool.place
        # A copy is worth choosing only for the quota that it fills, or for its price.
        self._original = pool.originals == np.arange(len(pool.originals))
        copy = 0 if constraints.only_size else 1 - 1e-4
        self._offered = (pool.place >= 0) * np.where(self._original, 1, copy)

    def best(self) -> ItemSet:
        return self._constraints.best(self.gains, self.value)

    def most_matched(self) -> ItemSet:
        """What plain voting gives: the texts that each stand for the most, whatever they repeat.

        Voting knows nothing of the operator's pins.
        """
        unpinned = self._constraints.without_pins()
        return unpinned.by_score(self.gains([]) * self._original)

    def value(self, chosen: Sequence[int]) -> float:
        places = self._places(chosen)
        return float(self._weights.sum() - self._unsaid(places).sum() + self._own[places].sum())

    def gains(self, chosen: Sequence[int]) -> Floats:
        places = self._places(chosen)
        gains = self._unsaid(places) @ self._covers + self._own
        gains[places] = 0
        return np.asarray(gains[self._place] * self._offered)

    def _places(self, chosen: Sequence[int]) -> list[int]:
        return list(dict.fromkeys(at for at in self._place[list(chosen)].tolist() if at >= 0))

    def _unsaid(self, places: list[int]) -> Floats:
        unsaid = REACH.headroom(self._covers[:, places].T, np.ones(len(self._covers), np.float32))
        return np.asarray(self._weights * unsaid)
