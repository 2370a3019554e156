"""What an operator does to single workers. Only leaving one out changes what they are owed."""

from collections.abc import Iterator
from contextlib import contextmanager

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import get_worker
from orchestrator.campaigns.terms import in_payouts, terms_of
from orchestrator.errors import Conflict
from orchestrator.pay.spending import can_admit, within_limit
from orchestrator.steering.replanning import hand_over_to_default, select_again
from orchestrator.store.records import Outcome, Worker
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Topic
from orchestrator.workers.endings import end_visit
from orchestrator.workers.outcomes import STOPS, Turn, turn

_EXCLUDED = "Excluded by the operator."


def stop_worker(tx: Transaction, campaign_id: int, number: int) -> None:
    with editing_worker(tx, campaign_id, number) as (locked, worker):
        end_visit(locked, worker, Turn.STOP, "Stopped by the operator.")
        record(tx, campaign_id, f"Stopped worker {number}")


def let_back_in(tx: Transaction, campaign_id: int, number: int) -> None:
    """Overrules a stop for good, or reopens a visit that ended in another way."""
    with editing_worker(tx, campaign_id, number) as (locked, worker), within_limit(locked):
        if reason := _why_not_back(locked, worker):
            raise Conflict(reason)
        worker.trusted |= worker.outcome in STOPS
        turn(worker, Turn.LET_IN)
        record(tx, campaign_id, f"Let worker {number} back in")


def exclude_worker(tx: Transaction, campaign_id: int, number: int, excluded: bool = True) -> None:
    """Later plans leave their answers out, so they get no more tasks either."""
    with editing_worker(tx, campaign_id, number) as (locked, worker):
        if worker.excluded == excluded:
            return
        worker.excluded = excluded
        if excluded:
            end_visit(locked, worker, Turn.STOP, _EXCLUDED)
        elif worker.stop_reason == _EXCLUDED:
            reopen_if_possible(locked, worker)
        select_again(locked)
        hand_over_to_default(locked)
        record(tx, campaign_id, f"{'Excluded' if excluded else 'Included'} worker {number}")


def mark_returned(tx: Transaction, campaign_id: int, number: int, returned: bool = True) -> None:
    """Leaves the worker out of payouts. Nobody works unpaid, so it also ends their visit."""
    with editing_worker(tx, campaign_id, number) as (locked, worker):
        if worker.returned == returned:
            return
        if returned:
            leave_out(locked, worker)
            return
        with within_limit(locked):
            worker.returned = False
        if worker.outcome is Outcome.RETURNED:
            reopen_if_possible(locked, worker)
        record(tx, campaign_id, f"Put worker {number} back in payouts")


def leave_out(locked: LockedCampaign, worker: Worker) -> None:
    worker.returned = True
    locked.forget_headroom()
    end_visit(locked, worker, Turn.RETURN)
    record(locked.tx, worker.campaign_id, f"Left worker {worker.number} out of payouts")


@contextmanager
def editing_worker(
    tx: Transaction, campaign_id: int, number: int
) -> Iterator[tuple[LockedCampaign, Worker]]:
    with editing(tx, campaign_id) as locked:
        yield locked, locked.workers[get_worker(tx, campaign_id, number).number]
        locked.wake(Topic.WORK)


def reopen_if_possible(locked: LockedCampaign, worker: Worker) -> None:
    """Lets the visit go on, unless something else keeps it shut or the limit has no room."""
    locked.save()
    if not _why_not_back(locked, worker) and can_admit(locked.tx, locked.campaign, worker):
        turn(worker, Turn.LET_IN)


def _why_not_back(locked: LockedCampaign, worker: Worker) -> str | None:
    if worker.erased:
        return "This worker has been erased, and cannot be let back in."
    if worker.excluded:
        return "This worker's answers would be paid and not used. Include them first."
    if worker.returned:
        return "This worker's answers would not be paid. Put them back on the Pay tab first."
    terms, failed = terms_of(locked.settings, worker), worker.outcome is Outcome.FAILED_ATTENTION
    if terms.screen_out:
        return "This worker has the code for screened out, so their submission is closed."
    if failed and terms.by_platform and worker.number in in_payouts(locked.tx, locked.campaign.id):
        return "This worker's visit is in a payout, and the platform's reward would pay it again."
    return None
