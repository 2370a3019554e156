"""Tick tasks in a real browser: on a phone, by keys, and with a suggestion."""

from playwright.async_api import expect

from orchestrator.items import Item
from orchestrator.steering import control
from orchestrator.workers.reports import open_reports
from tests.support.browsing import look_at, screenshot, sign_in, skip_settling
from tests.support.campaigns import make_campaign
from tests.support.pages import picture_items
from tests.support.visiting import PHONE, enter

IDEA = "Idea {}: more shade and benches along the path by the river, for summer afternoons."


async def ticked_places(campaign):
    """For each answer, the ticked places in the order that the worker saw."""
    rows = await campaign.rows()
    shown = {assignment.number: assignment.shown for assignment in rows.assignments}
    return [
        sorted(shown[answer.assignment].index(item) + 1 for item in answer.ticked)
        for answer in rows.answers
    ]


async def on_task(page, number):
    await expect(page.locator("#turn")).to_contain_text(str(number))
    await skip_settling(page)


async def test_ticking_by_thumb_and_by_keys(new_page, service, db):
    items = [Item(str(number), IDEA.format(number)) for number in range(40)]
    question = "Tick any that make a point that this one also makes."
    campaign = await make_campaign(service, items, ask="same-point", question=question, answers=90)
    page = await new_page(**PHONE)
    await enter(page, campaign)
    rows, send = page.locator(".ticks li"), page.get_by_role("button", name="Send", exact=True)
    await expect(page.locator("kbd").first).to_be_hidden()
    await send.tap()
    await expect(page.locator("#wrong")).to_be_focused()
    await page.get_by_text("None of these", exact=True).tap()
    await rows.nth(0).tap(position={"x": 320, "y": 5})  # a row's far corner
    await rows.nth(2).tap()
    await expect(page.get_by_label("None of these")).not_to_be_checked()
    await send.scroll_into_view_if_needed()
    await expect(page.locator(".probe")).to_be_in_viewport(ratio=1)
    await page.evaluate("scrollTo(0, 0)")
    await look_at(page, "same-point")

    await page.get_by_text("Report an item").tap()
    await page.get_by_label("Which item?").select_option(
        label="The one at the top, to compare with"
    )
    await page.get_by_role("button", name="Send report").tap()
    await expect(page.get_by_role("status")).to_contain_text("will see your report")
    (report,) = await db.read(open_reports, campaign.id)
    await expect(page.locator(".probe")).to_contain_text(report.item.text)
    await send.tap()  # the ticks have outlasted the report

    for task, keys in enumerate(["1 2 3 1 Enter", "2 n Enter"], 2):
        await on_task(page, task)
        for key in keys.split():
            await page.keyboard.press(key)
    await on_task(page, 4)
    assert await ticked_places(campaign) == [[1, 3], [2, 3], []]


async def test_ticking_pictures_in_arabic_also_with_no_script(new_page, service):
    campaign = await make_campaign(service, picture_items(20), ask="same-point", language="ar")
    page = await new_page(**PHONE)
    await enter(page, campaign)
    await page.locator(".ticks img").nth(1).tap()
    await page.locator(".ticks [data-zoom]").first.tap()
    await page.locator("#zoom img").tap()
    await look_at(page, "ar-tick-pictures")
    await page.locator("button.wide").tap()
    await on_task(page, 2)

    plain = await new_page(java_script_enabled=False, **PHONE)
    await enter(plain, campaign)
    for row in (0, -1):
        await plain.locator(".tick").nth(row).tap()
    enlarge = plain.locator(".ticks [data-zoom]").first
    await expect(enlarge).to_have_attribute("target", "_blank")  # or it would wipe the ticks
    await plain.locator("button.wide").tap()
    await expect(plain.locator("#wrong")).to_be_in_viewport()
    await plain.locator(".tick").first.tap()
    await plain.locator("button.wide").tap()
    await on_task(plain, 2)
    assert await ticked_places(campaign) == [[2], []]


async def test_agreeing_and_disagreeing_by_thumb_by_keys_and_with_no_script(new_page, service):
    items = [Item(str(number), IDEA.format(number)) for number in range(40)]
    campaign = await make_campaign(service, items, ask="agree", disagree=True, answers=90)
    page = await new_page(**PHONE)
    await enter(page, campaign)
    for row, label in (0, "Agree"), (0, "Disagree"), (1, "Agree"):  # a change of mind on the first
        await page.locator(".ticks li").nth(row).get_by_label(label).first.tap()
    await look_at(page, "two-sided")
    await page.locator("button.wide").tap()
    await on_task(page, 2)
    for key in ["n", "x", "2", "x", "Escape", "3", "4", "x", "4", "Enter"]:
        await page.keyboard.press(key)
    await on_task(page, 3)

    pictures = {"ask": "agree", "disagree": True, "language": "ar"}
    other = await make_campaign(service, picture_items(20), **pictures)
    plain = await new_page(java_script_enabled=False, **PHONE)
    await enter(plain, other)
    await plain.get_by_label("لا أوافق").nth(2).tap()
    await screenshot(plain, "ar-two-sided-pictures")
    await plain.locator("button.wide").tap()
    await on_task(plain, 2)

    assert await ticked_places(campaign) == [[2], [3]]
    for each, places in (campaign, [[1], [2, 4]]), (other, [[3]]):
        rows = await each.rows()
        assert [
            sorted(task.shown.index(item) + 1 for item in answer.details["against"])
            for task, answer in zip(rows.assignments, rows.answers, strict=False)
        ] == places


async def test_a_suggestion_from_the_waiting_room_to_the_list(new_page, service, address):
    items = [Item(str(number), IDEA.format(number)) for number in range(4)]
    campaign = await make_campaign(service, items, start=False, ask="agree", suggestions={})
    page = await new_page(**PHONE)
    await enter(page, campaign)
    await page.get_by_text("Anything missing?").tap()
    await page.get_by_label("Your suggestion").tap()
    await page.keyboard.type("More shade and benches along the path by the river")
    await campaign.do(control.start)
    await on_task(page, 1)  # which arrives in mid-sentence
    await page.keyboard.type(", 020 7946 0123")
    await page.locator(".tick").first.tap()
    await look_at(page, "suggest")
    await page.get_by_role("button", name="Send suggestion").tap()
    await expect(page.get_by_role("status")).to_contain_text("will read your suggestion")
    await expect(page.locator("[name=ticked]:checked")).to_have_count(1)

    await sign_in(page, address)
    await page.goto(f"campaigns/{campaign.id}/suggestions")
    await expect(page.get_by_text("Personal? 020 7946 0123")).to_be_visible()
    await look_at(page, "suggestions")
    await page.get_by_label("Text of suggestion 1").fill("A fountain")
    await page.get_by_role("button", name="Approve").tap()
    await page.get_by_role("link", name="Approved 1").tap()
    await expect(page.locator(".listing")).to_contain_text("A fountain")
