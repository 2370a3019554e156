"""Walks every route, to show who may call it."""

import re

import pytest
from aiohttp.test_utils import TestServer
from yarl import URL

from orchestrator.accounts.access import Access
from orchestrator.accounts.roles import Operator, Role
from orchestrator.accounts.team import accept_invite, invite_colleague
from orchestrator.store.tables import metadata
from orchestrator.transfer.exports import NAMES
from orchestrator_web.app import create_app
from orchestrator_web.site import Site
from tests.support.campaigns import make_campaign
from tests.support.pages import Visitor, picture_items
from tests.support.team import PASSWORD, colleague

FOR_ANYONE = {
    "GET /api/v1/openapi.json",
    "GET /healthz",
    "GET /invitations/{code}",
    "GET /join/{code}",
    "GET /new-password/{code}",
    "GET /reports/{code}",
    "GET /reports/{code}/pictures/{position}",
    "GET /sign-in",
    "GET /static/{name}",
    "POST /api/v1/join",
    "POST /invitations/{code}",
    "POST /join/{code}",
    "POST /new-password/{code}",
    "POST /sign-in",
}
FOR_WORKERS = {
    "GET /work/{campaign_id}",
    "GET /work/{campaign_id}/pictures/{position}",
    "POST /api/v1/suggestions",
    "POST /api/v1/work",
    "POST /work/{campaign_id}",
}
# The rest are for pages and the API alike.
CAMPAIGN = "/campaigns/{campaign_id}"
FOR_EVERY_OPERATOR = {
    "GET /",
    "GET /account",
    "GET /account/tokens",
    "GET /campaigns",
    "DELETE /account/tokens/{number}",
    "POST /account/password",
    "POST /account/tokens",
    "POST /account/tokens/{number}/revoke",
    "POST /sign-out",
}
FOR_VIEWERS = {"", "/items", "/pictures/{position}", "/progress", "/report.html", "/result"}
FOR_VIEWERS |= {"/points/by", "/report.docx", "/report.xlsx", "/responses"}
VIEWERS_FILES = {"items.csv", "result.json", "selection.csv", "responses.csv"}
NOT_FOR_EDITORS = {
    "DELETE ",
    "POST /erase",
    *(f"{method} /model" for method in ("POST", "PUT", "DELETE")),
    "POST /model/stop",
    "POST /model/try",
    "POST /team/invitations",
    "DELETE /team/invitations/{number}",
    "POST /team/invitations/{number}/withdraw",
    *(f"{method} /team/members/{{number}}" for method in ("POST", "PATCH", "DELETE")),
    "POST /team/members/{number}/password-link",
    "POST /team/members/{number}/remove",
    *(f"{method} /webhook" for method in ("GET", "POST", "PUT", "DELETE")),
    "POST /webhook/remove",
}


@pytest.fixture
def routes(service):
    """Each route as "METHOD /pattern", with a path that reaches it."""
    found = {}
    for route in create_app(Site(service, Access())).router.routes():
        info, pattern = route.get_info(), route.resource.canonical
        slots = re.findall(
            r"\(\?P<(\w+)>([^|)]*)", info["pattern"].pattern if "pattern" in info else ""
        )
        examples = {name: "1" if "[" in first else first.replace("\\", "") for name, first in slots}
        if route.method != "HEAD":
            found[f"{route.method} {pattern}"] = pattern.format(**examples).removeprefix("/")
    assert found.keys() >= FOR_ANYONE | FOR_WORKERS
    return found


def everything_stored(tx):
    return [tx.execute(table.select()).all() for table in metadata.sorted_tables]


def in_a_safe_order(routes):
    last = (f"POST {CAMPAIGN}/erase", f"DELETE /api/v1{CAMPAIGN}", "POST /sign-out")
    return sorted(routes, key=lambda route: (route in last, "/account/tokens/" in route, route))


async def call(client, route, path, **body):
    return await client.request(route.split()[0], path or "./", allow_redirects=False, **body)


async def test_the_operators_routes_refuse_strangers_and_workers(
    service, routes, new_client, clock
):
    campaign = await make_campaign(service, picture_items())
    in_a_browser = Visitor(await new_client(), campaign)
    await in_a_browser.enter()
    callers = [
        await new_client(),
        in_a_browser.client,
        await new_client((await campaign.join()).token),
    ]
    before = await service.db.read(everything_stored)
    closed = routes.keys() - FOR_ANYONE - FOR_WORKERS
    assert len(closed) > 50
    for route in closed:
        for caller in callers:
            reply = await call(caller, route, routes[route])
            sent_to_sign_in = reply.headers.get("Location", "").partition("?")[0] == "/sign-in"
            assert reply.status == 401 or sent_to_sign_in, (route, reply.status)
    assert await service.db.read(everything_stored) == before


def refusal_for(role, route, path):
    """The status that keeps this role out of a route about campaign 1; None if they may use it."""
    method, pattern = route.replace("/api/v1", "").split()
    if not pattern.startswith(CAMPAIGN):
        return None if f"{method} {pattern}" in FOR_EVERY_OPERATOR else 403
    rest = pattern.removeprefix(CAMPAIGN)
    if role == "outsider":
        return 404
    if role == "viewer":
        readable = rest in FOR_VIEWERS or path.rpartition("/")[2] in VIEWERS_FILES
        return None if method == "GET" and readable else 403
    return 403 if f"{method} {rest}" in NOT_FOR_EDITORS else None


@pytest.mark.parametrize("role", ["viewer", "editor", "outsider"])
async def test_each_role_reaches_its_routes_and_no_others(service, routes, api, new_client, role):
    for _ in range(2):
        await make_campaign(service, picture_items(), algorithm="top-k")
    team = ("editor", 2) if role == "outsider" else (role, 1)
    browser, token = await colleague(api, new_client, *team)

    async def status(route):
        if "/api/" in route or "/metrics" in route:
            return (await call(token, route, routes[route])).status
        if route.startswith("GET"):
            return (await call(browser.client, route, routes[route])).status
        return (await browser.post(routes[route], allow_redirects=False)).status

    guarded = in_a_safe_order(routes.keys() - FOR_ANYONE - FOR_WORKERS)
    expected = {route: refusal_for(role, route, routes[route]) for route in guarded}
    refused = {route: refusal for route, refusal in expected.items() if refusal}
    before = await service.db.read(everything_stored)
    assert {route: await status(route) for route in refused} == refused
    assert await service.db.read(everything_stored) == before
    for route in guarded:
        if route not in refused:
            assert await status(route) not in (401, 403, 500), route


async def test_a_viewer_gets_only_the_files_that_name_no_worker(service, api, new_client):
    await make_campaign(service, algorithm="top-k")
    _, token = await colleague(api, new_client, "viewer")
    for name in NAMES:
        reply = await token.get(f"api/v1/campaigns/1/{name}")
        allowed = 409 if name == "responses.csv" else 200  # this campaign has no points
        assert reply.status == (allowed if name in VIEWERS_FILES else 403), name


@pytest.mark.parametrize("public_url", [URL("http://127.0.0.1/fewbest")], ids=["prefixed"])
async def test_a_path_prefix_does_not_confuse_the_roles(service, public_url, session):
    await make_campaign(service, start=False)
    code = await service.db.write(invite_colleague, 1, Role.VIEWER)
    account = await accept_invite(service.db, code, "Viewer", PASSWORD)
    _, token = await service.db.write(Access().make_api_token, Operator(account, "Viewer"), "Tests")
    app = create_app(Site(service, Access(), public_url))
    async with TestServer(app, host="127.0.0.1") as server:
        for prefix in ("", "/fewbest"):
            one, headers = f"{prefix}/api/v1/campaigns/1", {"Authorization": f"Bearer {token}"}
            assert (await session.get(server.make_url(one), headers=headers)).status == 200
            assert (
                await session.post(server.make_url(f"{one}/start"), headers=headers)
            ).status == 403


async def test_the_workers_routes_refuse_strangers_and_the_operator(service, routes, client, api):
    await make_campaign(service, picture_items())
    for route in FOR_WORKERS:
        for caller in (client, api):
            body = {"json": {"text": "A pond"}} if route.endswith("suggestions") else {}
            assert (await call(caller, route, routes[route], **body)).status == 401, route


async def test_no_form_is_taken_on_the_session_cookie_alone(service, routes, operator):
    await make_campaign(service)
    before = await service.db.read(everything_stored)
    for route in routes.keys() - FOR_ANYONE - FOR_WORKERS:
        if route.startswith("POST"):
            reply = await call(operator.client, route, routes[route])
            assert reply.status == (401 if "/api/" in route else 403), route
    assert await service.db.read(everything_stored) == before


@pytest.mark.parametrize("state", ["missing", "draft", "running", "finished", "cancelled"])
async def test_no_route_breaks_on_an_empty_request(service, routes, operator, api, state):
    if state != "missing":
        campaign = await make_campaign(service, start=state in ("running", "finished"))
        if state == "finished":
            await campaign.run_to_end()
        if state == "cancelled":
            await operator.post("campaigns/1/cancel")
    for route in in_a_safe_order(routes):
        if "/api/" in route or route.startswith("GET"):
            reply = await call(api, route, routes[route])
        else:
            reply = await operator.post(routes[route], allow_redirects=False)
        assert reply.status < 500, route
        assert "default-src 'none'" in reply.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "content_type", ["multipart/form-data", "application/x-www-form-urlencoded; charset=nope"]
)
async def test_a_damaged_form_is_named(client, content_type):
    reply = await client.post("sign-in", data=b"token=\xff", headers={"Content-Type": content_type})
    assert (reply.status, "damaged" in await reply.text()) == (400, True)
