"""Writes an archive from one snapshot, so that it is whole even while workers answer."""

import asyncio
import base64
import json
import time
import zipfile
from collections.abc import AsyncGenerator, Callable, Iterator
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.compute import Compute
from orchestrator.errors import Unavailable
from orchestrator.limits import MEGABYTE
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.csv_writing import timestamp
from orchestrator.transfer.archive import layout

_ROWS_PER_FETCH = 1000
_LARGE_ROWS_PER_FETCH = {tables.pictures: 10, tables.items: 100}

_to_json = json.JSONEncoder(
    ensure_ascii=False,
    separators=(",", ":"),
    default=lambda blob: base64.b64encode(blob).decode(),
).encode


async def archive_parts(db: Database, compute: Compute, campaign_id: int) -> AsyncGenerator[bytes]:
    """Writes the archive in another process, to leave the server's free, and gives it in parts."""
    location = db.url.render_as_string(hide_password=False)
    with TemporaryDirectory() as folder:
        path = Path(folder, "archive")
        await compute.run(_write_file, location, campaign_id, path)
        with suppress(Unavailable):  # a full disk must not keep a campaign from being rescued
            await db.write(log_download, campaign_id)
        with await asyncio.to_thread(path.open, "rb") as file:
            while part := await asyncio.to_thread(file.read, MEGABYTE):
                yield part


def log_download(tx: Transaction, campaign_id: int) -> None:
    record(tx, campaign_id, "Downloaded the archive")


def write_archive(
    tx: Transaction,
    campaign_id: int,
    target: IO[bytes],
    progress: Callable[[int, int], None] | None = None,
) -> None:
    get_campaign(tx, campaign_id)
    counts = {table.name: _count(tx, table, campaign_id) for table in layout.WITH_LOG}
    manifest = layout.Manifest(
        format=layout.FORMAT,
        version=layout.VERSION,
        written_by=f"Fewbest {version('fewbest')}",
        written_at=timestamp(tx.now),
        rows=counts,
    )
    written = 0
    with zipfile.ZipFile(target, "w") as archive:
        archive.writestr(_entry(layout.MANIFEST, tx.now), manifest.model_dump_json(indent=2))
        for table in layout.WITH_LOG:
            entry = _entry(layout.member_name(table), tx.now)
            with archive.open(entry, "w", force_zip64=True) as member:
                for lines in _lines(tx, table, campaign_id):
                    member.write("".join(lines).encode())
                    written += len(lines)
                    if progress:
                        progress(written, sum(counts.values()))


def _write_file(location: str, campaign_id: int, target: Path) -> None:
    with Database(location) as db, target.open("wb") as file:
        db.read_blocking(write_archive, campaign_id, file)


def _entry(name: str, now: float) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name, time.gmtime(now)[:6])
    entry.compress_type = zipfile.ZIP_DEFLATED
    return entry


def _belongs(table: sa.Table, campaign_id: int) -> sa.ColumnElement[bool]:
    key = {tables.campaigns: "id", tables.actions: "campaign"}.get(table, "campaign_id")
    return table.c[key] == campaign_id


def _count(tx: Transaction, table: sa.Table, campaign_id: int) -> int:
    return tx.scalar(sa.select(sa.func.count()).where(_belongs(table, campaign_id))) or 0


def _lines(tx: Transaction, table: sa.Table, campaign_id: int) -> Iterator[list[str]]:
    query = (
        sa.select(*layout.archived_columns(table))
        .where(_belongs(table, campaign_id))
        .order_by(*table.primary_key)
        .execution_options(yield_per=_LARGE_ROWS_PER_FETCH.get(table, _ROWS_PER_FETCH))
    )
    with tx.execute(query) as result:
        names = list(result.keys())
        for rows in result.partitions():
            yield [_to_json(dict(zip(names, row, strict=True))) + "\n" for row in rows]
