"""Refuses quotas and cost limits that no selection could meet, and says why."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from orchestrator.errors import InvalidInput
from orchestrator.phrases import listed, plural
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.constraints import Constraints, Quota
from orchestrator.selection.problem import Problem


def require_feasible(problem: Problem) -> None:
    limits = problem.constraints
    if limits.only_size:
        return
    if problem.algorithm != DEFAULT_ALGORITHM:
        raise InvalidInput(
            f"{problem.algorithm} cannot keep to quotas or a cost limit. Use {DEFAULT_ALGORITHM}.",
            "algorithm",
        )
    if limits.cost_limit is not None:
        _check_costs(limits, limits.cost_limit)
    for quota in limits.quotas:
        for fault in _faults(limits, quota):
            raise InvalidInput(f"The quota for {quota.name} cannot be met: {fault}.", "quotas")
    if not limits.can_complete([]):
        raise _together(limits)


def _check_costs(limits: Constraints, limit: float) -> None:
    costs = limits.costs
    if costs is None or costs.shape != (limits.n,):
        raise InvalidInput("A cost limit needs a cost for every item.", "cost_limit")
    if not (math.isfinite(limit) and limit >= 0):
        raise InvalidInput("The cost limit must be a number, 0 or more.", "cost_limit")
    if not (np.isfinite(costs) & (costs >= 0)).all():
        raise InvalidInput("Every cost must be a number, 0 or more.", "costs")
    if not replace(limits, quotas=()).can_complete([]):
        raise InvalidInput(
            f"The pinned items cost {costs[list(limits.pinned)].sum():,.15g}, and the limit is"
            f" {limit:,.15g}. Unpin one, or raise the limit.",
            "cost_limit",
        )
    if not (limits.pinned or limits.addable([]).any()):
        cheapest = np.delete(costs, list(limits.barred)).min()
        raise InvalidInput(
            f"No item can be chosen within the cost limit of {limit:,.15g}; the cheapest costs"
            f" {cheapest:,.15g}. Raise the limit, or loosen a quota.",
            "cost_limit",
        )


def _faults(limits: Constraints, quota: Quota) -> Iterator[str]:
    wanted, pinned = f"it asks for at least {quota.at_least}", len(quota.members & limits.pinned)
    if quota.at_most is not None and quota.at_least > quota.at_most:
        yield f"{wanted} and at most {quota.at_most}"
    if quota.at_least > (available := len(quota.members - limits.barred)):
        yield f"{wanted}, and the list has {plural(available, 'such item')} to choose from"
    if quota.at_least > limits.k:
        yield f"{wanted}, and k is only {limits.k}"
    if quota.at_most is not None and pinned > quota.at_most:
        yield f"it allows {quota.at_most}, and {plural(pinned, 'such item')} must be kept as pinned"


def _together(limits: Constraints) -> InvalidInput:
    if replace(limits, cost_limit=None).can_complete([]):
        return InvalidInput(
            "Every selection that meets the quotas costs more than the cost limit."
            " Raise the limit, or loosen a quota.",
            "cost_limit",
        )
    names = listed([quota.name for quota in limits.quotas], 4)
    pins = ", with the pinned ones among them," if limits.pinned else ""
    if replace(limits, costs=None, cost_limit=0).can_complete([]):
        remedy = "they allow too few. Lower k, or raise an upper limit"
    else:
        remedy = "they ask for too many. Raise k, or ask for fewer"
    return InvalidInput(
        f"No {plural(limits.k, 'item')}{pins} can meet the quotas for {names} together: {remedy}.",
        "quotas",
    )
