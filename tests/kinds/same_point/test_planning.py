"""The `same-point` planner, on lists whose themes are known."""

from dataclasses import replace

import numpy as np
import pytest

from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.kinds.same_point.planner import plan
from orchestrator.kinds.same_point.pool import Pool
from orchestrator.selection.constraints import Quota
from orchestrator.selection.problem import Budget
from tests.kinds.same_point.lists import listing, problem_for, random_round, run, said

DONE = Budget(0, 0)


def test_it_finds_the_one_item_that_says_two_large_themes_with_no_texts():
    themes = [*listing(20, 14, 12, 4), {0: 1.0, 1: 1.0}]
    selection, history = run(themes, problem_for(themes, 2), 180, 3)
    assert said(themes, selection.items) == {0, 1, 2}
    assert (len(history), sum(len(past.sets) for past in history)) == (3, 180)


def test_a_passing_mention_does_not_cover_a_theme():
    themes = [*listing(20, 16, 14, 3), {0: 0.35, 1: 0.35, 2: 0.35}]
    selection = plan(problem_for(themes, 3), [random_round(themes, 500)], DONE)
    assert said(themes, selection.items) == {0, 1, 2}


def test_once_every_theme_is_said_a_stray_beats_a_repetition():
    themes = [*listing(12, 12), {}, {}]
    selection = plan(problem_for(themes, 3), [random_round(themes, 200)], DONE)
    assert said(themes, selection.items) == {0, 1}
    assert selection.items[2] >= 24


@pytest.mark.parametrize("hint", ["texts", "vectors"])
def test_the_first_round_sets_a_probe_beside_its_look_alikes(hint):
    themes = listing(15, 15, 15)
    theme = np.repeat(np.arange(3), 15)
    words = ["cheaper buses", "plant trees", "longer library hours"]
    hints = {
        "texts": [f"{words[t]} {item * 7919}" for item, t in enumerate(theme)],
        "vectors": np.eye(3)[theme] + np.random.default_rng(0).normal(0, 0.1, (45, 3)),
    }
    batch = plan(problem_for(themes, 3, **{hint: hints[hint]}), [], Budget(40, 4))
    assert np.mean(theme[np.array(batch.sets)] == theme[batch.probes][:, None]) > 0.9
    assert len({*batch.probes, *np.ravel(batch.sets)}) == 45


def test_misleading_vectors_are_overruled_by_the_answers():
    themes = listing(18, 14, 10, 3)
    vectors = np.eye(4)[np.arange(45) % 4]
    problem = problem_for(themes, 3, vectors=vectors)
    assert said(themes, plan(problem, [random_round(themes, 150)], DONE).items) == {0, 1, 2}


def test_tasks_keep_to_their_size_and_leave_out_the_probe_and_barred_items():
    themes = listing(10, 10, 10)
    problem = problem_for(themes, 6, task_size=3, barred=frozenset(range(8)))
    for history in ([], [random_round(themes, 40)]):
        batch = plan(problem, history, Budget(30, 1))
        for probe, listed in zip(batch.probes, batch.sets, strict=True):
            assert len({probe, *listed} - problem.barred) == len(listed) + 1 == 4


def test_the_same_history_gives_the_same_round():
    themes = listing(8, 8)
    history = [random_round(themes, 20)]
    first, again = (plan(problem_for(themes, 2), history, Budget(9, 2)) for _ in range(2))
    assert (first.sets, first.probes, first.best) == (again.sets, again.probes, again.best)


@pytest.mark.parametrize(("n", "answers"), [(2, 30), (3, 2), (400, 2)])
def test_the_smallest_lists_and_budgets_still_give_a_selection(n, answers):
    themes = listing(n)
    selection, history = run(themes, problem_for(themes, 1), answers, 2)
    assert len(selection.items) == 1
    assert sum(len(past.sets) for past in history) == answers


def test_with_no_answers_the_selection_is_by_lot_and_keeps_the_pins():
    problem = problem_for(listing(30), 3, pinned=frozenset({7}), barred=frozenset(range(20, 30)))
    assert problem.constraints.allows(plan(problem, [], DONE).items)


def test_a_pin_covers_its_theme_and_a_quota_and_a_cost_limit_hold():
    themes = listing(16, 12, 9, 5)
    problem = problem_for(
        themes,
        4,
        pinned=frozenset({0}),
        quotas=(Quota(frozenset(range(37, 42)), at_least=1),),
        costs=np.where(np.arange(42) == 20, 1.0, 2.0),
        cost_limit=5.0,
    )
    items = plan(problem, [random_round(themes, 150)], DONE).items
    assert items[:2] == (0, 20)
    assert said(themes, items) == {0, 1, 3}


def test_a_theme_that_arrives_late_is_heard_at_once_and_wins_its_place():
    themes = listing(16, 12, 4, 18)
    before = [random_round(themes, 100, among=32)]
    selection, history = run(themes, problem_for(themes, 2), 80, 2, before)
    assert set(range(32, 50)) <= set(JudgedPairs.read(history[1:2]).heard.tolist())
    assert said(themes, selection.items) == {0, 3}


def test_one_late_item_is_heard_and_chosen_if_it_says_the_most():
    themes = [*listing(16, 14, 12, 3), {0: 1.0, 1: 1.0}]
    before = [random_round(themes, 150, among=45)]
    selection, _ = run(themes, problem_for(themes, 2), 30, 2, before)
    assert 45 in selection.items


def test_a_long_list_is_sampled_by_the_budget_and_late_items_have_the_same_chance():
    nothing = JudgedPairs.read([])
    short, long = (Pool.of(problem_for(range(n), 5), nothing, 900) for n in (10_000, 20_000))
    assert len(short) == len(long) < 1000
    assert np.mean(long.items >= 10_000) == pytest.approx(0.5, abs=0.07)
    assert set(long.items[long.items < 10_000]) < set(short.items)


def test_a_sample_holds_members_of_a_rare_quota_but_does_not_count_them():
    ward = frozenset({3, 4, 5})
    problem = problem_for(range(20_000), 5, quotas=(Quota(ward, at_least=1),))
    pool = Pool.of(problem, JudgedPairs.read([]), 100)
    assert ward <= set(pool.items[pool.counted == 0].tolist())


def test_random_workers_are_stopped_and_do_not_spoil_the_selection():
    themes = listing(20, 15, 12, 3)
    history = [random_round(themes, 300, workers=20, careless=8)]
    selection = plan(problem_for(themes, 3), history, DONE)
    assert {worker for worker, fit in selection.workers.items() if fit.stop_reason} == {*range(8)}
    assert said(themes, selection.items) == {0, 1, 2}


def test_haste_alone_stops_nobody():
    themes = listing(20, 15, 12, 3)
    past = random_round(themes, 150)
    hasty = replace(past, seconds=np.where(past.worker < 4, 0.1, 20.0))
    fits = plan(problem_for(themes, 3), [hasty], DONE).workers.values()
    assert [(fit.stop_reason, fit.reliability > 0.9) for fit in fits] == [(None, True)] * 10


def test_a_few_items_added_to_a_long_list_are_heard_whatever_their_lot():
    themes = listing(1000, 1000, 3)
    problem = problem_for(themes, 2, added_after=dict.fromkeys([2000, 2001, 2002], 1))
    batch = plan(problem, [random_round(themes, 10, among=40)], Budget(90, 1))
    assert {2000, 2001, 2002} <= {*batch.probes, *np.ravel(batch.sets)}


def test_an_item_outside_the_sample_is_recruited_if_it_looks_like_two_large_themes():
    themes = [*listing(800, 600, 400, 200), {0: 1.0, 1: 1.0}]
    vectors = np.array([[each.get(t, 0) for t in range(12)] for each in themes], dtype=float)
    vectors += np.random.default_rng(0).normal(0, 0.1, vectors.shape)
    problem = problem_for(themes, 2, vectors=vectors)
    assert 2000 not in Pool.of(problem, JudgedPairs.read([]), 120).items
    assert 2000 in run(themes, problem, 120, 3)[0].items
