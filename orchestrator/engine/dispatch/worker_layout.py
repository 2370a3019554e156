"""Lays a task out for the worker who takes it."""

import random
from collections.abc import Sequence

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.engine.dispatch.seen_items import read_seen
from orchestrator.selection.task_fitting import deal
from orchestrator.store.records import Task, Worker


class Dealer:
    """Serves one group of requests."""

    def __init__(self, locked: LockedCampaign, spares: Sequence[int]) -> None:
        self._spares, self._keeps_order = spares, locked.settings.kind.is_census
        self._rng = random.Random((locked.settings.seed << 32) + locked.campaign.assignments)

    def items_for(self, worker: Worker, task: Task) -> list[int]:
        """In a fresh order each time, so that no item gains from always coming first."""
        items = task.items
        if self._keeps_order:
            return items
        if self._spares:
            items = deal(items, self._spares, read_seen(worker.seen), self._rng)
        return self._rng.sample(items, len(items))
