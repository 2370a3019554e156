"""What the operator takes out stays out, on a phone: rows, suggestions, colleagues and tokens."""

from playwright.async_api import expect

from orchestrator.campaigns.lookup import items_at
from orchestrator.items import Item
from orchestrator.workers.suggestions import suggest
from tests.support.browsing import look_at, sign_in
from tests.support.campaigns import make_campaign
from tests.support.team import colleague

PHONE = {"viewport": {"width": 360, "height": 740}}
TOPICS = "ponds ramps trees lamps swings bins paths stalls murals hives taps racks"


async def press(page, name):
    async with page.expect_navigation():
        await page.get_by_role("button", name=name).click()


async def add_a_file_whose_ids_begin_again(page):
    await page.goto("campaigns/1/uploads")
    rows = b"id,text\n1,A skate park\n2,Ring Ada on 020 7946 0958\n"
    await page.get_by_label("A file").set_input_files(
        {"name": "more.csv", "mimeType": "text/csv", "buffer": rows}
    )
    await press(page, "Read the items")
    await page.get_by_label("Leave out 2").check()
    await page.get_by_label("More answers").fill("41")
    async with page.expect_navigation():
        await page.keyboard.press("Enter")
    await expect(page.get_by_label("Leave out 2")).to_be_checked()
    await expect(page.get_by_label("More answers")).to_have_value("41")
    await page.get_by_role("button", name="Add the new items").click()
    await expect(page.get_by_label("Other items")).to_be_focused()
    await page.get_by_label("Other items").check()
    await look_at(page, "further-list")
    await press(page, "Add the new items")
    await expect(page.get_by_text("Added 1 item.")).to_be_visible()


async def go_through_the_suggestions(page):
    await page.goto("campaigns/1/suggestions")
    await page.get_by_label("Text of suggestion 1", exact=True).fill("Deeper ponds")
    await page.get_by_label("Tick suggestion 2").uncheck()
    await press(page, "Refuse suggestion 9")
    await expect(page.get_by_label("Text of suggestion 10")).to_be_in_viewport()
    await look_at(page, "suggestions-in-bulk")
    await press(page, "Approve the ticked ones")
    await expect(page.get_by_text("Approved 10 suggestions.")).to_be_visible()


async def reset_and_remove_a_colleague(page):
    await page.goto("campaigns/1/team")
    await press(page, "Reset password")
    link = await page.get_by_label("Link for a new password").input_value()
    await page.get_by_text("Remove", exact=True).click()
    await expect(page.get_by_role("link", name="Copy of Park")).to_be_visible()
    await look_at(page, "team-remove")
    other_tab = await page.context.new_page()
    await other_tab.goto(link)
    await look_at(other_tab, "new-password")
    await press(page, "Remove from all 2")
    await expect(page.get_by_text("no longer work")).to_be_visible()
    assert (await other_tab.reload()).status == 404


async def revoke_a_token_with_a_long_label(page):
    await page.goto("account")
    await page.get_by_label("What is it for?").fill("x" * 100)
    await press(page, "Make a token")
    await expect(page.get_by_role("button", name="Revoke")).to_be_in_viewport(ratio=1)
    await look_at(page, "account-token")


async def test_rows_suggestions_colleagues_and_tokens(new_page, address, service, api, new_client):
    items = [Item(str(number), f"Comment number {number}") for number in range(1, 7)]
    campaign = await make_campaign(service, items, rounds=1, suggestions={"per_worker": 20})
    worker = await campaign.join()
    for topic in TOPICS.split():
        await service.db.write(suggest, worker.token, topic.capitalize())
    _, token = await colleague(api, new_client, "editor")
    await token.post("api/v1/campaigns/1/duplicate")
    page = await new_page(**PHONE)
    await sign_in(page, address)

    await add_a_file_whose_ids_begin_again(page)
    await go_through_the_suggestions(page)
    added = await service.db.read(items_at, 1, range(6, 9))
    assert [item.text for item in added.values()] == ["A skate park", "Deeper ponds", "Trees"]
    await reset_and_remove_a_colleague(page)
    assert (await token.get("api/v1/campaigns/2")).status == 401
    await revoke_a_token_with_a_long_label(page)
