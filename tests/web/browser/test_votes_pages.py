"""From a file of votes to its result: on a phone, as a market researcher and as a Polis user."""

import re

import numpy as np
from playwright.async_api import expect

from tests.support.browsing import look_at, sign_in
from tests.support.files import as_csv
from tests.votes.test_polis import export
from tests.votes.test_reading_votes import PABULIB

SURVEY = "May we call?,And write?,Which?\nYes,No,Park;Pool\nNo,No,Park\nYes,Yes,Pool;Bus\n"
FLAVOURS = ["Vanilla", "Chocolate", "Mint", "Mango", "Lemon", "Coffee", "Liquorice", "Plum"]


def study():
    rng = np.random.default_rng(1)
    rows = (
        [
            n,
            ("North", "South")[n % 2],
            0.5 + n % 2,
            *rng.choice(5, 8, p=[0.3, 0.3, 0.2, 0.1, 0.1]) + 1,
        ]
        for n in range(60)
    )
    return as_csv([["id", "Region", "wt", *FLAVOURS], *rows])


def as_files(files):
    return [{"name": n, "mimeType": "text/plain", "buffer": c.encode()} for n, c in files.items()]


async def bring(page, files):
    await page.get_by_label("The votes").set_input_files(as_files(files))
    await press(page, "Read the votes")


async def press(page, name):
    await page.get_by_role("button", name=name, exact=True).first.click()


async def test_an_operator_chooses_from_votes(new_page, address):
    page = await new_page(viewport={"width": 360, "height": 740})
    await sign_in(page, address)
    await page.goto(str(address / "votes"))
    await look_at(page, "votes-upload")
    await bring(page, {"survey.csv": SURVEY})
    await look_at(page, "votes-question")
    await page.get_by_role("radio", name="Which?").check()
    await press(page, "Read the votes")
    await expect(page.get_by_text("3 voters, 3 items")).to_be_visible()

    await page.get_by_role("link", name="Bring another file").click()
    await bring(page, {"town.pb": PABULIB})
    await page.get_by_label("How many items").fill("2")
    await page.get_by_label("Cost limit").fill("100")
    await press(page, "Choose")
    await expect(page.get_by_role("alert")).to_contain_text("the cheapest costs 300")
    await look_at(page, "votes-read")
    read_at = page.url
    await page.get_by_label("Cost limit").fill("1 100")
    await press(page, "Choose")
    await expect(page.get_by_text("These 2 speak for 67% of 3 people")).to_be_visible()
    await page.goto(read_at)
    await expect(page.get_by_text("the result is under Campaigns")).to_be_visible()
    await look_at(page, "votes-again")


async def test_a_reach_study(new_page, address):
    page = await new_page()
    await sign_in(page, address)
    await page.goto(str(address / "votes"))
    await bring(page, {"flavours.csv": study()})
    for value in "45":
        await page.get_by_role("checkbox", name=re.compile(f"^{value} ")).check()
    await press(page, "Read the votes")
    await expect(page.get_by_text('Counted as yes: "4" and "5".')).to_be_visible()
    await page.get_by_label("How many items").fill("3")
    await page.get_by_label("By “wt”").check()
    await page.get_by_text("Segments, costs and more").click()
    await page.get_by_label("Region").check()
    costs = as_csv([["Flavour", "Cost"], *([name, 10 + at] for at, name in enumerate(FLAVOURS))])
    await page.get_by_label("A sheet of costs").set_input_files(as_files({"costs.csv": costs}))
    await page.get_by_text("Leave out, pin or compare items").click()
    await page.get_by_label("Name of line-up 1").fill("On sale today")
    for name in FLAVOURS[:3]:
        await page.get_by_label(f"Line-up 1: {name}").check()
    await look_at(page, "study-read")

    async with page.expect_navigation():  # Enter reads again, and keeps what was chosen
        await page.get_by_label("Title").press("Enter")
    await press(page, "Choose")
    sides = page.get_by_role("region", name="Line-ups side by side")
    await expect(sides).to_contain_text("On sale today")
    await expect(sides.get_by_role("row", name="Cost")).to_contain_text("33")
    await expect(page.get_by_role("heading", name="The 20 best line-ups")).to_be_visible()
    await expect(page.get_by_role("rowheader", name="North")).to_be_visible()
    await look_at(page, "study-result")

    await page.get_by_role("link", name="Choose again").click()
    await page.get_by_label("How many items").fill("2")
    await page.get_by_label("Pin: Plum").check()
    await page.set_viewport_size({"width": 360, "height": 740})
    await look_at(page, "study-again")
    await press(page, "Choose again")
    await expect(page.locator(".selection > li")).to_have_count(2)
    await expect(page.locator(".selection > li").first).to_contain_text("Plum")
    await expect(sides).to_contain_text("On sale today")


async def test_polis_downloads_with_a_statement_left_out_go_on_with_a_crowd(new_page, address):
    page = await new_page()
    await sign_in(page, address)
    await page.goto(str(address / "votes"))
    await bring(page, export("2025-06-19-1201-7abc-"))
    await page.get_by_text("Leave out, pin or compare items").click()
    await page.get_by_label("Leave out: More buses").check()
    await press(page, "Choose with these")
    await expect(page.get_by_role("heading", level=1)).to_have_text("Getting about, in town")
    await expect(page.locator("main")).not_to_contain_text("More buses")
    tabs = page.get_by_role("navigation", name="Campaign").get_by_role("link")
    assert not {"Dashboard", "Workers", "Pay"}.intersection(await tabs.all_inner_texts())

    await page.get_by_role("link", name="Go on with a crowd").click()
    await page.get_by_label("Question").fill("Which do you agree with?")
    await page.get_by_label("Consent form").fill("I take part freely.")
    await page.get_by_label("Price per answer").fill("lots")
    await press(page, "Start asking the crowd")
    await expect(page.get_by_role("alert")).to_contain_text("not a number")
    await look_at(page, "votes-go-on")
    await page.get_by_label("Price per answer").fill("0.05")
    await press(page, "Start asking the crowd")
    await page.get_by_role("link", name="Settings").click()
    await expect(page.get_by_label("Question", exact=True)).to_have_value(
        "Which do you agree with?"
    )
    await expect(page.get_by_label("Price per answer")).to_have_value("0.05")
