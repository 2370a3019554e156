"""Lays a task out for the worker who takes it."""

import json
import random
from functools import cached_property, lru_cache

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.engine.dispatch.seen import read_seen
from orchestrator.selection.spares import deal
from orchestrator.store.records import Task, Worker
from orchestrator.store.tables import rounds

_SPARES = sa.select(sa.cast(rounds.c.spares, sa.Text)).where(
    rounds.c.campaign_id == sa.bindparam("campaign"), rounds.c.number == sa.bindparam("round")
)


class Dealer:
    """Serves one group of requests, with one query at most."""

    def __init__(self, locked: LockedCampaign) -> None:
        self._locked = locked
        self._rng = random.Random((locked.settings.seed << 32) + locked.campaign.assignments)

    def items_for(self, worker: Worker, task: Task) -> list[int]:
        """In a fresh order each time, so that no item gains from always coming first."""
        items = task.items
        if self._spares:
            items = deal(items, self._spares, read_seen(worker.seen), self._rng)
        return self._rng.sample(items, len(items))

    @cached_property
    def _spares(self) -> tuple[int, ...]:
        """None in a round whose sets must be shown as they are."""
        locked = self._locked
        if not locked.settings.kind.counts_people:
            return ()
        asked = {"campaign": locked.campaign.id, "round": locked.campaign.round}
        return _parsed(locked.tx.scalar(_SPARES, asked) or "[]")


@lru_cache(maxsize=16)
def _parsed(spares: str) -> tuple[int, ...]:
    """There may be thousands, and every group of the round reads the same."""
    return tuple(json.loads(spares))
