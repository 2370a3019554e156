"""From a survey's export to its key points, by either reader."""

from playwright.async_api import expect

from tests.support.browsing import look_at, sign_in, skip_settling
from tests.support.model_server import serving_a_model
from tests.support.surveys import QUESTION, model_reply, responses
from tests.support.visiting import PHONE


async def press(page, name, role="button"):
    await page.get_by_role(role, name=name).click()


async def bring(page, address, items, name):
    rows = [f"Ward\t{QUESTION}", *(f"{item.attributes['ward']}\t{item.text}" for item in items)]
    await sign_in(page, address)
    await page.goto("new")
    await page.get_by_label("Answers to sum up").check()
    await press(page, "Read the items")  # with nothing brought
    await expect(page.get_by_label("Answers to sum up")).to_be_checked()
    await page.get_by_label("A list").fill("\n".join(rows))
    await look_at(page, f"{name}-new")
    await press(page, "Read the items")
    await look_at(page, f"{name}-preview")
    await press(page, "Sum these up")
    await expect(page.get_by_label("What were people asked?")).to_have_value(QUESTION)
    await look_at(page, f"{name}-readers")


async def test_a_language_model_reads(new_page, address):
    page = await new_page()
    await bring(page, address, responses(), "model")
    await press(page, "A language model reads", "link")
    async with serving_a_model() as model:
        model.quirk = model_reply
        await page.get_by_label("Address of").fill(model.url)
        await page.get_by_label("Model", exact=True).fill("reader")
        await look_at(page, "model-setup")
        await press(page, "Start reading")
        await press(page, "Go through the points", "link")
        await press(page, "Sign off and count")
        await press(page, "See the result", "link")
    await expect(page.locator(".headline")).to_contain_text("4 points")
    await expect(page.get_by_role("heading", name="By Ward")).to_be_visible()
    await look_at(page, "model-result")


async def test_the_operator_reads_and_is_led_on_whenever_the_campaign_waits_for_them(
    new_page, address
):
    page = await new_page(**PHONE)
    await bring(page, address, responses()[:3], "myself")
    await press(page, "Settings", "link")
    await page.get_by_label("Title").fill("Never saved")
    await page.go_back()
    await page.get_by_label("Title").fill("Clinic survey")
    await press(page, "I will read them myself")
    await press(page, "Start without it")
    await expect(page.get_by_role("heading", name="Clinic survey")).to_be_visible()
    await press(page, "Start")
    await skip_settling(page)
    await page.get_by_label("New points").fill("Improve the parking")
    await page.get_by_role("button", name="Send", exact=True).click()
    await expect(page.locator(".ticks")).to_contain_text("Improve the parking")  # unapproved
    for _ in range(3):
        await skip_settling(page)
        turn = await page.locator("#turn").inner_text()
        await page.get_by_label("Improve the parking").check()
        await page.get_by_role("button", name="Send", exact=True).click()
        await expect(page.locator("#turn", has_text=turn)).to_have_count(0)
    await expect(page.get_by_role("link", name="Go through the points")).to_be_visible()
    await look_at(page, "myself-waiting")
    await press(page, "Go through the points", "link")
    await page.get_by_label("Add points").fill("Get a clock")
    await press(page, "Sign off and count")
    await look_at(page, "myself-dashboard")
    await press(page, "Read them myself", "link")
    await expect(page.locator("[data-screen=task]")).to_contain_text("Get a clock")
