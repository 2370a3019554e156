"""The methods that take no account of overlap: top-k, regression and random."""

import numpy as np

from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.search.run import Asking, Run, best_first, by_score, means
from orchestrator.selection.search.sets import SetList

_SOLVER_STEPS = 50


def random_items(run: Run) -> Asking[None]:
    """k items by lot; nothing is asked."""
    run.best = run.rng.permutation(run.n)[: run.k].tolist()
    yield from ()


def top_k(run: Run) -> Asking[None]:
    """The k best single items. Under noise, later rounds go to the ones still in doubt."""
    survivors = run.rng.permutation(run.n)
    items, values = np.empty(0, dtype=np.int64), np.empty(0)
    while not run.budget.exhausted:
        # A further round is worth having only once every item has had an answer.
        rounds = 1 if run.exact else min(run.budget.rounds, run.budget.answers // len(survivors))
        asked = survivors if run.exact else np.resize(survivors, run.share(rounds))
        run.survivors = len(survivors)
        values = np.append(values, (yield SetList.each((), asked)))
        items = np.append(items, asked)
        survivors = by_score(np.sort(survivors), means(items, values, run.n))
        run.best = survivors[: run.k].tolist()
        if run.exact:
            return
        if run.budget.rounds:
            survivors = survivors[: max(2 * run.k, len(survivors) // 2)]


def regression(run: Run) -> Asking[None]:
    """Ask one round of balanced random sets, and take the k largest ridge coefficients."""
    if run.budget.exhausted:
        return
    size = max(1, min(int(run.options.get("size", run.k)), run.k, run.n // 2))
    sets = _balanced_sets(run, size)
    run.survivors = run.n
    values = yield SetList.of(sets)
    answered = ~np.isnan(values)
    if answered.any():
        effects = _ridge(sets[answered], values[answered], run.n, run.options["ridge"])
        run.best = best_first(effects)[: run.k].tolist()


def _balanced_sets(run: Run, size: int) -> Ints:
    """One set for each answer, dealt from shuffled decks so that items appear equally often."""
    hands = run.n // size
    decks = -(-run.budget.answers // hands)
    dealt = [run.rng.permutation(run.n)[: hands * size] for _ in range(decks)]
    return np.concatenate(dealt).reshape(-1, size)[: run.budget.answers]


def _ridge(sets: Ints, values: Floats, n: int, penalty: float) -> Floats:
    """Conjugate gradients on the normal equations, with an intercept, and without BLAS."""

    def per_item(per_set: Floats) -> Floats:
        centred = np.repeat(per_set - per_set.mean(), sets.shape[1])
        return np.bincount(sets.ravel(), centred, minlength=n).astype(float)

    effects = np.zeros(n)
    direction = residual = per_item((values - values.min()) / (np.ptp(values) or 1.0))
    error = float((residual**2).sum())
    for _ in range(_SOLVER_STEPS):
        if error < 1e-18:
            break
        image = per_item(direction[sets].sum(axis=1)) + penalty * direction
        step = error / (direction * image).sum()
        effects += step * direction
        residual = residual - step * image
        previous, error = error, float((residual**2).sum())
        direction = residual + error / previous * direction
    return effects
