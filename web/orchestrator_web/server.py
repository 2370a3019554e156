"""Serves the site until SIGTERM or Ctrl-C."""

import asyncio
import logging
import signal
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress

from aiohttp import web
from aiohttp.abc import AbstractAccessLogger
from aiohttp.http import HttpProcessingError
from yarl import URL

from orchestrator.compute import Compute, collect_garbage_rarely
from orchestrator.errors import InvalidInput
from orchestrator.service import Service
from orchestrator.store.database import Database
from orchestrator_web.app import create_app
from orchestrator_web.site import Site

_DRAIN_SECONDS = 0.5  # aiohttp may wait twice this for a slow download
_BACKLOG = 4096

Ready = Callable[[Site, URL], Awaitable[None]]


class RouteLogger(AbstractAccessLogger):
    """Logs the route's pattern: a path or a query may hold a token, and an address is personal."""

    def log(self, request: web.BaseRequest, response: web.StreamResponse, time: float) -> None:
        match = getattr(request, "_match_info", None)  # a malformed request has none
        resource = None if match is None else match.route.resource
        pattern = resource.canonical if resource is not None else "(no route)"
        self.logger.info("%s %s %d %.0f ms", request.method, pattern, response.status, time * 1000)

    @property
    def enabled(self) -> bool:
        return self.logger.isEnabledFor(logging.INFO)


@asynccontextmanager
async def listening(site: Site, host: str, port: int) -> AsyncIterator[URL]:
    """Yields the address of the site's first page."""
    runner = web.AppRunner(
        create_app(site),
        access_log_class=RouteLogger,
        handler_cancellation=True,  # so that a worker who hung up is not handed a task
        shutdown_timeout=_DRAIN_SECONDS,
    )
    await runner.setup()
    try:
        await _listen(runner, host, port)
        port = runner.addresses[0][1]  # the system's choice, for port 0
        if site.room and site.room != host:
            await _listen(runner, site.room, port)
        shown = "localhost" if host in ("", "0.0.0.0", "::") else host
        local = URL.build(scheme="http", host=shown, port=port)
        yield (site.public_url or local).with_path(f"{site.prefix}/", encoded=True)
    finally:
        await runner.cleanup()


async def _listen(runner: web.AppRunner, host: str, port: int) -> None:
    try:
        await web.TCPSite(runner, host, port, backlog=_BACKLOG).start()
    except OSError as error:
        raise InvalidInput(
            f"Cannot listen on {host} port {port}: {error.strerror}. Try another --port."
        ) from None


async def serve(
    db: Database,
    compute: Compute,
    site_of: Callable[[Service], Site],
    host: str,
    port: int,
    ready: Ready,
) -> None:
    stop = asyncio.Event()
    with suppress(NotImplementedError):  # on Windows, Ctrl-C cancels this task instead
        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    allow_many_connections()
    collect_garbage_rarely()
    async with Service(db, compute) as service:
        site = site_of(service)
        async with listening(site, host, port) as address:
            await ready(site, address)
            await stop.wait()


def allow_many_connections() -> None:
    """Each waiting worker holds a socket, and the usual soft limit is 1,024."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = 65536 if hard == resource.RLIM_INFINITY else min(hard, 65536)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))


def set_up_logging(level: int) -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("aiohttp.access").setLevel(level)
    logging.getLogger("aiohttp.server").addFilter(_without_request)


def _without_request(record: logging.LogRecord) -> bool:
    """aiohttp names the client's address, and quotes the bytes of a request it cannot parse."""
    error = record.exc_info[1] if record.exc_info else None
    if isinstance(error, HttpProcessingError | ConnectionError):
        record.exc_info = None
    record.msg, record.args = "A connection failed: %s", (type(error).__name__,)
    return True
