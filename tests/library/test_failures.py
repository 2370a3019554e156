"""An oracle that fails costs no answer, and a checkpoint survives a file."""

import json
import math
import pickle

import pytest

from orchestrator import Checkpoint, FewbestError, InvalidInput, OracleError, Selector, select
from tests.selection.functions import Coverage, Recorder

F = Coverage.random(16, 24)
TEXTS = [f"item {number}" for number in range(16)]


def failing(spoil):
    """An oracle whose second round goes wrong."""
    honest = Recorder(F)

    def oracle(sets):
        values = honest(sets)
        return spoil(values) if len(honest.rounds) == 2 else values

    return oracle


def failure(spoil, algorithm="greedy", **settings):
    with pytest.raises(OracleError) as caught:
        select(TEXTS, 3, failing(spoil), algorithm, **{"exact": True} | settings)
    return caught.value


def one_nan(values):
    return [math.nan, *values[1:]]


@pytest.mark.parametrize(
    ("spoil", "message", "kept"),
    [
        (lambda values: 1 / 0, "raised ZeroDivisionError", 16),
        (lambda values: values[1:], "Expected 15 numbers but got 14", 16),
        (lambda values: [*values, 1], "Expected 15 numbers but got 16", 16),
        (lambda values: None, "but got NoneType", 16),
        (lambda values: dict(enumerate(values)), "but got dict", 16),
        (one_nan, "for 1 of 15 sets", 30),
        (lambda values: [math.inf, None, "7", *values[3:]], "for 3 of 15 sets", 28),
    ],
)
def test_the_error_names_the_cause_and_the_run_goes_on(spoil, message, kept):
    error = failure(spoil)
    assert "round 2" in str(error) and message in str(error)
    assert sum(len(past.values) for past in error.checkpoint.history) == kept
    oracle = Recorder(F)
    result = select(TEXTS, 3, oracle, "greedy", exact=True, resume=error.checkpoint)
    assert result == select(TEXTS, 3, Recorder(F), "greedy", exact=True)
    assert len(oracle.sets) == result.answers - kept


def test_the_oracle_s_own_error_is_the_cause():
    assert isinstance(failure(lambda values: 1 / 0).__cause__, ZeroDivisionError)


@pytest.mark.parametrize("ask", ["rating", "agree", "same-point"])
def test_a_round_is_a_plain_list_as_yaml_and_xmlrpc_need(ask):
    assert type(Selector(TEXTS, 3, ask=ask).ask()) is list


def test_a_pickled_checkpoint_of_an_earlier_release_goes_on():
    saved, earlier = failure(one_nan).checkpoint, object.__new__(Checkpoint)
    vars(earlier).update({n: vars(saved)[n] for n in ("_items_digest", "_rounds", "_workers")})
    selector = Selector(TEXTS, 3, "greedy", exact=True, resume=earlier)
    assert selector.checkpoint().answers == saved.answers


def test_the_error_can_leave_a_process():
    error = failure(one_nan)
    copy = pickle.loads(pickle.dumps(error))
    assert (str(copy), copy.checkpoint.history) == (str(error), error.checkpoint.history)


@pytest.mark.parametrize("exact", [True, False])
@pytest.mark.parametrize("algorithm", ["pooled-filtering", "amortized-filtering"])
def test_a_run_goes_on_from_a_file_in_the_middle_of_a_round(tmp_path, algorithm, exact):
    settings = {"answers": 120, "rounds": 4, "exact": exact}
    failure(one_nan, algorithm, **settings).checkpoint.save(tmp_path / "run.json")
    saved, oracle = Checkpoint.load(tmp_path / "run.json"), Recorder(F)
    result = select(TEXTS, 3, oracle, algorithm, resume=saved, **settings)
    assert result.history == select(TEXTS, 3, Recorder(F), algorithm, **settings).history
    assert len(oracle.rounds[0]) == 1
    assert [path.name for path in tmp_path.iterdir()] == ["run.json"]


def test_answers_in_a_checkpoint_count_towards_the_caps():
    saved, oracle = failure(one_nan).checkpoint, Recorder(F)
    result = select(TEXTS, 3, oracle, "greedy", answers=20, exact=True, resume=saved)
    assert (oracle.rounds, result.answers, len(result.selected)) == ([], 30, 3)


def test_a_run_that_was_cut_short_goes_on_under_higher_caps():
    f = Coverage.random(60, 90)
    first, oracle = select(60, 12, Recorder(f), rounds=3, exact=True), Recorder(f)
    second = select(60, 12, oracle, rounds=12, answers=2000, exact=True, resume=first.checkpoint)
    assert second.history[:3] == first.history
    assert second.rounds == 3 + len(oracle.rounds) > 3
    assert f(second.selected) >= f(first.selected)


def test_a_checkpoint_is_refused_for_other_items():
    with pytest.raises(InvalidInput, match="other items"):
        select(TEXTS[::-1], 3, Recorder(F), "greedy", resume=failure(one_nan).checkpoint)


def test_only_the_default_takes_over_another_algorithm_s_checkpoint():
    saved, oracle = failure(one_nan).checkpoint, Recorder(F)
    with pytest.raises(FewbestError, match="go on with pooled-filtering"):
        select(TEXTS, 3, oracle, "regression", exact=True, resume=saved)
    select(TEXTS, 3, oracle, exact=True, resume=saved)
    assert {items for past in saved.history for items in past.sets}.isdisjoint(oracle.sets)


def changed(**fields):
    return lambda document: document | {"rounds": [document["rounds"][0] | fields]}


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda document: [], "damaged"),
        (lambda document: document | {"version": 3}, "upgrade Fewbest"),
        (lambda document: document | {"rounds": [{}]}, "damaged"),
        (changed(value=[1.0]), "damaged"),
        (changed(task=[99] * 16), "damaged"),
        (changed(stems=[]), "damaged"),
    ],
)
def test_a_damaged_file_is_refused(tmp_path, damage, message):
    path = tmp_path / "run.json"
    failure(one_nan).checkpoint.save(path)
    path.write_text(json.dumps(damage(json.loads(path.read_text()))))
    with pytest.raises(InvalidInput, match=message):
        Checkpoint.load(path)


def test_a_file_of_version_1_still_loads(tmp_path):
    (tmp_path / "run.json").write_text(
        '{"format":"fewbest-checkpoint","version":1,"items":"","workers":[],"rounds":[{"stems":'
        '[[4,5]],"sets":[[0,2,-1,1],[0,2,0,-1]],"budget":[9,2],"task":[0,1],"value":[3.0,1.0],'
        '"worker":[-1,-1],"notes":{}}]}'
    )
    (past,) = Checkpoint.load(tmp_path / "run.json").history
    assert (past.sets, past.values) == ([(4, 5, 1), (5,)], [3.0, 1.0])
