"""The items that tasks are about. Of a long list, that is a random sample and a few more.

Of copies, the pool holds only the original.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from orchestrator.kinds.same_point.copies import find_originals
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.selection.problem import Bools, Ints, Problem

SAMPLE_PER_ROOT_ANSWER = 20
NEARLY_ALL = 0.75  # a sample this large is not worth the items that it leaves out
PER_QUOTA_PLACE = 20
LATE_SHARE = 0.2  # of the sample: this many late items are heard whatever their lot


@dataclass(frozen=True, eq=False)
class Pool:
    items: Ints  # sorted
    sample: Ints  # of the list, by lot, each as its original; it alone says how large a theme is
    originals: Ints  # for each item of the list

    @classmethod
    def of(
        cls, problem: Problem, pairs: JudgedPairs, to_come: int = 0, also: Sequence[int] = ()
    ) -> Self:
        """The sample suits the answers, with those `to_come`. It holds as the list grows."""
        heard, answers = pairs.heard, len(pairs.worker) + to_come
        lots = problem.generator(6).random(problem.n)
        originals = find_originals(problem)
        order = originals[lots.argsort()]
        size = max(round(SAMPLE_PER_ROOT_ANSWER * math.sqrt(answers)), 4 * problem.k, 30)
        size += len(problem.barred)
        whole = max(size, len(heard)) >= NEARLY_ALL * len(np.unique(originals))
        sample = order if whole else order[:size]
        late = sorted(problem.added_after, key=lots.__getitem__)
        wanted = [*also, *problem.pinned, *late[: round(LATE_SHARE * size)]]
        for quota in problem.quotas:
            members = sorted(quota.members - problem.barred, key=lots.__getitem__)
            wanted += members[: PER_QUOTA_PLACE * quota.at_least]
        return cls(np.unique(np.concatenate([sample, heard, originals[wanted]])), sample, originals)

    def __len__(self) -> int:
        return len(self.items)

    @cached_property
    def place(self) -> Ints:
        """For each item of the list, the place of its original in the pool, or -1."""
        place = np.full(len(self.originals), -1)
        place[self.items] = np.arange(len(self))
        return place[self.originals]

    @cached_property
    def counted(self) -> Ints:
        """For each item of the pool, how many items of the sample it stands for."""
        return np.bincount(self.place[self.sample], minlength=len(self))

    def holds(self, items: Sequence[int]) -> Bools:
        """For each item of the pool, whether it or a copy is among these."""
        return np.isin(self.items, self.originals[list(items)])
