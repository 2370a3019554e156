"""Whole campaigns in virtual time."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from orchestrator import demo
from orchestrator.items import read_items
from orchestrator.kinds.rating.simulated import Person
from orchestrator.selection.problem import Scale, ScaleType
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulated_workers.worker import CROWDS, CrowdProfile
from orchestrator.simulation.crowd import SimulatedCrowd
from orchestrator.simulation.truth_file import read_truth
from orchestrator.standalone import simulate
from tests.support.campaigns import some_settings

ITEMS = read_items(demo.ITEMS_FILE).items
TRUTH = read_truth(demo.TRUTH_FILE, [item.id for item in ITEMS])


def run(crowd=CROWDS["default"], **settings):
    usual = {"k": 5, "answers": 300, "rounds": 3, "lease_seconds": 200, "opinions": False}
    return simulate(
        ITEMS, some_settings(**usual | settings), SimulatedCrowd(TRUTH, crowd, 20, 10.0)
    )


def test_the_same_seed_gives_the_same_campaign():
    first, again, other = (run(answers=90, seed=seed) for seed in (1, 1, 2))
    assert (first.selected, first.seconds) == (again.selected, again.seconds)
    assert first.seconds != other.seconds


def test_hedging_shortens_a_campaign_and_most_of_the_budget_is_spent():
    hedged, plain = run(), run(hedging=False)
    assert 270 <= hedged.campaign.answers <= 300
    assert hedged.seconds < 0.7 * plain.seconds


def test_it_ends_though_three_in_ten_walk_away():
    done = run(replace(CROWDS["default"], walk_away_share=0.3), answers=150)
    assert (done.campaign.state, done.campaign.round) == ("finished", 3)
    assert done.campaign.assignments > 1.2 * done.campaign.answers


def test_careless_workers_are_stopped_with_a_reason_and_honest_ones_are_not():
    done = run(replace(CROWDS["default"], careless_share=0.25), answers=1000, rounds=4)
    stopped = [worker for worker in done.workers if worker.outcome == "stopped"]
    assert len(stopped) >= 3
    assert all(worker.number <= 5 and worker.stop_reason for worker in stopped)


@pytest.mark.parametrize("ask", ["agree", "rating"])
def test_for_opinions_many_people_come_for_a_short_visit_and_nobody_is_stopped(ask):
    done = run(ask=ask, opinions=True, rounds=2, attention_every=10)
    assert len(done.workers) >= 30
    assert max(worker.answers for worker in done.workers) <= 10
    assert not any(worker.stop_reason for worker in done.workers)
    assert sum(worker.attention_checks for worker in done.workers) > 10
    assert done.score > 0.6


def test_readers_find_the_themes():
    assert run(ask="same-point", answers=200, rounds=2).score > 0.75


def test_a_person_knows_only_their_own_view():
    truth = GroundTruth(np.eye(2), np.array([0.75, 0.25]))
    crowd, scale = CrowdProfile(bias=0, noise=0), Scale(ScaleType.RATING, 0, 10)
    people = [Person(crowd, truth, 1, scale, np.random.default_rng(seed)) for seed in range(200)]
    views = Counter(tuple(each.answer([item]) for item in (0, 1, 0)) for each in people)
    assert views.keys() == {(9, 1, 9), (1, 9, 1)}
    assert views[9, 1, 9] == pytest.approx(150, abs=20)
