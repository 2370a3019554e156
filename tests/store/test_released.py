"""What users stored with any release opens whole, and can be finished. Never edit a fixture."""

import asyncio
import json
import os
import sqlite3
import sys
from contextlib import closing
from decimal import Decimal

import psycopg
import pytest

from orchestrator import Checkpoint, Selector, select
from orchestrator.campaigns.lookup import get_picture, items_at
from orchestrator.engine.dispatch.messages import Submission
from orchestrator.pay.ledger import load_ledger
from orchestrator.recruiting.invites import open_invite_code
from orchestrator.results.findings import load_result
from orchestrator.transfer.archive import layout
from orchestrator.transfer.archive.importing import import_campaign
from orchestrator.workers.reports import open_reports
from tests.store.released import point_runs, tick_runs
from tests.store.released.api_calls import Api
from tests.store.released.dump import FOLDER, SCHEMA
from tests.support.campaigns import OPERATOR_TOKEN, CampaignHandle, WorkerHandle


@pytest.fixture
def location(request, tmp_path, dump):
    if dump and "postgres" in dump.name:
        url = request.getfixturevalue("cluster").new_database()
        with psycopg.connect(url) as connection:
            connection.execute(dump.read_text(encoding="utf-8"))
        return url
    with closing(sqlite3.connect(tmp_path / "released.db")) as connection:
        connection.executescript(dump.read_text(encoding="utf-8") if dump else "")
    return tmp_path / "released.db"


def facts_of(dump):
    return json.loads(dump.read_text(encoding="utf-8").splitlines()[0].removeprefix("--"))


async def check_whole(campaign):
    db, rows = campaign.service.db, await campaign.rows()
    assert (rows.campaign.state, rows.campaign.round, len(rows.answers)) == ("running", 2, 12)
    assert (await db.read(items_at, 1, [5]))[5].text == "Idée p5 🌳"
    assert (await db.read(get_picture, 1, 5))[1].startswith(b"\x89PNG")
    assert (await db.read(open_reports, 1))[0].reasons == ["Off topic"]
    assert (await db.read(load_ledger, 1)).pending == Decimal("0.20")


async def check_ticks(service, editor):
    async def get(path):
        return await (await editor.get(f"api/v1/campaigns/4/{path}")).json()

    assert (await service.db.read(load_result, 3)).reach
    assert (await get("suggestions"))["suggestions"][0]["text"] == "A pond"
    assert (await get("model"))["setup"]["name"] == "reader"
    themes = CampaignHandle(service, 4, await service.db.read(open_invite_code, 4), "same-point")
    assert (await themes.run_to_end()).state == "finished"


@pytest.mark.parametrize("dump", sorted(FOLDER.glob("*.sql")), ids=lambda dump: dump.stem)
async def test_a_released_database_opens_and_finishes(service, dump, clock, operator, new_client):
    facts = facts_of(dump)
    campaign = CampaignHandle(service, 1, facts["invite"])
    await check_whole(campaign)
    worker = WorkerHandle(campaign, facts["token"], 1)
    await worker.work(answer=Submission(facts["assignment"], 7), want_task=False)
    assert (await campaign.run_to_end()).state == "finished"
    finished = await service.db.read(load_result, 2)
    assert finished.check and len(finished.chosen) == 3
    assert "The check round" in await operator.text("campaigns/2/result")
    if "colleague" in facts:
        await check_ticks(service, await new_client(facts["colleague"]))


@pytest.mark.parametrize("dump", [None])
@pytest.mark.parametrize("archive", sorted(FOLDER.glob("*.fewbest")), ids=lambda path: path.stem)
async def test_a_released_archive_imports_and_finishes(service, archive, clock):
    await import_campaign(service.db, service.compute, archive)
    campaign = CampaignHandle(service, 1, await service.db.read(open_invite_code, 1))
    await check_whole(campaign)
    clock.now = (await campaign.rows()).assignments[-1].expires_at
    assert (await campaign.run_to_end()).state == "finished"


async def check_stored(api, campaign_id, facts):
    stored = await tick_runs.stored(api, campaign_id)
    assert stored == {name: facts[name] for name in stored} and stored["answers"]


async def check_it_finishes(api, campaign_id, invite, facts):
    """With its old answers, its pin, its bar, its quota and its cost limit."""
    await api.answer_as_a_crowd(invite)
    stored = await tick_runs.stored(api, campaign_id)
    assert stored["stage"][0] == "finished"
    assert stored["answers"][: len(facts["answers"])] == facts["answers"] != stored["answers"]
    result = await api.call("GET", f"campaigns/{campaign_id}/result")
    chosen = [tick_runs.ITEMS[int(item["id"][1:])] for item in result["selected"]]
    barred = [item[0] for item in facts["items"] if item[-1]]
    assert "c1" in (ids := {item["id"] for item in chosen}) and ids.isdisjoint(barred)
    assert sum(item["cost"] for item in chosen) <= tick_runs.SETTINGS["cost_limit"]
    assert {"ward": "S"} in [item["attributes"] for item in chosen]
    assert 0 < result["reach"]["low"] < result["reach"]["high"] <= 1
    return result


async def check_votes(api, campaign_id, facts):
    """The votes themselves are there too, since a bar has the choice made anew."""
    one = f"campaigns/{campaign_id}"
    assert (await api.call("GET", f"{one}/result"))["reach"] == facts["result"]["reach"]
    await api.call("PATCH", f"{one}/items/park", {"barred": True})
    assert set((await api.call("GET", one))["selected"]) == {"pond", "gym"}


async def check_waiting(api, campaign_id, facts):
    assert await point_runs.stored_points(api, campaign_id) == facts["stored"]
    await api.call("POST", f"campaigns/{campaign_id}/points/count", {})
    await point_runs.read(api, facts["invite"])
    assert [len(each) for each in (await point_runs.counted(api, campaign_id)).values()] == [3] * 3


async def check_edited(api, campaign_id, facts):
    counted = await point_runs.counted(api, campaign_id)
    assert counted == facts["stored"] and counted["Reworded 🌳"] == ["r0", "r1", "r3", "r6"]


async def check_disagreeing(api, campaign_id, facts):
    votes = await point_runs.votes(api, campaign_id)
    assert votes == facts["stored"] and any(against for _, _, against in votes.values())


POINT_CHECKS = {"waiting": check_waiting, "edited": check_edited, "disagreeing": check_disagreeing}


@pytest.mark.parametrize("dump", sorted(tick_runs.FOLDER.glob("*.sql")), ids=lambda dump: dump.stem)
async def test_tick_campaigns_that_a_release_left_running_go_on(service, address, dump, clock):
    facts = facts_of(dump)
    async with Api(address, service) as api:
        for name, left in facts["running"].items():
            await check_stored(api, left["id"], left)
            await api.answer(left["token"], left["task"])
            result = await check_it_finishes(api, left["id"], left["invite"], left)
            assert bool(result["check"]) == (name == "check")
        finished = facts["finished"]
        await check_stored(api, finished["id"], finished)
        result = await api.call("GET", f"campaigns/{finished['id']}/result")
        assert result["reach"] == finished["result"]["reach"]
        for part, field in [("selected", "id"), ("themes", "items"), ("themes", "name")]:
            then = [each[field] for each in finished["result"][part]]
            assert [each[field] for each in result[part]] == then
        assert b"Parks" in await api.download(f"campaigns/{finished['id']}/report.html")
        await check_votes(api, facts["votes"]["id"], facts["votes"])
        for name in POINT_CHECKS.keys() & facts.keys():
            await POINT_CHECKS[name](api, facts[name]["id"], facts[name])


@pytest.mark.parametrize("dump", [None])
@pytest.mark.parametrize("name", [*tick_runs.ASKS, "check"])
@pytest.mark.parametrize("version", [2, 3])
async def test_a_released_archive_of_ticks_imports_and_finishes(service, address, name, version):
    left = facts_of(tick_runs.FOLDER / f"000{version}-sqlite.sql")["running"][name]
    archive = (tick_runs.FOLDER / f"archive-{version}-{name}.fewbest").read_bytes()
    async with Api(address, service) as api:
        imported = (await api.call("POST", "import", data=archive))["id"]
        await check_stored(api, imported, left)
        await api.answer(left["token"], left["task"])
        await check_it_finishes(api, imported, left["invite"], left)


@pytest.mark.parametrize("dump", [None])
@pytest.mark.parametrize("version", [2, 3])
async def test_a_released_archive_of_votes_imports(service, address, version):
    archive = (tick_runs.FOLDER / f"archive-{version}-votes.fewbest").read_bytes()
    facts = facts_of(tick_runs.FOLDER / f"000{version}-sqlite.sql")["votes"]
    async with Api(address, service) as api:
        imported = (await api.call("POST", "import", data=archive))["id"]
        await check_votes(api, imported, facts)


@pytest.mark.parametrize("dump", [None])
@pytest.mark.parametrize("name", POINT_CHECKS)
async def test_a_released_archive_of_points_or_disagreeing_imports(service, address, name):
    archive = (tick_runs.FOLDER / f"archive-3-{name}.fewbest").read_bytes()
    facts = facts_of(tick_runs.FOLDER / "0003-sqlite.sql")[name]
    async with Api(address, service) as api:
        await POINT_CHECKS[name](api, (await api.call("POST", "import", data=archive))["id"], facts)


def test_todays_formats_have_their_fixtures():
    names = {f"{SCHEMA}-sqlite.sql", f"{SCHEMA}-postgres.sql", f"archive-{layout.VERSION}.fewbest"}
    assert names <= {path.name for path in FOLDER.iterdir()}


def test_a_released_checkpoint_goes_on_without_asking_again():
    words, asked = ["park", "pond", "homes", "shops", "gym", "zoo", "library", "market"], []

    def oracle(sets):
        asked.extend(sets)
        return [len({letter for item in items for letter in words[item]}) for items in sets]

    saved = Checkpoint.load(FOLDER / "checkpoint-1.json")
    result = select(words, 3, oracle, "greedy", answers=30, rounds=3, resume=saved)
    assert (saved.answers, len(asked), result.selected) == (14, 16, [6, 2, 1])
    assert result.workers == {} and result.history[0].values == saved.history[0].values


@pytest.mark.parametrize("ask", tick_runs.ASKS)
def test_a_released_checkpoint_of_ticks_goes_on_without_asking_again(ask):
    path = tick_runs.FOLDER / f"checkpoint-2-{ask}.json"
    written, saved = json.loads(path.read_bytes()), Checkpoint.load(path)
    selector = Selector(tick_runs.TEXTS, ask=ask, resume=saved, **tick_runs.RUN)
    left = [[list(task.items), task.probe] for task in selector.ask()]
    assert left == json.loads(path.with_suffix(".unanswered.json").read_bytes())
    while tasks := selector.ask():
        selector.tell(tick_runs.ticks(tasks))
    result = selector.result()
    assert len(set(result.selected)) == 3 and saved.answers < result.answers <= 40
    for then, now in zip(written["rounds"], result.history, strict=False):
        assert [list(ticks) for ticks in now.ticked[: len(then["ticked"])]] == then["ticked"]


@pytest.mark.parametrize("dump", [None])
@pytest.mark.parametrize("program", sorted(FOLDER.glob("client_*.py")), ids=lambda path: path.stem)
async def test_a_program_written_against_a_release_still_works(address, program, tmp_path, dump):
    settings = {"FEWBEST_ADMIN_TOKEN": OPERATOR_TOKEN, "no_proxy": "*"}
    process = await asyncio.create_subprocess_exec(
        sys.executable, program, str(address), cwd=tmp_path, env=os.environ | settings
    )
    assert await process.wait() == 0
