"""Chooses a task for each idle worker: an open one, else a hedge of an overdue one."""

import math
import random
from collections.abc import Sequence

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.engine.dispatch import policy
from orchestrator.engine.dispatch.candidates import Candidates
from orchestrator.engine.dispatch.dealer import Dealer
from orchestrator.store.records import AssignmentState, Task, TaskState, Worker
from orchestrator.store.tables import assignments

_FIRST_EXPIRY = sa.select(sa.func.min(assignments.c.expires_at)).where(
    assignments.c.campaign_id == sa.bindparam("campaign"),
    assignments.c.state == AssignmentState.LEASED,
)


def lease_to(locked: LockedCampaign, idle: Sequence[Worker]) -> float:
    """Leases what it can, and returns when those still waiting should ask again."""
    people, models = [w for w in idle if not w.model], [w for w in idle if w.model]
    return min(_Leasing(locked, sort).run() for sort in (people, models) if sort)


class _Leasing:
    """One pass over workers of one sort. Models get neither hedges nor attention checks."""

    def __init__(self, locked: LockedCampaign, idle: Sequence[Worker]) -> None:
        self._locked, self._idle, self._people = locked, idle, not idle[0].model
        self._dealer = Dealer(locked)
        self._tasks = self._fresh_candidates()

    def run(self) -> float:
        if not self._tasks.open and self._hedge_delay() is None and self._end_abandoned_leases():
            self._tasks = self._fresh_candidates()
        unserved = [worker for worker in self._idle if not self._lease_new_set(worker)]
        unserved = [worker for worker in unserved if not self._lease_repeat(worker)]
        if self._tasks.open or self._tasks.more_open:
            return self._locked.tx.now if len(unserved) < len(self._idle) else math.inf
        hedged = [worker for worker in unserved if self._lease_hedge(worker)]
        return self._next_chance(served=bool(hedged)) if unserved else math.inf

    def _fresh_candidates(self) -> Candidates:
        self._locked.tasks.save()
        self._locked.assignments.save()
        return Candidates(self._locked, self._idle)

    def _lease_new_set(self, worker: Worker) -> bool:
        if self._people and self._tasks.open and self._lease_attention_check(worker):
            return True
        return self._lease(worker, self._tasks.new_open_task(worker))

    def _lease_repeat(self, worker: Worker) -> bool:
        """A set that the worker has judged already, unless someone else is waiting for it."""
        return self._lease(worker, self._tasks.first_unwanted(self._tasks.open))

    def _lease_hedge(self, worker: Worker) -> bool:
        delay = self._hedge_delay()
        if delay is None:
            return False
        task = self._tasks.first_new(worker, self._leased_for(delay))
        long_overdue = self._leased_for(max(delay, self._repeat_delay()))
        return self._lease(worker, task or self._tasks.first_unwanted(long_overdue))

    def _lease_attention_check(self, worker: Worker) -> bool:
        locked = self._locked
        due = policy.attention_check_due(locked.settings, worker.answers, worker.attention_checks)
        if not due or locked.round_surplus <= 0:
            return False
        rng = random.Random(f"{locked.settings.seed} {worker.number} {worker.attention_checks}")
        locked.lease_attention_check(worker, locked.settings.answer_format.dictate(rng))
        return True

    def _lease(self, worker: Worker, task: Task | None) -> bool:
        if task is None:
            return False
        self._tasks.take(worker, task)
        self._locked.lease(worker, task, self._dealer.items_for(worker, task))
        return True

    def _leased_for(self, seconds: float) -> list[Task]:
        cutoff = self._locked.tx.now - seconds
        return [task for task in self._tasks.longest_leased if (task.leased_at or 0) <= cutoff]

    def _hedge_delay(self) -> float | None:
        locked, campaign = self._locked, self._locked.campaign
        if not (locked.settings.hedging and self._people):
            return None
        times, spare = campaign.recent_seconds, locked.round_surplus
        return policy.overdue_after(times, campaign.unanswered, spare, bool(campaign.crowded))

    def _repeat_delay(self) -> float:
        return policy.long_overdue_after(self._locked.campaign.recent_seconds)

    def _end_abandoned_leases(self) -> bool:
        """The last resort when no hedge can be had. An answer may still come, as a late one."""
        locked = self._locked
        silent_since = locked.tx.now - policy.abandoned_after(locked.campaign.recent_seconds)
        not_renewed_by = silent_since + locked.settings.lease_seconds
        if not_renewed_by <= locked.tx.now:  # leases run out sooner than that
            return False
        abandoned = [
            lease
            for lease in locked.leases_ending_by(not_renewed_by)
            if lease.task and locked.tasks[lease.task].state is TaskState.LEASED
            if lease.worker and locked.workers[lease.worker].last_seen_at <= silent_since
        ]
        for lease in abandoned:
            locked.end_lease(lease, AssignmentState.EXPIRED)
        return bool(abandoned)

    def _next_chance(self, served: bool) -> float:
        locked, now = self._locked, self._locked.tx.now
        locked.save()
        times = [locked.tx.scalar(_FIRST_EXPIRY, {"campaign": locked.campaign.id}) or math.inf]
        if (delay := self._hedge_delay()) is not None:
            leased = [task.leased_at or 0 for task in self._tasks.longest_leased]
            times += [moment + delay for moment in leased]
            times += [moment + max(delay, self._repeat_delay()) for moment in leased[:1]]
        # A task that is overdue now and that none of these workers could take must not spin.
        return max(now, min((time for time in times if served or time > now), default=math.inf))
