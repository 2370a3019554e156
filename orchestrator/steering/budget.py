"""What a change of its budget does to a campaign that has started."""

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.selection.points import BOUGHT
from orchestrator.steering import validation
from orchestrator.steering.replanning import (
    drop_selection,
    hand_over_to_default,
    latest_notes,
    reopen,
    update_latest_round,
)
from orchestrator.store.records import State, TaskState


def apply_budget(locked: LockedCampaign, before: Settings) -> None:
    """Reopens a finished campaign for a larger budget, or withdraws tasks to fit a smaller one."""
    campaign, settings = locked.campaign, locked.settings
    if campaign.state is State.CANCELLED:
        raise Conflict("This campaign was cancelled, so its budget cannot change.")
    if settings.rounds < campaign.round:
        raise InvalidInput(
            f"{campaign.round} rounds have been posted, so there cannot be fewer.", "rounds"
        )
    locked.expire_leases()
    if locked.surplus < 0:
        _shrink_round(locked)
    campaign.round_limit = min(campaign.round_limit, settings.answers)
    if settings.answers > before.answers or settings.rounds > before.rounds:
        _validate_can_go_on(locked)
        reopen(locked)
        campaign.finishing = False
        drop_selection(locked)
        if settings.kind.has_points:
            update_latest_round(locked, notes=latest_notes(locked) | {BOUGHT: None})
    hand_over_to_default(locked)


def _shrink_round(locked: LockedCampaign) -> None:
    unanswered = locked.unanswered_tasks()
    unleased = [task for task in unanswered if task.state is TaskState.OPEN]
    excess = -locked.surplus
    if excess > len(unleased):
        owed = locked.campaign.committed - len(unleased)
        raise InvalidInput(
            f"{owed} answers are already given or being worked on, so the budget cannot be lower.",
            "answers",
        )
    # With nothing left to hand out, the round must not hang on a lease that may never return.
    locked.withdraw(unanswered if excess == len(unleased) else unleased[-excess:])


def _validate_can_go_on(locked: LockedCampaign) -> None:
    if locked.settings.rounds <= locked.campaign.round:
        raise InvalidInput("Every round has been used. Add a round as well.", "rounds")
    if locked.surplus <= 0:
        raise InvalidInput("Every answer has been used. Add answers as well.", "answers")
    validation.validate_closing_date(locked.settings, locked.tx.now)
