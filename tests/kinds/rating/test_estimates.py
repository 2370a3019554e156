"""What the result says about itself, with and without a check round."""

from dataclasses import replace

import numpy as np
import pytest

from orchestrator.kinds.rating.answers import read_answers
from orchestrator.kinds.rating.signal import has_signal
from orchestrator.planner import estimate, plan
from orchestrator.selection.check_round import is_check
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.problem import Budget, Problem, Scale, ScaleType
from tests.kinds.rating.histories import noisy, one_round, play, random_sets, rater, themed

TRUTH = themed()
PROBLEM = Problem(30, 3)
CHECKED = replace(PROBLEM, check_round=True)


def holds(interval, truth):
    return interval.low <= truth <= interval.high


def test_no_answers_give_no_estimates():
    assert estimate(PROBLEM, [], [0, 1, 2]) == Estimates(None, (), None, has_signal=False, shown=0)


def test_estimates_are_in_the_answers_units_and_name_stand_ins():
    rng = np.random.default_rng(0)
    sets = random_sets(30, 900, rng)
    history = [one_round(sets, 500 + 100 * noisy(TRUTH, sets, rng, 0.05))]
    found = estimate(replace(PROBLEM, barred=frozenset({1, 2, 3})), history, [0, 6, 7])
    assert found.has_signal
    assert found.value.value == pytest.approx(565, abs=4)
    assert [each.contribution.value for each in found.items] == pytest.approx([40, 0, 0], abs=5)
    assert set(found.items[0].stand_ins) == {4, 5}


def test_the_winners_luck_is_allowed_for():
    """All sets are worth the same, so whatever wins was lucky."""
    rng, held, errors = np.random.default_rng(0), [], []
    for seed in range(20):
        problem = replace(PROBLEM, seed=seed)
        _, history, selection = play(problem, Budget(150, 3), lambda s: rng.normal(5, 1, len(s)))
        value = estimate(problem, history, selection.items).value
        held.append(holds(value, 5))
        errors.append(value.value - 5)
    assert np.mean(held) >= 0.75
    assert np.mean(errors) < 0.3


def test_an_interval_stays_on_the_scale():
    problem = replace(PROBLEM, scale=Scale(ScaleType.RATING, 0, 10))
    value = estimate(problem, [one_round([(0, 1, 2), (3,)], [10, 2])], [0, 1, 2]).value
    assert 0 <= value.low < value.high == 10


@pytest.mark.parametrize("cause", ["nothing", "size", "worker"])
def test_answers_that_ignore_the_items_carry_no_signal(cause):
    rng, alarms = np.random.default_rng(0), 0
    for _ in range(40):
        sets, workers = random_sets(30, 300, rng), np.arange(300) // 50
        lift = {"nothing": 0, "size": [len(items) for items in sets], "worker": workers}[cause]
        history = [one_round(sets, rng.normal(lift, 1, 300), workers)]
        alarms += has_signal(read_answers(PROBLEM, history), 30)
    assert alarms <= 3


def test_equal_answers_carry_no_signal():
    sets = random_sets(30, 50, np.random.default_rng(0))
    assert not estimate(PROBLEM, [one_round(sets, [7] * 50)], [0, 1, 2]).has_signal


@pytest.fixture(scope="module")
def checked():
    return play(CHECKED, Budget(900, 4), rater(TRUTH), algorithm=plan)


def test_the_check_is_the_last_round_and_inside_the_budgets(checked):
    _, history, selection = checked
    assert [is_check(past) for past in history] == [False, False, False, True]
    assert sum(len(past.value) for past in history) == 900
    assert set(selection.items) == set(history[-1].notes["check"]["selection"])
    assert {len(items) for items in history[-1].sets} == {3}


def test_the_check_gives_the_lead_over_both_rivals(checked):
    _, history, selection = checked
    check = estimate(CHECKED, history, selection.items).check
    assert check.answers == 90
    assert check.selection.value == pytest.approx(0.85, abs=0.05)
    assert check.over_top_singles.value == pytest.approx(0.45, abs=0.08)
    assert check.over_random.low > 0


def test_a_check_says_nothing_of_another_selection(checked):
    assert estimate(CHECKED, checked[1], [27, 28, 29]).check is None


def test_budget_added_after_a_check_ends_in_another(checked):
    _, history, _ = play(CHECKED, Budget(200, 2), rater(TRUTH), checked[1], plan)
    assert [is_check(past) for past in history[3:]] == [True, False, True]


def test_an_item_barred_after_the_check_is_replaced(checked):
    _, history, selection = checked
    barred = frozenset(selection.items[:1])
    replaced = plan(replace(CHECKED, barred=barred), history, Budget(0, 0)).items
    assert barred.isdisjoint(replaced)
    assert TRUTH.score(replaced) == pytest.approx(1)


def test_a_budget_too_small_to_share_has_no_check():
    _, history, _ = play(CHECKED, Budget(20, 2), rater(TRUTH), algorithm=plan)
    assert [is_check(past) for past in history] == [False, False]


def test_an_estimate_stays_within_the_answers_where_no_scale_is_stated():
    rng = np.random.default_rng(0)
    sets = random_sets(30, 400, rng)
    history = [one_round(sets, np.clip(np.round(16 * noisy(TRUTH, sets, rng, 0.03)), 0, 10))]
    assert estimate(replace(PROBLEM, k=5), history, [0, 6, 12, 18, 24]).value.high == 10


def test_an_item_on_another_point_is_no_stand_in_however_much_it_would_add():
    truth, rng = themed((0.3, 0.3, 0.3, 0.1), copies=1), np.random.default_rng(0)
    sets = random_sets(4, 300, rng)
    found = estimate(Problem(4, 2), [one_round(sets, noisy(truth, sets, rng, 0.05))], [0, 1])
    assert [each.stand_ins for each in found.items] == [(), ()]
