"""Holds a campaign's model under its cap, through restarts and on several servers.

Before any request, the most that it can use is set aside in the database, a block at a time. What
a host that died had set aside stays so, and counts against the cap.
"""

import asyncio
from dataclasses import asdict

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.language_models.errors import CapReached
from orchestrator.language_models.records import require_model, update_model
from orchestrator.language_models.usage import Usage
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction

_BLOCK = 16  # requests


class CampaignMeter:
    def __init__(self, db: Database, campaign_id: int) -> None:
        self._db, self._campaign_id = db, campaign_id
        self._mine = Usage()  # set aside in the database
        self._held = Usage()  # of that, for the requests under way
        self._used = Usage()  # and used, but not yet written
        self._turn, self._settled = asyncio.Lock(), asyncio.Event()

    async def hold(self, most: Usage) -> None:
        async with self._turn:
            while not (self._mine - self._used - self._held).covers(most):
                self._settled.clear()
                busy = self._held.requests
                if await self._write(self._held + most * _BLOCK, self._held + most):
                    continue
                if not busy:
                    raise CapReached("The model has reached its cap. Raise the cap to go on.")
                await self._settled.wait()  # those under way will use less than they hold
            self._held += most

    def settle(self, most: Usage, used: Usage) -> None:
        self._held -= most
        self._used += used
        self._settled.set()

    async def report(self) -> None:
        """Writes what has been used, for the pages to show."""
        async with self._turn:
            if self._used.requests:
                await self._write()

    async def close(self) -> None:
        async with self._turn:
            await self._write(Usage())

    async def _write(self, *wishes: Usage) -> bool:
        """Shielded, or a cancellation would leave these totals behind those in the database."""

        async def write(used: Usage) -> bool:
            granted = await self._db.write(_exchange, self._campaign_id, used, self._mine, wishes)
            self._used -= used
            self._mine = self._mine - used if granted is None else granted
            return granted is not None

        writing = asyncio.ensure_future(write(self._used))
        try:
            return await asyncio.shield(writing)
        except asyncio.CancelledError:
            await asyncio.wait([writing])
            raise


def _exchange(
    tx: Transaction, campaign_id: int, used: Usage, mine: Usage, wishes: tuple[Usage, ...]
) -> Usage | None:
    """Records what was used, and sets aside in place of `mine` the first wish that fits."""
    get_campaign(tx, campaign_id, lock=True)
    model = require_model(tx, campaign_id)
    usage, others = model.usage + used, model.set_aside - mine
    fitting = (w for w in wishes if not w.tokens or model.setup.allows(usage + others + w))
    granted = next(fitting, None)
    set_aside = others + (mine - used if granted is None else granted)
    update_model(tx, campaign_id, usage=asdict(usage), set_aside=asdict(set_aside))
    return granted
