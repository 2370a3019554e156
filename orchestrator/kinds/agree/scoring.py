"""Scores sets of items: an objective, summed over the predictions for everybody."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.objectives import REACH, Objective
from orchestrator.selection.optimum import MOST_WORK, optimum
from orchestrator.selection.problem import Floats, ItemSet


@dataclass(frozen=True, eq=False)
class Scoring:
    predictions: Predictions
    objective: Objective = REACH

    def best(
        self, constraints: Constraints, work: float = MOST_WORK
    ) -> tuple[ItemSet, bool | None]:
        """The best allowed selection found and, with whole ballots, whether that is proven."""
        found = constraints.best(self.gains, self.value)
        if self.predictions.samples:
            return found, None
        better, proven = optimum(self.predictions.ticked, self.objective, constraints, found, work)
        if not better:
            return found, proven
        whole = replace(constraints, pinned=frozenset(better)).by_score(self.gains(better))
        # Among these alone, to put the most valuable first.
        outside = frozenset(range(constraints.n)).difference(whole)
        return replace(constraints, barred=outside).best(self.gains, self.value), proven

    def is_optimal(self, constraints: Constraints, items: Sequence[int]) -> bool:
        """Whether it can be proven that no allowed selection does better on whole ballots."""
        better, finished = optimum(self.predictions.ticked, self.objective, constraints, items)
        return finished and not better

    def value(self, items: Sequence[int]) -> float:
        trust = self.predictions.trust
        return trust * self.by_ballots(items) + (1 - trust) * self.by_groups(items)

    def by_ballots(self, items: Sequence[int]) -> float:
        return float(self.by_person(items).sum(axis=0) @ self.predictions.weight)

    def by_person(self, items: Sequence[int]) -> Floats:
        """Sample x person: what the set is worth to them."""
        return self.objective.worth(*self.predictions.of_people(items))

    def by_groups(self, items: Sequence[int]) -> float:
        worth = self.objective.worth(*self.predictions.of_groups(items))
        return float(worth @ self.predictions.group_weight)

    def gains(self, items: Sequence[int]) -> Floats:
        """What each item that is not in the set would add to it."""
        known, headroom = self.predictions, self.objective.headroom
        people = known.trust * headroom(*known.of_people(items)) * known.weight
        groups = (1 - known.trust) * headroom(*known.of_groups(items)) * known.group_weight
        return known.support(people, groups)
