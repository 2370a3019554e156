"""Runs plain functions in transactions: writes on one thread, reads on a few others.

A whole transaction costs one hop to a thread, far less than an async driver's hop per statement.
"""

import asyncio
import logging
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Concatenate, ParamSpec, Self, TypeVar

import sqlalchemy as sa

from orchestrator.errors import Unavailable
from orchestrator.store.engines import create_engine, database_url, is_sqlite
from orchestrator.store.migrate import migrate
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Wakeup, Wakeups

log = logging.getLogger(__name__)

P = ParamSpec("P")
T = TypeVar("T")

_READERS = 4


class Database:
    """`await db.write(function, *args)` calls `function(transaction, *args)` and commits."""

    def __init__(self, location: str | Path, clock: Callable[[], float] = time.time) -> None:
        self.url = database_url(location)
        self.clock = clock
        self.wakeups = Wakeups()
        self.writer = create_engine(self.url, writes=True)
        self.reader = create_engine(self.url, writes=False)
        migrate(self.url)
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
        return await asyncio.get_running_loop().run_in_executor(
            self._reader_threads, lambda: self.read_blocking(function, *args, **kwargs)
        )

    async def write(
        self, function: Callable[Concatenate[Transaction, P], T], *args: P.args, **kwargs: P.kwargs
    ) -> T:
        loop = asyncio.get_running_loop()

        def commit_and_wake() -> T:
            result, wakeups = self._commit(function, *args, **kwargs)
            if wakeups:  # from here, so that they arrive even if the caller was cancelled
                loop.call_soon_threadsafe(self.wakeups.deliver, wakeups)
            return result

        return await loop.run_in_executor(self._writer_thread, commit_and_wake)

    def read_blocking(
        self, function: Callable[Concatenate[Transaction, P], T], *args: P.args, **kwargs: P.kwargs
    ) -> T:
        with _retryable_errors(), self.reader.connect() as connection:
            return function(Transaction(connection, self.clock), *args, **kwargs)

    def write_blocking(
        self, function: Callable[Concatenate[Transaction, P], T], *args: P.args, **kwargs: P.kwargs
    ) -> T:
        """For programs with no event loop, where nothing listens for wake-ups."""
        return self._commit(function, *args, **kwargs)[0]

    def reach(self, point: str) -> None:
        """Named points around each commit, such as `before:post_round`, for crash tests to hook."""

    def _commit(
        self, function: Callable[Concatenate[Transaction, P], T], *args: P.args, **kwargs: P.kwargs
    ) -> tuple[T, set[Wakeup]]:
        name = getattr(function, "__name__", "write")
        with _retryable_errors(), self.writer.begin() as connection:
            transaction = Transaction(connection, self.clock)
            result = function(transaction, *args, **kwargs)
            if not is_sqlite(self.url):
                self.wakeups.notify_others(connection, transaction.wakeups)
            self.reach(f"before:{name}")
        self.reach(f"after:{name}")
        return result, transaction.wakeups


@contextmanager
def _retryable_errors() -> Iterator[None]:
    try:
        yield
    except sa.exc.DBAPIError as error:
        if not (isinstance(error, sa.exc.OperationalError) or error.connection_invalidated):
            raise
        log.warning("The database is not available: %s", error.orig)
        raise Unavailable("The database is not available just now. Try again shortly.") from error
