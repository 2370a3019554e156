"""What to enter on a recruiting platform, which pays a fixed reward for an advertised time."""

import math
from dataclasses import dataclass
from decimal import ROUND_UP, Decimal

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.drafts.budgets import MEAN_OVER_MEDIAN
from orchestrator.errors import InvalidInput
from orchestrator.forecasts.cost import Workforce, cost_and_time
from orchestrator.recruiting.platforms import Preset
from orchestrator.selection.problem import Budget
from orchestrator.steering.control import change_settings
from orchestrator.store.transaction import Transaction

USUAL_MINUTES = 10.0
_BRIEFING_SECONDS = 60
_LONGEST_WAIT_SECONDS = 300  # so that nobody on a paid visit is held for long
_PRICE_STEP = Decimal("0.001")
_SPARE_PLACES = 1.1  # some people leave early


@dataclass(frozen=True)
class Study:
    places: int
    tasks: int  # for one visit
    minutes: int
    reward: Decimal
    hourly: Decimal
    cost: Decimal  # of all the places, with the fee
    fair_price: Decimal | None  # for an answer, at which the platform's recommended rate is met
    answer_seconds: float  # assumed
    answering_minutes: float  # assumed


def plan_study(settings: Settings, preset: Preset, answer_seconds: float, minutes: float) -> Study:
    """Plans visits with about `minutes` of answering. Waiting and the briefing count as time."""
    if not 1 <= minutes <= 240:
        raise InvalidInput("Give from 1 to 240 minutes.", "minutes")
    if not settings.answers:
        raise InvalidInput("This campaign has no budget to plan a study for. Add some first.")
    pay, mean_seconds = settings.pay, answer_seconds * MEAN_OVER_MEDIAN
    tasks = min(max(1, round(minutes * 60 / mean_seconds)), settings.answers)
    places = math.ceil(_SPARE_PLACES * settings.answers / tasks)
    budget = Budget(settings.answers, settings.rounds)
    waiting = cost_and_time(settings, budget, Workforce(places, answer_seconds)).waiting_seconds
    advertised = math.ceil((_BRIEFING_SECONDS + tasks * mean_seconds + waiting) / 60)
    earned = pay.earned(tasks, waiting)
    recommended = preset.recommended_hourly.get(pay.currency, Decimal(0)) * advertised / 60
    reward = pay.payable(earned.total or recommended)
    fair_price = (recommended - earned.base - earned.waiting) / tasks
    return Study(
        places=places,
        tasks=tasks,
        minutes=advertised,
        reward=reward,
        hourly=(reward * 60 / advertised).quantize(Decimal("0.01")),
        cost=pay.with_fee(reward * places),
        fair_price=fair_price.quantize(_PRICE_STEP, ROUND_UP) if reward < recommended else None,
        answer_seconds=answer_seconds,
        answering_minutes=minutes,
    )


def adopt_study(tx: Transaction, campaign_id: int, study: Study) -> None:
    """Saves the study's reward, minutes and tasks. The platform itself counts the places."""
    settings = settings_of(get_campaign(tx, campaign_id, lock=True))
    if (platform := settings.platform) is None:
        raise InvalidInput("Save the platform's codes first.", "platform")
    reward = study.reward if platform.pays else None
    change_settings(
        tx,
        campaign_id,
        platform=platform.model_dump() | {"reward": reward, "minutes": study.minutes},
        max_answers_per_worker=study.tasks,
        longest_wait_seconds=settings.longest_wait_seconds or _LONGEST_WAIT_SECONDS,
    )
