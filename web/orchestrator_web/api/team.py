"""A campaign's team, log and webhook, and the caller's own API tokens."""

from typing import Literal, NotRequired

from aiohttp import web
from typing_extensions import TypedDict

from orchestrator.accounts import team
from orchestrator.accounts.password_resets import offer_reset
from orchestrator.accounts.roles import Role
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.errors import NotFound
from orchestrator.monitoring import webhooks
from orchestrator.tabular.json_writing import Shape, Timestamp
from orchestrator.validation import Validated
from orchestrator_web.api.bodies import Paging
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.guard import OPERATOR
from orchestrator_web.operator.team.colleagues import other_campaigns
from orchestrator_web.operator.team.log import log_page
from orchestrator_web.site import CAMPAIGN, SITE, campaign_id_of, db_of, key_of, public_url_for

_NUMBER = r"/{number:[0-9]{1,9}}"

routes = ApiRoutes()


class Grant(Validated):
    role: Literal["editor", "viewer"]


class Removal(Validated):
    everywhere: bool = False  # from the teams of all campaigns, copies and rehearsals too


class NewToken(Validated):
    label: str


class Colleague(TypedDict):
    number: int
    name: str
    role: str
    other_campaigns: NotRequired[list[int]]  # shown to the owner


class OpenInvitation(Shape):
    number: int
    role: str
    expires_at: Timestamp


class Team(TypedDict):
    members: list[Colleague]
    invitations: list[OpenInvitation]


class InvitationLink(TypedDict):
    url: str


class Action(Shape):
    campaign: int
    done_at: Timestamp
    who: str
    what: str


class Log(Shape):
    actions: list[Action]
    page: int
    pages: int


class WebhookReply(Shape):
    url: str
    secret: str
    quiet_minutes: float
    fault: str | None


class ListedToken(Shape):
    number: int
    label: str
    created_at: Timestamp


class Tokens(TypedDict):
    tokens: list[ListedToken]


class MadeToken(TypedDict):
    number: int
    token: str


@routes.get(CAMPAIGN + "/team")
async def show_team(request: web.Request) -> Team:
    """The campaign's colleagues, and the invitations that are still open."""
    db, campaign_id = db_of(request), await _existing(request)
    colleagues: list[Colleague] = [
        {"number": member.account, "name": member.name, "role": member.role}
        for member in await db.read(team.list_members, campaign_id)
    ]
    if request[OPERATOR].is_owner:
        others = await db.read(other_campaigns, campaign_id)
        for each in colleagues:
            each["other_campaigns"] = list(others.get(each["number"], ()))
    invitations = await db.read(team.open_invites, campaign_id)
    listed = [OpenInvitation.of(each, number=each.id) for each in invitations]
    return {"members": colleagues, "invitations": listed}


@routes.post(CAMPAIGN + "/team/invitations", status=201)
async def invite(request: web.Request, body: Grant) -> InvitationLink:
    """Make a link by which one colleague can join."""
    campaign_id = await _existing(request)
    code = await db_of(request).write(team.invite_colleague, campaign_id, Role(body.role))
    return {"url": str(public_url_for(request, "invitation", code=code))}


@routes.delete(
    CAMPAIGN + "/team/invitations" + _NUMBER,
    mirrors=["POST /campaigns/{}/team/invitations/{}/withdraw"],
)
async def withdraw(request: web.Request) -> None:
    """Withdraw an invitation."""
    await db_of(request).write(team.withdraw_invite, *key_of(request))


@routes.patch(CAMPAIGN + "/team/members" + _NUMBER, mirrors=["POST /campaigns/{}/team/members/{}"])
async def change_role(request: web.Request, body: Grant) -> None:
    """Change a colleague's role."""
    await db_of(request).write(team.change_role, *key_of(request), Role(body.role))


@routes.delete(
    CAMPAIGN + "/team/members" + _NUMBER, mirrors=["POST /campaigns/{}/team/members/{}/remove"]
)
async def remove(request: web.Request, query: Removal) -> None:
    """Take a colleague off the team, or off every team, and end their sessions."""
    await db_of(request).write(team.remove_member, *key_of(request), query.everywhere)


@routes.post(CAMPAIGN + "/team/members" + _NUMBER + "/password-link", status=201)
async def make_password_link(request: web.Request) -> InvitationLink:
    """Make a link by which a colleague can choose a new password, once."""
    code = await db_of(request).write(offer_reset, *key_of(request))
    return {"url": str(public_url_for(request, "new_password", code=code))}


@routes.get(CAMPAIGN + "/log")
async def campaign_log(request: web.Request, query: Paging) -> Log:
    """Who did what in this campaign, newest first."""
    return await _log(request, await _existing(request))


@routes.get("/log")
async def site_log(request: web.Request, query: Paging) -> Log:
    """Who did what in every campaign, erased ones too."""
    return await _log(request, None)


@routes.get(CAMPAIGN + "/webhook")
async def show_webhook(request: web.Request) -> WebhookReply:
    """The webhook, with its secret and the fault of its last try."""
    if not (hook := await db_of(request).read(webhooks.get_webhook, await _existing(request))):
        raise NotFound("This campaign has no webhook.")
    return WebhookReply.of(hook)


@routes.put(CAMPAIGN + "/webhook", mirrors=["POST /campaigns/{}/webhook"])
async def set_webhook(request: web.Request, body: webhooks.Target) -> WebhookReply:
    """Have an address told when the campaign stalls, finishes or has items to approve."""
    await db_of(request).write(webhooks.set_webhook, campaign_id_of(request), body)
    return await show_webhook(request)


@routes.delete(CAMPAIGN + "/webhook", mirrors=["POST /campaigns/{}/webhook/remove"])
async def remove_webhook(request: web.Request) -> None:
    """Send no more webhooks."""
    await db_of(request).write(webhooks.remove_webhook, campaign_id_of(request))


@routes.get("/account/tokens")
async def list_tokens(request: web.Request) -> Tokens:
    """The caller's API tokens."""
    tokens = await db_of(request).read(request.app[SITE].access.api_tokens, request[OPERATOR])
    return {"tokens": [ListedToken.of(token, number=token.id) for token in tokens]}


@routes.post("/account/tokens", status=201)
async def make_token(request: web.Request, body: NewToken) -> MadeToken:
    """Make an API token with the caller's own rights. It is shown only now."""
    make = request.app[SITE].access.make_api_token
    number, token = await db_of(request).write(make, request[OPERATOR], body.label)
    return {"number": number, "token": token}


@routes.delete("/account/tokens" + _NUMBER, mirrors=["POST /account/tokens/{}/revoke"])
async def revoke_token(request: web.Request) -> None:
    """Revoke one of the caller's API tokens."""
    revoke = request.app[SITE].access.revoke_api_token
    await db_of(request).write(revoke, request[OPERATOR], int(request.match_info["number"]))


async def _existing(request: web.Request) -> int:
    return (await db_of(request).read(get_campaign, campaign_id_of(request))).id


async def _log(request: web.Request, campaign_id: int | None) -> Log:
    found = await log_page(request, campaign_id)
    return Log(actions=found["entries"], page=found["number"], pages=found["pages"])
