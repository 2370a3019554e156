"""Many requests at once all succeed. How fast they do is for `benchmarks.server` to say."""

import asyncio
import io
import json

import pytest

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.steering import control
from tests.support.campaigns import make_campaign, some_items
from tests.support.pages import Visitor, upload


@pytest.mark.both_databases
async def test_300_workers_arrive_at_once(service, client):
    campaign = await make_campaign(service, answers=200, rounds=1, algorithm="regression")

    async def arrive():
        joined = await (await client.post("api/v1/join", json={"invite": campaign.invite})).json()
        bearer = {"Authorization": f"Bearer {joined['token']}"}
        return (await (await client.post("api/v1/work", headers=bearer)).json())["status"]

    statuses = await asyncio.gather(*(arrive() for _ in range(300)))
    rows = await campaign.rows()
    assert (statuses.count("task"), statuses.count("wait")) == (
        len(rows.tasks),
        300 - len(rows.tasks),
    )


async def test_a_body_of_very_many_values_is_refused_before_they_are_checked(service, client, api):
    campaign = await make_campaign(service, ask="agree")
    worker = {"Authorization": f"Bearer {(await campaign.join()).token}"}
    answer = {"assignment": 1, "ticked": [1] * 6000}
    for request, most in [
        (client.post("api/v1/work", json={"answer": answer}, headers=worker), "5,000"),
        (api.post("api/v1/campaigns/1/returns", json={"ids": [1] * 200_001}), "200,000"),
        (api.patch("api/v1/campaigns/1", json={"quotas": [1] * 60_000}), "50,000"),
    ]:
        assert f"more than {most} values" in (await (await request).json())["error"]
    commas = await client.post("api/v1/join", json={"invite": '\\",' * 6000})
    assert commas.status == 404


async def test_an_operators_body_may_hold_a_ground_truth_of_5_mb(service, api):
    await make_campaign(service, start=False)
    rows = (f"{n}{'a' * 5000},c{n % 12},1,1\n" for n in range(1000))
    body = io.BytesIO(json.dumps({"truth": "aspect,item,score,weight\n" + "".join(rows)}).encode())
    assert (await api.post("api/v1/campaigns/1/rehearse", data=body)).status == 201


async def test_no_act_of_a_worker_and_no_ending_reads_a_long_list(service, client):
    rows = []
    campaign = await make_campaign(
        service, some_items(1000), algorithm="top-k", answers=1100, rounds=1, practice=True
    )
    await (visitor := Visitor(client, campaign)).enter()

    def count_rows(tx):
        tx.connection.connection.driver_connection.row_factory = lambda _, r: rows.append(r) or r

    await service.db.write(count_rows)
    assert (await visitor.send("begin", value="5")).screen == "task"
    await campaign.do(control.cancel)
    assert 0 < len(rows) < 200
    assert {task.state for task in (await campaign.rows()).tasks} == {"withdrawn"}


async def test_workers_are_served_between_the_writes_of_a_30_mb_upload(service, db, operator):
    campaign = await make_campaign(service, answers=20_000, rounds=1, algorithm="regression")
    workers = [await campaign.join() for _ in range(50)]
    content = "".join(f"{n},Comment {n} {'word ' * 2000}\n" for n in range(3000))
    commits = []
    db.crash_point = commits.append

    async def bring():
        preview = await operator.post(
            "new", upload("file", "a.csv", f"id,text\n{content}".encode())
        )
        await operator.post(preview.url)

    async def work(worker):
        while not bringing.done() and (held := (await worker.work()).assignment):
            await worker.answer(held)

    bringing = asyncio.create_task(bring())
    await asyncio.gather(bringing, *map(work, workers))
    assert (await db.read(get_campaign, 2)).item_count == 3000
    inserts = [index for index, point in enumerate(commits) if point == "after:insert_items"]
    assert commits[inserts[0] : inserts[-1]].count("after:serve_group") >= len(inserts) / 2 >= 15
