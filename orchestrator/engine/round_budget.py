"""How much of what is left of a campaign's budget its next plan may spend."""

import sqlalchemy as sa

from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.schedule import answers_to_expect
from orchestrator.engine.dispatch import policy
from orchestrator.engine.layout import Staffing
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.check_round import answers_for_check
from orchestrator.selection.problem import Budget
from orchestrator.store.records import Campaign
from orchestrator.store.tables import workers
from orchestrator.store.transaction import Transaction

_JUST_JOINED_SECONDS = 60


def for_search(tx: Transaction, campaign: Campaign, surplus: int) -> Budget:
    """Less a check that was bought, and the people who check a model.

    It is no more than is likely to come by the closing date. But the last round of the search is
    offered everything, in case the pace picks up.
    """
    if campaign.finishing:
        return Budget(0, 0)
    settings, bought = settings_of(campaign), campaign.check_answers or 0
    budget = policy.planning_budget(
        settings, max(0, surplus - bought), campaign.round + bool(bought)
    )
    sets = int(budget.answers / Staffing(audit_share=campaign.audit_share or 0).tasks_per_set)
    budget = Budget(max(sets, min(budget.answers, budget.rounds)), budget.rounds)
    if budget.rounds <= 1 + settings.check_round:
        return budget
    check = (
        answers_for_check(Budget(settings.answers, settings.rounds)) if settings.check_round else 0
    )
    likely = max(answers_to_expect(tx, campaign), budget.rounds) + check
    return Budget(round(min(budget.answers, likely)), budget.rounds)


def for_bought_check(campaign: Campaign, surplus: int) -> int:
    """Its tasks. Hedges and attention checks come out of what was bought, too."""
    settings = settings_of(campaign)
    size = min(campaign.check_answers or 0, surplus)
    if not size or campaign.round >= settings.rounds:  # the budget has been lowered since
        return 0
    alone = settings.model_copy(update={"answers": size, "rounds": 1})
    return policy.planning_budget(alone, size, 0).answers


def for_crowd(tx: Transaction, campaign: Campaign, budget: Budget) -> int:
    """The hedges that the next round needs if many people are there for it."""
    present = workers.c.lease.is_not(None) | (workers.c.waiting_until > tx.now)
    if not campaign.round:
        present |= workers.c.joined_at > tx.now - _JUST_JOINED_SECONDS
    query = sa.select(sa.func.count()).select_from(workers).where(present)
    count = tx.scalar(query.filter_by(campaign_id=campaign.id, outcome=None, model=None))
    return policy.crowd_hedges(settings_of(campaign), budget, count or 0)


def staffing(campaign: Campaign, budget: Budget, crowd_hedges: int) -> Staffing:
    """Only the default algorithm can do with fewer tasks than it asked for."""
    settings, times = settings_of(campaign), campaign.recent_seconds
    held_back = policy.tasks_held_back(settings, budget, crowd_hedges, times)
    is_census = settings.kind.is_census
    return Staffing(
        held_back if campaign.algorithm == DEFAULT_ALGORITHM and not is_census else 0,
        campaign.audit_share or 0,
        campaign.audit_share is not None and bool(campaign.people_only_check),
        in_order=is_census,
    )
