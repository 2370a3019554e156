"""No task is paid twice or sold to somebody who cannot count, and nobody waits for nothing."""

import asyncio
from contextlib import nullcontext

import pytest

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.compute import InThread
from orchestrator.engine.dispatch.messages import Status
from orchestrator.engine.downtime import extend_leases
from orchestrator.errors import Conflict
from orchestrator.monitoring.progress import load_progress
from orchestrator.selection.problem import Budget
from orchestrator.service import Service
from orchestrator.simulation.virtual_time import run_in_virtual_time, virtual_clock
from orchestrator.steering import control
from orchestrator.store.database import Database
from orchestrator.workers.control import exclude_worker
from tests.support.campaigns import make_campaign, some_items
from tests.support.scripted import script, singles

LEASE = 180


@pytest.fixture
def one_round(service, monkeypatch):
    async def make(tasks, answers=None):
        script(monkeypatch, singles(tasks))
        return await make_campaign(service, rounds=1, answers=answers or tasks)

    return make


async def task_given_twice(campaign, clock):
    worker = await campaign.join()
    first = await worker.claim()
    clock.advance(LEASE)
    second = await worker.claim()
    assert (second.task, second.number) == (first.task, first.number + 1)
    return worker, [first, second]


@pytest.mark.both_databases
@pytest.mark.parametrize("order", [1, -1])
async def test_a_task_given_twice_to_one_worker_is_answered_and_paid_once(one_round, clock, order):
    campaign = await one_round(3, answers=30)
    worker, both = await task_given_twice(campaign, clock)
    sent, other = both[::order]
    assert (await worker.answer(sent, 4, want_task=True)).assignment.task != sent.task
    await worker.answer(other, 4)
    with pytest.raises(Conflict, match="already has the answer 4"):
        await worker.answer(other, 5)
    rows = await campaign.rows()
    assert ([answer.value for answer in rows.answers], rows.workers[0].answers) == ([4], 1)


@pytest.mark.parametrize("order", [1, -1])
async def test_two_tabs_that_answer_in_one_commit_count_once(one_round, clock, order):
    campaign = await one_round(3, answers=30)
    worker, both = await task_given_twice(campaign, clock)
    await asyncio.gather(*(worker.answer(each, 4) for each in both[::order]))
    assert len((await campaign.rows()).answers) == 1


@pytest.mark.parametrize("taken_again", [False, True])
async def test_a_skip_after_the_lease_brings_another_task(one_round, clock, taken_again):
    campaign = await one_round(3)
    worker = await campaign.join()
    skipped = await worker.claim()
    clock.advance(LEASE)
    if taken_again:
        await worker.claim()
    reply = await worker.work(skip=skipped.number)
    assert reply.assignment.task != skipped.task
    assert not reply.skipped_in_vain
    await campaign.rows()


@pytest.mark.parametrize(("holder", "wait"), [("open tab", 50), ("in use", 720), ("program", 180)])
def test_how_long_a_volunteer_waits_for_the_last_task(tmp_path, monkeypatch, holder, wait):
    """With no budget for a hedge, and no poll: the wait ends by dispatch's own alarm."""
    script(monkeypatch, singles(1))

    async def keep_renewing(worker, number):
        for beat in range(1, 100):
            await asyncio.sleep(15)
            idle = 15 * beat if holder == "open tab" else 3
            await worker.work(renew=number, want_task=False, page_idle=idle)

    async def main():
        with Database(tmp_path / "fewbest.db", virtual_clock) as db:
            async with Service(db, InThread(), poll_seconds=None) as service:
                campaign = await make_campaign(service, rounds=1, answers=1)
                first, volunteer = await campaign.join(), await campaign.join()
                held = await first.work(page_idle=None if holder == "program" else 0)
                page = asyncio.create_task(keep_renewing(first, held.assignment.number))
                if holder == "program":
                    page.cancel()
                while not (taken := (await volunteer.work(wait=25, page_idle=0)).assignment):
                    pass
                page.cancel()
                return taken.issued_at - held.assignment.issued_at

    assert run_in_virtual_time(main()) == pytest.approx(wait, abs=0.1)


@pytest.mark.both_databases
async def test_only_as_many_idle_pages_lose_their_task_as_people_wait(one_round, clock):
    campaign = await one_round(3)
    idlers, held = [await campaign.join() for _ in range(3)], []
    for idler in idlers:
        held.append((await idler.work(page_idle=0)).assignment)
        clock.advance(1)
    clock.advance(60)

    async def renew(which, idle):
        return await idlers[which].work(renew=held[which].number, want_task=False, page_idle=idle)

    for which in range(3):
        await renew(which, idle=63 - which)
    assert (await (await campaign.join()).claim()).task == held[0].task
    assert not (await renew(0, idle=60)).lapsed  # it would take another task, and sit on that
    assert (await renew(0, idle=0)).lapsed
    assert [(await renew(which, idle=0)).assignment.number for which in (1, 2)] == [2, 3]


async def test_four_who_look_and_leave_hold_a_volunteer_up_for_under_a_minute(one_round, clock):
    campaign = await one_round(5, answers=30)
    volunteer = await campaign.join()
    first = await volunteer.claim()
    for _ in range(4):
        await (await campaign.join()).work(page_idle=0)
    clock.advance(20)  # with so few answer times known, a hedge would take four times this
    assert (await volunteer.answer(first, want_task=True)).status is Status.WAIT
    clock.advance(30)
    assert await volunteer.answer_tasks() == 4


@pytest.mark.both_databases
@pytest.mark.parametrize(
    ("has_script", "spare", "volunteered", "is_paid"),
    [(False, 0, 8, True), (False, 1, 9, True), (True, 1, 9, True), (True, 0, 9, False)],
)
async def test_a_silent_page_loses_its_task_only_if_it_could_have_spoken_and_no_hedge_is_left(
    one_round, clock, has_script, spare, volunteered, is_paid
):
    campaign = await one_round(9, answers=9 + spare)
    reader, volunteer = await campaign.join(), await campaign.join()
    held = (await reader.work(page_idle=0)).assignment
    clock.advance(1)
    if has_script:
        await reader.work(renew=held.number, want_task=False, page_idle=1)
    given = await volunteer.answer_tasks()
    clock.advance(50)
    assert given + await volunteer.answer_tasks() == volunteered
    assert (await campaign.row()).unanswered == 9 - volunteered  # no round closes without a task
    clock.advance(100)
    with nullcontext() if is_paid else pytest.raises(Conflict):
        assert (await reader.answer(held)).worker.answers == 1
    assert len((await campaign.rows()).answers) == 9 + spare


async def test_a_silent_pages_task_is_hedged_once_from_the_later_rounds(
    service, clock, monkeypatch
):
    script(monkeypatch, singles(1), singles(3))
    campaign = await make_campaign(service, answers=9, rounds=2)
    held = (await (await campaign.join()).work(page_idle=0)).assignment
    clock.advance(50)
    assert (await (await campaign.join()).work(page_idle=0)).assignment.task == held.task
    assert (await (await campaign.join()).work(page_idle=0)).status is Status.WAIT


@pytest.mark.parametrize(("hedging", "hedges"), [(True, 4), (False, 0)])
async def test_silent_pages_leave_the_later_rounds_most_of_their_budget(
    service, clock, monkeypatch, hedging, hedges
):
    script(monkeypatch, singles(10), singles(12))
    campaign = await make_campaign(service, answers=20, rounds=2, hedging=hedging)
    for _ in range(10):
        page = await campaign.join()
        held = (await page.work(page_idle=0)).assignment
        clock.advance(1)
        await page.work(renew=held.number, want_task=False, page_idle=1)
    clock.advance(50)
    assert await (await campaign.join()).answer_tasks(10) == 10
    rows = await campaign.rows()
    assert sum(assignment.hedge for assignment in rows.assignments) == hedges
    assert rows.rounds[1].tasks >= 10 - hedges - 2  # the last round keeps two for its own hedges


async def test_downtime_does_not_make_a_page_without_a_script_lose_its_task(
    one_round, service, clock
):
    campaign = await one_round(1)
    await (await campaign.join()).work(page_idle=0)
    clock.advance(100)
    await service.db.write(extend_leases)
    clock.advance(60)
    assert (await (await campaign.join()).work()).status is Status.WAIT


async def test_downtime_is_not_held_against_a_page(one_round, service, clock):
    campaign = await one_round(1)
    await (await campaign.join()).work(page_idle=0)
    clock.advance(100)
    await service.db.write(extend_leases)
    assert (await (await campaign.join()).work()).status is Status.WAIT


@pytest.mark.both_databases
async def test_an_agree_check_goes_only_to_those_who_count_in_it(service):
    campaign = await make_campaign(service, some_items(40), ask="agree", rounds=1, answers=5)
    earlier, unused = await campaign.join(), await campaign.join()
    await earlier.answer_tasks()
    await campaign.do(control.buy_check)
    assert (await earlier.work()).status is Status.DONE
    seen = set()
    while (reply := await unused.work(page_idle=0)).assignment:
        seen.update(reply.assignment.shown)
        await unused.answer(reply.assignment)
    rows = await campaign.rows()
    assert (reply.status, reply.worker.outcome) == (Status.DONE, "completed")
    assert 1 <= reply.worker.answers <= 3
    assert all(seen.issuperset(arm) for arm in rows.rounds[-1].notes["check"].values())
    progress = await service.db.read(load_progress, campaign.id)
    assert progress.diagnosis.cause == "needs-new-people"


@pytest.mark.parametrize("added_during_check", [False, True])
async def test_added_budget_brings_back_those_whom_a_check_sent_off(service, added_during_check):
    campaign = await make_campaign(service, some_items(40), ask="agree", rounds=1, answers=5)
    earlier, excluded = await campaign.join(), await campaign.join()
    await excluded.answer_tasks(1)
    await earlier.answer_tasks()
    await campaign.do(control.buy_check, 12)
    for worker in (earlier, excluded):
        assert (await worker.work()).worker.outcome == "completed"
    if not added_during_check:
        await campaign.run_to_end()
    await campaign.do(control.add_budget, Budget(10, 1))
    if added_during_check:
        assert (await earlier.work()).status is Status.DONE
        await (await campaign.join()).answer_tasks((await campaign.row()).unanswered)
    assert (await earlier.claim()).round == 3
    await campaign.do(exclude_worker, excluded.number)
    assert (await excluded.work()).status is Status.DONE


async def at_its_check(service):
    """A campaign whose last round is a check, and the program's worker who did all the others."""
    settings = {"ask": "agree", "rounds": 2, "answers": 26, "check_round": True}
    campaign = await make_campaign(service, some_items(40), **settings)
    earlier = await campaign.join()
    await earlier.answer_tasks()
    assert "check" in (await campaign.rows()).rounds[-1].notes
    return campaign, earlier


@pytest.mark.both_databases
async def test_a_program_that_brings_nobody_new_finishes_without_the_check(service, clock):
    campaign, earlier = await at_its_check(service)
    searched = (await campaign.row()).answers
    for _ in range(10):
        assert (await earlier.work()).status is Status.WAIT
        clock.advance(1)
    await earlier.work()
    row = await campaign.row()
    assert (row.state, row.answers, len(row.selected)) == ("finished", searched, 3)
    assert (await earlier.work()).status is Status.DONE
    await campaign.do(control.add_budget, Budget(5, 1))
    assert await earlier.claim()


async def test_a_check_is_kept_while_nobody_waits_and_once_a_newcomer_begins(service, clock):
    campaign, earlier = await at_its_check(service)
    clock.advance(3600)
    assert (await earlier.work()).status is Status.WAIT
    newcomer = await campaign.join()
    await newcomer.claim()
    assert (await earlier.work()).status is Status.DONE
    assert await newcomer.answer_tasks() == 12


async def test_a_volunteer_sees_each_of_20_items_once(service):
    campaign = await make_campaign(service, some_items(20), ask="agree", rounds=1)
    await (await campaign.join()).answer_tasks(3)
    shown = [each.shown for each in (await campaign.rows()).assignments]
    assert [len(items) for items in shown] == [8, 8, 4]
    assert sorted(item for items in shown for item in items) == list(range(20))


@pytest.mark.parametrize("people", [15, 40])
async def test_a_crowd_that_comes_after_the_start_is_hedged_as_one_that_came_before(
    service, monkeypatch, people
):
    script(monkeypatch, [(0, 1)] * people)
    limits = []
    for comes_first in (True, False):
        campaign = await make_campaign(service, answers=400, rounds=4, start=not comes_first)
        crowd = [await campaign.join() for _ in range(people)]
        if comes_first:
            await campaign.do(control.start)
        held = await asyncio.gather(*(worker.claim() for worker in crowd))
        await crowd[0].answer(held[0], want_task=True)
        row = await service.db.read(get_campaign, campaign.id)
        limits.append((row.crowded, row.round_limit))
    assert limits[0] == limits[1]
    assert limits[0][0] == (people > 20)
