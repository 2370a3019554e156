"""What pooled filtering asks and selects, from whatever history it is given."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.rating.campaign import Setting, run
from orchestrator.kinds.rating import planner
from orchestrator.kinds.rating.answers import read_answers
from orchestrator.selection.problem import Budget, Problem, Scale, ScaleType
from orchestrator.simulation.instances import generate
from tests.kinds.rating.histories import noisy, one_round, play, random_sets, rater, themed

TRUTH = themed()
PROBLEM = Problem(30, 3)
FINISH = Budget(0, 0)


def themes(items):
    return sorted(item // 6 for item in items)


@pytest.fixture
def answered():
    rng = np.random.default_rng(0)
    sets = random_sets(30, 600, rng)
    return one_round(sets, noisy(TRUTH, sets, rng, noise=0.05))


def test_it_takes_one_wording_of_each_main_point():
    _, _, selection = play(PROBLEM, Budget(600, 3), rater(TRUTH))
    assert themes(selection.items) == [0, 1, 2]
    assert selection.items[0] < 6


def test_it_beats_the_simple_methods_on_overlapping_texts():
    def score(**changes):
        setting = Setting(answers=600, **changes)
        return np.mean([run(generate(100, seed), setting, seed).score for seed in range(4)])

    rivals = score(algorithm="top-k"), score(algorithm="regression")
    assert score() > max(*rivals, score(algorithm="greedy", rounds=5)) + 0.05


def test_the_field_narrows_and_the_sets_improve():
    truth = themed(copies=20)
    batches, _, _ = play(Problem(100, 3), Budget(800, 4), rater(truth))
    fields = [batch.survivors for batch in batches]
    assert fields == sorted(set(fields), reverse=True)
    assert all(len({i for s in batch.sets for i in s}) <= batch.survivors for batch in batches)
    worth = [np.mean([truth.value(items) for items in batch.sets]) for batch in batches]
    assert worth[-1] > worth[0] + 0.2


def test_with_fewer_answers_than_items_it_studies_a_few_of_them():
    truth = themed(copies=200)
    batches, _, selection = play(Problem(1000, 3), Budget(240, 3), rater(truth))
    assert batches[0].survivors < 100
    assert truth.score(selection.items) > 0.8


@pytest.mark.parametrize("k", [1, 2])
def test_small_sets_need_few_showings_so_a_lone_best_item_is_found(k):
    def worth(sets):
        return [max(1.0 if item == 77 else item % 5 / 10 for item in items) for items in sets]

    for seed in range(3):
        batches, _, selection = play(Problem(100, k, seed=seed), Budget(400, 4), worth)
        assert (batches[0].survivors, selection.items[0]) == (100, 77)


def test_twenty_rounds_spend_the_whole_budget():
    batches, _, _ = play(Problem(12, 2), Budget(45, 20), rater(themed((0.5, 0.5))))
    assert (len(batches), sum(len(batch.sets) for batch in batches)) == (20, 45)


def test_a_large_k_is_told_from_the_rest():
    def count_good(sets):
        return [sum(item < 20 for item in items) for items in sets]

    _, _, selection = play(Problem(60, 20), Budget(900, 3), count_good)
    assert sum(item < 20 for item in selection.items) >= 18


@pytest.mark.parametrize(("factor", "shift"), [(1e-9, 0), (250, -1e6), (1e12, 3)])
def test_the_scale_of_the_values_does_not_matter(answered, factor, shift):
    rescaled = replace(answered, value=answered.value * factor + shift)
    assert themes(planner.plan(PROBLEM, [rescaled], FINISH).items) == [0, 1, 2]


def test_a_wild_measurement_does_not_drown_the_others(answered):
    answered.value[:3] = [1e9, -1e7, 5e4]
    assert themes(planner.plan(PROBLEM, [answered], FINISH).items) == [0, 1, 2]


@pytest.mark.parametrize("scale", [None, Scale(ScaleType.YES_NO, 0, 1)])
def test_yes_or_no_answers(scale):
    rng, problem = np.random.default_rng(0), replace(PROBLEM, scale=scale)

    def vote(sets):
        return [rng.random() < TRUTH.value(items) for items in sets]

    _, history, selection = play(problem, Budget(2400, 3), vote)
    assert read_answers(problem, history).scale_type is ScaleType.YES_NO
    assert themes(selection.items) == [0, 1, 2]


def test_late_and_hedged_answers_are_used(answered):
    twice = np.repeat(answered.task[:300], 2)
    columns = {"task": twice, "value": answered.value[twice], "late": np.ones(600, dtype=bool)}
    history = [replace(answered, **columns)]
    assert len(read_answers(PROBLEM, history)) == 600
    assert themes(planner.plan(PROBLEM, history, FINISH).items) == [0, 1, 2]


def test_a_pin_made_midway_makes_its_copies_needless(answered):
    batches, _, selection = play(
        replace(PROBLEM, pinned=frozenset({2})), Budget(60, 1), rater(TRUTH), [answered]
    )
    assert all(2 in items and len(items) == 3 for items in batches[0].sets)
    assert selection.items[0] == 2
    assert themes(selection.items) == [0, 1, 2]


def test_items_barred_midway_are_shown_no_more(answered):
    barred = frozenset(range(6))
    batches, _, selection = play(
        replace(PROBLEM, barred=barred), Budget(200, 2), rater(TRUTH), [answered]
    )
    assert all(barred.isdisjoint(items) for batch in batches for items in batch.sets)
    assert themes(selection.items) == [1, 2, 3]


def test_added_budget_reopens_the_field():
    truth, problem = themed(copies=20), Problem(100, 3)
    first, history, _ = play(problem, Budget(60, 2), rater(truth))
    more, _, selection = play(problem, Budget(900, 3), rater(truth, 1), history)
    assert more[0].survivors > first[0].survivors
    assert truth.score(selection.items) == pytest.approx(1)


def test_the_seed_decides_the_round(answered):
    def asked(seed):
        return planner.plan(replace(PROBLEM, seed=seed), [answered], Budget(40, 1)).sets

    assert asked(1) == asked(1) != asked(2)
