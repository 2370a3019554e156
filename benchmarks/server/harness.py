"""Starts servers as processes of their own, and talks to them as programs do."""

import asyncio
import os
import secrets
import sys
import time
from collections.abc import AsyncIterator, Sequence
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from dataclasses import dataclass
from typing import Any

import aiohttp
import psutil

from orchestrator.selection.problem import Ask

Figures = dict[str, str]
ASKS = (Ask.RATING, Ask.AGREE, Ask.SAME_POINT)  # those that these benchmarks' workers can answer


@dataclass
class Served:
    process: asyncio.subprocess.Process
    session: aiohttp.ClientSession
    token: str
    start_seconds: float

    async def call(self, path: str, body: object = None, token: str | None = None) -> Any:
        """A POST to the API. A late answer's 409 is a reply like any other."""
        headers = {"Authorization": f"Bearer {token or self.token}"}
        async with self.session.post(f"api/v1/{path}", json=body, headers=headers) as reply:
            if reply.status not in (200, 201, 409):
                raise RuntimeError(f"{path}: {reply.status} {await reply.text()}")
            return await reply.json()

    async def get(self, path: str) -> bytes:
        async with self.session.get(path, headers=self.operator, raise_for_status=True) as reply:
            return await reply.read()

    @property
    def operator(self) -> dict[str, str]:
        return {"Authorization": f"Bearer {self.token}"}

    async def create(self, texts: Sequence[str], **settings: object) -> Any:
        items = [{"id": str(number), "text": text} for number, text in enumerate(texts)]
        usual = {"title": "Benchmark", "question": "How good?", "k": 5, "items": items}
        return await self.call("campaigns", usual | settings)

    async def join(self, invite: str) -> str:
        return str((await self.call("join", {"invite": invite}))["token"])

    def megabytes(self) -> float:
        """Resident memory, with that of the planning processes."""
        server = psutil.Process(self.process.pid)
        return sum(each.memory_info().rss for each in [server, *server.children(True)]) / 1e6

    async def warm_up(self) -> None:
        """The first plan waits for its process to load, which a campaign's set-up usually hides."""
        made = await self.create(["a", "b", "c"], k=1, answers=2, rounds=1)
        await self.call(f"campaigns/{made['id']}/start")
        await self.call("work", {"wait": 30}, await self.join(made["invite"]))


@asynccontextmanager
async def running(module: str, *arguments: str) -> AsyncIterator[Served]:
    """The module's first line of output must end with its address."""
    token, began = secrets.token_hex(16), time.perf_counter()
    process = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", module, *arguments),
        env=os.environ | {"FEWBEST_ADMIN_TOKEN": token},
        stdout=asyncio.subprocess.PIPE,
    )
    try:
        assert process.stdout
        address = (await process.stdout.readline()).decode().split()[-1]
        unlimited = aiohttp.TCPConnector(limit=0)
        async with aiohttp.ClientSession(address, connector=unlimited) as session:
            served = Served(process, session, token, 0.0)
            await served.get("healthz")
            served.start_seconds = time.perf_counter() - began
            yield served
    finally:
        if process.returncode is None:
            process.terminate()
        await process.communicate()


def fewbest(location: str) -> AbstractAsyncContextManager[Served]:
    return running("orchestrator_web", "serve", "--db", location, "--port", "0")


def quick_answer(ask: Ask, task: Any) -> dict[str, Any]:
    """With no thought, and the same for the same items."""
    if ask is Ask.RATING:
        given: dict[str, Any] = {
            "value": min(10, len({int(i["id"]) % 9 for i in task["items"]}) * 2)
        }
    else:
        given = {"ticked": [item["id"] for item in task["items"] if int(item["id"]) % 5 == 0]}
    return {"assignment": task["assignment"], **given}


def comments(count: int, length: int = 120) -> list[str]:
    return [f"Comment {number} ".ljust(length, "x") for number in range(count)]


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:,.{1 if seconds < 0.01 else 0}f} ms"
