"""Makes the next plan, or the selection, follow something that the operator did."""

from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.states import Event
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.check_round import checked_selection, reconsidered
from orchestrator.store.records import State
from orchestrator.store.tables import rounds


def hand_over_to_default(locked: LockedCampaign) -> None:
    """After an act that no replay could follow, the default algorithm takes the campaign over."""
    if locked.campaign.round:
        locked.campaign.algorithm = DEFAULT_ALGORITHM
    locked.outdate_plans()


def select_again(locked: LockedCampaign) -> None:
    """Sets the selection aside, even one that was checked. No further answer is bought for it."""
    campaign = locked.campaign
    if checked_selection(notes := latest_notes(locked)):
        update_latest_round(locked, notes=reconsidered(notes))
    campaign.finishing |= campaign.state is State.FINISHED
    reopen(locked)
    drop_selection(locked)


def drop_selection(locked: LockedCampaign) -> None:
    """Drops the selection and its figures. Until then they stand, also during a check."""
    locked.campaign.selected = None
    locked.outdate_figures()


def reopen(locked: LockedCampaign) -> None:
    """If the campaign has finished, has the engine take a next step. The caller says which."""
    if locked.campaign.state is State.FINISHED:
        locked.move(Event.REOPEN)
        locked.campaign.due_since = locked.tx.now


def latest_notes(locked: LockedCampaign) -> dict[str, Any]:
    query = sa.select(rounds.c.notes)
    return locked.tx.scalar(query.filter_by(**_latest(locked))) or {}


def update_latest_round(locked: LockedCampaign, **values: Any) -> None:
    locked.tx.execute(rounds.update().filter_by(**_latest(locked)).values(values))


def _latest(locked: LockedCampaign) -> dict[str, int]:
    return {"campaign_id": locked.campaign.id, "number": locked.campaign.round}
