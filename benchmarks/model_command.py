"""Times a command of `fewbest` against a stand-in for a model, on loopback."""

import asyncio
import json
import sqlite3
import sys
import time
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from aiohttp import web
from aiohttp.test_utils import TestServer
from aiohttp.typedefs import Handler

AT_ONCE = 32


@dataclass(frozen=True)
class TimedCommand:
    found: dict[str, Any]  # the JSON that it printed
    seconds: float
    rounds_posted_at: list[float]

    def beside(self, own_seconds: float) -> list[str]:
        """The cells of a table: its time, the model's own, and their ratio."""
        return [
            f"{self.seconds:.0f} s",
            f"{own_seconds:.0f} s",
            f"{self.seconds / own_seconds:.2f}",
        ]


async def time_command(command: str, items_csv: str, complete: Handler) -> TimedCommand:
    """Runs the command on the items, with `complete` answering its requests."""
    app = web.Application()
    app.router.add_post("/v1/chat/completions", complete)
    with TemporaryDirectory() as folder:
        await asyncio.to_thread(Path(folder, "items.csv").write_text, items_csv)
        async with TestServer(app, host="127.0.0.1") as server:
            flags = f"--concurrency {AT_ONCE} --model reader --base-url {server.make_url('/v1')}"
            arguments = f"{command} items.csv {flags} --db run.db --json".split()
            started = time.perf_counter()
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-m", "orchestrator_web", *arguments),
                cwd=folder,
                stdout=asyncio.subprocess.PIPE,
            )
            found = json.loads((await process.communicate())[0])
            seconds = time.perf_counter() - started
        with closing(sqlite3.connect(Path(folder, "run.db"))) as db:
            posted = [at for (at,) in db.execute("SELECT posted_at FROM rounds ORDER BY number")]
    return TimedCommand(found, seconds, posted)
