"""How workers come in: invites, a recruiting platform, and the study to enter there."""

from typing import Any

from aiohttp import web
from pydantic import Field
from typing_extensions import TypedDict

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.pay_settings import Ending, Money
from orchestrator.forecasts.study import USUAL_MINUTES, Study, adopt_study
from orchestrator.monitoring.roster import PAGE_SIZE
from orchestrator.recruiting import invites
from orchestrator.recruiting.platforms import PRESETS, entry_link, platform_warnings, preset_of
from orchestrator.steering.control import change_settings
from orchestrator.tabular.json_writing import DecimalText, Shape
from orchestrator.validation import Validated
from orchestrator_web.api.bodies import Paging
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.forms import requested_page
from orchestrator_web.operator.recruit import links
from orchestrator_web.operator.recruit.platform import PLATFORM, planned_study
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, key_of

routes = ApiRoutes()


class Names(Validated):
    names: list[str]


class PlatformChoice(Validated):
    """What is left out is as the preset has it."""

    codes: dict[Ending, str] = Field(default_factory=dict)
    completion_url: str | None = None
    participant_parameter: str | None = None
    submission_parameter: str | None = None
    study_parameter: str | None = None
    reward: Money | None = None
    screen_out_reward: Money | None = None
    minutes: int | None = None


class CostAssumptions(Validated):
    minutes: float = USUAL_MINUTES  # of answering, in one visit
    seconds: float | None = None  # for an answer; None: guessed from the items


class InviteReply(TypedDict):
    number: int
    name: str
    url: str | None  # a personal invite's is given only when it is made
    worker: int | None
    revoked: bool


class InviteList(TypedDict):
    invites: list[InviteReply]
    page: int
    pages: int


class NewInvite(TypedDict):
    name: str
    invite: str
    url: str


class NewInvites(TypedDict):
    invites: list[NewInvite]


class PlatformReply(TypedDict):
    platform: dict[str, Any] | None  # as in the settings
    link: str | None  # to paste into the platform
    warnings: list[str]


class StudyReply(Shape):
    places: int
    tasks: int
    minutes: int
    reward: DecimalText
    hourly: DecimalText
    cost: DecimalText


@routes.get(CAMPAIGN + "/invites")
async def index(request: web.Request, query: Paging) -> InviteList:
    """List the invites."""
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    listed = await db_of(request).read(invites.list_invites, campaign.id)
    number, pages = requested_page(request, len(listed), PAGE_SIZE)
    described: list[InviteReply] = [
        {
            "number": invite.number,
            "name": invite.label,
            "url": invite.code and links.join_link(request, invite.code),
            "worker": invite.worker,
            "revoked": invite.revoked_at is not None,
        }
        for invite in listed[(number - 1) * PAGE_SIZE : number * PAGE_SIZE]
    ]
    return {"invites": described, "page": number, "pages": pages}


@routes.post(CAMPAIGN + "/invites/open", status=201)
async def add_open(request: web.Request) -> NewInvite:
    """Make a link by which anybody can join."""
    code = await db_of(request).write(invites.add_open_invite, campaign_id_of(request))
    return _new_invite(request, "", code)


@routes.post(CAMPAIGN + "/invites/personal", status=201)
async def add_personal(request: web.Request, body: Names) -> NewInvites:
    """Make a link for each name. They are not kept, and cannot be shown again."""
    campaign_id = campaign_id_of(request)
    codes = await db_of(request).write(invites.add_personal_invites, campaign_id, body.names)
    made = zip(body.names, codes, strict=True)
    return {"invites": [_new_invite(request, name, code) for name, code in made]}


@routes.post(links.INVITE + "/revoke")
async def revoke(request: web.Request) -> None:
    """Keep newcomers from joining by an invite."""
    await db_of(request).write(invites.revoke_invite, *key_of(request))


@routes.get(links.INVITE + "/qr.svg", sends="image/svg+xml")
async def qr_code(request: web.Request) -> web.StreamResponse:
    """An open link as a QR code."""
    return await links.qr_code(request)


@routes.get(CAMPAIGN + "/platform")
async def show_platform(request: web.Request) -> PlatformReply:
    """Show the recruiting platform, and the link to paste into it."""
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    code = await db_of(request).read(invites.open_invite_code, campaign.id)
    settings = settings_of(campaign)
    platform = settings.platform
    return {
        "platform": platform.model_dump(mode="json") if platform else None,
        "link": entry_link(platform, links.join_link(request, code)) if platform and code else None,
        "warnings": platform_warnings(settings),
    }


@routes.put(PLATFORM, mirrors=[f"POST /campaigns/{{}}/platform/{key}" for key in PRESETS])
async def set_platform(request: web.Request, body: PlatformChoice) -> PlatformReply:
    """Use a recruiting platform. Those who have joined keep what they were promised."""
    preset = PRESETS[request.match_info["preset"]].platform
    platform = preset.model_dump() | body.model_dump(exclude_none=True)
    await db_of(request).write(change_settings, campaign_id_of(request), platform=platform)
    return await show_platform(request)


@routes.delete(CAMPAIGN + "/platform")
async def remove_platform(request: web.Request) -> PlatformReply:
    """Stop using the recruiting platform."""
    await db_of(request).write(change_settings, campaign_id_of(request), platform=None)
    return await show_platform(request)


@routes.get(CAMPAIGN + "/study")
async def show_study(request: web.Request, query: CostAssumptions) -> StudyReply:
    """Work out the places, minutes and reward to enter on the platform."""
    return StudyReply.of(await _study(request, query))


@routes.post(CAMPAIGN + "/study")
async def adopt(request: web.Request, body: CostAssumptions) -> StudyReply:
    """Work a study out, and set the reward, the minutes and the tasks per visit to match."""
    study = await _study(request, body)
    await db_of(request).write(adopt_study, campaign_id_of(request), study)
    return StudyReply.of(study)


def _new_invite(request: web.Request, name: str, code: str) -> NewInvite:
    return {"name": name, "invite": code, "url": links.join_link(request, code)}


async def _study(request: web.Request, assumed: CostAssumptions) -> Study:
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    platform = settings_of(campaign).platform
    preset = preset_of(platform) if platform else PRESETS["custom"]
    return await planned_study(request, campaign, preset, assumed.seconds, assumed.minutes)
