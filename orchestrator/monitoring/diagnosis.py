"""Whether a campaign is moving, and if it is not, why."""

from dataclasses import dataclass
from enum import StrEnum

import sqlalchemy as sa

from orchestrator.campaigns.lookup import settings_of
from orchestrator.engine.dispatch.round_outline import load_outline
from orchestrator.language_models.records import CampaignModel
from orchestrator.monitoring.roster import WorkerCounts
from orchestrator.monitoring.timeline import patience
from orchestrator.store.records import AssignmentState, Campaign, Only, State, TaskState
from orchestrator.store.tables import answers, assignments, invites, tasks, workers
from orchestrator.store.transaction import Transaction
from orchestrator.workers.places import Full, why_full

_SLOW_PLANNING_SECONDS = 60


class Cause(StrEnum):
    FINISHED = "finished"
    CANCELLED = "cancelled"
    FAILED = "failed"
    PAUSED = "paused"
    PLANNING = "planning"
    SELECTING = "selecting"
    SLOW_PLANNING = "slow-planning"
    MOVING = "moving"
    HELD_LEASE = "held-lease"
    MODEL_FAULT = "model-fault"
    NEEDS_PEOPLE = "needs-people"  # for the tasks that check a model
    NEEDS_NEW_PEOPLE = "needs-new-people"  # for a check in which only they count
    SHEET = "sheet"
    ARRIVING = "arriving"
    NO_PLACES = "no-places"
    SPENDING_LIMIT = "spending-limit"
    NO_INVITE = "no-invite"
    NO_WORKERS = "no-workers"
    AT_LIMITS = "at-limits"
    ALL_STOPPED = "all-stopped"
    WORKERS_GONE = "workers-gone"


@dataclass(frozen=True)
class Lease:
    worker: int
    issued_at: float
    expires_at: float
    awaited: bool  # not once its task is withdrawn, or answered by somebody else


@dataclass(frozen=True)
class Diagnosis:
    cause: Cause
    leases: list[Lease]  # the live ones, oldest first; once all is quiet, only those awaited


def diagnose(
    tx: Transaction,
    campaign: Campaign,
    counts: WorkerCounts,
    crowd_on: bool,
    model: CampaignModel | None,
) -> Diagnosis:
    leases = _live_leases(tx, campaign.id)
    latest = sa.select(*answers.c["answered_at", "worker"])
    last = tx.execute(latest.filter_by(campaign_id=campaign.id, number=campaign.answers)).first()
    last_at = last.answered_at if last else 0
    quiet = bool(leases) and tx.now - max(leases[-1].issued_at, last_at) > patience(campaign)
    if quiet:
        leases = [lease for lease in leases if lease.awaited]
    arriving = counts.arriving or (crowd_on and not counts.joined)
    cause = (
        _from_state(campaign, tx.now)
        or (_from_model(tx, campaign, counts, model, leases) if model else None)
        or _from_work(counts, leases, quiet)
        or (Cause.SHEET if last and last.worker is None else None)
        or (Cause.ARRIVING if arriving else None)
        or _from_absence(tx, campaign, counts)
    )
    return Diagnosis(cause, leases)


def _from_state(campaign: Campaign, now: float) -> Cause | None:
    if campaign.state is not State.RUNNING:
        return Cause(campaign.state)
    if campaign.unanswered:
        return None
    if now - (campaign.due_since or now) > _SLOW_PLANNING_SECONDS:
        return Cause.SLOW_PLANNING
    is_last = campaign.finishing or campaign.round >= settings_of(campaign).rounds
    return Cause.SELECTING if is_last and not campaign.check_answers else Cause.PLANNING


def _from_model(
    tx: Transaction,
    campaign: Campaign,
    counts: WorkerCounts,
    model: CampaignModel,
    leases: list[Lease],
) -> Cause | None:
    """The cause where a model works. Its leases say nothing, as it renews them while it waits."""
    if model.problem and model.active:
        return Cause.MODEL_FAULT
    its_workers = sa.select(workers.c.number).where(
        workers.c.campaign_id == campaign.id, workers.c.model.is_not(None)
    )
    if {lease.worker for lease in leases} - set(tx.scalars(its_workers)):
        return None
    if not model.active:
        return Cause.MODEL_FAULT if model.fault else None
    its_own = sa.exists().where(
        tasks.c.campaign_id == campaign.id,
        tasks.c.state.in_([TaskState.OPEN, TaskState.LEASED]),
        tasks.c.only.is_distinct_from(Only.PEOPLE),
    )
    if tx.scalar(sa.select(its_own)):
        return Cause.MOVING
    nobody = not (counts.waiting or counts.arriving)
    return (_why_nobody_can_join(tx, campaign) if nobody else None) or Cause.NEEDS_PEOPLE


def _from_work(counts: WorkerCounts, leases: list[Lease], quiet: bool) -> Cause | None:
    if leases:
        return Cause.HELD_LEASE if quiet else Cause.MOVING
    return Cause.MOVING if counts.waiting else None


def _why_nobody_can_join(tx: Transaction, campaign: Campaign) -> Cause | None:
    match why_full(tx, campaign):
        case Full.PLACES:
            return Cause.NO_PLACES
        case Full.MONEY:
            return Cause.SPENDING_LIMIT
    return None if _has_invite(tx, campaign.id) else Cause.NO_INVITE


def _from_absence(tx: Transaction, campaign: Campaign, counts: WorkerCounts) -> Cause:
    if closed := _why_nobody_can_join(tx, campaign):
        return closed
    if load_outline(tx, campaign).checked:
        return Cause.NEEDS_NEW_PEOPLE
    if not counts.joined:
        return Cause.NO_WORKERS
    if counts.stopped == counts.joined:
        return Cause.ALL_STOPPED
    if counts.at_limit + counts.stopped == counts.joined:
        return Cause.AT_LIMITS
    return Cause.WORKERS_GONE


def _live_leases(tx: Transaction, campaign_id: int) -> list[Lease]:
    awaited = sa.exists().where(
        tasks.c.campaign_id == campaign_id,
        tasks.c.number == assignments.c.task,
        tasks.c.state == TaskState.LEASED,
    )
    query = (
        sa.select(assignments.c.worker, assignments.c.issued_at, assignments.c.expires_at, awaited)
        .filter_by(campaign_id=campaign_id, state=AssignmentState.LEASED)
        .where(assignments.c.expires_at > tx.now, assignments.c.worker.is_not(None))
    )
    return sorted((Lease(*row) for row in tx.execute(query)), key=lambda lease: lease.issued_at)


def _has_invite(tx: Transaction, campaign_id: int) -> bool:
    """Whether somebody new could still come in."""
    unused = sa.exists().where(
        invites.c.campaign_id == campaign_id,
        invites.c.revoked_at.is_(None),
        invites.c.worker.is_(None),
    )
    return bool(tx.scalar(sa.select(unused)))
