"""The crowd benchmark's own reckoning."""

import numpy as np
import pytest

from benchmarks.rating.campaign import RATING, Setting, run
from benchmarks.rating.curves import answers_to_reach
from benchmarks.rating.trust import intervals_table
from orchestrator.kinds.rating.simulated import Rater
from orchestrator.simulated_workers.worker import CrowdProfile, Manner
from orchestrator.simulation.instances import generate
from tests.kinds.rating.histories import themed


def test_a_raters_mean_answer_allows_for_the_top_of_the_scale():
    rater = Rater(CrowdProfile(bias=0, noise=0.3), themed(), 0.85, RATING, np.random.default_rng(0))
    given = np.mean([rater.answer([0, 6, 12]) for _ in range(5000)])
    assert rater.mean_answer([0, 6, 12]) == pytest.approx(given, abs=0.1)
    assert given < 8.5


def test_a_stopped_worker_gets_no_more_tasks():
    crowd = CrowdProfile(careless_share=0.2, careless_manners=(Manner.CONSTANT,))
    outcome = run(generate(30, 0), Setting(answers=400, rounds=2, crowd=crowd, workers=5), 0)
    assert [0 in past.worker for past in outcome.history] == [True, False]


def test_answers_to_match_are_read_off_a_log_axis():
    curve = {100: 0.5, 10_000: 0.9}
    assert [answers_to_reach(score, curve) for score in (0.7, 0.95)] == ["1,000", "over 10,000"]


def test_every_interval_is_counted():
    table = intervals_table([generate(20, 0)] * 2, Setting(k=3, answers=120, rounds=2))
    ratings = table.splitlines()[2].split(" | ")
    assert [cell.split(" of ")[1] for cell in ratings[1:3]] == ["2", "6"]
