"""Makes a draft from settings and items."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from orchestrator.accounts.log import record
from orchestrator.campaigns.problem import problem_outline, with_limits
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.staging import hidden_campaign, store_items
from orchestrator.items.item import Item
from orchestrator.items.packing import PackedItems, pack_items
from orchestrator.items.text_stats import TextStats, measure_texts
from orchestrator.phrases import plural
from orchestrator.recruiting.invites import add_open_invite
from orchestrator.steering import validation
from orchestrator.store.database import Database

_BARE = "The items have ids but no text and no picture, so people would have nothing to read."


@dataclass(frozen=True)
class Created:
    id: int
    invite: str
    warnings: list[str]


async def create_campaign(db: Database, settings: Settings, items: Sequence[Item]) -> Created:
    """Stores a draft with one open invite, or nothing at all."""
    packed = await asyncio.to_thread(pack_items, items)
    return await create_from_packed(db, settings, packed)


async def create_from_packed(
    db: Database, settings: Settings, items: PackedItems, stats: TextStats | None = None
) -> Created:
    """Stores a draft. A server gives the `stats`, as making them holds the interpreter's lock."""
    count = len(items.ids)
    outline = with_limits(problem_outline(settings, count), settings, items.costs, items.attributes)
    # In a transaction, which has its slow work done in another process.
    await db.read(lambda _: validation.validate_settings(settings, outline))
    validation.validate_new_segments(settings.segments)
    if settings.platform:
        settings.platform.validate_endings()
    stats = stats or await asyncio.to_thread(measure_texts, items.texts)
    async with hidden_campaign(db, draft_row(settings, count, db.clock())) as campaign_id:
        await store_items(db, campaign_id, items, stats)
        invite = await db.write(add_open_invite, campaign_id, hidden=True)
        await db.write(record, campaign_id, f"Made the campaign, with {plural(count, 'item')}")
    warnings = validation.warnings(settings, outline)
    return Created(campaign_id, invite, [*warnings, _BARE] if items.bare else warnings)


def draft_row(settings: Settings, item_count: int, now: float) -> dict[str, Any]:
    return {
        "settings_json": settings.model_dump_json(),
        "algorithm": settings.algorithm,
        "closes_at": settings.closes_at.timestamp() if settings.closes_at else None,
        "item_count": item_count,
        "created_at": now,
    }
