"""Planning: the part of a step that needs no database, and may take seconds."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from threadpoolctl import threadpool_limits

from orchestrator import planner
from orchestrator.engine.layout import PlannedTask, Staffing, lay_out
from orchestrator.kinds import kind_of
from orchestrator.selection.check_round import is_check, with_check_round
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
from orchestrator.slow_work import slow


@dataclass(frozen=True)
class Situation:
    """Everything that a plan is made from."""

    problem: Problem
    history: History
    budget: Budget  # for the search
    surplus: int  # the answers that are not spoken for
    check_tasks: int = 0  # of a check that was bought, to follow the search
    selection: ItemSet = ()  # if it is made already, and only that check is to come
    staffing: Staffing = field(default_factory=Staffing)
    crowd_waits: bool = False  # a selection then comes without its estimates, which follow


@dataclass(frozen=True)
class Plan:
    step: Step  # a batch's sets are in `tasks`
    tasks: list[PlannedTask]
    estimates: Mapping[str, Any] | None  # with a selection
    seconds: float
    is_bought_check: bool


@slow
def make_plan(situation: Situation) -> Plan:
    started = time.perf_counter()
    problem, history = situation.problem, situation.history
    # One core for a plan leaves the others to the workers' requests.
    with threadpool_limits(1):
        budget, step = situation.budget, _search(situation)
        is_bought_check = isinstance(step, Selection) and situation.check_tasks > 0
        if isinstance(step, Selection) and is_bought_check:
            budget = Budget(situation.check_tasks, 1)
            step = kind_of(problem).algorithms().plan_check(problem, history, step, budget.answers)
        if isinstance(step, Batch):
            if len(step.sets) > budget.answers:  # or it would be planned again for ever
                raise RuntimeError(f"{problem.algorithm} planned more than its budget")
            seed = f"{problem.seed} {len(history) + 1}"
            tasks = lay_out(step, situation.staffing, situation.surplus - budget.rounds + 1, seed)
            step, estimates = replace(step, sets=[], probes=None), None
        else:
            tasks, estimates = [], None
            if not situation.crowd_waits:
                after = replace(problem, points=problem.points.updated(step.points))
                estimates = make_estimates(after, history, step.items)
    return Plan(step, tasks, estimates, time.perf_counter() - started, is_bought_check)


@slow
def make_estimates(problem: Problem, history: History, selected: Sequence[int]) -> dict[str, Any]:
    with threadpool_limits(1):
        return asdict(planner.estimate(problem, history, selected))


def _search(situation: Situation) -> Step:
    # After its check it is planned once more, which keeps it and weighs the checkers.
    was_checked = bool(situation.history) and is_check(situation.history[-1])
    if situation.selection and (situation.check_tasks or not was_checked):
        return Selection(situation.selection)
    # The planner knows of a check that the settings ask for, but not of one that was bought.
    plan: Algorithm = planner.plan
    if not situation.problem.check_round:
        plan = with_check_round(plan, kind_of(situation.problem).algorithms().plan_check)
    return plan(situation.problem, situation.history, situation.budget)
