"""ParallelGreedyBoost with ThresholdSeq (Chen, Dey and Kuhnle, 2021).

The single items bracket OPT, so LinearSeq is not needed, and no set has more than k items.
"""

import math

import numpy as np

from orchestrator.selection.problem import Ints
from orchestrator.selection.search.run import Asking, Run, best_first, by_score, mean, measure
from orchestrator.selection.search.sets import SetList
from orchestrator.selection.search.singles import Singles, ask_singles


def parallel_greedy_boost(run: Run) -> Asking[None]:
    if run.budget.exhausted:
        return
    singles = yield from ask_singles(run, rounds=run.k)
    if run.k > 1:
        yield from _Boost(run, singles).fill()


def ladder(length: int, ratio: float) -> Ints:
    """1, then whole numbers that grow by about `ratio`, and last `length`."""
    cuts = [1]
    while cuts[-1] < length:
        cuts.append(min(length, max(cuts[-1] + 1, int(cuts[-1] * ratio))))
    return np.array(cuts)


class _Boost:
    def __init__(self, run: Run, singles: Singles) -> None:
        self.run, self.eps = run, run.options["eps"]
        self.chosen: list[int] = []
        self.value = singles.floor
        self.gains = singles.gains.copy()
        self.threshold = (1 - self.eps) * singles.top_sum(run.k) / run.k

    def fill(self) -> Asking[None]:
        run = self.run
        candidates = run.outside(())
        while True:
            if len(passing := self._passing(candidates)):
                yield from self._add_prefix(passing)
            run.best = run.filled(self.chosen, self.gains)
            if len(self.chosen) == run.k or run.budget.exhausted:
                return
            if run.exact and self.gains[run.outside(self.chosen)].max() <= 0:
                return
            candidates = yield from self._filter()

    def _items_due(self) -> int:
        """Items that a pass of two rounds must add, if k is to be reached in time."""
        missing, budget = self.run.k - len(self.chosen), self.run.budget
        if not self.run.exact and missing <= budget.rounds + 1:
            return 1
        return math.ceil(missing / (budget.rounds // 2 + 1))

    def _answers(self) -> int:
        missing = self.run.k - len(self.chosen)
        return self.run.share(missing if not self.run.exact else 2 * missing)

    def _filter(self) -> Asking[Ints]:
        """Ask the gain of each item that may clear the threshold; give the items asked."""
        run = self.run
        free, answers = by_score(run.outside(self.chosen), self.gains), self._answers()
        if run.exact and self._items_due() == 1:
            self._lower_threshold(self.gains[free[0]])
            free, answers = free[self.gains[free] >= self.threshold], run.budget.answers
        # An error in f(S) shifts every gain alike, so it gets a tenth of the answers.
        bases = 1 if run.exact else min(answers, len(free)) // 10
        bases *= bool(self.chosen)  # nobody is asked about the empty set
        free = free[: max(1, answers - bases)]
        base = SetList.of([self.chosen]).take(np.zeros(bases, dtype=np.int64))
        run.survivors = len(self.chosen) + len(free)
        asked = SetList.join([base, SetList.each(self.chosen, free)])
        values = yield from measure(run, asked, answers)
        self.value = mean(values[:bases]) if bases else float(np.fmin.reduce(values))
        self.gains[free] = np.nan_to_num(values[bases:] - self.value)
        return free

    def _lower_threshold(self, largest_gain: float) -> None:
        if largest_gain < self.threshold:  # skips the levels that no item reaches
            self.threshold = (1 - self.eps) * float(largest_gain)

    def _passing(self, candidates: Ints) -> Ints:
        candidates, due = by_score(candidates, self.gains), self._items_due()
        if not self.run.exact and due == 1:
            return candidates[:1]
        if due > 1:
            lowest = self.gains[candidates[: 2 * due][-1]]
            self.threshold = min(self.threshold, lowest) if self.run.exact else lowest
        gains = self.gains[candidates]
        useful = (gains > 0) | (not self.run.exact)
        return candidates[(gains >= self.threshold) & useful]

    def _add_prefix(self, passing: Ints) -> Asking[None]:
        """ThresholdSeq's step: add the good blocks of a random order."""
        run = self.run
        order = run.rng.permutation(passing)[: run.k - len(self.chosen)]
        if len(order) == 1:
            self.chosen += order.tolist()
            return
        run.best = run.filled(self.chosen, self.gains)
        cuts, due = ladder(len(order), 1 + self.eps / 3), self._items_due()
        run.survivors = len(self.chosen) + len(passing)
        values = yield from measure(
            run, SetList.prefixes(self.chosen, order, cuts), self._answers()
        )
        sizes = np.diff(cuts, prepend=0)
        rates = np.diff(values, prepend=self.value) / sizes
        good = rates >= (1 - self.eps / 3) * self.threshold
        good[0] = True
        # Stepping into the first bad block makes the next filter bite. One bad item cannot help.
        good[good.argmin()] |= sizes[good.argmin()] > 1
        taken = np.repeat(good, sizes)
        if run.exact:
            self.chosen += order[taken].tolist()
        else:  # thresholds are unreliable under noise, so the rounds set the pace
            self.chosen += order[best_first(np.repeat(rates, sizes))[:due]].tolist()
