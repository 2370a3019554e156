"""A worker's answer is kept, and is the one they meant, behind a proxy that fails."""

import pytest
from playwright.async_api import expect

from orchestrator.accounts.access import Access
from orchestrator.compute import InThread
from orchestrator.service import Service
from orchestrator.steering import control
from orchestrator_web.server import listening
from orchestrator_web.site import Site
from tests.support.browsing import look_at, skip_settling
from tests.support.campaigns import OPERATOR_TOKEN, make_campaign, prolific, prolific_ids
from tests.support.pages import picture_items
from tests.support.proxy import proxy_before
from tests.support.visiting import PHONE, answer, enter, values

KEPT = "Your answer is kept"


@pytest.fixture
async def proxy(address):
    async with proxy_before(address) as proxy:
        yield proxy


async def stop_time(page):
    await page.clock.pause_at(await page.evaluate("Date.now() / 1000") + 5)


async def test_only_our_own_reply_ends_an_answers_journey(proxy, new_page, service):
    faults = ["not_found", "portal", "drop", "stall", "lose_reply"]
    paid = {"platform": prolific(), "pay": {"per_answer": "0.10"}}
    campaign = await make_campaign(service, max_answers_per_worker=len(faults), **paid)
    page = await new_page(**PHONE)
    await page.clock.install()
    await enter(page, campaign, proxy.address, **prolific_ids())
    await stop_time(page)
    for value, fault in enumerate(faults):
        proxy.fail(fault, when=f"value={value}")
        await skip_settling(page)
        await page.locator(f"button[value='{value}']").click()
        await proxy.failures.get()
        if fault == "stall":
            await page.clock.run_for(2900)
        await expect(page.get_by_text(KEPT)).to_be_visible()
        await expect(page.get_by_text(f"Task {value + 1}")).to_be_visible()
        proxy.mend()
        while await page.get_by_text(KEPT).is_visible():
            await page.clock.run_for(200)
    await expect(page.locator("#code")).to_have_text("DONE123")
    await expect(page.get_by_text("$0.50")).to_be_visible()
    assert await values(campaign) == [0, 1, 2, 3, 4]


async def test_an_answer_outlasts_its_tab_and_its_lease(proxy, new_page, service, clock):
    campaign = await make_campaign(service, answers=2, rounds=1)  # no room for a late answer
    page = await new_page(**PHONE)
    await enter(page, campaign, proxy.address)
    await answer(page, 3)
    proxy.fail("drop", when="work")
    await page.locator("button[value='6']").click()
    await expect(page.get_by_text(KEPT)).to_be_visible()
    await look_at(page, "offline")
    await page.close()
    proxy.mend()
    clock.advance(3600)
    page = await page.context.new_page()
    await page.goto(f"{proxy.address}join/{campaign.invite}")
    await expect(page.get_by_text("All the answers are in")).to_be_visible()
    assert await values(campaign) == [3, 6]
    assert await page.evaluate("localStorage.length") == 0


async def test_an_answer_outlasts_a_long_restart(proxy, new_page, service, db, clock):
    campaign = await make_campaign(service, answers=1, rounds=1)
    page = await new_page()
    await enter(page, campaign, proxy.address)
    proxy.fail("not_found", when="work")
    await page.locator("button[value='6']").click()
    await expect(page.get_by_text(KEPT)).to_be_visible()
    clock.advance(3600)
    async with (
        Service(db, InThread(), poll_seconds=None) as campaign.service,
        listening(Site(campaign.service, Access(OPERATOR_TOKEN)), "127.0.0.1", 0) as proxy.upstream,
    ):
        await (await campaign.join()).work()  # somebody else is back first
        proxy.mend()
        await expect(page.get_by_text("All the answers are in")).to_be_visible(timeout=15_000)
        assert await values(campaign) == [6]


async def test_the_waiting_room_and_pictures_recover(proxy, new_page, service):
    campaign = await make_campaign(service, picture_items(), start=False)
    page = await new_page(**PHONE)
    await page.clock.install()
    proxy.fail("not_found", when="?wait")
    await enter(page, campaign, proxy.address)
    await proxy.failures.get()
    proxy.fail("not_found", when="work")
    banner = page.get_by_text("The connection was lost")
    await expect(banner).to_be_visible()
    proxy.fail("not_found", when="pictures")
    await expect(banner).to_be_hidden()  # though there is still no task

    await campaign.do(control.start)
    await expect(page.get_by_text("A picture has not loaded")).to_be_visible()
    await expect(page.locator("button[value='7']")).to_be_disabled()
    await page.keyboard.press("7")
    await look_at(page, "picture-missing")
    proxy.mend()
    await page.clock.run_for(2000)
    await expect(page.get_by_text("A picture has not loaded")).to_be_hidden()
    await answer(page, 2)
    assert await values(campaign) == [2]


async def hold_settling(page, task, milliseconds):
    """Stops the given task's screen at that age."""
    await page.locator(f"[data-assignment='{task}']").evaluate(
        """(screen, age) => {
            screen.style.animationName = "none";
            screen.getAnimations();
            screen.style.animationName = "";
            const [settling] = screen.getAnimations();
            settling.pause();
            settling.currentTime = age;
        }""",
        milliseconds,
    )


async def test_a_second_tap_or_key_answers_no_unread_task(new_page, service):
    campaign = await make_campaign(service)
    page = await new_page()
    await page.clock.install()
    await enter(page, campaign)
    for task, control_name in enumerate(["8", "Skip"], 2):
        await page.get_by_role("button", name=control_name).click()
        await hold_settling(page, task, 450)
        await page.get_by_role("button", name=control_name).click(force=True)
        await page.keyboard.press("8")
        await skip_settling(page)

    for task, keys in enumerate([("1", "0"), ("1", "Enter")], 4):
        for key in keys:
            await page.keyboard.press(key)
            await page.clock.run_for(5000)
        await page.wait_for_selector(f"[data-assignment='{task}']")
        await skip_settling(page)
    answers = (await campaign.rows()).answers
    assert [(each.assignment, each.value) for each in answers] == [(1, 8), (3, 10), (4, 1)]
