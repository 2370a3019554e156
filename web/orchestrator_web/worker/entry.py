"""The invite's page. Opening it makes no worker, since chat apps open every link that is sent."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.campaigns.joining import Arrival, join, returning_worker
from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.platforms import completion_for, platform_ids
from orchestrator.campaigns.settings import Ending
from orchestrator.campaigns.validation import plain_errors
from orchestrator.campaigns.visit import Door, find_door, is_already_in
from orchestrator.errors import InvalidInput, Refused
from orchestrator.store.records import Worker
from orchestrator_web.forms import form_fields
from orchestrator_web.guard import Audience, open_to
from orchestrator_web.rendering import redirect
from orchestrator_web.site import db_of, url_for
from orchestrator_web.worker.pages import explained, keep_token, page, problem, speak_for, token_of

routes = web.RouteTableDef()


@routes.get("/join/{code}", name="join")
@routes.post("/join/{code}")
@open_to(Audience.ANYONE)
@explained
async def enter(request: web.Request) -> web.Response:
    db = db_of(request)
    door = await db.read(find_door, request.match_info["code"])
    speak_for(request, door.campaign)
    typed = await form_fields(request)
    try:
        arrival = _arrival(request, door, typed)
    except InvalidInput:
        return problem(request, "bad_details", 400)
    if await db.read(is_already_in, door, arrival, token_of(request, door.campaign.id)):
        return _to_work(request, door)
    if door.invite.revoked_at is not None:
        return problem(request, "withdrawn_link", 403)
    known = await db.read(returning_worker, door.invite, arrival)
    if request.method != "POST":
        return _welcome(request, door, arrival, known)
    if request.headers.get("Sec-Fetch-Site") == "cross-site":
        raise Refused("Another site sent this form, which would replace the worker's cookie.")
    if typed.get("consent") == "no":
        return _declined(request, door, arrival)
    if _must_consent(door, known) and not arrival.consent:
        return _welcome(request, door, arrival, known, status=400)
    response = _to_work(request, door)
    keep_token(request, response, door.campaign.id, (await db.write(join, arrival)).token)
    return response


def _arrival(request: web.Request, door: Door, typed: Mapping[str, str]) -> Arrival:
    platform = settings_of(door.campaign).platform
    fields = {
        "invite": request.match_info["code"],
        "name": typed.get("name", ""),
        "consent": typed.get("consent") == "yes",
        "participant_id": typed.get("participant", "") if platform else "",
    }
    with plain_errors():
        return Arrival.model_validate(fields | platform_ids(platform, request.query))


def _welcome(
    request: web.Request, door: Door, arrival: Arrival, known: Worker | None, status: int = 200
) -> web.Response:
    return page(
        request,
        "welcome",
        door.campaign,
        status,
        returning=known is not None,
        must_consent=_must_consent(door, known),
        named=door.invite.personal or bool(arrival.participant_id),
    )


def _must_consent(door: Door, known: Worker | None) -> bool:
    if not settings_of(door.campaign).consent or door.campaign.state.ended:
        return False
    return known is None or known.consented_at is None


def _declined(request: web.Request, door: Door, arrival: Arrival) -> web.Response:
    """Nothing is stored about someone who does not consent."""
    platform = settings_of(door.campaign).platform
    ids = arrival.participant_id, arrival.submission_id
    way_out = None
    if platform and (arrival.participant_id or not door.invite.personal):
        way_out = completion_for(platform, Ending.NO_CONSENT, *ids)
    return page(request, "finish", door.campaign, reason="declined", worker=None, way_out=way_out)


def _to_work(request: web.Request, door: Door) -> web.Response:
    return redirect(request, url_for(request, "work", campaign_id=door.campaign.id))
