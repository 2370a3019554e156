"""The list of campaigns, and making a copy of one."""

from aiohttp import web

from orchestrator import demo
from orchestrator.campaigns.lookup import get_campaign, list_campaigns, settings_of
from orchestrator.drafts.copying import copy_campaign, copy_title
from orchestrator.errors import InvalidInput
from orchestrator.simulation.demo import live_invite
from orchestrator_web.forms import form_fields
from orchestrator_web.guard import OPERATOR
from orchestrator_web.operator.setup.settings_form import in_plain_words
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, url_for

routes = web.RouteTableDef()


@routes.get("/", name="home")
async def home(request: web.Request) -> web.Response:
    campaigns = await db_of(request).read(list_campaigns)
    role_in = request[OPERATOR].role_in
    listed = [(campaign, settings_of(campaign)) for campaign in campaigns if role_in(campaign.id)]
    joinable = request[OPERATOR].is_owner and any(s.title == demo.TITLE for _, s in listed)
    return render(
        request,
        "operator/setup/home.html",
        campaigns=listed,
        examples=demo.WHAT_IT_SHOWS,
        invites={demo.TITLE: await db_of(request).read(live_invite)} if joinable else {},
    )


@routes.get(CAMPAIGN + "/duplicate", name="duplicate")
async def duplicate_page(request: web.Request) -> web.Response:
    return await _duplicate_form(request)


@routes.post(CAMPAIGN + "/duplicate")
async def duplicate(request: web.Request) -> web.Response:
    title = (await form_fields(request)).get("title", "")
    try:
        copy_id = await copy_campaign(db_of(request), campaign_id_of(request), title=title)
    except InvalidInput as error:
        return await _duplicate_form(request, title, in_plain_words(error))
    to = url_for(request, "settings", campaign_id=copy_id)
    return redirect(request, to, "This is the copy. It is a draft, so everything can be changed.")


async def _duplicate_form(
    request: web.Request, title: str = "", error: InvalidInput | None = None
) -> web.Response:
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    values = {"title": title if error else copy_title(settings_of(campaign))}
    return render(
        request, "operator/setup/duplicate.html", campaign=campaign, values=values, error=error
    )
