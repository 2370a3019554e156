"""A campaign's Team page: colleagues, the webhook and the log."""

from collections.abc import Mapping

from aiohttp import web
from yarl import URL

from orchestrator.accounts import team
from orchestrator.accounts.password_resets import offer_reset
from orchestrator.accounts.roles import Role
from orchestrator.campaigns.lookup import get_campaign, list_campaigns, settings_of
from orchestrator.errors import InvalidInput
from orchestrator.monitoring import webhooks
from orchestrator.phrases import plural
from orchestrator.store.transaction import Transaction
from orchestrator.validation import plain_errors
from orchestrator_web.forms import form_fields, one_of
from orchestrator_web.guard import OPERATOR
from orchestrator_web.operator.team.log import log_page
from orchestrator_web.operator.team.new_secrets import carried_secret, carry_secret, forget_secret
from orchestrator_web.rendering import redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, key_of, public_url_for, url_for

_MEMBER = CAMPAIGN + r"/team/members/{number:[0-9]{1,9}}"

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/team", name="team")
async def team_page(request: web.Request) -> web.Response:
    return await _page(request)


@routes.post(CAMPAIGN + "/team/invitations", name="invite_colleague")
async def invite(request: web.Request) -> web.Response:
    db, role = db_of(request), one_of(Role, (await form_fields(request)).get("role"), "role")
    campaign = await db.read(get_campaign, campaign_id_of(request))
    code = await db.write(team.invite_colleague, campaign.id, role)
    return carry_secret(request, url_for(request, "team", campaign_id=campaign.id), code)


@routes.post(
    CAMPAIGN + r"/team/invitations/{number:[0-9]{1,9}}/withdraw", name="withdraw_invitation"
)
async def withdraw(request: web.Request) -> web.Response:
    await db_of(request).write(team.withdraw_invite, *key_of(request))
    return redirect_to(request, "team", "The invitation is withdrawn.")


@routes.post(_MEMBER, name="team_member")
async def change_role(request: web.Request) -> web.Response:
    role = one_of(Role, (await form_fields(request)).get("role"), "role")
    await db_of(request).write(team.change_role, *key_of(request), role)
    return redirect_to(request, "team", f"Their role is now {role}.")


@routes.post(_MEMBER + "/password-link")
async def make_password_link(request: web.Request) -> web.Response:
    code = await db_of(request).write(offer_reset, *key_of(request))
    return carry_secret(request, _with_reset_link(request), code)


@routes.post(_MEMBER + "/remove")
async def remove(request: web.Request) -> web.Response:
    db, (campaign_id, account) = db_of(request), key_of(request)
    everywhere = "everywhere" in await form_fields(request)
    await db.write(team.remove_member, campaign_id, account, everywhere)
    if others := await db.read(team.campaigns_of, account):
        rest = f"Their password and tokens still open {plural(len(others), 'other campaign')}."
    else:
        rest = "Their password and tokens no longer work."
    return redirect_to(request, "team", f"They are off the team, and signed out. {rest}")


@routes.post(CAMPAIGN + "/webhook", name="webhook")
async def save_webhook(request: web.Request) -> web.Response:
    sent = await form_fields(request)
    typed = {name: sent[name] for name in webhooks.Target.model_fields if sent.get(name)}
    try:
        with plain_errors():
            target = webhooks.Target.model_validate(typed)
    except InvalidInput as error:
        return await _page(request, sent, error)
    await db_of(request).write(webhooks.set_webhook, campaign_id_of(request), target)
    return redirect_to(request, "team", "The webhook is saved.")


@routes.post(CAMPAIGN + "/webhook/remove", name="remove_webhook")
async def remove_webhook(request: web.Request) -> web.Response:
    await db_of(request).write(webhooks.remove_webhook, campaign_id_of(request))
    return redirect_to(request, "team", "No more webhooks will be sent.")


def _with_reset_link(request: web.Request) -> URL:
    """The Team page, at an address of its own so that the two kinds of link are not confused."""
    return url_for(request, "team", campaign_id=campaign_id_of(request)).with_query("reset")


def other_campaigns(tx: Transaction, campaign_id: int) -> dict[int, dict[int, str]]:
    """For each colleague, the titles of their other campaigns, by id. For the owner's eyes."""
    titles = {each.id: settings_of(each).title for each in list_campaigns(tx)}
    return {
        member.account: {
            other: titles[other]
            for other in team.campaigns_of(tx, member.account)
            if other != campaign_id and other in titles
        }
        for member in team.list_members(tx, campaign_id)
    }


async def _page(
    request: web.Request, typed: Mapping[str, str] | None = None, error: InvalidInput | None = None
) -> web.Response:
    db = db_of(request)
    campaign = await db.read(get_campaign, campaign_id_of(request))
    hook = await db.read(webhooks.get_webhook, campaign.id)
    minutes = hook.quiet_minutes if hook else webhooks.USUAL_QUIET_MINUTES
    here = url_for(request, "team", campaign_id=campaign.id)
    code, reset = carried_secret(request, here), carried_secret(request, _with_reset_link(request))
    page = render(
        request,
        "operator/team/team.html",
        campaign=campaign,
        members=await db.read(team.list_members, campaign.id),
        others=await db.read(other_campaigns, campaign.id) if request[OPERATOR].is_owner else {},
        invites=await db.read(team.open_invites, campaign.id),
        link=code and public_url_for(request, "invitation", code=code),
        reset_link=reset and public_url_for(request, "new_password", code=reset),
        hook=hook,
        values=typed or {"url": hook.url if hook else "", "quiet_minutes": f"{minutes:g}"},
        error=error,
        zone=settings_of(campaign).time_zone,
        here=here,
        **await log_page(request, campaign.id),
    )
    return forget_secret(request, _with_reset_link(request), forget_secret(request, here, page))
