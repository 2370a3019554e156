"""Times `fewbest themes` against a stand-in for a model that always takes the same time.

The model's own time is that of its requests, in waves of as many as may go at once.
"""

import asyncio
import json
import math
import re
import resource
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from aiohttp import web
from aiohttp.test_utils import TestServer

HEADER = [
    "Responses",
    "Wall-clock",
    "Model's own",
    "Ratio",
    "Memory",
    "Tokens a response",
    "Placed",
]
AT_ONCE, TOPICS = 32, 24
_TOPIC = re.compile(r"topic\d+")


class StandIn:
    """Knows a point by the topic that it names, and counts four characters a token."""

    def __init__(self, seconds: float) -> None:
        self._seconds, self._requests = seconds, 0

    def own_seconds(self, rounds: int) -> float:
        """The requests in whole waves, and a wave for each of the small rounds before the count."""
        return self._seconds * (rounds - 1 + math.ceil(self._requests / AT_ONCE))

    async def complete(self, request: web.Request) -> web.Response:
        self._requests += 1
        waiting = asyncio.create_task(asyncio.sleep(self._seconds))
        messages = (await request.json())["messages"]
        content = json.dumps(_reply(messages[-1]["content"]))
        usage = {"prompt_tokens": len(str(messages)) // 4, "completion_tokens": len(content) // 4}
        await waiting
        return web.json_response({"choices": [{"message": {"content": content}}], "usage": usage})


def _reply(asked: str) -> dict[str, Any]:
    first, _, lines = asked.rpartition("\n\n")
    if not first.startswith("Points:"):
        new = dict.fromkeys(name for name in _TOPIC.findall(lines) if f"{name}." not in first)
        return {"points": [f"Improve {name}." for name in new]}
    points = _TOPIC.findall(first)
    said = (_TOPIC.findall(line) for line in lines.splitlines()[1:])
    entries = ([n for n, point in enumerate(points, 1) if point in names] for names in said)
    return {"answers": [{"n": n, "points": made} for n, made in enumerate(entries, 1)]}


def _responses(n: int) -> str:
    rng, odds = np.random.default_rng(n), 1 / np.arange(2, TOPICS + 2)
    rows = []
    for number in range(n):
        topics = rng.choice(TOPICS, 1 + rng.poisson(0.3), p=odds / odds.sum())
        words = " ".join(f"topic{each} was not what I had hoped for" for each in topics)
        rows.append(f"{number},On my visit {number} to the clinic last month {words}\n")
    return "id,What could we do better?\n" + "".join(rows)


async def measure(n: int, seconds: float) -> list[object]:
    model, app = StandIn(seconds), web.Application()
    app.router.add_post("/v1/chat/completions", model.complete)
    with TemporaryDirectory() as folder:
        await asyncio.to_thread(Path(folder, "items.csv").write_text, _responses(n))
        async with TestServer(app, host="127.0.0.1") as server:
            command = f"themes items.csv --concurrency {AT_ONCE} --db run.db --json --model reader"
            started = time.perf_counter()
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-m", "orchestrator_web", *command.split()),
                *("--base-url", str(server.make_url("/v1"))),
                cwd=folder,
                stdout=asyncio.subprocess.PIPE,
            )
            found = json.loads((await process.communicate())[0])
            taken = time.perf_counter() - started
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1000  # on Linux
    own, placed = (
        model.own_seconds(found["rounds"]),
        1 - len(found["unplaced"] + found["uncounted"]) / n,
    )
    times = f"{taken:.0f} s", f"{own:.0f} s", f"{taken / own:.2f}"
    return [f"{n:,}", *times, f"{megabytes:.0f} MB", f"{found['tokens'] / n:.0f}", f"{placed:.0%}"]
