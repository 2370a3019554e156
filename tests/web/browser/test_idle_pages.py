"""A page that nobody uses gives its task back, and nothing that a worker does is wasted."""

from playwright.async_api import expect

from orchestrator.engine.dispatch.messages import Status
from tests.support.browsing import look_at, skip_settling
from tests.support.campaigns import make_campaign
from tests.support.visiting import TASK, answer, enter, values


def is_renewal(response):
    return "idle=" in (response.request.post_data or "")


def is_release(response):
    return response.request.resource_type == "ping"


async def pass_time(page, clock, beats, then=None):
    """On the page's clock and the server's, 15 seconds at a time."""
    for _ in range(beats):
        if then:
            await then()
        clock.advance(15)
        async with page.expect_response(is_renewal):
            await page.clock.fast_forward(15_000)


async def enter_and_stop_timers(page, campaign):
    await page.clock.install()
    await enter(page, campaign)
    await page.clock.pause_at(await page.evaluate("Date.now() / 1000") + 5)


async def test_a_page_keeps_its_task_while_it_is_used_and_no_longer(new_page, service, clock):
    campaign = await make_campaign(service, answers=1, rounds=1)
    page, volunteer = await new_page(), await campaign.join()
    await page.clock.install()
    await enter(page, campaign)
    await pass_time(page, clock, 5, lambda: page.keyboard.press("Shift"))
    assert (await volunteer.work()).status is Status.WAIT
    await pass_time(page, clock, 2)
    await expect(page.get_by_text("Still there?")).to_be_visible()
    await look_at(page, "still-there")
    async with page.expect_response(is_renewal):
        await page.keyboard.press("Shift")
    await expect(page.get_by_text("Still there?")).to_be_hidden()
    await pass_time(page, clock, 2)
    assert (await volunteer.work()).status is Status.WAIT
    await pass_time(page, clock, 2)
    assert (await volunteer.work()).status is Status.TASK
    await pass_time(page, clock, 1)
    await expect(page.locator(TASK)).to_be_visible()
    await page.keyboard.press("Shift")
    await expect(page.get_by_text("has gone to somebody who was waiting")).to_be_visible()
    await look_at(page, "lapsed")


async def test_a_page_that_is_hidden_and_then_frozen_gives_its_task_back(new_page, service, clock):
    campaign = await make_campaign(service, answers=1, rounds=1)
    page, volunteer = await new_page(), await campaign.join()
    await enter_and_stop_timers(page, campaign)
    clock.advance(1)
    await page.evaluate(
        "Object.defineProperty(document, 'hidden', {value: true});"
        "document.dispatchEvent(new Event('visibilitychange'))"
    )
    # By its request, since the reply to an earlier renewal may still be on its way.
    async with page.expect_request(lambda request: "idle=" in (request.post_data or "")) as sent:
        await page.clock.fast_forward(1000)
    await (await sent.value).response()
    clock.advance(55)
    assert (await volunteer.work()).status is Status.TASK


async def test_a_page_that_dies_on_a_later_task_is_taken_for_closed(new_page, service, clock):
    campaign = await make_campaign(service, answers=2, rounds=1)
    page, volunteer = await new_page(), await campaign.join()
    await enter_and_stop_timers(page, campaign)

    async def a_moment_later(route):
        if "assignment=2" in (route.request.post_data or ""):
            clock.advance(1)
        await route.continue_()

    await page.route("**/work/*", a_moment_later)
    async with page.expect_response(
        lambda reply: "assignment=2" in (reply.request.post_data or "")
    ):
        await answer(page)
    clock.advance(50)
    assert (await volunteer.work()).status is Status.TASK


async def test_closing_a_second_tab_leaves_the_first_its_task(new_page, service, clock):
    campaign = await make_campaign(service, answers=1, rounds=1)
    page = await new_page()
    await page.clock.install()
    await enter(page, campaign)
    second = await page.context.new_page()
    await second.goto(page.url)
    async with page.expect_response(is_renewal):  # from here on, no timer sends one
        await page.clock.pause_at(await page.evaluate("Date.now() / 1000") + 20)
    async with page.expect_response(is_renewal), second.expect_response(is_release):
        await second.evaluate("dispatchEvent(new Event('pagehide'))")
    async with page.expect_response(is_renewal):
        await page.clock.fast_forward(2000)
    clock.advance(10)
    assert (await (await campaign.join()).work()).status is Status.WAIT


async def test_an_answer_given_offline_arrives_once_and_says_so(new_page, service, clock):
    campaign = await make_campaign(service, answers=300, suggestions={})
    page = await new_page()
    await enter(page, campaign)
    await page.context.set_offline(True)
    await page.locator("button[value='6']").click()
    await expect(page.get_by_text("Your answer is kept")).to_be_visible()
    await page.close()
    await page.context.set_offline(False)
    clock.advance(3600)
    page = await page.context.new_page()
    await page.goto(f"join/{campaign.invite}")
    await expect(page.get_by_text("Your earlier answer has now arrived")).to_be_visible()
    first, *_, shown = (await campaign.rows()).assignments
    assert shown.task != first.task

    await skip_settling(page)
    await page.get_by_text("Anything missing?").click()
    await page.keyboard.type("3 more benches")
    await expect(page.locator("#suggestion")).to_have_value("3 more benches")
    await look_at(page, "arrived")
    assert await values(campaign) == [6]
