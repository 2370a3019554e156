"""Makes, lists, changes, copies and erases campaigns."""

from typing import Any

from aiohttp import web
from pydantic import create_model
from typing_extensions import TypedDict

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.settings import Name, Settings
from orchestrator.campaigns.staging import erase_campaign
from orchestrator.campaigns.summary import Summary, summarize, summarize_all
from orchestrator.drafts.budgets import Attendance
from orchestrator.drafts.copying import copy_campaign, copy_title
from orchestrator.drafts.creation import create_from_packed
from orchestrator.drafts.editing import patch_settings
from orchestrator.forecasts.comparison import compare_budgets
from orchestrator.recruiting.invites import open_invite_code
from orchestrator.validation import Validated
from orchestrator_web.api.bodies import bounded_settings
from orchestrator_web.api.item_bodies import (
    WithItems,
    json_object,
    read_with_items,
)
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.guard import OPERATOR
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, public_url_for

routes = ApiRoutes()


class NewCampaign(WithItems, Settings):
    pass


class Copy(Validated):
    title: Name | None = None


class CreatedReply(TypedDict):
    id: int
    invite: str
    invite_url: str
    warnings: list[str]


class ChangedCampaign(Summary):
    settings: Settings


_OPTIONAL: dict[str, Any] = {
    name: (field.annotation | None, None)  # type: ignore[operator]
    for name, field in (Settings.model_fields | Attendance.model_fields).items()
}
SettingsPatch = create_model("SettingsPatch", __base__=Validated, **_OPTIONAL)  # only describes it


@routes.post("/campaigns", status=201, takes=NewCampaign)
async def create(request: web.Request) -> CreatedReply:
    """Make a draft."""
    settings, items, stats = await read_with_items(request, Settings)
    created = await create_from_packed(db_of(request), settings, items, stats)
    return _created(request, created.id, created.invite, created.warnings)


@routes.get("/campaigns")
async def index(request: web.Request) -> list[Summary]:
    """List the campaigns, newest first."""
    everything = await db_of(request).read(summarize_all)
    return [campaign for campaign in everything if request[OPERATOR].role_in(campaign["id"])]


@routes.get(CAMPAIGN)
async def show(request: web.Request) -> Summary:
    """Show a campaign's state and selection."""
    return await db_of(request).read(summarize, campaign_id_of(request))


@routes.get(CAMPAIGN + "/settings")
async def show_settings(request: web.Request) -> Settings:
    """Show every setting."""
    settings: Settings = await _settings(request)
    return settings


@routes.patch(
    CAMPAIGN,
    takes=SettingsPatch,
    mirrors=[
        "POST /campaigns/{}/settings",
        "POST /campaigns/{}/review",
        "POST /campaigns/{}/go-on",
        "POST /campaigns/{}/points/columns",
    ],
)
async def change(request: web.Request) -> ChangedCampaign:
    """Change settings. Objects merge, and null restores a default or a suggested budget."""
    db, campaign_id = db_of(request), campaign_id_of(request)
    patch = json_object(bounded_settings(await request.read()))
    await db.write(patch_settings, campaign_id, patch)
    summary = await db.read(summarize, campaign_id)
    return {**summary, "settings": await _settings(request)}


@routes.delete(CAMPAIGN, mirrors=["POST /campaigns/{}/erase"])
async def erase(request: web.Request) -> None:
    """Erase a campaign with its items, workers and answers."""
    await erase_campaign(db_of(request), campaign_id_of(request))


@routes.post(CAMPAIGN + "/duplicate", status=201)
async def duplicate(request: web.Request, body: Copy) -> CreatedReply:
    """Make a draft with the same items and settings, and no workers or answers."""
    db, campaign_id = db_of(request), campaign_id_of(request)
    title = body.title or copy_title(settings_of(await db.read(get_campaign, campaign_id)))
    return await describe_draft(request, await copy_campaign(db, campaign_id, title=title))


async def describe_draft(request: web.Request, campaign_id: int) -> CreatedReply:
    plans = await db_of(request).read(compare_budgets, campaign_id)
    invite = await db_of(request).read(open_invite_code, campaign_id)
    warnings = [str(plans.obstacle)] if plans.obstacle else plans.warnings
    return _created(request, campaign_id, invite or "", warnings)


def _created(
    request: web.Request, campaign_id: int, invite: str, warnings: list[str]
) -> CreatedReply:
    address = str(public_url_for(request, "join", code=invite))
    return {"id": campaign_id, "invite": invite, "invite_url": address, "warnings": warnings}


async def _settings(request: web.Request) -> Any:
    """The campaign's settings, as JSON holds them."""
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    return settings_of(campaign).model_dump(mode="json")
