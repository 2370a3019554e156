"""The one entry to the algorithms, for the server, the simulator and the library."""

import math
from collections.abc import Sequence
from dataclasses import replace

from orchestrator.kinds import kind_of
from orchestrator.selection.budgets import suggest_budget
from orchestrator.selection.catalog import (
    DEFAULT_ALGORITHM,
    method_named,
)
from orchestrator.selection.check_round import with_check_round
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.problem import (
    Algorithm,
    Batch,
    Budget,
    History,
    ItemSet,
    Problem,
    Selection,
    Step,
)
from orchestrator.selection.rivals.constrained_greedy import constrained_budget, constrained_greedy
from orchestrator.selection.search.replay import Replay
from orchestrator.selection.search.sets import SetList


def plan(problem: Problem, history: History, budget: Budget) -> Step:
    """The next round, or the selection. `budget` is what is left."""
    return Planner(problem).plan(history, budget)


class Planner:
    """Gives the same steps as `plan`, without replaying the rounds that it has already seen."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._algorithm = _algorithm_for(problem)

    def plan(self, history: History, budget: Budget) -> Step:
        if self._problem.selects_items and (forced := _only_choice(self._problem)):
            return Selection(forced)
        step = self._algorithm(self._problem, history, budget)
        if isinstance(step, Selection):
            return step
        batch = _within_limits(step, self._problem, budget)
        return kind_of(self._problem).as_asked(batch, self._problem, len(history))


def estimate(problem: Problem, history: History, selected: Sequence[int]) -> Estimates:
    """How good the selection is and how sure we are, whichever algorithm made it."""
    return kind_of(problem).algorithms().estimate(problem, history, selected)


def default_budget(problem: Problem) -> Budget:
    """A budget that suits n, k and the algorithm."""
    method = method_named(problem.algorithm)
    if problem.exact:
        plain = problem.constraints.only_size
        return (method.exact_budget if plain else constrained_budget)(problem.n, problem.k)
    suggested = suggest_budget(problem.n, problem.k)
    if problem.algorithm == DEFAULT_ALGORITHM:
        suggested = kind_of(problem).budget(problem)
    rounds = method.crowd_rounds(problem.k) if method.crowd_rounds else suggested.rounds
    rounds += problem.check_round
    return Budget(max(suggested.answers, rounds), rounds)


def budget_warning(problem: Problem, budget: Budget) -> str | None:
    """Why the budget is too small to be of use, or None if it is not."""
    kind = kind_of(problem)
    candidates = problem.n - len(problem.pinned) - len(problem.barred)
    places = problem.k - len(problem.pinned)
    if problem.algorithm == "random" or places in (0, candidates):
        return None
    useful = candidates if problem.exact else max(candidates, 10 * places)
    if problem.algorithm == DEFAULT_ALGORITHM:
        useful = kind.fewest_useful_answers(problem) or useful
    if budget.answers >= useful:
        return None
    suited = default_budget(problem).answers
    warning = (
        f"A budget of {budget.answers:,} is too few answers to choose well among {candidates:,} "
        f"items, so good ones will be missed. Allow at least {useful:,}; {suited:,} would suit."
    )
    if kind.counts_people:
        warning += f" That is about {math.ceil(suited / kind.usual_visit(problem)):,} people."
    return warning


def _algorithm_for(problem: Problem) -> Algorithm:
    kind, method = kind_of(problem), method_named(problem.algorithm)
    is_default = problem.algorithm == DEFAULT_ALGORITHM
    algorithm: Algorithm
    if is_default and not problem.exact:
        algorithm = kind.algorithms().plan
    elif not problem.constraints.only_size:
        algorithm = Replay(constrained_greedy, {}, takes_over=True)
    else:
        algorithm = Replay(method.search, method.settings(problem.options), takes_over=is_default)
    if problem.check_round and not problem.exact:
        return with_check_round(algorithm, kind.algorithms().plan_check)
    return algorithm


def _only_choice(problem: Problem) -> ItemSet:
    """The selection, if pins and bars leave nothing to find out."""
    pinned = tuple(sorted(problem.pinned))
    if len(pinned) == problem.k:
        return pinned
    if problem.n - len(problem.barred) > problem.k:
        return ()
    settled = problem.pinned | problem.barred
    everything = pinned + tuple(item for item in range(problem.n) if item not in settled)
    return everything if problem.constraints.allows(everything) else ()


def _within_limits(batch: Batch, problem: Problem, budget: Budget) -> Batch:
    """The last guard before anything is bought: an error here is a fault in an algorithm."""
    sets = batch.sets
    if budget.exhausted or not len(sets):
        raise RuntimeError(f"{problem.algorithm} planned {len(sets)} sets with {budget} left")
    sizes = sets.sizes().tolist() if isinstance(sets, SetList) else [len(s) for s in sets]
    if min(sizes) == 0 or (
        max(sizes) > kind_of(problem).widest_task(problem) and not problem.exact
    ):
        raise RuntimeError(f"{problem.algorithm} planned sets of {min(sizes)}-{max(sizes)} items")
    if len(sets) <= budget.answers:
        return batch
    probes = None if batch.probes is None else batch.probes[: budget.answers]
    return replace(batch, sets=sets[: budget.answers], probes=probes)
