"""The workers' door: gathers requests into group commits, and holds long polls."""

import asyncio
import math
from collections import deque
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from orchestrator.engine.dispatch import policy
from orchestrator.engine.dispatch.group_commit import serve_group
from orchestrator.engine.dispatch.item_cache import ItemCache
from orchestrator.engine.dispatch.messages import Status, WorkReply, WorkRequest
from orchestrator.engine.dispatch.waiting import WaitingRoom
from orchestrator.engine.downtime import extend_leases
from orchestrator.errors import Unavailable
from orchestrator.store.database import Database
from orchestrator.store.wakeups import Topic

_LARGEST_GROUP = 200
_ALARM_MARGIN_SECONDS = 0.001  # so that the moment has passed on the database's clock too


class _Pending(NamedTuple):
    request: WorkRequest
    reply: asyncio.Future[WorkReply]


class Dispatcher:
    def __init__(self, db: Database) -> None:
        self.room = WaitingRoom()
        self._db = db
        self._items = ItemCache()
        self._queue: deque[_Pending] = deque()
        self._committer: asyncio.Task[None] | None = None
        self._draining = False
        self._was_down = False
        db.wakeups.subscribe(Topic.WORK, self.room.wake)

    async def work(self, request: WorkRequest) -> WorkReply:
        """When this returns, the request's answer is on disk."""
        loop = asyncio.get_running_loop()
        if request.wait > policy.MAX_WAIT_SECONDS:
            request = replace(request, wait=policy.MAX_WAIT_SECONDS)
        deadline = loop.time() + request.wait
        while True:
            tick = self.room.tick
            reply = await self._enqueue(request)
            if reply.status is not Status.WAIT or not request.want_task:
                return reply
            if self._draining or loop.time() >= deadline:
                return reply
            if not await self._wait(request, reply, tick, deadline) or self._draining:
                return reply
            left = max(0.0, deadline - loop.time())
            request = WorkRequest(request.token, wait=left, page_idle=request.page_idle)

    def poll(self) -> None:
        """The safety net under wake-ups, and how changes by other SQLite processes are seen."""
        for campaign_id in self.room.campaigns():
            self.room.wake_wave(campaign_id)

    async def drain(self) -> None:
        """Ends every long poll, and commits what has been received."""
        self._draining = True
        self.room.empty()
        if self._committer:
            await asyncio.shield(self._committer)

    async def _wait(
        self, request: WorkRequest, reply: WorkReply, tick: int, deadline: float
    ) -> bool:
        try:
            return await self.room.wait(reply.campaign.id, tick, deadline)
        except asyncio.CancelledError:
            if not self._draining:  # the worker hung up, and no task should be held for them
                self._enqueue(WorkRequest(request.token, want_task=False)).cancel()
            raise

    def _enqueue(self, request: WorkRequest) -> asyncio.Future[WorkReply]:
        pending = _Pending(request, asyncio.get_running_loop().create_future())
        self._queue.append(pending)
        if self._committer is None:
            self._committer = asyncio.create_task(self._commit_queue(), name="group commit")
        return pending.reply

    async def _commit_queue(self) -> None:
        # Whatever arrives during one commit forms the next, so a lone worker never waits for more.
        try:
            while self._queue:
                size = min(len(self._queue), _LARGEST_GROUP)
                await self._commit([self._queue.popleft() for _ in range(size)])
        finally:
            self._committer = None

    async def _commit(self, group: list[_Pending]) -> None:
        try:
            if self._was_down:
                await self._db.write(extend_leases)
                self._was_down = False
            requests = [pending.request for pending in group]
            served = await self._db.write(serve_group, requests, self._items)
        except Exception as error:
            self._was_down |= isinstance(error, Unavailable)
            alone = len(group) == 1 or isinstance(error, Unavailable)
            for pending in group:  # one by one, so that a request that breaks fails alone
                if alone:
                    _resolve(pending, error)
                else:
                    await self._commit([pending])
            return
        for pending, reply in zip(group, served.replies, strict=True):
            _resolve(pending, reply)
        for campaign_id, moment in served.ask_again_at.items():
            if math.isfinite(moment) and not self._draining:
                delay = max(0.0, moment - self._db.clock()) + _ALARM_MARGIN_SECONDS
                self.room.wake_in(campaign_id, delay)


def _resolve(pending: _Pending, reply: WorkReply | Exception) -> None:
    with suppress(asyncio.InvalidStateError):  # the worker hung up
        if isinstance(reply, Exception):
            pending.reply.set_exception(reply)
        else:
            pending.reply.set_result(reply)
