"""Small worlds whose right answer is plain, and histories of answers about them."""

import numpy as np

from orchestrator.kinds.rating import planner
from orchestrator.selection.problem import Batch, Budget, Round
from orchestrator.simulated_workers.truth import GroundTruth


def themed(weights=(0.4, 0.25, 0.2, 0.1, 0.05), copies=6):
    """Item i makes point i // copies, and nothing else."""
    return GroundTruth(np.repeat(np.eye(len(weights)), copies, axis=0), np.array(weights))


def random_sets(n, count, rng, sizes=(1, 2, 3, 3, 3)):
    return [tuple(rng.choice(n, rng.choice(sizes), replace=False).tolist()) for _ in range(count)]


def noisy(truth, sets, rng, noise=0.1):
    return np.array([truth.value(items) for items in sets]) + rng.normal(0, noise, len(sets))


def one_round(sets, values, workers=None):
    return Round.answered(Batch(sets), Budget(len(sets), 1), values, workers)


def play(problem, budget, answer, history=(), algorithm=planner.plan):
    """The batches, the whole history and the selection. `answer` gives a round's values."""
    batches, history = [], list(history)
    while isinstance(step := algorithm(problem, history, budget), Batch):
        batches.append(step)
        history.append(Round.answered(step, budget, answer(step.sets)))
        budget = Budget(budget.answers - len(step.sets), budget.rounds - 1)
    return batches, history, step


def rater(truth, seed=0, noise=0.1):
    rng = np.random.default_rng(seed)
    return lambda sets: noisy(truth, sets, rng, noise)
