"""Drives tick campaigns through the API alone, which is the same in every release."""

import aiohttp

from tests.support.campaigns import OPERATOR_TOKEN
from tests.support.model_server import TOPICS


class Api:
    def __init__(self, address, service):
        self._session = aiohttp.ClientSession(f"{address}api/v1/")
        self._engine, self._joined = service.engine, 0

    async def __aenter__(self):
        return self

    async def __aexit__(self, *_):
        await self._session.close()

    async def call(self, method, path, body=None, token=OPERATOR_TOKEN, data=None):
        """The reply's JSON, once the engine has nothing left to do."""
        headers = {"Authorization": f"Bearer {token}"}
        reply = await self._session.request(method, path, json=body, data=data, headers=headers)
        assert reply.ok, await reply.text()
        await self._engine.settle()
        return await reply.json()

    async def download(self, path):
        reply = await self._session.get(path, headers={"Authorization": f"Bearer {OPERATOR_TOKEN}"})
        assert reply.ok, await reply.text()
        return await reply.read()

    async def join(self, invite):
        self._joined += 1
        segments = {"age": "young" if self._joined % 2 else "old"}
        return (await self.call("POST", "join", {"invite": invite, "segments": segments}))["token"]

    async def answer(self, token, task, leave=True):
        """Ticks the items of the probe's topic, or else of the newest worker's own."""
        topic = task["probe"]["text"].split()[-1] if "probe" in task else TOPICS[self._joined % 4]
        ticked = [item["id"] for item in task["items"] if item["text"].endswith(topic)]
        answer = {"assignment": task["assignment"], "ticked": ticked}
        await self.call("POST", "work", {"answer": answer, "leave": leave}, token)

    async def answer_as_a_crowd(self, invite, count=None):
        """New workers give three answers each, until there are `count` or none is wanted."""
        given = 0
        while given != count:
            if given % 3 == 0:
                token = await self.join(invite)
            task = await self.call("POST", "work", {}, token)
            if task["status"] != "task":
                return
            given += 1
            await self.answer(token, task, leave=given == count or given % 3 == 0)
