"""The report as its readers meet it: behind a link on a phone, and on paper."""

import os
import re
from dataclasses import replace
from pathlib import Path

from playwright.async_api import expect

from orchestrator.selection.estimates import Check, SegmentReach
from tests.results.test_counts_and_splits import finished_town
from tests.support.browsing import look_at, sign_in
from tests.support.results import WARDS, around, finished, ideas, some_themes, tick_estimates

COMMENT = (
    "Idea {}: the late bus should run on Sundays too, since those of us who work shifts at the"
    " hospital have no other way of getting home."
)
INTRODUCTION = "In March we asked residents what the town should do first, and why. " * 6


async def printed_pages(page, name):
    pdf = await page.pdf(format="A4")
    if folder := os.environ.get("SCREENSHOTS"):
        Path(folder, f"{name}.pdf").write_bytes(pdf)  # noqa: ASYNC240
    return len(re.findall(rb"/Type /Page\b", pdf))


async def test_a_report_is_worded_shared_read_and_printed(new_page, address, service):
    segments = tuple(
        SegmentReach("Home", ward, 60 - 20 * at, around(0.85 - 0.15 * at, 0.1))
        for at, ward in enumerate(WARDS)
    )
    check = Check(around(0.75), around(0.2), None, answers=90, people=30)
    estimates = replace(tick_estimates(segments=segments, weighted=True), check=check)
    await finished(
        service,
        estimates,
        ideas(text=COMMENT),
        segments=[{"name": "Home", "choices": WARDS, "population": dict.fromkeys(WARDS, 1)}],
        quotas=[{"attribute": "ward", "value": "South", "at_least": 1}],
        cost_limit=2500,
    )
    themed = tick_estimates(themes=some_themes())
    await finished(service, themed, ideas(text=COMMENT), ask="same-point")
    desk = await new_page()
    phone = await new_page(viewport={"width": 360, "height": 740})
    await sign_in(desk, address)
    for number, name in ((1, "agree"), (2, "same-point")):
        await desk.goto(f"campaigns/{number}/result")
        await desk.get_by_role("link", name="Edit and share").click()
        await desk.get_by_label("Your introduction").fill(INTRODUCTION)
        await desk.get_by_role("checkbox", name="ward").check()
        if name == "same-point":
            await desk.get_by_label("Theme 1,").fill("Buses on Sundays")
        await desk.get_by_role("button", name="Make a link").click()
        link = await desk.get_by_label("The report’s link").input_value()

        await phone.goto(link)
        await expect(phone.get_by_text("In March we asked")).to_be_visible()
        await look_at(phone, f"report-{name}")
        assert await printed_pages(phone, f"report-{name}") == 2
        await expect(phone.locator("main > h1 + p + *")).to_have_class("asked")
        for media in ("print", "screen"):
            await phone.emulate_media(media=media)
            await expect(phone.locator("#methods")).to_be_visible(visible=media == "print")
        await phone.emulate_media(media="null")
        await phone.get_by_text("How this was worked out").click()
        await expect(phone.locator("#methods")).to_be_visible()

    await look_at(desk, "sharing")
    await expect(phone.get_by_role("heading", name="Buses on Sundays")).to_be_visible()
    await phone.get_by_text("2 more").first.click()
    await expect(phone.get_by_text("Idea 34:")).to_be_visible()
    await desk.get_by_role("button", name="Revoke the link").click()
    await expect(desk.get_by_text("The link no longer works")).to_be_visible()
    await phone.reload()
    await expect(phone.get_by_text("was withdrawn")).to_be_visible()


async def test_every_item_can_be_sorted_by_its_votes(new_page, address, service):
    await finished_town(service)
    page = await new_page(viewport={"width": 360, "height": 740})
    await sign_in(page, address)
    await page.goto("campaigns/1/result")
    await page.get_by_text("Every item, with its votes").click()
    await look_at(page, "groups-and-splits")
    first = page.locator(".votes tbody th").first
    for heading, expected in [("Item", "A monorail"), ("Item", "Stop the bypass")]:
        await page.get_by_role("button", name=heading, exact=True).click()
        await expect(first).to_contain_text(expected)
    await page.get_by_role("button", name="Disagree").click()
    shares = await page.locator(".votes tbody td:nth-child(3)").all_inner_texts()
    figures = [int(each.partition("%")[0]) for each in shares]
    assert figures == sorted(figures, reverse=True) != figures[::-1]
    assert await printed_pages(page, "groups-and-splits") <= 3
