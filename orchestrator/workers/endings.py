"""When a visit is over, and whether an answer is still taken after that."""

import math

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.terms import terms_of
from orchestrator.pay.spending import can_admit, is_guarded
from orchestrator.recruiting.platforms import visit_seconds
from orchestrator.store.records import Worker
from orchestrator.workers.outcomes import Turn, turn
from orchestrator.workers.waiting import count_waiting


def end_if_due(locked: LockedCampaign, worker: Worker) -> None:
    """With each request, before a task is looked for."""
    if worker.outcome:
        return
    if worker.returned:
        end_visit(locked, worker, Turn.RETURN)
    elif worker.answers >= (locked.settings.max_answers_per_worker or math.inf):
        turn(worker, Turn.COMPLETE)
    elif worker.participant_id and _is_due_back(locked, worker):
        worker.waited_to_end |= worker.waiting_since is not None and not locked.campaign.state.ended
        turn(worker, Turn.SEND_BACK)


def end_visit(
    locked: LockedCampaign, worker: Worker, event: Turn, reason: str | None = None
) -> None:
    """From outside, whatever the worker is doing."""
    locked.take_lease_from(worker)
    if worker.waiting_until is not None and worker.waiting_until > locked.tx.now:
        worker.waited_to_end |= event is Turn.STOP and not worker.outcome
        count_waiting(locked, worker)
    worker.waiting_until = None
    turn(worker, event, reason)


def may_answer_late(locked: LockedCampaign, worker: Worker) -> bool:
    """Not if the answer would go unused or unpaid, or the limit has no room to pay for it."""
    if worker.excluded or worker.returned:
        return False
    if not (worker.outcome and is_guarded(locked.settings)):
        return True
    locked.save()
    return can_admit(locked.tx, locked.campaign, worker)


def _is_due_back(locked: LockedCampaign, worker: Worker) -> bool:
    """A platform's worker who is shown their code keeps it, even if the campaign is reopened."""
    platform = terms_of(locked.settings, worker).platform
    if platform is None or (locked.settings.consent and worker.consented_at is None):
        return False
    return locked.campaign.state.ended or locked.tx.now - worker.joined_at >= visit_seconds(
        platform
    )
