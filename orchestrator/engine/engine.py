"""Moves each campaign on the moment that its round closes. It keeps no state of its own."""

import asyncio
import logging
from concurrent.futures import BrokenExecutor
from contextlib import suppress

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.schedule import cut_round_short
from orchestrator.compute import Compute
from orchestrator.engine import barrier, estimating
from orchestrator.engine.downtime import extend_leases
from orchestrator.engine.planning import make_estimates, make_plan
from orchestrator.engine.stopping_workers import readmit_everywhere
from orchestrator.errors import Conflict, FewbestError, NotFound, Unavailable
from orchestrator.selection.points import NeedsOperator
from orchestrator.selection.problem import ReplayMismatch
from orchestrator.steering import control
from orchestrator.store.database import Database
from orchestrator.store.wakeups import Topic

log = logging.getLogger(__name__)

# The server that closed a round has this long to itself. Then any server plans it too, in case
# that one died; only the first plan is posted.
TAKE_OVER_SECONDS = 3.0


class Engine:
    def __init__(self, db: Database, compute: Compute) -> None:
        self._db = db
        self._compute = compute
        self._advancing: dict[int, asyncio.Task[None]] = {}
        self._woken: set[int] = set()
        self._stopped = False
        db.wakeups.subscribe(Topic.PLAN, self.wake)

    async def start(self) -> None:
        """Picks up what the last run left."""
        await self._db.write(extend_leases)
        await self._db.write(readmit_everywhere)
        await self.poll(take_over_after=0)
        for campaign_id in await self._db.read(estimating.unestimated_campaigns):
            self.wake(campaign_id)

    def wake(self, campaign_id: int) -> None:
        self._woken.add(campaign_id)
        if campaign_id not in self._advancing and not self._stopped:
            task = asyncio.create_task(self._run(campaign_id), name=f"campaign {campaign_id}")
            self._advancing[campaign_id] = task

    async def poll(self, take_over_after: float = TAKE_OVER_SECONDS) -> None:
        """Picks up closing dates, and rounds that a restart or another process left closed."""
        for campaign_id in await self._db.read(barrier.closing_campaigns):
            with suppress(Conflict, NotFound):
                await self._db.write(control.finish_now, campaign_id)
        for campaign_id in await self._db.read(barrier.campaigns_out_of_time):
            with suppress(NotFound):
                await self._db.write(cut_round_short, campaign_id)
        for campaign_id in await self._db.read(barrier.due_campaigns, take_over_after):
            self.wake(campaign_id)

    async def settle(self, campaign_id: int | None = None) -> None:
        """Returns once this campaign is not being planned; without one, once none is."""
        while busy := [run for key, run in self._advancing.items() if campaign_id in (None, key)]:
            await asyncio.wait(busy)

    async def stop(self) -> None:
        self._stopped = True
        running = list(self._advancing.values())
        for task in running:
            task.cancel()
        await asyncio.gather(*running, return_exceptions=True)

    async def _run(self, campaign_id: int) -> None:
        try:
            while campaign_id in self._woken:
                self._woken.discard(campaign_id)
                with suppress(NotFound, Unavailable):  # erased; or the next poll tries again
                    await advance(self._db, self._compute, campaign_id)
                    await add_estimates(self._db, self._compute, campaign_id)
        finally:
            del self._advancing[campaign_id]


async def advance(db: Database, compute: Compute, campaign_id: int) -> None:
    """If the campaign's round has closed, posts the next or finishes. A fault fails it alone."""
    due = None
    try:
        while due := await db.read(barrier.read_due, campaign_id):
            plan = await compute.run(make_plan, due.situation)
            if await db.write(barrier.apply_plan, due, plan):
                return
    except (NotFound, Unavailable):
        raise
    except Exception as error:
        seen = due.campaign if due else await db.read(get_campaign, campaign_id)
        if isinstance(error, ReplayMismatch):
            await db.write(barrier.pause_for_mismatch, seen)
        elif isinstance(error, NeedsOperator):
            await db.write(barrier.pause_for_operator, seen, error)
        else:
            log.exception("Planning campaign %d failed", campaign_id)
            await db.write(barrier.fail_plan, seen, _in_plain_words(error))


async def add_estimates(db: Database, compute: Compute, campaign_id: int) -> None:
    """If the campaign has finished without them."""
    if lacking := await db.read(estimating.read_unestimated, campaign_id):
        try:
            estimates = await compute.run(make_estimates, *lacking.arguments)
        except Exception:
            log.exception("Estimating for campaign %d failed", campaign_id)
        else:
            await db.write(estimating.store_estimates, lacking.campaign, estimates)


def _in_plain_words(error: Exception) -> str:
    if isinstance(error, BrokenExecutor | MemoryError):
        return "the process that plans rounds was stopped, most likely for want of memory"
    if isinstance(error, FewbestError):
        return str(error).rstrip(".")
    return (
        f"Fewbest has a fault, which the server's log describes ({type(error).__name__}: {error})"
    )
