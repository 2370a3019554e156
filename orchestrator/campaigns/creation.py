"""Makes and erases whole campaigns, in steps short enough that no worker is kept waiting.

A campaign is hidden from the first step to the last, so nobody sees half of one, and whatever a
crash leaves behind is swept up later.
"""

import asyncio
from collections.abc import AsyncIterator, Iterable, Iterator, Mapping, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns import review
from orchestrator.campaigns.history import problem_outline
from orchestrator.campaigns.invites import add_open_invite
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.packing import PackedItems, pack_items
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import Unavailable
from orchestrator.items.item import Item
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.tables import campaigns
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Topic

_ROWS_PER_WRITE = 1000
_ITEMS_PER_WRITE = 3000  # they go in several times faster than other rows
_BYTES_PER_WRITE = 1_000_000
_ABANDONED_SECONDS = 3600


@dataclass(frozen=True)
class Created:
    id: int
    invite: str
    warnings: list[str]


async def create_campaign(db: Database, settings: Settings, items: Sequence[Item]) -> Created:
    """Stores a draft with one open invite, or nothing at all."""
    packed = await asyncio.get_running_loop().run_in_executor(None, pack_items, items)
    return await create_from_packed(db, settings, packed)


async def create_from_packed(db: Database, settings: Settings, items: PackedItems) -> Created:
    outline = problem_outline(settings, len(items.ids))
    review.check(settings, outline)
    async with hidden_campaign(db, draft_row(settings, outline.n, db.clock())) as campaign_id:
        columns = _item_columns(items, campaign_id)
        for step in _item_steps(items):
            await db.write(_insert_rows, columns, step)
        await insert_in_steps(db, tables.pictures, campaign_id, _picture_rows(items))
        invite = await db.write(add_open_invite, campaign_id, hidden=True)
    return Created(campaign_id, invite, review.warnings(settings, outline))


def draft_row(settings: Settings, item_count: int, now: float) -> dict[str, Any]:
    return {
        "settings_json": settings.model_dump_json(),
        "algorithm": settings.algorithm,
        "closes_at": settings.closes_at.timestamp() if settings.closes_at else None,
        "item_count": item_count,
        "created_at": now,
    }


@asynccontextmanager
async def hidden_campaign(db: Database, row: Mapping[str, Any]) -> AsyncIterator[int]:
    """Yields the id of a new campaign, which appears only if the block succeeds."""
    campaign_id = await db.write(_insert_hidden, row)
    try:
        yield campaign_id
    except Exception:
        with suppress(Unavailable):
            await _delete_hidden(db, campaign_id)
        raise
    await db.write(_reveal, campaign_id, row["created_at"])


async def insert_in_steps(
    db: Database, table: sa.Table, campaign_id: int, rows: Iterable[Mapping[str, Any]]
) -> None:
    step: list[dict[str, Any]] = []
    size = 0
    for row in rows:
        step.append({**row, "campaign_id": campaign_id})
        size += sum(len(value) for value in row.values() if isinstance(value, str | bytes))
        if len(step) == _ROWS_PER_WRITE or size >= _BYTES_PER_WRITE:
            await db.write(_insert_named, table, step)
            step, size = [], 0
    if step:
        await db.write(_insert_named, table, step)


async def erase_campaign(db: Database, campaign_id: int) -> None:
    await db.write(_hide, campaign_id)
    await _delete_hidden(db, campaign_id)


async def sweep_hidden_campaigns(db: Database) -> None:
    for campaign_id in await db.read(_abandoned):
        await _delete_hidden(db, campaign_id)


def _item_steps(items: PackedItems) -> Iterator[slice]:
    vector_bytes = len(items.vectors[0] or b"")
    start = size = 0
    for end, text in enumerate(items.texts, 1):
        size += len(text) + vector_bytes
        if end - start == _ITEMS_PER_WRITE or size >= _BYTES_PER_WRITE or end == len(items.texts):
            yield slice(start, end)
            start, size = end, 0


def _item_columns(items: PackedItems, campaign_id: int) -> dict[str, Sequence[Any]]:
    """With no empty column and with 0 for False, since SQLite's driver is slow on both."""
    count = len(items.ids)
    columns: dict[str, Sequence[Any]] = {
        "campaign_id": [campaign_id] * count,
        "position": range(count),
        "id": items.ids,
        "text": items.texts,
        **dict.fromkeys(("pinned", "barred", "dropped"), [0] * count),
    }
    if any(items.vectors):
        columns["vector"] = items.vectors
    if any(items.pictures):
        columns["width"] = [picture and picture.width for picture in items.pictures]
        columns["height"] = [picture and picture.height for picture in items.pictures]
    return columns


def _picture_rows(items: PackedItems) -> Iterator[dict[str, Any]]:
    for position, picture in enumerate(items.pictures):
        if picture:
            yield {
                "position": position,
                "media_type": picture.media_type,
                "content": picture.content,
            }


def _insert_hidden(tx: Transaction, row: Mapping[str, Any]) -> int:
    # While it is hidden, `created_at` tells the sweep how long it has been so.
    values = {**row, "hidden": True, "created_at": tx.now}
    new_id: int = tx.execute(campaigns.insert().returning(campaigns.c.id), values).scalar_one()
    return new_id


def _insert_rows(tx: Transaction, columns: Mapping[str, Sequence[Any]], step: slice) -> None:
    rows = zip(*(values[step] for values in columns.values()), strict=True)
    tx.insert_plain(tables.items, list(columns), rows)


def _insert_named(tx: Transaction, table: sa.Table, rows: list[dict[str, Any]]) -> None:
    if table is tables.items:  # many, and with no value that needs converting
        tx.insert_plain(table, table.c.keys(), map(itemgetter(*table.c.keys()), rows))
    else:
        tx.execute(table.insert(), rows)


def _reveal(tx: Transaction, campaign_id: int, created_at: float) -> None:
    shown = campaigns.update().filter_by(id=campaign_id).values(hidden=False, created_at=created_at)
    tx.execute(shown)


def _hide(tx: Transaction, campaign_id: int) -> None:
    get_campaign(tx, campaign_id, lock=True)
    tx.execute(campaigns.update().filter_by(id=campaign_id).values(hidden=True, created_at=0))
    for door in (tables.worker_tokens, tables.invites, tables.crowds):
        tx.execute(door.delete().filter_by(campaign_id=campaign_id))
    tx.wake(Topic.WORK, campaign_id)


def _abandoned(tx: Transaction) -> list[int]:
    old = campaigns.c.created_at < tx.now - _ABANDONED_SECONDS
    return list(tx.scalars(sa.select(campaigns.c.id).where(campaigns.c.hidden, old)))


async def _delete_hidden(db: Database, campaign_id: int) -> None:
    for table in (tables.pictures, tables.items, tables.answers, tables.assignments, tables.tasks):
        while await db.write(_delete_some, table, campaign_id):
            pass
    await db.write(_delete_rest, campaign_id)


def _delete_some(tx: Transaction, table: sa.Table, campaign_id: int) -> bool:
    mine, key = table.c.campaign_id == campaign_id, list(table.primary_key)[1]
    first = tx.scalar(sa.select(sa.func.min(key)).where(mine))
    if first is not None:
        tx.execute(table.delete().where(mine, key < first + _ROWS_PER_WRITE))
    return first is not None


def _delete_rest(tx: Transaction, campaign_id: int) -> None:
    tx.execute(campaigns.delete().filter_by(id=campaign_id))
