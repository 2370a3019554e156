"""How quotas and costs bear on which items are worth asking about."""

import numpy as np

from orchestrator.selection.problem import Floats, ItemSet, Problem

_MOST = 3.0


def gain_needed(problem: Problem, best: ItemSet, holder: int) -> Floats:
    """How many times the holder's gain each item needs, to be worth its place in `best`.

    An item that a quota or its cost keeps from this place may yet come in with a second exchange.
    """
    factor = np.ones(problem.n)
    if problem.cost_limit is not None and problem.costs is not None:
        dearer = (problem.costs + 1e-9) / (problem.costs[holder] + 1e-9)
        factor *= np.sqrt(dearer).clip(1 / _MOST, _MOST)
    for quota in problem.quotas:
        held, member = len(quota.members.intersection(best)), np.zeros(problem.n, dtype=bool)
        member[list(quota.members)] = True
        if holder in quota.members and held <= quota.at_least:
            factor[~member] *= _MOST
        elif holder not in quota.members and held == quota.at_most:
            factor[member] *= _MOST
    return factor
