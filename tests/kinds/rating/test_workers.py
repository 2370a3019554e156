"""Who is listened to, and who is stopped, where there is a right answer."""

import numpy as np
import pytest

from benchmarks.rating.campaign import Setting, run
from orchestrator.kinds.rating import planner
from orchestrator.selection.problem import ANONYMOUS, Budget, Problem, Scale, ScaleType
from orchestrator.simulation.instances import generate
from tests.kinds.rating.histories import noisy, one_round, random_sets, themed

TRUTH = themed()
PROBLEM = Problem(30, 3, scale=Scale(ScaleType.RATING, 0, 10), opinions=False)
HONEST = range(6)
ODD = 6


def judged(odd_answers, odd_workers=1, each=60):
    """The selection, when six workers are honest and the others turn opinions into answers."""
    rng = np.random.default_rng(1)
    workers = np.repeat(np.arange(ODD + odd_workers), [60] * ODD + [each] * odd_workers)
    sets = random_sets(30, len(workers), rng)
    values = 10 * noisy(TRUTH, sets, rng)
    values[workers >= ODD] = odd_answers(values[workers >= ODD], rng)
    history = [one_round(sets, np.clip(np.round(values), 0, 10), workers)]
    return planner.plan(PROBLEM, history, Budget(0, 0))


def at_random(values, rng):
    return rng.integers(11, size=len(values))


@pytest.mark.parametrize(
    ("habit", "reason"),
    [
        (at_random, "chance"),
        (lambda values, rng: 7, "same answer"),
        (lambda values, rng: 10 - values, "reversed"),
    ],
)
def test_a_careless_worker_is_stopped_with_the_reason(habit, reason):
    fits = judged(habit).workers
    assert reason in fits[ODD].stop_reason
    assert fits[ODD].reliability < 0.05
    assert all(not fits[w].stop_reason and fits[w].reliability > 0.7 for w in HONEST)


def test_a_worker_who_uses_part_of_the_scale_goes_on():
    fit = judged(lambda values, rng: 6 + 0.4 * values).workers[ODD]
    assert fit.stop_reason is None
    assert fit.reliability > 0.5


def test_bias_is_given_in_the_units_of_the_scale():
    fits = judged(lambda values, rng: values + 2).workers
    assert fits[ODD].bias - np.mean([fits[w].bias for w in HONEST]) == pytest.approx(2, abs=0.5)
    assert (fits[ODD].answers, fits[ODD].stop_reason) == (60, None)


def test_a_few_answers_stop_nobody():
    assert judged(lambda values, rng: 10 - values, each=6).workers[ODD].stop_reason is None


def test_the_honest_prevail_when_most_answers_are_random():
    selection = judged(at_random, odd_workers=4, each=240)
    assert TRUTH.score(selection.items) == pytest.approx(1)
    assert {w for w, fit in selection.workers.items() if fit.stop_reason} == {6, 7, 8, 9}


@pytest.mark.parametrize("workers", [1, 3, 20])
def test_someone_goes_on_when_all_are_careless(workers):
    rng = np.random.default_rng(0)
    sets = random_sets(30, 400, rng)
    history = [one_round(sets, at_random(sets, rng), rng.integers(workers, size=400))]
    fits = planner.plan(PROBLEM, history, Budget(0, 0)).workers
    assert sum(fit.stop_reason is None for fit in fits.values()) >= workers / 4


@pytest.mark.parametrize("workers", [2, 5, 20])
def test_nobody_is_blamed_when_the_sets_are_all_alike(workers):
    rng = np.random.default_rng(0)
    sets, values = random_sets(30, 400, rng), np.round(rng.normal(5, 1.5, 400))
    history = [one_round(sets, values, rng.integers(workers, size=400))]
    fits = planner.plan(PROBLEM, history, Budget(0, 0)).workers
    assert [fit.stop_reason for fit in fits.values()] == [None] * workers


def test_anonymous_answers_and_one_answer_workers_count():
    rng = np.random.default_rng(0)
    sets = random_sets(30, 600, rng)
    workers = np.where(np.arange(600) % 2, np.arange(600), ANONYMOUS)
    selection = planner.plan(
        PROBLEM, [one_round(sets, 10 * noisy(TRUTH, sets, rng), workers)], Budget(0, 0)
    )
    assert set(selection.workers) == set(range(1, 600, 2))
    assert TRUTH.score(selection.items) == pytest.approx(1)


def test_an_honest_crowd_is_left_to_work():
    outcomes = [run(generate(60, seed), Setting(answers=600), seed) for seed in range(5)]
    assert sum(len(outcome.stopped) for outcome in outcomes) <= 1
