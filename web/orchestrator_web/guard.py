"""Who may call a route. Every route is for operators, by their role, unless it says otherwise."""

import hmac
from collections.abc import Callable
from contextlib import ExitStack, nullcontext
from enum import StrEnum
from typing import TypeVar

from aiohttp import web
from aiohttp.typedefs import Handler

from orchestrator.accounts.roles import Operator
from orchestrator.errors import Refused, Unauthorized
from orchestrator.limits import MAX_FILE_BYTES, MAX_FILES, MEGABYTE
from orchestrator.recruiting.public_address import saved_address
from orchestrator.store.database import ACTOR
from orchestrator.tokens import token_hash
from orchestrator_web.forms import read_form
from orchestrator_web.permissions import require_permission
from orchestrator_web.site import SAVED_ADDRESS, SITE, db_of, url_for
from orchestrator_web.throttle import THROTTLE

H = TypeVar("H", bound=Callable[..., object])

SESSION_COOKIE = "fewbest_session"
CSRF_FIELD = "csrf"
CSRF_HEADER = "X-CSRF-Token"
CSRF = web.RequestKey("csrf", str)
OPERATOR = web.RequestKey("operator", Operator)

_READING = ("GET", "HEAD")
_LARGEST_OPERATOR_BODY = MAX_FILE_BYTES + MEGABYTE
_MOST_FIELDS = MAX_FILES + 100  # a folder comes as a field for each file


class Audience(StrEnum):
    ANYONE = "anyone"
    WORKER = "worker"  # the handler checks the worker's token, in the transaction that uses it
    OPERATOR = "operator"


def open_to(audience: Audience) -> Callable[[H], H]:
    def mark(handler: H) -> H:
        handler.__dict__["audience"] = audience
        return handler

    return mark


def audience_of(handler: Handler) -> Audience:
    return getattr(handler, "audience", Audience.OPERATOR)


def bearer_token(request: web.Request) -> str | None:
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    return token.strip() if scheme.lower() == "bearer" else None


def is_for_programs(request: web.Request) -> bool:
    path = request.path.removeprefix(request.app[SITE].prefix + "/").removeprefix("/")
    return path.startswith("api/") or path in ("healthz", "metrics")


def csrf_token(secret: str) -> str:
    """The token in the forms of whoever holds the cookie `secret`, which no other site can read."""
    return token_hash(f"csrf {secret}")


async def verify_csrf(request: web.Request, secret: str) -> None:
    sent = request.headers.get(CSRF_HEADER) or (await read_form(request)).get(CSRF_FIELD)
    if not (isinstance(sent, str) and sent.isascii()) or not hmac.compare_digest(
        sent, csrf_token(secret)
    ):
        raise Refused("This form is out of date. Go back, reload the page and send it again.")


@web.middleware
async def guard(request: web.Request, handler: Handler) -> web.StreamResponse:
    route = request.match_info
    if route.http_exception or audience_of(route.handler) is not Audience.OPERATOR:
        return await handler(request)
    # Only the operator may send a large body, and none of it is read before they are known.
    request = request.clone(client_max_size=_LARGEST_OPERATOR_BODY, client_max_fields=_MOST_FIELDS)
    session = None
    if is_for_programs(request) or bearer_token(request) is not None:
        await _verify_bearer(request)
    else:
        session = await _verify_session(request)
    require_permission(request, request[OPERATOR])
    request[SAVED_ADDRESS] = await db_of(request).read(saved_address)
    with ExitStack() as uploads:  # aiohttp closes those of its own request, not of a clone
        uploads.callback(ACTOR.reset, ACTOR.set(request[OPERATOR].name))
        if request.content_type == "multipart/form-data" and not is_for_programs(request):
            for sent in (await read_form(request)).values():
                if isinstance(sent, web.FileField):
                    uploads.enter_context(sent.file)
        if session and request.method not in _READING:
            await verify_csrf(request, session)
        return await handler(request)


async def _verify_bearer(request: web.Request) -> None:
    token = bearer_token(request) or ""
    with request.app[THROTTLE].guessing(request, token) if token else nullcontext():
        operator = await db_of(request).read(request.app[SITE].access.by_token, token)
        if operator is None:
            raise Unauthorized("This needs the operator's token, as 'Authorization: Bearer TOKEN'.")
    request[OPERATOR] = operator


async def _verify_session(request: web.Request) -> str:
    session = request.cookies.get(SESSION_COOKIE, "")
    if not (operator := await db_of(request).read(request.app[SITE].access.by_session, session)):
        if request.method not in _READING:
            raise Unauthorized("You are signed out. Sign in, then go back and send the form again.")
        wanted = {} if request.match_info.route.name == "home" else {"next": request.raw_path}
        raise web.HTTPSeeOther(url_for(request, "sign_in").with_query(wanted))
    request[OPERATOR], request[CSRF] = operator, csrf_token(session)
    return session
