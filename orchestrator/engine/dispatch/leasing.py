"""Chooses a task for each idle worker: an open one, else a hedge of an overdue one."""

import math
import random
from collections.abc import Sequence, Set

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.engine.dispatch import policy, unused_leases
from orchestrator.engine.dispatch.candidates import Candidates
from orchestrator.engine.dispatch.checkers import not_needed, send_off
from orchestrator.engine.dispatch.round_outline import load_outline
from orchestrator.engine.dispatch.seen_items import read_seen
from orchestrator.selection.task_fitting import deal
from orchestrator.store.records import Assignment, AssignmentState, Task, Worker
from orchestrator.store.tables import assignments

_FIRST_EXPIRY = sa.select(sa.func.min(assignments.c.expires_at)).where(
    assignments.c.campaign_id == sa.bindparam("campaign"),
    assignments.c.state == AssignmentState.LEASED,
)


def lease_to(locked: LockedCampaign, idle: Sequence[Worker], on_pages: Set[int]) -> float:
    """Leases what it can, and returns when those still waiting should ask again."""
    outline = load_outline(locked.tx, locked.campaign)
    people, models = [w for w in idle if not w.model], [w for w in idle if w.model]
    needless = not_needed(locked, people, outline, on_pages)
    left_out = {worker.number for worker in needless}
    sorts = filter(None, ([w for w in people if w.number not in left_out], models))
    times = [_Leasing(locked, sort, outline.spares).run() for sort in sorts]
    return min([*times, send_off(locked, needless, outline, on_pages)])


class _Leasing:
    """One pass over workers of one sort. Models get neither hedges nor attention checks."""

    def __init__(
        self, locked: LockedCampaign, idle: Sequence[Worker], spares: Sequence[int]
    ) -> None:
        self._locked, self._idle, self._people = locked, idle, not idle[0].model
        self._spares = spares
        self._rng = random.Random((locked.settings.seed << 32) + locked.campaign.assignments)
        self._tasks = self._fresh_candidates()
        self._on_idle_pages: list[Assignment] = []

    def run(self) -> float:
        if not self._tasks.open and self._people:
            self._find_more_work()
        unserved = [worker for worker in self._idle if not self._lease_new_set(worker)]
        unserved = [worker for worker in unserved if not self._lease_repeat(worker)]
        if self._tasks.open or self._tasks.more_open:
            return self._locked.tx.now if len(unserved) < len(self._idle) else math.inf
        if not unserved:
            return math.inf
        self._hedge_idle_pages([worker for worker in unserved if not self._lease_hedge(worker)])
        return self._next_chance(served=any(worker.lease for worker in unserved))

    def _find_more_work(self) -> None:
        locked, waiting = self._locked, len(self._idle)
        _notice_large_crowd(locked, waiting)
        if self._hedges_are_slow():
            self._on_idle_pages = unused_leases.on_idle_pages(locked)
            if unused_leases.end_unused_leases(locked, self._on_idle_pages, waiting):
                self._tasks = self._fresh_candidates()

    def _hedge_idle_pages(self, waiting: Sequence[Worker]) -> None:
        """Hedges their tasks from the budget of later rounds."""
        stuck = unused_leases.stuck_tasks(self._locked, self._on_idle_pages)
        affordable = stuck[: unused_leases.hedges_left(self._locked)]
        for worker, task in zip(waiting, affordable, strict=False):
            self._lease(worker, task)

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
        self._locked.lease(worker, task, self._items_for(worker, task))
        return True

    def _items_for(self, worker: Worker, task: Task) -> list[int]:
        """In a fresh order each time, so that no item gains from always coming first."""
        items = task.items
        if self._locked.settings.kind.is_census:
            return items
        if self._spares:
            items = deal(items, self._spares, read_seen(worker.seen), self._rng)
        return self._rng.sample(items, len(items))

    def _leased_for(self, seconds: float) -> list[Task]:
        cutoff = self._locked.tx.now - seconds
        return [task for task in self._tasks.longest_leased if (task.leased_at or 0) <= cutoff]

    def _hedge_delay(self) -> float | None:
        locked, campaign = self._locked, self._locked.campaign
        if not (locked.settings.hedging and self._people):
            return None
        times, spare = campaign.recent_seconds, locked.round_surplus
        return policy.overdue_after(times, campaign.unanswered, spare, bool(campaign.crowded))

    def _hedges_are_slow(self) -> bool:
        """Whether taking a task from an idle page might end a wait sooner than any hedge."""
        delay, times = self._hedge_delay(), self._locked.campaign.recent_seconds
        return delay is None or max(delay, self._repeat_delay()) > policy.page_idle_after(times)

    def _repeat_delay(self) -> float:
        return policy.long_overdue_after(self._locked.campaign.recent_seconds)

    def _next_chance(self, served: bool) -> float:
        locked, now = self._locked, self._locked.tx.now
        locked.save()
        times = [locked.tx.scalar(_FIRST_EXPIRY, {"campaign": locked.campaign.id}) or math.inf]
        if (delay := self._hedge_delay()) is not None:
            leased = [task.leased_at or 0 for task in self._tasks.longest_leased]
            times += [moment + delay for moment in leased]
            times += [moment + max(delay, self._repeat_delay()) for moment in leased[:1]]
        if self._people and self._hedges_are_slow():
            times.append(unused_leases.next_idle_page_at(locked))
        # A task that is overdue now and that none of these workers could take must not spin.
        return max(now, min((time for time in times if served or time > now), default=math.inf))


def _notice_large_crowd(locked: LockedCampaign, waiting: int) -> None:
    """The first round is often posted before anybody is there, and so has too few hedges.

    With no task open, whatever is committed and not answered is a live lease.
    """
    campaign, settings = locked.campaign, locked.settings
    if campaign.round > 1 or campaign.crowded or campaign.finishing:
        return
    budget = policy.planning_budget(settings, settings.answers, 0)
    hedges = policy.crowd_hedges(settings, budget, campaign.committed - campaign.answers + waiting)
    if hedges:
        room = max(0, settings.answers - campaign.tasks - (campaign.check_answers or 0))
        extras = policy.round_extras(settings, campaign.tasks, room, budget.rounds - 1, hedges)
        campaign.crowded, campaign.round_limit = True, campaign.tasks + extras
