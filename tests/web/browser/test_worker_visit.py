"""A worker's path, and what goes wrong on it, in a real browser."""

from urllib.parse import urlencode

import pytest
from playwright.async_api import expect

from orchestrator.items import Item
from orchestrator.pay.ledger import load_ledger
from orchestrator.questions.wordings import wording
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.workers.reports import open_reports
from tests.support.browsing import look_at, skip_settling
from tests.support.campaigns import make_campaign, prolific, prolific_ids
from tests.support.pages import picture_items
from tests.support.scripted import until_waiting
from tests.support.visiting import PHONE, TASK, answer, enter, values

DONE = "https://app.prolific.com/submissions/complete?cc=DONE123"


async def picture_boxes(page, selector):
    """Once they have loaded, and all in one frame, since a task slides in."""
    pictures = page.locator(selector)
    await pictures.first.wait_for()
    return await pictures.evaluate_all(
        """async images => {
            await Promise.all(images.map(image => image.decode()));
            return images.map(image => image.getBoundingClientRect().toJSON());
        }"""
    )


async def test_a_prolific_visit_from_the_link_to_the_completion_address(new_page, service):
    campaign = await make_campaign(
        service,
        platform=prolific(),
        consent="Your answers will be published without your name.",
        instructions="Think of the park as a whole.",
        practice=True,
        pay={"per_answer": "0.025", "base": "0.50", "currency": "GBP"},
        max_answers_per_worker=2,
    )
    page = await new_page(**PHONE)
    await page.goto(f"join/{campaign.invite}?{urlencode(prolific_ids())}")
    await expect(page.get_by_text("£0.025")).to_be_visible()
    await look_at(page, "welcome")
    await page.get_by_role("button", name="I agree").click()
    await look_at(page, "briefing")
    await page.locator("button[value='3']").click()  # the practice task
    await expect(page.get_by_text("Task 1 of 2")).to_be_visible()
    await answer(page)
    await answer(page, 10)
    await expect(page.locator("#code")).to_have_text("DONE123")
    await expect(page.get_by_role("link", name="Return to Prolific")).to_have_attribute(
        "href", DONE
    )
    await expect(page.get_by_text("£0.55")).to_be_visible()
    await look_at(page, "finish")
    (worker,) = (await campaign.rows()).workers
    assert (worker.participant_id, worker.submission_id) == ("pid1", "sub1")
    assert await values(campaign) == [7, 10]


async def test_refusing_consent_gives_its_own_code_and_stores_nothing(new_page, service):
    campaign = await make_campaign(service, platform=prolific(), consent="Do you agree?")
    page = await new_page(**PHONE)
    await page.goto(f"join/{campaign.invite}?{urlencode(prolific_ids())}")
    await page.get_by_role("button", name="I do not agree").click()
    await expect(page.locator("#way-out")).to_have_attribute(
        "href", DONE.replace("DONE123", "NOPE456")
    )
    await look_at(page, "declined")
    assert (await campaign.rows()).workers == []


async def test_pictures_on_a_phone(new_page, service):
    campaign = await make_campaign(service, picture_items(), k=4, scale={"kind": "yes-no"})
    page = await new_page(**PHONE)
    await enter(page, campaign)
    first, second, *_ = await picture_boxes(page, ".set img")
    assert first["y"] == second["y"]
    await look_at(page, "pictures")
    await page.get_by_role("link", name="Picture 2").tap()
    (zoomed,) = await picture_boxes(page, "#zoom img")
    assert zoomed["width"] > 2 * first["width"]
    await look_at(page, "zoom")
    await page.get_by_role("button", name="Close").tap()
    mark = "item => getComputedStyle(item, '::before').content"
    assert await page.locator(".set li").first.evaluate(mark) == "none"
    await page.get_by_text("Report an item").tap()
    assert await page.locator(".set li").first.evaluate(mark) == "counter(list-item)"
    await look_at(page, "report-picture")
    await answer(page, 1)
    assert await values(campaign) == [1]


@pytest.mark.parametrize(("language", "direction"), [("ar", "rtl"), ("es", "ltr")])
async def test_every_page_in_another_language(new_page, service, language, direction):
    texts = ["نريد حديقة فيها أشجار كثيرة وظل للأطفال.", "Más bancos, por favor.", "x" * 300]
    items = [Item(str(number), texts[number % 3]) for number in range(9)]
    ready = wording("views", language)
    campaign = await make_campaign(
        service,
        items,
        start=False,
        language=language,
        question=ready.question,
        scale=ready.scale.model_dump(),
        consent=texts[0],
        context=texts[0],
        instructions=texts[0],
        pay={"per_answer": "0.1", "currency": "EUR"},
        platform=prolific(),
    )
    page = await new_page(**PHONE)
    await page.goto(f"join/{campaign.invite}?{urlencode(prolific_ids())}")
    await expect(page.locator("html")).to_have_attribute("dir", direction)
    await look_at(page, f"{language}-welcome")
    await page.locator("button.primary").click()
    await look_at(page, f"{language}-briefing")
    await page.locator("button.primary").click()
    await page.wait_for_selector("[data-screen=wait]")
    await look_at(page, f"{language}-wait")
    await campaign.do(control.start)
    await answer(page)
    await page.locator("#leave summary").click()
    await look_at(page, f"{language}-task")
    await page.locator("#leave button").click()
    await expect(page.locator("#code")).to_have_text("DONE123")
    await look_at(page, f"{language}-finish")


async def test_by_keyboard_alone(new_page, service, db):
    age = {"name": "age", "question": "How old are you?", "choices": ["Under 40", "Older"]}
    campaign = await make_campaign(service, consent="Do you agree?", segments=[age])
    page = await new_page()
    await page.goto(f"join/{campaign.invite}")
    for key in ("Tab", "O", "Tab", "A", "Enter"):
        await page.keyboard.press(key)
    await expect(page.get_by_text("To take part, press")).to_be_focused()
    assert (await campaign.rows()).workers == []
    await look_at(page, "consent-needed")
    for key in ("Tab", "Enter"):
        await page.keyboard.press(key)
    await page.wait_for_selector("body.scripted " + TASK)
    await skip_settling(page)
    await page.keyboard.press("t")
    await expect(page.get_by_text("Task 2")).to_be_visible()
    await expect(page.get_by_role("heading", level=1)).to_be_focused()
    for key in ("Tab", "Tab", "Enter"):
        await page.keyboard.press(key)
    await expect(page.get_by_text("Task 3")).to_be_visible()
    await page.get_by_text("Report an item").press("Enter")
    await page.get_by_label("What is wrong").press_sequentially("4 typos")  # no answer of 4
    await page.keyboard.press("Enter")
    await expect(page.get_by_role("status")).to_contain_text("will see your report")
    assert await values(campaign) == [10, 1]
    (worker,) = (await campaign.rows()).workers
    assert (worker.name, worker.segments) == ("A", {"age": "Older"})
    assert (await db.read(open_reports, campaign.id))[0].reasons == ["4 typos"]


async def test_without_javascript(new_page, service):
    campaign = await make_campaign(service, start=False, answers=2, rounds=1)
    page = await new_page(java_script_enabled=False, **PHONE)
    await enter(page, campaign)
    await expect(page.get_by_text("has not started yet")).to_be_visible()
    await until_waiting(service)
    await campaign.do(control.start)
    await page.get_by_role("button", name="Skip").click()
    await answer(page, 2)
    await answer(page, 9)
    await expect(page.get_by_text("All the answers are in.")).to_be_visible()
    assert await values(campaign) == [2, 9]


async def test_a_number_off_the_scale_is_kept_and_explained(new_page, service):
    scale = {"kind": "number", "low": 0, "high": 100, "unit": "€"}
    campaign = await make_campaign(service, scale=scale)
    page = await new_page(**PHONE)
    await enter(page, campaign)
    await page.locator("#value").fill("120")
    await page.keyboard.press("Enter")
    await expect(page.locator("#wrong")).to_contain_text("from 0 to 100")
    await expect(page.locator("#value")).to_have_value("120")
    await look_at(page, "number")
    await page.locator("#value").fill("12,5")
    await page.keyboard.press("Enter")
    await expect(page.get_by_text("Task 2")).to_be_visible()
    assert await values(campaign) == [12.5]


async def test_reload_back_and_a_second_tab_never_answer_another_task(new_page, service):
    campaign = await make_campaign(service)
    page = await new_page()
    await enter(page, campaign)
    shown = await page.locator(".set").inner_text()
    await page.reload()
    await page.go_back()
    second = await page.context.new_page()
    await second.goto(f"join/{campaign.invite}")
    assert await page.locator(".set").inner_text() == shown
    assert await second.locator(".set").inner_text() == shown
    await answer(page, 8)
    await answer(second, 1)
    await expect(second.get_by_role("status")).to_contain_text("not counted")
    rows = await campaign.rows()
    assert ([(a.assignment, a.value) for a in rows.answers], len(rows.workers)) == ([(1, 8)], 1)


async def test_an_open_tab_renews_its_lease_and_a_closed_one_frees_it(new_page, service, clock, db):
    campaign = await make_campaign(service, lease_seconds=30)
    page = await new_page(timezone_id="Pacific/Tongatapu")
    await page.clock.install(time=clock() + 13 * 3600)  # the worker's clock plays no part
    await enter(page, campaign)

    async def until_lease_ends_at(moment):
        while (await campaign.rows()).assignments[0].expires_at != moment:
            await db.write(lambda tx: None)

    clock.advance(20)
    await page.clock.run_for(11_000)
    await until_lease_ends_at(clock() + 30)
    await page.goto("healthz")
    await until_lease_ends_at(clock() + 5)


async def test_a_barred_item_leaves_an_open_page_at_the_next_renewal(new_page, service):
    campaign = await make_campaign(service, [Item(str(n), f"Idea {n}.") for n in range(12)])
    page = await new_page(**PHONE)
    await page.clock.install()
    await enter(page, campaign)
    await page.wait_for_selector("body.scripted")
    barred = (await campaign.rows()).assignments[0].shown[0]
    await expect(page.locator(".set")).to_contain_text(f"Idea {barred}.")
    await campaign.do(set_standing, barred, Standing.BARRED)
    await page.clock.run_for(31_000)
    await expect(page.get_by_role("status")).to_contain_text("has been taken back")
    await expect(page.locator("main")).not_to_contain_text(f"Idea {barred}.")
    await look_at(page, "recalled")
    await answer(page)
    assert [(a.assignment, a.value) for a in (await campaign.rows()).answers] == [(2, 7)]


async def test_twenty_workers_behind_one_address(new_page, service):
    campaign = await make_campaign(service, answers=90, joins_per_minute=300)
    page = await new_page()
    for _ in range(19):
        await page.request.post(f"join/{campaign.invite}")
        await page.context.clear_cookies()
    await enter(page, campaign)
    assert sum(worker.lease is not None for worker in (await campaign.rows()).workers) == 20


async def test_two_people_with_one_submission_id(new_page, service, db):
    campaign = await make_campaign(service, platform=prolific(), pay={"per_answer": "1"})
    page = await new_page()  # even in the same browser
    for participant in ("pid1", "pid2"):
        await enter(page, campaign, **prolific_ids(participant))
        await answer(page)
    lines = (await db.read(load_ledger, campaign.id)).lines
    assert [(line.earnings.total, "shared-submission" in line.flags) for line in lines] == [
        (1, True)
    ] * 2


async def test_after_a_cancellation_the_link_shows_earnings_and_code(new_page, service):
    campaign = await make_campaign(service, platform=prolific(), pay={"per_answer": "0.3"})
    page = await new_page()
    await enter(page, campaign, **prolific_ids())
    await answer(page)
    await campaign.do(control.cancel)
    elsewhere, latecomer = await new_page(), await new_page(**PHONE)
    await enter(elsewhere, campaign, **prolific_ids())
    await expect(elsewhere.locator("main")).to_contain_text("$0.30")
    await expect(elsewhere.locator("#code")).to_have_text("DONE123")
    await enter(latecomer, campaign, **prolific_ids("pid2", "sub2"))
    await expect(latecomer.get_by_text("no more answers are needed")).to_be_visible()
    await expect(latecomer.locator("#way-out")).to_have_attribute("href", DONE)
    await look_at(latecomer, "too-late")
    await latecomer.goto("join/unknown")
    await look_at(latecomer, "unknown-link")
