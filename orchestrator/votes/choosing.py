"""Chooses from ballots alone, as a campaign that holds them and has no budget would."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from threadpoolctl import threadpool_limits

from orchestrator import planner
from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.items.packing import validate_item_count
from orchestrator.phrases import listed, quoted
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.problem import Ask, Budget, Problem, Selection
from orchestrator.selection.validation import validate_problem
from orchestrator.votes.cast_votes import CastVotes
from orchestrator.votes.choice import Choice, ItemNames


def with_costs(items: Sequence[Item], costs: Mapping[str, float]) -> list[Item]:
    return [replace(item, cost=costs[item.id]) if item.id in costs else item for item in items]


def checked(items: Sequence[Item], choice: Choice) -> Choice:
    """With exact ids, only the costs that are new, and k at most the items that a limit allows."""
    choice = choice.among(ItemNames(items))
    own = {item.id: item.cost for item in items}
    costs = {each: cost for each, cost in choice.costs.items() if cost != own[each]}
    return choice.model_copy(update={"k": _without_votes(items, choice).k, "costs": costs})


def problem_of(ballots: CastVotes, choice: Choice) -> Problem:
    """Raises `InvalidInput` if no selection could keep to the choice, whose ids must be exact."""
    return replace(
        _without_votes(ballots.items, choice),
        texts=[item.text for item in ballots.items],
        disagree=ballots.has_disagreement,
        votes=ballots.votes,
        voter_weights=ballots.voters.weights,
        voter_segments=ballots.voters.segments,
    )


def _without_votes(items: Sequence[Item], choice: Choice) -> Problem:
    validate_item_count(len(items))
    items = with_costs(items, choice.costs)
    position = {item.id: at for at, item in enumerate(items)}
    problem = Problem(
        len(items),
        choice.k,
        ask=Ask.AGREE,
        objective=choice.objective,
        pinned=frozenset(map(position.__getitem__, choice.pinned)),
        barred=frozenset(map(position.__getitem__, choice.barred)),
        compared=[tuple(map(position.__getitem__, each.items)) for each in choice.compared],
    )
    if choice.cost_limit is not None:
        free = [item for at, item in enumerate(items) if at not in problem.barred]
        if lacking := [quoted(item.id) for item in free if item.cost is None]:
            raise InvalidInput(
                f"A cost limit needs every item's cost, and there is none for"
                f" {listed(lacking, 3)}. Bring a table of costs, or leave the limit out.",
                "cost_limit",
            )
        k, costs = min(choice.k, max(len(free), 1)), np.array([i.cost or 0.0 for i in items])
        problem = replace(problem, k=k, costs=costs, cost_limit=choice.cost_limit)
    validate_problem(problem)
    return problem


def choose(problem: Problem) -> tuple[Sequence[int], Estimates]:
    with threadpool_limits(1):  # the products are small, and more threads only wait for each other
        selection = planner.plan(problem, [], Budget(0, 0))
        assert isinstance(selection, Selection)
        return selection.items, planner.estimate(problem, [], selection.items)
