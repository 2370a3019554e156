"""Works out, away from the store's threads, the slow results that a transaction asks for."""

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
            self._results[missing.key] = await self.compute.run(
                missing.function, *missing.arguments
            )
            if len(self._results) > _MOST_KEPT:
                del self._results[next(iter(self._results))]
        raise Unavailable("The campaign kept changing while this was worked out. Try again.")
