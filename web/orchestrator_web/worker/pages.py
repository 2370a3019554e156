"""What the workers' handlers share: the cookie, the page's frame, and errors in their language."""

from collections.abc import Awaitable, Callable
from functools import wraps
from typing import Any

from aiohttp import web

from orchestrator import errors
from orchestrator.campaigns.lookup import settings_of
from orchestrator.engine.dispatch.policy import page_idle_after
from orchestrator.store.records import Campaign
from orchestrator_web.guard import SESSION_COOKIE
from orchestrator_web.rendering import render, status_of
from orchestrator_web.site import set_cookie
from orchestrator_web.worker.words import Translator, words_in

WORK = r"/work/{campaign_id:[0-9]{1,9}}"
PART_HEADER = "X-Fewbest-Part"  # from the page's script, which wants only what is inside <main>

_COOKIE_SECONDS = 180 * 86400
_WORDS = web.RequestKey("words", Translator)
_PROBLEMS: dict[type[errors.FewbestError], str] = {
    errors.NotFound: "unknown_link",
    errors.Unauthorized: "not_joined",
    errors.Throttled: "too_many",
    errors.Unavailable: "unavailable",
}

PageHandler = Callable[[web.Request], Awaitable[web.Response]]


def cookie_name(campaign_id: int) -> str:
    return f"fewbest_worker_{campaign_id}"


def token_of(request: web.Request, campaign_id: int) -> str:
    return request.cookies.get(cookie_name(campaign_id), "")


def keep_token(request: web.Request, response: web.Response, campaign_id: int, token: str) -> None:
    set_cookie(request, response, cookie_name(campaign_id), token, _COOKIE_SECONDS)


def speak_for(request: web.Request, campaign: Campaign) -> Translator:
    """From here on, the request's errors are in the campaign's language too."""
    return speak_in(request, settings_of(campaign).language)


def speak_in(request: web.Request, language: str) -> Translator:
    request[_WORDS] = words_in(language)
    return request[_WORDS]


def words_of(request: web.Request) -> Translator:
    return request.get(_WORDS) or words_in(*request.headers.get("Accept-Language", "").split(","))


def is_scripted(request: web.Request) -> bool:
    return PART_HEADER in request.headers


def page(
    request: web.Request, name: str, campaign: Campaign, status: int = 200, **context: Any
) -> web.Response:
    speak_for(request, campaign)
    context |= {"campaign": campaign, "idle_after": page_idle_after(campaign.recent_seconds)}
    return _render(request, name, status, settings=settings_of(campaign), **context)


def problem(request: web.Request, key: str, status: int) -> web.Response:
    return _render(request, "problem", status, key=key, settings=None)


def explained(handler: PageHandler) -> PageHandler:
    @wraps(handler)
    async def explain(request: web.Request) -> web.Response:
        try:
            return await handler(request)
        except errors.FewbestError as error:
            return problem(request, _PROBLEMS.get(type(error), "out_of_date"), status_of(error))

    return explain


def _render(request: web.Request, name: str, status: int, **context: Any) -> web.Response:
    frame = "worker/part.html" if is_scripted(request) else "worker/page.html"
    common = {"t": words_of(request), "frame": frame, "screen": name, "message": ""}
    common["signed_in"] = SESSION_COOKIE in request.cookies  # unchecked: it only shows a link
    return render(request, f"worker/{name}.html", status=status, **common | context)
