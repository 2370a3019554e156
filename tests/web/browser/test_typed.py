"""What the operator typed outlasts tabs, Back, other buttons and a lost connection."""

from playwright.async_api import expect

from orchestrator.campaigns.lookup import get_campaign, settings_of
from tests.drafts.test_drafts import PROJECTS
from tests.drafts.test_setup import stored_texts
from tests.support.browsing import look_at, sign_in
from tests.support.campaigns import make_campaign

PHONE = {"viewport": {"width": 360, "height": 740}}


async def test_every_wrong_turn_of_a_set_up(new_page, address, db):
    page = await new_page(**PHONE, timezone_id="Europe/Madrid")
    await page.route("**/review?simulate=*", lambda route: route.abort())  # it takes seconds
    await sign_in(page, address)

    async def press(name, role="button"):
        async with page.expect_navigation():
            await page.get_by_role(role, name=name).first.click()

    await page.goto("new")
    file = {"name": "projects.csv", "mimeType": "text/csv", "buffer": PROJECTS.encode()}
    await page.get_by_label("A file").set_input_files(file)
    await press("Read the items")
    await press("Use these items")
    await page.go_back()
    await page.get_by_text("Change how it is read").click()
    await page.get_by_label("Column of texts").select_option("title_of_reply")
    await look_at(page, "typed-preview")
    await press("Use these items")
    await page.wait_for_url("**/campaigns/1/settings")
    assert (await stored_texts(db))[0] == "Reply 0"

    question = page.get_by_label("Question", exact=True)
    await question.fill("Which would you use?")
    await page.get_by_text("Quotas, costs and attributes").click()
    await page.get_by_label("At least, from each ward").fill("9")
    await press("Review and start", "link")
    await expect(page.get_by_role("alert")).to_be_visible()
    await look_at(page, "typed-settings")
    await page.get_by_label("At least, from each ward").fill("1")
    await press("Review and start", "link")
    await expect(page.frame_locator("iframe").get_by_text("Which would you use?")).to_be_visible()

    await press("Settings", "link")
    await question.fill("Which would you pay for?")
    await page.go_back()
    await expect(page.locator(".unsaved")).to_contain_text("changes on Settings are not saved")
    await page.get_by_role("button", name="Start the campaign").click()
    await expect(page.get_by_role("group", name="Not saved")).to_be_focused()
    await look_at(page, "typed-start-asks")
    await press("Go back and save it", "link")
    await expect(question).to_have_value("Which would you pay for?")
    await page.route("**/settings", lambda route: route.abort(), times=1)
    await page.get_by_role("button", name="Save and review").click()
    await page.wait_for_url("chrome-error://**")
    await page.goto("campaigns/1/settings")
    await expect(question).to_have_value("Which would you pay for?")

    await press("Items", "link")
    await page.go_back()
    await expect(question).to_have_value("Which would you pay for?")
    await page.go_forward()
    for item, text in (("p0", "One"), ("p1", "Two")):
        await page.locator("li", has=page.get_by_text(item, exact=True)).locator("summary").click()
        await page.get_by_label(f"Text of item {item}", exact=True).fill(text)
    await look_at(page, "typed-items")
    await press("Save item p0")
    await expect(page.get_by_text("Saved 2 texts.")).to_be_visible()
    await press("Review and start", "link")
    await page.get_by_label("Price per answer").fill("0,10")
    await expect(page.locator(".unsaved")).to_have_count(0)
    await look_at(page, "typed-review")
    await press("Start the campaign")
    await page.wait_for_url("**/campaigns/1")
    saved = settings_of(await db.read(get_campaign, 1))
    assert (saved.question, str(saved.pay.per_answer)) == ("Which would you pay for?", "0.1")
    assert (saved.time_zone, len(saved.quotas)) == ("Europe/Madrid", 1)


async def test_a_tab_saves_without_a_script_and_enter_only_saves(new_page, address, service, db):
    await make_campaign(service, start=False)
    page = await new_page(java_script_enabled=False)
    await sign_in(page, address)
    await page.goto("campaigns/1/settings")
    await page.get_by_label("Title").fill("Typed")
    await page.get_by_role("navigation").get_by_role("button", name="Review and start").click()
    await expect(page.get_by_role("heading", name="Typed")).to_be_visible()
    await page.get_by_label("Price per answer").fill("0.5")
    await page.keyboard.press("Enter")
    await expect(page.get_by_text("Spending limit: 15.00 USD")).to_be_visible()
    assert (await db.read(get_campaign, 1)).state == "draft"
