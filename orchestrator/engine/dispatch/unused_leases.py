"""Ends leases that nobody is using, when people wait and no hedge can be had in time.

The answer to such a lease can still come, as a late one.
"""

import math

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.engine.dispatch import policy
from orchestrator.store.records import Assignment, AssignmentState, TaskState
from orchestrator.store.tables import assignments
from orchestrator.store.transaction import select_records

_LIVE = (
    assignments.c.campaign_id == sa.bindparam("campaign"),
    assignments.c.state == AssignmentState.LEASED,
)
_UNUSED = select_records(Assignment).where(*_LIVE, assignments.c.used_at <= sa.bindparam("since"))
_NEXT_UNUSED = sa.select(sa.func.min(assignments.c.used_at)).where(
    *_LIVE, assignments.c.used_at > sa.bindparam("since")
)


def end_unused_leases(locked: LockedCampaign, waiting: int) -> bool:
    """Frees a task for each of those who are waiting, if it can, and says whether it freed any."""
    leases = [
        lease
        for lease in (*_on_idle_pages(locked), *_of_silent_workers(locked))
        if lease.task and locked.tasks[lease.task].state is TaskState.LEASED
    ]
    wanted = list(dict.fromkeys(lease.task for lease in leases))[:waiting]
    for lease in leases:
        if lease.task in wanted and lease.state is AssignmentState.LEASED:
            locked.end_lease(lease, AssignmentState.EXPIRED)
    return bool(wanted)


def next_idle_page_at(locked: LockedCampaign) -> float:
    """When the next page will count as idle, unless it is used. The campaign must be saved."""
    patience = policy.page_idle_after(locked.campaign.recent_seconds)
    asked = {"campaign": locked.campaign.id, "since": locked.tx.now - patience}
    return float(locked.tx.scalar(_NEXT_UNUSED, asked) or math.inf) + patience


def _on_idle_pages(locked: LockedCampaign) -> list[Assignment]:
    """The longest unused first."""
    since = locked.tx.now - policy.page_idle_after(locked.campaign.recent_seconds)
    found = locked.assignments.query(_UNUSED, since=since)
    locked.load_assignments([lease.number for lease in found])
    locked.workers.load({lease.worker for lease in found if lease.worker})
    return sorted(found, key=lambda lease: lease.used_at or 0)


def _of_silent_workers(locked: LockedCampaign) -> list[Assignment]:
    """A program cannot show that it is at work, so it gets far longer."""
    silent_since = locked.tx.now - policy.abandoned_after(locked.campaign.recent_seconds)
    not_renewed_by = silent_since + locked.settings.lease_seconds
    if not_renewed_by <= locked.tx.now:  # leases run out sooner than that
        return []
    return [
        lease
        for lease in locked.leases_ending_by(not_renewed_by)
        if lease.worker and locked.workers[lease.worker].last_seen_at <= silent_since
    ]
