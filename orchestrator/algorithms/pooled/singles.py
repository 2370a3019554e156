"""The items that do best one by one: what plain voting would have chosen."""

import numpy as np

from orchestrator.algorithms.interface import History, ItemSet, Problem
from orchestrator.algorithms.pooled.answers import pool
from orchestrator.algorithms.pooled.model import fit


def top_singles(problem: Problem, history: History) -> ItemSet:
    gains, _ = fit(problem.n, pool(problem, history))
    ranked = [item for item in np.argsort(-gains).tolist() if item not in problem.barred]
    return tuple(ranked[: problem.k])
