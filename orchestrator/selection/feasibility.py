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
from orchestrator.slow_work import slow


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
        _validate_costs(limits, limits.cost_limit)
    for quota in limits.quotas:
        for fault in _faults(limits, quota):
            raise InvalidInput(f"The quota for {quota.name} cannot be met: {fault}.", "quotas")
    if limits.quotas and (refusal := _why_not_together(replace(limits))):
        raise InvalidInput(*refusal)


def _validate_costs(limits: Constraints, limit: float) -> None:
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


@slow
def _why_not_together(limits: Constraints) -> tuple[str, str] | None:
    """A message and the setting at fault, unless a selection is found that meets every quota."""
    if limits.can_complete([]):
        return None
    if limits.cost_limit is not None and (too_low := _why_too_dear(limits)):
        return too_low, "cost_limit"
    count, names = plural(limits.k, "item"), listed([quota.name for quota in limits.quotas], 4)
    pins = ", with the pinned ones among them," if limits.pinned else ""
    if not limits.any_selection.settled:
        has_minimum = any(quota.at_least for quota in limits.quotas)
        return (
            f"The quotas for {names} are so tight together that a long search found no {count}"
            f"{pins} to meet them. {'Raise' if has_minimum else 'Lower'} k by one or two, or loosen"
            " some of them.",
            "quotas",
        )
    if limits.cost_limit is None and replace(limits, cost_limit=0, costs=None).can_complete([]):
        remedy = "they allow too few. Lower k, or raise an upper limit"
    else:
        remedy = "they ask for too many. Raise k, or ask for fewer"
    return f"No {count}{pins} can meet the quotas for {names} together: {remedy}.", "quotas"


def _why_too_dear(limits: Constraints) -> str | None:
    """None if no selection is found at any price."""
    unlimited = replace(limits, cost_limit=math.inf)
    if (found := unlimited.any_selection.items) is None:
        return None
    cheapest = unlimited.search.cheapest(sorted(limits.pinned))
    cost = min(unlimited.search.price[items].sum() for items in (found, cheapest.items or found))
    which = "that meets the quotas" if cheapest.settled else "found to meet the quotas"
    return (
        f"The cheapest selection {which} costs {cost:,.12g}, and the cost limit is"
        f" {limits.cost_limit:,.15g}. Raise the limit to {cost:,.12g}, or loosen a quota."
    )
