"""One step of pooled filtering: the next round's tasks, or the selection."""

import numpy as np

from orchestrator.algorithms.interface import (
    ANONYMOUS,
    Batch,
    Budget,
    History,
    Problem,
    Selection,
    Step,
    WorkerFit,
)
from orchestrator.algorithms.pooled.answers import pool
from orchestrator.algorithms.pooled.model import fit


def plan(problem: Problem, history: History, budget: Budget) -> Step:
    rng = np.random.default_rng([problem.seed % 2**64, len(history)])
    answers = pool(problem, history)
    gains, doubt = fit(problem.n, answers)
    pinned = sorted(problem.pinned)
    free = np.setdiff1d(np.arange(problem.n), [*pinned, *problem.barred])
    places = min(problem.k - len(pinned), len(free))
    best = (*pinned, *free[np.argsort(-gains[free])[:places]].tolist())
    ids, counts = np.unique(answers.worker[answers.worker != ANONYMOUS], return_counts=True)
    workers = {int(w): WorkerFit(int(c), 0.0, 1.0) for w, c in zip(ids, counts, strict=True)}
    if budget.exhausted or places in (0, len(free)):
        return Selection(best, workers)
    sets = []
    for _ in range(-(-budget.answers // budget.rounds)):
        draw = rng.normal(gains[free], doubt[free])
        sets.append((*pinned, *free[np.argpartition(-draw, places)[:places]].tolist()))
    survivors = len({item for items in sets for item in items})
    return Batch(sets, best if len(answers) else (), survivors, workers)
