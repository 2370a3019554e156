"""The items that tasks are about. Of a long list, that is a random sample and a few more."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from orchestrator.kinds.same_point.pairs import Pairs
from orchestrator.selection.problem import Bools, Ints, Problem

SAMPLE_PER_ROOT_ANSWER = 20
NEARLY_ALL = 0.75  # a sample this large is not worth the items that it leaves out
PER_QUOTA_PLACE = 20
LATE_SHARE = 0.2  # of the sample: this many late items are heard whatever their lot


@dataclass(frozen=True, eq=False)
class Pool:
    items: Ints  # sorted
    counted: Bools  # the random sample, which alone says how large a theme is

    @classmethod
    def of(cls, problem: Problem, pairs: Pairs, to_come: int = 0, also: Sequence[int] = ()) -> Self:
        """The sample suits the answers, with those `to_come`. It holds as the list grows."""
        heard, answers = pairs.heard, len(pairs.worker) + to_come
        lots = np.random.default_rng([problem.seed % 2**64, 6]).random(problem.n)
        order = lots.argsort()
        size = max(round(SAMPLE_PER_ROOT_ANSWER * math.sqrt(answers)), 4 * problem.k, 30)
        size += len(problem.barred)
        sample = order if max(size, len(heard)) >= NEARLY_ALL * problem.n else order[:size]
        late = sorted(problem.added_after, key=lots.__getitem__)
        wanted = [*also, *problem.pinned, *late[: round(LATE_SHARE * size)]]
        for quota in problem.quotas:
            members = sorted(quota.members - problem.barred, key=lots.__getitem__)
            wanted += members[: PER_QUOTA_PLACE * quota.at_least]
        items = np.unique(np.concatenate([sample, heard, np.array(wanted, dtype=np.int64)]))
        return cls(items, np.isin(items, sample))

    def __len__(self) -> int:
        return len(self.items)
