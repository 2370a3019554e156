"""Everything that keeps campaigns moving in one process, started and stopped together."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Coroutine
from functools import partial
from typing import Any, Self

from orchestrator.campaigns.staging import sweep_hidden_campaigns
from orchestrator.compute import FOR_REQUESTS, Compute, Rationed
from orchestrator.drafts.uploads import sweep_uploads
from orchestrator.engine.dispatch.dispatcher import Dispatcher
from orchestrator.engine.engine import Engine
from orchestrator.errors import Unavailable
from orchestrator.language_models.model_host import ModelHost
from orchestrator.monitoring.webhooks import send_due_webhooks
from orchestrator.simulation.crowd_host import CrowdHost
from orchestrator.store.database import Database
from orchestrator.store.engines import is_sqlite

log = logging.getLogger(__name__)

POLL_SECONDS = 1.0
_WEBHOOK_SECONDS = 3.0
_SWEEP_SECONDS = 600.0
_SLOW_AT_ONCE = 4  # functions marked `@slow`, which leave the other places to uploads and files


class Service:
    """With `poll_seconds` None there is no safety net, and only wake-ups move anything."""

    def __init__(
        self, db: Database, compute: Compute, poll_seconds: float | None = POLL_SECONDS
    ) -> None:
        self.db = db
        self.compute = Rationed(compute, FOR_REQUESTS)
        db.slow_results.compute = Rationed(self.compute, _SLOW_AT_ONCE)
        self.dispatcher = Dispatcher(db)
        self.engine = Engine(db, compute)
        self.crowds = CrowdHost(db, self.dispatcher)
        self.models = ModelHost(db, self.dispatcher)
        self._poll_seconds = poll_seconds
        self._background: list[asyncio.Task[None]] = []

    async def __aenter__(self) -> Self:
        await self.engine.start()
        if not is_sqlite(self.db.url):
            self._spawn("listen", self.db.wakeups.listen_to_others(self.db.url))
        if self._poll_seconds is not None:
            self._spawn("poll", _repeat(self._poll, self._poll_seconds))
            self._spawn("webhooks", _repeat(partial(send_due_webhooks, self.db), _WEBHOOK_SECONDS))
            self._spawn("sweep", _repeat(self._sweep, _SWEEP_SECONDS))
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.drain()
        await self.engine.stop()
        self.compute.close()

    async def drain(self) -> None:
        """Simulated crowds and models go first, or they would keep the queue from ever emptying."""
        for task in self._background:
            task.cancel()
        await asyncio.gather(*self._background, return_exceptions=True)
        await self.crowds.stop()
        await self.models.stop()
        await self.dispatcher.drain()

    def _spawn(self, name: str, work: Coroutine[Any, Any, None]) -> None:
        self._background.append(asyncio.create_task(work, name=name))

    async def _poll(self) -> None:
        await self.engine.poll()
        self.dispatcher.poll()
        await self.crowds.poll()
        await self.models.poll()

    async def _sweep(self) -> None:
        await sweep_hidden_campaigns(self.db)
        await sweep_uploads(self.db)


async def _repeat(chore: Callable[[], Awaitable[None]], seconds: float) -> None:
    while True:
        try:
            await chore()
        except Unavailable:
            pass  # the store has logged it
        except Exception:
            log.exception("A background chore failed, and will run again")
        await asyncio.sleep(seconds)
