"""A worker's visit: instructions, tasks, the waiting room and the end, all at one address."""

from collections.abc import Mapping
from dataclasses import replace

from aiohttp import web

from orchestrator.campaigns.lookup import UNKNOWN_TOKEN, settings_of
from orchestrator.engine.dispatch.messages import Submission, WorkReply, WorkRequest
from orchestrator.errors import Conflict, InvalidInput, Refused, Unauthorized
from orchestrator.workers.joining import come_back
from orchestrator.workers.reports import report_item
from orchestrator.workers.suggestions import suggest
from orchestrator.workers.visible_items import picture_for_worker
from orchestrator.workers.visit import finish_briefing, load_visit
from orchestrator_web.forms import form_fields, whole_number
from orchestrator_web.guard import CSRF, Audience, bearer_token, csrf_token, open_to, verify_csrf
from orchestrator_web.rendering import redirect, status_of
from orchestrator_web.site import campaign_id_of, db_of, service_of, url_for
from orchestrator_web.worker.attempts import read_attempt
from orchestrator_web.worker.pages import (
    WORK,
    explained,
    is_scripted,
    speak_for,
    speak_in,
    token_of,
    words_of,
)
from orchestrator_web.worker.screens import briefing, next_screen

Form = Mapping[str, str]

_LONG_POLL_SECONDS = 25.0

routes = web.RouteTableDef()


@routes.get(WORK, name="work", allow_head=False)
@open_to(Audience.WORKER)
@explained
async def show(request: web.Request) -> web.Response:
    token = _token(request)
    visit = await db_of(request).read(load_visit, campaign_id_of(request), token)
    speak_for(request, visit.campaign)
    if visit.needs_briefing:
        return await briefing(request, visit)
    longest = settings_of(visit.campaign).longest_wait_seconds or _LONG_POLL_SECONDS
    hold = min(_LONG_POLL_SECONDS, longest) if "wait" in request.query else 0.0
    return await next_screen(request, await _dispatch(request, WorkRequest(token, wait=hold)))


@routes.post(WORK)
@open_to(Audience.WORKER)
@explained
async def act(request: web.Request) -> web.Response:
    """With the page's script, one request stores an answer and brings the next task."""
    form = await form_fields(request)
    # The form names its language, so that no read of the campaign comes before the write.
    speak_in(request, form.get("language", ""))
    token = _token(request)
    await verify_csrf(request, token)
    if (action := _ACTIONS.get(form.get("action", "answer"))) is None:
        raise Refused("This form asks for something that a worker cannot do.")
    return await action(request, token, form)


@routes.get(WORK + r"/pictures/{position:[0-9]{1,9}}", name="worker_picture")
@open_to(Audience.WORKER)
async def picture(request: web.Request) -> web.Response:
    campaign_id, position = campaign_id_of(request), int(request.match_info["position"])
    token = bearer_token(request) or token_of(request, campaign_id)
    assignment = _assignment(request.query) if "assignment" in request.query else None
    visit = await db_of(request).read(load_visit, campaign_id, token)
    kind, content = await db_of(request).read(
        picture_for_worker, visit.worker, position, assignment
    )
    headers = {"Cache-Control": "private, max-age=86400"}
    return web.Response(body=content, content_type=kind, headers=headers)


async def _answer(request: web.Request, token: str, form: Form) -> web.Response:
    attempt, number = await read_attempt(request), _assignment(form)
    answer = Submission(number, *attempt.given(words_of(request)))
    try:
        reply = await _dispatch(request, WorkRequest(token, answer, want_task=is_scripted(request)))
    except Conflict:
        return await _go_on(request, token, "not_counted")
    except InvalidInput:
        reply = await _dispatch(request, WorkRequest(token))
        # What was put in is offered for mending only beside the task that it was meant for.
        if reply.assignment and reply.assignment.number == number:
            return await next_screen(request, reply, 400, refused=attempt)
        return await next_screen(request, reply, 400, "not_counted")
    return await _onward(request, reply, "kept_arrived" if "kept" in request.query else "")


async def _skip(request: web.Request, token: str, form: Form) -> web.Response:
    reply = await _dispatch(request, WorkRequest(token, skip=_assignment(form)))
    return await _onward(request, reply, "skipped_back" if reply.skipped_in_vain else "")


async def _renew(request: web.Request, token: str, form: Form) -> web.Response:
    idle = whole_number(form.get("idle", "0"), "idle")
    asked = WorkRequest(token, renew=_assignment(form), want_task=False, page_idle=idle)
    reply = await _dispatch(request, asked)
    if reply.recalled or reply.lapsed:
        return await _go_on(request, token, "recalled" if reply.recalled else "lapsed")
    return web.Response(status=204)


async def _release(request: web.Request, token: str, form: Form) -> web.Response:
    await _dispatch(request, WorkRequest(token, release=_assignment(form), want_task=False))
    return web.Response(status=204)


async def _report(request: web.Request, token: str, form: Form) -> web.Response:
    position, reason = whole_number(form.get("position"), "position"), form.get("reason", "")
    await db_of(request).write(report_item, token, _assignment(form), position, reason)
    return await _go_on(request, token, "reported")


async def _suggest(request: web.Request, token: str, form: Form) -> web.Response:
    text = form.get("suggestion", "")
    try:
        await db_of(request).write(suggest, token, text)
    except (InvalidInput, Conflict, Refused) as error:
        news = "suggestion_unfit" if isinstance(error, InvalidInput) else "suggestion_refused"
        reply = await _dispatch(request, WorkRequest(token))
        return await next_screen(request, reply, status_of(error), news, suggestion=text)
    return await _go_on(request, token, "suggested")


async def _begin(request: web.Request, token: str, _form: Form) -> web.Response:
    db, campaign_id, attempt = db_of(request), campaign_id_of(request), await read_attempt(request)
    try:
        await db.write(finish_briefing, campaign_id, token, attempt.given(words_of(request)))
    except InvalidInput:
        return await briefing(request, await db.read(load_visit, campaign_id, token), attempt)
    return await _go_on(request, token)


async def _leave(request: web.Request, token: str, _form: Form) -> web.Response:
    return await _onward(request, await _dispatch(request, WorkRequest(token, leave=True)))


async def _come_back(request: web.Request, token: str, _form: Form) -> web.Response:
    visit = await db_of(request).read(load_visit, campaign_id_of(request), token)
    await db_of(request).write(come_back, visit.campaign.id, visit.worker.number)
    return await _go_on(request, token)


_ACTIONS = {
    "answer": _answer,
    "skip": _skip,
    "renew": _renew,
    "release": _release,
    "report": _report,
    "suggest": _suggest,
    "begin": _begin,
    "leave": _leave,
    "come-back": _come_back,
}


async def _go_on(request: web.Request, token: str, news: str = "") -> web.Response:
    asked = WorkRequest(token, want_task=is_scripted(request))
    return await _onward(request, await _dispatch(request, asked), news)


async def _onward(request: web.Request, reply: WorkReply, news: str = "") -> web.Response:
    """The script gets the next screen at once; a plain form is sent to it, to allow a reload."""
    if is_scripted(request):
        return await next_screen(request, reply, news=news)
    message = speak_for(request, reply.campaign)(news) if news else ""
    return redirect(request, url_for(request, "work", campaign_id=reply.campaign.id), message)


def _token(request: web.Request) -> str:
    token = token_of(request, campaign_id_of(request))
    if not token:
        raise Unauthorized(UNKNOWN_TOKEN)
    request[CSRF] = csrf_token(token)
    return token


def _assignment(form: Form) -> int:
    return whole_number(form.get("assignment"), "assignment")


async def _dispatch(request: web.Request, asked: WorkRequest) -> WorkReply:
    """Any request but a renewal shows that somebody is using the page."""
    return await service_of(request).dispatcher.work(replace(asked, page_idle=asked.page_idle or 0))
