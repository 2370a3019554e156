"""Stores an archive as a new campaign, in writes short enough that no worker is kept waiting."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.model_tasks import release_model_tasks
from orchestrator.campaigns.staging import hidden_campaign, insert_in_steps
from orchestrator.compute import Compute
from orchestrator.engine.dispatch.seen_items import rebuild_seen
from orchestrator.limits import MEGABYTE
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Topic
from orchestrator.tokens import new_token, token_hash
from orchestrator.transfer.archive import layout
from orchestrator.transfer.archive.reading import Archive, Row, open_archive
from orchestrator.transfer.archive.validation import validate_archive

_ROWS_PER_STEP = 500
_LINKS_IN_USE = (
    "This campaign is here already, and keeps its workers' links. The copy has new ones."
    " Take care not to pay anyone from both."
)


@dataclass(frozen=True)
class Imported:
    id: int
    warnings: list[str]


async def import_campaign(
    db: Database,
    compute: Compute,
    path: Path,
    progress: Callable[[int, int], None] | None = None,
) -> Imported:
    """Checks the whole archive before it stores any of it. A running campaign goes on at once."""
    campaign = await compute.run(validate_archive, path)
    stored, clashed = 1, False
    with open_archive(path) as archive:
        total = sum(archive.manifest.rows.values())
        async with hidden_campaign(db, campaign) as campaign_id:
            # The links go last, so that an import that breaks off is unlikely to hold on to them.
            for table in (*layout.CONTENT_TABLES, *layout.LINK_TABLES, tables.actions):
                async for rows in _steps(archive, table):
                    if table in layout.LINK_TABLES:
                        clashed |= await db.write(_insert_links, table, campaign_id, rows)
                    elif table is tables.actions:
                        await db.write(_insert_log, campaign_id, rows)
                    else:
                        await insert_in_steps(db, table, campaign_id, rows)
                    stored += len(rows)
                    if progress:
                        progress(stored, total)
    await db.write(_take_up, campaign_id, archive.manifest)
    return Imported(campaign_id, [_LINKS_IN_USE] if clashed else [])


async def import_upload(db: Database, compute: Compute, content: bytes) -> Imported:
    with TemporaryDirectory() as folder:
        path = Path(folder, "archive")
        await asyncio.to_thread(path.write_bytes, content)
        return await import_campaign(db, compute, path)


def _take_up(tx: Transaction, campaign_id: int, manifest: layout.Manifest) -> None:
    record(tx, campaign_id, "Imported the campaign. Any earlier entries came with its archive")
    if manifest.version < 3:
        _forget_broken_estimates(tx, campaign_id)
    rebuild_seen(tx, campaign_id)
    if manifest.rows.get("models"):  # which comes stopped, so no task may wait for it
        with editing(tx, campaign_id) as locked:
            release_model_tasks(locked)
    tx.wake(Topic.PLAN, campaign_id)


def _forget_broken_estimates(tx: Transaction, campaign_id: int) -> None:
    """Clears estimates in which an old release lost an erased worker's whole segment."""
    erased = sa.exists().where(tables.workers.c.campaign_id == campaign_id, tables.workers.c.erased)
    if settings_of(get_campaign(tx, campaign_id)).segments:
        this = tables.campaigns.update().filter_by(id=campaign_id)
        tx.execute(this.where(erased).values(estimates=None))


def _insert_log(tx: Transaction, campaign_id: int, rows: list[Row]) -> None:
    entries = [{name: row[name] for name in ("done_at", "who", "what")} for row in rows]
    tx.execute(tables.actions.insert().values(campaign=campaign_id), entries)


async def _steps(archive: Archive, table: sa.Table) -> AsyncIterator[list[Row]]:
    rows = archive.rows(table)
    while step := await asyncio.to_thread(_next_step, rows):
        yield step


def _next_step(rows: Iterator[Row]) -> list[Row]:
    step, size = [], 0
    for row in rows:
        step.append(row)
        size += sum(len(value) for value in row.values() if isinstance(value, str | bytes))
        if len(step) == _ROWS_PER_STEP or size >= MEGABYTE:
            break
    return step


def _insert_links(tx: Transaction, table: sa.Table, campaign_id: int, rows: list[Row]) -> bool:
    """Stores invites or tokens, but none that already leads to a campaign. True if any did."""
    hashes = [row["hash"] for row in rows]
    taken = set(tx.scalars(sa.select(table.c.hash).where(table.c.hash.in_(hashes))))
    kept = [row for row in rows if row["hash"] not in taken]
    if table is tables.invites:
        kept += [_replacement(row, tx.now) for row in rows if row["hash"] in taken]
    if kept:
        tx.execute(table.insert(), [row | {"campaign_id": campaign_id} for row in kept])
    return bool(taken)


def _replacement(invite: Row, now: float) -> Row:
    """Gives an invite a new code. A personal one is revoked too, as nobody would know that code."""
    code = new_token(12)
    if invite["code"] is None:
        return invite | {"hash": token_hash(code), "revoked_at": invite["revoked_at"] or now}
    return invite | {"hash": token_hash(code), "code": code}
