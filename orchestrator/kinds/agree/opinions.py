"""Where people agree and where they split. It all rests on counts within the groups."""

import numpy as np

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.kinds.agree.counts import NO_GROUP, Counts
from orchestrator.kinds.agree.grouping import find_groups
from orchestrator.kinds.agree.item_relations import ItemRelations
from orchestrator.selection.estimates import FEWEST_VOTES, OpinionGroup, Opposition, VoteCounts
from orchestrator.selection.problem import Bools, Floats, Ints, ItemSet

MAJORITY = 0.5  # common ground: in every group, the lower bound on agreement is above this,
CONSENSUS = 2 / 3  # and so many agree of all who saw it, whether they are in a group or not
SPLIT = 0.2  # a split: one group's lower bound is this far above another's upper bound
CONTESTED = 0.25  # of those who took a side, so many disagree
FEWEST_AGAINST = 3
MOST_LISTED, MOST_FOR_A_GROUP = 10, 3


class OpinionMap:
    """Without groups there are no splits, and common ground is what the whole crowd agrees with."""

    def __init__(self, ballots: Ballots, barred: frozenset[int], relations: ItemRelations) -> None:
        self._ballots, self._relations = ballots, relations
        self._group = find_groups(ballots, barred)
        self._all = Counts.of(ballots)
        self._by_group = self._all if self._group is None else Counts.of(ballots, self._group)
        self._allowed = ~np.isin(np.arange(ballots.n), list(barred))
        self._well_seen = self._allowed & (ballots.showings >= FEWEST_VOTES)

    def tallies(self) -> tuple[VoteCounts, ...]:
        return self._all.tallies(0, np.flatnonzero(self._allowed))

    def groups(self, selected: ItemSet) -> tuple[OpinionGroup, ...]:
        if (group := self._group) is None:
            return ()
        placed = group != NO_GROUP
        people = np.bincount(group[placed])
        weight = np.bincount(group[placed], self._ballots.weight[placed])
        listed = np.union1d(np.flatnonzero(self._well_seen), selected).astype(np.int64)
        return tuple(
            OpinionGroup(
                float(weight[each] / (weight.sum() or 1)),
                int(people[each]),
                self._setting_apart(each),
                self._by_group.tallies(each, listed[self._by_group.seen[each][listed] > 0]),
            )
            for each in range(len(people))
        )

    def common_ground(self) -> ItemSet:
        """The highest lower bound over the groups first."""
        surely = self._by_group.low.min(axis=0)
        shared = (surely > MAJORITY) & (self._all.share[0] >= CONSENSUS) & ~self._contested()
        return self._first(surely, shared, MOST_LISTED)

    def splits(self) -> ItemSet:
        """The widest gap between two groups' bounds first."""
        return self._first(self._sure_gap(), self._sure_gap() >= SPLIT, MOST_LISTED)

    def opposition(self, selected: ItemSet) -> tuple[Opposition, ...]:
        contested = self._contested()
        return tuple(
            Opposition(item, self._relations.opposite(item, self._well_seen))
            for item in selected
            if contested[item]
        )

    def unsettled(self) -> Ints:
        """Items that look like common ground or a split, and need more votes; likeliest first."""
        counts = self._by_group
        weakest, gap = counts.share.min(axis=0), np.ptp(counts.share, axis=0)
        in_doubt = (counts.low.min(axis=0) <= MAJORITY) & (self._all.share[0] >= CONSENSUS)
        common = np.where(in_doubt, weakest - MAJORITY, 0)
        split = np.where((self._sure_gap() < SPLIT) & counts.seen.all(axis=0), gap - 2 * SPLIT, 0)
        promise = np.maximum(common, split) * np.sqrt(counts.seen.min(axis=0))
        return self._ranked(promise, self._allowed & (promise > 0))

    def _setting_apart(self, group: int) -> ItemSet:
        """What it agrees with more than the others do or, if there is nothing, what it rejects."""
        counts = self._by_group
        own, rest = counts.by_vote[group], np.delete(counts.by_vote, group, axis=0).sum(axis=0)
        both = Counts(np.stack([own, rest]))
        ahead, behind = both.low[0] - both.high[1], both.low[1] - both.high[0]
        # Best is what it holds against every other group, and not only against their sum.
        alone = counts.share[group] - np.delete(counts.share, group, axis=0).max(axis=0)
        held = self._first(ahead + alone, ahead > 0, MOST_FOR_A_GROUP)
        return held or self._first(behind, behind > 0, MOST_FOR_A_GROUP)

    def _contested(self) -> Bools:
        """Many disagree outright, or in some group more disagree than agree."""
        (agree,), (disagree,), groups = self._all.agree, self._all.disagree, self._by_group
        by_many = disagree >= np.maximum(CONTESTED * (agree + disagree), FEWEST_AGAINST)
        by_a_group = groups.disagree >= np.maximum(groups.agree + 1, FEWEST_AGAINST)
        return np.asarray(by_many | by_a_group.any(axis=0))

    def _sure_gap(self) -> Floats:
        return np.asarray(self._by_group.low.max(axis=0) - self._by_group.high.min(axis=0))

    def _first(self, merit: Floats, qualifies: Bools, most: int) -> ItemSet:
        return self._relations.varied(
            self._ranked(merit, qualifies & self._well_seen).tolist(), most
        )

    def _ranked(self, merit: Floats, qualifies: Bools) -> Ints:
        order = np.lexsort((self._ballots.rank, -merit))
        return order[qualifies[order]]
