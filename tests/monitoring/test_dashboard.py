"""What the dashboard tells an operator who is about to share the link, or is waiting."""

from dataclasses import replace

import pytest

from orchestrator.items import Item
from orchestrator.language_models.records import CampaignModel
from orchestrator.monitoring.diagnosis import diagnose
from orchestrator.monitoring.progress import load_progress
from orchestrator.monitoring.roster import count_attendance
from orchestrator.monitoring.timeline import Phase
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.store import tables
from orchestrator.store.records import Only
from orchestrator.workers.reports import report_item
from tests.support.campaigns import OPERATOR_TOKEN, make_campaign
from tests.support.pages import Page, read_page
from tests.support.results import finished, store_estimates, tick_estimates


@pytest.mark.parametrize("break_seconds", [0, 12 * 3600])
async def test_a_pause_does_not_count_towards_the_time_left(service, db, clock, break_seconds):
    campaign = await make_campaign(service, answers=300)
    worker = await campaign.join()
    for given in range(41):
        if given == 30:
            await campaign.do(control.pause)
            clock.advance(break_seconds)
            await campaign.do(control.resume)
        held = await worker.claim()
        clock.advance(10)
        await worker.answer(held)
    await worker.claim()
    progress = await db.read(load_progress, campaign.id)
    # The break counts as one slow answer, of four times the usual 10 s.
    assert progress.seconds_left == pytest.approx(259 * (430 if break_seconds else 400) / 40)


async def test_the_time_left_is_unknown_while_a_round_is_planned_after_the_last(service, db, clock):
    campaign = await make_campaign(service, answers=30, rounds=1)
    worker = await campaign.join()
    for _ in range(12):
        held = await worker.claim()
        clock.advance(10)
        await worker.answer(held)
    await worker.claim()
    progress = await db.read(load_progress, campaign.id)
    assert progress.seconds_left > 0
    assert replace(progress, campaign=replace(progress.campaign, unanswered=0)).seconds_left is None


@pytest.mark.both_databases
async def test_the_time_before_anybody_takes_a_task_is_waiting(service, db, clock):
    async def waited_and_worked():
        timeline = (await db.read(load_progress, campaign.id)).timeline
        return timeline.seconds(Phase.WAITING), timeline.seconds(Phase.WORKING)

    campaign = await make_campaign(service)
    clock.advance(40)
    assert await waited_and_worked() == (40, 0)
    await (await campaign.join()).claim()
    clock.advance(5)
    assert await waited_and_worked() == (40, 5)


async def test_a_link_that_only_this_computer_can_open_is_pointed_out(operator, service):
    campaign = await make_campaign(service)
    warning = "work on this computer only"
    assert warning in await operator.text("campaigns/1")
    elsewhere = {"Host": "fewbest.example", "Authorization": f"Bearer {OPERATOR_TOKEN}"}
    page = await (await operator.get("campaigns/1", headers=elsewhere)).text()
    assert "fewbest.example/join/" in page
    assert warning not in page
    await campaign.do(control.cancel)
    assert warning not in await operator.text("campaigns/1")


async def test_pause_says_what_it_costs_and_a_stale_one_changes_nothing(operator, service):
    pay = {"per_answer": "0.10", "per_waiting_hour": "6"}
    campaign = await make_campaign(service, pay=pay, longest_wait_seconds=600, max_workers=5)
    assert "can add up to" not in await operator.text("campaigns/1")
    for _ in range(2):
        await (await campaign.join()).claim()
    assert "That can add up to 2.00 USD." in await operator.text("campaigns/1")
    await campaign.do(control.cancel)
    for action in ("pause", "resume"):
        page = await read_page(operator.post(f"campaigns/1/{action}"))
        assert (page.status, page.values("data-cause")) == (200, ["cancelled"])
    assert "nothing was changed" in page.text
    assert "Cost0.00 USD" in Page(await operator.text("campaigns/1/result")).text


async def test_only_a_campaign_under_way_may_still_change(operator, service):
    campaign = await make_campaign(service)
    await (await campaign.join()).answer_tasks(20)
    assert "may still change" in await operator.text("campaigns/1")
    await campaign.do(control.cancel)
    assert "may still change" not in await operator.text("campaigns/1")


async def test_a_program_sees_the_progress_and_deals_with_reports(api, service, db):
    async def get(name):
        return await (await api.get(f"api/v1/campaigns/1/{name}")).json()

    campaign = await make_campaign(service, [Item(f"a/{n}", f"Idea {n}") for n in range(12)])
    worker = await campaign.join()
    await worker.answer_tasks(2)
    held = await worker.claim()
    await db.write(report_item, worker.token, held.number, held.shown[0], "Rude")
    progress, reported = await get("progress"), f"a/{held.shown[0]}"
    assert (progress["cause"], progress["tasks_done"]) == ("moving", 2)
    assert progress["workers"]["working"] == 1
    assert [(r["id"], r["reasons"]) for r in (await get("reports"))["reports"]] == [
        (reported, ["Rude"])
    ]
    assert (await api.delete(f"api/v1/campaigns/1/reports/{reported}")).status == 200
    assert await get("reports") == {"reports": [], "page": 1, "pages": 1}
    await campaign.do(set_standing, held.shown[0], Standing.BARRED)
    assert (await get("progress"))["tasks_done"] == 2  # its withdrawn tasks are not done


async def test_a_models_answers_are_declared_wherever_they_count(operator, api, service, db):
    campaign = await make_campaign(service, opinions=False, hedging=False)
    for _ in range(2):  # a model has several seats
        await (await campaign.join()).answer_tasks(10)
    await db.write(lambda tx: tx.execute(tables.workers.update().values(model="tiny-7b")))
    assert "20 from a model" in await operator.text("campaigns/1")
    await campaign.run_to_end()
    report = Page(await operator.text("campaigns/1/report.html")).text
    assert "20 of the 30 answers came from a language model" in report
    assert "20 from a language model (tiny-7b)" in report
    assert "a language model and 1 person answered" in report
    assert "No person checked the model’s answers" in report
    assert (await (await api.get("api/v1/campaigns/1/result")).json())["model_answers"] == 20


@pytest.mark.both_databases
async def test_the_diagnosis_allows_for_a_model(service, db):
    row = await (await make_campaign(service)).row()

    def cause(tx, active, fault=None):
        model = CampaignModel(setup=None, active=active, usage=None, set_aside=None, fault=fault)
        return diagnose(tx, row, count_attendance(tx, row), False, model).cause

    assert await db.read(cause, active=False) == "no-workers"
    assert await db.read(cause, active=True) == "moving"
    assert await db.read(cause, active=False, fault="The key is wrong.") == "model-fault"
    await db.write(lambda tx: tx.execute(tables.tasks.update().values(only=Only.PEOPLE)))
    assert await db.read(cause, active=True) == "needs-people"


async def test_the_headline_comes_with_its_warning(operator, service):
    campaign, warned = await finished(service, tick_estimates()), []
    for signal in (True, False):
        await store_estimates(campaign, replace(tick_estimates(), has_signal=signal))
        warned.append("Do not rely on this" in await operator.text("campaigns/1"))
    assert warned == [False, True]


async def test_votes_go_on_with_a_budget_that_suits_a_crowd(operator, api):
    await api.post("api/v1/votes?k=1", data=b"trees,benches\n1,0\n0,1\n1,0\n")
    assert (await operator.get("campaigns/1")).url.name == "result"
    page = Page(await operator.text("campaigns/1/go-on"))
    assert (page.field("answers"), page.field("rounds")) == ("40", "4")
    for answers in ("30", "60"):  # the second comes from a page that is out of date
        await operator.post("campaigns/1/go-on", {"answers": answers, "rounds": "2"})
    assert (await (await api.get("api/v1/campaigns/1/settings")).json())["answers"] == 30


async def test_reliability_is_not_shown_as_whole_for_a_worker_who_failed_checks(operator, service):
    campaign = await make_campaign(service, opinions=False)
    for failures, outcome in (2, "failed-attention"), (1, None):
        worker = await campaign.join()
        facts = {"attention_checks": 2, "attention_failures": failures, "outcome": outcome}
        row = tables.workers.update().filter_by(number=worker.number).values(reliability=1, **facts)
        await service.db.write(lambda tx, row=row: tx.execute(row))
    text = Page(await operator.text(f"campaigns/{campaign.id}/workers")).text
    assert "Reliability: Failed the attention checks" in text
    assert text.count("100%") == text.count("100%, but failed 1 attention check") == 1
