"""The budget that is suggested, and whether it lets every item take part."""

import pytest

from orchestrator.campaigns.problem import problem_outline
from orchestrator.engine.dispatch.policy import planning_budget
from orchestrator.planner import plan
from orchestrator.selection.budgets import answers_for_all, suggest_budget
from tests.support.campaigns import some_settings


def first_field(n, k, answers):
    """In a campaign that also pays for hedges and a check round."""
    settings = some_settings(k=k, answers=answers, rounds=5, check_round=True)
    return plan(problem_outline(settings, n), [], planning_budget(settings, answers, 0)).survivors


def test_the_suggested_budget_grows_with_the_problem():
    budgets = [suggest_budget(n, k) for n, k in [(10, 2), (100, 2), (100, 10), (5000, 10)]]
    answers = [budget.answers for budget in budgets]
    assert answers == sorted(set(answers))


@pytest.mark.parametrize("k", [1, 2, 3, 5, 10])
def test_the_suggested_budget_tries_all_of_a_few_hundred_items(k):
    for n in (30, 211, 500):
        assert first_field(n, k, suggest_budget(n, k).answers) == n


@pytest.mark.parametrize("k", [1, 3, 5, 10])
def test_the_answers_for_all_are_enough_and_not_far_more(k):
    enough = answers_for_all(2000, k)
    assert first_field(2000, k, enough) == 2000 > first_field(2000, k, enough * 3 // 4)
