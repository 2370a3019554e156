"""Real `fewbest` processes, and workers who keep trying through every outage."""

import asyncio
import os
import signal
import sys
from contextlib import suppress
from pathlib import Path

import aiohttp

from tests.support.campaigns import OPERATOR_TOKEN

ROOT = Path(__file__).resolve().parents[2]
CRASHED = 70


class Server:
    """`crash_at` is like "after:apply_plan 2": it dies on reaching that point the second time."""

    def __init__(self, *arguments, token=OPERATOR_TOKEN):
        self._arguments, self.token = [str(each) for each in arguments], token
        self.process = self.address = None

    async def start(self, crash_at=None):
        settings = {"FEWBEST_ADMIN_TOKEN": self.token or "", "CRASH_AT": crash_at or ""}
        module = "tests.support.crashing" if crash_at else "orchestrator_web"
        port = self.address.rstrip("/").rpartition(":")[2] if self.address else "0"
        self.process = await asyncio.create_subprocess_exec(
            *(
                sys.executable,
                "-m",
                module,
                self._arguments[0],
                "--port",
                port,
                *self._arguments[1:],
            ),
            cwd=ROOT,
            env=os.environ | settings,
            stdout=asyncio.subprocess.PIPE,
            stderr=asyncio.subprocess.PIPE,
        )
        if line := await self.read_line():  # none, if it crashed at once
            self.address = line.split()[-1]
        return self

    async def read_line(self):
        return (await self.process.stdout.readline()).decode()

    async def stop(self, how=signal.SIGKILL):
        """Returns what it wrote to standard error."""
        if self.process is None:
            return ""
        with suppress(ProcessLookupError):
            self.process.send_signal(how)
        return (await self.process.communicate())[1].decode()


class Caller:
    """Repeats a request until one of the servers answers it."""

    def __init__(self, session, *servers):
        self._session, self._servers = session, servers
        self._turn = 0

    async def __call__(self, path, token=OPERATOR_TOKEN, body=None, method="POST"):
        headers = {"Authorization": f"Bearer {token}"}
        while True:
            self._turn += 1
            url = f"{self._servers[self._turn % len(self._servers)].address}api/v1/{path}"
            with suppress(aiohttp.ClientError):
                async with self._session.request(method, url, json=body, headers=headers) as reply:
                    if reply.status != 503:
                        assert reply.status < 500
                        return reply.status, await reply.json()
            await asyncio.sleep(0.02)  # a client's back-off; no outcome depends on its length

    async def make_campaign(self, items=12, **settings):
        listed = [{"id": f"c{number}", "text": f"Comment {number}"} for number in range(items)]
        usual = {"title": "Park", "question": "How good?", "k": 3, "rounds": 3, "items": listed}
        status, made = await self("campaigns", body=usual | settings)
        assert status == 201
        return made


class Crowd:
    """`acknowledged` has every answer that a server said was stored."""

    def __init__(self, call, invite):
        self._call, self._invite = call, invite
        self.acknowledged = {}
        self._progress = asyncio.Condition()

    async def run(self, workers):
        await asyncio.gather(*(self._work() for _ in range(workers)))

    async def until(self, answers):
        async with self._progress:
            await self._progress.wait_for(lambda: len(self.acknowledged) >= answers)

    async def _work(self):
        _, joined = await self._call("join", body={"invite": self._invite, "name": "W"})
        answer = None
        while True:
            status, reply = await self._call(
                "work", joined["token"], {"answer": answer, "wait": 30}
            )
            assert status in (200, 409), reply
            if answer and status == 200:
                self.acknowledged[answer["assignment"]] = answer["value"]
                async with self._progress:
                    self._progress.notify_all()
            answer = None
            if reply.get("status") == "done":
                return
            if reply.get("status") == "task":
                answer = {"assignment": reply["assignment"], "value": reply["assignment"] % 11}
