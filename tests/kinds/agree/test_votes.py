"""Votes already cast: whole ballots are solved, and what was never shown is not a no."""

from itertools import combinations

import numpy as np
import pytest

from orchestrator.kinds.agree.estimates import estimate
from orchestrator.kinds.agree.planner import plan
from orchestrator.selection.constraints import Quota
from orchestrator.selection.estimates import Interval
from orchestrator.selection.objectives import REACH
from orchestrator.selection.optimum import optimum
from orchestrator.selection.problem import Budget, Vote
from tests.kinds.agree.worlds import DONE, camps, problem

LIMITS = {
    "none": {},
    "pins and bars": {"pinned": frozenset({0}), "barred": frozenset({1, 2})},
    "costs": {"costs": np.arange(11.0) % 6, "cost_limit": 7.0},
    "quotas": {
        "quotas": (Quota(frozenset({0, 1}), at_least=1), Quota(frozenset(range(5, 11)), at_most=1))
    },
}


def reached(ticked, items):
    return int(ticked[:, list(items)].any(axis=1).sum())


@pytest.mark.parametrize("limits", LIMITS)
def test_the_search_finds_what_trying_every_set_finds(limits):
    constraints = problem(11, 4, **LIMITS[limits]).constraints
    sets = [s for size in range(1, 5) for s in combinations(range(11), size)]
    allowed = list(filter(constraints.allows, sets))
    for seed in range(15):
        rng = np.random.default_rng(seed)
        ticked = rng.random((40, 11)) < rng.uniform(0.02, 0.4, 11)
        poorest = min(allowed, key=lambda items: reached(ticked, items))
        best, proven = optimum(ticked, REACH, constraints, poorest)
        assert proven
        assert constraints.can_complete(best)
        assert reached(ticked, best) == max(reached(ticked, items) for items in allowed)


def test_a_search_that_runs_out_of_work_proves_nothing():
    ticked = np.random.default_rng(0).random((300, 40)) < 0.1
    assert not optimum(ticked, REACH, problem(40, 6).constraints, range(6), work=1000)[1]


def test_whole_ballots_give_the_optimum_where_greedy_and_swaps_miss_it():
    """Greedy takes items 2 and 3, and no single swap improves on them."""
    kinds = [[1, 0, 1, 0], [0, 1, 1, 0], [1, 0, 0, 1], [0, 1, 0, 1], [1, 0, 0, 0], [0, 1, 0, 0]]
    votes = np.repeat(kinds, [6, 6, 3, 3, 1, 1], axis=0).astype(np.int8)
    cast = problem(4, votes=votes)
    selected = plan(cast, [], DONE).items
    found = estimate(cast, [], selected)
    assert set(selected) == {0, 1}
    assert (found.value, found.people, found.brief.proven) == (Interval(1, 1, 1), 20, True)
    assert found.brief.plain_voting.reach.value == 0.8
    assert estimate(cast, [], [2, 3]).brief.proven is False


def test_places_that_would_add_nothing_are_still_filled():
    cast = problem(k=5, votes=camps((3, 2)).astype(np.int8))
    selected = plan(cast, [], DONE).items
    assert len(set(selected)) == 5
    assert [item // 5 for item in selected[:2]] == [0, 1]


def test_never_shown_is_not_no():
    """The largest camp's items were shown to a third of the people, and the others to all."""
    votes = camps((60, 30, 10)).astype(np.int8)
    votes[:, :5][np.random.default_rng(0).random((100, 5)) < 2 / 3] = Vote.NOT_SHOWN
    cast = problem(k=1, votes=votes)
    selected = plan(cast, [], DONE).items
    found = estimate(cast, [], selected)
    assert selected[0] < 5
    assert found.value.low < 0.6 < found.value.high
    assert found.brief.proven is None


def test_a_crowd_goes_on_from_the_votes():
    batch = plan(problem(votes=camps().astype(np.int8)), [], Budget(10, 1))
    assert [item // 5 for item in batch.best] == [0, 1]
    assert len(batch.sets) == 10
