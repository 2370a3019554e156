"""Makes the selection: the best by the objective, with its near ties settled.

People agree with half of what they see in many consultations, so any few popular items reach nearly
everybody, and the one selection that reaches most is a matter of luck. Among those that the votes
cannot tell apart, this takes the one that people agree with most of, without two wordings of one
point. On whole ballots only an exact tie is a tie.
"""

import math
from collections.abc import Sequence

import numpy as np

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.kinds.agree.item_relations import ItemRelations
from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.kinds.agree.rarely_seen import on_evidence
from orchestrator.kinds.agree.scoring import Scoring
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.intervals import Z_90, share_bounds
from orchestrator.selection.objectives import OBJECTIVES, proportional
from orchestrator.selection.optimum import MOST_WORK
from orchestrator.selection.problem import Floats, ItemSet, Problem
from orchestrator.selection.ranking import others, ranked

NEAR_TIE = 0.01  # the most that is given up, as a share of the best value; `kind.py` words it
PICKS_THAT_COUNT = 8  # for one person, in settling a tie
REWORDING_WORTH = 0.01  # of what it would otherwise add
_MANY_TIES = 0.8  # below this reach, ties lie a swap or two away, and a new search is not worth it
_MOST_PLACES, _PASSES = 20, 3
_EXACT, _ROUNDING = 1e-9, 1e-5  # a value is summed in double precision, and a gain in single


class Chooser:
    def __init__(self, problem: Problem, predictions: Predictions, most: int | None = None) -> None:
        """For selections of `most` items at most, or else of k."""
        self.scoring = Scoring(predictions, OBJECTIVES[problem.objective](most or problem.k))
        self.relations = ItemRelations(problem.texts, predictions.ballots)
        self._agreement = Scoring(predictions, proportional(PICKS_THAT_COUNT))
        self._sureness = self._sureness_of_items()

    def best(self, constraints: Constraints, work: float = MOST_WORK) -> ItemSet:
        """Pinned items first, then the most valuable."""
        return self.settled(constraints, self.scoring.best(constraints, work)[0])

    def settled(self, constraints: Constraints, best: ItemSet) -> ItemSet:
        """The selection that is most agreed with, among those that tie with this one."""
        value, chosen = self.scoring.value(best), list(best)
        floor = value * (1 - self._tolerance(best)) - _EXACT
        if value >= _MANY_TIES:
            most_agreed = constraints.best(self._merits, self._agreement.value)
            chosen = list(most_agreed) if self.scoring.value(most_agreed) >= floor else chosen
        for _ in range(_PASSES):
            before = set(chosen)
            movable = [item for item in reversed(chosen) if item not in constraints.pinned]
            for holder in movable[:_MOST_PLACES]:
                rest = others(chosen, holder)
                chosen[chosen.index(holder)] = self._best_for_place(
                    constraints, rest, holder, floor
                )
            if set(chosen) == before:
                break
        tie_break = _ROUNDING * self._agreement.gains([])
        return constraints.in_order(chosen, lambda items: self.scoring.gains(items) + tie_break)

    def _best_for_place(
        self, constraints: Constraints, rest: list[int], holder: int, floor: float
    ) -> int:
        needed = floor - self.scoring.value(rest) - _ROUNDING
        ties = constraints.addable(rest) & (self.scoring.gains(rest) >= needed)
        ties[holder] = False
        if not ties.any():
            return holder
        merits = self._merits(rest)
        order = ranked(merits, rest)
        for item in order[(ties & (merits > merits[holder]))[order]].tolist():
            if constraints.allows([*rest, item]) and self.scoring.value([*rest, item]) >= floor:
                return int(item)
        return holder

    def _merits(self, chosen: Sequence[int]) -> Floats:
        """How much agreement each item would surely add."""
        merits = self._agreement.gains(chosen) * self._sureness
        return np.where(self.relations.rewordings(chosen), REWORDING_WORTH * merits, merits)

    def _sureness_of_items(self) -> Floats:
        """The part of each item's support that more votes are unlikely to take away."""
        known = self.scoring.predictions
        if not known.samples:
            return np.ones(known.ballots.n)
        support = np.clip(self._agreement.gains([]), 1e-6, 1)
        return share_bounds(support, known.ballots.showings + 1)[0] / support

    def _tolerance(self, best: ItemSet) -> float:
        """Less with many votes; and less while many are unreached, as reach then tells most."""
        known = self.scoring.predictions
        if not (known.samples and best):
            return 0.0
        votes = float(known.ballots.showings[list(best)].min()) + 1
        return min(NEAR_TIE, Z_90 / 2 / math.sqrt(votes)) * min(self.scoring.value(best), 1) ** 2


def plain_voting(problem: Problem, ballots: Ballots, support: Floats) -> ItemSet:
    """The items with the most support, one by one. Voting knows nothing of the operator's pins."""
    return on_evidence(problem.constraints.without_pins(), ballots).by_score(support)
