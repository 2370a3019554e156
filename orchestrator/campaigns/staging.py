"""Stores and erases whole campaigns, in steps short enough that no worker is kept waiting.

A campaign is hidden from the first step to the last, so nobody sees half of one, and whatever a
crash leaves behind is swept up later.
"""

import asyncio
import json
from collections.abc import AsyncIterator, Iterable, Iterator, Mapping, Sequence
from contextlib import asynccontextmanager, suppress
from typing import Any

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.accounts.team import forget_teamless
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.errors import Unavailable
from orchestrator.items.packing import PackedItems
from orchestrator.items.text_stats import TextStats
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.tables import campaigns
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Topic

_ROWS_PER_WRITE = 1000
_ITEMS_PER_WRITE = 3000  # they go in several times faster than other rows
BYTES_PER_WRITE = 1_000_000
_ABANDONED_SECONDS = 3600
# Whatever lets somebody in, or goes on working for a campaign that is being erased.
_GONE_AT_ONCE = (
    tables.worker_tokens,
    tables.invites,
    tables.report_links,
    tables.members,
    tables.team_invites,
    tables.crowds,
    tables.models,
    tables.webhooks,
)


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
    made = row["created_at"]
    await db.write(lambda tx: tx.update_campaign(campaign_id, hidden=False, created_at=made))


async def insert_in_steps(
    db: Database, table: sa.Table, campaign_id: int, rows: Iterable[Mapping[str, Any]]
) -> None:
    step: list[dict[str, Any]] = []
    size = 0
    for row in rows:
        step.append({**row, "campaign_id": campaign_id})
        size += sum(len(value) for value in row.values() if isinstance(value, str | bytes))
        if len(step) == _ROWS_PER_WRITE or size >= BYTES_PER_WRITE:
            await db.write(_insert_named, table, step)
            step, size = [], 0
    if step:
        await db.write(_insert_named, table, step)


async def store_items(db: Database, campaign_id: int, items: PackedItems, stats: TextStats) -> None:
    """Gives a hidden campaign its items, in steps."""
    for step in _item_steps(items):
        some = PackedItems(*(column[step] for column in vars(items).values()))
        theirs = TextStats(*(column[step] for column in stats))
        await db.write(insert_items, campaign_id, some, step.start, theirs)


def insert_items(
    tx: Transaction,
    /,
    campaign_id: int,
    items: PackedItems,
    first_position: int = 0,
    stats: TextStats | None = None,
    **same_for_all: Any,
) -> None:
    """Writes items with their pictures. Without `stats`, they get them when they are first listed.

    Empty columns are left out, and False is 0, since SQLite's driver is slow on both.
    """
    positions = range(first_position, first_position + len(items.ids))
    same = {"campaign_id": campaign_id, "pinned": 0, "barred": 0, "dropped": 0} | same_for_all
    optional: dict[str, Sequence[Any]] = {
        "vector": items.vectors,
        "width": [picture and picture.width for picture in items.pictures],
        "height": [picture and picture.height for picture in items.pictures],
        "cost": items.costs,
        "attributes": [_as_stored(attributes) for attributes in items.attributes],
    }
    columns: dict[str, Sequence[Any]] = {
        "position": positions,
        "id": items.ids,
        "text": items.texts,
        **{name: [value] * len(positions) for name, value in same.items()},
        **{name: values for name, values in optional.items() if values.count(None) < len(values)},
        **(stats._asdict() if stats else {}),
    }
    tx.insert_plain(tables.items, list(columns), zip(*columns.values(), strict=True))
    for position, picture in zip(positions, items.pictures, strict=True):
        if picture:
            row = {"media_type": picture.media_type, "content": picture.content}
            tx.execute(
                tables.pictures.insert().values(campaign_id=campaign_id, position=position), row
            )


async def erase_campaign(db: Database, campaign_id: int) -> None:
    """Erases it even if the caller gives up, or personal data would stay until the next sweep."""

    async def erase() -> None:
        await db.write(_hide, campaign_id)
        await _delete_hidden(db, campaign_id)

    await asyncio.shield(erase())


async def sweep_hidden_campaigns(db: Database) -> None:
    for campaign_id in await db.read(_abandoned):
        await _delete_hidden(db, campaign_id)


def _insert_hidden(tx: Transaction, row: Mapping[str, Any]) -> int:
    # While it is hidden, `created_at` tells the sweep how long it has been so.
    values = {**row, "hidden": True, "created_at": tx.now}
    new_id: int = tx.execute(campaigns.insert().returning(campaigns.c.id), values).scalar_one()
    return new_id


def _insert_named(tx: Transaction, table: sa.Table, rows: list[dict[str, Any]]) -> None:
    if table is tables.items:  # they are many
        names = list(rows[0])
        tx.insert_plain(table, names, (tuple(_as_stored(row[n]) for n in names) for row in rows))
    else:
        tx.execute(table.insert(), rows)


def _as_stored(value: object) -> object:
    return json.dumps(value) if isinstance(value, dict) else value


def _item_steps(items: PackedItems) -> Iterator[slice]:
    vector_bytes = len(items.vectors[0] or b"")
    start = size = 0
    for end, (text, picture) in enumerate(zip(items.texts, items.pictures, strict=True), 1):
        size += len(text) + vector_bytes + (len(picture.content) if picture else 0)
        if end - start == _ITEMS_PER_WRITE or size >= BYTES_PER_WRITE or end == len(items.texts):
            yield slice(start, end)
            start, size = end, 0


def _hide(tx: Transaction, campaign_id: int) -> None:
    get_campaign(tx, campaign_id, lock=True)
    tx.update_campaign(campaign_id, hidden=True, created_at=0)
    for table in _GONE_AT_ONCE:
        tx.execute(table.delete().filter_by(campaign_id=campaign_id))
    keys = sa.select(tables.uploads.c.key).filter_by(campaign_id=campaign_id).correlate(None)
    tx.execute(tables.uploads.delete().where(tables.uploads.c.key.in_(keys)))
    forget_teamless(tx)
    record(tx, campaign_id, "Erased the campaign")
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
    tx.erases = True
