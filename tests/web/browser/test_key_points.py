"""One analyst sums up a survey alone, with wrong turns, and hands on the report."""

from playwright.async_api import expect

from tests.support.browsing import look_at, sign_in, skip_settling
from tests.support.surveys import COUNTS, QUESTION
from tests.support.visiting import PHONE, enter


async def test_from_the_purpose_to_a_corrected_result(new_page, address, survey):
    await survey.create(start=False, ask="agree", question="Tick any that speak for you.")
    desk, phone = await new_page(), await new_page(**PHONE)
    await sign_in(desk, address)
    await desk.goto("campaigns/1/settings")
    await desk.get_by_role("button", name="Sum up the list").click()
    await desk.get_by_label("Question", exact=True).fill(QUESTION)
    await desk.get_by_text("Your own points, and what").click()
    await look_at(desk, "points-settings")
    await desk.get_by_role("link", name="Review and start").click()  # a tab, in place of Save
    await look_at(desk, "points-review")
    await desk.get_by_text("Have other people read").click()
    await desk.get_by_role("button", name="Start the campaign").click()
    await survey.service.engine.settle()

    await enter(phone, survey)
    send = phone.get_by_role("button", name="Send", exact=True)
    await send.tap()
    await expect(phone.locator("#wrong")).to_contain_text("No new point")
    await skip_settling(phone)
    await phone.get_by_label("New points").fill("Improve the parking\n\n<b>Sack</b> the manager")
    await send.tap()
    await expect(phone.locator("details li").last).to_have_text("<b>Sack</b> the manager")
    await skip_settling(phone)
    await look_at(phone, "points-write")
    await phone.get_by_label("No new point").check()
    await send.tap()
    await expect(phone.locator("#turn")).to_contain_text("3")
    await phone.goto("about:blank")
    survey.service.db.clock.advance(1000)
    await survey.work()

    await desk.goto("campaigns/1")
    await desk.get_by_role("link", name="Go through the points").click()
    rude = desk.locator(".listing li", has_text="manager").filter(has=desk.locator("textarea"))
    await rude.locator("select").select_option("drop")
    await look_at(desk, "points-approve")
    await desk.get_by_role("button", name="Approve and go on").click()
    await survey.service.engine.settle()

    await phone.goto("work/1")
    await skip_settling(phone)
    await phone.get_by_label("None of these").check()
    await expect(phone.locator(".ticks")).not_to_contain_text("manager")
    await look_at(phone, "points-tick")
    await phone.goto("about:blank")
    survey.service.db.clock.advance(1000)
    await survey.work()

    await desk.goto("campaigns/1/points")
    await desk.get_by_label("Add points").fill("Get a clock")
    await desk.get_by_role("link", name="Dashboard").click()
    await expect(desk.get_by_text("The points are saved.")).to_be_visible()
    await desk.go_back()
    await desk.reload()
    await expect(desk.get_by_role("heading", name="points on the list")).to_contain_text("5")
    await look_at(desk, "points-sign-off")
    await desk.get_by_role("button", name="Sign off and count").click()
    await survey.work()
    assert await survey.counts() == COUNTS | {"clock": 1}

    await desk.goto("campaigns/1/result")
    await expect(desk.locator(".headline")).to_have_text("5 points in 52 responses")
    await desk.get_by_role("link", name="See all 2, and correct").click()
    await desk.get_by_role("link", name="Correct response r49").click()
    await desk.get_by_label("Get a clock").check()
    await look_at(desk, "points-correct")
    await desk.get_by_role("button", name="Save").click()
    await look_at(desk, "points-responses")
    await desk.goto("campaigns/1/result")
    await desk.get_by_text("Have people check it").click()
    await desk.get_by_role("button", name="Start the check").click()
    await survey.work()
    await desk.goto("campaigns/1/result")
    await expect(desk.locator("#campaign-state")).to_have_text("Finished")
    await desk.get_by_role("link", name="ward", exact=True).click()
    await desk.get_by_role("button", name="Put this in the report").click()
    await expect(desk.locator(".key-points li", has_text="Get a clock")).to_contain_text(
        "2 responses, 4%"
    )
    await look_at(desk, "points-result")
    await phone.goto((await survey.call("PUT", "/report-link"))["url"])
    await expect(phone.get_by_role("heading", name="By ward")).to_be_visible()
    await look_at(phone, "points-report")
