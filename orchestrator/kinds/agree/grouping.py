"""Finds opinion groups, or finds that there are none.

Any votes can be cut into clusters, even votes cast by lot. So a further group is kept only if
- it helps to predict the votes of people who were not used to find it,
- it is large enough to speak of, and
- it differs from each other group in what it agrees with, and not only in how much.
"""

from itertools import combinations

import numpy as np

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.kinds.agree.counts import NO_GROUP, Counts
from orchestrator.kinds.agree.latent_classes import Classes, Sides
from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.sampling import shares

MOST_GROUPS = 4  # a reader cannot hold more in mind
FOLDS = 3  # each third of the people is predicted from the other two
CLEARLY = 2.33  # standard errors by which the prediction must improve: one chance in a hundred
WORTH_READING = 0.15  # a further group must add this share of what the groups so far explain
FEWEST_MEMBERS, SMALLEST_SHARE = 5, 0.05
SURE_OF_PLACE = 0.7  # the chance of belonging that puts a person in a group
CLEAR_GAP = 0.1  # between two groups' bounds on one item
WIDE_GAP, NO_GAP = 0.4, 0.15
_MOST_PEOPLE, _MOST_ITEMS = 4000, 1000  # that the classes are fitted to; all are then placed


def find_groups(ballots: Ballots, barred: frozenset[int]) -> Ints | None:
    """Each person's group, the largest being 0, or NO_GROUP. None if the votes show no groups."""
    items = np.lexsort((ballots.rank, -ballots.showings))
    items = items[(ballots.showings[items] >= FOLDS) & ~np.isin(items, list(barred))][:_MOST_ITEMS]
    sides = Sides(ballots.agreed[items].T.tocsr(), ballots.declined[items].T.tocsr())
    comparable = np.flatnonzero((sides.yes + sides.no).sum(axis=1) > 1)
    if len(comparable) < 2 * FEWEST_MEMBERS:
        return None
    rng = np.random.default_rng(0)  # not the campaign's seed: the same votes have the same groups
    sample = sides.of(rng.permutation(comparable)[:_MOST_PEOPLE])
    if (most := _classes_that_predict(sample, rng)) == 1:
        return None
    one = Classes.of_one(sample)
    for count in range(most, 1, -1):
        group = _placed(one.divided(sample, count, rng).membership(sides), ballots.weight)
        if _large_enough(group, count) and _all_differ(Counts.of(ballots, group), items):
            return group
    return None


def _classes_that_predict(sides: Sides, rng: np.random.Generator) -> int:
    """The number of classes beyond which people who were held out are no better predicted."""
    fold = np.arange(sides.yes.shape[0]) % FOLDS
    parts = [(sides.of(fold != each), sides.of(fold == each)) for each in range(FOLDS)]
    ones = [Classes.of_one(used) for used, _ in parts]

    def held_out(count: int) -> Floats:
        return np.concatenate(
            [
                (one.divided(used, count, rng) if count > 1 else one).log_likelihood(unused)
                for one, (used, unused) in zip(ones, parts, strict=True)
            ]
        )

    without_groups = so_far = held_out(1)
    for count in range(2, MOST_GROUPS + 1):
        gain = (further := held_out(count)) - so_far
        needed = CLEARLY * gain.std(ddof=1) / np.sqrt(len(gain))
        if gain.mean() <= max(needed, WORTH_READING * (so_far - without_groups).mean()):
            return count - 1
        so_far = further
    return MOST_GROUPS


def _placed(membership: Floats, weight: Floats) -> Ints:
    is_member = membership >= SURE_OF_PLACE
    by_size = np.argsort(-(weight @ is_member), kind="stable")
    return np.where(is_member.any(axis=1), is_member[:, by_size].argmax(axis=1), NO_GROUP)


def _large_enough(group: Ints, count: int) -> bool:
    sizes = np.bincount(group[group != NO_GROUP], minlength=count)
    return bool(sizes.min() >= FEWEST_MEMBERS and shares(sizes * 1.0).min() >= SMALLEST_SHARE)


def _all_differ(counts: Counts, items: Ints) -> bool:
    """Each agrees more with something; or they are far apart here, and level on a divisive item."""
    low, share, high = counts.low[:, items], counts.share[:, items], counts.high[:, items]
    for pair in combinations(range(len(counts)), 2):
        leads = [(low[one] - high[other]).max() for one, other in (pair, pair[::-1])]
        both = list(pair)
        level = np.ptp(share[both], axis=0) < NO_GAP
        level &= (low[both].min(axis=0) > NO_GAP) & (high[both].max(axis=0) < 1 - NO_GAP)
        if min(leads) < CLEAR_GAP and not (max(leads) >= WIDE_GAP and level.any()):
            return False
    return True
