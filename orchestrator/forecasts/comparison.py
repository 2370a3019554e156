"""The budgets that a review compares, and what each is expected to take and give."""

import math
from dataclasses import dataclass
from functools import partial

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.problem import load_constraints
from orchestrator.campaigns.settings import Settings
from orchestrator.compute import Compute
from orchestrator.drafts import budgets
from orchestrator.drafts.budgets import ListSize, measure_list
from orchestrator.drafts.cache import Memo
from orchestrator.errors import InvalidInput
from orchestrator.forecasts.cost import CostAndTime, Workforce, cost_and_time
from orchestrator.forecasts.quality import Forecast, Scenario, forecast
from orchestrator.recruiting.platforms import platform_warnings
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.intervals import Z_90
from orchestrator.selection.problem import Budget, Problem
from orchestrator.steering import validation
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign
from orchestrator.store.transaction import Transaction

MOST_BATCHES = 10
_USUAL_WORKERS = 20
_MOST_WORKERS = 100_000
_LONGEST_ANSWER_SECONDS = 86_400
_FEWEST_WORDS = 3  # shorter texts give no hint of which items are alike
_FORECASTS = Memo[Forecast](size=100)


@dataclass(frozen=True)
class ComparedBudget:
    name: str
    budget: Budget
    people: int | None  # where the budget is in people
    current: bool
    expected: CostAndTime
    counted: float | None = None  # the share of the list, where responses are counted


@dataclass(frozen=True)
class Turnout:
    """What the people and minutes of a campaign buy."""

    people: int
    minutes: int  # each
    tasks_each: int
    items_each: int
    showings: float  # of an item, if they were spread evenly
    margin: float  # of a share near a half, had everybody seen the whole selection


@dataclass(frozen=True)
class BudgetComparison:
    campaign: Campaign
    problem: Problem
    size: ListSize
    workforce: Workforce
    choices: list[ComparedBudget]
    turnout: Turnout | None
    answers_for_all: int | None  # set if the budget leaves some items out of the running
    obstacle: InvalidInput | None  # what the start would be refused for
    warnings: list[str]

    @property
    def chosen(self) -> ComparedBudget:
        return next(choice for choice in self.choices if choice.current)


def compare_budgets(
    tx: Transaction, campaign_id: int, workers: int | None = None, seconds: float | None = None
) -> BudgetComparison:
    """Compares budgets for `workers` at a time who take `seconds` a task. Both can be guessed."""
    campaign = get_campaign(tx, campaign_id)
    settings, size = settings_of(campaign), measure_list(tx, campaign_id)
    if not settings.answers:
        raise InvalidInput("This campaign chose from votes alone, so it has no budget to compare.")
    problem = load_constraints(tx, campaign, settings)
    workforce = _workforce(settings, size, workers, seconds)
    obstacle = _obstacle(settings, problem, tx.now)
    return BudgetComparison(
        campaign,
        problem,
        size,
        workforce,
        _choices(settings, problem, size, workforce),
        _turnout(settings, size, workforce) if settings.kind.counts_people else None,
        _answers_for_all(settings, size),
        obstacle,
        [] if obstacle else [*validation.warnings(settings, problem), *platform_warnings(settings)],
    )


def load_workforce(tx: Transaction, campaign: Campaign, seconds: float | None) -> Workforce:
    """The workers' number and pace. What is not given is guessed from the settings and items."""
    return _workforce(settings_of(campaign), measure_list(tx, campaign.id), None, seconds)


async def forecast_quality(
    db: Database, compute: Compute, plans: BudgetComparison, batches: int
) -> Forecast | None:
    """Simulates the quality of each budget. Each batch adds a few seconds of trials."""
    if plans.obstacle or plans.chosen.counted is not None:
        return None
    compared = (choice.budget for choice in plans.choices)
    scenario = Scenario.of(plans.problem, plans.size.words >= _FEWEST_WORDS, compared)
    result = None
    for batch in range(min(batches, MOST_BATCHES)):
        simulate = partial(compute.run, forecast, scenario, result.trials if result else ())
        result = await _FORECASTS.get(db, (repr(scenario), batch), simulate)
    return result


def _workforce(
    settings: Settings, size: ListSize, workers: int | None, seconds: float | None
) -> Workforce:
    if workers is not None and not 1 <= workers <= _MOST_WORKERS:
        raise InvalidInput(f"Give a number of workers from 1 to {_MOST_WORKERS:,}.", "workers")
    if seconds is not None and not 0.1 <= seconds <= _LONGEST_ANSWER_SECONDS:
        raise InvalidInput(f"Give from 0.1 to {_LONGEST_ANSWER_SECONDS:,} seconds.", "seconds")
    usual = min(settings.max_workers or _USUAL_WORKERS, _MOST_WORKERS)
    if settings.kind.counts_people:
        usual = min(usual, max(1, budgets.people_for(settings, size)))
    return Workforce(workers or usual, seconds or budgets.answer_seconds(settings, size))


def _choices(
    settings: Settings, problem: Problem, size: ListSize, workforce: Workforce
) -> list[ComparedBudget]:
    usual, by_people = budgets.suggested(settings, size), settings.kind.counts_people
    step = budgets.visit_of(settings, size) if by_people else 1
    half = math.ceil(max(usual.answers // 2, usual.rounds) / step) * step
    current = Budget(settings.answers, settings.rounds)
    named = {
        current: "Yours",
        Budget(half, usual.rounds): "Thrifty",
        Budget(usual.answers * 2, usual.rounds): "Thorough",
        Budget(usual.answers, usual.rounds): "Suggested",
    }
    if settings.kind.is_census:  # once everything is counted, more answers buy nothing
        named = {b: name for b, name in named.items() if name != "Thorough" or b == current}
    return [
        ComparedBudget(
            named[budget],
            budget,
            math.ceil(budget.answers / step) if by_people else None,
            budget == current,
            cost_and_time(settings, budget, workforce),
            settings.kind.share_counted(problem, budget),
        )
        for budget in sorted(named, key=lambda budget: (budget.answers, budget.rounds))
    ]


def _turnout(settings: Settings, size: ListSize, workforce: Workforce) -> Turnout:
    people, tasks = budgets.people_for(settings, size), budgets.visit_of(settings, size)
    seen = min(tasks * settings.task_size, size.count)
    return Turnout(
        people,
        budgets.minutes_for(tasks, workforce.answer_seconds),
        tasks,
        seen,
        showings=people * seen / max(size.count, 1),
        margin=min(0.5, Z_90 * 0.5 / math.sqrt(people)),
    )


def _answers_for_all(settings: Settings, size: ListSize) -> int | None:
    needed = settings.kind.answers_for_all(size.count, settings.k)
    applies = settings.algorithm == DEFAULT_ALGORITHM
    return needed if applies and settings.answers < needed else None


def _obstacle(settings: Settings, problem: Problem, now: float) -> InvalidInput | None:
    try:
        validation.validate_settings(settings, problem)
        validation.validate_closing_date(settings, now)
    except InvalidInput as error:
        return error
    return None
