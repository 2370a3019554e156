"""`select`, its async twin, and what they accept and return."""

import asyncio
import subprocess
import sys
from importlib.resources import files

import numpy as np
import pytest

import fewbest
import orchestrator
from orchestrator import InvalidInput, OracleError, select, select_async
from tests.selection.functions import Coverage, Recorder

F = Coverage.random(16, 24)


def test_the_public_names():
    assert sorted(orchestrator.__all__) == [
        "Checkpoint",
        "FewbestError",
        "InvalidInput",
        "KeyPoints",
        "OracleError",
        "Progress",
        "Result",
        "Selector",
        "Task",
        "model_oracle",
        "parallel_oracle",
        "select",
        "select_async",
        "theorem_cost",
    ]
    assert files(orchestrator).joinpath("py.typed").is_file()


def test_importing_and_selecting_load_no_web_or_database_code():
    program = (
        "import sys, orchestrator\n"
        "print('scipy' in sys.modules)\n"
        "orchestrator.select(6, 2, lambda sets: map(sum, sets), answers=20, rounds=2).estimates\n"
        "print(*sys.modules)"
    )
    run = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    scipy_at_import, *loaded = run.stdout.split()
    unwanted = {"aiohttp", "jinja2", "sqlalchemy", "sqlite3", "alembic", "orchestrator_web"}
    assert scipy_at_import == "False"
    assert not {*unwanted, "orchestrator.store", "orchestrator.campaigns"}.intersection(loaded)


def test_the_history_holds_every_set_and_its_value():
    oracle = Recorder(F)
    result = select(16, 3, oracle, exact=True)
    assert [past.sets for past in result.history] == oracle.rounds
    assert all(past.values == list(map(F, past.sets)) for past in result.history)
    assert (result.value, result.estimates) == (F(result.selected), None)


def test_a_noisy_result_has_estimates_and_no_certificate():
    texts = [f"comment {number}" for number in range(16)]
    result = select(texts, 3, Recorder(F, noise=1.0), answers=200, rounds=3, check_round=True)
    assert (result.value, result.upper_bound, result.guarantee) == (None, None, None)
    assert [estimate.item for estimate in result.estimates.items] == result.selected
    assert result.estimates.check.over_random.value > 0


def test_the_callback_hears_of_every_round():
    seen, oracle = [], Recorder(F)
    result = select(16, 3, oracle, "greedy", 100, 5, exact=True, callback=seen.append)
    assert [(now.rounds, now.answers) for now in seen] == [(1, 16), (2, 31), (3, 45)]
    assert {(now.max_rounds, now.max_answers, len(now.best)) for now in seen} == {(5, 100, 3)}
    assert seen[-1].best == result.selected


@pytest.mark.parametrize("wanted", [True, False])
def test_the_progress_bar_goes_to_standard_error(capsys, wanted):
    select(16, 3, Recorder(F), "greedy", exact=True, progress=wanted)
    out, err = capsys.readouterr()
    assert (out, "3 of 3 rounds" in err) == ("", wanted)


@pytest.mark.parametrize(
    "wrap", [tuple, iter, np.array, lambda v: np.float32(v)[:, None], lambda v: map(int, v)]
)
def test_values_may_come_in_any_container(wrap):
    result = select(16, 3, lambda sets: wrap([F(s) for s in sets]), "greedy", exact=True)
    assert result.selected == F.greedy(3)


def test_numpy_arguments_and_items_that_are_not_texts_are_accepted():
    plain = select(16, 3, Recorder(F), answers=60, rounds=3, exact=True)
    for items in (np.int64(16), range(16), np.zeros((16, 2)), [object()] * 16):
        numbers = {"answers": np.int32(60), "rounds": np.int64(3), "seed": np.int64(0)}
        assert select(items, np.int64(3), Recorder(F), exact=True, **numbers) == plain


def test_one_cap_is_enough():
    assert select(16, 8, Recorder(F), "greedy", answers=5).answers == 5
    assert select(16, 8, Recorder(F), "greedy", rounds=2).rounds == 2


def test_a_budget_too_small_to_be_of_use_gets_a_warning(caplog):
    select(16, 3, Recorder(F), answers=5, exact=True)
    assert "too few answers" in caplog.text


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        *(("items", {"items": items}) for items in (0, [], "text", {"a", "b"}, 4.0, True, None)),
        *(("k", {"k": k}) for k in (0, 17, 2.0, "3", None)),
        ("oracle", {"oracle": [1, 2]}),
        ("callback", {"callback": True}),
        ("algorithm", {"algorithm": "best"}),
        ("answers", {"answers": 0}),
        ("answers", {"answers": 2, "rounds": 3}),
        ("answers", {"answers": "many"}),
        ("rounds", {"rounds": 1.5}),
        ("seed", {"seed": -1}),
        ("pinned", {"pinned": [16]}),
        ("pinned", {"pinned": 3}),
        ("pinned", {"pinned": [0, 1, 2, 3]}),
        ("pinned", {"pinned": [1], "barred": [1]}),
        ("barred", {"barred": range(14)}),
        ("vectors", {"vectors": [[1.0]] * 3}),
        ("vectors", {"vectors": [[1.0], [1.0, 2.0]] * 8}),
        ("vectors", {"vectors": [[np.nan]] * 16}),
        ("options", {"options": {"eps": 0.1}}),
        ("options", {"options": 0.1}),
        ("options", {"algorithm": "amortized-filtering", "options": {"eps": 0.5}}),
        ("options", {"algorithm": "amortized-filtering", "options": {"r": 1.5}}),
        ("check_round", {"check_round": True, "exact": True}),
        ("resume", {"resume": "run.json"}),
    ],
)
def test_a_bad_argument_is_named_before_anything_is_asked(field, changes):
    oracle = Recorder(F)
    with pytest.raises(InvalidInput) as caught:
        select(**{"items": 16, "k": 3, "oracle": oracle} | changes)
    assert (caught.value.field, oracle.rounds) == (field, [])


async def rate(items):
    await asyncio.sleep(0)
    return F(items)


async def test_the_async_twin_gives_the_same_run():
    rounds = []

    async def note(now):
        rounds.append(now.rounds)

    expected = select(16, 3, Recorder(F), exact=True)
    result = await select_async(
        16, 3, lambda sets: asyncio.gather(*map(rate, sets)), exact=True, callback=note
    )
    assert result == expected == await select_async(16, 3, Recorder(F), exact=True)
    assert rounds == list(range(1, result.rounds + 1))


async def test_the_async_twin_keeps_the_answers_of_a_failed_run():
    async def singles_only(sets):
        return [F(items) / (len(items) == 1) for items in sets]

    with pytest.raises(OracleError, match="round 2") as caught:
        await select_async(16, 3, singles_only, exact=True)
    result = await select_async(16, 3, Recorder(F), exact=True, resume=caught.value.checkpoint)
    assert result == select(16, 3, Recorder(F), exact=True)


async def test_the_async_twin_can_be_cancelled():
    asked = asyncio.Event()

    async def never(_):
        asked.set()
        await asyncio.Future()

    task = asyncio.create_task(select_async(16, 3, never, exact=True))
    await asked.wait()
    task.cancel()
    with pytest.raises(asyncio.CancelledError):
        await task


def test_an_async_oracle_is_sent_to_the_async_twin():
    with pytest.raises(OracleError, match="await select_async"):
        select(16, 3, rate, exact=True)


def test_fewbest_has_the_same_public_names():
    assert fewbest.__all__ == orchestrator.__all__
    assert all(getattr(fewbest, name) is getattr(orchestrator, name) for name in fewbest.__all__)
    assert files(fewbest).joinpath("py.typed").is_file()
