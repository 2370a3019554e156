"""The dashboard says what is happening, and its buttons do what they say."""

import asyncio
from dataclasses import replace

import pytest
import sqlalchemy as sa

from orchestrator.campaigns.lookup import settings_of
from orchestrator.items import Item
from orchestrator.items.packing import pack_items
from orchestrator.monitoring.timeline import Phase, load_timeline
from orchestrator.questions.scale import AnswerScale
from orchestrator.recruiting.invites import revoke_invite
from orchestrator.results.findings import Verdict
from orchestrator.results.notation import Notation
from orchestrator.selection.estimates import Interval
from orchestrator.simulated_workers.worker import CROWDS
from orchestrator.steering import control
from orchestrator.steering.control import check_size
from orchestrator.steering.late_items import add_items
from orchestrator.store import tables
from orchestrator.store.wakeups import Topic
from orchestrator.workers.control import stop_worker
from orchestrator.workers.reports import report_item
from tests.support.campaigns import make_campaign, some_items
from tests.support.pages import Page, read_page, upload

pytestmark = pytest.mark.both_databases


async def cause(operator, campaign):
    return Page(await operator.text(f"campaigns/{campaign.id}")).values("data-cause")[0]


async def test_when_nothing_moves_it_says_why(operator, service, clock):
    campaign = await make_campaign(service, lease_seconds=600, max_answers_per_worker=2)
    said = [await cause(operator, campaign)]
    worker = await campaign.join()
    steps = [
        lambda: asyncio.sleep(0),
        worker.claim,
        lambda: asyncio.to_thread(clock.advance, 200),
        lambda: asyncio.to_thread(clock.advance, 600),
        lambda: worker.answer_tasks(2),
        lambda: campaign.do(control.change_settings, max_workers=1, max_answers_per_worker=30),
        lambda: campaign.do(control.change_settings, max_workers=None),
        lambda: campaign.do(revoke_invite, 1),
        lambda: campaign.do(control.pause),
    ]
    for step in steps:
        await step()
        said.append(await cause(operator, campaign))
    assert said == [
        *("no-workers", "arriving", "moving", "held-lease", "workers-gone", "at-limits"),
        *("no-places", "at-limits", "no-invite", "paused"),
    ]


async def test_nothing_waits_for_a_quiet_worker_whose_task_is_needed_no_more(
    operator, service, clock
):
    campaign = await make_campaign(service, lease_seconds=600)
    held = await (await campaign.join()).claim()
    await operator.post("campaigns/1/standing", {"position": held.shown[0], "standing": "barred"})
    assert await cause(operator, campaign) == "moving"
    clock.advance(200)
    assert await cause(operator, campaign) == "workers-gone"


async def test_barring_a_reported_item_withdraws_its_open_tasks(operator, service, db):
    campaign = await make_campaign(service)
    worker = await campaign.join()
    held = await worker.claim()
    position = held.shown[0]
    await db.write(report_item, worker.token, held.number, position, "Rude")
    assert "Rude" in await operator.text("campaigns/1")
    sent = {"position": str(position), "standing": "barred"}
    assert "Rude" not in await (await operator.post("campaigns/1/standing", sent)).text()
    tasks = (await campaign.rows()).tasks
    assert {task.state for task in tasks if position in task.items} == {"withdrawn"}


async def test_finishing_then_adding_budget_twice_adds_it_once(operator, service):
    campaign = await make_campaign(service)
    await (await campaign.join()).answer_tasks(5)
    await operator.post("campaigns/1/finish")
    assert (await campaign.row()).state == "finished"
    sent = {"answers": "30", "rounds": "3", "more_answers": "20", "more_rounds": "1"}
    for _ in range(2):
        page = await read_page(operator.post("campaigns/1/budget", sent))
    assert "5 of at most 50" in page.text
    assert (await campaign.row()).state == "running"
    wrong = await read_page(operator.post("campaigns/1/budget", sent | {"more_answers": "lots"}))
    assert (wrong.status, wrong.field("more_answers")) == (400, "lots")


async def test_the_operator_sees_why_a_worker_was_stopped_and_overrules_it(operator, service):
    campaign = await make_campaign(service)
    worker = await campaign.join("Ada")
    await campaign.do(stop_worker, worker.number)
    assert "Stopped by the operator." in await operator.text("campaigns/1/workers?show=stopped")
    await operator.post("campaigns/1/workers/1/let-in")
    assert await worker.answer_tasks(1) == 1
    await operator.post("campaigns/1/workers/1/erase")
    assert "Ada" not in await operator.text("campaigns/1/answers.csv")


async def test_the_simulated_crowd_works_beside_people_and_is_marked(
    operator, service, db, monkeypatch
):
    # The clock stands still, so whoever walked away would hold a task for ever.
    monkeypatch.setitem(CROWDS, "default", replace(CROWDS["default"], walk_away_share=0))
    campaign = await make_campaign(service, some_items(4), k=2, answers=12, rounds=2)
    await (await campaign.join("Ada")).answer_tasks(2)
    news = asyncio.Event()
    db.wakeups.subscribe(Topic.WORK, lambda _: news.set())
    truth = b"aspect,item,score,weight\na,c0,1,1\nb,c3,1,1"
    sent = upload("truth", "truth.csv", truth, workers="6", median_seconds="0.01")
    assert (
        "The simulated crowd is on" in await (await operator.post("campaigns/1/crowd", sent)).text()
    )
    while (await campaign.row()).state != "finished":
        await news.wait()
        news.clear()
    marks = [
        row["simulated"] for row in await (await operator.get("campaigns/1/answers.json")).json()
    ]
    assert (marks[:2], set(marks[2:])) == ([False, False], {True})
    assert "came from a simulated crowd" in await operator.text("campaigns/1/report.html")


async def test_the_timeline_tells_work_from_waiting(service, clock):
    campaign = await make_campaign(service)
    worker = await campaign.join()
    clock.advance(1000)
    for _ in range(5):
        held = await worker.claim()
        clock.advance(10)
        await worker.answer(held)
    line = await service.db.read(load_timeline, await campaign.row())
    assert (line.seconds(Phase.WAITING), line.seconds(Phase.WORKING)) == (1010, 40)


async def test_pages_take_as_many_queries_however_many_answers(operator, service, db):
    campaign = await make_campaign(service, answers=120)
    statements = []
    sa.event.listen(db.reader, "before_cursor_execute", lambda *_: statements.append(1))

    async def queries_after(answers):
        for _ in range(2):
            await (await campaign.join()).answer_tasks(answers // 2)
        statements.clear()
        for page in ("", "/workers", "/pay", "/result", "/answers.csv"):
            await operator.text(f"campaigns/1{page}")
        return len(statements)

    assert await queries_after(44) == await queries_after(50)


def interval(value, reach=1):
    return {"value": value, "low": value - reach, "high": value + reach}


def checked(over_singles, over_random):
    rivals = {"over_top_singles": interval(over_singles), "over_random": interval(over_random)}
    return {"check": {"selection": interval(8), "answers": 30} | rivals}


async def test_the_result_says_how_sure_it_is(operator, service, db):
    campaign = await make_campaign(service)
    verdicts = Page(await operator.text("campaigns/1/result")).values("data-verdict")
    await campaign.run_to_end()
    usual = {"value": interval(9.5), "items": [], "check": None, "has_signal": True}
    stored = [{"value": None}, {"has_signal": False}, {}]
    stored += [checked(0, 0.5), checked(-2, 3), checked(0.5, 3), checked(2, 3)]
    for changes in stored:
        update = tables.campaigns.update().values(estimates=usual | changes)
        await db.write(lambda tx, update=update: tx.execute(update))
        page = Page(await operator.text("campaigns/1/result"))
        verdicts += page.values("data-verdict")
    assert verdicts == list(Verdict)[:-2]  # the last two are for ticks
    assert "9.5 out of 10, probably 8.5 to 10.0" in page.text
    assert "+2.0 points (+1.0 to +3.0) from the individually best items" in page.text


async def test_adding_budget_never_lowers_it_and_never_adds_in_vain(operator, service):
    campaign = await make_campaign(service, rounds=1)

    async def add(answers, rounds):
        sent = {"answers": "30", "rounds": "1", "more_answers": answers, "more_rounds": rounds}
        return (await read_page(operator.post("campaigns/1/budget", sent))).text

    assert "Give a number" in await add("", "")
    assert "Add a round as well" in await add("100", "0")
    assert "The budget is raised" in await add("500", "2")
    assert "changed meanwhile, to 530 answers" in await add("10", "1")
    assert settings_of(await campaign.row()).answers == 530


async def test_budget_added_while_the_selection_is_chosen_is_used(service):
    def finish_then_add(tx, campaign_id):
        control.finish_now(tx, campaign_id)
        control.change_settings(tx, campaign_id, answers=60)

    campaign = await make_campaign(service)
    await campaign.do(finish_then_add)
    assert ((await campaign.row()).state, (await campaign.row()).round) == ("running", 2)


async def test_an_excluded_worker_gives_up_their_task_and_returns_by_being_included(
    operator, service
):
    campaign = await make_campaign(service)
    worker = await campaign.join()
    await worker.claim()
    await operator.post("campaigns/1/workers/1/exclude")
    assert {task.state for task in (await campaign.rows()).tasks} == {"open"}
    assert (await operator.post("campaigns/1/workers/1/let-in")).status == 409
    await operator.post("campaigns/1/workers/1/include")
    assert await worker.answer_tasks(1) == 1


async def test_switching_the_crowd_off_frees_its_tasks(operator, service, db):
    campaign = await make_campaign(service)
    await operator.post("campaigns/1/crowd", {"workers": "2", "median_seconds": "600"})
    while len((await campaign.rows()).assignments) < 2:
        pass
    await operator.post("campaigns/1/crowd", {"off": "1"})
    assert {task.state for task in (await campaign.rows()).tasks} == {"open"}


async def test_a_later_bar_does_not_lengthen_the_campaign(operator, service, clock):
    campaign = await make_campaign(service)
    clock.advance(600)
    chosen = (await campaign.run_to_end()).selected[0]
    clock.advance(7 * 86400)
    await operator.post("campaigns/1/standing", {"position": str(chosen), "standing": "barred"})
    assert chosen not in (await campaign.row()).selected
    assert "Time10 min" in Page(await operator.text("campaigns/1/result")).text


def test_no_difference_is_written_wider_than_the_scale():
    notation = Notation(AnswerScale(kind="yes-no"), places=0)
    assert notation.steps(Interval(-0.5, -3.02, 2.02)) == "−100 to +100"


async def test_a_selection_chosen_again_is_unchecked_until_a_check_is_bought(operator, service):
    async def result():
        await campaign.row()
        return Page(await operator.text("campaigns/1/result"))

    campaign = await make_campaign(service, answers=120, rounds=2, check_round=True, opinions=False)
    chosen = (await campaign.run_to_end()).selected
    assert "In a blind check of 12 answers" in (await result()).text
    await operator.post("campaigns/1/standing", {"position": str(chosen[0]), "standing": "barred"})
    page = await result()
    assert page.values("data-verdict") == ["unchecked"]
    assert "Round 2 was a blind check of 12 answers, not reported here: the selection" in page.text
    size, before = check_size(settings_of(await campaign.row())), await campaign.row()
    assert f"Workers give up to {size} more answers" in page.text

    for _ in range(2):
        await operator.post("campaigns/1/check")
    after = await campaign.run_to_end()
    assert set(after.selected) == set(before.selected)
    assert 0.9 * size <= after.answers - before.answers <= size  # some are kept for hedges
    page = await result()
    assert "Round 2 was a blind check of 12 answers, not reported here. In a blind" in page.text
    assert "Check this selection" not in page.text


async def test_a_program_adds_budget_and_buys_a_check(api, service):
    async def post(name, **body):
        response = await api.post(f"api/v1/campaigns/1/{name}", json=body)
        return response.status, (await response.json()).get("budget")

    campaign = await make_campaign(service, answers=10, rounds=1, hedging=False, opinions=False)
    await campaign.run_to_end()
    assert [(await post("budget", answers=n))[0] for n in (-1, 0, "5")] == [400] * 3
    assert await post("budget", answers=5, rounds=1) == (200, {"answers": 15, "rounds": 2})
    await campaign.run_to_end()
    assert await post("check", answers=20) == (200, {"answers": 35, "rounds": 3})
    await campaign.run_to_end()
    assert (await (await api.get("api/v1/campaigns/1/result")).json())["check"]["answers"] == 20


async def test_add_and_go_on_resumes_a_paused_campaign(operator, service):
    campaign = await make_campaign(service)
    await campaign.do(control.pause)
    await operator.post("campaigns/1/budget", {"answers": "30", "rounds": "3", "more_answers": "9"})
    assert (await campaign.row()).state == "running"


async def test_the_result_names_the_items_that_came_too_late(operator, api, service):
    campaign = await make_campaign(service, rounds=2)
    await campaign.do(add_items, pack_items([Item("early", "In time for the second round")]))
    worker = await campaign.join()
    while (await campaign.row()).round < 2:
        await worker.answer_tasks(1)
    await campaign.do(add_items, pack_items([Item("late", "During the last round")]))
    await campaign.run_to_end()
    assert (await (await api.get("api/v1/campaigns/1/result")).json())["too_late"] == ["late"]
    report = Page(await operator.text("campaigns/1/report.html")).text
    assert "1 item came after the last full round that could weigh it. During the last" in report
