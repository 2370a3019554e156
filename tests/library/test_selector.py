"""Ask and tell."""

import pytest

from orchestrator import Checkpoint, FewbestError, InvalidInput, Selector, select
from tests.selection.functions import Coverage, Recorder

F = Coverage.random(16, 24)


def finish(selector):
    while sets := selector.ask():
        selector.tell(map(F, sets))
    return selector.result()


@pytest.mark.parametrize("exact", [True, False])
def test_it_gives_the_same_run_as_select(exact):
    selector = Selector(16, 3, answers=80, rounds=3, exact=exact)
    assert not selector.done
    assert finish(selector) == select(16, 3, Recorder(F), answers=80, rounds=3, exact=exact)
    assert (selector.done, selector.ask()) == (True, [])


def test_asking_again_gives_the_same_sets():
    selector = Selector(16, 3, "amortized-filtering")
    first = selector.ask()
    kept = list(first)
    first.clear()
    assert selector.ask() == kept


def test_answers_may_arrive_in_parts_and_in_any_order():
    selector = Selector(16, 3, "amortized-filtering", 120, 4)
    while sets := selector.ask():
        later = len(sets) // 2
        selector.tell([None] * later + [F(items) for items in sets[later:]], partial=True)
        assert not later or selector.ask() == sets[:later]
    whole = finish(Selector(16, 3, "amortized-filtering", 120, 4))
    assert (selector.result(), selector.result().history) == (whole, whole.history)


@pytest.mark.parametrize(
    ("values", "workers"),
    [
        ([1.0] * 15, None),
        ([1.0] * 15 + [None], None),
        (["1"] * 16, None),
        (1.0, None),
        ([1.0] * 16, ["ann"]),
        ([1.0] * 16, [1.5] * 16),
        ([1.0] * 16, 7),
    ],
)
def test_a_refused_tell_changes_nothing(values, workers):
    selector = Selector(16, 3, "greedy", exact=True)
    sets = selector.ask()
    with pytest.raises(InvalidInput):
        selector.tell(values, workers)
    assert (selector.ask(), selector.checkpoint().answers) == (sets, 0)


def test_telling_twice_is_an_error():
    selector = Selector(16, 3, "greedy", exact=True)
    values = list(map(F, selector.ask()))
    selector.tell(values)
    with pytest.raises(FewbestError, match="Call ask"):
        selector.tell(values)


def test_there_is_a_result_at_any_time_and_taking_it_changes_nothing():
    selector = Selector(16, 3, "greedy", exact=True)
    assert len(selector.result().selected) == 3
    selector.tell([F(s) if s < (8,) else None for s in selector.ask()], partial=True)
    early = selector.result()
    assert (early.answers, early.selected[0]) == (8, max(range(8), key=lambda item: F([item])))
    assert finish(selector).selected == F.greedy(3)


def test_workers_keep_their_names_through_a_saved_file(tmp_path):
    resume = None
    for _ in range(3):
        selector = Selector(16, 3, answers=120, rounds=3, resume=resume)
        sets = selector.ask()
        selector.tell(map(F, sets), [["ann", 7, None][turn % 3] for turn in range(len(sets))])
        selector.checkpoint().save(tmp_path / "run.json")
        resume = Checkpoint.load(tmp_path / "run.json")
    workers = selector.result().workers
    assert set(workers) == {"ann", 7}
    assert workers["ann"].answers >= 40


def test_a_saved_round_of_ratings_goes_on_when_a_later_release_would_plan_another(monkeypatch):
    selector = Selector(16, 3, answers=120, rounds=3)
    selector.tell(map(F, selector.ask()))
    selector.tell([1.0, *[None] * (len(selector.ask()) - 1)], partial=True)
    sets, saved = selector.ask(), selector.checkpoint()
    monkeypatch.setattr("orchestrator.kinds.rating.tasks.JURY", 2)
    assert Selector(16, 3, answers=120, rounds=3, resume=saved).ask() == sets
