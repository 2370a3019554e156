"""Files kept from their upload until their draft starts, so that they can be read again."""

from dataclasses import asdict
from typing import Any, NamedTuple

import sqlalchemy as sa

from orchestrator.errors import NotFound
from orchestrator.store.database import Database
from orchestrator.store.records import State
from orchestrator.store.tables import campaigns, uploads
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.options import ReadOptions
from orchestrator.tokens import new_token
from orchestrator.validation import made_storable

_PART_BYTES = 1_000_000
_KEPT_SECONDS = 86400  # of one that has not become a draft
_DRAFTS = sa.select(campaigns.c.id).filter_by(state=State.DRAFT)


class Source(NamedTuple):
    """The upload that a draft's items came from, and how it was read."""

    key: str
    name: str
    campaign_id: int
    options: ReadOptions


def upload_key() -> str:
    return new_token(12)


async def keep_upload(db: Database, key: str, name: str, content: bytes) -> None:
    name = made_storable(name)
    for part, start in enumerate(range(0, len(content) or 1, _PART_BYTES)):
        await db.write(_insert_part, key, part, name, content[start : start + _PART_BYTES])


def upload_name(tx: Transaction, key: str) -> str:
    query = sa.select(uploads.c.name).filter_by(key=key, part=0)
    name: str | None = tx.scalar(query) if key.isascii() and key.isalnum() else None
    if name is None:
        raise NotFound(
            "This upload is no longer kept. If you used its items, they are under Campaigns."
            " If not, upload the file again."
        )
    return name


def get_upload(tx: Transaction, key: str) -> tuple[str, bytes]:
    """Its name and content."""
    query = sa.select(uploads.c.content).filter_by(key=key).order_by(uploads.c.part)
    return upload_name(tx, key), b"".join(tx.scalars(query))


def attach_upload(tx: Transaction, key: str, campaign_id: int, options: ReadOptions) -> None:
    first = uploads.update().filter_by(key=key, part=0)
    tx.execute(first.values(campaign_id=campaign_id, options=asdict(options)))


def mark_used(tx: Transaction, key: str, campaign_id: int) -> None:
    """Ties a further list to its campaign, so that it is deleted when the first list is."""
    unused = uploads.update().filter_by(key=key, part=0, campaign_id=None)
    tx.execute(unused.values(campaign_id=campaign_id))


def find_source(tx: Transaction, /, **which: object) -> Source | None:
    """Finds a draft's upload, by `key` or by `campaign_id`. A started campaign has none."""
    query = (
        sa.select(*uploads.c[Source._fields])
        .filter_by(**which)
        .where(uploads.c.options.is_not(None))
    )
    if not (row := tx.execute(query.where(uploads.c.campaign_id.in_(_DRAFTS))).first()):
        return None
    options: dict[str, Any] = {
        n: tuple(v) if isinstance(v, list) else v for n, v in row.options.items()
    }
    return Source(row.key, row.name, row.campaign_id, ReadOptions(**options))


async def discard_upload(db: Database, key: str) -> None:
    await _discard(db, uploads.c.key == key)


async def sweep_uploads(db: Database) -> None:
    """Deletes old unused uploads, and those of started campaigns, which may hold dropped texts."""
    first = sa.select(uploads.c.key).filter_by(part=0).correlate(None)
    in_use = first.where(uploads.c.campaign_id.in_(_DRAFTS))
    attached = uploads.c.key.in_(first.where(uploads.c.campaign_id.is_not(None)))
    old = uploads.c.created_at < db.clock() - _KEPT_SECONDS
    await _discard(db, uploads.c.key.not_in(in_use) & (attached | old))


async def _discard(db: Database, which: sa.ColumnElement[bool]) -> None:
    query = sa.select(*uploads.c["key", "part"]).where(which)
    parts = await db.read(lambda tx: tx.execute(query).all())
    for number, (key, part) in enumerate(parts, 1):
        await db.write(_delete_part, key, part, last=number == len(parts))


def _insert_part(tx: Transaction, key: str, part: int, name: str, content: bytes) -> None:
    row = {"key": key, "part": part, "name": name, "content": content, "created_at": tx.now}
    tx.execute(uploads.insert(), row)


def _delete_part(tx: Transaction, key: str, part: int, last: bool) -> None:
    tx.execute(uploads.delete().filter_by(key=key, part=part))
    tx.erases = last
