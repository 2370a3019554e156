"""Many workers at once: throughput, waiting, arriving, and what else may not stall them."""

import asyncio
import io
import time
from collections.abc import Awaitable, Callable

import aiohttp
import numpy as np

from benchmarks.server.harness import (
    ASKS,
    Figures,
    Served,
    comments,
    fewbest,
    milliseconds,
    quick_answer,
    running,
)
from orchestrator.selection.problem import TASK_SIZE, Ask
from orchestrator_web.server import allow_many_connections

_WORKERS = 50
_SECONDS = 5.0
_WAITERS = 5000
_ARRIVALS = 300


async def throughput(location: str) -> Figures:
    return {
        f"{ask}: answers a second, {_WORKERS} workers": await _rate(location, ask) for ask in ASKS
    }


async def _rate(location: str, ask: Ask) -> str:
    listed = "5" if ask is Ask.RATING else str(TASK_SIZE)
    async with running("benchmarks.server.bare", listed) as bare, fewbest(location) as served:
        tokens = await _one_long_round(served, 60_000, _WORKERS, ask)
        rates: dict[str, list[float]] = {"bare": [], "real": []}
        latencies = []
        for _ in range(3):  # in turns, so that both meet the same machine
            for name, server in (("bare", bare), ("real", served)):
                taken = await _hammer(server, tokens, asyncio.sleep(_SECONDS), ask=ask)
                rates[name].append(len(taken) / _SECONDS)
            latencies += taken
    real, ceiling = np.mean(rates["real"]), np.mean(rates["bare"])
    return (
        f"{real:,.0f}, which is {real / ceiling:.2f} of the {ceiling:,.0f} with no database;"
        f" p99 {milliseconds(float(np.quantile(latencies, 0.99)))}"
    )


async def start_up(location: str) -> Figures:
    taken = []
    for _ in range(8):
        async with fewbest(location) as served:
            taken.append(served.start_seconds)
    first, *later = taken
    return {
        "The first start, which makes the tables": f"{first:.1f} s",
        "Later starts": f"median {np.median(later):.1f} s ({min(later):.1f} to {max(later):.1f})",
    }


async def waiting(location: str) -> Figures:
    allow_many_connections()
    async with fewbest(location) as served:
        made = await _draft_of_one_round(served, 2 * _WAITERS)
        began = time.perf_counter()
        tokens = await asyncio.gather(*(served.join(made["invite"]) for _ in range(_ARRIVALS)))
        arriving = time.perf_counter() - began
        tokens += [await served.join(made["invite"]) for _ in range(_WAITERS - _ARRIVALS)]
        polls = [asyncio.create_task(served.call("work", {"wait": 55}, token)) for token in tokens]
        while f"fewbest_waiting_workers {_WAITERS}".encode() not in await served.get("metrics"):
            await asyncio.wait(polls[:1], timeout=0.2)
        memory, began = served.megabytes(), time.perf_counter()
        await served.call(f"campaigns/{made['id']}/start")
        got = sum(reply["status"] == "task" for reply in await asyncio.gather(*polls))
        serving, memory = time.perf_counter() - began, max(memory, served.megabytes())
        began = time.perf_counter()
        served.process.terminate()
        await served.process.wait()
        stopping = time.perf_counter() - began
    return {
        f"{_ARRIVALS} workers joining at once": f"{arriving:.1f} s",
        f"{_WAITERS:,} waiting workers": f"{memory:.0f} MB; {got:,} had a task in {serving:.1f} s",
        "SIGTERM, with their connections open": f"{stopping:.1f} s",
    }


async def neighbours(location: str) -> Figures:
    """The slowest request of 50 workers, who each answer ten times a second meanwhile."""
    figures = {}
    async with fewbest(location) as served:
        tokens = await _one_long_round(served, 60_000, _WORKERS)
        large = await served.create(comments(20_000), k=10, answers=100_000, rounds=4)
        short, long = (_as_csv(comments(50_000, length)) for length in (120, 600))
        chores: dict[str, Callable[[], Awaitable[None]]] = {
            "Nothing else": lambda: asyncio.sleep(3),
            "Importing 50,000 items (6 MB)": lambda: _import(served, short),
            "Importing 50,000 items (30 MB)": lambda: _import(served, long),
            "Posting a round of 23,000 tasks": lambda: _first_task(served, large),
        }
        for name, chore in chores.items():
            began = time.perf_counter()
            taken = await _hammer(served, tokens, chore(), think=0.1)
            lasted = time.perf_counter() - began
            figures[name] = f"{lasted:.1f} s; slowest answer {milliseconds(max(taken))}"
    return figures


async def _draft_of_one_round(
    served: Served, answers: int, ask: Ask = Ask.RATING
) -> dict[str, str]:
    """Ticks get the default algorithm, since only its tasks are fitted to their workers."""
    method = {"algorithm": "regression"} if ask is Ask.RATING else {"ask": ask}
    made: dict[str, str] = await served.create(comments(250), answers=answers, rounds=1, **method)
    return made


async def _one_long_round(
    served: Served, answers: int, workers: int, ask: Ask = Ask.RATING
) -> list[str]:
    made = await _draft_of_one_round(served, answers, ask)
    await _first_task(served, made)
    return [await served.join(made["invite"]) for _ in range(workers)]


async def _first_task(served: Served, made: dict[str, str]) -> None:
    await served.call(f"campaigns/{made['id']}/start")
    await served.call("work", {"wait": 55}, await served.join(made["invite"]))


def _as_csv(texts: list[str]) -> bytes:
    return "".join(["id,text\n", *(f"{n},{text}\n" for n, text in enumerate(texts))]).encode()


async def _import(served: Served, content: bytes) -> None:
    form = aiohttp.FormData()
    form.add_field("file", io.BytesIO(content), filename="items.csv")
    async with served.session.post("new", data=form, headers=served.operator) as preview:
        preview.raise_for_status()
    async with served.session.post(preview.url, headers=served.operator) as draft:
        draft.raise_for_status()


async def _hammer(
    served: Served,
    tokens: list[str],
    until: Awaitable[None],
    think: float = 0.0,
    ask: Ask = Ask.RATING,
) -> list[float]:
    """How long each answer took."""
    over, taken = asyncio.ensure_future(until), []

    async def work(token: str) -> None:
        task = await served.call("work", None, token)
        while not over.done():
            answer, began = quick_answer(ask, task), time.perf_counter()
            task = await served.call("work", {"answer": answer}, token)
            taken.append(time.perf_counter() - began)
            if think:
                await asyncio.sleep(think)

    await asyncio.gather(over, *map(work, tokens))
    return taken
