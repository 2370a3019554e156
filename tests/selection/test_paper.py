"""Algorithms 1 to 7 against brute force. With m above the number of blocks, means are exact."""

import math
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from orchestrator import InvalidInput, select, theorem_cost
from orchestrator.selection.paper import filtering
from orchestrator.selection.paper.estimators import draw_blocks, estimate_marginal, estimate_set
from orchestrator.selection.paper.full import amortized_filtering_proxy, guess_grid
from orchestrator.selection.paper.guess import Guess, Parameters
from orchestrator.selection.problem import Budget
from orchestrator.selection.search.run import Run
from tests.selection.functions import Coverage, Recorder, coverages, examples

PAPER = ["amortized-filtering", "iterative-filtering"]
EVERY_BLOCK = 1000


def drive(asking, function):
    """Answer a search to its end. Gives its result and the number of rounds."""
    reply, rounds = None, 0
    while True:
        try:
            sets = asking.send(reply)
        except StopIteration as stop:
            return stop.value, rounds
        reply, rounds = np.array([function(items) for items in sets], dtype=float), rounds + 1


def idealized(n, k, v, block, eps):
    """A guess with exact means and no budget to speak of."""
    rng = np.random.default_rng(0)
    run = Run(n, k, True, {}, rng, Budget(10**9, 10**6))
    return Guess(run, Parameters(eps, block, EVERY_BLOCK), v, 0.0, np.zeros(n), rng)


def mean_gain(f, chosen, survivors, size):
    return np.mean([f([*chosen, *block]) - f(chosen) for block in combinations(survivors, size)])


@pytest.fixture
def as_printed(monkeypatch):
    """Let Filter go down to a single block, as in the paper."""
    monkeypatch.setattr(filtering, "FEWEST_BLOCKS", 1)


@examples(40)
@given(coverages(fewest=5, most=8), st.integers(1, 3))
def test_the_estimators_give_the_means_that_define_them(f, size):
    chosen, survivors = [0], np.arange(1, f.n)
    blocks = draw_blocks(survivors, size, EVERY_BLOCK, np.random.default_rng(0))
    estimate, set_rounds = drive(estimate_set(chosen, blocks), f)
    scores, marginal_rounds = drive(estimate_marginal(chosen, blocks, survivors), f)
    assert set_rounds == marginal_rounds == 1
    assert estimate.gain == pytest.approx(mean_gain(f, chosen, survivors, size))
    for item, score in zip(survivors, scores, strict=True):
        bases = [{*chosen, *block} for block in combinations(survivors, size)]
        assert score == pytest.approx(np.mean([f(b | {item}) - f(b - {item}) for b in bases]))


def test_lemma_e2_sampled_means_are_as_close_as_hoeffding_says():
    f, size, delta = Coverage.random(18, 25), 3, 0.05
    top, truth = f.optimum(size), mean_gain(f, [], range(18), size)
    error = 0.1 * top
    m = math.ceil((top / error) ** 2 * math.log(2 / delta) / 2)
    for seed in range(10):
        blocks = draw_blocks(np.arange(18), size, m, np.random.default_rng(seed))
        assert len(blocks) == m
        assert abs(drive(estimate_set([], blocks), f)[0].gain - truth) <= error


@st.composite
def needles(draw):
    """A few strong items among weak ones, so that a random block is not good enough."""
    weak = draw(st.lists(st.sets(st.integers(0, 3), max_size=2), min_size=6, max_size=9))
    strong = draw(st.lists(st.sets(st.integers(2, 9), min_size=1), min_size=2, max_size=5))
    weights = [1] * 4 + draw(st.lists(st.integers(1, 30), min_size=6, max_size=6))
    return Coverage(weak + strong, weights)


@pytest.mark.usefixtures("as_printed")
@examples(60)
@given(needles(), st.sampled_from([(2, 1), (4, 1), (4, 2)]), st.sampled_from([0.05, 0.2, 0.45]))
def test_lemma_2_3_a_pass_that_does_not_end_filter_shrinks_x(f, shape, eps):
    k, size = shape
    top, everything = f.optimum(k), np.arange(f.n)
    assume(mean_gain(f, [], everything, size) < (1 - eps) * top * size / k - 1e-9)
    guess = idealized(f.n, k, top, size, eps)
    filtered, _ = drive(filtering.filter_pass(guess, everything, size), f)
    assert len(filtered.survivors) < f.n / (1 + eps / 2)


@examples(40)
@given(coverages(fewest=6), st.integers(1, 2), st.sampled_from([0.1, 0.45]))
def test_a_pass_ends_filter_when_a_random_block_is_good_enough(f, size, eps):
    k, everything = 4, np.arange(f.n)
    top = f.optimum(k)
    assume(mean_gain(f, [], everything, size) > (1 - eps) * top * size / k)
    guess = idealized(f.n, k, top, size, eps)
    filtered, rounds = drive(filtering.filter_survivors(guess, everything), f)
    assert (rounds, len(filtered.survivors)) == (1, f.n)
    assert filtered.value == f(filtered.block) == f.optimum(size)


@examples(40)
@given(needles(), st.integers(2, 4), st.sampled_from([0.1, 0.45]))
def test_lemma_2_4_filter_finds_a_good_block_in_logarithmic_rounds(f, k, eps):
    top = f.optimum(k)
    guess = idealized(f.n, k, top, 1, eps)
    filtered, rounds = drive(filtering.filter_survivors(guess, np.arange(f.n)), f)
    assert rounds <= 1 + 2 * math.log(f.n) / eps
    assert f(filtered.block) >= (1 - eps) * top / k


@pytest.mark.parametrize("algorithm", [filtering.iterative_filtering, amortized_filtering_proxy])
@examples(40)
@given(st.one_of(needles(), coverages(fewest=5)), st.integers(2, 4))
def test_theorems_2_1_and_3_1_hold_with_opt_known_and_r_equal_to_k(algorithm, f, k):
    top, eps = f.optimum(k), 0.1
    guess = idealized(f.n, k, top, 1, eps)
    drive(algorithm(guess), f)
    assert len(guess.chosen) <= k
    assert f(guess.chosen) >= (1 - 1 / math.e - eps) * top


@pytest.mark.parametrize("algorithm", PAPER)
@examples(15)
@given(st.one_of(needles(), coverages(fewest=5)), st.integers(2, 4))
def test_theorem_3_2_holds_with_opt_guessed(algorithm, f, k):
    options = {"r": k, "m": 8, "eps": 0.1}
    result = select(f.n, k, Recorder(f), algorithm, 10**6, 200, exact=True, options=options)
    assert f(result.selected) >= (1 - 1 / math.e - 0.1) * f.optimum(k)


def test_an_epoch_keeps_its_survivors_where_iterative_filtering_starts_afresh():
    """With 80 blocks, one block closes too little of the gap to end an epoch."""
    n, k, rounds = 320, 80, {}

    def f(items):
        return sum(item < 90 for item in items)

    for algorithm in (filtering.iterative_filtering, filtering.amortized_filtering):
        guess = idealized(n, k, k, block=1, eps=0.45)
        guess.parameters = Parameters(0.45, block=1, m=1)
        _, rounds[algorithm] = drive(algorithm(guess), f)
        assert f(guess.chosen) >= (1 - math.exp(-0.55)) * k
    assert rounds[filtering.amortized_filtering] < rounds[filtering.iterative_filtering]


def test_the_proxy_fills_the_set_where_the_printed_text_returns_nothing():
    guess = idealized(12, 6, v=6, block=2, eps=0.1)
    drive(amortized_filtering_proxy(guess), len)
    assert len(guess.chosen) == 6


@examples(50)
@given(st.floats(0.01, 100), st.floats(1, 100), st.floats(0, 1), st.sampled_from([1.005, 1.1, 2]))
def test_some_guess_lies_within_one_step_below_opt(lowest, spread, place, step):
    grid = guess_grid(lowest, lowest * spread, step)
    opt = lowest * spread**place
    assert any(opt / step * 0.999999 <= v <= opt * 1.000001 for v in grid)
    assert all(high > low for high, low in pairwise(grid))


def test_guesses_share_their_rounds():
    f = Coverage.random(40, 60)
    few, many = (
        select(40, 6, Recorder(f), PAPER[0], 10**6, 500, True, options={"r": 3, "guess_step": step})
        for step in (100, 1.05)
    )
    assert many.answers > few.answers
    assert many.rounds <= 2 * few.rounds


@pytest.mark.parametrize("exact", [True, False])
@pytest.mark.parametrize(
    "options",
    [{"m": 10**6}, {"guess_step": 1.0001}, {"r": 10**9}, {"r": 1}, {"opt": -5}, {"opt": 1e300}],
)
def test_extreme_parameters_stay_within_the_budget(exact, options):
    oracle = Recorder(Coverage.random(60, 60))
    result = select(60, 12, oracle, PAPER[0], 600, 8, exact, options=options)
    assert len(set(result.selected)) == 12
    assert result.answers <= 600


def test_under_noise_questions_are_repeated():
    oracle = Recorder(Coverage.random(10, 20), noise=1.0)
    select(10, 4, oracle, PAPER[0], answers=1000, rounds=8)
    assert all(len(set(asked)) < len(asked) for asked in oracle.rounds)


def test_the_theorem_s_cost():
    cost = theorem_cost(100, 10, eps=0.1, delta=0.05)
    assert (cost.r, cost.guesses, cost.rounds) == (27_632, 922, 55_263)
    assert cost.m == pytest.approx(1.6e14, rel=0.05)
    assert cost.queries_per_round == 2 * 100 * cost.m * cost.guesses


@pytest.mark.parametrize("arguments", [(1, 1), (5, 6), (5, 2, 0.5), (5, 2, 0.1, 0)])
def test_the_theorem_s_cost_is_refused_outside_its_range(arguments):
    with pytest.raises(InvalidInput):
        theorem_cost(*arguments)
