"""Makes the estimates of a selection that has none.

They come with the selection, unless a large crowd is waiting: that is let go first. They go when
something that they rest on changes, as by a bar, an erasure or a late answer.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.problem import load_problem
from orchestrator.engine.history import load_history
from orchestrator.engine.planning import make_estimates
from orchestrator.selection.problem import History, Problem
from orchestrator.store.records import Campaign
from orchestrator.store.tables import campaigns, rounds
from orchestrator.store.transaction import Transaction

_LACKING = campaigns.c.selected.is_not(None) & campaigns.c.estimates.is_(None)


@dataclass(frozen=True)
class Unestimated:
    campaign: Campaign
    problem: Problem
    history: History

    @property
    def arguments(self) -> tuple[Problem, History, list[int]]:
        return self.problem, self.history, self.campaign.selected or []


def unestimated_campaigns(tx: Transaction) -> list[int]:
    return list(tx.scalars(sa.select(campaigns.c.id).where(_LACKING, ~campaigns.c.hidden)))


def read_unestimated(tx: Transaction, campaign_id: int) -> Unestimated | None:
    if not tx.scalar(sa.select(campaigns.c.id).filter_by(id=campaign_id).where(_LACKING)):
        return None
    campaign = get_campaign(tx, campaign_id)
    still_open = sa.exists().where(
        rounds.c.campaign_id == campaign_id, rounds.c.closed_at.is_(None)
    )
    history = load_history(tx, campaign)
    if tx.scalar(sa.select(still_open)):  # a check counts only once it has ended
        history = history[:-1]
    return Unestimated(campaign, load_problem(tx, campaign), history)


def store_estimates(tx: Transaction, seen: Campaign, estimates: Mapping[str, Any]) -> None:
    """Unless the campaign has changed meanwhile."""
    same = campaigns.update().filter_by(id=seen.id, revision=seen.revision).where(_LACKING)
    tx.execute(same.values(estimates=estimates))


def estimates_of(tx: Transaction, campaign_id: int) -> Mapping[str, Any] | None:
    """As stored; None with no selection. Whoever asks before they are in works them out."""
    if lacking := read_unestimated(tx, campaign_id):
        return make_estimates(*lacking.arguments)
    stored: dict[str, Any] | None = tx.scalar(
        sa.select(campaigns.c.estimates).filter_by(id=campaign_id)
    )
    return stored
