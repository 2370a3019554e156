"""Compares budgets by cost, duration and simulated quality."""

from dataclasses import asdict

from aiohttp import web
from pydantic import Field
from typing_extensions import TypedDict

from orchestrator.campaigns.lookup import settings_of
from orchestrator.forecasts.comparison import (
    MOST_BATCHES,
    ComparedBudget,
    compare_budgets,
    forecast_quality,
)
from orchestrator.pay.spending import pays_workers, spending_limit
from orchestrator.validation import Validated
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.site import CAMPAIGN, campaign_id_of, service_of

routes = ApiRoutes()


class PaceAssumptions(Validated):
    workers: int | None = Field(None, description="At work at the same time.")
    seconds: float | None = Field(None, description="For one answer.")
    simulate: int = Field(0, ge=0, le=MOST_BATCHES, description="Batches of a few seconds each.")


class BudgetReply(TypedDict):
    name: str
    current: bool
    answers: int
    rounds: int
    people: int
    cost: str  # a decimal, with the fee
    seconds: float
    quality: float | None  # a share of exact greedy's value, with a simulated crowd


class PlansReply(TypedDict):
    budgets: list[BudgetReply]
    turnout: dict[str, float] | None  # for `agree`: what its people and minutes buy
    spending_limit: str | None
    obstacle: str | None  # what the start would be refused for
    warnings: list[str]


@routes.get(CAMPAIGN + "/budgets")
async def compare(request: web.Request, query: PaceAssumptions) -> PlansReply:
    """Compare the present budget with the suggested one, half of that, and twice."""
    service, campaign_id = service_of(request), campaign_id_of(request)
    plans = await service.db.read(compare_budgets, campaign_id, query.workers, query.seconds)
    forecast = await forecast_quality(service.db, service.compute, plans, query.simulate)
    quality = dict(enumerate(forecast.quality if forecast else ()))
    settings = settings_of(plans.campaign)
    return {
        "budgets": [_reply(choice, quality.get(at)) for at, choice in enumerate(plans.choices)],
        "turnout": asdict(plans.turnout) if plans.turnout else None,
        "spending_limit": str(spending_limit(settings)) if pays_workers(settings) else None,
        "obstacle": str(plans.obstacle) if plans.obstacle else None,
        "warnings": plans.warnings,
    }


def _reply(choice: ComparedBudget, quality: float | None) -> BudgetReply:
    return {
        "name": choice.name.lower(),
        "current": choice.current,
        "answers": choice.budget.answers,
        "rounds": choice.budget.rounds,
        "people": choice.people or choice.expected.people,
        "cost": str(choice.expected.cost),
        "seconds": choice.expected.seconds,
        "quality": quality,
    }
