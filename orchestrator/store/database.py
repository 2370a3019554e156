"""Runs plain functions in transactions: writes on one thread, reads on a few others.

A whole transaction costs one hop to a thread, far less than an async driver's hop per statement.
"""

import asyncio
import logging
import sqlite3
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Concatenate, ParamSpec, Self, TypeVar

import sqlalchemy as sa

from orchestrator.errors import Unavailable
from orchestrator.slow_work import results_from
from orchestrator.store.engines import (
    BUSY_MILLISECONDS,
    create_engine,
    database_url,
    is_sqlite,
    without_secrets,
)
from orchestrator.store.migrate import migrate
from orchestrator.store.slow_results import SlowResults
from orchestrator.store.tables import uploads
from orchestrator.store.transaction import ENGINE, Transaction
from orchestrator.store.wakeups import Wakeup, Wakeups

log = logging.getLogger(__name__)

P = ParamSpec("P")
T = TypeVar("T")

ACTOR = ContextVar("actor", default=ENGINE)  # who the writes of this task are done for

_READERS = 4
_PURGE_PATIENCE_MILLISECONDS = 250
_PROBE_BYTES = 100_000


class Database:
    """`await db.write(function, *args)` calls `function(transaction, *args)` and commits."""

    def __init__(self, location: str | Path, clock: Callable[[], float] = time.time) -> None:
        self.url = database_url(location)
        self.clock = clock
        self.wakeups = Wakeups()
        self.slow_results = SlowResults()
        self.writer = create_engine(self.url, writes=True)
        self.reader = create_engine(self.url, writes=False)
        migrate(self.url)
        self._write_failed = self._purge_due = False
        self._writer_thread = ThreadPoolExecutor(1, "fewbest-writer")
        self._reader_threads = ThreadPoolExecutor(_READERS, "fewbest-reader")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._writer_thread.shutdown(cancel_futures=True)
        self._reader_threads.shutdown(cancel_futures=True)
        self.writer.dispose()
        self.reader.dispose()

    async def read(
        self, function: Callable[Concatenate[Transaction, P], T], *args: P.args, **kwargs: P.kwargs
    ) -> T:
        def look() -> T:
            with results_from(self.slow_results.look_up):
                return self.read_blocking(function, *args, **kwargs)

        return await self._on(self._reader_threads, look)

    async def write(
        self, function: Callable[Concatenate[Transaction, P], T], *args: P.args, **kwargs: P.kwargs
    ) -> T:
        loop, actor = asyncio.get_running_loop(), ACTOR.get()

        def commit_and_wake() -> T:
            with results_from(self.slow_results.look_up):
                result, wakeups = self._commit(actor, function, *args, **kwargs)
            if wakeups:  # from here, so that they arrive even if the caller was cancelled
                loop.call_soon_threadsafe(self.wakeups.deliver, wakeups)
            return result

        return await self._on(self._writer_thread, commit_and_wake)

    def read_blocking(
        self, function: Callable[Concatenate[Transaction, P], T], *args: P.args, **kwargs: P.kwargs
    ) -> T:
        with self._retryable_errors(), self.reader.connect() as connection:
            return function(Transaction(connection, self.clock), *args, **kwargs)

    def write_blocking(
        self, function: Callable[Concatenate[Transaction, P], T], *args: P.args, **kwargs: P.kwargs
    ) -> T:
        """For programs with no event loop, where nothing listens for wake-ups."""
        return self._commit("The command line", function, *args, **kwargs)[0]

    async def check_health(self) -> None:
        """Raises `Unavailable` unless it can be read and, if a write has failed, written again."""
        await self.read(lambda tx: tx.scalar(sa.select(1)))
        if self._write_failed:
            await self.write(_probe)
            self._write_failed = False

    def crash_point(self, point: str) -> None:
        """Named points around each commit, such as `before:post_round`, for crash tests to hook."""

    async def _on(self, threads: ThreadPoolExecutor, transaction: Callable[[], T]) -> T:
        loop = asyncio.get_running_loop()
        return await self.slow_results.supply(lambda: loop.run_in_executor(threads, transaction))

    def _commit(
        self,
        actor: str,
        /,
        function: Callable[Concatenate[Transaction, P], T],
        *args: P.args,
        **kwargs: P.kwargs,
    ) -> tuple[T, set[Wakeup]]:
        name = getattr(function, "__name__", "write")
        with self._retryable_errors(writing=True), self.writer.begin() as connection:
            transaction = Transaction(connection, self.clock, actor)
            result = function(transaction, *args, **kwargs)
            if not is_sqlite(self.url):
                self.wakeups.notify_others(connection, transaction.wakeups)
            self.crash_point(f"before:{name}")
        self.crash_point(f"after:{name}")
        if is_sqlite(self.url) and (transaction.erases or self._purge_due):
            self._purge_due = not self._purge_log(wait=transaction.erases)
        return result, transaction.wakeups

    def _purge_log(self, wait: bool) -> bool:
        """Empties the write-ahead log. A long read prevents that, and a later write tries again."""
        with closing(self.writer.raw_connection()) as raw, closing(raw.cursor()) as cursor:
            cursor.execute(f"PRAGMA busy_timeout={_PURGE_PATIENCE_MILLISECONDS * wait}")
            try:
                cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
                return not cursor.fetchall()[0][0]
            except sqlite3.OperationalError:
                return False
            finally:
                cursor.execute(f"PRAGMA busy_timeout={BUSY_MILLISECONDS}")

    @contextmanager
    def _retryable_errors(self, writing: bool = False) -> Iterator[None]:
        try:
            yield
        except sa.exc.DBAPIError as error:
            if not (isinstance(error, sa.exc.OperationalError) or error.connection_invalidated):
                raise
            self._write_failed |= writing
            cause = without_secrets(error.orig, self.url)
            log.warning("The database is not available: %s", cause)
            if "disk is full" in cause or "No space left" in cause:
                raise Unavailable("The database's disk is full. Try again later.") from error
            raise Unavailable(
                "The database is not available just now. Try again shortly."
            ) from error


def _probe(tx: Transaction) -> None:
    """Needs room on the disk, and leaves nothing behind."""
    row = {"key": "-", "part": 0, "name": "", "created_at": 0, "content": bytes(_PROBE_BYTES)}
    tx.execute(uploads.insert(), row)
    tx.execute(uploads.delete().filter_by(key="-"))
