"""The operator's pages about people and money, on a phone and on a desk."""

from orchestrator.pay.payouts import create_payout
from orchestrator.pay.records import PayoutKind
from orchestrator.workers.control import exclude_worker, mark_returned
from orchestrator.workers.erasure import erase_worker
from tests.support.browsing import look_at, sign_in
from tests.support.campaigns import make_campaign, prolific


async def test_the_ledger_shows_what_is_left_to_pay_on_a_phone(service, new_page, address, clock):
    platform = prolific(reward="0.30", minutes=5, codes={"completed": "C", "screened-out": "S"})
    pay = {"per_answer": "0.105", "currency": "GBP", "fee_percent": "33"}
    campaign = await make_campaign(service, platform=platform, pay=pay, max_workers=4)
    for number in range(5):
        worker = await campaign.join(participant_id=f"{number + 1:024x}", study_id="6f0a")
        await worker.answer_tasks(number + 1)
        await worker.work(leave=True)
    for number, act in enumerate([erase_worker, exclude_worker, mark_returned], 1):
        await campaign.do(act, number)
    await campaign.do(create_payout, PayoutKind.APPROVAL)
    page = await new_page()
    await sign_in(page, address)
    for width in (1100, 360):
        await page.set_viewport_size({"width": width, "height": 740})
        for tab in ("platform/prolific", "workers", "pay"):
            await page.goto(f"campaigns/1/{tab}")
            await look_at(page, f"money-{tab.partition('/')[0]}-{width}")
    amount = page.locator("#ledger .numeric").nth(3)
    box = await amount.bounding_box()
    assert (await amount.inner_text(), box["x"] + box["width"] <= 360) == ("0.42 GBP to pay", True)
