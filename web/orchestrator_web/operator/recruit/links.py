"""The links that let workers in."""

import io
from collections.abc import Mapping

import segno
from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.errors import InvalidInput, NotFound
from orchestrator.recruiting import invites
from orchestrator.recruiting.platforms import PRESETS
from orchestrator.tabular.csv_writing import BOM, csv_lines
from orchestrator_web.downloads import download
from orchestrator_web.forms import form_fields
from orchestrator_web.rendering import redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, key_of, public_url_for

INVITE = CAMPAIGN + r"/invites/{number:[0-9]{1,9}}"

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/recruit", name="recruit")
async def recruit_page(request: web.Request) -> web.Response:
    return await _page(request, {})


@routes.post(CAMPAIGN + "/invites/open", name="add_open_invite")
async def add_open(request: web.Request) -> web.Response:
    await db_of(request).write(invites.add_open_invite, campaign_id_of(request))
    return redirect_to(request, "recruit", "The new link is ready.")


@routes.post(CAMPAIGN + "/invites/personal", name="add_personal_invites")
async def add_personal(request: web.Request) -> web.Response:
    """Makes personal links. The reply is the only place where their codes ever stand."""
    sent = await form_fields(request)
    names = [line.strip() for line in sent.get("names", "").splitlines() if line.strip()]
    try:
        codes = await db_of(request).write(
            invites.add_personal_invites, campaign_id_of(request), names
        )
    except InvalidInput as error:
        return await _page(request, sent, InvalidInput(str(error), "names"))
    made = [(name, join_link(request, code)) for name, code in zip(names, codes, strict=True)]
    if "download" in sent:
        return download("personal-links.csv", BOM + csv_lines([("name", "link"), *made]))
    return await _page(request, {}, made=made)


@routes.post(INVITE + "/revoke", name="revoke_invite")
async def revoke(request: web.Request) -> web.Response:
    await db_of(request).write(invites.revoke_invite, *key_of(request))
    return redirect_to(request, "recruit", "The link is revoked. Whoever is already in stays in.")


@routes.get(INVITE + "/qr.svg", name="invite_qr")
async def qr_code(request: web.Request) -> web.Response:
    listed = await db_of(request).read(invites.list_invites, campaign_id_of(request))
    code = next((i.code for i in listed if i.number == int(request.match_info["number"])), None)
    if code is None:
        raise NotFound("There is no such open link.")
    image = io.BytesIO()
    segno.make_qr(join_link(request, code)).save(image, kind="svg", light="#fff", omitsize=True)
    return web.Response(body=image.getvalue(), content_type="image/svg+xml")


def join_link(request: web.Request, code: str) -> str:
    return str(public_url_for(request, "join", code=code))


async def _page(
    request: web.Request,
    values: Mapping[str, str],
    error: InvalidInput | None = None,
    made: list[tuple[str, str]] | None = None,
) -> web.Response:
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    listed = await db_of(request).read(invites.list_invites, campaign.id)
    live = [invite for invite in listed if invite.revoked_at is None]
    return render(
        request,
        "operator/recruit/links.html",
        campaign=campaign,
        open_links=[(i.number, join_link(request, i.code)) for i in live if i.code],
        personal=[invite for invite in live if invite.personal],
        made=made,
        presets=PRESETS,
        values=values,
        error=error,
    )
