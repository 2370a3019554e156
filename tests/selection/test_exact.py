"""The default algorithm with exact answers, and the certificate."""

import math
import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orchestrator import Selector, select
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from tests.selection.functions import Coverage, Recorder, coverages, examples


@examples(100)
@given(coverages(fewest=5), st.integers(1, 4))
def test_with_a_round_for_each_item_it_has_greedy_s_guarantee(f, k):
    result = select(f.n, k, Recorder(f), exact=True)
    assert f(result.selected) >= (1 - (1 - 1 / k) ** k) * f.optimum(k) - 1e-9


@pytest.mark.parametrize("algorithm", [DEFAULT_ALGORITHM, "greedy", "stochastic-greedy"])
@examples(120)
@given(coverages(fewest=6), st.integers(1, 5), st.integers(1, 8), st.sampled_from([15, 40, 400]))
def test_the_certificate_is_never_below_the_optimum(algorithm, f, k, rounds, answers):
    result = select(f.n, k, Recorder(f), algorithm, answers, rounds, exact=True)
    assert (result.upper_bound is None) or result.upper_bound >= f.optimum(k)
    assert (result.guarantee or 0) * f.optimum(k) <= f(result.selected) + 1e-9


def test_a_selection_that_covers_everything_is_certified_optimal():
    f = Coverage([[item % 15] for item in range(90)], [1] * 15)
    result = select(90, 15, Recorder(f), exact=True)
    assert (result.value, result.upper_bound, result.guarantee) == (15, 15, 1)


@pytest.mark.parametrize("function", [lambda s: sum(s) ** 2, lambda s: sum(s) / len(s) ** 2])
@pytest.mark.parametrize("k", [4, 14])
def test_there_is_no_certificate_once_the_answers_contradict_it(function, k):
    result = select(40, k, Recorder(function), exact=True)
    assert (result.upper_bound, result.guarantee) == (None, None)


def test_it_matches_greedy_in_ten_rounds():
    shares = []
    for seed in range(6):
        f = Coverage.random(200, 300, seed, most=10)
        result = select(200, 25, Recorder(f), answers=2000, rounds=10, exact=True, seed=seed)
        shares.append(f(result.selected) / f(f.greedy(25)))
    assert np.mean(shares) >= 0.995
    assert min(shares) >= 0.98


@pytest.mark.parametrize(
    "copies",
    [[40] * 30, [1000] + [1] * 29, [100, 1] * 15, [2 ** max(0, 9 - group) for group in range(30)]],
    ids=["even", "one flood", "alternating", "halving"],
)
def test_copies_of_the_best_items_do_not_crowd_out_the_rest(copies):
    groups = np.random.default_rng(0).permutation(np.repeat(np.arange(30), copies))
    worth = [100 - group for group in range(30)]
    f = Coverage(groups[:, None].tolist(), worth)
    result = select(f.n, 20, Recorder(f), rounds=10, exact=True)
    assert f(result.selected) == sum(worth[:20])


@pytest.mark.parametrize(("factor", "offset"), [(2.0**-40, 0), (2.0**40, 0), (1, -4096), (1, 4096)])
def test_the_scale_of_the_values_does_not_matter(factor, offset):
    f = Coverage.random(80, 120, most=8)
    plain = select(80, 16, Recorder(f), exact=True)
    scaled = select(80, 16, Recorder(lambda items: factor * f(items) + offset), exact=True)
    assert scaled.selected == plain.selected


def test_a_large_round_is_not_built_until_it_is_read():
    n, k = 30_000, 200
    worth = np.random.default_rng(0).random(n)
    selector, peak = Selector(n, k, rounds=4, exact=True), 0
    while not selector.done:
        tracemalloc.start()
        sets = selector.ask()
        peak = max(peak, tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        selector.tell([math.log(len(items)) + worth[items[-1]] for items in sets])
    positions = max(sum(map(len, past.sets)) for past in selector.result().history)
    assert peak < 8 * positions / 2  # half of what the tuples alone would take
