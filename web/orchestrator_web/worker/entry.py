"""The invite's page. Opening it makes no worker, since chat apps open every link that is sent."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.pay_settings import Ending
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import InvalidInput, Refused
from orchestrator.recruiting.platforms import completion_for, platform_ids
from orchestrator.store.records import Campaign
from orchestrator.validation import plain_errors
from orchestrator.workers.joining import Arrival, join
from orchestrator.workers.places import remember_full
from orchestrator.workers.welcome import (
    Invitation,
    Reception,
    find_invitation,
    is_already_in,
    receive,
    segments_among,
)
from orchestrator_web.forms import form_fields
from orchestrator_web.guard import Audience, open_to
from orchestrator_web.rendering import redirect
from orchestrator_web.site import db_of, url_for
from orchestrator_web.worker.pages import explained, keep_token, page, problem, speak_for, token_of

_LINK = "/join/{code:[^/]+/?}"
_SEGMENT = "segment."

routes = web.RouteTableDef()


@routes.get(_LINK, name="join")
@routes.post(_LINK)
@open_to(Audience.ANYONE)
@explained
async def enter(request: web.Request) -> web.Response:
    db, code = db_of(request), request.match_info["code"].removesuffix("/")
    invitation = await db.read(find_invitation, code)
    campaign, typed = invitation.campaign, await form_fields(request)
    speak_for(request, campaign)
    try:
        arrival = _arrival(code, settings_of(campaign), request.query, typed)
    except InvalidInput:
        return problem(request, "bad_details", 400)
    if await db.read(is_already_in, invitation, arrival, token_of(request, campaign.id)):
        return _to_work(request, campaign)
    reception = await db.read(receive, invitation, arrival)
    if reception.is_newly_full:
        await db.write(remember_full, campaign)
    if typed.get("consent") == "no":
        return _declined(request, campaign, reception)
    if request.method != "POST" or not reception.may_join:
        return _welcome(request, invitation, reception, "id_needed" if reception.lacks_id else "")
    if request.headers.get("Sec-Fetch-Site") == "cross-site":
        raise Refused("Another site sent this form, which would replace the worker's cookie.")
    if reception.must_consent and not arrival.consent:
        return _welcome(request, invitation, reception, "consent_needed")
    response = _to_work(request, campaign)
    keep_token(request, response, campaign.id, (await db.write(join, arrival)).token)
    return response


def _arrival(
    code: str, settings: Settings, link: Mapping[str, str], typed: Mapping[str, str]
) -> Arrival:
    chosen = {each.name: typed.get(_SEGMENT + each.name, "") for each in settings.segments}
    fields = {
        "invite": code,
        "name": typed.get("name", ""),
        "consent": typed.get("consent") == "yes",
        "participant_id": typed.get("participant", "") if settings.platform else "",
        "segments": segments_among(settings.segments, chosen)
        | segments_among(settings.segments, link),
    }
    with plain_errors():
        return Arrival.model_validate(fields | platform_ids(settings.platform, link))


def _welcome(
    request: web.Request, invitation: Invitation, reception: Reception, missing: str
) -> web.Response:
    """`missing` is the catalog's key for what a form that was sent still lacks."""
    settings, missing = (
        settings_of(invitation.campaign),
        missing if request.method == "POST" else "",
    )
    id_in_link = "participant_id" in platform_ids(settings.platform, request.query)
    return page(
        request,
        "welcome",
        invitation.campaign,
        403 if reception.is_shut else 400 if missing else 200,
        reception=reception,
        missing=missing,
        asks_id=reception.platform and not (id_in_link or invitation.invite.personal),
        asks_name=not (reception.platform or invitation.invite.personal),
        from_link=segments_among(settings.segments, request.query),
    )


def _declined(request: web.Request, campaign: Campaign, reception: Reception) -> web.Response:
    """Nothing is stored about someone who does not consent."""
    ids = reception.arrival.participant_id, reception.arrival.submission_id
    way_out = reception.platform and completion_for(reception.platform, Ending.NO_CONSENT, *ids)
    reason = "declined" if reception.known else "declined_unknown"
    return page(request, "finish", campaign, reason=reason, worker=None, way_out=way_out)


def _to_work(request: web.Request, campaign: Campaign) -> web.Response:
    return redirect(request, url_for(request, "work", campaign_id=campaign.id))
