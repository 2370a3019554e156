"""Ends all the requests and waits of a model's run together, at its first fault."""

import asyncio
from collections.abc import Awaitable, Iterable
from typing import TypeVar

from orchestrator.errors import FewbestError

T = TypeVar("T")


class RunEnding:
    """Replies that are on their way still come in. No further request is sent."""

    def __init__(self) -> None:
        self.fault: FewbestError | None = None
        self._ended = asyncio.Event()

    def end(self, fault: FewbestError) -> FewbestError:
        """Ends the run, and returns the first fault, which may be an earlier one."""
        self.fault = self.fault or fault
        self._ended.set()
        return self.fault

    def check(self) -> None:
        """Raises the fault, if the run has ended."""
        if self.fault:
            raise self.fault

    async def unless_ended(self, waiting: Awaitable[T]) -> T | None:
        """Waits for a result, or returns None as soon as the run ends."""
        result, ended = asyncio.ensure_future(waiting), asyncio.create_task(self._ended.wait())
        try:
            await asyncio.wait([result, ended], return_when=asyncio.FIRST_COMPLETED)
            return result.result() if result.done() else None
        finally:
            result.cancel()
            ended.cancel()

    async def run_all(self, jobs: Iterable[Awaitable[None]]) -> None:
        """Runs the jobs at once. A fault in one ends the run, and cancels no other."""

        async def run(job: Awaitable[None]) -> None:
            try:
                await job
            except FewbestError as fault:
                self.end(fault)

        async with asyncio.TaskGroup() as group:
            for job in jobs:
                group.create_task(run(job))
