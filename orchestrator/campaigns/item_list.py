"""A campaign's items as the operator goes through them: searched, flagged and paged."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.quotas import group_items, load_attributes
from orchestrator.compute import Compute
from orchestrator.items import personal_details
from orchestrator.items.text_stats import measure_texts
from orchestrator.phrases import folded
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction

LONG_WORDS = 250  # a minute's reading
_MARKED_PER_WRITE = 500


class Mark(StrEnum):
    PERSONAL = "personal"
    REPEAT = "repeat"
    BLANK = "blank"
    LONG = "long"
    PINNED = "pinned"
    BARRED = "barred"
    DROPPED = "dropped"


_KEPT = ~items.c.dropped
_COMPARABLE = _KEPT & items.c.width.is_(None) & (items.c.words > 0)  # pictures may share a caption
_HAS = {
    Mark.PERSONAL: _KEPT & items.c.personal,
    Mark.BLANK: _KEPT & items.c.width.is_(None) & (items.c.words == 0),
    Mark.LONG: _KEPT & (items.c.words > LONG_WORDS),
    Mark.PINNED: _KEPT & items.c.pinned,
    Mark.BARRED: _KEPT & items.c.barred,
    Mark.DROPPED: sa.and_(items.c.dropped),
}


@dataclass(frozen=True)
class ListedItem:
    position: int
    id: str
    text: str
    width: int | None
    height: int | None
    cost: float | None
    attributes: Mapping[str, str]
    marks: list[Mark]
    details: list[str]  # likely e-mail addresses and phone numbers
    repeats: str | None  # the id of the first item with the same text


@dataclass(frozen=True)
class ItemQuery:
    search: str = ""
    mark: Mark | None = None
    page: int = 1
    page_size: int = 50


@dataclass(frozen=True)
class ItemPage:
    items: list[ListedItem]
    number: int
    pages: int
    matching: list[int]  # the positions on all the pages


async def find_items(
    db: Database, compute: Compute, campaign: Campaign, query: ItemQuery
) -> ItemPage:
    await mark_new_items(db, campaign.id)
    if words := folded(query.search).split():
        with_texts = _marked(campaign, query.mark, "position", "id", "text")
        # Plain tuples are quick to send to another process.
        texts = await db.read(lambda tx: [tuple(row) for row in tx.execute(with_texts).all()])
        found = await compute.run(_search, words, texts)
    else:
        positions = _marked(campaign, query.mark, "position")
        found = await db.read(lambda tx: list(tx.scalars(positions).all()))
    pages = max(1, math.ceil(len(found) / query.page_size))
    number = min(max(1, query.page), pages)
    shown = found[(number - 1) * query.page_size : number * query.page_size]
    return ItemPage(await db.read(listed_items, campaign.id, shown), number, pages, found)


async def count_marks(db: Database, campaign: Campaign) -> dict[Mark, int]:
    await mark_new_items(db, campaign.id)
    repeats = sa.func.count().filter(_COMPARABLE) - sa.func.count(
        items.c.text_hash.distinct()
    ).filter(_COMPARABLE)
    counted = (sa.func.count().filter(_HAS[mark]) if mark in _HAS else repeats for mark in Mark)
    query = sa.select(*counted).where(*_listed(campaign))
    return dict(zip(Mark, await db.read(lambda tx: tx.execute(query).one()), strict=True))


def listed_items(tx: Transaction, campaign_id: int, positions: Sequence[int]) -> list[ListedItem]:
    mine = items.c.campaign_id == campaign_id
    columns = items.c["position", "id", "text", "width", "height", "cost", "attributes"]
    key = sa.case((_COMPARABLE, items.c.text_hash)).label("key")
    flags = [has.label(f"is_{mark}") for mark, has in _HAS.items()]
    query = sa.select(*columns, key, *flags).where(mine, items.c.position.in_(positions))
    rows = tx.execute(query.order_by(items.c.position)).all()
    alike = _COMPARABLE & items.c.text_hash.in_({row.key for row in rows})
    earliest = sa.select(sa.func.min(items.c.position)).where(mine, alike)
    earliest = earliest.group_by(items.c.text_hash).correlate(None)
    named = sa.select(*items.c["text_hash", "id"]).where(mine, items.c.position.in_(earliest))
    first_with = {each.text_hash: each.id for each in tx.execute(named)}
    listed = []
    for row in rows:
        first = first_with.get(row.key, row.id)
        repeats = None if first == row.id else first
        has = dict(zip(_HAS, row[-len(_HAS) :], strict=True)) | {Mark.REPEAT: repeats is not None}
        details = personal_details(row.text) if has[Mark.PERSONAL] else []
        marks = [mark for mark in Mark if has[mark]]
        listed.append(
            ListedItem(
                row.position,
                row.id,
                row.text,
                row.width,
                row.height,
                row.cost,
                row.attributes or {},
                marks,
                details,
                repeats,
            )
        )
    return listed


def count_attributes(tx: Transaction, campaign_id: int) -> dict[str, Counter[str]]:
    """For each attribute, how many items have each value."""
    return {
        name: Counter({value: len(members) for value, members in by_value.items()})
        for name, by_value in group_items(load_attributes(tx, campaign_id)).items()
    }


def has_costs(tx: Transaction, campaign_id: int) -> bool:
    query = sa.select(items.c.position).filter_by(campaign_id=campaign_id, dropped=False)
    return tx.scalar(query.where(items.c.cost.is_not(None)).limit(1)) is not None


async def mark_new_items(db: Database, campaign_id: int) -> None:
    """Measures the items that were edited, added or imported since the last time."""
    query = sa.select(items.c.position).filter_by(campaign_id=campaign_id, words=None)
    unmarked = await db.read(lambda tx: tx.scalars(query).all())
    for start in range(0, len(unmarked), _MARKED_PER_WRITE):
        await db.write(_mark, campaign_id, unmarked[start : start + _MARKED_PER_WRITE])


def _mark(tx: Transaction, campaign_id: int, positions: Sequence[int]) -> None:
    get_campaign(tx, campaign_id, lock=True)
    query = sa.select(*items.c["position", "text"]).filter_by(campaign_id=campaign_id)
    rows = tx.execute(query.where(items.c.position.in_(positions))).all()
    stats = measure_texts([row.text for row in rows])
    changes = {
        row.position: {"words": words, "personal": bool(personal), "text_hash": text_hash}
        for row, words, personal, text_hash in zip(rows, *stats, strict=True)
    }
    tx.update_items(campaign_id, changes)


def _listed(campaign: Campaign) -> list[sa.ColumnElement[bool]]:
    """Which items the list holds: the dropped ones only until the start."""
    mine = items.c.campaign_id == campaign.id
    return [mine] if campaign.started_at is None else [mine, _KEPT]


def _marked(campaign: Campaign, mark: Mark | None, *names: str) -> sa.Select[*tuple[Any, ...]]:
    query = sa.select(*items.c[names]).where(*_listed(campaign)).order_by(items.c.position)
    if mark is Mark.REPEAT:
        turn = sa.func.row_number().over(partition_by=items.c.text_hash, order_by=items.c.position)
        inner = query.add_columns(turn.label("turn")).where(_COMPARABLE).order_by(None).subquery()
        query = sa.select(*inner.c[names]).where(inner.c.turn > 1).order_by(inner.c.position)
    elif mark:
        query = query.where(_HAS[mark])
    return query


def _search(words: list[str], rows: list[tuple[Any, ...]]) -> list[int]:
    """The positions of the rows that hold every word. SQL cannot fold every script's case."""
    texts = ((position, folded(f"{item_id} {text}")) for position, item_id, text in rows)
    return [position for position, text in texts if all(word in text for word in words)]
