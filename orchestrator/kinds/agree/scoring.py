"""Scores sets of items: an objective, summed over the predictions for everybody."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.objectives import REACH, Objective
from orchestrator.selection.optimum import MOST_WORK, optimum
from orchestrator.selection.problem import Floats, ItemSet

_TIE_BREAK = 1e-14  # for each step of rank
_MOST_REMEMBERED = 500_000  # gains, over all sets


@dataclass(frozen=True, eq=False)
class Scoring:
    predictions: Predictions
    objective: Objective = REACH
    # Half of the sets that the searches ask about are ones that they have asked about before.
    _values: dict[frozenset[int], float] = field(default_factory=dict, init=False, repr=False)
    _gains: dict[frozenset[int], Floats] = field(default_factory=dict, init=False, repr=False)

    def best(
        self, constraints: Constraints, work: float = MOST_WORK
    ) -> tuple[ItemSet, bool | None]:
        """The best allowed selection found and, with whole ballots, whether that is proven."""
        found = constraints.best(self.gains, self.value)
        if self.predictions.samples:
            return found, None
        better, proven = self._optimum(constraints, found, work)
        if not better:
            return found, proven
        whole = replace(constraints, pinned=frozenset(better)).by_score(self.gains(better))
        # Among these alone, to put the most valuable first.
        outside = frozenset(range(constraints.n)).difference(whole)
        return replace(constraints, barred=outside).best(self.gains, self.value), proven

    def is_optimal(self, constraints: Constraints, items: Sequence[int]) -> bool:
        """Whether it can be proven that no allowed selection does better on whole ballots."""
        better, finished = self._optimum(constraints, items, MOST_WORK)
        return finished and not better

    def _optimum(
        self, constraints: Constraints, to_beat: Sequence[int], work: float
    ) -> tuple[ItemSet, bool]:
        ticked, ballots = self.predictions.ticked, self.predictions.ballots
        order = np.argsort(ballots.rank)
        return optimum(ticked, self.objective, constraints, to_beat, work, ballots.weight, order)

    def value(self, items: Sequence[int]) -> float:
        if (key := frozenset(items)) not in self._values:
            self._values[key] = self._value_of(items)
        return self._values[key]

    def _value_of(self, items: Sequence[int]) -> float:
        if (trust := self.predictions.trust) == 1:
            return self.by_ballots(items)
        return trust * self.by_ballots(items) + (1 - trust) * self.by_groups(items)

    def by_ballots(self, items: Sequence[int]) -> float:
        return float(self.by_person(items).sum(axis=0) @ self.predictions.weight)

    def by_person(self, items: Sequence[int]) -> Floats:
        """Sample x person: what the set is worth to them."""
        if not self.predictions.samples:
            return self.objective.worth_of(self.predictions.picks(items))
        return self.objective.worth(*self.predictions.of_people(items))

    def by_groups(self, items: Sequence[int]) -> float:
        worth = self.objective.worth(*self.predictions.of_groups(items))
        return float(worth @ self.predictions.group_weight)

    def gains(self, items: Sequence[int]) -> Floats:
        """What each item that is not in the set would add to it."""
        if (key := frozenset(items)) not in self._gains:
            if len(self._gains) * self.predictions.ballots.n > _MOST_REMEMBERED:
                self._gains.clear()
            self._gains[key] = self._gains_of(items)
        return self._gains[key].copy()

    def _gains_of(self, items: Sequence[int]) -> Floats:
        known, objective = self.predictions, self.objective
        if known.samples:
            people = known.trust * objective.headroom(*known.of_people(items))
            groups = (1 - known.trust) * objective.headroom(*known.of_groups(items))
        else:
            people, groups = objective.headroom_of(known.picks(items)), np.zeros(1)
        gains = known.support(people * known.weight, groups * known.group_weight)
        return gains + _TIE_BREAK * (known.ballots.n - known.ballots.rank)
