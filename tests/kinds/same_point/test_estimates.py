"""What `same-point` answers are taken to say, against lists whose themes are known."""

from dataclasses import replace

import numpy as np
import pytest
from pydantic import TypeAdapter

from orchestrator.errors import InvalidInput
from orchestrator.kinds.same_point.check_estimates import read_check
from orchestrator.kinds.same_point.check_round import plan_check
from orchestrator.kinds.same_point.estimates import estimate
from orchestrator.selection.constraints import Quota
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.problem import Batch, Budget, Round, Selection
from tests.kinds.same_point.lists import chance, listing, problem_for, random_round, run, said

THEMES = [*listing(24, 15, 10, 6), {}, {}, {0: 0.4}]
HISTORY = [random_round(THEMES, 300)]
PROBLEM = problem_for(THEMES, 2, barred=frozenset({5}))
SELECTED = (0, 24)


def true_reach(themes, items):
    missed = [
        np.prod([1 - chance(themes, probe, item) for item in items]) * (probe not in items)
        for probe in range(len(themes))
    ]
    return 1 - np.mean(missed)


def holds(interval, truth):
    return interval.low <= truth <= interval.high < interval.low + 0.25


@pytest.fixture(scope="module")
def found():
    return estimate(PROBLEM, HISTORY, SELECTED)


def test_reach_and_each_picks_share_and_gain_hold_the_truth(found):
    whole = true_reach(THEMES, SELECTED)
    assert holds(found.value, whole)
    for pick, other in zip(found.items, SELECTED[::-1], strict=True):
        assert holds(pick.speaks_for, true_reach(THEMES, [pick.item]))
        assert holds(pick.contribution, whole - true_reach(THEMES, [other]))
        assert said(THEMES, pick.stand_ins) == said(THEMES, [pick.item])
    assert (found.has_signal, found.people, found.shown) == (True, 10, len(THEMES))


def test_themes_come_largest_first_with_a_passing_mention_last_and_no_barred_item(found):
    themes = found.brief.themes
    assert [said(THEMES, theme.items) for theme in themes] == [{0}, {1}, {2}, {3}]
    assert [theme.said_by for theme in themes] == [0, 24, None, None]
    assert [t.share.value * 58 for t in themes] == pytest.approx([24.5, 15, 10, 6], abs=1.5)
    assert set(themes[0].items[:23]) == set(range(24)) - {5}
    assert themes[0].barred == (5,)


def test_an_item_with_two_themes_is_listed_under_one_and_noted_under_the_other():
    themes = [*listing(14, 10), {0: 1.0, 1: 1.0}]
    found = estimate(problem_for(themes, 1), [random_round(themes, 120)], (0,)).brief.themes
    assert sorted((24 in theme.items, theme.also) for theme in found) == [
        (False, (24,)),
        (True, ()),
    ]


def test_the_brief_shows_what_more_picks_and_plain_voting_would_reach(found):
    brief = found.brief
    reaches = [option.reach.value for option in brief.curve]
    assert reaches == sorted(reaches)
    assert [len(option.items) for option in brief.curve] == [1, 2, 3, 4, 5, 6, 7]
    assert brief.curve[1].items == SELECTED
    assert said(THEMES, brief.curve[3].items) == {0, 1, 2, 3}
    assert said(THEMES, brief.plain_voting.items) == {0}
    assert brief.over_plain_voting.low > 0.1
    assert [said(THEMES, option.items) for option in brief.next_best] == [{0, 1}] * 2
    assert [said(THEMES, [each.item]) for each in brief.left_out] == [{2}, {3}]


def test_plain_voting_knows_nothing_of_the_pins():
    pinned = (39, 49)
    brief = estimate(replace(PROBLEM, pinned=frozenset(pinned)), HISTORY, pinned).brief
    assert said(THEMES, brief.plain_voting.items) == {0}


def test_the_estimates_can_be_stored(found):
    adapter = TypeAdapter(Estimates)
    assert adapter.validate_json(adapter.dump_json(found, warnings="error")) == found


def test_every_alternative_keeps_to_a_quota():
    problem = replace(PROBLEM, quotas=(Quota(frozenset(range(49, 55)), at_least=1),))
    brief = estimate(problem, HISTORY, (0, 49)).brief
    options = [*brief.curve, *brief.next_best, brief.plain_voting]
    assert all(3 in said(THEMES, option.items) for option in options)


def test_random_ticks_have_no_signal():
    history = [random_round(THEMES, 120, careless=10)]
    assert not estimate(PROBLEM, history, SELECTED).has_signal


def test_a_list_in_which_nothing_matches_has_no_themes():
    past = replace(HISTORY[0], ticked=[()] * 300)
    found = estimate(PROBLEM, [past], SELECTED)
    assert found.brief.themes == ()
    assert found.value.low <= 2 / 58 <= found.value.value < 0.15


def test_no_answers_give_no_estimates():
    assert estimate(PROBLEM, [], SELECTED).value is None


def test_the_rest_of_a_long_list_is_placed_by_its_looks():
    theme = np.repeat(np.arange(3), [1000, 600, 400])
    themes = listing(1000, 600, 400)
    vectors = np.eye(3, 12)[theme] + np.random.default_rng(0).normal(0, 0.15, (2000, 12))
    problem = problem_for(themes, 3, vectors=vectors)
    selection, history = run(themes, problem, 150, 2)
    found = estimate(problem, history, selection.items)
    assert found.shown < 400
    for number, (each, share) in enumerate(zip(found.brief.themes, [0.5, 0.3, 0.2], strict=True)):
        assert each.share.value == pytest.approx(share, abs=0.04)
        assert np.sum(theme[list(each.items)] == number) > 0.9 * share * 2000


def test_a_check_counts_plainly_even_where_a_probe_needs_several_tasks():
    problem, selected = problem_for(THEMES, 3, task_size=2), (0, 24, 39)
    batch = plan_check(problem, HISTORY, Selection(selected), 200)
    assert max(map(len, batch.sets)) == 2
    assert not any(probe in listed for probe, listed in zip(batch.probes, batch.sets, strict=True))
    ticked = [
        tuple(item for item in listed if chance(THEMES, probe, item) > 0.5)
        for probe, listed in zip(batch.probes, batch.sets, strict=True)
    ]
    past = Round.with_ticks(batch, Budget(200, 1), ticked)
    check = read_check(problem, [*HISTORY, past], selected)
    assert check.selection.value == pytest.approx((24 + 15 + 10) / 58)
    assert check.over_top_singles.low > 0
    assert read_check(problem, [*HISTORY, past], (0, 24, 40)) is None


def test_a_check_leaves_out_probes_that_did_not_meet_the_whole_selection():
    notes = {"check": {"selection": [0, 1], "plain": []}}
    batch = Batch([(0, 1), (0, 1), (0,)], notes=notes, probes=[2, 3, 4])
    past = Round.with_ticks(batch, Budget(3, 1), [(1,), (), (0,)])
    assert read_check(problem_for(range(10), 2), [past], (0, 1)).selection.value == pytest.approx(
        0.6
    )


def test_a_check_of_the_only_item_left_is_refused():
    problem = problem_for(range(2), 1, barred=frozenset({1}))
    with pytest.raises(InvalidInput, match="two that are not barred"):
        plan_check(problem, [], Selection((0,)), 20)
