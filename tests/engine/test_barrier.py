import asyncio
from concurrent.futures.process import BrokenProcessPool

import pytest

from orchestrator import planner
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.compute import InThread
from orchestrator.engine import barrier
from orchestrator.engine.dispatch.messages import Status
from orchestrator.engine.engine import advance
from orchestrator.engine.planning import make_plan
from orchestrator.selection.catalog import ALGORITHMS
from orchestrator.selection.problem import Batch
from orchestrator.service import Service
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.store import tables
from orchestrator.store.database import Database
from tests.support.campaigns import make_campaign, some_items
from tests.support.scripted import HeldCompute, script, singles, until_waiting

pytestmark = pytest.mark.both_databases


@pytest.fixture
def compute():
    return HeldCompute()


@pytest.fixture
async def held(db, compute):
    async with Service(db, compute, poll_seconds=None) as service:
        yield service


async def test_no_task_of_the_next_round_exists_before_the_last_answer(service):
    campaign = await make_campaign(service)
    worker = await campaign.join()
    for number in (1, 2, 3):
        await worker.answer_tasks((await campaign.row()).unanswered - 1)
        last = await worker.claim()
        assert {task.round for task in (await campaign.rows()).tasks} == set(range(1, number + 1))
        await worker.answer(last)
        assert (await campaign.row()).round == min(number + 1, 3)
    assert (await campaign.rows()).campaign.state == "finished"


async def test_the_last_answer_wakes_the_engine_and_the_new_round_wakes_workers(
    service, monkeypatch
):
    """The clock stands still and nothing polls, so no timer can have done it."""
    script(monkeypatch, singles(1), singles(2))
    campaign = await make_campaign(service)
    busy, idle = await campaign.join(), await campaign.join()
    assignment = await busy.claim()
    waiting = asyncio.create_task(idle.work(wait=55))
    await until_waiting(service)
    await busy.answer(assignment)
    reply = await waiting
    assert (reply.status, reply.assignment.round) == (Status.TASK, 2)


async def test_planning_keeps_newcomers_waiting_and_other_campaigns_working(
    held, compute, monkeypatch
):
    script(monkeypatch, singles(1), singles(1))
    slow, other = await make_campaign(held), await make_campaign(held)
    worker = await slow.join()
    compute.hold()
    await worker.answer(await worker.claim())
    await compute.entered.wait()
    assert (await (await slow.join()).work()).status is Status.WAIT
    assert (await (await other.join()).work()).status is Status.TASK
    compute.open.set()
    assert (await slow.row()).round == 2


async def test_a_round_is_posted_once_however_many_plan_it(db, service):
    campaign = await make_campaign(service, start=False)
    await service.engine.stop()
    await db.write(control.start, campaign.id)
    due = await db.read(barrier.read_due, campaign.id)
    plan = make_plan(due.situation)
    assert [await db.write(barrier.apply_plan, due, plan) for _ in range(3)] == [True, False, False]
    assert len((await campaign.rows()).rounds) == 1


async def test_a_plan_made_before_a_bar_is_thrown_away(held, compute):
    campaign = await make_campaign(held, start=False)
    compute.hold()
    await held.db.write(control.start, campaign.id)
    await compute.entered.wait()
    await held.db.write(set_standing, campaign.id, 0, Standing.BARRED)
    compute.open.set()
    tasks = (await campaign.rows()).tasks
    assert tasks
    assert not any(0 in task.items for task in tasks)


async def test_a_plan_that_a_late_answer_has_made_too_dear_is_made_again(
    held, compute, clock, monkeypatch
):
    script(monkeypatch, singles(1), singles(9))
    campaign = await make_campaign(held, answers=5, rounds=2, hedging=False)
    late, prompt = await campaign.join(), await campaign.join()
    lapsed = await late.claim()
    clock.advance(1000)
    compute.hold()
    await prompt.answer(await prompt.claim())
    await compute.entered.wait()
    await late.answer(lapsed)
    compute.open.set()
    assert [row.tasks for row in (await campaign.rows()).rounds] == [1, 3]


async def test_a_restart_goes_on_from_the_database(location, clock):
    with Database(location, clock) as db:
        async with Service(db, InThread(), poll_seconds=None) as first:
            campaign = await make_campaign(first)
            worker = await campaign.join()
            await worker.answer_tasks((await campaign.row()).unanswered - 1)
            await first.engine.stop()  # it dies with the round closed and the next not posted
            await worker.answer(await worker.claim())
    with Database(location, clock) as db:
        async with Service(db, InThread(), poll_seconds=None) as second:
            campaign.service = second
            assert (await campaign.row()).round == 2
            await worker.answer_tasks()
            assert (await campaign.rows()).campaign.state == "finished"


@pytest.mark.parametrize("way_on", [control.resume, control.finish_now])
async def test_an_algorithm_that_throws_fails_its_own_campaign_only(service, monkeypatch, way_on):
    sound = planner.plan

    def throw(problem, history, budget):
        if problem.seed == 13 and history:
            raise ZeroDivisionError("no luck")
        return sound(problem, history, budget)

    monkeypatch.setattr(planner, "plan", throw)
    unlucky, other = await make_campaign(service, seed=13), await make_campaign(service)
    failed = await unlucky.run_to_end()
    assert failed.state == "failed"
    assert "ZeroDivisionError: no luck" in failed.notice
    assert (await other.run_to_end()).state == "finished"
    monkeypatch.undo()
    service.db.clock.advance(10)  # the first worker has gone, and no set is kept for them
    await unlucky.do(way_on)
    finished = await unlucky.run_to_end()
    assert (finished.state, finished.notice) == ("finished", None)


async def test_a_planning_process_that_dies_leaves_a_notice_in_plain_words(service, monkeypatch):
    def die(*_):
        raise BrokenProcessPool("A process in the process pool was terminated abruptly")

    monkeypatch.setattr(planner, "plan", die)
    notice = (await (await make_campaign(service)).row()).notice
    assert "for want of memory. No answer is lost. Resume" in notice


async def test_an_algorithm_that_overspends_fails_instead_of_planning_for_ever(
    service, monkeypatch
):
    monkeypatch.setattr(planner, "plan", lambda *_: Batch(singles(12)))
    campaign = await make_campaign(service, answers=5)
    rows = await campaign.rows()
    assert (rows.campaign.state, rows.tasks) == ("failed", [])


async def test_a_replay_that_disagrees_pauses_and_the_default_takes_over(db, service):
    campaign = await make_campaign(service, algorithm="greedy", answers=60)
    worker = await campaign.join()
    first_round = (await campaign.row()).unanswered
    changed = tables.tasks.update().filter_by(number=1).values(items=[9, 10, 11])
    await db.write(lambda tx: tx.execute(changed))
    await worker.answer_tasks()
    paused = await campaign.row()
    assert (paused.state, paused.answers) == ("paused", first_round)
    assert "greedy no longer gives the rounds that were stored" in paused.notice
    await campaign.do(control.resume)
    await worker.answer_tasks()
    finished = await campaign.row()
    assert (finished.state, finished.algorithm) == ("finished", "pooled-filtering")


@pytest.mark.parametrize("algorithm", ALGORITHMS)
async def test_every_algorithm_runs_a_campaign(service, algorithm):
    campaign = await make_campaign(service, some_items(8), algorithm=algorithm, answers=36)
    await campaign.run_to_end()
    rows = await campaign.rows()
    assert (rows.campaign.state, rows.campaign.algorithm) == ("finished", algorithm)
    assert all(1 <= len(task.items) <= 4 for task in rows.tasks)


@pytest.mark.parametrize("answers", [1, 2, 3])
async def test_one_answer_a_round_is_enough_to_finish(service, answers):
    campaign = await make_campaign(service, answers=answers, rounds=answers)
    await campaign.run_to_end()
    finished = (await campaign.rows()).campaign
    assert (finished.state, finished.answers) == ("finished", answers)


async def test_the_closing_date_finishes_with_the_best_so_far(service, clock):
    campaign = await make_campaign(service, closes_at=clock.now + 60)
    await (await campaign.join()).answer_tasks(4)
    await service.engine.poll()
    assert (await campaign.row()).state == "running"
    clock.advance(60)
    await service.engine.poll()
    finished = (await campaign.rows()).campaign
    assert (finished.state, finished.answers) == ("finished", 4)


async def test_advancing_a_campaign_in_mid_round_changes_nothing(db, service):
    campaign = await make_campaign(service)
    before = await campaign.row()
    await advance(db, InThread(), campaign.id)
    assert await db.read(get_campaign, campaign.id) == before
