"""The answers as judged pairs: a probe, one item that was listed under it, and a tick or none."""

from dataclasses import dataclass, replace
from itertools import chain
from typing import Self

import numpy as np

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.copies import find_originals
from orchestrator.selection.people import named_workers
from orchestrator.selection.problem import Bools, Floats, History, Ints, Problem


@dataclass(frozen=True, eq=False)
class JudgedPairs:
    probe: Ints  # these four have an entry for each pair
    item: Ints
    ticked: Bools
    answer: Ints
    worker: Ints  # these two have one for each answer
    seconds: Floats

    @classmethod
    def read(cls, history: History) -> Self:
        probes: list[int] = []
        seconds: list[float] = []
        lists, ticks, workers = [], [], []
        for past in history:
            if past.probes is None or past.ticked is None:
                continue
            probes += [past.probes[task] for task in past.task.tolist()]
            for listed, ticked in zip(past.lists, past.ticked, strict=True):
                lists.append(listed)
                ticks += [item in ticked for item in listed]
            workers += past.worker.tolist()
            seconds += [np.nan] * len(past.task) if past.seconds is None else past.seconds.tolist()
        answer = np.repeat(np.arange(len(lists)), [len(listed) for listed in lists])
        return cls(
            np.array(probes, dtype=np.int64)[answer],
            np.fromiter(chain.from_iterable(lists), dtype=np.int64),
            np.array(ticks, dtype=bool),
            answer,
            np.array(workers, dtype=np.int64),
            np.array(seconds, dtype=np.float64),
        )

    @classmethod
    def of_originals(cls, problem: Problem, history: History) -> Self:
        """What was said of a copy is said of its original. Copies need no comparing."""
        pairs, originals = cls.read(history), find_originals(problem)
        probe, item = originals[pairs.probe], originals[pairs.item]
        return replace(pairs, probe=probe, item=item).only(probe != item)

    def __len__(self) -> int:
        return len(self.item)

    @property
    def heard(self) -> Ints:
        """The items that were in an answered task."""
        return np.union1d(self.probe, self.item)

    @property
    def people(self) -> int | None:
        """How many named workers answered; None if nobody is named."""
        return named_workers(self.worker) or None

    def within(self, pool: Ints) -> Self:
        """The same pairs, with items named by their place in `pool`, which is sorted."""
        return replace(self, probe=pool.searchsorted(self.probe), item=pool.searchsorted(self.item))

    def only(self, kept: Bools) -> Self:
        """The pairs that are marked."""
        probe, item, ticked = self.probe[kept], self.item[kept], self.ticked[kept]
        answers, answer = np.unique(self.answer[kept], return_inverse=True)
        return type(self)(probe, item, ticked, answer, self.worker[answers], self.seconds[answers])

    def weights(self) -> Floats:
        """What each judgement is worth, given how often its pair was judged."""
        low, high = np.minimum(self.probe, self.item), np.maximum(self.probe, self.item)
        _, pair, times = np.unique(low << 32 | high, return_inverse=True, return_counts=True)
        return np.asarray(1 / (1 + priors.SHARED_ERROR * (times[pair] - 1)), dtype=np.float32)
