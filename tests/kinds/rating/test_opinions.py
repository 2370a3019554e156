"""Ratings as personal views: nobody loses by disagreeing, and intervals count people."""

from dataclasses import replace

import numpy as np
import pytest

from orchestrator.kinds.rating import planner
from orchestrator.planner import estimate
from orchestrator.selection.carelessness import CONTRADICTED, RUSHED
from orchestrator.selection.problem import Budget, Problem, Scale, ScaleType
from tests.kinds.rating.histories import one_round, random_sets

PROBLEM = Problem(30, 5, scale=Scale(ScaleType.RATING, 0, 10))
DONE = Budget(0, 0)
TOPIC = np.arange(30) // 5


def rated(cares_about, each, seed=0):
    """Each worker rates a set by how many of their own topics it covers."""
    rng = np.random.default_rng(seed)
    workers = np.repeat(np.arange(len(cares_about)), each)
    sets = random_sets(30, len(workers), rng, sizes=(2, 4, 5, 5))
    shares = [
        np.isin(cares_about[worker], TOPIC[list(items)]).mean()
        for worker, items in zip(workers, sets, strict=True)
    ]
    values = np.clip(np.round(10 * np.array(shares) + rng.normal(0, 0.7, len(sets))), 0, 10)
    return one_round(sets, values, workers)


def stopped(selection):
    return {worker: fit.stop_reason for worker, fit in selection.workers.items() if fit.stop_reason}


TWO_CAMPS = rated([[0, 1, 2, 3]] * 30 + [[4, 5]] * 10, each=25)


def test_the_smaller_camp_is_heard_and_has_a_place():
    selection = planner.plan(PROBLEM, [TWO_CAMPS], DONE)
    assert {(fit.reliability, fit.stop_reason) for fit in selection.workers.values()} == {(1, None)}
    assert sorted(TOPIC[list(selection.items)])[:4] == [0, 1, 2, 3]
    assert TOPIC[max(selection.items)] >= 4


def test_where_there_is_a_right_answer_the_same_camp_is_stopped():
    found = stopped(planner.plan(replace(PROBLEM, opinions=False), [TWO_CAMPS], DONE))
    assert len(found) >= 5
    assert min(found) >= 30


def test_one_person_cannot_outvote_many_by_answering_more():
    history = [rated([[0]] * 12 + [[5]], each=[25] * 12 + [900])]
    assert TOPIC[list(planner.plan(replace(PROBLEM, k=1), history, DONE).items)] == [0]


def test_those_who_rush_are_stopped():
    hurried = replace(TWO_CAMPS, seconds=np.where(TWO_CAMPS.worker < 14, 1.0, 15.0))
    assert stopped(planner.plan(PROBLEM, [hurried], DONE)) == dict.fromkeys(range(14), RUSHED)


def test_someone_who_rates_the_same_set_anyhow_is_stopped():
    rng, workers = np.random.default_rng(0), np.repeat(np.arange(8), 40)
    sets = [(0, 5, 10, 15, int(rng.integers(20, 24))) for _ in workers]
    values = np.where(workers == 7, rng.integers(11, size=len(workers)), workers)
    values[workers == 6] = [10 * (items[-1] % 2) for items in sets[240:280]]  # as one item decides
    selection = planner.plan(PROBLEM, [one_round(sets, values, workers)], DONE)
    assert stopped(selection) == {7: CONTRADICTED}


def test_the_same_answers_from_fewer_people_leave_more_doubt():
    def found(people):
        history = [rated([[person % 6] for person in range(people)], each=600 // people)]
        return estimate(PROBLEM, history, [0, 5, 10])

    few, many = found(6), found(120)
    assert (few.people, many.people, many.shown) == (6, 120, 30)
    assert few.value.high - few.value.low > 1.3 * (many.value.high - many.value.low)


def test_a_check_counts_each_person_once():
    workers = [0] * 12 + [1, 2]
    notes = {"check": {"selection": [0], "arms": "s" * 14}}
    history = [replace(one_round([(0,)] * 14, [9] * 12 + [3, 3], workers), notes=notes)]
    check = estimate(replace(PROBLEM, k=1), history, [0]).check
    assert (check.answers, check.people) == (14, 3)
    assert check.selection.value == pytest.approx(5)
