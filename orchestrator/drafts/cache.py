"""Keeps the results of slow calculations for the requests that follow, in this process only."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable
from dataclasses import dataclass, field
from typing import Generic, TypeVar
from weakref import WeakKeyDictionary

from orchestrator.store.database import Database

T = TypeVar("T")

_KEPT_SECONDS = 900


@dataclass
class _Shelf(Generic[T]):
    tasks: dict[Hashable, asyncio.Task[T]] = field(default_factory=dict)
    turn: asyncio.Lock = field(default_factory=asyncio.Lock)


class Memo(Generic[T]):
    """A cache whose calculations take turns, so they never fill the processes that plan rounds."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._shelves: WeakKeyDictionary[Database, _Shelf[T]] = WeakKeyDictionary()

    async def get(self, db: Database, key: Hashable, calculate: Callable[[], Awaitable[T]]) -> T:
        shelf = self._shelves.setdefault(db, _Shelf())
        if key not in shelf.tasks:
            if len(shelf.tasks) == self._size:
                del shelf.tasks[next(iter(shelf.tasks))]
            shelf.tasks[key] = task = asyncio.create_task(_in_turn(shelf, calculate))
            task.add_done_callback(lambda done: _expire(shelf, key, done))
        # A process cannot be called off, so the turn lasts even if the browser hangs up.
        return await asyncio.shield(shelf.tasks[key])

    def forget(self, db: Database, key: Hashable) -> None:
        self._shelves.get(db, _Shelf()).tasks.pop(key, None)


async def _in_turn(shelf: _Shelf[T], calculate: Callable[[], Awaitable[T]]) -> T:
    async with shelf.turn:
        return await calculate()


def _expire(shelf: _Shelf[T], key: Hashable, task: asyncio.Task[T]) -> None:
    if task.cancelled() or task.exception():
        shelf.tasks.pop(key, None)
    else:
        task.get_loop().call_later(_KEPT_SECONDS, shelf.tasks.pop, key, None)
