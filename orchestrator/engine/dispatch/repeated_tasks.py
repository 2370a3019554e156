"""A worker whose lease ran out may be given the same task again. They answer it only once."""

from collections import defaultdict
from collections.abc import Iterable

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.store.records import Assignment, AssignmentState
from orchestrator.store.tables import assignments
from orchestrator.store.transaction import select_records

_OF_SETS = select_records(Assignment).where(
    assignments.c.campaign_id == sa.bindparam("campaign"),
    assignments.c.set_key.in_(sa.bindparam("keys", expanding=True)),
    assignments.c.worker.in_(sa.bindparam("workers", expanding=True)),
)


class Tries:
    """Serves one group of requests, with a query only if one of them names an expired lease."""

    def __init__(self, locked: LockedCampaign, named: Iterable[int]) -> None:
        self._tries: dict[tuple[int | None, int | None], list[Assignment]] = defaultdict(list)
        known = filter(None, map(locked.assignments.get, named))
        expired = [each for each in known if each.task and each.state is AssignmentState.EXPIRED]
        if not expired:
            return
        keys, workers = {each.set_key for each in expired}, {each.worker for each in expired}
        for each in locked.assignments.query(_OF_SETS, keys=list(keys), workers=list(workers)):
            self._tries[each.worker, each.task].append(each)

    def find(self, assignment: Assignment, state: AssignmentState) -> Assignment | None:
        """One in this state, of the same task to the same worker. It may be `assignment` itself."""
        tries = [assignment, *self._tries[assignment.worker, assignment.task]]
        return next((each for each in tries if each.state is state), None)
