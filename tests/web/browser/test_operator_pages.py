"""Every operator's page, with real content, on a desk and on a phone."""

import pytest
from playwright.async_api import expect

from orchestrator import demo
from orchestrator.items import read_items
from orchestrator.pay.payouts import create_payout
from orchestrator.pay.records import PayoutKind
from orchestrator.recruiting.invites import add_personal_invites
from orchestrator.workers.reports import report_item
from tests.support.browsing import look_at, sign_in
from tests.support.campaigns import make_campaign, prolific
from tests.support.pages import picture_bytes

LOOKS = {
    "desk": {},
    "dark-phone": {"viewport": {"width": 360, "height": 740}, "color_scheme": "dark"},
}
TABS = ["", "/items", "/workers", "/recruit", "/platform/prolific", "/pay", "/settings", "/data"]


async def busy_campaign(service, clock):
    campaign = await make_campaign(
        service,
        read_items(demo.ITEMS_FILE).items[:30],
        title=demo.TITLE,
        answers=90,
        check_round=True,
        platform=prolific(reward="0.50"),
        pay={"per_answer": "0.04", "currency": "GBP"},
    )
    await campaign.do(add_personal_invites, ["Ada", "Ben"])
    workers = [await campaign.join(participant_id=f"p{n}", submission_id=f"s{n}") for n in (1, 2)]
    for turn in range(45):
        assignment = await workers[turn % 2].claim()
        clock.advance(20)
        await workers[turn % 2].answer(assignment)
        await service.engine.settle()
    held = await workers[0].claim()
    await service.db.write(report_item, workers[0].token, held.number, held.shown[0], "Off topic")
    await campaign.do(create_payout, PayoutKind.BONUS)
    return campaign, workers[0]


@pytest.mark.parametrize("look", LOOKS)
async def test_pages_are_accessible_and_fit(new_page, address, service, clock, look):
    campaign, worker = await busy_campaign(service, clock)
    page = await new_page(**LOOKS[look])
    await page.goto("sign-in")
    await look_at(page, f"{look}-sign-in")
    await sign_in(page, address)
    draft = await make_campaign(service, start=False)
    paths = [f"campaigns/{campaign.id}{tab}" for tab in TABS]
    paths += ["./", "import", "nowhere", f"campaigns/{draft.id}/items"]
    for path in paths:
        await page.goto(path)
        await look_at(page, f"{look}-{path.replace('/', '-')}")
    await worker.answer_tasks()
    await campaign.run_to_end()
    await page.goto(f"campaigns/{campaign.id}/result")
    await expect(page.get_by_role("heading", name="How sure is this?")).to_be_visible()
    await look_at(page, f"{look}-result")


async def test_a_live_update_spares_what_the_operator_is_typing(new_page, address, service):
    campaign = await make_campaign(service)
    page = await new_page()
    await sign_in(page, address)
    await page.goto(f"campaigns/{campaign.id}")
    await page.get_by_text("Add budget", exact=True).click()
    await page.get_by_label("More answers").fill("77")
    await (await campaign.join("Ada")).answer_tasks(2)
    await expect(page.locator("#busiest")).to_contain_text("Ada")
    await page.get_by_role("button", name="Add and go on").click()
    await expect(page.locator("#status")).to_contain_text("2 of at most 107")


async def test_the_data_page_offers_each_round_as_it_comes(new_page, address, service):
    campaign = await make_campaign(service)
    page = await new_page()
    await sign_in(page, address)
    await page.goto(f"campaigns/{campaign.id}/data")
    await (await campaign.join()).answer_tasks((await campaign.row()).unanswered)
    await expect(page.locator("#round")).to_contain_text("Round 2 wants", timeout=60_000)
    await campaign.run_to_end()
    await expect(page.get_by_role("link", name="See the result")).to_be_visible(timeout=60_000)


async def test_a_folder_of_pictures_becomes_a_draft(new_page, address, tmp_path):
    (folder := tmp_path / "Holiday").mkdir()
    for number in range(4):
        (folder / f"{number}.png").write_bytes(picture_bytes(number))
    page = await new_page()
    await sign_in(page, address)
    await page.goto("new")
    await page.get_by_label("Or a folder").set_input_files(folder)
    await page.get_by_role("button", name="Read the items").click()
    await expect(page.locator("img.thumbnail")).to_have_count(4)
    await page.wait_for_function("() => [...document.images].every(image => image.naturalWidth)")
    await page.get_by_role("button", name="Use these items").click()
    await expect(page.get_by_label("Title")).to_have_value("Holiday")
    await expect(page.get_by_label("Question")).to_have_value("Tick any that appeal to you.")
    await page.get_by_role("button", name="A score of my own").click()
    await expect(page.get_by_label("Kind of answer")).to_have_value("yes-no")
    await expect(page.get_by_label("Lowest value")).to_be_hidden()


async def test_a_double_click_sends_a_form_once(new_page, address, service):
    campaign = await make_campaign(service)
    page = await new_page()
    await sign_in(page, address)
    await page.goto(f"campaigns/{campaign.id}")
    count_sent = """button => {
        let sent = 0;
        addEventListener("submit", event => (sent += !event.defaultPrevented));
        button.click();
        button.click();
        return sent;
    }"""
    assert await page.get_by_role("button", name="Pause").evaluate(count_sent) == 1
    await expect(page.get_by_role("button", name="Resume")).to_be_visible()
