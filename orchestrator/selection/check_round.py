"""A last round in which the crowd judges the selection blind, against plain alternatives.

The round's notes hold `{"check": {"selection": [...], ...}}`. Each kind of question lays out
its own check, and may note more. Where a kind `counts_people`, each further entry must list a
rival's items: dispatch reads them to tell who has seen the whole check.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.points import is_point
from orchestrator.selection.problem import (
    Algorithm,
    Batch,
    Budget,
    History,
    ItemSet,
    Problem,
    Round,
    Selection,
    Step,
)

CHECK_SHARE = 0.1
FEWEST_ANSWERS = 12
MOST_ANSWERS = 300

CheckPlanner = Callable[[Problem, History, Selection, int], Step]


def is_check(past: Round) -> bool:
    return "check" in past.notes


def checked_selection(notes: Mapping[str, Any]) -> ItemSet:
    """What a round with these notes checks; empty if it is no check."""
    return tuple(notes["check"]["selection"]) if "check" in notes else ()


def is_check_of(past: Round, selected: Sequence[int]) -> bool:
    return is_check(past) and set(checked_selection(past.notes)) == set(selected)


def last_check(history: History, selected: Sequence[int]) -> int | None:
    """The place in the history of the last answered check of this selection."""
    for number, past in reversed(list(enumerate(history))):
        if is_check_of(past, selected) and len(past.task):
            return number
    return None


def reconsidered(notes: Mapping[str, Any]) -> dict[str, Any]:
    """A check's notes, once the grounds on which its selection was made have changed."""
    return {**notes, "reconsidered": True}


def answers_for_check(budget: Budget) -> int:
    """The answers set aside for the check; none if the budget is too small to spare them."""
    if budget.rounds < 2 or budget.answers < 2 * FEWEST_ANSWERS:
        return 0
    return min(max(round(CHECK_SHARE * budget.answers), FEWEST_ANSWERS), MOST_ANSWERS)


def with_check_round(algorithm: Algorithm, plan_check: CheckPlanner) -> Algorithm:
    """`algorithm`, followed by a check round if the problem asks for one.

    The answers of a check take no part in choosing what it checks. They count like any others
    once more budget has made the search go on.
    """

    def plan(problem: Problem, history: History, budget: Budget) -> Step:
        if any(is_point(at) for past in history for at in checked_selection(past.notes)):
            return algorithm(problem, history, budget)  # a check of counts binds no later step
        rounds, reserve = _as_planned(problem, history, budget)
        if history and is_check(history[-1]) and not _was_extended(history[-1], budget):
            while rounds and is_check(rounds[-1]):
                rounds.pop()
            return _keep_checked(problem, history[-1], algorithm(problem, rounds, Budget(0, 0)))
        step = algorithm(problem, rounds, _less(budget, reserve))
        if isinstance(step, Batch) or budget.exhausted or not reserve:
            return step
        return plan_check(problem, history, step, min(reserve, budget.answers))

    return plan


def _less(budget: Budget, reserve: int) -> Budget:
    if not reserve:
        return budget
    return Budget(max(budget.answers - reserve, 0), max(budget.rounds - 1, 0))


def _as_planned(problem: Problem, history: History, budget: Budget) -> tuple[list[Round], int]:
    """The rounds with the budgets that the algorithm saw, and the answers now held in reserve.

    The reserve is fixed by the budget at the start, and again after each check round.
    """
    rounds: list[Round] = []
    reserve = last_size = 0
    for past in history:
        if not is_check(past):
            reserve = reserve or _reserve(problem, past.budget, last_size)
            rounds.append(replace(past, budget=_less(past.budget, reserve)) if reserve else past)
            continue
        reserve, last_size = 0, len(past.sets)
        if problem.algorithm == DEFAULT_ALGORITHM:  # a replay would not know this round
            rounds.append(past)
    return rounds, reserve or _reserve(problem, budget, last_size)


def _reserve(problem: Problem, budget: Budget, last_size: int) -> int:
    """A second check is as large as the first if it can be, or it would only confirm less."""
    usual = answers_for_check(budget) if problem.check_round else 0
    return usual and max(usual, min(last_size, budget.answers // 2))


def _was_extended(check: Round, budget: Budget) -> bool:
    return not budget.exhausted and budget.rounds >= check.budget.rounds


def _keep_checked(problem: Problem, check: Round, step: Step) -> Step:
    """What was checked comes out, whatever late answers say, unless the operator has acted."""
    checked = checked_selection(check.notes)
    stands = "reconsidered" not in check.notes and problem.constraints.allows(checked)
    if isinstance(step, Selection) and stands and set(step.items) != set(checked):
        return Selection(checked, step.workers)
    return step
