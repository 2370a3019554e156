"""Links, platforms, and the accounts."""

import csv
import io
from decimal import Decimal

import pytest

from orchestrator.campaigns.lookup import settings_of
from orchestrator.forecasts.study import plan_study
from orchestrator.pay.earnings import campaign_cost
from orchestrator.pay.ledger import load_ledger
from orchestrator.recruiting.platforms import PRESETS
from orchestrator.steering import control
from tests.support.campaigns import make_campaign, prolific, some_settings
from tests.support.pages import Page, Visitor, read_page, upload


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


async def paid_study(service, *answers, reward="0.30"):
    """Workers p1, p2 and so on have given these numbers of answers at 0.105 each."""
    pay = {"per_answer": "0.105", "currency": "GBP"}
    campaign = await make_campaign(service, platform=prolific(reward=reward), pay=pay)
    workers = []
    for number, count in enumerate(answers, 1):
        workers.append(await campaign.join(participant_id=f"p{number}", submission_id=f"s{number}"))
        await workers[-1].answer_tasks(count)
    return campaign, workers


async def test_personal_links_are_shown_once_and_can_be_revoked(operator, service, new_client):
    campaign = await make_campaign(service)
    sent = {"names": "Ada\n\n=Ben\n", "download": "1"}
    made = rows_of(await (await operator.post("campaigns/1/invites/personal", sent)).text())
    codes = [row["link"].rpartition("/")[2] for row in made]
    assert [row["name"] for row in made] == ["Ada", "'=Ben"]
    assert codes[0] not in await operator.text("campaigns/1/recruit")
    await operator.post("campaigns/1/invites/3/revoke")
    pages = [await Visitor(await new_client(), campaign, invite=code).enter() for code in codes]
    assert [page.status for page in pages] == [200, 403]
    assert [worker.name for worker in (await campaign.rows()).workers] == ["Ada"]


async def test_a_prolific_study_is_set_up_from_its_code(operator, service):
    campaign = await make_campaign(service, start=False, answers=600, pay={"per_answer": "0.01"})
    address = "campaigns/1/platform/prolific"
    form = Page(await operator.text(address))
    sent = {name: form.field(name) for name in form.values("name", "input") if "platform" in name}
    assert "no way to finish" in (await read_page(operator.post(address, sent))).text
    page = await read_page(operator.post(address, sent | {"platform.codes.completed": "C0DE"}))
    assert page.values("value", id="entry-link")[0].endswith(
        f"/join/{campaign.invite}?PROLIFIC_PID={{{{%PROLIFIC_PID%}}}}"
        "&SESSION_ID={{%SESSION_ID%}}&STUDY_ID={{%STUDY_ID%}}"
    )
    assert "under the minimum of 8.00 USD an hour" in page.text
    await operator.post(address, {"adopt": "1", "seconds": "10", "minutes": "13"})
    settings = settings_of(await campaign.row())
    assert (settings.max_answers_per_worker, settings.platform.reward) == (60, Decimal("0.60"))


async def test_sonas_address_is_taken_as_sona_shows_it(operator, service):
    campaign = await make_campaign(service)
    sent = {"platform.participant_parameter": "id"}
    for address, status in [("javascript:x", 400), ("https://s.example/c?survey_code=XXXX", 200)]:
        reply = await operator.post(
            "campaigns/1/platform/sona", sent | {"platform.completion_url": address}
        )
        assert reply.status == status
    assert settings_of(await campaign.row()).platform.completion_url.endswith("={participant}")


def test_a_study_has_places_for_every_answer_and_a_price_that_is_fair():
    def study(price):
        settings = some_settings(
            answers=1000, rounds=4, pay={"per_answer": price, "fee_percent": 25}
        )
        return plan_study(settings, PRESETS["prolific"], answer_seconds=15, minutes=10)

    mean = study("0.01")
    assert mean.places * mean.tasks >= 1000
    assert mean.minutes > 11  # the briefing and the waits count
    assert mean.cost == mean.places * mean.reward * Decimal("1.25")
    assert mean.hourly < 8 and 12 <= study(mean.fair_price).hourly < Decimal("12.5")


@pytest.mark.both_databases
async def test_nobody_is_paid_twice(operator, service):
    campaign, workers = await paid_study(service, 5, 1)
    await operator.post("campaigns/1/payouts", {"kind": "bonus"})
    assert await operator.text("campaigns/1/payouts/1.txt") == "p1,0.23\n"
    assert (await operator.post("campaigns/1/payouts", {"kind": "bonus"})).status == 409
    await operator.post("campaigns/1/payouts/1/paid")
    for action in ("paid", "discard"):
        assert (await operator.post(f"campaigns/1/payouts/1/{action}")).status == 409
    await workers[0].answer_tasks(1)
    await campaign.do(control.cancel)
    for kind in ("bonus", "approval"):
        await operator.post("campaigns/1/payouts", {"kind": kind})
    assert await operator.text("campaigns/1/payouts/2.txt") == "p1,0.10\n"  # 0.63 in all
    assert await operator.text("campaigns/1/payouts/3.txt") == "p1\np2\n"
    ledger = rows_of(await operator.text("campaigns/1/ledger.csv"))
    assert [(Decimal(r["earned"]), Decimal(r["owed"])) for r in ledger] == [
        (Decimal("0.63"), 0),
        (Decimal("0.105"), 0),
    ]


async def test_a_discarded_payout_is_owed_again(operator, service):
    await paid_study(service, 5)
    for path in ("", "/1/discard", ""):
        await operator.post(f"campaigns/1/payouts{path}", {"kind": "bonus"})
    assert (await operator.get("campaigns/1/payouts/1.txt")).status == 404
    assert await operator.text("campaigns/1/payouts/2.txt") == "p1,0.23\n"


async def test_no_bonus_is_made_before_the_reward_is_known(operator, service):
    await paid_study(service, 5, reward=None)
    assert "Enter its reward first" in await operator.text("campaigns/1/pay")
    assert (await operator.post("campaigns/1/payouts", {"kind": "bonus"})).status == 409


async def test_returned_submissions_are_left_out(operator, service):
    campaign, _ = await paid_study(service, 1, 1, 1, 1)
    await campaign.do(control.cancel)
    export = b"Submission id,Participant id,Status\ns1,p1,RETURNED\ns2,p2,APPROVED\ns3,p3,TIMED-OUT"
    await operator.post("campaigns/1/returns", upload("export", "export.csv", export))
    empty = upload("export", "export.csv", export.splitlines()[0])
    assert (
        "names no participant" in await (await operator.post("campaigns/1/returns", empty)).text()
    )
    page = await read_page(operator.post("campaigns/1/returns", {"ids": "s4, nobody"}))
    assert "Left out 1 worker. Never came here: nobody." in page.text
    await operator.post("campaigns/1/payouts", {"kind": "approval"})
    assert await operator.text("campaigns/1/payouts/1.txt") == "p2\np3\n"


async def test_an_id_from_a_strangers_link_cannot_add_a_line_to_a_bulk_file(operator, service):
    campaign, _ = await paid_study(service, 5)
    await (await campaign.join(participant_id="p9,99.00\np8")).answer_tasks(5)
    for kind in ("bonus", "direct"):
        await operator.post("campaigns/1/payouts", {"kind": kind})
    assert await operator.text("campaigns/1/payouts/1.txt") == "p1,0.23\n"
    assert len((await operator.text("campaigns/1/payouts/2.csv")).splitlines()) == 2


async def test_the_hourly_rate_counts_time_and_warns_under_the_minimum(operator, service, clock):
    campaign, (worker,) = await paid_study(service, 0, reward="0.10")
    for _ in range(2):
        held = await worker.claim()
        clock.advance(90)
        await worker.answer(held)
    assert (await service.db.read(load_ledger, campaign.id)).hourly_rate() == Decimal("4.2")
    page = await operator.text("campaigns/1/pay")
    assert "reward comes to 2.00 GBP an hour, under the minimum of 6.00" in page


async def test_late_answers_and_the_fee_are_in_the_cost(service, clock):
    pay = {"per_answer": "0.1", "base": "0.2", "fee_percent": "10"}
    campaign = await make_campaign(service, answers=100, pay=pay, max_workers=2)
    slow, quick = await campaign.join(), await campaign.join()
    held = await slow.claim()
    clock.advance(1000)
    await quick.answer_tasks(1)
    await slow.answer(held)
    cost = await service.db.read(campaign_cost, await campaign.row())
    assert cost == tuple(map(Decimal, ("0.60", "0.06", "0.66", "11.44")))


async def test_an_unpaid_payout_never_silently_disagrees_with_its_workers(operator, service):
    await paid_study(service, 5)
    await operator.post("campaigns/1/payouts", {"kind": "bonus"})
    assert "in payout 1" in await (await operator.post("campaigns/1/workers/1/erase")).text()
    assert "since left out" in await (await operator.post("campaigns/1/returns/1")).text()
    await operator.post("campaigns/1/payouts/1/paid")
    assert (await operator.post("campaigns/1/workers/1/erase")).status == 200


async def test_an_address_pasted_for_a_code_is_never_handed_out_as_one(operator, service):
    campaign = await make_campaign(service)
    sent = {
        "platform.participant_parameter": "PROLIFIC_PID",
        "platform.codes.completed": "https://app.prolific.com/submissions/complete?cc=C1ABCD ",
    }
    await operator.post("campaigns/1/platform/prolific", sent)
    wrong = sent | {"platform.codes.no-consent": "https://c.example/project/7/complete"}
    page = await read_page(operator.post("campaigns/1/platform/connect", wrong))
    assert (page.status, "Give only the code" in page.text) == (400, True)
    assert settings_of(await campaign.row()).platform.codes == {"completed": "C1ABCD"}
