"""Tick questions in the library."""

import json

import pytest

from orchestrator import Checkpoint, InvalidInput, OracleError, Selector, Task, select
from orchestrator.selection.catalog import ALGORITHMS

N = 24


def same_point(tasks):
    return [[item for item in task.items if item % 4 == task.probe % 4] for task in tasks]


def test_a_minority_gets_its_place():
    selector, given = Selector(N, 2, ask="agree", answers=120, rounds=2), 0
    while tasks := selector.ask():
        assert all(len(task.items) <= 8 and task.probe is None for task in tasks)
        people = [(given + turn) // 3 for turn in range(len(tasks))]
        given += len(tasks)
        ticks = [
            [item for item in task.items if (item >= 20 if person % 4 == 0 else item < 12)]
            for task, person in zip(tasks, people, strict=True)
        ]
        selector.tell(ticks, people)
    result = selector.result()
    assert min(result.selected) < 12 and max(result.selected) >= 20
    assert (result.estimates.people, result.estimates.value.value > 0.8) == (40, True)


@pytest.mark.parametrize("ask", ["agree", "same-point"])
@pytest.mark.parametrize("algorithm", list(ALGORITHMS)[1:])
def test_the_rivals_run_on_ticks(algorithm, ask):
    def oracle(tasks):
        for task in tasks:
            assert (task.probe is None) == (ask == "agree") and task.probe not in task.items
            yield [item for item in task.items if item % 4 == (task.probe or 0) % 4]

    result = select(N, 3, oracle, algorithm, answers=60, rounds=3, ask=ask)
    assert len(set(result.selected)) == 3 and result.answers <= 60


def test_a_tick_that_was_not_listed_is_named_and_the_rest_are_kept_in_a_file(tmp_path):
    def one_slip(tasks):
        return [[tasks[0].probe], *same_point(tasks[1:])]

    settings = {"ask": "same-point", "answers": 20, "rounds": 1}
    with pytest.raises(OracleError, match="not among the items") as failed:
        select(N, 4, one_slip, **settings)
    failed.value.checkpoint.save(path := tmp_path / "run.json")
    assert json.loads(path.read_text())["version"] == 2
    selector = Selector(N, 4, resume=Checkpoint.load(path), **settings)
    (task,) = selector.ask()
    assert isinstance(task, Task)
    selector.tell(same_point([task]))
    (past,) = selector.checkpoint().history
    tasks = [Task(items, probe) for items, probe in zip(past.sets, past.probes, strict=True)]
    assert [list(ticks) for ticks in past.ticked] == [sorted(each) for each in same_point(tasks)]
    with pytest.raises(InvalidInput, match="ask='same-point'"):
        Selector(N, 4, resume=Checkpoint.load(path))


def test_none_passes_a_task_over_and_is_not_taken_for_no_tick():
    result = select(N, 2, lambda t: [None, *same_point(t[1:])], "top-k", 10, 1, ask="same-point")
    assert (result.answers, len(result.history[0].ticked)) == (9, 9)


@pytest.mark.parametrize("reply", [1.0, "1", [True], [1.5], {1: True}], ids=repr)
def test_what_is_no_list_of_positions_changes_nothing(reply):
    selector = Selector(4, 2, "top-k", 4, 1, ask="agree")
    with pytest.raises(InvalidInput):
        selector.tell([reply] * len(selector.ask()))
    assert selector.checkpoint().answers == 0


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ({"ask": "like"}, "ask"),
        ({"ask": "agree", "exact": True}, "exact"),
        ({"task_size": 1}, "task_size"),
        ({"answers": 10**10}, "answers"),
        ({"rounds": 10**9}, "rounds"),
        ({"items": 10**9}, "items"),
    ],
)
def test_what_cannot_run_is_refused_at_once(arguments, field):
    with pytest.raises(InvalidInput) as refused:
        Selector(**{"items": N, "k": 2} | arguments)
    assert refused.value.field == field
