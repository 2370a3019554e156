"""Holds a campaign's model under its cap, through restarts and on several servers.

Before any request, the most that it can use is set aside in the database. What a host that died had
set aside stays so, and counts against the cap: those requests may have been charged for.

Some servers charge for thinking beyond the limit on a reply: xAI always, and OpenRouter with some
providers. So a request holds more if the server has done that, and requests go side by side only
while all but one could run far over. So only the last request can pass the cap.
"""

import asyncio
from dataclasses import asdict

from orchestrator.language_models.errors import CapReached
from orchestrator.language_models.observations import Habits
from orchestrator.language_models.records import require_model, store_totals, update_model
from orchestrator.language_models.setup import ModelSetup
from orchestrator.language_models.usage import LONG_THOUGHT, Meter, Usage
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction

_HEADROOM = Usage(output=LONG_THOUGHT)  # for each request at once but the first


class CampaignMeter(Meter):
    """`trying` has the caps, if they are not the stored ones."""

    def __init__(
        self, db: Database, campaign_id: int, habits: Habits, trying: ModelSetup | None = None
    ) -> None:
        self._db, self._campaign_id, self._trying = db, campaign_id, trying
        self._habits = habits
        self._mine = Usage()  # set aside in the database, for so many requests at once
        self._held = Usage()  # of that, for the requests under way
        self._used = Usage()  # and used, but not yet written
        self._reported = Usage()  # of that, what the server itself counted
        self._waiting = 0  # requests, which one write can serve together
        self._turn, self._settled = asyncio.Lock(), asyncio.Event()

    async def hold(self, most: Usage) -> Usage:
        self._waiting += 1
        try:
            async with self._turn:
                while not self._has_room_for(held := self._habits.worst_case(most)):
                    await self._make_room(held)
                self._held += held
                return held
        finally:
            self._waiting -= 1

    def settle(self, most: Usage, held: Usage, used: Usage) -> None:
        self._held -= held
        self._used += used
        if not used.guessed:
            self._reported += used
            self._habits = self._habits.after(used, excess=used - most)
        self._settled.set()

    async def report(self) -> None:
        """Writes what has been used, and gives back what no request under way holds."""
        if self._turn.locked():  # by a request that waits for room, and writes the same
            return
        async with self._turn:
            if self._used.requests or self._mine != self._held:
                await self._write()

    async def _make_room(self, wanted: Usage) -> None:
        self._settled.clear()
        busy = self._held.requests
        await self._write(wanted * self._waiting, wanted)
        if not self._has_room_for(wanted):
            if not busy:
                raise CapReached(await self._db.read(self._why_it_stops, wanted))
            await self._settled.wait()

    def _has_room_for(self, wanted: Usage) -> bool:
        has_a_place = self._held.requests < self._mine.requests
        return has_a_place and (self._mine - self._used - self._held).covers(wanted)

    async def _write(self, *wishes: Usage) -> None:
        """Shielded, or a cancellation would leave these totals behind those in the database."""

        async def write() -> None:
            used, reported = self._used, self._reported
            self._mine = await self._db.write(self._exchange, used, reported, self._held, wishes)
            self._used -= used
            self._reported -= reported

        writing = asyncio.ensure_future(write())
        try:
            await asyncio.shield(writing)
        except asyncio.CancelledError:
            await asyncio.wait([writing])
            raise

    def _exchange(
        self, tx: Transaction, used: Usage, reported: Usage, held: Usage, wishes: tuple[Usage, ...]
    ) -> Usage:
        """Records what was used, and sets aside what is `held` and the first wish that fits."""
        model = require_model(tx, self._campaign_id, lock=True)
        usage, others = model.usage + used, model.set_aside - self._mine
        caps = self._trying or model.setup
        fitting = (w for w in wishes if caps.allows(usage + others + _with_headroom(held + w)))
        mine, observed = held + next(fitting, Usage()), model.observations
        if reported.requests:
            stored = observed.habits_of(self._habits.name)
            observed = observed.with_habits(stored.after(reported, self._habits.excess))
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


def _with_headroom(at_once: Usage) -> Usage:
    """Headroom is never set aside, so a kill strands none."""
    return at_once + _HEADROOM * (at_once.requests - 1)
