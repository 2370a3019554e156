import pytest

from orchestrator.campaigns.lookup import get_campaign, list_campaigns, settings_of
from orchestrator.campaigns.problem import load_problem
from orchestrator.campaigns.staging import erase_campaign
from orchestrator.campaigns.states import TRANSITIONS, Event, next_state
from orchestrator.drafts.creation import create_campaign
from orchestrator.engine.dispatch.messages import Status
from orchestrator.errors import Conflict, InvalidInput, Refused, Unauthorized
from orchestrator.items import Item
from orchestrator.questions.wordings import wording
from orchestrator.selection.problem import Budget, WorkerFit
from orchestrator.steering import control, item_control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.store import tables
from orchestrator.store.records import State
from orchestrator.workers import control as worker_control
from orchestrator.workers import reports
from orchestrator.workers.erasure import erase_worker
from tests.support.campaigns import make_campaign, some_items, some_settings
from tests.support.scripted import script, singles

pytestmark = pytest.mark.both_databases


def test_every_state_can_be_reached_and_a_wrong_move_is_explained():
    reached = {after for moves in TRANSITIONS.values() for after in moves.values()}
    assert reached | {State.DRAFT} == set(State) == set(TRANSITIONS)
    with pytest.raises(Conflict, match="its state is finished, and must be paused or failed"):
        next_state(State.FINISHED, Event.RESUME)


async def test_what_a_worker_is_told_in_each_state(service):
    campaign = await make_campaign(service, start=False)
    worker = await campaign.join()
    told = [(await worker.work()).status]
    for act in (control.start, control.pause, control.resume, control.cancel):
        await campaign.do(act)
        told.append((await worker.work()).status)
    assert told == ["wait", "task", "wait", "task", "done"]
    with pytest.raises(Conflict):
        await campaign.do(control.resume)


async def test_a_round_that_closes_in_a_pause_is_followed_on_resuming(service, monkeypatch):
    script(monkeypatch, singles(1), singles(1))
    campaign = await make_campaign(service)
    worker = await campaign.join()
    assignment = await worker.claim()
    await campaign.do(control.pause)
    await worker.answer(assignment)
    assert (await campaign.row()).round == 1
    await campaign.do(control.resume)
    assert (await campaign.row()).round == 2


@pytest.mark.parametrize(
    ("items", "settings", "cause"),
    [
        (some_items(2), {}, "k"),
        (some_items(), {"answers": 2}, "answers"),
        (some_items(), {"algorithm": "magic"}, "no algorithm called 'magic'"),
        (some_items(), {"max_workers": 2, "max_answers_per_worker": 5}, "only 10 of the 30"),
        ([], {}, "no items"),
        ([*some_items(), Item("c3", "Again")], {}, "Items 4 and 13 have the duplicate id 'c3'"),
        ([*some_items(), Item("x", "a\0b")], {}, "Item 13: The text holds a NUL"),
    ],
)
async def test_bad_input_is_named_and_nothing_is_stored(db, items, settings, cause):
    with pytest.raises(InvalidInput, match=cause):
        await create_campaign(db, some_settings(**settings), items)
    assert await db.read(lambda tx: tx.execute(tables.campaigns.select()).all()) == []


@pytest.mark.parametrize("algorithm", ["pooled-filtering", "amortized-filtering"])
@pytest.mark.parametrize("given", [0, 5])
async def test_finishing_now_selects_from_the_answers_so_far(service, algorithm, given):
    campaign = await make_campaign(service, algorithm=algorithm)
    await (await campaign.join()).answer_tasks(given)
    await campaign.do(control.finish_now)
    finished = (await campaign.rows()).campaign
    assert (finished.state, finished.answers) == ("finished", given)


@pytest.mark.parametrize("algorithm", ["pooled-filtering", "top-k"])
async def test_more_budget_reopens_a_finished_campaign_for_the_same_workers(service, algorithm):
    campaign = await make_campaign(service, algorithm=algorithm, rounds=1)
    worker = await campaign.join()
    before = await worker.answer_tasks()
    with pytest.raises(InvalidInput, match="Add a round as well"):
        await campaign.do(control.change_settings, answers=60)
    await campaign.do(control.change_settings, answers=60, rounds=2)
    assert before + await worker.answer_tasks() >= 54
    assert (await campaign.rows()).campaign.state == "finished"


async def test_a_budget_lowered_mid_round_moves_on_with_no_further_answer(service):
    campaign = await make_campaign(service)
    await (await campaign.join()).answer_tasks(3)
    await (await campaign.join()).claim()
    with pytest.raises(InvalidInput, match="4 answers are already given or being worked on"):
        await campaign.do(control.change_settings, answers=3)
    await campaign.do(control.change_settings, answers=4)
    assert (await campaign.rows()).campaign.state == "finished"


async def test_what_workers_were_promised_cannot_change_after_the_start(service):
    campaign = await make_campaign(service)
    for change in ({"question": "Other?"}, {"k": 2}, {"pay": {"per_answer": "0.01"}}):
        with pytest.raises(InvalidInput, match="cannot change once the campaign has started"):
            await campaign.do(control.change_settings, **change)


@pytest.mark.parametrize("algorithm", ["pooled-filtering", "greedy"])
async def test_pins_and_bars_hold_from_mid_round_on(service, algorithm):
    campaign = await make_campaign(service, algorithm=algorithm, answers=60)
    await (await campaign.join()).answer_tasks(2)
    barred = next(t.items[0] for t in (await campaign.rows()).tasks if t.state == "open")
    pinned = (barred + 1) % 12
    await campaign.do(set_standing, barred, Standing.BARRED)
    await campaign.do(set_standing, pinned, Standing.PINNED)
    await campaign.run_to_end()
    rows = await campaign.rows()
    assert pinned in rows.campaign.selected
    assert barred not in rows.campaign.selected
    assert not any(barred in assignment.shown for assignment in rows.assignments[2:])


async def test_barring_a_chosen_item_chooses_anew_and_buys_nothing(service):
    campaign = await make_campaign(service)
    before = await campaign.run_to_end()
    await campaign.do(set_standing, before.selected[0], Standing.BARRED)
    after = (await campaign.rows()).campaign
    assert (after.state, after.tasks) == ("finished", before.tasks)
    assert before.selected[0] not in after.selected


async def test_more_pins_than_places_are_refused(service):
    campaign = await make_campaign(service, start=False, k=1)
    await campaign.do(set_standing, 0, Standing.PINNED)
    with pytest.raises(InvalidInput, match="pinned"):
        await campaign.do(set_standing, 1, Standing.PINNED)


async def test_a_dropped_item_is_never_shown_and_its_text_goes_at_the_start(db, service):
    campaign = await make_campaign(service, start=False)
    await campaign.do(item_control.drop_items, [4])
    await campaign.do(control.start)
    await campaign.run_to_end()
    assert not any(4 in task.items for task in (await campaign.rows()).tasks)
    query = tables.items.select().filter_by(position=4)
    assert (await db.read(lambda tx: tx.execute(query).one())).text == ""


async def test_reports_queue_up_until_the_item_is_barred(db, service):
    campaign = await make_campaign(service)
    worker = await campaign.join()
    assignment = await worker.claim()
    shown, unseen = assignment.shown[0], min(set(range(12)) - set(assignment.shown))
    await db.write(reports.report_item, worker.token, assignment.number, shown, "Rude")
    with pytest.raises(Refused):
        await db.write(reports.report_item, worker.token, assignment.number, unseen, "")
    queue = await db.read(reports.open_reports, campaign.id)
    assert [(entry.item.position, entry.reasons) for entry in queue] == [(shown, ["Rude"])]
    await campaign.do(set_standing, shown, Standing.BARRED)
    assert await db.read(reports.open_reports, campaign.id) == []


async def test_a_worker_whom_the_model_stops_can_be_let_back_in_for_good(service, monkeypatch):
    fits = {1: WorkerFit(9, 0.0, 1.0), 2: WorkerFit(9, 0.0, 0.0, "No better than chance.")}
    script(monkeypatch, singles(2), singles(2), singles(2), workers=fits)
    campaign = await make_campaign(service)
    honest, careless = await campaign.join(), await campaign.join()
    await honest.answer_tasks(2)
    reply = await careless.work()
    assert (reply.status, reply.worker.stop_reason) == (Status.DONE, "No better than chance.")
    await campaign.do(worker_control.let_back_in, careless.number)
    assert await careless.answer_tasks() == 4


async def test_the_model_never_stops_the_last_workers(service, monkeypatch):
    script(monkeypatch, singles(2), singles(2), workers={1: WorkerFit(9, 0.0, 0.0, "Chance.")})
    assert (await (await make_campaign(service)).run_to_end()).state == "finished"


async def test_an_excluded_workers_answers_leave_later_plans_and_stay_paid(service, monkeypatch):
    histories = script(monkeypatch, singles(5))
    campaign = await make_campaign(service)
    excluded = await campaign.join()
    await excluded.answer_tasks(2)
    await campaign.do(worker_control.exclude_worker, excluded.number)
    await campaign.run_to_end()
    assert histories[-1][0].worker.tolist() == [2, 2, 2]
    assert (await excluded.row()).answers == 2


async def test_erasing_a_worker_forgets_who_they_were_and_keeps_their_answers(service):
    campaign = await make_campaign(service)
    worker = await campaign.join("Name", participant_id="P", submission_id="S", study_id="T")
    await worker.answer_tasks(2)
    await worker.claim()
    await campaign.do(erase_worker, worker.number)
    [row] = (await campaign.rows()).workers
    assert (row.name, row.participant_id, row.submission_id, row.study_id) == ("", None, None, None)
    assert (row.answers, row.lease) == (2, None)
    with pytest.raises(Unauthorized):
        await worker.work()


async def test_erasing_a_campaign_leaves_no_row_of_it_and_all_of_the_others(db, service):
    erased, kept = await make_campaign(service), await make_campaign(service)
    for campaign in (erased, kept):
        await campaign.run_to_end()
    before = await kept.rows()
    await erase_campaign(db, erased.id)
    assert [campaign.id for campaign in await db.read(list_campaigns)] == [kept.id]
    assert await kept.rows() == before
    for table in tables.metadata.sorted_tables:
        if "campaign_id" in table.c:
            query = table.select().filter_by(campaign_id=erased.id)
            assert db.read_blocking(lambda tx, query=query: tx.execute(query).all()) == []


async def test_a_button_that_the_campaign_has_overtaken_is_no_error(service):
    campaign = await make_campaign(service)
    for act in (control.resume, control.pause, control.pause, *[control.finish_now] * 2):
        await campaign.do(act)
    for act in (control.pause, control.resume):
        await campaign.do(act)
    assert (await campaign.row()).state == "finished"


async def test_adding_budget_can_go_on_from_a_pause_and_a_second_tap_adds_nothing(service):
    campaign = await make_campaign(service)
    await campaign.do(control.pause)
    for _ in range(2):
        await campaign.do(control.add_budget, Budget(10, 1), Budget(30, 3), resume=True)
    after = await campaign.row()
    assert (after.state, settings_of(after).answers) == ("running", 40)


async def test_refusals_count_one_in_the_singular(service):
    campaign = await make_campaign(service, rounds=1)
    with pytest.raises(InvalidInput, match=r"to 30 answers in 1 round\."):
        await campaign.do(control.add_budget, Budget(10, 1), Budget(20, 1))
    with pytest.raises(InvalidInput, match="1 worker with 1 answer each"):
        await campaign.do(control.change_settings, max_workers=1, max_answers_per_worker=1)


async def test_of_a_segment_only_the_population_can_change_after_the_start(service):
    age = {"name": "age", "choices": ["young", "old"]}
    campaign = await make_campaign(service, segments=[age])
    weighted = age | {"population": {"young": 1, "old": 3}}
    await campaign.do(control.change_settings, segments=[weighted], time_zone="Europe/Madrid")
    problem = await service.db.read(load_problem, await campaign.row())
    assert problem.population == {"age": {"young": 1, "old": 3}}
    with pytest.raises(InvalidInput, match="segments cannot change"):
        await campaign.do(control.change_settings, segments=[age | {"choices": ["a", "b"]}])


@pytest.mark.parametrize("budget", [{}, {"rounds": 2}], ids=["alone", "with a smaller budget"])
async def test_new_population_shares_are_weighed_in(service, budget):
    age = {"name": "age", "choices": ["young", "old"]}
    campaign = await make_campaign(service, ask="agree", segments=[age])
    await (await campaign.join()).answer_tasks(2)
    await campaign.do(control.finish_now)

    def weigh(tx, campaign_id):
        weighted = age | {"population": {"young": 1, "old": 3}}
        control.change_settings(tx, campaign_id, segments=[weighted], **budget)
        return get_campaign(tx, campaign_id).selected

    assert await campaign.do(weigh) is None  # set aside, to be made again
    assert (await campaign.row()).state == "finished"


async def test_an_excluded_workers_late_answer_leaves_its_task_open(service, monkeypatch):
    script(monkeypatch, singles(1))
    campaign = await make_campaign(service)
    excluded = await campaign.join()
    held = await excluded.claim()
    await campaign.do(worker_control.exclude_worker, excluded.number)
    with pytest.raises(Conflict, match="not stored"):
        await excluded.answer(held)
    assert [task.state for task in (await campaign.rows()).tasks] == ["open"]


@pytest.mark.parametrize(("purpose", "outcome"), [("views", None), ("summary", "stopped")])
async def test_an_older_campaign_about_views_gets_back_whom_it_stopped_for_disagreeing(
    db, service, purpose, outcome
):
    campaign = await make_campaign(service, question=wording(purpose, "en").question)
    minority, rude = await campaign.join(), await campaign.join()
    await campaign.do(worker_control.stop_worker, rude.number)
    older = settings_of(await campaign.row()).model_dump_json(exclude={"opinions"})
    reason = "Gave answers that follow the other workers' no better than chance."
    for change in (
        tables.campaigns.update().values(settings_json=older),
        tables.workers.update().filter_by(number=1).values(outcome="stopped", stop_reason=reason),
    ):
        await db.write(lambda tx, change=change: tx.execute(change))
    await service.engine.start()
    assert [(await each.row()).outcome for each in (minority, rude)] == [outcome, "stopped"]
