"""Signing in: the owner by token, colleagues by name and password, newcomers by invitation."""

import re
from collections.abc import Mapping

from aiohttp import web
from yarl import URL

from orchestrator.accounts import team
from orchestrator.accounts.access import SESSION_SECONDS
from orchestrator.accounts.password_resets import find_reset, reset_password
from orchestrator.accounts.passwords import SHORTEST_PASSWORD, verify_password
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.errors import InvalidInput, Refused, Throttled, Unauthorized
from orchestrator.phrases import folded
from orchestrator_web.forms import form_fields
from orchestrator_web.guard import SESSION_COOKIE, Audience, open_to
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import SITE, db_of, set_cookie, url_for
from orchestrator_web.throttle import THROTTLE

_INVITATION = "/invitations/{code}"
_RESET = "/new-password/{code}"
_OWN_PATH = re.compile(r"/[A-Za-z0-9][A-Za-z0-9/._~%?&=+:,@-]*")  # never another host's

routes = web.RouteTableDef()


@routes.get("/sign-in", name="sign_in")
@open_to(Audience.ANYONE)
async def sign_in_page(request: web.Request) -> web.Response:
    if "token" in request.query:
        return await _sign_in(request, {"token": request.query["token"]})
    return await _sign_in_form(request, {"next": request.query.get("next", "")})


@routes.post("/sign-in")
@open_to(Audience.ANYONE)
async def sign_in(request: web.Request) -> web.Response:
    return await _sign_in(request, await form_fields(request))


@routes.post("/sign-out", name="sign_out")
async def sign_out(request: web.Request) -> web.Response:
    session = request.cookies.get(SESSION_COOKIE, "")
    await db_of(request).write(request.app[SITE].access.close_session, session)
    response = redirect(request, url_for(request, "sign_in"), "You are signed out.")
    set_cookie(request, response, SESSION_COOKIE, "", 0)
    return response


@routes.get(_INVITATION, name="invitation")
@open_to(Audience.ANYONE)
async def invitation_page(request: web.Request) -> web.Response:
    """Shows the form and uses nothing up, since chat apps open every link that is sent."""
    return await _invitation_form(request, {})


@routes.post(_INVITATION)
@open_to(Audience.ANYONE)
async def accept_invitation(request: web.Request) -> web.Response:
    db, code, sent = db_of(request), request.match_info["code"], await form_fields(request)
    invite = await db.read(team.find_team_invite, code)
    _refuse_other_sites(request)
    name, password = sent.get("name", ""), sent.get("password", "")
    try:
        with request.app[THROTTLE].guessing(request, password, folded(name) or "-"):
            account = await team.accept_invite(db, code, name, password)
    except InvalidInput as error:
        return await _invitation_form(request, {"name": name}, error)
    session = await db.write(request.app[SITE].access.open_session, account)
    return _enter(request, session, url_for(request, "campaign", campaign_id=invite.campaign_id))


@routes.get(_RESET, name="new_password")
@open_to(Audience.ANYONE)
async def new_password_page(request: web.Request) -> web.Response:
    return await _reset_form(request)


@routes.post(_RESET)
@open_to(Audience.ANYONE)
async def choose_new_password(request: web.Request) -> web.Response:
    db, code, sent = db_of(request), request.match_info["code"], await form_fields(request)
    _refuse_other_sites(request)
    try:
        account = await reset_password(db, code, sent.get("password", ""))
    except InvalidInput as error:
        return await _reset_form(request, error)
    session = await db.write(request.app[SITE].access.open_session, account)
    return _enter(request, session, url_for(request, "home"))


async def _sign_in(request: web.Request, sent: Mapping[str, str]) -> web.Response:
    db, access, throttle = db_of(request), request.app[SITE].access, request.app[THROTTLE]
    try:
        if "password" in sent:
            _refuse_other_sites(request)
            name = sent.get("name", "").strip()
            with throttle.guessing(request, sent["password"], folded(name) or "-"):
                account = await verify_password(db, name, sent["password"])
            session = await db.write(access.open_session, account)
        else:
            with throttle.guessing(request, token := sent.get("token", "").strip()):
                session = await db.write(access.open_owners_session, token)
    except (Unauthorized, Throttled) as error:
        return await _sign_in_form(request, sent, error)
    return _enter(request, session, _wanted_page(request, sent.get("next", "")))


def _wanted_page(request: web.Request, path: str) -> URL:
    """The page to go on to, with the site's prefix, which a proxy may have stripped."""
    prefix = request.app[SITE].prefix
    if not _OWN_PATH.fullmatch(path):
        return url_for(request, "home")
    return URL(path if path.startswith(f"{prefix}/") else prefix + path, encoded=True)


def _enter(request: web.Request, session: str, page: URL) -> web.Response:
    response = redirect(request, page)  # which takes a token or a code off the screen
    set_cookie(request, response, SESSION_COOKIE, session, SESSION_SECONDS)
    return response


def _refuse_other_sites(request: web.Request) -> None:
    if request.headers.get("Sec-Fetch-Site") == "cross-site":
        raise Refused("Another site sent this form, which would sign you in as somebody else.")


async def _sign_in_form(
    request: web.Request, sent: Mapping[str, str], error: Unauthorized | Throttled | None = None
) -> web.Response:
    return render(
        request,
        "operator/team/sign_in.html",
        error=error,
        values={name: sent.get(name, "") for name in ("name", "next")},
        by_name=await db_of(request).read(team.has_accounts),
        by_token="token" in sent,
    )


async def _invitation_form(
    request: web.Request, values: Mapping[str, str], error: InvalidInput | None = None
) -> web.Response:
    invite = await db_of(request).read(team.find_team_invite, request.match_info["code"])
    campaign = await db_of(request).read(get_campaign, invite.campaign_id)
    return render(
        request,
        "operator/team/invitation.html",
        title=settings_of(campaign).title,
        role=invite.role,
        shortest=SHORTEST_PASSWORD,
        values=values,
        error=error,
    )


async def _reset_form(request: web.Request, error: InvalidInput | None = None) -> web.Response:
    _, name = await db_of(request).read(find_reset, request.match_info["code"])
    return render(
        request,
        "operator/team/new_password.html",
        name=name,
        shortest=SHORTEST_PASSWORD,
        error=error,
    )
