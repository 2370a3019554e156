"""Volunteers who come one at a time, closing dates, and a server that was down."""

import pytest

from orchestrator.campaigns.schedule import round_ends_at
from orchestrator.compute import InThread
from orchestrator.engine.dispatch.messages import Status
from orchestrator.errors import Unavailable
from orchestrator.service import Service
from tests.support.campaigns import make_campaign, some_items
from tests.support.scripted import script, singles

HOUR, DAY = 3600, 86400


@pytest.mark.parametrize("settings", [{}, {"hedging": False}], ids=str)
async def test_with_one_person_an_hour_nobody_waits_behind_an_abandoned_lease(
    service, clock, monkeypatch, settings
):
    """Each gives three answers and walks away from a fourth task, which they hold for a week."""
    script(monkeypatch, *[[(0, 1)] * 5 + singles(4)] * 3)
    campaign = await make_campaign(service, answers=27, lease_seconds=7 * DAY, **settings)
    for _ in range(9):
        volunteer = await campaign.join()
        for _ in range(3):
            reply = await volunteer.work()
            assert reply.status is not Status.WAIT
            clock.advance(20)
            if reply.assignment:
                await volunteer.answer(reply.assignment)
            await service.engine.settle()
        await volunteer.work()
        clock.advance(HOUR)
    assert (await campaign.rows()).campaign.state == "finished"


async def test_someone_who_has_judged_the_set_hedges_it_in_the_end(service, clock, monkeypatch):
    script(monkeypatch, [(0, 1)] * 4)
    campaign = await make_campaign(service, rounds=1)
    abandoned, volunteer = await (await campaign.join()).claim(), await campaign.join()
    for _ in range(3):
        assignment = await volunteer.claim()
        clock.advance(10)
        await volunteer.answer(assignment)
    assert (await volunteer.work()).status is Status.WAIT
    clock.advance(10)
    assert (await volunteer.claim()).task == abandoned.task


@pytest.mark.both_databases
async def test_a_closing_date_spreads_the_rounds_over_the_time_left(db, service, clock):
    campaign = await make_campaign(
        service, some_items(40), answers=900, closes_at=clock.now + 73 * HOUR
    )
    clock.advance(HOUR)  # a round that nobody has begun does not run out
    assert await db.read(round_ends_at, await campaign.row()) is None
    began = clock.now
    for _ in range(13):
        await service.engine.poll()
        await (await campaign.join()).answer_tasks(3)
        clock.advance(6 * HOUR)
    rows = await campaign.rows()
    assert [(row.posted_at - began) / HOUR for row in rows.rounds] == [-1, 24, 42]
    assert rows.rounds[1].tasks == 12  # half of what the pace promises, and not of the budget
    assert (rows.campaign.state, rows.campaign.answers) == ("finished", 36)


@pytest.fixture
async def last_answers(service, clock, monkeypatch):
    """Two workers hold the last two tasks, and the budget has no answer to spare."""
    script(monkeypatch, singles(2))
    campaign = await make_campaign(service, answers=2, rounds=1, lease_seconds=60)
    workers = [await campaign.join() for _ in range(2)]
    return campaign, {worker: await worker.claim() for worker in workers}


async def hand_in(campaign, held):
    for worker, assignment in held.items():
        await worker.answer(assignment, want_task=True)
    rows = await campaign.rows()
    assert [answer.assignment for answer in rows.answers] == [1, 2]
    assert rows.campaign.assignments == 2


@pytest.mark.both_databases
async def test_time_when_the_server_was_down_is_not_held_against_a_lease(db, clock, last_answers):
    campaign, held = last_answers
    clock.advance(HOUR)
    async with Service(db, InThread(), poll_seconds=None) as campaign.service:
        clock.advance(59)
        assert (await (await campaign.join()).work()).status is Status.WAIT
        await hand_in(campaign, held)


async def test_nor_is_time_when_its_database_was(db, clock, last_answers, monkeypatch):
    campaign, held = last_answers

    def fail(_point):
        raise Unavailable("Down")

    with monkeypatch.context() as outage, pytest.raises(Unavailable):
        outage.setattr(db, "crash_point", fail)
        await next(iter(held)).work()
    clock.advance(HOUR)
    await hand_in(campaign, held)


async def test_a_kept_answer_takes_the_place_of_the_task_that_its_page_took_on_returning(
    clock, last_answers
):
    campaign, held = last_answers
    worker, kept = next(iter(held.items()))
    clock.advance(60)
    assert (await worker.claim()).task == kept.task
    await worker.answer(kept)
    rows = await campaign.rows()
    assert ([a.assignment for a in rows.answers], rows.workers[0].lease) == ([kept.number], None)
