"""Chooses from ballots alone, as a campaign that holds them and has no budget would."""

from collections.abc import Sequence

import numpy as np
from threadpoolctl import threadpool_limits

from orchestrator import planner
from orchestrator.errors import InvalidInput
from orchestrator.items.packing import check_item_count
from orchestrator.phrases import listed, quoted
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.problem import Ask, Budget, Problem, Selection
from orchestrator.selection.validation import validate_problem
from orchestrator.votes.cast_votes import CastVotes


def problem_of(ballots: CastVotes, k: int, cost_limit: float | None) -> Problem:
    """Raises `InvalidInput` if no selection could keep to k and the limit."""
    items, costs = ballots.items, None
    check_item_count(len(items))
    if cost_limit is not None:
        if lacking := [quoted(item.id) for item in items if item.cost is None]:
            raise InvalidInput(
                f"A cost limit needs every item's cost, and the file gives none for"
                f" {listed(lacking, 3)}. Leave the limit out, or bring a Pabulib file with costs.",
                "cost_limit",
            )
        k, costs = min(k, len(items)), np.array([item.cost for item in items])
    problem = Problem(
        len(items),
        k,
        ask=Ask.AGREE,
        texts=[item.text for item in items],
        votes=ballots.votes,
        costs=costs,
        cost_limit=cost_limit,
    )
    validate_problem(problem)
    return problem


def choose(problem: Problem) -> tuple[Sequence[int], Estimates]:
    with threadpool_limits(1):  # the products are small, and more threads only wait for each other
        selection = planner.plan(problem, [], Budget(0, 0))
        assert isinstance(selection, Selection)
        return selection.items, planner.estimate(problem, [], selection.items)
