"""Takes back tasks that show an item which was barred after they were handed out.

This waits for the worker's next request, since that may bring an answer given under the live lease.
"""

from collections.abc import Iterable

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign, on_show
from orchestrator.store.records import Assignment, AssignmentState, TaskState
from orchestrator.store.tables import items

_BARRED = sa.select(items.c.position).where(
    items.c.campaign_id == sa.bindparam("campaign"),
    items.c.position.in_(sa.bindparam("positions", expanding=True)),
    items.c.barred,
)


def recall_barred(locked: LockedCampaign, on_screen: Iterable[int]) -> set[int]:
    """Returns those of the assignments that show a barred item, and ends their leases."""
    given = (locked.assignments[number] for number in sorted(on_screen))
    suspects = [assignment for assignment in given if _may_show_barred(locked, assignment)]
    if not suspects:
        return set()
    positions = {position for assignment in suspects for position in on_show(assignment)}
    asked = {"campaign": locked.campaign.id, "positions": list(positions)}
    barred = set(locked.tx.scalars(_BARRED, asked))
    recalled = [assignment for assignment in suspects if barred.intersection(on_show(assignment))]
    for assignment in recalled:
        if assignment.state is AssignmentState.LEASED:
            # As if it had run out, for an answer that is already on its way.
            locked.end_lease(assignment, AssignmentState.EXPIRED)
    return {assignment.number for assignment in recalled}


def _may_show_barred(locked: LockedCampaign, assignment: Assignment) -> bool:
    """Barring leaves no task with the item unanswered, so most requests need no query."""
    if assignment.task is None:
        return False
    task = locked.tasks[assignment.task]
    settled = task.state in (TaskState.WITHDRAWN, TaskState.ANSWERED)
    return settled or not set(task.items).issuperset(assignment.shown)
