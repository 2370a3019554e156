"""Sheets, exports and archives through the API, for ticks."""

import csv
import io
import json

import numpy as np
import pytest

from orchestrator.items import Item
from orchestrator.items.packing import pack_items
from orchestrator.language_models.setup import ModelSetup
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulation.crowd_host import CrowdSettings, switch_crowd_off, switch_crowd_on
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.steering.late_items import add_items
from orchestrator.store import tables
from tests.support.campaigns import make_campaign
from tests.transfer.test_data import altered, contents

CAMPAIGN = "api/v1/campaigns/1/"


async def rows_of(api, name):
    return list(csv.DictReader(io.StringIO(await (await api.get(CAMPAIGN + name)).text())))


async def send(api, *values):
    lines = "".join(f"{row['task']};{value}\n" for row, value in values)
    reply = await api.post(CAMPAIGN + "sheet", data=f"task;value\n{lines}".encode())
    return reply.status, await reply.json()


@pytest.mark.parametrize("ask", ["agree", "same-point"])
async def test_ticks_go_out_on_a_sheet_and_come_back_by_their_places(api, service, ask):
    await make_campaign(service, ask=ask)
    first, second, third, *_ = await rows_of(api, "sheet.csv")
    ids = json.loads(first["items"])
    assert first["text_2"] == f"Comment number {ids[1][1:]}"
    assert ("probe_text" in first) == (ask == "same-point")

    status, reply = await send(api, (first, "1"), (second, "9"), (third, "some"), (first, "2"))
    assert status == 400
    assert [line[:6] for line in reply["error"].splitlines()[1:]] == ["Row 3:", "Row 4:", "Row 5:"]

    sent = await send(api, (first, "2, 1"), (second, "None"), (first, "1 2"), (third, ""))
    assert sent == (200, {"stored": 2, "repeated": 0, "skipped": 0})
    assert (await send(api, (first, "1 2")))[1]["repeated"] == 1
    assert (await send(api, (first, "1")))[0] == 400
    ticked, none = await rows_of(api, "answers.csv")
    assert set(json.loads(ticked["ticked"])) == set(ids[:2])
    assert (ticked["value"], ticked["probe"]) == ("1", first.get("probe", ""))
    assert (none["value"], none["ticked"]) == ("0", "[]")


async def test_the_answers_name_a_model_and_hold_the_segments(api, service, db):
    campaign = await make_campaign(service)
    await (await campaign.join()).answer_tasks(1)
    await (await campaign.join()).answer_tasks(1)
    second = tables.workers.update().filter_by(number=2)
    await db.write(lambda tx: tx.execute(second.values(model="small", segments={"Ward": "Süd"})))
    said = [(row["model"], row["segments"]) for row in await rows_of(api, "answers.csv")]
    assert said == [("", ""), ("small", '{"Ward": "Süd"}')]


@pytest.mark.parametrize("ask", ["agree", "same-point"])
async def test_a_finished_tick_campaign_is_archived_whole(api, service, db, ask):
    items = [Item(f"c{n}", f"Idea {n}", cost=n + 4, attributes={"ward": "East"}) for n in range(12)]
    campaign = await make_campaign(service, items, ask=ask, cost_limit=10, attention_every=3)
    await (await campaign.join()).answer_tasks(2)
    await campaign.do(set_standing, 1, Standing.BARRED)
    await campaign.do(add_items, pack_items([Item("late", "A late idea", cost=5)]))
    for _ in range(15):
        await (await campaign.join()).answer_tasks(4)
    assert 0 < len((await campaign.run_to_end()).selected) < 3
    archive = await (await api.get(CAMPAIGN + "archive")).read()

    reply = await api.post("api/v1/import", data=archive)
    assert (reply.status, (await reply.json())["id"]) == (201, 2)
    original, copy = await db.read(contents, 1), await db.read(contents, 2)
    links = dict.fromkeys(["invites", "worker_tokens"])
    assert copy | links == original | links

    for cause, member, old, new in [
        ("ticks what was not listed", "answers.jsonl", b'"value":1.0', b'"value":0.0'),
        ("cost", "items.jsonl", b'"cost":', b'"cost":-'),
        ("estimate is of an unknown item", "campaigns.jsonl", b'"item":', b'"item":99'),
        ("repeats an earlier one", "workers.jsonl", b'"number":2,', b'"number":1,'),
    ]:
        reply = await api.post("api/v1/import", data=altered(archive, member, old, new))
        assert (reply.status, cause in (await reply.json())["error"]) == (400, True), cause


async def test_an_imported_model_is_stopped_and_no_task_waits_for_it(api, service, db, address):
    await make_campaign(service, ask="same-point")
    setup = ModelSetup(name="small", base_url=str(address)).model_dump_json()

    def with_model(tx):
        row = {"active": True, "setup_json": setup, "usage": {}, "set_aside": {}}
        tx.execute(
            tables.models.insert(),
            row | {"campaign_id": 1, "host": "another", "hosted_until": 2e11},
        )
        tx.execute(tables.tasks.update().values(only="model"))
        tx.execute(tables.campaigns.update().values(audit_share=0.2))

    await db.write(with_model)
    await api.post("api/v1/import", data=await (await api.get(CAMPAIGN + "archive")).read())
    copy = await db.read(contents, 2)
    assert (copy["models"][0].active, copy["campaigns"][0].audit_share) == (False, None)
    assert {task.only for task in copy["tasks"]} == {None}


async def test_a_check_to_come_and_an_item_that_the_truth_lacks_are_archived(api, service, db):
    campaign = await make_campaign(service, answers=12, rounds=1)
    selected = (await campaign.run_to_end()).selected

    def meanwhile(tx, campaign_id):
        switch_crowd_on(tx, campaign_id, CrowdSettings(), GroundTruth(np.eye(12), np.ones(12) / 12))
        switch_crowd_off(tx, campaign_id)
        control.buy_check(tx, campaign_id)
        control.pause(tx, campaign_id)
        add_items(tx, campaign_id, pack_items([Item("late", "A late idea")]))

    await campaign.do(meanwhile)
    reply = await api.post("api/v1/import", data=await (await api.get(CAMPAIGN + "archive")).read())
    assert reply.status == 201
    assert (await db.read(contents, 2))["campaigns"][0].selected == selected


async def test_a_campaign_from_votes_needs_a_budget_before_a_study_is_planned(api):
    await api.post("api/v1/votes?k=1", data=b"trees,benches\n1,0\n0,1\n1,0\n")
    reply = await api.get(CAMPAIGN + "study")
    assert (reply.status, "no budget" in (await reply.json())["error"]) == (400, True)


async def test_a_campaign_from_votes_takes_pay_and_consent_until_it_gets_a_budget(api):
    await api.post("api/v1/votes?k=1", data=b"trees,benches\n1,0\n0,1\n1,0\n")
    address, terms = CAMPAIGN.rstrip("/"), {"consent": "May we?", "pay": {"per_answer": "0.1"}}
    assert (await api.patch(address, json=terms)).status == 200
    assert (await api.patch(address, json={"seed": 2})).status == 400
    assert (await api.post(CAMPAIGN + "budget", json={"answers": 9, "rounds": 1})).status == 200
    assert (await api.patch(address, json={"consent": ""})).status == 400
