"""Counts a worker's waiting, and ends a visit that has had too much of it."""

import math

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.terms import is_person, terms_of
from orchestrator.pay.spending import paid_wait
from orchestrator.store.records import Worker
from orchestrator.workers.outcomes import Turn, turn

_STILL_THERE_SECONDS = 300


def count_waiting(locked: LockedCampaign, worker: Worker) -> None:
    """With each request. Time away is neither paid nor held against the longest wait."""
    now, ended_at = locked.tx.now, locked.campaign.ended_at
    if ended_at is not None and _was_there(locked, worker, ended_at):
        worker.waited_to_end = True
    waited = 0.0
    if worker.waiting_until is not None:
        until = min(now, worker.waiting_until, ended_at or now)
        waited = max(0.0, until - worker.last_seen_at)
    if waited:
        most = max(worker.waited_seconds, _most_waiting(locked, worker))
        worker.waited_seconds = min(worker.waited_seconds + waited, most)
    if worker.waiting_since is not None:
        worker.waiting_since += now - worker.last_seen_at - waited
    worker.waiting_until, worker.last_seen_at = None, now


def keep_waiting(locked: LockedCampaign, worker: Worker, seconds: float) -> bool:
    """Counts the worker as waiting for up to `seconds`, unless that ends their visit."""
    now = locked.tx.now
    if worker.waiting_since is None:
        worker.waiting_since = now
    last_moment = worker.waiting_since + (locked.settings.longest_wait_seconds or math.inf)
    if now >= last_moment or worker.waited_seconds >= _most_waiting(locked, worker):
        turn(worker, Turn.WAIT_OUT)
        worker.waited_to_end = True
        return False
    worker.waiting_until = now + seconds
    return True


def _most_waiting(locked: LockedCampaign, worker: Worker) -> float:
    """Over all their visits. It is what the spending limit has set aside for them."""
    return (paid_wait(locked.settings) if is_person(worker) else 0) or math.inf


def _was_there(locked: LockedCampaign, worker: Worker, ended_at: float) -> bool:
    """In the waiting room as the campaign ended; from a platform, on any page."""
    if worker.outcome or not ended_at - _STILL_THERE_SECONDS <= worker.last_seen_at <= ended_at:
        return False
    return worker.waiting_until is not None or bool(terms_of(locked.settings, worker).platform)
