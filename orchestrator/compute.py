"""Runs long calculations where they cannot hold up the event loop."""

import asyncio
import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Any, Protocol, TypeVar, TypeVarTuple

from orchestrator.errors import FewbestError

T = TypeVar("T")
Args = TypeVarTuple("Args")

_PRELOADED = ("orchestrator.engine.planning", "scipy.sparse", "scipy.special")
_LONG_JOB_SECONDS = 1.0
_TRIES = 4
# Started only as needed. With more than there are cores, no small job queues behind large ones.
_MOST_PROCESSES = 12
FOR_REQUESTS = 8  # of those; the rest are kept for planning rounds


class ProcessDied(FewbestError):
    """A calculation's process was killed, each time that it was tried."""


class Compute(Protocol):
    async def run(self, function: Callable[[*Args], T], *args: *Args) -> T: ...

    def close(self) -> None: ...


class InThread:
    """For a process that serves nobody else, such as a simulation."""

    async def run(self, function: Callable[[*Args], T], *args: *Args) -> T:
        return await asyncio.get_running_loop().run_in_executor(None, function, *args)

    def close(self) -> None:
        """The event loop owns the threads."""


class InProcesses:
    """For a server: a thread would take the interpreter's lock from the workers' requests."""

    def __init__(self) -> None:
        self._context = multiprocessing.get_context("spawn")
        # Children exit when this pipe closes, which happens even if the server is killed.
        self._lifeline, self._holder = self._context.Pipe(duplex=False)
        self._pool = self._new_pool()
        self._started = self._pool.submit(int)  # starts a process now, for the first plan

    async def run(self, function: Callable[[*Args], T], *args: *Args) -> T:
        if not self._started.done():  # or each job would start a process of its own, and all slowly
            await asyncio.wait([asyncio.wrap_future(self._started)])
        for _ in range(_TRIES):  # a process may die through another job's fault
            pool, loop = self._pool, asyncio.get_running_loop()
            spare = loop.call_later(_LONG_JOB_SECONDS, _start_spare, pool)
            try:
                return await loop.run_in_executor(pool, function, *args)
            except BrokenProcessPool:
                if self._pool is pool:
                    pool.shutdown(wait=False)
                    self._pool = self._new_pool()
            finally:
                spare.cancel()
        raise ProcessDied(
            f"The process that did this work was ended {_TRIES} times. The server may be short of"
            " memory."
        )

    def close(self) -> None:
        """Abandons the calculations in progress; they change nothing until their result is used."""
        self._holder.close()
        self._pool.shutdown(cancel_futures=True)
        self._lifeline.close()

    def _new_pool(self) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(_MOST_PROCESSES, self._context, _set_up_child, (self._lifeline,))


class Rationed:
    """Lets only so many jobs into `compute` at once. The others wait here, in order."""

    def __init__(self, compute: Compute, most: int) -> None:
        self._compute, self._places = compute, asyncio.Semaphore(most)
        self._running: set[asyncio.Task[Any]] = set()

    async def run(self, function: Callable[[*Args], T], *args: *Args) -> T:
        await self._places.acquire()
        job = asyncio.create_task(self._compute.run(function, *args))
        self._running.add(job)
        job.add_done_callback(self._free_place)
        return await asyncio.shield(job)  # a process works on though its caller has hung up

    def close(self) -> None:
        """Leaves `compute` to its owner."""
        for job in self._running:
            job.cancel()

    def _free_place(self, job: asyncio.Task[Any]) -> None:
        self._running.discard(job)
        self._places.release()


def collect_garbage_rarely() -> None:
    """For a process that has loaded its code. A full collection stops it for tens of ms."""
    gc.freeze()
    gc.set_threshold(20_000)


def _start_spare(pool: ProcessPoolExecutor) -> None:
    """Starts another process if none is idle, so that the next job need not wait for one."""
    with suppress(RuntimeError):  # the pool is broken or closed
        pool.submit(int)


def _set_up_child(lifeline: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's to handle
    threading.Thread(target=_exit_with_server, args=(lifeline,), daemon=True).start()
    for module in _PRELOADED:
        import_module(module)
    collect_garbage_rarely()


def _exit_with_server(lifeline: Connection) -> None:
    try:
        lifeline.recv_bytes()
    finally:
        os._exit(0)
