"""The round of single items that the threshold methods start from."""

from dataclasses import dataclass

import numpy as np

from orchestrator.selection.problem import Floats
from orchestrator.selection.search.run import Asking, Run, mean, measure
from orchestrator.selection.search.sets import SetList

_EXACT_PAIRS = 20


@dataclass(frozen=True)
class Singles:
    floor: float  # stands in for f(empty), which is never asked and need not be 0
    gains: Floats  # f(a) - floor; 0 for an item that the budget did not reach

    def top_sum(self, k: int) -> float:
        """The k largest gains together: an upper bound on OPT - floor."""
        return float(np.sort(self.gains)[-k:].sum())


def ask_singles(run: Run, rounds: int) -> Asking[Singles]:
    """Ask single items and a few pairs, as the first of about `rounds` rounds.

    Submodularity gives f(empty) <= f(a) + f(b) - f(a + b), with equality if a and b do not overlap.
    """
    answers = max(run.share(rounds), min(run.n + _EXACT_PAIRS, run.budget.answers // 2))
    pair_count = min(answers // 10, _EXACT_PAIRS if run.exact else run.n // 4 + 1)
    if run.k == 1 or run.budget.rounds == 1:
        pair_count = 0
    items = run.rng.permutation(run.n)[: answers - pair_count]
    pairs = items[: 2 * min(pair_count, len(items) // 2)].reshape(-1, 2)
    run.survivors = run.n
    asked = SetList.join([SetList.each((), items), SetList.of(pairs)])
    values = yield from measure(run, asked, answers)
    singles = np.full(run.n, np.nan)
    singles[items] = values[: len(items)]
    run.best = run.filled((), singles)
    empties = singles[pairs].sum(axis=1) - values[len(items) :]
    if run.exact:
        floor = np.fmin.reduce(np.concatenate([singles, empties]))
    else:
        floor = np.fmin(mean(singles), mean(empties))
    return Singles(float(np.nan_to_num(floor)), np.nan_to_num(singles - floor))
