"""Works out, away from the store's threads, the slow results that a transaction asks for."""

import asyncio
import hashlib
import pickle
from collections.abc import Awaitable, Callable
from typing import Any, TypeVar

from orchestrator.compute import Compute, InThread
from orchestrator.errors import Unavailable

T = TypeVar("T")

_MOST_KEPT = 64
_MOST_ATTEMPTS = 20


class _Missing(Exception):
    def __init__(
        self, key: bytes, function: Callable[..., Any], arguments: tuple[Any, ...]
    ) -> None:
        self.key, self.function, self.arguments = key, function, arguments


class SlowResults:
    """The latest results are kept, so an edit that leaves the quotas alone costs no new search."""

    def __init__(self) -> None:
        self.compute: Compute = InThread()
        self._results: dict[bytes, Any] = {}
        self._under_way: dict[bytes, asyncio.Task[None]] = {}

    def look_up(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        """For a transaction, which this ends if the result is not at hand."""
        key = hashlib.sha256(pickle.dumps((function, arguments))).digest()
        try:
            return self._results[key]
        except KeyError:
            raise _Missing(key, function, arguments) from None

    async def supply(self, transaction: Callable[[], Awaitable[T]]) -> T:
        """Runs the transaction until it has every result that it asks for."""
        for _ in range(_MOST_ATTEMPTS):
            try:
                return await transaction()
            except _Missing as raised:
                missing = raised
            if missing.key in self._results:  # it came as the transaction ended
                continue
            if missing.key not in self._under_way:
                self._under_way[missing.key] = asyncio.create_task(self._work_out(missing))
            await asyncio.shield(self._under_way[missing.key])  # others may wait for it too
        raise Unavailable("The campaign kept changing while this was worked out. Try again.")

    async def _work_out(self, missing: _Missing) -> None:
        try:
            result = await self.compute.run(missing.function, *missing.arguments)
        finally:
            del self._under_way[missing.key]
        self._results[missing.key] = result
        if len(self._results) > _MOST_KEPT:
            del self._results[next(iter(self._results))]
