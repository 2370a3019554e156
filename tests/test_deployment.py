"""The deployment page's ways to let people in: a room, a tunnel, and a server behind Caddy."""

import asyncio
import re
import signal

import pytest
from playwright.async_api import expect
from yarl import URL

from orchestrator.recruiting.public_address import NewAddress, save_address
from orchestrator.steering import control
from tests.support.browsing import look_at, sign_in
from tests.support.caddy import caddy, documented
from tests.support.campaigns import OPERATOR_TOKEN, make_campaign
from tests.support.pages import read_page, upload
from tests.support.postgres import free_port
from tests.support.servers import Caller

AS_OPERATOR = {"Authorization": f"Bearer {OPERATOR_TOKEN}"}
PHONE = {"viewport": {"width": 360, "height": 740}, "ignore_https_errors": True}


@pytest.fixture
def site():
    return URL(f"https://localhost:{free_port()}/")


async def upload_a_large_file(client):
    """Signs in, and makes a draft of a file of over 1 MB."""
    await client.post("sign-in", data={"token": OPERATOR_TOKEN})
    csrf = {"csrf": (await read_page(client.get("new"))).field("csrf")}
    rows = "".join(f"{n},Comment {n} {'long ' * 40_000}\n" for n in range(8))
    preview = await client.post(
        "new", data=upload("file", "a.csv", f"id,text\n{rows}".encode(), **csrf)
    )
    assert "The items are saved" in await (await client.post(preview.url, data=csrf)).text()


async def until_a_long_poll_is_held(client):
    held = re.compile(r"^fewbest_waiting_workers [1-9]", re.M)
    while not held.search(await (await client.get("metrics", headers=AS_OPERATOR)).text()):
        pass  # each request waits for the server


async def test_a_room_gets_its_own_address_and_the_owner_stays_on_loopback(new_server, db, session):
    await db.write(save_address, NewAddress(url="https://yesterday.example.org"))
    flags = documented("fewbest serve --room").split()[1:]
    server = await new_server(*flags, "--db", db.url.database, "--host", "127.0.0.2").start()
    own = URL(server.address)
    assert own.host == "127.0.0.1"
    await server.process.stderr.readuntil(f"can reach http://127.0.0.2:{own.port}/".encode())
    link = (await Caller(session, server).make_campaign(answers=30))["invite_url"]
    assert link.startswith(f"http://127.0.0.2:{own.port}/join/")
    assert "Park" in await (await session.get(link)).text()


async def test_a_pasted_tunnel_leads_a_phone_to_a_task(service, address, site, new_page, tmp_path):
    campaign = await make_campaign(service, start=False)
    async with caddy(tmp_path, site, address.port) as client:
        owner = await new_page(permissions=["clipboard-read", "clipboard-write"])
        await sign_in(owner, address)
        await owner.goto("campaigns/1/recruit")
        await look_at(owner, "links-for-nobody")
        await owner.get_by_role("link", name="Let other people in").click()
        await look_at(owner, "address")
        await owner.get_by_label("Paste the address").fill(str(site))
        await owner.keyboard.press("Enter")
        await owner.wait_for_url("**/campaigns/1/recruit")
        await owner.get_by_role("button", name="Copy").click()
        await owner.get_by_role("button", name="Copied").wait_for()
        link = await owner.evaluate("navigator.clipboard.readText()")
        assert link == f"{site}join/{campaign.invite}"

        phone = await new_page(**PHONE)
        await phone.goto(link)
        await phone.get_by_role("button", name="Start").click()
        await until_a_long_poll_is_held(client)
        await campaign.do(control.start)
        await expect(phone.locator("[data-screen=task]")).to_be_visible(timeout=30_000)
        assert {cookie["secure"] for cookie in await phone.context.cookies()} == {True}
        assert {cookie["secure"] for cookie in await owner.context.cookies()} == {False}
        await upload_a_large_file(client)


async def test_the_two_commands_of_a_small_server(new_server, location, site, tmp_path):
    port = free_port()
    command = documented("fewbest serve --public-url .*")
    flags = command.replace("ask.example.org", site.authority).split()[1:]
    server = await new_server(*flags, "--db", location, "--port", port).start()
    async with caddy(tmp_path, site, port) as client:
        await upload_a_large_file(client)
        call = Caller(client, server)
        made = await call.make_campaign(answers=30)
        assert made["invite_url"].startswith(f"{site}join/")
        _, joined = await call("join", body={"invite": made["invite"]})
        waiting = asyncio.create_task(call("work", joined["token"], {"wait": 55}))
        await until_a_long_poll_is_held(client)
        await call(f"campaigns/{made['id']}/start")
        assert (await waiting)[1]["status"] == "task"

        await server.stop(signal.SIGTERM)
        assert (await client.get(made["invite_url"])).status == 502
    assert made["invite"] not in (tmp_path / "caddy.log").read_text()
