"""An operator and two workers, each in a browser, from a file of comments to the report."""

import asyncio
import csv
import io

from playwright.async_api import expect

from orchestrator import demo
from tests.support.audit import audit
from tests.support.browsing import look_at, screenshot, sign_in, skip_settling

PHONE = {"viewport": {"width": 360, "height": 740}}


async def set_up(page, address):
    await sign_in(page, address)
    await look_at(page, "home-empty")
    await page.get_by_role("main").get_by_role("link", name="New campaign").click()
    await look_at(page, "new")
    await page.get_by_label("A file").set_input_files(demo.ITEMS_FILE)
    await page.get_by_role("button", name="Read the items").click()
    await expect(page.get_by_role("heading", name="items found")).to_be_visible()
    await look_at(page, "preview")
    await page.get_by_role("button", name="Use these items").click()
    await page.get_by_label("Title").fill("The railway yard")
    await page.get_by_role("button", name="A score of my own").click()
    await page.get_by_label("Items to choose").fill("500")
    await page.get_by_label("Answers", exact=True).fill("24")
    await page.get_by_label("Rounds", exact=True).fill("3")
    await page.get_by_text("Pay", exact=True).click()
    await page.get_by_label("Price per answer").fill("0,05")
    await page.get_by_role("button", name="Save and review").click()
    await expect(page.get_by_role("alert")).to_contain_text("500")
    await expect(page.get_by_label("Title")).to_have_value("The railway yard")
    await look_at(page, "settings")
    await page.get_by_label("Items to choose").fill("3")
    await page.get_by_role("button", name="Save and review").click()
    await expect(page.get_by_text("picking by lot gets")).to_be_visible(timeout=120_000)
    await expect(page.frame_locator("iframe").get_by_role("listitem")).to_have_count(3)
    await look_at(page, "review")
    await page.get_by_role("button", name="Start the campaign").click()
    await expect(page.get_by_text("Nobody has joined yet.").first).to_be_visible()
    return await page.get_by_label("The workers’ link").input_value()


async def join(page, link, name):
    await page.goto(link)
    await page.get_by_label("Your name").fill(name)
    await page.get_by_role("button", name="Start").click()


async def work(page, use_keys, count=None):
    given, shown = 0, ""
    while given != count:
        fresh = f"[data-screen=task]:not([data-assignment='{shown}']), [data-screen=finish]"
        screen = await page.wait_for_selector(fresh)
        if not (shown := await screen.get_attribute("data-assignment")):
            return
        value = str(2 + len(await page.locator(".set").inner_text()) % 8)
        await skip_settling(page)
        if use_keys:
            await page.keyboard.press(value)
        else:
            await page.locator(f"button[value='{value}']").click()
        given += 1
    await page.wait_for_selector(f"[data-assignment='{shown}']", state="detached")


async def test_a_campaign_of_several_rounds(new_page, address, db, tmp_path):
    operator, ada, ben = await new_page(), await new_page(), await new_page(**PHONE)
    link = await set_up(operator, address)
    await join(ada, link, "Ada")
    await join(ben, link, "Ben")
    await look_at(ada, "task-desktop")
    await look_at(ben, "task-phone")
    await asyncio.gather(work(ada, use_keys=True, count=3), work(ben, use_keys=False, count=1))
    await expect(operator.locator("#busiest")).to_contain_text("Ada")  # with no reload
    await look_at(operator, "dashboard-early")
    await asyncio.gather(work(ada, use_keys=True), work(ben, use_keys=False))
    await expect(ben.get_by_text("All the answers are in.")).to_be_visible()
    await operator.get_by_role("link", name="See the result").click()
    await expect(operator.locator(".selection > li")).to_have_count(3)
    await look_at(operator, "result")

    rows = await db.read(audit, 1)
    assert (rows.campaign.state, rows.campaign.round) == ("finished", 3)
    assert all(worker.answers for worker in rows.workers)
    async with operator.expect_download() as download:
        await operator.get_by_role("link", name="Every answer").click()
    text = (await (await download.value).path()).read_text(encoding="utf-8-sig")
    exported = list(csv.DictReader(io.StringIO(text)))
    assert [float(row["value"]) for row in exported] == [answer.value for answer in rows.answers]
    assert {row["worker_name"] for row in exported} == {"Ada", "Ben"}

    async with operator.expect_download() as download:
        await operator.get_by_role("link", name="Download the report").click()
    await (await download.value).save_as(tmp_path / "report.html")
    reader, fetched = await new_page(), []
    reader.on("request", lambda request: fetched.append(request.url))
    await reader.goto((tmp_path / "report.html").as_uri())
    await expect(reader.locator(".selection > li")).to_have_count(3)
    assert fetched == [reader.url]
    await reader.emulate_media(media="print")
    await screenshot(reader, "report-print")
