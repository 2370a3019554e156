"""Starts, pauses and ends a campaign, and gives it more to spend."""

from typing import Annotated

from aiohttp import web
from pydantic import Field

from orchestrator.campaigns.pay_settings import Money
from orchestrator.campaigns.settings import Count
from orchestrator.campaigns.summary import Summary, summarize
from orchestrator.selection.problem import Budget
from orchestrator.steering import control
from orchestrator.validation import Validated
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of

routes = ApiRoutes()


class MoreBudget(Validated):
    answers: Annotated[int, Field(ge=0)] = 0
    rounds: Annotated[int, Field(ge=0)] = 0
    spending_limit: Money | None = None  # a new one, if the present one would not cover them


class NewCheck(Validated):
    """Without `answers`, it has a size that suits the campaign."""

    answers: Count | None = None


@routes.post(f"{CAMPAIGN}/{{action:{'|'.join(control.ACTIONS)}}}")
async def act(request: web.Request) -> Summary:
    """Start, pause, resume, cancel, or finish with the answers so far."""
    db, campaign_id = db_of(request), campaign_id_of(request)
    await db.write(control.ACTIONS[request.match_info["action"]], campaign_id)
    return await db.read(summarize, campaign_id)


@routes.post(CAMPAIGN + "/budget")
async def add_budget(request: web.Request, body: MoreBudget) -> Summary:
    """Add answers and rounds. A finished campaign goes on."""
    db, campaign_id = db_of(request), campaign_id_of(request)
    more = Budget(body.answers, body.rounds)
    await db.write(control.add_budget, campaign_id, more, spending_limit=body.spending_limit)
    return await db.read(summarize, campaign_id)


@routes.post(CAMPAIGN + "/check")
async def buy_check(request: web.Request, body: NewCheck) -> Summary:
    """Buy a blind check of the present selection, and nothing else."""
    db, campaign_id = db_of(request), campaign_id_of(request)
    await db.write(control.buy_check, campaign_id, body.answers)
    return await db.read(summarize, campaign_id)
