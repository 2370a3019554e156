"""An operator's own page: API tokens, and the password or, for the owner, the whole log."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.accounts.passwords import change_password
from orchestrator.errors import InvalidInput, Unauthorized
from orchestrator.phrases import folded
from orchestrator_web.forms import form_fields
from orchestrator_web.guard import OPERATOR
from orchestrator_web.operator.team.log import log_page
from orchestrator_web.operator.team.new_secrets import carried_secret, carry_secret, forget_secret
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import SITE, db_of, url_for
from orchestrator_web.throttle import THROTTLE

routes = web.RouteTableDef()


@routes.get("/account", name="account")
async def account_page(request: web.Request) -> web.Response:
    return await _page(request, {})


@routes.post("/account/tokens", name="make_token")
async def make_token(request: web.Request) -> web.Response:
    sent, make = await form_fields(request), request.app[SITE].access.make_api_token
    try:
        _, token = await db_of(request).write(make, request[OPERATOR], sent.get("label", ""))
    except InvalidInput as error:
        return await _page(request, sent, InvalidInput(str(error), "label"))
    return carry_secret(request, url_for(request, "account"), token)


@routes.post(r"/account/tokens/{number:[0-9]{1,9}}/revoke", name="revoke_token")
async def revoke_token(request: web.Request) -> web.Response:
    revoke, number = request.app[SITE].access.revoke_api_token, int(request.match_info["number"])
    await db_of(request).write(revoke, request[OPERATOR], number)
    return redirect(request, url_for(request, "account"), "The token is revoked.")


@routes.post("/account/password", name="change_password")
async def new_password(request: web.Request) -> web.Response:
    sent, name = await form_fields(request), request[OPERATOR].name
    old, new = sent.get("old", ""), sent.get("password", "")
    try:
        with request.app[THROTTLE].guessing(request, old, folded(name)):
            await change_password(db_of(request), name, old, new)
    except Unauthorized:
        return await _page(request, {}, InvalidInput("This is not your present password.", "old"))
    except InvalidInput as error:
        return await _page(request, {}, error)
    notice = "The password is changed, and your API tokens are revoked. Sign in with it."
    return redirect(request, url_for(request, "sign_in"), notice)


async def _page(
    request: web.Request, values: Mapping[str, str], error: InvalidInput | None = None
) -> web.Response:
    operator, here = request[OPERATOR], url_for(request, "account")
    page = render(
        request,
        "operator/team/account.html",
        tokens=await db_of(request).read(request.app[SITE].access.api_tokens, operator),
        fresh=carried_secret(request, here),
        values=values,
        error=error,
        zone="UTC",
        here=here,
        **(await log_page(request, None) if operator.is_owner else {}),
    )
    return forget_secret(request, here, page)
