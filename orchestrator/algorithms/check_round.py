"""A last round in which the crowd rates the selection blind, against two plain alternatives.

The round's notes hold `{"check": {"selection": [...], "arms": "strs..."}}`, with one letter of
`Arm` for each task.
"""

from dataclasses import replace
from enum import StrEnum

import numpy as np

from orchestrator.algorithms.interface import (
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
from orchestrator.algorithms.pooled.singles import top_singles

CHECK_SHARE = 0.1
FEWEST_ANSWERS = 12
MOST_ANSWERS = 300


class Arm(StrEnum):
    SELECTION = "s"
    TOP_SINGLES = "t"
    RANDOM = "r"


def is_check(past: Round) -> bool:
    return "check" in past.notes


def check_answers(budget: Budget) -> int:
    """The answers set aside for the check; none if the budget is too small to spare them."""
    if budget.rounds < 2 or budget.answers < 2 * FEWEST_ANSWERS:
        return 0
    return min(max(round(CHECK_SHARE * budget.answers), FEWEST_ANSWERS), MOST_ANSWERS)


def with_check_round(algorithm: Algorithm) -> Algorithm:
    """`algorithm`, followed by a check round if the problem asks for one."""

    def plan(problem: Problem, history: History, budget: Budget) -> Step:
        if not problem.check_round:
            return algorithm(problem, history, budget)
        searched, reserve = _without_checks(history, budget)
        if history and is_check(history[-1]) and not _was_extended(history[-1], budget):
            return _keep_checked(problem, history[-1], algorithm(problem, searched, Budget(0, 0)))
        step = algorithm(problem, searched, _less(budget, reserve))
        if isinstance(step, Batch) or budget.exhausted or not reserve:
            return step
        return _check_batch(problem, history, step, min(reserve, budget.answers))

    return plan


def _less(budget: Budget, reserve: int) -> Budget:
    if not reserve:
        return budget
    return Budget(max(budget.answers - reserve, 0), max(budget.rounds - 1, 0))


def _without_checks(history: History, budget: Budget) -> tuple[list[Round], int]:
    """The rounds as the algorithm planned them, and the answers now held in reserve.

    The reserve is fixed by the budget at the start, and again after each check round.
    """
    searched: list[Round] = []
    reserve = 0
    for past in history:
        if is_check(past):
            reserve = 0
        else:
            reserve = reserve or check_answers(past.budget)
            searched.append(replace(past, budget=_less(past.budget, reserve)))
    return searched, reserve or check_answers(budget)


def _was_extended(check: Round, budget: Budget) -> bool:
    return not budget.exhausted and budget.rounds >= check.budget.rounds


def _keep_checked(problem: Problem, check: Round, step: Step) -> Step:
    """What was checked is what comes out, unless pins or bars have since ruled it out."""
    checked = tuple(check.notes["check"]["selection"])
    allowed = problem.pinned <= set(checked) and problem.barred.isdisjoint(checked)
    if isinstance(step, Selection) and allowed and set(step.items) != set(checked):
        return Selection(checked, step.workers)
    return step


def _check_batch(problem: Problem, history: History, selection: Selection, count: int) -> Batch:
    rng = np.random.default_rng([problem.seed % 2**64, len(history), 1])
    allowed = np.setdiff1d(np.arange(problem.n), list(problem.barred))
    fixed = {Arm.SELECTION: selection.items, Arm.TOP_SINGLES: top_singles(problem, history)}
    # The closer contest gets more of the answers.
    cycle = [Arm.SELECTION, Arm.TOP_SINGLES, Arm.RANDOM, Arm.SELECTION, Arm.TOP_SINGLES]
    if set(fixed[Arm.TOP_SINGLES]) == set(selection.items):
        cycle = [Arm.SELECTION, Arm.RANDOM]
    arms = [cycle[turn % len(cycle)] for turn in rng.permutation(count)]

    def shown(arm: Arm) -> ItemSet:
        source = np.array(fixed[arm]) if arm in fixed else allowed
        return tuple(rng.choice(source, len(selection.items), replace=False).tolist())

    notes = {"check": {"selection": list(selection.items), "arms": "".join(arms)}}
    sets = [shown(arm) for arm in arms]
    return Batch(sets, selection.items, len(selection.items), selection.workers, notes)
