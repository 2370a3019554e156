"""The spending limit, the base pay, and who gets a place."""

from decimal import Decimal

import pytest
import sqlalchemy as sa

from orchestrator.engine.dispatch.messages import Status
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.forecasts.cost import Workforce, cost_and_time
from orchestrator.monitoring.roster import count_sources
from orchestrator.pay import spending
from orchestrator.pay.earnings import campaign_cost, pause_cost
from orchestrator.pay.spending import people_covered, spending_limit
from orchestrator.selection.problem import Budget
from orchestrator.steering import control
from orchestrator.store import tables
from orchestrator.workers.control import exclude_worker, let_back_in, mark_returned
from orchestrator.workers.joining import come_back, join_model
from orchestrator.workers.places import Full, why_full
from tests.support.campaigns import WorkerHandle, make_campaign, some_settings
from tests.support.scripted import script, singles

BASE = {"per_answer": "0.10", "base": "1"}
PAID_WAIT = {"pay": {"per_waiting_hour": "36"}, "longest_wait_seconds": 10, "rounds": 2}


async def cost_of(campaign):
    return await campaign.service.db.read(campaign_cost, await campaign.row())


async def wait(worker, clock, seconds):
    """With the page open. Returns the last reply."""
    for _ in range(seconds // 2):
        await worker.work()
        clock.advance(2)
    return await worker.work()


async def test_joining_waiting_a_moment_and_leaving_earns_nothing(service, clock):
    campaign = await make_campaign(service, start=False, answers=100, pay=BASE)
    for _ in range(45):
        worker = await campaign.join()
        assert (await wait(worker, clock, 2)).status is Status.WAIT
        await worker.work(leave=True)
    assert await cost_of(campaign) == (0, 0, 0, 50)


@pytest.mark.both_databases
async def test_the_limit_holds_where_a_moments_wait_earns_the_base(service, clock):
    pay = BASE | {"base_without_answers": True}
    campaign = await make_campaign(service, start=False, pay=pay, spending_limit="8")
    outcomes = []
    for _ in range(7):
        worker = await campaign.join("Ada")
        await wait(worker, clock, 2)
        outcomes.append((await worker.work(leave=True)).worker.outcome)
    assert outcomes == ["left"] * 5 + ["no-place"] * 2
    assert (await worker.row()).name == ""
    assert await cost_of(campaign) == (5, 0, 5, 8)
    assert await service.db.read(why_full, await campaign.row()) is Full.MONEY


@pytest.mark.parametrize("ending", ["longest wait", "campaign"])
async def test_waiting_until_we_end_the_visit_earns_the_base(service, clock, ending):
    campaign = await make_campaign(service, start=False, pay=BASE, longest_wait_seconds=6)
    gone, patient = await campaign.join(), await campaign.join()
    await wait(gone, clock, 2)
    clock.advance(1000)
    await wait(patient, clock, 6 if ending == "longest wait" else 2)
    await campaign.do(control.cancel)
    for worker in (gone, patient, gone):
        assert (await worker.work()).status is Status.DONE
    assert (await cost_of(campaign)).total == 1


async def test_leaving_and_coming_back_buys_no_more_paid_waiting(service, clock):
    campaign = await make_campaign(service, start=False, max_workers=1, **PAID_WAIT)
    worker, limit = await campaign.join(), (await cost_of(campaign)).at_most
    outcomes = []
    for _ in range(4):
        await wait(worker, clock, 8)
        outcomes.append((await worker.work(leave=True)).worker.outcome)
        await campaign.do(come_back, worker.number)  # to the last place, which is their own
    assert outcomes == ["left", "left", "waited-out", "waited-out"]
    cost = await cost_of(campaign)
    assert cost.total == cost.at_most == limit == Decimal("0.20")


async def test_a_pause_costs_no_more_than_it_says(service, clock):
    campaign = await make_campaign(service, **PAID_WAIT)
    workers = [await campaign.join() for _ in range(2)]
    await campaign.do(control.pause)
    for worker in workers:
        assert (await wait(worker, clock, 14)).status is Status.DONE
    assert (await cost_of(campaign)).total == pause_cost(some_settings(**PAID_WAIT), 2) > 0


async def test_a_place_that_costs_money_is_offered_only_while_there_is_work(service, monkeypatch):
    script(monkeypatch, singles(2))
    for pay, last in [(BASE, "no-place"), ({"per_answer": "0.10"}, None)]:
        campaign = await make_campaign(service, rounds=1, pay=pay)
        joined = [await (await campaign.join()).row() for _ in range(3)]
        assert [worker.outcome for worker in joined] == [None, None, last]


async def test_money_kept_for_somebody_who_never_began_goes_to_a_newcomer(service, clock):
    campaign = await make_campaign(service, pay=BASE, spending_limit="4")
    absent = await campaign.join()
    held = await absent.claim()
    assert (await (await campaign.join()).row()).outcome == "no-place"
    clock.advance(3600)
    assert await (await campaign.join()).answer_tasks(1) == 1
    with pytest.raises(Conflict):
        await absent.answer(held)
    with pytest.raises(Conflict, match="over the spending limit"):
        await campaign.do(let_back_in, absent.number)


async def test_no_change_of_settings_takes_the_promises_past_the_limit(service):
    with pytest.raises(InvalidInput, match=r"can cost 4\.00 USD"):
        await make_campaign(service, pay=BASE, spending_limit="3.99")
    campaign = await make_campaign(service, pay=BASE, spending_limit="6")
    for _ in range(3):
        await campaign.join()
    for change in ({"spending_limit": "5"}, {"answers": 31}):
        with pytest.raises(InvalidInput, match="spending limit must be"):
            await campaign.do(control.change_settings, **change)
    await campaign.do(control.change_settings, answers=40, spending_limit="7")


async def test_the_pay_of_a_draft_cannot_be_lowered_under_those_who_joined(service):
    campaign = await make_campaign(service, start=False, pay=BASE)
    worker = await campaign.join()
    await campaign.do(control.change_settings, pay=BASE | {"base": "2"})
    with pytest.raises(InvalidInput, match="can only go up"):
        await campaign.do(control.change_settings, pay=BASE)
    await campaign.do(mark_returned, worker.number)
    await campaign.do(control.change_settings, pay=BASE)


async def test_an_excluded_workers_late_answer_leaves_the_task_open(service):
    campaign = await make_campaign(service, pay=BASE)
    worker = await campaign.join()
    held = await worker.claim()
    await campaign.do(exclude_worker, worker.number)
    with pytest.raises(Conflict):
        await worker.answer(held)
    assert (await campaign.rows()).tasks[held.task - 1].state == "open"


async def test_a_language_model_is_not_paid_and_holds_no_place(service):
    campaign = await make_campaign(service, pay=BASE, max_workers=1)
    joined = await campaign.do(join_model, "small", ())
    await WorkerHandle(campaign, joined.token, joined.worker.number).answer_tasks(2)
    assert await (await campaign.join()).answer_tasks(1) == 1
    assert (await cost_of(campaign)).total == Decimal("1.10")
    sources = await service.db.read(count_sources, await campaign.row())
    assert (sources.people_answers, sources.model_answers, sources.sheet_answers) == (1, 2, 0)


async def test_the_forecast_is_what_the_ledger_comes_to(service, monkeypatch):
    script(monkeypatch, singles(11))
    pay = {"currency": "JPY", "per_answer": "14.5", "base": "3", "fee_percent": "33"}
    chosen = {"answers": 11, "rounds": 1, "pay": pay, "hedging": False}
    campaign = await make_campaign(service, **chosen)
    for count in (5, 6):
        await (await campaign.join()).answer_tasks(count)
    forecast = cost_and_time(some_settings(**chosen), Budget(11, 1), Workforce(2, 10))
    assert forecast.cost == (await cost_of(campaign)).total == 221
    assert (forecast.people, forecast.further_person) == (2, 4)


@pytest.mark.parametrize(
    ("chosen", "limit", "people"),
    [
        ({"pay": {"per_answer": "0.10"}}, "100", 1000),
        ({"pay": {"per_answer": "0.025"}}, "30", 1000),  # each total is rounded up
        ({"pay": BASE}, "200", 100),
        ({"pay": BASE, "max_workers": 7}, "107", 7),
        ({"pay": BASE, "spending_limit": "112.50"}, "112.50", 12),
    ],
)
def test_the_limit_and_the_people_that_it_covers(chosen, limit, people):
    settings = some_settings(answers=1000, **chosen)
    assert (spending_limit(settings), people_covered(settings)) == (Decimal(limit), people)


async def test_a_check_that_was_bought_has_places_for_newcomers(service):
    campaign = await make_campaign(service, algorithm="top-k", pay=BASE)
    searched = (await campaign.run_to_end()).answers
    await campaign.do(control.buy_check, 20)
    checked = await campaign.run_to_end()
    assert (checked.state, checked.answers > searched) == ("finished", True)


async def with_people(service, count, **settings):
    """A draft that so many people have joined already."""
    campaign = await make_campaign(service, start=False, answers=100_000, pay=BASE, **settings)

    def add_people(tx):
        same = {"campaign_id": campaign.id, "name": "", "joined_at": 0, "last_seen_at": tx.now}
        tx.execute(tables.workers.insert(), [same | {"number": n + 1} for n in range(count)])
        tx.execute(tables.campaigns.update().filter_by(id=campaign.id).values(workers=count))

    await service.db.write(add_people)
    return campaign


async def instructions_for_joins(campaign, count):
    """Counted as SQLite runs them, which no other load on the machine changes."""
    instructions = []

    def count_from_now(tx):
        driver = tx.connection.connection.driver_connection
        driver.set_progress_handler(lambda: instructions.append(1), 10)

    await campaign.service.db.write(count_from_now)
    for _ in range(count):
        await campaign.join()
    return len(instructions)


async def test_a_join_costs_the_same_at_2000_people_as_at_200(service):
    cost = {}
    for people in (200, 2000):
        campaign = await with_people(service, people, max_workers=3000)
        await campaign.join()
        cost[people] = await instructions_for_joins(campaign, 20)
    assert 0 < cost[2000] < 1.1 * cost[200]


@pytest.mark.parametrize("door", ["join", "welcome page"])
@pytest.mark.parametrize("limit", ["max_workers", "spending_limit"])
async def test_a_full_campaign_costs_the_same_at_2000_people_as_at_200(
    service, client, clock, door, limit
):
    """With an arrival every half second."""
    instructions, cost = [], {}

    def count_from_now(connection):
        connection.connection.driver_connection.set_progress_handler(
            lambda: instructions.append(1), 10
        )

    for engine in (service.db.reader, service.db.writer):
        sa.event.listen(engine, "engine_connect", count_from_now)
    for people in (200, 2000):
        most = people if limit == "max_workers" else 10_000 + people
        campaign = await with_people(service, people, **{limit: most})
        instructions.clear()
        for _ in range(20):
            if door == "join":
                assert (await (await campaign.join()).row()).outcome == "no-place"
            else:
                assert (
                    "places are taken" in await (await client.get(f"join/{campaign.invite}")).text()
                )
            clock.advance(0.5)
        cost[people] = len(instructions)
    assert 0 < cost[2000] < 1.5 * cost[200]


async def test_a_join_reads_only_the_absent_worker_whose_place_it_takes(service, clock):
    campaign, rows = await with_people(service, 200, max_workers=200, spending_limit=20_000), []
    clock.advance(3600)
    await campaign.join()

    def count_rows(tx):
        tx.connection.connection.driver_connection.row_factory = lambda _, r: rows.append(r) or r

    await service.db.write(count_rows)
    await campaign.join()
    assert 0 < len(rows) < 20
    outcomes = [worker.outcome for worker in (await campaign.rows()).workers]
    assert outcomes == [None] * 198 + ["no-place"] * 2 + [None] * 2


async def test_a_look_at_a_small_full_campaign_writes_nothing(service, client, monkeypatch):
    campaign, commits = await with_people(service, 3, max_workers=3), []
    monkeypatch.setattr(service.db, "crash_point", commits.append)
    assert "places are taken" in await (await client.get(f"join/{campaign.invite}")).text()
    assert commits == []


async def test_a_rush_at_a_full_campaign_is_counted_once_and_a_higher_limit_holds_at_once(
    service, monkeypatch
):
    campaign = await with_people(service, 300, spending_limit="10300")
    counts, shares = [], spending._shares
    monkeypatch.setattr(spending, "_shares", lambda *args: counts.append(1) or shares(*args))
    assert {(await (await campaign.join()).row()).outcome for _ in range(10)} == {"no-place"}
    assert len(counts) == 1
    await campaign.do(control.change_settings, spending_limit="10302")
    outcomes = [(await (await campaign.join()).row()).outcome for _ in range(3)]
    assert outcomes == [None, None, "no-place"]
