"""Named accounts, their tokens, and the log."""

import pytest

from orchestrator.accounts.access import Access, issue_token
from orchestrator.accounts.roles import OWNER
from orchestrator.accounts.team import INVITE_DAYS
from orchestrator.results.theme_names import name_themes
from orchestrator.store.tables import accounts
from orchestrator.workers.reports import dismiss_reports, report_item
from tests.support.browsing import assert_accessible, screenshot
from tests.support.campaigns import OPERATOR_TOKEN, make_campaign
from tests.support.team import PASSWORD, colleague, invitation

ONE = "api/v1/campaigns/1"


async def test_the_owner_invites_a_viewer_who_joins_signs_in_again_and_is_removed(
    service, new_page
):
    await make_campaign(service)
    owner, guest = await new_page(), await new_page(viewport={"width": 360, "height": 700})
    await owner.goto(f"sign-in?token={OPERATOR_TOKEN}")
    await owner.goto("campaigns/1")
    await owner.get_by_role("link", name="Team").click()
    await owner.get_by_role("button", name="Invite a viewer").click()
    await guest.goto(link := await owner.get_by_label("Send this link").input_value())
    await owner.reload()
    assert await owner.get_by_text("Invited, until").count() == 1
    assert await owner.get_by_label("Send this link").count() == 0
    await guest.get_by_label("Your name").fill("<b>Viewer</b>")
    await guest.get_by_label("Password").fill("short")
    await guest.get_by_role("button", name="Join as viewer").click()
    await guest.get_by_text("A password needs at least").wait_for()
    await assert_accessible(guest)
    await guest.get_by_label("Password").fill(PASSWORD)
    await guest.get_by_role("button", name="Join as viewer").click()
    await guest.get_by_role("heading", name="Park").wait_for()
    assert await guest.locator("main form[method=post]").count() == 0
    assert "/join/" not in await guest.content()
    await screenshot(guest, "viewer")
    await guest.get_by_role("button", name="Sign out").click()
    await guest.wait_for_url("**/sign-in")
    assert (await guest.goto(link)).status == 404
    await guest.goto("campaigns/1/result")
    await assert_accessible(guest)
    await screenshot(guest, "sign-in-by-name")
    await guest.get_by_label("Name").fill("<B>viewer</B> ")
    await guest.get_by_label("Password").fill(PASSWORD)
    await guest.get_by_role("button", name="Sign in", exact=True).click()
    await guest.wait_for_url("**/campaigns/1/result")
    await owner.goto("campaigns/1/team")
    await assert_accessible(owner)
    await screenshot(owner, "team")
    await owner.get_by_text("Remove", exact=True).click()
    await owner.get_by_role("button", name="Remove <b>Viewer</b>").click()
    await owner.get_by_text("They are off the team").wait_for()
    await guest.reload()
    await guest.get_by_role("heading", name="Sign in").wait_for()


@pytest.mark.both_databases
async def test_the_log_says_who_did_what_and_outlasts_the_campaign(service, api, new_client):
    campaign = await make_campaign(service, start=False, pay={"per_answer": "0.1"})
    browser, token = await colleague(api, new_client, "editor", name="Editor One")
    await browser.post("campaigns/1/start")
    await (await campaign.join("Private Name")).answer_tasks(1)
    await token.patch(f"{ONE}/items/c3", json={"barred": True})
    await token.patch(f"{ONE}/workers/1", json={"excluded": True})
    await browser.post("campaigns/1/payouts", {"kind": "direct"})
    await browser.post("campaigns/1/payouts/1/paid")
    await browser.post("campaigns/1/workers/1/erase")
    await api.delete(ONE)
    log = (await (await api.get("api/v1/log")).json())["actions"]
    assert (log[0]["who"], log[0]["what"]) == ("Owner", "Erased the campaign")
    theirs = " ".join(each["what"] for each in log if each["who"] == "Editor One").lower()
    assert all(word in theirs for word in ("started", "barred", "excluded", "paid", "erased"))
    assert "Private Name" not in str(log)
    assert (await token.get("api/v1/campaigns")).status == 401
    assert await service.db.read(lambda tx: tx.execute(accounts.select()).all()) == []


async def test_one_account_has_a_role_in_each_campaign_and_loses_one_at_a_time(
    service, api, new_client
):
    for _ in range(3):
        await make_campaign(service, start=False)
    browser, token = await colleague(api, new_client, "viewer", 1, "Colleague")
    link, stranger = await invitation(api, "editor", 2), await new_client()
    impostor = await stranger.post(link, data={"name": "colleague", "password": "another password"})
    assert impostor.status == 400
    await stranger.post(
        link, data={"name": "colleague", "password": PASSWORD}, allow_redirects=False
    )
    assert [each["id"] for each in await (await token.get("api/v1/campaigns")).json()] == [2, 1]
    assert "/campaigns/3" not in await browser.text("")
    copy = await (await token.post("api/v1/campaigns/2/duplicate", json={"title": "Copy"})).json()
    assert (await token.post(f"api/v1/campaigns/{copy['id']}/cancel")).status == 200
    await api.delete("api/v1/campaigns/2/team/members/1")
    assert (await browser.get("", allow_redirects=False)).headers["Location"] == "/sign-in"
    assert [(await token.get(f"api/v1/campaigns/{n}")).status for n in (1, 2)] == [200, 404]


async def test_an_invitation_expires_or_is_withdrawn(service, api, client, clock):
    await make_campaign(service, start=False)
    withdrawn, old = await invitation(api, "editor"), await invitation(api, "editor")
    await api.delete(f"{ONE}/team/invitations/1")
    assert [(await client.get(link)).status for link in (withdrawn, old)] == [404, 200]
    clock.advance(INVITE_DAYS * 86400)
    assert (await client.post(old, data={"name": "Late", "password": PASSWORD})).status == 404


async def test_tokens_and_passwords_are_their_holders_own(service, api, new_client, client):
    await make_campaign(service, start=False)
    browser, token = await colleague(api, new_client, "editor", name="Colleague")
    owners = await (await api.post("api/v1/account/tokens", json={"label": "Backups"})).json()
    assert (await token.delete(f"api/v1/account/tokens/{owners['number']}")).status == 404
    assert (await token.delete("api/v1/account/tokens/1")).status == 200
    assert (await token.get(ONE)).status == 401
    _, other = await colleague(api, new_client, "editor", name="Colleague")
    await browser.post("account/password", {"old": PASSWORD, "password": "a brand new password"})
    assert (await other.get(ONE)).status == 401

    async def sign_in(password):
        sent = {"name": "Colleague", "password": password}
        return (await client.post("sign-in", data=sent, allow_redirects=False)).status

    assert [await sign_in(PASSWORD), await sign_in("a brand new password")] == [401, 303]
    (stored,) = await service.db.read(lambda tx: tx.execute(accounts.select()).all())
    assert stored.password_hash.startswith("$argon2id$")
    link, guess = await invitation(api, "editor"), {"name": "COLLEAGUE", "password": "a guess"}
    assert (await client.post(link, data=guess)).status == 400
    assert [await sign_in(f"guess {n}") for n in range(9)] == [401] * 8 + [429]
    assert (await client.post(link, data=guess | {"password": "one more"})).status == 429


def test_replacing_the_owners_token_ends_the_tokens_made_with_it(db):
    access = Access()
    db.write_blocking(issue_token)
    _, token = db.write_blocking(access.make_api_token, OWNER, "Stolen")
    assert db.read_blocking(access.by_token, token) == OWNER
    db.write_blocking(issue_token)
    assert db.read_blocking(access.by_token, token) is None


@pytest.mark.both_databases
async def test_a_colleague_is_removed_from_their_copies_too(service, api, operator, new_client):
    await make_campaign(service, start=False)
    browser, token = await colleague(api, new_client, "editor")
    await browser.post("campaigns/1/duplicate", {"title": "Their copy"})
    assert "Their copy" in await operator.text("campaigns/1/team")
    assert "Their copy" not in await browser.text("campaigns/1/team")
    (member,) = (await (await api.get(f"{ONE}/team")).json())["members"]
    assert member["other_campaigns"] == [2]
    await api.delete(f"{ONE}/team/members/1?everywhere=true")
    assert (await token.get("api/v1/campaigns/2")).status == 401
    assert "Removed The editor" in await operator.text("campaigns/2/team")


async def test_an_invitation_raises_a_role_and_never_lowers_one(service, api, new_client):
    await make_campaign(service, start=False)
    roles = []
    for role in ("viewer", "editor", "viewer"):
        await colleague(api, new_client, role, name="Colleague")
        roles += [each["role"] for each in (await (await api.get(f"{ONE}/team")).json())["members"]]
    assert roles == ["viewer", "editor", "editor"]


async def test_what_an_editor_does_to_a_draft_is_logged_in_words(service, api, new_client):
    await make_campaign(service, start=False)
    _, token = await colleague(api, new_client, "editor")
    await token.patch(ONE, json={"question": "Which, Ada?", "pay": {"per_answer": 0.25}})
    await token.patch(ONE, json={"max_answers_per_worker": 1500, "practice": True})
    await token.patch(f"{ONE}/items/c1", json={"text": "Reworded", "dropped": True})
    await token.post(f"{ONE}/duplicate")
    await token.post(f"{ONE}/crowd", json={"workers": 1})
    await (await token.get(f"{ONE}/archive")).read()
    log = (await (await api.get(f"{ONE}/log")).json())["actions"]
    assert [each["what"] for each in reversed(log) if each["who"] == "The editor"] == [
        "Joined the team as editor",
        "Changed “Question” and “Price per answer” from 0 to 0.25",
        "Changed “Begin with a practice task” to yes and “Most answers per worker” from none to"
        " 1,500",
        'Edited item "c1"',
        'Dropped item "c1"',
        "Duplicated the campaign, as campaign 2",
        "Added a simulated crowd of 1 worker",
        "Downloaded the archive",
    ]


async def test_naming_themes_and_dismissing_reports_are_logged_once(service, api):
    campaign = await make_campaign(service)
    worker = await campaign.join()
    task = await worker.claim()
    await service.db.write(report_item, worker.token, task.number, task.shown[0], "Rude")
    for _ in range(2):
        await campaign.do(dismiss_reports, task.shown[0])
        await campaign.do(name_themes, {0: "Paths"})
    log = (await (await api.get(f"{ONE}/log")).json())["actions"]
    assert [each["what"] for each in log[:3]] == [
        "Changed the names of themes",
        f'Dismissed the reports on item "c{task.shown[0]}"',
        "Started",
    ]


@pytest.mark.both_databases
async def test_a_lost_password_is_reset_by_a_link_that_works_once(service, api, new_client, clock):
    await make_campaign(service, start=False)
    browser, token = await colleague(api, new_client, "editor")

    async def link():
        reply = await api.post(f"{ONE}/team/members/1/password-link")
        return "new-password/" + (await reply.json())["url"].rpartition("/")[2]

    guest, expired = await new_client(), await link()
    clock.advance(86400)
    assert (await guest.get(expired)).status == 404
    replaced, fresh = await link(), await link()
    tries = [(replaced, "a new password"), (fresh, "short"), *[(fresh, "a new password")] * 2]
    statuses = [(await guest.post(to, data={"password": new})).status for to, new in tries]
    assert statuses == [404, 400, 200, 404]
    assert (await guest.get("campaigns/1/team", allow_redirects=False)).status == 200
    assert (await browser.get("campaigns/1/team", allow_redirects=False)).status == 303
    assert (await token.get(ONE)).status == 401
    sent = {"name": "The editor", "password": "a new password"}
    assert (await guest.post("sign-in", data=sent, allow_redirects=False)).status == 303


@pytest.mark.both_databases
async def test_the_log_comes_along_in_an_archive(service, api):
    await make_campaign(service)
    await api.post(f"{ONE}/pause")
    before = (await (await api.get(f"{ONE}/log")).json())["actions"]
    await api.post("api/v1/import", data=await (await api.get(f"{ONE}/archive")).read())
    latest, *rest = (await (await api.get("api/v1/campaigns/2/log")).json())["actions"]
    assert latest["what"].startswith("Imported")
    assert len(rest) == 3 and rest == [each | {"campaign": 2} for each in before]
