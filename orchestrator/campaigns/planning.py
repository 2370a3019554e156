"""Planning: the part of a step that needs no database, and may take seconds."""

import time
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any

from threadpoolctl import threadpool_limits

from orchestrator.algorithms import planner
from orchestrator.algorithms.interface import Batch, Budget, History, Problem, Step


@dataclass(frozen=True)
class Situation:
    """Everything that a plan is made from."""

    problem: Problem
    history: History
    budget: Budget


@dataclass(frozen=True)
class Plan:
    step: Step
    estimates: Mapping[str, Any] | None  # with a selection
    seconds: float


def make_plan(situation: Situation) -> Plan:
    from orchestrator.results.estimates import estimate  # SciPy stays out of the web process

    started = time.perf_counter()
    problem, history = situation.problem, situation.history
    # One core for a plan leaves the others to the workers' requests.
    with threadpool_limits(1):
        step = planner.plan(problem, history, situation.budget)
        if isinstance(step, Batch):
            if len(step.sets) > situation.budget.answers:  # or it would be planned again for ever
                raise RuntimeError(f"{problem.algorithm} planned more than its budget")
            step, estimates = replace(step, sets=list(step.sets)), None
        else:
            estimates = asdict(estimate(problem, history, step.items))
    return Plan(step, estimates, time.perf_counter() - started)
