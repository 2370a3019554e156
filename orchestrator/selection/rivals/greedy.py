"""Greedy and stochastic greedy. Given fewer rounds than k, both add several items a round."""

import math
from collections.abc import Callable

import numpy as np

from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.search.certificate import Certificate
from orchestrator.selection.search.run import Asking, Run, best_first, by_score, measure
from orchestrator.selection.search.sets import SetList

# (the unchosen items, their latest gains, how many will be added) -> candidates by priority
Shortlist = Callable[[Ints, Floats, int], Ints]


def greedy(run: Run) -> Asking[None]:
    """Ask every item's gain and add the best.

    Short of answers, it asks the items whose latest gain was highest, as lazy greedy does.
    """

    def most_promising(free: Ints, gains: Floats, _: int) -> Ints:
        return by_score(free, np.where(np.isnan(gains), np.inf, gains))

    return _add_best_gains(run, most_promising, first_round=min(run.n, run.budget.answers // 2))


def stochastic_greedy(run: Run) -> Asking[None]:
    """Ask (n/k) ln(1/eps) random items for each item added (Mirzasoleiman et al., 2015)."""
    per_item = math.ceil(run.n / run.k * -math.log(run.options["eps"]))

    def sample(free: Ints, _: Floats, adding: int) -> Ints:
        return run.rng.permutation(free)[: per_item * adding]

    return _add_best_gains(run, sample, first_round=0)


def _add_best_gains(run: Run, shortlist: Shortlist, first_round: int) -> Asking[None]:
    chosen: list[int] = []
    gains = np.full(run.n, np.nan)
    certificate = Certificate(run.n, run.k)
    value = np.nan  # f(chosen), known after a round that added a single item
    while (missing := run.k - len(chosen)) and not run.budget.exhausted:
        steps = min(missing, run.budget.rounds, run.budget.answers)
        adding = max(1, missing // steps)  # small steps first, where overlap costs most
        answers = run.share(steps)
        if run.exact and not chosen:
            answers = max(answers, first_round)
        free = run.outside(chosen)
        candidates = np.sort(shortlist(free, gains, adding)[:answers])
        run.survivors = run.n
        values = yield from measure(run, SetList.each(chosen, candidates), answers)
        # f(S) is not asked. The lowest f(S + a) is the closest thing to it.
        gains[candidates] = values - np.fmin.reduce(values)
        if run.exact:
            certificate.observe(chosen, value, candidates, values)
            run.upper_bound = certificate.bound
        value = np.fmax.reduce(values) if adding == 1 else np.nan
        chosen += candidates[best_first(values)[:adding]].tolist()
        run.best = run.filled(chosen, gains)
