"""Leases that nobody seems to be using, while people wait and no hedge can be had in time.

A page that says that nobody uses it, after asking whoever is there, gives its task back. A page
that says nothing may have somebody at work, so its task is hedged and its lease stays whole. When
no hedge is left, a page whose script has fallen silent is taken for closed. One without the script
could never have spoken, and keeps its lease.
"""

import math
from collections import Counter
from collections.abc import Sequence

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.engine.dispatch import policy
from orchestrator.store.records import Assignment, AssignmentState, Task, TaskState
from orchestrator.store.tables import assignments
from orchestrator.store.transaction import select_records

_LATER_ROUNDS_SHARE = 0.25

_LIVE = (
    assignments.c.campaign_id == sa.bindparam("campaign"),
    assignments.c.state == AssignmentState.LEASED,
)
_UNUSED = select_records(Assignment).where(*_LIVE, assignments.c.used_at <= sa.bindparam("since"))
_NEXT_UNUSED = sa.select(sa.func.min(assignments.c.used_at)).where(
    *_LIVE, assignments.c.used_at > sa.bindparam("since")
)


def on_idle_pages(locked: LockedCampaign) -> list[Assignment]:
    """The leases whose pages have shown no sign of use for a while, the longest unused first."""
    found = locked.assignments.query(_UNUSED, since=locked.tx.now - _patience(locked))
    locked.load_assignments([lease.number for lease in found])
    locked.workers.load({lease.worker for lease in found if lease.worker})
    return sorted(found, key=lambda lease: lease.used_at or 0)


def end_unused_leases(locked: LockedCampaign, idle: Sequence[Assignment], waiting: int) -> bool:
    """Frees a task for each of those who are waiting, if it can, and says whether it freed any."""
    no_hedge = set() if hedges_left(locked) else {t.number for t in stuck_tasks(locked, idle)}
    given_back = (
        lease
        for lease in idle
        if _is_given_back(locked, lease) or (lease.task in no_hedge and _has_script(locked, lease))
    )
    leases = [
        lease
        for lease in (*given_back, *_of_silent_workers(locked))
        if lease.task and locked.tasks[lease.task].state is TaskState.LEASED
    ]
    wanted = list(dict.fromkeys(lease.task for lease in leases))[:waiting]
    for lease in leases:
        if lease.task in wanted and lease.state is AssignmentState.LEASED:
            locked.end_lease(lease, AssignmentState.EXPIRED)
    return bool(wanted)


def stuck_tasks(locked: LockedCampaign, idle: Sequence[Assignment]) -> list[Task]:
    """The unanswered tasks that only these idle pages hold."""
    live = Counter(e.task for e in idle if e.task and e.state is AssignmentState.LEASED)
    held = (locked.tasks[number] for number in live)
    return [t for t in held if t.state is TaskState.LEASED and t.leases == live[t.number]]


def hedges_left(locked: LockedCampaign) -> int:
    """For stuck tasks, which may draw on a part of the later rounds' budget.

    Only a part, since the silent pages' leases may still hold it when the next round is planned.
    """
    campaign, settings = locked.campaign, locked.settings
    if not settings.hedging:
        return 0
    if campaign.finishing:
        return max(0, locked.round_surplus)
    borrowed = math.ceil(_LATER_ROUNDS_SHARE * (settings.answers - campaign.round_limit))
    return max(0, min(locked.spare, locked.round_surplus + borrowed))


def next_idle_page_at(locked: LockedCampaign) -> float:
    """When the next page will count as idle, unless it is used. The campaign must be saved."""
    patience = _patience(locked)
    asked = {"campaign": locked.campaign.id, "since": locked.tx.now - patience}
    return float(locked.tx.scalar(_NEXT_UNUSED, asked) or math.inf) + patience


def _patience(locked: LockedCampaign) -> float:
    return policy.page_idle_after(locked.campaign.recent_seconds) + policy.REPORT_GRACE_SECONDS


def _is_given_back(locked: LockedCampaign, lease: Assignment) -> bool:
    """Whether the page's own last word was that it had lain unused for long enough."""
    assert lease.worker and lease.used_at is not None
    said_idle = round(locked.workers[lease.worker].last_seen_at - lease.used_at)
    return said_idle >= policy.page_idle_after(locked.campaign.recent_seconds)


def _has_script(locked: LockedCampaign, lease: Assignment) -> bool:
    """Only a page's script renews a lease. Downtime lengthens one too, but with no request."""
    assert lease.worker
    has_spoken = locked.workers[lease.worker].last_seen_at > lease.issued_at
    return has_spoken and lease.expires_at > lease.issued_at + locked.settings.lease_seconds


def _of_silent_workers(locked: LockedCampaign) -> list[Assignment]:
    """Whoever cannot show that they are at work, such as a program, gets far longer."""
    silent_since = locked.tx.now - policy.abandoned_after(locked.campaign.recent_seconds)
    not_renewed_by = silent_since + locked.settings.lease_seconds
    if not_renewed_by <= locked.tx.now:  # leases run out sooner than that
        return []
    return [
        lease
        for lease in locked.leases_ending_by(not_renewed_by)
        if lease.worker and locked.workers[lease.worker].last_seen_at <= silent_since
    ]
