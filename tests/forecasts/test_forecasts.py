"""The estimates shown before a campaign is paid for."""

from decimal import Decimal
from itertools import count

import pytest

from orchestrator.forecasts.cost import Workforce, cost_and_time
from orchestrator.forecasts.quality import Scenario, forecast
from orchestrator.items import Item
from orchestrator.selection.problem import Budget, Problem, Scale, ScaleType
from orchestrator.simulated_workers.worker import CROWDS
from orchestrator.simulation.crowd import SimulatedCrowd
from orchestrator.simulation.instances import generate
from orchestrator.standalone import simulate
from tests.support.campaigns import some_settings


def scenario(n, *answers):
    budgets = tuple(Budget(each, 2) for each in answers)
    return Scenario(
        Problem(n, 3, "regression", scale=Scale(ScaleType.RATING, 0, 10)), True, budgets
    )


def test_more_answers_promise_more_and_a_second_batch_adds_trials():
    first = forecast(scenario(40, 20, 600), clock=count(step=0.2).__next__)
    assert max(first.by_lot, first.quality[0]) < first.quality[1] <= 1
    second = forecast(scenario(40, 20, 600), first.trials, clock=count(step=0.2).__next__)
    assert second.trials[: len(first.trials)] == first.trials != second.trials


def test_a_trial_that_takes_too_long_gives_no_figure():
    assert forecast(scenario(50_000, 10**6), clock=count(step=100).__next__).quality == ()


def test_cost_is_exact_and_duration_is_near_a_full_simulations():
    pay = {"per_answer": "0.035", "base": "0.10", "fee_percent": "25"}
    settings = some_settings(answers=400, rounds=2, algorithm="greedy", k=2, pay=pay)
    expected = cost_and_time(settings, Budget(400, 2), Workforce(10, 12.0))
    assert expected.cost == Decimal("18.75")
    items = [Item(str(number), "") for number in range(30)]
    played = simulate(
        items, settings, SimulatedCrowd(generate(30, 0).truth, CROWDS["default"], 10, 12.0)
    )
    assert expected.seconds == pytest.approx(played.seconds, rel=0.35)
