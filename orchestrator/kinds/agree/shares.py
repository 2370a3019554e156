"""Shares of people, with intervals that count people and not answers."""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from orchestrator.kinds.agree import priors
from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.kinds.agree.scoring import Scoring
from orchestrator.selection.estimates import FEWEST_VOTES, HeadCount, Interval
from orchestrator.selection.intervals import Z_90, share_interval
from orchestrator.selection.objectives import REACH
from orchestrator.selection.problem import Bools, Floats, Problem


class PeopleShares:
    """A share is a count, an estimate of these voters, or an estimate of fresh people.

    Votes cast elsewhere are all the voters that there are. If their ballots are whole, they are
    counted; if not, the model fills in only what each was never shown.

    A crowd stands for people like it. The ballots that chose a set overstate its reach: by 0.1 to
    0.2, with a few dozen people. The groups' chances hardly do, since they pull a lucky item back
    towards its theme. So every share is discounted by as much as luck flatters the selection's.
    """

    def __init__(
        self, problem: Problem, ballots: Ballots, selected: Sequence[int], rng: np.random.Generator
    ) -> None:
        """Given the planner's `rng`, sets are ranked here just as they were there."""
        self.predictions = Predictions(problem, ballots, rng)
        self.reach = Scoring(self.predictions, REACH)
        self._ballots, self._everybody = ballots, np.ones(ballots.people, dtype=bool)
        self._of_voters = not self.predictions.samples or 2 * ballots.voters >= ballots.people
        self._discount = 1.0
        if selected and not self._of_voters:
            afresh = Scoring(Predictions(problem, ballots, rng), REACH)  # the sampler has luck too
            say = ballots.people / (ballots.people + priors.PEOPLE_TO_OUTGROW_LUCK)
            fair = say * afresh.by_ballots(selected) + (1 - say) * afresh.by_groups(selected)
            self._discount = min(1.0, fair / self.reach.value(selected))

    def head_count(self, items: Sequence[int]) -> HeadCount:
        seen = self._ballots.seen_of(items)
        counts = self._ballots.reached_by(items), seen == len(items), seen == 0
        reached, saw_all, saw_none = (int(each.sum()) for each in counts)
        return HeadCount(self._ballots.people, reached, saw_all, saw_none, self._of_voters)

    def reached(self, items: Sequence[int]) -> Interval:
        """Who would tick at least one of the items."""
        estimate = self._interval(self._share(items), self._people(items, self._everybody))
        return self._true_to_ballots(estimate, items, self._everybody)

    def reached_among(self, items: Sequence[int], segments: Iterable[Bools]) -> Iterator[Interval]:
        """The same within each segment. The segments' shares average to the whole's."""
        reached = self.reach.by_person(items).mean(axis=0)
        discount = self._share(items) / (self.reach.by_ballots(items) or 1)
        for among in segments:
            share = discount * self._share_of(reached, among)
            estimate = self._interval(share, self._people(items, among))
            yield self._true_to_ballots(estimate, items, among)

    def gained(self, item: int, items: Sequence[int]) -> Interval:
        """Who would tick this item and none of those."""
        gain = self._share([*items, item]) - self._share(items)
        return self._interval(gain, priors.SURER_OF_GAINS * self._people([item], self._everybody))

    def lead(self, items: Sequence[int], rival: Sequence[int]) -> Interval:
        """The same people judge both sets, so only those whom just one reaches leave any doubt."""
        ours, theirs = self._share(items), self._share(rival)
        lead, both = ours - theirs, sorted({*items, *rival})
        if not self.predictions.samples or set(items) == set(rival):
            return _counted(lead)
        people = priors.SURER_OF_GAINS * self._people(both, self._everybody) + 2
        split = 2 * self._share(both) - ours - theirs + 1 / people
        margin = Z_90 * math.sqrt(max(split - lead**2, 0) / people)
        return Interval(lead, max(lead - margin, -1.0), min(lead + margin, 1.0))

    def _share(self, items: Sequence[int]) -> float:
        if self._of_voters:
            return self.reach.by_ballots(items)
        return self._discount * self.reach.value(items)

    def _share_of(self, people: Floats | Bools, among: Bools) -> float:
        return float(np.average(people[among], weights=self._weights(among)))

    def _weights(self, among: Bools) -> Floats:
        """People who all weigh nothing are simply counted."""
        weight = self._ballots.weight[among]
        return weight if weight.any() else np.ones_like(weight)

    def _true_to_ballots(self, estimate: Interval, items: Sequence[int], among: Bools) -> Interval:
        """An estimate of these voters lies within what their ballots allow; another reaches it."""
        if not self.predictions.samples:
            return estimate
        reached, seen = self._ballots.reached_by(items), self._ballots.seen_of(items)
        least = self._share_of(reached, among)
        most = self._share_of(reached | (seen < len(items)), among)
        low, high = min(estimate.low, most), max(estimate.high, least)
        if len(items) == 1 and (shown := among & (seen > 0)).sum() >= FEWEST_VOTES:
            counted = self._share_of(reached, shown)  # which the result prints beside it
            low, high = min(low, counted), max(high, counted)
        if self._of_voters:
            return Interval(*(min(max(each, least), most) for each in (estimate.value, low, high)))
        return Interval(estimate.value, low, high)

    def _interval(self, share: float, people: float) -> Interval:
        share = min(max(share, 0.0), 1.0)
        return share_interval(share, people) if self.predictions.samples else _counted(share)

    def _people(self, items: Sequence[int], among: Bools) -> float:
        """How many people's worth of evidence there is: less if weighted, or shown only some."""
        weight = self._weights(among)
        seen = self._ballots.seen_of(items)[among].mean() / max(len(items), 1)
        people = weight.sum() ** 2 / (weight**2).sum() * min(1, priors.SHOWING_WORTH * seen)
        return float(people / (1 + people * (1 - seen) / priors.MODEL_WORTH))


def _counted(share: float) -> Interval:
    """Rounded, so that a group of exactly 1/k of the people is not read as just short of it."""
    return Interval.around(round(share, 12), 0)
