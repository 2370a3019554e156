"""Carelessness shows in speed and self-contradiction, and never in disagreeing."""

import numpy as np
import pytest

from orchestrator.kinds.agree.ballots import collect
from orchestrator.kinds.agree.estimates import estimate
from orchestrator.selection.carelessness import CONTRADICTED, RUSHED
from tests.kinds.agree.worlds import answered, camps, problem

TASKS = [range(start, start + 4) for start in range(0, 20, 4)]
ODD = 9


def answers(odd_ticks=None, seconds=(None, None), passes=2):
    """Nine of one camp and one of another each go through the list `passes` times."""
    ticks, rng = camps((9, 1)), np.random.default_rng(0)
    asked = [(person, task) for person in range(10) for task in TASKS * passes]
    ticked = [
        [i for i in task if (odd_ticks(rng) if odd_ticks and person == ODD else ticks[person, i])]
        for person, task in asked
    ]
    times = [seconds[person == ODD] for person, _ in asked] if seconds[0] else None
    workers = [person for person, _ in asked]
    return [answered([task for _, task in asked], ticked, workers, times)]


def judged(*arguments, **options):
    return collect(problem(), answers(*arguments, **options))


def at_random(rng):
    return rng.random() < 0.4


def test_someone_alone_in_their_view_counts_in_full():
    ballots = judged(seconds=(12, 12))
    assert {(fit.reliability, fit.stop_reason) for fit in ballots.fits.values()} == {(1, None)}
    assert ballots.weight.tolist() == [1] * 10


@pytest.mark.parametrize(("seconds", "reason"), [((None, None), CONTRADICTED), ((12, 1), RUSHED)])
def test_someone_who_ticks_at_random_is_stopped_and_left_out(seconds, reason):
    ballots = judged(at_random, seconds)
    assert {w: fit.stop_reason for w, fit in ballots.fits.items() if fit.stop_reason} == {
        ODD: reason
    }
    assert ODD not in ballots.worker


def test_the_estimates_name_whom_they_leave_out():
    found = estimate(problem(), answers(at_random), [0, 5])
    assert (found.careless, found.people) == ((ODD,), 9)


def test_a_quick_reader_who_keeps_to_their_answers_stays():
    assert judged(seconds=(12, 1)).fits[ODD].reliability == 1


def test_an_occasional_change_of_mind_is_no_fault():
    answers = iter([i < 5 for i in range(20)] + [i < 4 or i == 12 for i in range(20)])
    assert judged(lambda _: next(answers)).fits[ODD].reliability == 1


def test_among_programs_that_answer_at_once_time_says_nothing():
    rng = np.random.default_rng(0)
    workers = np.repeat(np.arange(20), 5)
    lists = TASKS * 20
    ticked = [[i for i in task if rng.random() < 0.3] for task in lists]

    def heard(slow):
        seconds = np.where(workers < 8, slow / 10, slow)
        return collect(problem(), [answered(lists, ticked, workers, seconds)]).people

    assert (heard(0.05), heard(12)) == (20, 12)
