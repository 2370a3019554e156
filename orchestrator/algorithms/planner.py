"""The one entry to the algorithms, for the server, the simulator and the library."""

from dataclasses import replace

from orchestrator.algorithms.budgets import budget_warning, default_budget
from orchestrator.algorithms.catalog import (
    ALGORITHMS,
    DEFAULT_ALGORITHM,
    describe,
    method_named,
    option_help,
)
from orchestrator.algorithms.interface import (
    Algorithm,
    Batch,
    Budget,
    History,
    ItemSet,
    Problem,
    Selection,
    Step,
)
from orchestrator.algorithms.replay import Replay
from orchestrator.algorithms.sets import SetList
from orchestrator.algorithms.validation import validate

__all__ = [
    "ALGORITHMS",
    "DEFAULT_ALGORITHM",
    "Planner",
    "budget_warning",
    "default_budget",
    "describe",
    "option_help",
    "plan",
    "validate",
]


def plan(problem: Problem, history: History, budget: Budget) -> Step:
    """The next round, or the selection. `budget` is what is left."""
    return Planner(problem).plan(history, budget)


class Planner:
    """Gives the same steps as `plan`, without replaying the rounds that it has already seen."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._algorithm = _algorithm_for(problem)

    def plan(self, history: History, budget: Budget) -> Step:
        if forced := _only_choice(self._problem):
            return Selection(forced)
        step = self._algorithm(self._problem, history, budget)
        return _within_limits(step, self._problem, budget) if isinstance(step, Batch) else step


def _algorithm_for(problem: Problem) -> Algorithm:
    # These two load SciPy, which `import orchestrator` and exact runs have no need to wait for.
    is_default = problem.algorithm == DEFAULT_ALGORITHM
    method = method_named(problem.algorithm)
    algorithm: Algorithm
    if is_default and not problem.exact:
        from orchestrator.algorithms import pooled

        algorithm = pooled.plan
    else:
        algorithm = Replay(method.search, method.settings(problem.options), takes_over=is_default)
    if problem.check_round and not problem.exact:
        from orchestrator.algorithms.check_round import with_check_round

        return with_check_round(algorithm)
    return algorithm


def _only_choice(problem: Problem) -> ItemSet:
    """The selection, if pins and bars leave nothing to find out."""
    pinned = tuple(sorted(problem.pinned))
    if len(pinned) == problem.k:
        return pinned
    if problem.n - len(problem.barred) == problem.k:
        settled = problem.pinned | problem.barred
        return pinned + tuple(item for item in range(problem.n) if item not in settled)
    return ()


def _within_limits(batch: Batch, problem: Problem, budget: Budget) -> Batch:
    """The last guard before anything is bought: an error here is a fault in an algorithm."""
    sets = batch.sets
    if budget.exhausted or not len(sets):
        raise RuntimeError(f"{problem.algorithm} planned {len(sets)} sets with {budget} left")
    sizes = sets.sizes().tolist() if isinstance(sets, SetList) else [len(s) for s in sets]
    if min(sizes) == 0 or (max(sizes) > problem.k + 1 and not problem.exact):
        raise RuntimeError(f"{problem.algorithm} planned sets of {min(sizes)}-{max(sizes)} items")
    return batch if len(sets) <= budget.answers else replace(batch, sets=sets[: budget.answers])
