"""The rounds of `agree`, and what it selects."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.agree.campaign import Setting, run
from orchestrator.kinds.agree.ballots import collect
from orchestrator.kinds.agree.check_round import plan_check
from orchestrator.kinds.agree.planner import plan
from orchestrator.selection.constraints import Quota
from orchestrator.selection.problem import Budget, Selection
from orchestrator.simulation.instances import generate
from tests.kinds.agree.worlds import DONE, answered, camps, everybody_sees_all, problem

HISTORY = [everybody_sees_all(camps())]


def camps_of(selection):
    return [item // 5 for item in selection.items]


def test_each_camp_gets_a_place_the_largest_first():
    assert camps_of(plan(problem(k=3), HISTORY, DONE)) == [0, 1, 2]


def test_a_person_counts_once_however_long_they_stay():
    eager = [everybody_sees_all(camps((0, 0, 1)), first_worker=39)] * 30
    assert camps_of(plan(problem(), HISTORY + eager, DONE)) == [0, 1]


def test_a_whole_campaign_narrows_the_field_and_beats_plain_voting():
    instance, setting = generate(120, 0), Setting(k=4, answers=300, rounds=3, visit=5)
    outcome = run(setting.problem(instance, 0), instance.truth, setting)
    fields = [len({item for task in past.sets for item in task}) for past in outcome.history]
    plain = np.argsort(-instance.truth.scores @ instance.truth.weights)[:4]
    assert fields[0] == 120 > fields[1] > fields[2]
    assert [len(past.sets) for past in outcome.history] == [100, 100, 100]
    assert instance.truth.value(outcome.selected) > instance.truth.value(plain) + 0.1


def test_texts_place_an_item_that_nobody_was_shown():
    points = ["more buses at night", "plant trees in the park", "cheaper parking downtown", "hello"]
    texts = [f"{points[item // 5]} {item}" for item in range(20)] + ["trees for our park please"]
    barred = frozenset(range(5, 10))
    more = problem(23, texts=[*texts, "hello there", "night buses"], barred=barred)
    assert plan(more, HISTORY, Budget(10, 1)).spares[1] == 20
    assert plan(more, HISTORY, DONE).items[1] // 5 == 2  # it is worth asking about, but is no pick


@pytest.mark.parametrize("history", [[], HISTORY], ids=["first round", "later"])
def test_tasks_are_full_and_never_show_a_barred_item(history):
    batch = plan(problem(barred=frozenset({0, 1}), task_size=6), history, Budget(50, 2))
    assert [len(set(task)) for task in batch.sets] == [6] * 25
    assert sorted(batch.spares) == list(range(2, 20))
    assert {item for task in batch.sets for item in task} <= set(batch.spares)


def test_a_list_shorter_than_a_task_is_shown_whole():
    assert {tuple(sorted(task)) for task in plan(problem(3), [], Budget(4, 1)).sets} == {(0, 1, 2)}


@pytest.mark.parametrize("ticked", [[], [0, 1]], ids=["none", "all"])
def test_one_answer_is_enough_to_go_on_from(ticked):
    history = [answered([[0, 1]], [ticked])]
    assert len(plan(problem(), history, Budget(3, 1)).sets) == 3
    assert len(set(plan(problem(), history, DONE).items)) == 2


def test_the_same_history_gives_the_same_plan():
    first, second = (plan(problem(), HISTORY, Budget(20, 1)) for _ in range(2))
    assert first.sets == second.sets


def test_pins_quotas_and_costs_bind_the_selection():
    assert camps_of(plan(problem(pinned=frozenset({19})), HISTORY, DONE)) == [3, 0]
    ward = Quota(frozenset(range(10, 20)), at_least=1)
    assert camps_of(plan(problem(quotas=(ward,)), HISTORY, DONE)) == [0, 2]
    costs = np.repeat([9.0, 4, 4, 4], 5)
    ticks = [everybody_sees_all(camps((15, 13, 12)))]
    assert camps_of(plan(problem(k=5, costs=costs, cost_limit=10), ticks, DONE)) == [1, 2]


def test_known_shares_outweigh_who_happened_to_come():
    segments = {worker: {"age": "old" if worker < 32 else "young"} for worker in range(40)}
    weighted = problem(k=1, segments=segments, population={"age": {"old": 0.3, "young": 0.7}})
    ballots = collect(weighted, HISTORY)
    assert ballots.weight[ballots.worker >= 32].sum() == pytest.approx(0.7 * 40)
    assert camps_of(plan(weighted, HISTORY, DONE)) == [2]


def test_a_late_item_is_shown_as_often_as_the_first_round_showed_the_others():
    history = [everybody_sees_all(camps((6, 4), n=200), size=8)]
    late = problem(203, added_after=dict.fromkeys([200, 201, 202], 1), barred=frozenset({202}))
    shown = Counter(item for task in plan(late, history, Budget(30, 1)).sets for item in task)
    assert min(shown[200], shown[201]) >= 10
    assert shown[202] == 0


def test_a_flood_of_late_items_is_all_shown_if_the_round_has_room():
    late = replace(problem(90), added_after=dict.fromkeys(range(20, 90), 1))
    sets = plan(late, HISTORY, Budget(10, 1)).sets
    assert {item for task in sets for item in task} >= set(range(20, 90))
    assert {len(set(task)) for task in sets} == {8}


def test_a_check_shows_a_long_selection_in_tasks_of_the_usual_size():
    selection = Selection((0, 5, 10, 15, 16))
    batch = plan_check(problem(k=5, task_size=3), HISTORY, selection, 11)
    assert [len(set(task)) for task in batch.sets] == [3] * 11
    assert {*batch.sets[0], *batch.sets[1]} >= set(selection.items)
    assert sorted(batch.notes["check"]["top_singles"]) == [0, 1, 2, 3, 4]
