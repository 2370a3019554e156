"""Keeps the items that tasks show in memory, since every request needs a handful twice."""

from collections.abc import Collection, Mapping

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.lookup import StoredItem, items_at

Items = Mapping[int, StoredItem]  # by position

_MOST_CHARACTERS = 10_000_000
_CHARACTERS_PER_ITEM = 300  # what one takes beyond its text


class ItemCache:
    """For the writer's thread. An item that a task can show never changes within a revision."""

    def __init__(self) -> None:
        self._items: dict[tuple[int, int], dict[int, StoredItem]] = {}
        self._characters = 0

    def get(self, locked: LockedCampaign, positions: Collection[int]) -> Items:
        """At least those at these positions."""
        if self._characters > _MOST_CHARACTERS:
            self._items, self._characters = {}, 0
        campaign = locked.campaign
        known = self._items.setdefault((campaign.id, campaign.revision), {})
        missing = [position for position in positions if position not in known]
        for position, item in items_at(locked.tx, campaign.id, missing).items():
            known[position] = item
            attributes = sum(map(len, (item.attributes or {}).values()))
            self._characters += len(item.text) + attributes + _CHARACTERS_PER_ITEM
        return known
