"""The tasks that a group of idle workers might take, and who has judged their sets already.

Every query reads a bounded number of rows from an index, however large the round or the campaign.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.engine.dispatch import policy
from orchestrator.store.records import AssignmentState, Only, Task, TaskState, Worker
from orchestrator.store.tables import assignments, tasks, workers
from orchestrator.store.transaction import select_records

_SPARE_CANDIDATES = 8
_FURTHER_CANDIDATES = 64  # looked at for a worker who has judged all of the first
_WAITERS_CONSIDERED = 16

_CAMPAIGN = sa.bindparam("campaign", type_=sa.Integer)
# Read through an alias that the index alone can serve. Asked plainly, SQLite walks the table's own
# key, past every task that was ever answered.
_BY_STATE = tasks.alias("by_state")
_TASKS = (
    select_records(Task)
    .where(_BY_STATE.c.campaign_id == _CAMPAIGN, tasks.c.campaign_id == _CAMPAIGN)
    .where(tasks.c.number == _BY_STATE.c.number)
    .where(tasks.c.only.is_distinct_from(sa.bindparam("others")))
    .limit(sa.bindparam("count"))
)
_OPEN = _TASKS.where(
    _BY_STATE.c.state == TaskState.OPEN, _BY_STATE.c.number > sa.bindparam("after")
).order_by(_BY_STATE.c.number)
_LONGEST_LEASED = _TASKS.where(
    _BY_STATE.c.state == TaskState.LEASED, tasks.c.leases < sa.bindparam("most")
).order_by(tasks.c.leased_at, tasks.c.number)
_MODELS = sa.select(workers.c.number).where(
    workers.c.campaign_id == _CAMPAIGN, workers.c.model.is_not(None)
)
_LONGEST_WITH_PEOPLE = _LONGEST_LEASED.where(
    tasks.c.number.not_in(
        sa.select(assignments.c.task).where(
            assignments.c.campaign_id == _CAMPAIGN,
            assignments.c.state == AssignmentState.LEASED,
            assignments.c.worker.in_(_MODELS),
        )
    )
)
# A lease that expired was never judged, so its worker may have the set again.
_WHO_JUDGED = (
    sa.select(*assignments.c["set_key", "worker"])
    .where(
        assignments.c.campaign_id == _CAMPAIGN,
        assignments.c.set_key.in_(sa.bindparam("keys", expanding=True)),
        assignments.c.worker.in_(sa.bindparam("workers", expanding=True)),
        assignments.c.state != AssignmentState.EXPIRED,
    )
    .distinct()
)
_WAITING = (
    sa.select(workers.c.number)
    .where(
        workers.c.campaign_id == _CAMPAIGN,
        workers.c.waiting_until > sa.bindparam("now"),
        workers.c.outcome.is_(None),
        workers.c.model.is_(None),
    )
    .limit(sa.bindparam("count"))
)


class Candidates:
    """For workers of one sort, people or models. The campaign must have been saved."""

    def __init__(self, locked: LockedCampaign, idle: Sequence[Worker]) -> None:
        self._locked = locked
        self._idle = frozenset(worker.number for worker in idle)
        self._others = Only.PEOPLE if idle[0].model else Only.MODEL
        self._judged_by: dict[int, set[int]] = defaultdict(set)
        self._asked: dict[frozenset[int], set[int]] = defaultdict(set)  # sets, by workers
        self._count = len(idle) + _SPARE_CANDIDATES
        self.open = self._fetch(_OPEN, count=self._count, after=0)
        self.more_open = len(self.open) == self._count
        self._after = self.open[-1].number if self.more_open else None

    def new_open_task(self, worker: Worker) -> Task | None:
        """One whose set they have not judged, from near the front of the queue.

        To search the whole queue would cost most just where it is in vain: in a late round, which
        may ask for one set a thousand times.
        """
        task = self.first_new(worker, self.open)
        if task or self._after is None:
            return task
        further = self._fetch(_OPEN, count=_FURTHER_CANDIDATES, after=self._after)
        self.open += further
        self.more_open, self._after = len(further) == _FURTHER_CANDIDATES, None
        return self.first_new(worker, further)

    def first_new(self, worker: Worker, among: Iterable[Task]) -> Task | None:
        return next((t for t in among if worker.number not in self._judged_by[t.set_key]), None)

    def first_unwanted(self, among: Sequence[Task]) -> Task | None:
        """The first that is new to nobody who is waiting."""
        if not among or self._others is Only.PEOPLE:  # one model is as good as another
            return next(iter(among), None)
        waiting = [number for number in self._waiting if not self._is_busy(number)]
        self._learn_judges(among, frozenset(self._waiting) - self._idle)
        return next((t for t in among if self._judged_by[t.set_key].issuperset(waiting)), None)

    def take(self, worker: Worker, task: Task) -> None:
        self.open = [other for other in self.open if other is not task]
        self._judged_by[task.set_key].add(worker.number)

    @cached_property
    def longest_leased(self) -> list[Task]:
        """Without those that a model holds, which no person could answer sooner."""
        self._locked.save()
        campaign = self._locked.campaign
        query = _LONGEST_LEASED if campaign.audit_share is None else _LONGEST_WITH_PEOPLE
        return self._fetch(
            query, count=self._count, most=policy.most_leases(bool(campaign.crowded))
        )

    def _fetch(self, query: sa.Executable, **parameters: int) -> list[Task]:
        found = self._locked.tasks.query(query, others=self._others, **parameters)
        self._learn_judges(found, self._idle)
        return found

    def _learn_judges(self, among: Iterable[Task], numbers: frozenset[int]) -> None:
        keys = {task.set_key for task in among if (task.twin, task.leased_at) != (None, None)}
        keys -= self._asked[numbers]
        if not (keys and numbers):
            return
        self._asked[numbers] |= keys
        asked = {"campaign": self._locked.campaign.id, "keys": list(keys), "workers": list(numbers)}
        for key, worker in self._locked.tx.execute(_WHO_JUDGED, asked).all():
            self._judged_by[key].add(worker)

    def _is_busy(self, number: int) -> bool:
        worker = self._locked.workers.get(number)
        return worker is not None and worker.lease is not None

    @cached_property
    def _waiting(self) -> list[int]:
        locked, count = self._locked, len(self._idle) + _WAITERS_CONSIDERED
        asked = {"campaign": locked.campaign.id, "now": locked.tx.now, "count": count}
        return list(locked.tx.scalars(_WAITING, asked))
