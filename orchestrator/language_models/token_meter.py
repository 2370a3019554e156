"""Holds a campaign's model under its cap, through restarts and on several servers.

Before any request, the most that it can use is set aside in the database. What a host that died had
set aside stays so, and counts against the cap: those requests may have been charged for.
"""

import asyncio
from dataclasses import asdict

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.language_models.errors import CapReached
from orchestrator.language_models.observations import Habits
from orchestrator.language_models.records import require_model, store_totals, update_model
from orchestrator.language_models.setup import ModelSetup
from orchestrator.language_models.usage import Usage
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction

_MARGIN = 2  # times the largest excess so far, since the next may be larger


class CampaignMeter:
    """`trying` has the caps, if they are not the stored ones."""

    def __init__(
        self, db: Database, campaign_id: int, habits: Habits, trying: ModelSetup | None = None
    ) -> None:
        self._db, self._campaign_id, self._trying = db, campaign_id, trying
        self._name, self._excess = habits.name, habits.excess
        self._mine = Usage()  # set aside in the database
        self._held = Usage()  # of that, for the requests under way
        self._used = Usage()  # and used, but not yet written
        self._reported = Usage()  # of that, what the server itself counted
        self._wanted = Usage()  # by the requests that wait, which one write can serve together
        self._turn, self._settled = asyncio.Lock(), asyncio.Event()

    async def hold(self, most: Usage) -> Usage:
        held = most + self._excess * _MARGIN
        self._wanted += held
        try:
            async with self._turn:
                await self._make_room(held)
                self._held += held
        finally:
            self._wanted -= held
        return held

    def settle(self, most: Usage, held: Usage, used: Usage) -> None:
        self._held -= held
        self._used += used
        if not used.guessed:
            self._reported += used
            self._excess = self._excess.at_least(used - most)
        self._settled.set()

    async def report(self) -> None:
        """Writes what has been used, and gives back what no request under way holds."""
        async with self._turn:
            if self._used.requests or self._mine != self._held:
                await self._write()

    async def _make_room(self, most: Usage) -> None:
        while not self._has_room_for(most):
            self._settled.clear()
            busy = self._held.requests
            await self._write(self._wanted, most)
            if self._has_room_for(most):
                return
            if not busy:
                raise CapReached(await self._db.read(self._why_it_stops, most))
            await self._settled.wait()  # those under way will use less than they hold

    def _has_room_for(self, most: Usage) -> bool:
        return (self._mine - self._used - self._held).covers(most)

    async def _write(self, *wishes: Usage) -> None:
        """Shielded, or a cancellation would leave these totals behind those in the database."""

        async def write() -> None:
            used, seen = self._used, self._habits()
            self._mine = await self._db.write(self._exchange, used, seen, self._held, wishes)
            self._used -= used
            self._reported -= seen.reported

        writing = asyncio.ensure_future(write())
        try:
            await asyncio.shield(writing)
        except asyncio.CancelledError:
            await asyncio.wait([writing])
            raise

    def _habits(self) -> Habits:
        return Habits(name=self._name, reported=self._reported, excess=self._excess)

    def _exchange(
        self, tx: Transaction, used: Usage, seen: Habits, held: Usage, wishes: tuple[Usage, ...]
    ) -> Usage:
        """Records what was used, and sets aside what is `held` and the first wish that fits."""
        get_campaign(tx, self._campaign_id, lock=True)
        model = require_model(tx, self._campaign_id)
        usage, others = model.usage + used, model.set_aside - self._mine
        caps = self._trying or model.setup
        mine = held + next((w for w in wishes if caps.allows(usage + others + held + w)), Usage())
        observed = (
            model.observations.with_habits(seen) if seen.reported.requests else model.observations
        )
        store_totals(tx, self._campaign_id, usage, observed)
        update_model(tx, self._campaign_id, set_aside=asdict(others + mine))
        return mine

    def _why_it_stops(self, tx: Transaction, most: Usage) -> str:
        model = require_model(tx, self._campaign_id)
        caps, aside = self._trying or model.setup, model.set_aside.tokens
        by_tokens = model.usage.tokens + aside + most.tokens > caps.max_tokens
        lost = f", {aside:,} are set aside for requests that got no reply" if aside else ""
        return (
            f"The model has reached its cap on {'tokens' if by_tokens else 'cost'}: it has used"
            f" {model.usage.tokens:,} tokens{lost}, and the next request could take"
            f" {most.tokens:,}. Raise the cap to go on."
        )
