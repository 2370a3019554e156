import asyncio
import math

import pytest

from orchestrator.engine.dispatch import group_commit
from orchestrator.engine.dispatch.messages import Status, WorkRequest
from orchestrator.errors import Conflict, InvalidInput, Refused, Unauthorized
from orchestrator.steering import control
from tests.support.campaigns import make_campaign
from tests.support.scripted import script, singles

pytestmark = pytest.mark.both_databases


@pytest.fixture
async def campaign(service):
    return await make_campaign(service)


@pytest.fixture
async def worker(campaign):
    return await campaign.join()


async def test_the_same_answer_again_changes_nothing(campaign, worker):
    assignment = await worker.claim()
    replies = await asyncio.gather(*(worker.answer(assignment, 7, want_task=True) for _ in "abc"))
    replies.append(await worker.answer(assignment, 7, want_task=True))
    assert {reply.assignment.number for reply in replies} == {assignment.number + 1}
    assert [answer.value for answer in (await campaign.rows()).answers] == [7]


async def test_a_second_value_is_refused_and_the_first_stands(campaign, worker):
    assignment = await worker.claim()
    await worker.answer(assignment, 7)
    with pytest.raises(Conflict, match="already has the answer 7"):
        await worker.answer(assignment, 2)
    assert [answer.value for answer in (await campaign.rows()).answers] == [7]
    assert (await worker.work()).status is Status.TASK


@pytest.mark.parametrize("value", [99, -1, 2.5, math.nan, math.inf])
async def test_a_value_off_the_scale_is_refused_and_the_lease_kept(campaign, worker, value):
    assignment = await worker.claim()
    with pytest.raises(InvalidInput, match="Give a whole number from 0 to 10"):
        await worker.answer(assignment, value)
    assert await worker.claim() == assignment
    assert (await campaign.rows()).answers == []


async def test_another_workers_assignment_is_refused(campaign, worker):
    theirs = await (await campaign.join()).claim()
    with pytest.raises(Refused, match="not given to this worker"):
        await worker.answer(theirs, 5)
    for number in (theirs.number, 0, -1, 10**30):
        with pytest.raises(Refused):
            await worker.work(skip=number)
    assert (await campaign.rows()).assignments[0].state == "leased"


async def test_an_unknown_token_is_refused(service):
    with pytest.raises(Unauthorized):
        await service.dispatcher.work(WorkRequest("made up"))


@pytest.mark.parametrize("act", [control.pause, control.cancel, control.finish_now])
async def test_an_answer_under_a_live_lease_is_stored_whatever_the_state(campaign, worker, act):
    assignment = await worker.claim()
    await campaign.do(act)
    reply = await worker.answer(assignment, want_task=True)
    assert reply.status is (Status.WAIT if act is control.pause else Status.DONE)
    assert (await campaign.rows()).workers[0].answers == 1


async def test_a_late_answer_completes_its_task_if_nobody_else_has_it(service, clock, monkeypatch):
    script(monkeypatch, singles(1))
    campaign = await make_campaign(service, answers=1, rounds=1)
    worker = await campaign.join()
    assignment = await worker.claim()
    clock.advance(1000)
    await worker.answer(assignment)
    assert (await campaign.rows()).campaign.state == "finished"


@pytest.mark.parametrize(("cap", "stored"), [(2, 1), (3, 2)])
async def test_a_late_answer_needs_a_surplus(service, clock, monkeypatch, cap, stored):
    script(monkeypatch, singles(2))
    campaign = await make_campaign(service, answers=cap, rounds=1)
    late, prompt = await campaign.join(), await campaign.join()
    lapsed = await late.claim()
    clock.advance(1000)
    await prompt.answer(await prompt.claim())
    outcome = await asyncio.gather(late.answer(lapsed), return_exceptions=True)
    assert isinstance(outcome[0], Conflict) == (stored == 1)
    assert len((await campaign.rows()).answers) == stored
    assert (await late.work()).status is Status.TASK


async def test_a_skipped_assignment_takes_no_answer(worker):
    assignment = await worker.claim()
    following = (await worker.work(skip=assignment.number)).assignment
    assert following.task != assignment.task
    with pytest.raises(Conflict, match="was skipped"):
        await worker.answer(assignment)


async def test_a_request_that_breaks_fails_alone(campaign, monkeypatch):
    workers = [await campaign.join() for _ in range(3)]
    assignments = [await worker.claim() for worker in workers]
    sound = group_commit.take_in

    def take_in(locked, worker, *rest):
        sound(locked, worker, *rest)
        if worker.number == 2:
            raise RuntimeError("a fault")

    monkeypatch.setattr(group_commit, "take_in", take_in)
    answering = [worker.answer(each) for worker, each in zip(workers, assignments, strict=True)]
    outcomes = await asyncio.gather(*answering, return_exceptions=True)
    assert [isinstance(outcome, RuntimeError) for outcome in outcomes] == [False, True, False]
    assert [answer.worker for answer in (await campaign.rows()).answers] == [1, 3]


async def test_requests_that_arrive_together_share_one_commit(db, campaign, monkeypatch):
    workers = [await campaign.join() for _ in range(8)]
    points = []
    monkeypatch.setattr(db, "crash_point", points.append)
    await asyncio.gather(*(worker.claim() for worker in workers))
    assert points == ["before:serve_group", "after:serve_group"]


async def test_a_worker_is_done_at_their_limit(service):
    campaign = await make_campaign(service, max_answers_per_worker=4)
    worker = await campaign.join()
    assert await worker.answer_tasks() == 4
    assert (await worker.work()).worker.outcome == "completed"


async def test_answers_faster_than_the_minimum_are_stored_and_flagged(service, clock):
    worker = await (await make_campaign(service, min_answer_seconds=2)).join()
    for seconds in (0.5, 2, 5):
        assignment = await worker.claim()
        clock.advance(seconds)
        await worker.answer(assignment)
    row = await worker.row()
    assert (row.answers, row.fast_answers, row.work_seconds) == (3, 1, 7.5)


async def test_attention_checks_are_paid_within_the_cap_and_hidden_from_the_algorithm(
    service, monkeypatch
):
    histories = script(monkeypatch, singles(12))
    campaign = await make_campaign(service, rounds=1, attention_every=4)
    await campaign.run_to_end()
    rows = await campaign.rows()
    assert (len(rows.answers), rows.workers[0].attention_checks) == (16, 4)
    assert len(histories[-1][0].value) == 12


async def test_a_worker_is_stopped_at_the_second_failed_attention_check(service):
    worker = await (await make_campaign(service, answers=90, attention_every=3)).join()
    while assignment := (await worker.work()).assignment:
        await worker.answer(assignment, None if assignment.task else (assignment.expected + 1) % 11)
    row = await worker.row()
    assert (row.outcome, row.attention_failures) == ("failed-attention", 2)


async def test_no_task_is_given_before_consent(service):
    campaign = await make_campaign(service, consent="I agree.")
    with pytest.raises(Refused, match="consent"):
        await (await campaign.join()).work()
    assert (await (await campaign.join(consent=True)).work()).status is Status.TASK
