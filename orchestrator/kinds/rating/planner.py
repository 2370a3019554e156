"""One step of pooled filtering: the next round's tasks, or the selection."""

from dataclasses import replace

import numpy as np

from orchestrator.kinds.rating.answers import read_answers
from orchestrator.kinds.rating.model import fit
from orchestrator.kinds.rating.posterior import best_set
from orchestrator.kinds.rating.tasks import (
    challengers,
    challenges,
    contending_tasks,
    opening_tasks,
    survivors,
    with_items,
)
from orchestrator.selection.budgets import field_size, round_size, showings_needed
from orchestrator.selection.late_items import showings_owed
from orchestrator.selection.problem import Batch, Budget, History, Problem, Selection, Step


def plan(problem: Problem, history: History, budget: Budget) -> Step:
    """Plans a round, or selects, from the answers alone, so any history will do."""
    rng = problem.generator(len(history))
    answers = read_answers(problem, history)
    candidates = problem.n - len(problem.pinned) - len(problem.barred)
    asked = _as_asked(problem)
    places, count = asked.k - len(problem.pinned), round_size(budget)
    finished = budget.exhausted or not 0 < places < candidates
    if not len(answers):
        if finished:
            return Selection(problem.constraints.by_score(rng.random(problem.n)))
        field = _field(asked.k, candidates, places, 0, budget)
        return Batch(opening_tasks(asked, field, count, rng), (), field)
    found = fit(problem, history, answers, rng)
    best, workers = best_set(found.samples, problem), found.crowd.fits()
    if finished or len(best) == len(problem.pinned):
        return Selection(best, workers)
    field = _field(asked.k, candidates, places, len(answers), budget)
    queues = challengers(found.samples, problem, best)
    runners = survivors(queues, field)
    sets = contending_tasks(found.samples, asked, runners, count, rng)
    if not problem.constraints.only_size:
        sets[::2] = challenges(best, queues, field, len(sets[::2]), rng)
    showings = np.bincount(answers.item, minlength=problem.n)
    late = showings_owed(problem, history, showings, count, places)
    field = len(set(runners.tolist()).union(*late))
    return Batch(with_items(sets, late, problem), best, field, workers)


def _as_asked(problem: Problem) -> Problem:
    """Under a cost limit, k is only a ceiling: tasks have what the money usually buys."""
    if problem.cost_limit is None:
        return problem
    usual = len(problem.constraints.by_score(np.random.default_rng(0).random(problem.n)))
    return replace(problem, k=min(problem.k, max(usual, len(problem.pinned) + 1)))


def _field(k: int, candidates: int, places: int, spent: int, budget: Budget) -> int:
    """How many items are in the running, with at least two for each place."""
    first = min(candidates, (spent + budget.answers) * places / showings_needed(k))
    last = min(first, (first * places) ** 0.5)
    return min(candidates, max(field_size(first, last, spent, budget), 2 * places + 2))
