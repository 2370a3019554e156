"""Tick questions through dispatch, and back into the history that the algorithms read."""

import pytest

from orchestrator.engine.dispatch.messages import Submission
from orchestrator.engine.history import load_history
from orchestrator.errors import Conflict, InvalidInput
from tests.support.campaigns import make_campaign, some_items


async def history_of(campaign):
    return await campaign.service.db.read(load_history, await campaign.row())


@pytest.mark.both_databases
@pytest.mark.parametrize("ask", ["agree", "same-point"])
async def test_ticks_come_back_with_what_was_shown(service, clock, ask):
    campaign = await make_campaign(service, ask=ask, task_size=4)
    worker = await campaign.join()
    reply = await worker.work()
    task, (first, second, *_) = reply.assignment, reply.items
    assert (reply.probe and reply.probe.position) == task.probe
    assert (task.probe is None) == (ask == "agree")
    clock.advance(7)
    await worker.work(answer=Submission(task.number, ids=[second.id, first.id]), want_task=False)
    await worker.answer(await worker.claim(), [])

    [past] = await history_of(campaign)
    assert list(past.ticked) == [tuple(sorted([first.position, second.position])), ()]
    assert past.lists[0] == tuple(task.shown)
    assert (past.value.tolist(), past.seconds.tolist()) == ([1, 0], [7, 0])
    assert (past.probes and past.probes[past.task[0]]) == task.probe
    assert (await campaign.run_to_end()).state == "finished"
    await campaign.rows()


async def test_the_same_ticks_may_be_sent_again_but_no_others(service):
    campaign = await make_campaign(service, ask="agree")
    worker = await campaign.join()
    task = await worker.claim()
    await worker.answer(task, task.shown[:2])
    await worker.answer(task, task.shown[1::-1])
    with pytest.raises(Conflict, match="other ticks"):
        await worker.answer(task, task.shown[:1])
    assert (await campaign.row()).answers == 1


async def test_an_id_that_was_not_listed_is_refused_and_the_lease_is_kept(service):
    campaign = await make_campaign(service, ask="same-point")
    worker = await campaign.join()
    reply = await worker.work()
    number = reply.assignment.number
    for wrong in ({"ids": [reply.probe.id]}, {"ids": ["nonesuch"]}, {"places": [9]}, {"value": 1}):
        with pytest.raises(InvalidInput):
            await worker.work(answer=Submission(number, **wrong))
    assert (await worker.claim()).number == number
    assert (await campaign.row()).answers == 0


async def test_a_person_sees_no_item_twice_while_there_are_others(service):
    campaign = await make_campaign(service, some_items(24), ask="agree", task_size=4, answers=60)
    await (await campaign.join()).answer_tasks(4)
    shown = [item for each in (await campaign.rows()).assignments for item in each.shown]
    assert len(shown) == 16
    assert len(set(shown)) >= 15  # one may come again, to check their consistency


@pytest.mark.parametrize(("offset", "failures"), [(0, 0), (1, 1)])
async def test_an_attention_check_asks_for_one_line(service, offset, failures):
    campaign = await make_campaign(service, ask="agree", attention_every=3)
    worker = await campaign.join()
    await worker.answer_tasks(1)
    check = await worker.claim()
    await worker.answer(check, (check.expected - 1 + offset) % 4 + 1)
    row = await worker.row()
    assert (row.attention_checks, row.attention_failures) == (1, failures)
    assert len((await history_of(campaign))[0].task) == 1
