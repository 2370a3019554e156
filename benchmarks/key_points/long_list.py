"""Times `fewbest themes` against a stand-in for a model that always takes the same time.

The model's own time is that of each round's requests, in whole waves of as many as may go at once.
"""

import asyncio
import json
import math
import re
import resource
import time
from bisect import bisect
from collections import Counter
from typing import Any

import numpy as np
from aiohttp import web

from benchmarks.model_command import AT_ONCE, time_command

HEADER = [
    "Responses",
    "Wall-clock",
    "Model's own",
    "Ratio",
    "Memory",
    "Tokens a response",
    "Placed",
]
TOPICS = 24
_TOPIC = re.compile(r"topic\d+")


class StandIn:
    """Knows a point by the topic that it names, and counts four characters a token."""

    def __init__(self, seconds: float) -> None:
        self._seconds, self._arrivals = seconds, list[float]()

    def own_seconds(self, rounds_posted_at: list[float]) -> float:
        by_round = Counter(bisect(rounds_posted_at, at) for at in self._arrivals)
        return self._seconds * sum(math.ceil(count / AT_ONCE) for count in by_round.values())

    async def complete(self, request: web.Request) -> web.Response:
        self._arrivals.append(time.time())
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
    model = StandIn(seconds)
    run = await time_command("themes", _responses(n), model.complete)
    used = resource.getrusage(resource.RUSAGE_CHILDREN)  # on Linux, the memory is in kilobytes
    placed = 1 - len(run.found["unplaced"] + run.found["uncounted"]) / n
    times = run.beside(model.own_seconds(run.rounds_posted_at))
    costs = f"{used.ru_maxrss / 1000:.0f} MB", f"{run.found['tokens'] / n:.0f}"
    return [f"{n:,}", *times, *costs, f"{placed:.0%}"]
