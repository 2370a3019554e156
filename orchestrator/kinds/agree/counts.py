"""Who said what of each item, in each group of people, and what those counts make sure of."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.selection.estimates import VoteCounts
from orchestrator.selection.intervals import share_bounds
from orchestrator.selection.problem import Floats, Ints, Vote

NO_GROUP = -1
_VOTES = max(Vote) + 1


@dataclass(frozen=True, eq=False)
class Counts:
    """Every array is group x item. Shares are of those who saw the item, passes and all."""

    by_vote: Ints  # group x item x `Vote`

    @classmethod
    def of(cls, ballots: Ballots, group: Ints | None = None) -> Self:
        """`group` has each person's, or NO_GROUP. Without it, everybody is in one."""
        group = np.zeros(ballots.people, dtype=np.int64) if group is None else group
        shape = (int(group.max()) + 1, ballots.n, _VOTES)
        place = (group[ballots.person] * ballots.n + ballots.item) * _VOTES + ballots.vote
        return cls(np.bincount(place[place >= 0], minlength=np.prod(shape)).reshape(shape))

    def __len__(self) -> int:
        return len(self.by_vote)

    @cached_property
    def seen(self) -> Ints:
        return np.asarray(self.by_vote.sum(axis=2))

    @property
    def agree(self) -> Ints:
        return self.by_vote[..., Vote.AGREE]

    @property
    def disagree(self) -> Ints:
        return self.by_vote[..., Vote.DISAGREE]

    @cached_property
    def share(self) -> Floats:
        """The share who agree."""
        return self.agree / np.maximum(self.seen, 1)

    @cached_property
    def low(self) -> Floats:
        return share_bounds(self.share, self.seen)[0]

    @cached_property
    def high(self) -> Floats:
        return share_bounds(self.share, self.seen)[1]

    def tallies(self, group: int, items: Ints) -> tuple[VoteCounts, ...]:
        said = self.by_vote[group][items][:, [Vote.AGREE, Vote.DISAGREE, Vote.PASS]]
        rows = np.column_stack([items, self.seen[group][items], said]).tolist()
        return tuple(VoteCounts(*row) for row in rows)
