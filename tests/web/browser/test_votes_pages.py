"""From a file of votes to its result, on a phone."""

from playwright.async_api import expect

from tests.support.browsing import look_at, sign_in
from tests.votes.test_reading_votes import PABULIB

SURVEY = "May we call?,And write?,Which?\nYes,No,Park;Pool\nNo,No,Park\nYes,Yes,Pool;Bus\n"


async def test_an_operator_chooses_from_votes(new_page, address):
    page = await new_page(viewport={"width": 360, "height": 740})

    async def bring(name, content):
        file = {"name": name, "mimeType": "text/plain", "buffer": content.encode()}
        await page.get_by_label("The votes").set_input_files(file)
        await page.get_by_role("button", name="Read the votes").click()

    await sign_in(page, address)
    await page.goto(str(address / "votes"))
    await look_at(page, "votes-upload")
    await bring("survey.csv", SURVEY)
    await look_at(page, "votes-question")
    await page.get_by_role("radio", name="Which?").check()
    await page.get_by_role("button", name="Read the votes").click()
    await expect(page.get_by_text("3 voters, 3 items")).to_be_visible()

    await page.get_by_role("link", name="Bring another file").click()
    await bring("town.pb", PABULIB)
    await page.get_by_label("How many items").fill("2")
    await page.get_by_label("Cost limit").fill("100")
    await page.get_by_role("button", name="Choose").click()
    await expect(page.get_by_role("alert")).to_contain_text("the cheapest costs 300")
    await look_at(page, "votes-read")
    await page.get_by_label("Cost limit").fill("1 100")
    await page.get_by_role("button", name="Choose").click()
    await expect(page.get_by_text("These 2 speak for 67% of 3 people")).to_be_visible()
