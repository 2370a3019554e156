from contextlib import suppress
from types import SimpleNamespace

import pytest
from playwright.async_api import expect

from orchestrator.accounts.access import SESSION_SECONDS, Access
from orchestrator.errors import Throttled, Unauthorized
from orchestrator_web.server import listening
from orchestrator_web.site import Site
from orchestrator_web.throttle import Throttle
from tests.support.browsing import assert_accessible, screenshot
from tests.support.campaigns import OPERATOR_TOKEN


async def try_token(client, token, **options):
    return await client.post("sign-in", data={"token": token}, allow_redirects=False, **options)


async def is_signed_in(client):
    response = await client.get("", allow_redirects=False)
    return response.headers.get("Location") != "/sign-in"


async def test_a_wrong_token_is_named_and_the_right_one_signs_in(new_page, address):
    page = await new_page()
    await page.goto("")
    await page.get_by_label("Operator’s token").fill("wrong")
    await page.get_by_role("button", name="Sign in").click()
    await expect(page.get_by_role("alert")).to_have_text("That is not the operator's token.")
    await assert_accessible(page)
    await screenshot(page, "sign-in")
    await page.get_by_label("Operator’s token").fill(OPERATOR_TOKEN)
    await page.get_by_role("button", name="Sign in").click()
    await expect(page).to_have_url(str(address))


async def test_the_session_cookie_is_hidden_from_scripts_and_other_sites(client):
    cookie = (await try_token(client, OPERATOR_TOKEN)).cookies["fewbest_session"]
    assert (cookie["httponly"], cookie["samesite"]) == (True, "Lax")
    assert OPERATOR_TOKEN not in cookie.value


async def test_a_neighbours_wrong_tokens_do_not_lock_the_operator_out(client, api, operator):
    assert [(await try_token(client, n)).status for n in range(11)] == [401] * 10 + [429]
    assert (await api.get("api/v1/campaigns")).status == 200
    assert await is_signed_in(operator)
    assert (await try_token(client, OPERATOR_TOKEN)).status == 303


async def test_a_token_short_enough_to_guess_is_throttled_even_when_right(service, session, clock):
    async with listening(Site(service, Access("short")), "127.0.0.1", 0) as address:

        async def status(token, **headers):
            options = {"data": {"token": token}, "headers": headers, "allow_redirects": False}
            return (await session.post(address / "sign-in", **options)).status

        assert [await status(n) for n in range(10)] + [await status("short")] == [401] * 10 + [429]
        assert await status("short", **{"X-Forwarded-For": "192.0.2.7"}) == 303
        clock.advance(60)
        assert await status("short") == 303


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [
        ("/campaigns/1/pay?page=2",) * 2,
        ("//example.org", "/"),
        ("/\\example.org", "/"),
        ("https://example.org", "/"),
    ],
)
async def test_signing_in_leads_to_the_page_that_was_asked_for_on_this_site(
    client, wanted, reached
):
    form = await (await client.get("campaigns/1/pay?page=2")).text()
    assert 'name="next" value="/campaigns/1/pay?page=2"' in form
    sent = {"token": OPERATOR_TOKEN, "next": wanted}
    assert (await client.post("sign-in", data=sent, allow_redirects=False)).headers[
        "Location"
    ] == reached


async def test_guessing_through_the_api_is_throttled_but_one_stale_token_is_not(client, api):
    async def status(token):
        headers = {"Authorization": f"Bearer {token}"}
        return (await client.get("api/v1/campaigns", headers=headers)).status

    assert {await status("stale") for _ in range(20)} == {401}
    assert (await api.get("api/v1/campaigns")).status == 200
    assert [await status(f"guess{number}") for number in range(10)] == [401] * 9 + [429]


@pytest.mark.parametrize("spread", ["address", "name"])
def test_guesses_spread_over_many_addresses_or_names_are_throttled_too(clock, spread):
    throttle = Throttle(clock)

    def guess(number):
        request = SimpleNamespace(remote=f"192.0.2.{number * (spread == 'address')}", headers={})
        name = f"name {number * (spread == 'name')}"
        with suppress(Unauthorized), throttle.guessing(request, "a guess", name):
            raise Unauthorized("Wrong.")

    for number in range(100):
        guess(number)
    with pytest.raises(Throttled):
        guess(100)


async def test_a_session_expires(operator, clock):
    assert await is_signed_in(operator)
    clock.advance(SESSION_SECONDS)
    assert not await is_signed_in(operator)


async def test_signing_out_ends_the_session_on_the_server(operator, client):
    client.cookie_jar.update_cookies({c.key: c.value for c in operator.client.cookie_jar})
    assert await is_signed_in(client)
    await operator.post("sign-out")
    assert not await is_signed_in(client)
