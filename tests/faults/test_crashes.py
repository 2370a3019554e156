"""Servers die at the worst moments, and the books still add up."""

import asyncio
import random
import signal

import pytest

from tests.support.audit import audit
from tests.support.servers import CRASHED, Caller, Crowd

pytestmark = pytest.mark.both_databases

# In the order in which a campaign meets them. Each is the end of one server's life.
POINTS = [
    *("before:start 1", "after:start 1"),
    *("before:apply_plan 1", "after:apply_plan 1"),  # the first round
    *("before:join 1", "after:join 1"),
    *("before:serve_group 3", "after:serve_group 3"),
    *("before:apply_plan 1", "after:apply_plan 1"),  # closing it and posting the second
    *("before:apply_plan 1", "after:apply_plan 1"),  # the selection
]


async def check_books(db, crowd, rounds):
    rows = await db.read(audit, 1)
    assert (rows.campaign.state, rows.campaign.round) == ("finished", rounds)
    assert {answer.assignment: answer.value for answer in rows.answers} == crowd.acknowledged
    return rows


async def test_a_crash_around_every_commit(new_server, session, location, db):
    server = await new_server("serve", "--db", location).start(POINTS[0])
    call = Caller(session, server)
    made = await call.make_campaign(answers=40, rounds=2, hedging=False)
    crowd = Crowd(call, made["invite"])
    first_round = asyncio.Event()

    async def clients():
        await call("campaigns/1/start")
        await first_round.wait()
        await crowd.run(workers=2)

    async with asyncio.TaskGroup() as group:
        group.create_task(clients())
        for point in [*POINTS[1:], None]:
            assert await server.process.wait() == CRASHED
            await server.stop()
            await server.start(point)
            if point == "before:join 1":
                first_round.set()
    rows = await check_books(db, crowd, rounds=2)
    assert len(rows.answers) == len(rows.tasks) == 40  # no question was bought twice


async def test_a_crash_while_a_campaign_is_stored_shows_none_of_it(new_server, session, location):
    server = await new_server("serve", "--db", location).start("after:insert_items 1")
    call = Caller(session, server)
    made = asyncio.create_task(call.make_campaign(items=1500, answers=30))
    assert await server.process.wait() == CRASHED
    await server.stop()
    await server.start()
    assert [each["id"] for each in (await call("campaigns", method="GET"))[1]] in ([], [2])
    assert (await made)["id"] == 2


async def test_kills_at_random_under_load_with_a_second_server(new_server, session, location, db):
    servers = await asyncio.gather(*(new_server("serve", "--db", location).start() for _ in "ab"))
    call = Caller(session, *servers)
    crowd = Crowd(call, (await call.make_campaign(answers=600, rounds=4))["invite"])
    await call("campaigns/1/start")
    rng = random.Random(5)
    async with asyncio.TaskGroup() as group:
        group.create_task(crowd.run(workers=20))
        for answers in sorted(rng.sample(range(20, 500), 4)):
            await crowd.until(answers)
            await asyncio.gather(*(each.stop() for each in rng.sample(servers, rng.choice([1, 2]))))
            await asyncio.gather(*(s.start() for s in servers if s.process.returncode is not None))
    assert len((await check_books(db, crowd, rounds=4)).answers) >= 540


async def test_a_server_takes_over_the_plan_of_one_that_died(new_server, session, location, db):
    doomed, heir = (new_server("serve", "--db", location) for _ in "ab")
    await asyncio.gather(doomed.start("before:apply_plan 1"), heir.start())
    made = await Caller(session, doomed).make_campaign(answers=30)
    await Caller(session, doomed)("campaigns/1/start")
    assert await doomed.process.wait() == CRASHED
    crowd = Crowd(Caller(session, heir), made["invite"])
    await crowd.run(workers=2)
    await check_books(db, crowd, rounds=3)


async def test_sigterm_answers_the_long_polls_and_exits(new_server, session, location):
    server = await new_server("serve", "--db", location).start()
    call = Caller(session, server)
    invite = (await call.make_campaign(answers=30))["invite"]
    token = (await call("join", body={"invite": invite, "name": "W"}))[1]["token"]
    poll = asyncio.create_task(call("work", token, {"wait": 50}))
    operator = {"Authorization": f"Bearer {server.token}"}
    while (
        "fewbest_waiting_workers 1"
        not in await (await session.get(f"{server.address}metrics", headers=operator)).text()
    ):
        pass
    assert await server.stop(signal.SIGTERM) == ""
    assert (server.process.returncode, await poll) == (0, (200, {"status": "wait"}))
