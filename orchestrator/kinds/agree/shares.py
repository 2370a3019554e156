"""Shares of people, with intervals that count people and not answers."""

import math
from collections.abc import Sequence

import numpy as np

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.kinds.agree.scoring import Scoring
from orchestrator.selection.estimates import Interval
from orchestrator.selection.intervals import Z_90, share_interval
from orchestrator.selection.objectives import REACH
from orchestrator.selection.problem import Bools, Problem

# These were set by simulation.
PEOPLE_TO_OUTGROW_LUCK = 1500  # with this many, the ballots' own count has half the say
POOLING = 2.0  # what a showing is worth, given the showings at items that make the same point
MODEL_WORTH = 800  # people; what the model fills in is never surer than a poll of this many
SURER_OF_GAINS = 1.5  # the model pulls a small share towards what is usual


class Shares:
    """Every share is discounted by as much as luck flatters the selection's.

    The ballots that chose a set overstate its reach: by 0.1 to 0.2, with a few dozen people. The
    groups' chances hardly do, since they pull a lucky item back towards its theme. Whole ballots
    cast elsewhere are counted and not estimated, as they are all the voters that there are.
    """

    def __init__(
        self, problem: Problem, ballots: Ballots, selected: Sequence[int], rng: np.random.Generator
    ) -> None:
        """Given the planner's `rng`, sets are ranked here just as they were there."""
        self.predictions = Predictions(problem, ballots, rng)
        self.reach = Scoring(self.predictions, REACH)
        self._everybody, self._discount = np.ones(ballots.people, dtype=bool), 1.0
        if self.predictions.samples and selected:
            afresh = Scoring(Predictions(problem, ballots, rng), REACH)  # the sampler has luck too
            say = ballots.people / (ballots.people + PEOPLE_TO_OUTGROW_LUCK)
            fair = say * afresh.by_ballots(selected) + (1 - say) * afresh.by_groups(selected)
            self._discount = min(1.0, fair / self.reach.value(selected))

    def reached(self, items: Sequence[int]) -> Interval:
        """Who would tick at least one of the items."""
        return self._interval(self._share(items), self._people(items, self._everybody))

    def reached_among(self, items: Sequence[int], among: Bools) -> Interval:
        """The same within a segment. The segments' shares average to the whole's."""
        reached = self.reach.by_person(items).mean(axis=0)
        share = float(np.average(reached[among], weights=self.predictions.ballots.weight[among]))
        share *= self._share(items) / (self.reach.by_ballots(items) or 1)
        return self._interval(share, self._people(items, among))

    def gained(self, item: int, items: Sequence[int]) -> Interval:
        """Who would tick this item and none of those."""
        gain = self._share([*items, item]) - self._share(items)
        return self._interval(gain, SURER_OF_GAINS * self._people([item], self._everybody))

    def lead(self, items: Sequence[int], rival: Sequence[int]) -> Interval:
        """The same people judge both sets, so only those whom just one reaches leave any doubt."""
        ours, theirs = self._share(items), self._share(rival)
        lead, both = ours - theirs, sorted({*items, *rival})
        if not self.predictions.samples or set(items) == set(rival):
            return _counted(lead)
        people = SURER_OF_GAINS * self._people(both, self._everybody) + 2
        split = 2 * self._share(both) - ours - theirs + 1 / people
        margin = Z_90 * math.sqrt(max(split - lead**2, 0) / people)
        return Interval(lead, max(lead - margin, -1.0), min(lead + margin, 1.0))

    def _share(self, items: Sequence[int]) -> float:
        return self._discount * self.reach.value(items)

    def _interval(self, share: float, people: float) -> Interval:
        share = min(max(share, 0.0), 1.0)
        return share_interval(share, people) if self.predictions.samples else _counted(share)

    def _people(self, items: Sequence[int], among: Bools) -> float:
        """How many people's worth of evidence there is: less if weighted, or shown only some."""
        weight = self.predictions.ballots.weight[among]
        seen = self.predictions.ballots.seen_of(items)[among].mean() / max(len(items), 1)
        people = weight.sum() ** 2 / (weight**2).sum() * min(1, POOLING * seen)
        return float(people / (1 + people * (1 - seen) / MODEL_WORTH))


def _counted(share: float) -> Interval:
    """Rounded, so that a group of exactly 1/k of the people is not read as just short of it."""
    return Interval.around(round(share, 12), 0)
