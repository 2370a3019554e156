"""Quotas, costs and late items, with ratings."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from orchestrator.kinds.rating import planner
from orchestrator.selection.constraints import Quota
from orchestrator.selection.problem import Budget, Problem
from tests.kinds.rating.histories import play, rater, themed

TRUTH = themed()
BUDGET = Budget(450, 3)


def points(selection):
    return sorted(item // 6 for item in selection.items)


def test_a_quota_gets_the_best_of_its_weak_items():
    problem = Problem(30, 3, quotas=(Quota(frozenset({18, 24, 25, 26}), at_least=1),))
    assert points(play(problem, BUDGET, rater(TRUTH, noise=0.04))[2]) == [0, 1, 3]


@pytest.mark.parametrize("k", [4, 30])
def test_under_a_cost_limit_two_cheap_items_beat_a_dear_one(k):
    problem = Problem(30, k, costs=np.repeat([9.0, 5, 5, 5, 5], 6), cost_limit=10)
    batches, _, selection = play(problem, BUDGET, rater(TRUTH, noise=0.04))
    assert points(selection) == [1, 2]
    assert max(len(items) for batch in batches for items in batch.sets) == 2


def test_a_late_item_is_heard_and_can_win():
    _, history, _ = play(Problem(24, 3), Budget(240, 2), rater(TRUTH))
    late = Problem(30, 3, added_after=dict.fromkeys(range(24, 30), 2), pinned=frozenset({0}))
    batch = planner.plan(late, history, Budget(100, 1))
    shown = Counter(item for items in batch.sets for item in items)
    assert min(shown[item] for item in range(24, 30)) >= 12
    assert all(0 in items and len(set(items)) == 3 for items in batch.sets)
    wanted = replace(TRUTH, weights=np.array([0.4, 0.25, 0.2, 0.1, 0.35]))
    assert points(play(late, Budget(240, 2), rater(wanted), history)[2]) == [0, 1, 4]
