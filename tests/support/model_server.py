"""A stand-in for an OpenAI-compatible server, with the quirks and failures of real ones."""

import asyncio
import json
import re
from contextlib import asynccontextmanager

from aiohttp import web
from aiohttp.test_utils import TestServer

from orchestrator.items import Item

KEY = "sk-the-key-of-the-tests"
TOPICS = ["buses", "parks", "homes", "shops"]


def comments(count=24):
    return [Item(f"c{n}", f"Comment {n} wants better {TOPICS[n % 4]}") for n in range(count)]


def failure(status, message, code=None, **headers):
    error = {"message": message, "code": code}
    return web.json_response({"error": error}, status=status, headers=headers)


def asked(body):
    return body["messages"][-1]["content"]


def filter_comment_5(body, _):
    if "Comment 5 " in asked(body):
        return failure(400, "The prompt was filtered.", code="content_filter")
    return None


def completion(content, finish_reason="stop", usage=(100, 10), **message):
    choice = {"message": {"role": "assistant", "content": content, **message}}
    reply = {"choices": [choice | {"finish_reason": finish_reason}]}
    if usage:
        names = ("prompt_tokens", "completion_tokens", "total_tokens")
        reply["usage"] = dict(zip(names, usage, strict=False))
    return web.json_response(reply)


def honest_reply(body):
    """Ticks the texts that end in the probe's last word, or counts a set's last words."""
    lines = asked(body).splitlines()
    listed = {int(m[1]): m[2].split()[-1] for x in lines if (m := re.match(r"(\d+)\. (.*)", x))}
    if "ticked" not in body["messages"][0]["content"]:
        return json.dumps({"value": len(set(listed.values()))})
    return json.dumps({"ticked": [n for n, word in listed.items() if word == lines[0].split()[-1]]})


class ModelServer:
    """`quirk(body, number)` may return a response, or a coroutine of one, in place of the usual."""

    def __init__(self):
        self.requests, self.headers = [], []
        self.key, self.quirk, self.url = None, lambda body, number: None, None
        self.at_once = self.most_at_once = 0
        self._arrival = asyncio.Condition()

    async def until(self, count):
        async with self._arrival:
            await self._arrival.wait_for(lambda: len(self.requests) >= count)

    async def complete(self, request):
        body = await request.json()
        self.requests.append(body)
        self.headers.append(request.headers)
        number = len(self.requests)
        async with self._arrival:
            self._arrival.notify_all()
        sent = request.headers.get("Authorization", "").removeprefix("Bearer ")
        if self.key and sent != self.key:
            return failure(401, f"Incorrect API key provided: {sent}")
        if body["model"] != "reader":
            return failure(404, f"model '{body['model']}' not found")
        self.at_once += 1
        self.most_at_once = max(self.most_at_once, self.at_once)
        try:
            odd = self.quirk(body, number)
            odd = await odd if asyncio.iscoroutine(odd) else odd
            return completion(honest_reply(body)) if odd is None else odd
        finally:
            self.at_once -= 1


@asynccontextmanager
async def serving_a_model():
    model, app = ModelServer(), web.Application()
    app.router.add_post("/v1/chat/completions", model.complete)
    async with TestServer(app, host="127.0.0.1") as server:
        model.url = str(server.make_url("/v1"))
        yield model
