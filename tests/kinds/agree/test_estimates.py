"""What the result says about ticks."""

from dataclasses import replace

import numpy as np
import pytest

from orchestrator.kinds.agree.ballots import collect
from orchestrator.kinds.agree.estimates import _has_signal, estimate
from orchestrator.kinds.agree.planner import plan
from orchestrator.selection.constraints import Quota
from tests.kinds.agree.worlds import DONE, camps, everybody_sees_all, problem

HISTORY = [everybody_sees_all(camps())]
SEGMENTS = {worker: {"ward": "East" if worker < 32 else "West"} for worker in range(40)}


def holds(interval, truth):
    return interval.low <= truth <= interval.high


@pytest.fixture(scope="module")
def found():
    return estimate(problem(segments=SEGMENTS), HISTORY, [0, 5])


def test_no_answers_give_no_estimates():
    assert estimate(problem(), [], [0, 1]).value is None


def test_reach_is_a_share_of_the_people(found):
    assert (found.people, found.shown, found.has_signal) == (40, 20, True)
    assert holds(found.value, 0.8)
    assert 0.15 < found.value.high - found.value.low < 0.3
    for each, share in zip(found.items, (0.5, 0.3), strict=True):
        assert holds(each.speaks_for, share)
        assert holds(each.contribution, share)


def test_a_stand_in_is_ticked_by_the_same_people(found):
    assert [{other // 5 for other in each.stand_ins} for each in found.items] == [{0}, {1}]


def test_the_brief_gives_the_alternatives(found):
    brief = found.brief
    reaches = [option.reach.value for option in brief.curve]
    assert [len(option.items) for option in brief.curve] == [1, 2, 3, 4, 5]
    assert brief.curve[1].items == (0, 5)
    assert reaches == sorted(reaches)
    assert {item // 5 for item in brief.plain_voting.items} == {0}
    assert brief.over_plain_voting.low > 0
    assert holds(brief.over_plain_voting, 0.3)
    assert brief.next_best
    assert all({item // 5 for item in option.items} == {0, 1} for option in brief.next_best)


def test_the_brief_says_who_is_left_out(found):
    (left_out,) = found.brief.left_out  # five items speak for the same people, who are named once
    assert (left_out.item // 5, left_out.count) == (2, 8)
    assert holds(left_out.share, 0.2)
    east, west = found.brief.segments
    assert (east.value, east.people, west.value, west.people) == ("East", 32, "West", 8)
    assert east.reach.value > 0.85
    assert west.reach.value == west.reach.low == 0 < west.reach.high


def test_nobody_is_left_out_when_every_camp_has_a_place():
    assert estimate(problem(k=3), HISTORY, [0, 5, 10]).brief.left_out == ()


def test_weights_move_the_reach_and_widen_its_interval(found):
    weighted = problem(segments=SEGMENTS, population={"ward": {"East": 0.5, "West": 0.5}})
    again = estimate(weighted, HISTORY, [0, 5])
    assert (again.brief.weighted, found.brief.weighted) == (True, False)
    assert again.value.value == pytest.approx(0.5, abs=0.06)
    assert again.value.high - again.value.low > 0.29


def test_the_curve_keeps_to_the_quotas():
    wards = tuple(Quota(frozenset(items), at_least=1) for items in (range(5), range(15, 20)))
    curve = estimate(problem(quotas=wards), HISTORY, [0, 15]).brief.curve
    assert [len(option.items) for option in curve] == [2, 3, 4, 5]
    assert all(max(option.items) >= 15 for option in curve)


def test_a_long_curve_builds_on_the_selection():
    votes = (np.random.default_rng(0).random((200, 20)) < 0.05).astype(np.int8)
    cast = problem(k=14, votes=votes)
    selected = plan(cast, [], DONE).items
    curve = estimate(cast, [], selected).brief.curve
    assert [len(option.items) for option in curve] == list(range(1, 18))
    assert curve[2].items == selected[:3]
    assert set(curve[-1].items) > set(selected)


def test_the_winners_luck_is_allowed_for():
    """Everybody ticks by lot, so any three items reach 49% of fresh people."""
    counted, estimated = [], []
    for seed in range(4):
        ticks = np.random.default_rng(seed).random((30, 40)) < 0.2
        history, asked = [everybody_sees_all(ticks, size=8)], problem(40, 3, seed=seed)
        selected = plan(asked, history, DONE).items
        counted.append(ticks[:, selected].any(axis=1).mean())
        estimated.append(estimate(asked, history, selected).value.value)
    assert np.mean(counted) > 0.7
    assert np.mean(estimated) == pytest.approx(0.49, abs=0.08)


def test_ticks_by_lot_carry_no_signal_but_camps_of_one_size_do():
    def has_signal(ticks):
        return _has_signal(collect(problem(), [everybody_sees_all(ticks)]))

    rng = np.random.default_rng(0)
    assert sum(has_signal(rng.random((40, 20)) < rng.random((40, 1))) for _ in range(40)) <= 3
    assert has_signal(camps((10, 10), copies=10))


def test_a_check_counts_only_people_who_had_no_part_in_the_choice():
    notes = {"check": {"selection": [0, 5], "top_singles": [0, 1], "random": [15, 16]}}
    fresh = everybody_sees_all(camps((5, 3, 2)), first_worker=40, notes=notes)
    check = estimate(problem(), [*HISTORY, fresh], [5, 0]).check
    assert (check.people, check.answers, check.selection.value) == (10, 50, 0.8)
    assert check.over_top_singles.value == pytest.approx(0.3)
    assert check.over_random.low > 0
    same_people = replace(fresh, worker=fresh.worker - 40)
    assert estimate(problem(), [*HISTORY, same_people], [0, 5]).check is None
