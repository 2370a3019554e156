"""What a platform's worker was shown stays theirs: the reward, and the code."""

from decimal import Decimal
from pathlib import Path

import pytest

from orchestrator.campaigns.lookup import settings_of
from orchestrator.engine.dispatch.messages import Status
from orchestrator.errors import Conflict, InvalidInput, Refused
from orchestrator.pay import payouts
from orchestrator.pay.earnings import campaign_cost, earnings_shown
from orchestrator.pay.files import bulk_list
from orchestrator.pay.ledger import load_ledger
from orchestrator.pay.records import PayoutKind
from orchestrator.recruiting.invites import revoke_invite
from orchestrator.recruiting.platforms import completion
from orchestrator.steering import control
from orchestrator.store import tables
from orchestrator.workers.control import let_back_in, mark_returned
from orchestrator.workers.erasure import erase_worker
from tests.support.campaigns import make_campaign, prolific

SCREENING = {"completed": "DONE123", "screened-out": "FULL"}


async def study(service, reward="2.00", price="0.08", platform=None, **settings):
    pay = {"per_answer": price, "currency": "GBP"} | settings.pop("pay", {})
    chosen = prolific(reward=reward, **platform or {})
    return await make_campaign(service, platform=chosen, pay=pay, **settings)


async def recruit(campaign, participant="p1", answers=3, **ids):
    worker = await campaign.join(participant_id=participant, **ids)
    await worker.answer_tasks(answers)
    await worker.work(leave=True)
    return worker


async def ledger_of(campaign):
    return await campaign.service.db.read(load_ledger, campaign.id)


async def pay_out(campaign, kind):
    for number in await campaign.do(payouts.create_payout, kind):
        await campaign.do(payouts.mark_paid, number)


async def last_page(worker):
    """The code and the amount."""
    reply = await worker.work()
    assert reply.status is Status.DONE
    settings = settings_of(reply.campaign)
    return completion(settings, reply.worker).code, earnings_shown(settings, reply.worker, True)


async def test_a_returned_worker_gets_no_more_work_and_is_shown_no_pay(service):
    campaign = await study(service)
    worker = await campaign.join(participant_id="p1")
    await worker.answer_tasks(2)
    held = await worker.claim()
    await campaign.do(mark_returned, worker.number)
    with pytest.raises(Conflict):
        await worker.answer(held)
    assert (await last_page(worker), (await worker.row()).outcome) == (("", 0), "returned")
    await campaign.do(mark_returned, worker.number, False)
    assert await worker.answer_tasks(1) == 1


async def test_an_erased_worker_is_owed_the_same_until_settled_or_written_off(service, operator):
    campaign = await study(service)
    for participant in ("p1", "p2"):
        await campaign.do(erase_worker, (await recruit(campaign, participant)).number)
    assert (await service.db.read(campaign_cost, await campaign.row())).total == 4
    page = await operator.text("campaigns/1/pay")
    assert page.count("Write off") == 2
    await operator.post("campaigns/1/ledger/1/settle")
    assert (await operator.post("campaigns/1/ledger/1/settle")).status == 409
    await operator.post("campaigns/1/returns/2")
    ledger = await ledger_of(campaign)
    assert (ledger.paid, ledger.owed) == (2, 0)


async def test_an_erased_worker_who_comes_again_is_flagged(service):
    campaign = await study(service)
    worker = await recruit(campaign)
    await pay_out(campaign, PayoutKind.APPROVAL)
    await campaign.do(erase_worker, worker.number)
    for participant in ("p1", "p2"):
        await recruit(campaign, participant)
    flagged = ["erased-before" in line.flags for line in (await ledger_of(campaign)).lines]
    assert flagged == [False, True, False]


async def test_erasure_leaves_nothing_in_the_database_or_its_log(service, location):
    ward = {"name": "Ward", "choices": ["Northgate", "South"]}
    campaign = await study(service, segments=[ward])
    worker = await campaign.join("Zebedee", participant_id="pid-quux", segments={"Ward": "South"})
    idea = {"campaign_id": 1, "number": 1, "worker": 1, "text": "My xylophone", "suggested_at": 0}
    await service.db.write(lambda tx: tx.execute(tables.suggestions.insert(), idea))
    assert (await worker.row()).segments == {"Ward": "South"}

    def found():
        files = (Path(location), Path(f"{location}-wal"))
        stored = b"".join(path.read_bytes() for path in files)
        return [text in stored for text in (b"Zebedee", b"pid-quux", b"xylophone")]

    assert all(found())
    await campaign.do(erase_worker, worker.number)
    assert not any(found())
    assert (await worker.row()).segments is None


@pytest.mark.parametrize("given", [{"Ward": "East"}, {"Age": "South"}])
async def test_a_segment_must_be_one_of_the_campaigns(service, given):
    campaign = await make_campaign(service, segments=[{"name": "Ward", "choices": ["N", "South"]}])
    with pytest.raises(InvalidInput, match=r"East.*N and South|Age.*Ward"):
        await campaign.join(segments=given)
    assert (await campaign.row()).workers == 0


@pytest.mark.both_databases
async def test_what_is_owed_does_not_move_with_the_platform(service):
    campaign = await study(service)
    first = await recruit(campaign)
    await campaign.do(control.change_settings, platform=None)
    assert await last_page(first) == ("DONE123", 2)
    await recruit(campaign, "p2")
    await pay_out(campaign, PayoutKind.DIRECT)
    again = prolific(reward="1.00", codes={"completed": "OTHER"})
    await campaign.do(control.change_settings, platform=again)
    ledger = await ledger_of(campaign)
    assert [line.gets for line in ledger.lines] == [2, Decimal("0.24")]
    assert ledger.next_payout(PayoutKind.APPROVAL) == {1: 2}
    assert await last_page(first) == ("DONE123", 2)


async def test_a_raise_reaches_the_unapproved_and_takes_nothing_from_a_bonus(service):
    campaign = await study(service, reward="1.00", price="0.50")
    await recruit(campaign, answers=4)
    await pay_out(campaign, PayoutKind.APPROVAL)
    await recruit(campaign, "p2", answers=4)
    await campaign.do(control.change_settings, platform=prolific(reward="1.80"))
    ledger = await ledger_of(campaign)
    assert ledger.next_payout(PayoutKind.BONUS) == {1: 1, 2: Decimal("0.20")}
    assert ledger.next_payout(PayoutKind.APPROVAL) == {2: Decimal("1.80")}


async def test_a_code_outlasts_more_budget_a_revoked_link_and_another_device(service):
    campaign = await study(service)
    worker = await campaign.join(participant_id="p1", submission_id="s1")
    await worker.answer_tasks()
    shown = await last_page(worker)
    await campaign.do(control.change_settings, answers=60, rounds=5)
    await campaign.do(revoke_invite, 1)
    typed_again = await campaign.join(participant_id="p1")
    assert await last_page(typed_again) == await last_page(worker) == shown
    assert shown[0] == "DONE123"
    with pytest.raises(Refused):
        await campaign.join(participant_id="p2")


async def test_no_reward_is_owed_for_leaving_at_once_or_coming_after_the_end(service):
    campaign = await study(service)
    idle = await recruit(campaign, answers=0)
    await campaign.do(control.cancel)
    late = await campaign.join(participant_id="p2")
    assert [await last_page(worker) for worker in (idle, late)] == [("", 0)] * 2
    assert (await ledger_of(campaign)).owed == 0


async def test_screen_outs_are_costed_and_stop_at_the_limit(service):
    chosen = {"platform": {"codes": SCREENING}, "max_workers": 1, "spending_limit": "2.25"}
    campaign = await study(service, price="0", **chosen)
    await recruit(campaign)
    turned_away = [await campaign.join(participant_id=f"p{number}") for number in (2, 3, 4)]
    pages = [await last_page(worker) for worker in turned_away]
    assert pages == [("FULL", Decimal("0.10"))] * 2 + [("", 0)]
    ledger = await ledger_of(campaign)
    assert [list(ledger.next_payout(kind)) for kind in PayoutKind] == [[1], [], [], [2, 3]]
    with pytest.raises(Conflict, match="submission is closed"):
        await campaign.do(let_back_in, 2)


async def test_a_visit_ends_before_prolific_times_it_out(service, clock):
    campaign = await study(service, platform={"minutes": 4})  # timed out after 14 minutes
    worker, began = await campaign.join(participant_id="p1"), clock.now
    while await worker.answer_tasks(1):
        clock.advance(60)
    assert 8 * 60 < clock.now - began < 12 * 60
    assert await last_page(worker) == ("DONE123", 2)


async def test_each_payout_is_one_list_that_prolific_would_take(service):
    campaign = await study(service, pay={"base_without_answers": True}, max_workers=300)
    real = [f"{number:024x}" for number in range(203)]
    for participant, its in [("test", "A"), (real[0], "B"), *((each, "A") for each in real[1:])]:
        worker = await campaign.join(participant_id=participant, study_id=its)
        await worker.work(leave=True, want_task=False)
    assert await campaign.do(payouts.create_payout, PayoutKind.APPROVAL) == [1, 2, 3, 4]
    ledger = await ledger_of(campaign)
    lists = [bulk_list(ledger, payout).split() for payout in ledger.payouts]
    assert lists == [real[1:201], real[201:], real[:1], ["test"]]


async def test_there_is_no_list_of_yen_for_prolific_to_read_as_pounds(service, operator):
    await recruit(await study(service, reward="10", price="30", pay={"currency": "JPY"}))
    page = await (await operator.post("campaigns/1/payouts", {"kind": "bonus"})).text()
    assert "pays only in GBP or USD" in page and "Bulk list" not in page and "80 JPY" in page
    assert (await operator.get("campaigns/1/payouts/1.txt")).status == 409
