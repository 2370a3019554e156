"""An item is barred while a worker holds a task that shows it."""

import asyncio

import pytest

from orchestrator.campaigns.locked_campaign import on_show
from orchestrator.engine.dispatch.messages import Status
from orchestrator.errors import Conflict
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from tests.support.campaigns import make_campaign
from tests.support.scripted import script

pytestmark = pytest.mark.both_databases

BARRED = 9


@pytest.fixture
def holding(service, monkeypatch):
    """Of the first round's three tasks, the worker holds the one that shows `BARRED`."""

    async def make(*later_rounds, **settings):
        script(monkeypatch, [(BARRED, 1), (2, 3), (4, 5)], *later_rounds)
        campaign = await make_campaign(service, **settings)
        worker = await campaign.join()
        held = await worker.claim()
        while BARRED not in held.shown:
            held = (await worker.work(skip=held.number)).assignment
        return campaign, worker, held

    return make


@pytest.mark.parametrize("renews", [False, True])
async def test_the_next_request_replaces_the_task(holding, renews):
    campaign, worker, held = await holding()
    await campaign.do(set_standing, BARRED, Standing.BARRED)
    reply = await worker.work(renew=held.number if renews else None)
    assert (reply.recalled, BARRED in reply.assignment.shown) == (renews, False)
    assert (await campaign.rows()).campaign.committed == 3


async def test_other_tasks_stay_with_their_workers(holding):
    campaign, worker, held = await holding()
    await campaign.do(set_standing, 2, Standing.BARRED)
    await campaign.do(control.pause)
    reply = await worker.work(renew=held.number, want_task=False)
    assert (reply.recalled, reply.worker.lease) == (False, held.number)


async def test_an_answer_that_comes_first_is_stored_with_no_surplus_at_all(holding):
    campaign, worker, held = await holding(answers=3, rounds=1)
    other = await campaign.join()
    await campaign.do(set_standing, BARRED, Standing.BARRED)
    await other.answer_tasks(1)
    await asyncio.gather(worker.work(renew=held.number, want_task=False), worker.answer(held, 4))
    assert (await worker.row()).answers == 1
    assert (await campaign.run_to_end()).answers == 3
    await campaign.rows()


async def test_an_answer_that_crosses_the_recall_is_stored(holding):
    campaign, worker, held = await holding(answers=3, rounds=1)
    await campaign.do(set_standing, BARRED, Standing.BARRED)
    replacement = await worker.claim()
    assert (await worker.answer(held, 4, want_task=True)).assignment == replacement
    assert [(a.assignment, a.value) for a in (await campaign.rows()).answers] == [(held.number, 4)]


async def test_a_recalled_answer_cannot_pass_the_cap(holding):
    campaign, worker, held = await holding([(6,), (7,)], answers=4, rounds=2)
    await campaign.do(set_standing, BARRED, Standing.BARRED)
    assert await worker.answer_tasks() == 4
    with pytest.raises(Conflict):
        await worker.answer(held)
    assert len((await campaign.rows()).answers) == 4


async def test_a_task_that_somebody_else_has_answered_is_recalled_too(holding, clock):
    campaign, worker, held = await holding([(6,), (7,)], lease_seconds=60)
    clock.advance(60)
    others = [await campaign.join() for _ in range(3)]
    (other,) = [each for each in others if (await each.claim()).task == held.task]
    await worker.answer(held)
    await campaign.do(set_standing, BARRED, Standing.BARRED)
    assert (await other.work()).status is Status.WAIT
    await campaign.rows()


async def test_a_page_whose_lease_ran_out_is_told_as_often_as_it_asks(holding, clock):
    campaign, worker, held = await holding(lease_seconds=60)
    clock.advance(60)
    assert not (await worker.work(renew=held.number, want_task=False)).recalled
    await campaign.do(set_standing, BARRED, Standing.BARRED)
    for _ in range(2):
        reply = await worker.work(renew=held.number, want_task=False)
        assert (reply.recalled, reply.status) == (True, Status.WAIT)
    await campaign.rows()


async def test_withdrawn_tasks_are_replaced_within_the_last_round(service, monkeypatch):
    script(monkeypatch, [(BARRED, other) for other in range(8)] + [(0, 1), (2, 3)])
    campaign = await make_campaign(service, answers=10, rounds=1, hedging=False)
    await campaign.do(set_standing, BARRED, Standing.BARRED)
    await campaign.run_to_end()
    rows = await campaign.rows()
    assert (rows.campaign.answers, rows.campaign.round) == (10, 1)
    assert all(len(set(each.shown) - {BARRED}) == 2 for each in rows.assignments)


@pytest.mark.parametrize("ask", ["agree", "same-point"])
async def test_a_barred_item_is_neither_a_probe_nor_a_spare(service, monkeypatch, ask):
    layout = {"probes": [BARRED] * 6} if ask == "same-point" else {"spares": (BARRED, 4, 5, 6)}
    script(monkeypatch, [(0, 1), (1, 2), (0, 2)] * 2, **layout)
    campaign = await make_campaign(service, ask=ask, rounds=1)
    worker = await campaign.join()
    held = await worker.claim()
    while BARRED not in on_show(held):
        await worker.answer(held)
        held = await worker.claim()
    await campaign.do(set_standing, BARRED, Standing.BARRED)
    assert (await worker.work(renew=held.number)).recalled
    await worker.answer_tasks()
    rows = await campaign.rows()
    assert rows.campaign.answers == 6
    assert not any(BARRED in on_show(each) for each in rows.assignments[held.number :])


async def test_only_the_tasks_that_show_it_are_replaced(service, monkeypatch):
    script(monkeypatch, [(1,), (1, 2), (2, 1, 3), (3, 1), (10, 11), (11,), (2, 3)])
    campaign = await make_campaign(service)
    await campaign.do(set_standing, 1, Standing.BARRED)
    tasks = (await campaign.rows()).tasks
    assert [task.state == "withdrawn" for task in tasks] == [1 in task.items for task in tasks]
    assert sum(task.state == "open" for task in tasks) == 7
