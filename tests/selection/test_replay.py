"""Stored rounds are the truth: a replay follows them, or says that it cannot."""

from dataclasses import replace

import numpy as np
import pytest

from orchestrator.planner import Planner, plan
from orchestrator.selection.catalog import ALGORITHMS
from orchestrator.selection.problem import Budget, Problem, ReplayMismatch, Round
from tests.selection.functions import Coverage
from tests.support.campaigns import make_campaign

COVERAGE = Coverage.random(20, 30)
WHOLE, LEFT = Budget(200, 4), Budget(140, 3)


def first_round(problem):
    batch = plan(problem, [], WHOLE)
    return Round.answered(batch, WHOLE, [COVERAGE(items) for items in batch.sets])


def test_a_round_that_would_not_be_asked_now_is_an_error():
    problem = Problem(20, 4, "amortized-filtering")
    with pytest.raises(ReplayMismatch, match="Round 1 is not the round"):
        plan(replace(problem, seed=1), [first_round(problem)], LEFT)


def test_the_default_takes_over_without_asking_anything_twice():
    stored = first_round(Problem(20, 4, "stochastic-greedy", exact=True))
    batch = plan(Problem(20, 4, exact=True), [stored], LEFT)
    assert {*stored.sets, *batch.sets} == {(item,) for item in range(20)}
    assert len(stored.sets) + len(batch.sets) == 20


def test_a_late_answer_does_not_change_a_replay():
    problem = Problem(20, 4, "greedy")
    stored = first_round(problem)
    worst = stored.value.argmin()
    extra = {"task": worst, "value": 1e6, "worker": 0, "late": True}
    hedged = replace(stored, **{n: np.append(getattr(stored, n), v) for n, v in extra.items()})
    assert plan(problem, [hedged], LEFT).sets == plan(problem, [stored], LEFT).sets
    on_time = replace(hedged, late=np.zeros_like(hedged.late))
    assert plan(problem, [on_time], LEFT).best[0] == stored.sets[worst][0]


def test_a_planner_notices_that_the_history_or_the_budget_has_changed():
    problem = Problem(20, 4, "greedy")
    planner, stored = Planner(problem), first_round(problem)
    flipped = replace(stored, value=-stored.value)
    for history, left in [
        ([stored], LEFT),
        ([flipped], LEFT),
        ([flipped], Budget(9, 1)),
        ([], LEFT),
    ]:
        assert planner.plan(history, left).sets == plan(problem, history, left).sets


@pytest.mark.parametrize("algorithm", ALGORITHMS)
async def test_every_algorithm_runs_a_campaign(service, algorithm):
    campaign = await make_campaign(service, algorithm=algorithm, k=3, answers=24, rounds=4)
    row = await campaign.run_to_end() if algorithm != "random" else await campaign.row()
    assert row.state == "finished"
