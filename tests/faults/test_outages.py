"""The database goes away, or fills up. Workers are told to try again, and then it works."""

import asyncio

import pytest

from tests.support.campaigns import make_campaign


async def claimed(service, new_client):
    campaign = await make_campaign(service, answers=3000, rounds=1, algorithm="regression")
    worker = await new_client((await campaign.join()).token)
    return campaign, worker, await (await worker.post("api/v1/work")).json()


async def answer(worker, task):
    body = {"answer": {"assignment": task["assignment"], "value": 5}}
    return await worker.post("api/v1/work", json=body)


async def test_a_full_disk(service, db, new_client):
    def limit_pages(tx, pages):
        tx.connection.exec_driver_sql(f"PRAGMA max_page_count={pages}")

    campaign, worker, task = await claimed(service, new_client)
    await db.write(limit_pages, 1)  # SQLite then fails as it does on a full disk
    stored = 0
    while (reply := await answer(worker, task)).status == 200:
        task, stored = await reply.json(), stored + 1
    assert (reply.status, reply.headers["Retry-After"]) == (503, "1")
    assert len((await campaign.rows()).answers) == stored
    await db.write(limit_pages, 10**6)
    assert (await answer(worker, task)).status == 200
    assert len((await campaign.rows()).answers) == stored + 1


@pytest.mark.parametrize("location", ["postgres"], indirect=True)
async def test_a_database_restart(service, cluster, new_client, client):
    campaign, worker, task = await claimed(service, new_client)
    await asyncio.to_thread(cluster.stop, "immediate")
    try:
        statuses = [(await answer(worker, task)).status, (await client.get("healthz")).status]
        page = await client.get(f"join/{campaign.invite}")
    finally:
        await asyncio.to_thread(cluster.start)
    assert [*statuses, page.status] == [503, 503, 503]
    assert "Nothing is lost" in await page.text()
    assert (await answer(worker, task)).status == 200
    assert len((await campaign.rows()).answers) == 1
