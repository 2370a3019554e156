"""Each rival does what its name says, and holds its guarantee against brute force."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orchestrator import select
from tests.selection.functions import Coverage, Recorder, coverages, examples


def additive(n):
    worth = np.random.default_rng(1).permutation(n).tolist()
    return Coverage([[item] for item in range(n)], worth), np.argsort(worth)[::-1].tolist()


@examples(80)
@given(coverages(fewest=6), st.integers(1, 5))
def test_greedy_is_the_textbook_greedy(f, k):
    result = select(f.n, k, Recorder(f), "greedy", exact=True)
    assert result.selected == f.greedy(k)
    assert (result.rounds, result.answers) == (k, sum(f.n - step for step in range(k)))


@pytest.mark.parametrize("algorithm", ["greedy", "stochastic-greedy", "parallel-greedy-boost"])
def test_with_few_rounds_several_items_are_added_in_each(algorithm):
    f, ranking = additive(60)
    result = select(60, 12, Recorder(f), algorithm, answers=1000, rounds=3, exact=True)
    assert f(result.selected) >= 0.85 * f(ranking[:12])


def test_stochastic_greedy_samples_as_its_authors_say():
    oracle = Recorder(Coverage.random(200, 100))
    select(200, 10, oracle, "stochastic-greedy", exact=True, options={"eps": 0.2})
    assert list(map(len, oracle.rounds)) == [math.ceil(200 / 10 * math.log(1 / 0.2))] * 10


@examples(25)
@given(coverages(fewest=6), st.integers(2, 4))
def test_stochastic_greedy_holds_its_guarantee_on_average(f, k):
    runs = [select(f.n, k, Recorder(f), "stochastic-greedy", exact=True, seed=s) for s in range(8)]
    assert np.mean([f(run.selected) for run in runs]) >= (1 - 1 / math.e - 0.1) * f.optimum(k)


@examples(70)
@given(coverages(fewest=6, most=12), st.integers(1, 5))
def test_parallel_greedy_boost_holds_its_guarantee(f, k):
    result = select(f.n, k, Recorder(f), "parallel-greedy-boost", exact=True)
    assert f(result.selected) >= (1 - 1 / math.e - 0.1) * f.optimum(k)


def test_parallel_greedy_boost_sees_through_copies_in_fewer_rounds_than_greedy():
    f = Coverage([[item % 40] for item in range(400)], [1] * 40)
    result = select(400, 40, Recorder(f), "parallel-greedy-boost", exact=True)
    assert f(result.selected) == 40
    assert result.rounds < 20


def test_top_k_takes_the_best_single_items():
    f, ranking = additive(30)
    result = select(30, 5, Recorder(f), "top-k", exact=True)
    assert (result.selected, result.rounds, result.answers) == (ranking[:5], 1, 30)


def test_top_k_spends_later_rounds_on_the_leaders():
    f, ranking = additive(40)
    oracle = Recorder(f, noise=2.0)
    select(40, 3, oracle, "top-k", answers=600, rounds=3)
    assert [len(set(asked)) for asked in oracle.rounds] == [40, 20, 10]
    assert {(item,) for item in ranking[:3]} <= set(oracle.rounds[-1])


def test_regression_shows_items_equally_often_and_recovers_their_effects():
    f, ranking = additive(20)
    oracle = Recorder(f, noise=0.5)
    result = select(20, 4, oracle, "regression", answers=1000, rounds=4)
    assert set(np.bincount(np.ravel(oracle.sets))) == {200}
    assert (result.selected, result.rounds) == (ranking[:4], 1)


def test_random_asks_nothing_and_favours_no_item():
    runs = [select(10, 3, Recorder(len), "random", exact=True, seed=seed) for seed in range(300)]
    assert not any(run.answers for run in runs)
    assert np.bincount(np.ravel([run.selected for run in runs])) == pytest.approx([90] * 10, abs=30)


@pytest.mark.parametrize("algorithm", ["greedy", "top-k", "regression", "amortized-filtering"])
def test_tied_ratings_do_not_favour_the_top_of_the_list(algorithm):
    runs = [select(30, 3, Recorder(len), algorithm, 120, 3, seed=seed) for seed in range(20)]
    assert 10 < np.mean([run.selected for run in runs]) < 19
