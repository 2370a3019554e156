"""What it takes for one item to be offered in place of another."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from orchestrator.selection.problem import Problem

MOST_STAND_INS = 3
STAND_IN_SHARE = 0.6  # of the item's contribution, which a stand-in keeps


def allowed_stand_ins(
    problem: Problem, rest: Sequence[int], rivals: Sequence[int]
) -> tuple[int, ...]:
    """The first of the rivals that bars, quotas and costs let stand beside the rest."""
    constraints = replace(problem.constraints, k=len(rest) + 1, pinned=frozenset())
    allowed = (rival for rival in rivals if constraints.allows([*rest, rival]))
    return tuple(islice(allowed, MOST_STAND_INS))
