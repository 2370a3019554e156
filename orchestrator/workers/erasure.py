"""Forgets who a worker was. Their answers, and what they are owed, stay under the bare number."""

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.terms import fix_terms, terms_of, trace_of
from orchestrator.errors import Conflict
from orchestrator.store.records import Worker
from orchestrator.store.tables import (
    invites,
    payments,
    payouts,
    reports,
    suggestions,
    worker_tokens,
)
from orchestrator.store.transaction import Transaction
from orchestrator.workers.control import editing_worker
from orchestrator.workers.endings import end_visit
from orchestrator.workers.outcomes import Turn
from orchestrator.workers.written_points import erase_written_points


def erase_worker(tx: Transaction, campaign_id: int, number: int) -> None:
    with editing_worker(tx, campaign_id, number) as (locked, worker):
        if unpaid := _unpaid_payout(tx, worker):
            raise Conflict(
                f"This worker is in payout {unpaid}, which is not yet paid. Pay it or discard it"
                " first, or its list would lose their line."
            )
        end_visit(locked, worker, Turn.LEAVE)
        if worker.participant_id:
            trace = trace_of(worker.participant_id)
            fix_terms(worker, terms_of(locked.settings, worker), trace=trace)
        _forget_segments(locked, worker)
        erase_written_points(locked, number)
        worker.name, worker.erased = "", True
        worker.participant_id = worker.submission_id = worker.study_id = None
        theirs = {"campaign_id": campaign_id, "worker": number}
        tx.execute(worker_tokens.delete().filter_by(**theirs))
        tx.execute(invites.update().filter_by(**theirs).values(label="", revoked_at=tx.now))
        tx.execute(reports.update().filter_by(**theirs).values(reason=""))
        decided_at = sa.func.coalesce(suggestions.c.decided_at, tx.now)
        tx.execute(suggestions.update().filter_by(**theirs).values(text="", decided_at=decided_at))
        record(tx, campaign_id, f"Erased worker {number}")
        tx.erases = True


def _forget_segments(locked: LockedCampaign, worker: Worker) -> None:
    """The stored figures were made with their segments, so the engine makes them again."""
    if worker.segments:
        locked.outdate_figures()
    worker.segments = None


def _unpaid_payout(tx: Transaction, worker: Worker) -> int | None:
    unpaid = sa.select(payouts.c.number).filter_by(campaign_id=worker.campaign_id, paid_at=None)
    theirs = sa.select(payments.c.payout).filter_by(
        campaign_id=worker.campaign_id, worker=worker.number
    )
    number: int | None = tx.scalar(theirs.where(payments.c.payout.in_(unpaid)))
    return number
