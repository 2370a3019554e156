"""Has one server, and only one, play each campaign's simulated crowd or model."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from typing import Any

import sqlalchemy as sa

from orchestrator.errors import FewbestError
from orchestrator.store.database import Database
from orchestrator.store.records import State
from orchestrator.store.tables import campaigns
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import new_token

log = logging.getLogger(__name__)

HOSTING_SECONDS = 6.0  # after which another server takes over from one that died

Play = Callable[[int, asyncio.Event], Awaitable[None]]


class Host:
    """`table` has a row for each campaign, with `active`, `host` and `hosted_until`.

    `play` gets a campaign's id, and an event that asks it to wind down. It is started again if
    one of the `settings` columns changes.
    """

    def __init__(self, db: Database, table: sa.Table, settings: Sequence[str], play: Play) -> None:
        self._db, self._table, self._settings, self._play = db, table, settings, play
        self._name = new_token(8)
        self._stopped = False
        self._playing: dict[int, tuple[Any, asyncio.Event, asyncio.Task[None]]] = {}

    async def poll(self) -> None:
        """Call it after a start or a switch too, to have that take effect at once."""
        mine: dict[int, Any] = {}
        if await self._db.read(self._any_playable):
            mine = await self._db.write(self._claim)
        if self._stopped:
            return
        for campaign_id, (settings, winding_down, _) in self._playing.items():
            if mine.get(campaign_id) != settings:
                winding_down.set()
        for campaign_id in mine.keys() - self._playing.keys():
            winding_down = asyncio.Event()
            task = asyncio.create_task(self._run(campaign_id, winding_down))
            self._playing[campaign_id] = mine[campaign_id], winding_down, task

    async def wind_down(self, campaign_id: int) -> None:
        if playing := self._playing.get(campaign_id):
            playing[1].set()
            await asyncio.wait([playing[2]])

    async def stop(self) -> None:
        self._stopped = True
        tasks = [task for *_, task in self._playing.values()]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def _run(self, campaign_id: int, winding_down: asyncio.Event) -> None:
        try:
            await self._play(campaign_id, winding_down)
        except* FewbestError:
            pass  # the campaign was erased, or the database is away
        except* Exception:
            log.exception("Playing the %s of campaign %d failed", self._table.name, campaign_id)
        # A later poll starts it again if the campaign is still running, or is reopened.
        with suppress(TimeoutError):
            await asyncio.wait_for(winding_down.wait(), HOSTING_SECONDS)
        del self._playing[campaign_id]

    def _playable(self, tx: Transaction) -> sa.ColumnElement[bool]:
        row = self._table.c
        running = sa.select(campaigns.c.id).filter_by(state=State.RUNNING, hidden=False)
        free = (row.host == self._name) | (row.hosted_until < tx.now)
        return sa.and_(row.active, row.campaign_id.in_(running), free)

    def _any_playable(self, tx: Transaction) -> bool:
        return bool(tx.scalar(sa.select(sa.exists().where(self._playable(tx)))))

    def _claim(self, tx: Transaction) -> dict[int, Any]:
        claim = self._table.update().where(self._playable(tx))
        claim = claim.values(host=self._name, hosted_until=tx.now + HOSTING_SECONDS)
        rows = tx.execute(claim.returning(*self._table.c[("campaign_id", *self._settings)]))
        return {campaign_id: settings for campaign_id, *settings in rows}
