"""Model-written survey answers, and a reader who knows a point by its last word."""

import json
import re

from orchestrator.items import Item
from tests.support.model_server import asked, completion

QUESTION = "What could we do better?"
TOPICS = ["parking", "food", "waiting", "staff"]
LONG = "I came on a Tuesday. " * 10 + "Please fix the parking. " + "The weather was fine. " * 4


def responses():
    """60 responses. Parking has 22, food 16, waiting 10 and staff 5, and 3 make no point."""
    texts = [f"Visit {n}: improve the parking" for n in range(14)]
    texts += [f"Visit {n}: improve the food" for n in range(14, 26)]
    texts += [f"Visit {n}: improve the waiting" for n in range(26, 36)]
    texts += [f"Visit {n}: improve the staff" for n in range(36, 40)]
    texts += [f"Visit {n}: both the parking and the food" for n in range(40, 44)]
    texts += ["Parking!", "parking!", " PARKING! ", LONG, "Rude staff, ring me on 020 7946 0958"]
    texts += ["Paint the door", "More plants", "A clock"] + ["n/a"] * 6 + ["N/A", "..."]
    return [
        Item(f"r{n}", text, attributes={"ward": "East" if n < 4 else "NS"[n % 2]})
        for n, text in enumerate(texts)
    ]


COUNTS = {"parking": 22, "food": 16, "waiting": 10, "staff": 5}


def topic_of(point):
    return re.findall(r"\w+", point.lower())[-1]


def written_for(texts, known=(), wording="Improve the {}"):
    said, covered = " ".join(texts).lower(), {topic_of(point) for point in known}
    return [wording.format(topic) for topic in TOPICS if topic in said and topic not in covered]


def makes(text, point):
    return topic_of(point) in text.lower()


def answer(task, wording="Improve the {}"):
    """To a task as the API or the library gives it."""
    texts = [item["text"] for item in task["items"]]
    if task["kind"] == "write":
        return {"points": written_for(texts, [each["text"] for each in task["points"]], wording)}
    probe = task["probe"]["text"]
    if probe.lower() == "n/a":
        return {"empty": True}
    return {"ticked": [item["id"] for item in task["items"] if makes(probe, item["text"])]}


def numbered(body, heading):
    part = re.search(rf"^(?:{heading}):\n((?:\d+\. .*\n?)*)", asked(body), re.M)
    return [line.partition(" ")[2] for line in part[1].splitlines()] if part else []


def model_entries(body):
    points, entries = numbered(body, "Points"), []
    for n, text in enumerate(numbered(body, "Responses|Candidates"), 1):
        made = [place for place, point in enumerate(points, 1) if makes(text, point)]
        entry = {"n": n, "points": [0] if text.lower() == "n/a" else made}
        entries.append(
            entry | {"quotes": [f"please fix the {topic_of(points[p - 1])}" for p in made]}
        )
    return entries


def model_reply(body, _number=0):
    """What an honest model says to a request of many tasks."""
    if numbered(body, "Points"):
        return completion(json.dumps({"answers": model_entries(body), "orders": []}))
    known = re.findall(r"^- (.*)", asked(body), re.M)
    return completion(json.dumps({"points": written_for(numbered(body, "Responses"), known)}))


def counts_in(result):
    return {topic_of(point["name"]): point["count"] for point in result["themes"]}


class Survey:
    """A campaign for key points, through the API."""

    def __init__(self, api, service, new_client):
        self.api, self.service, self._new_client = api, service, new_client

    async def create(self, start=True, items=None, **settings):
        listed = [
            {"id": item.id, "text": item.text, "attributes": dict(item.attributes or {})}
            for item in items or responses()
        ]
        usual = {"title": "Clinic", "question": QUESTION, "ask": "key-points", "k": 2}
        body = usual | {"answers": 400, "rounds": 6, "items": listed} | settings
        reply = await self.api.post("api/v1/campaigns", json=body)
        assert reply.status == 201, await reply.text()
        created = await reply.json()
        self.id, self.invite = created["id"], created["invite"]
        if start:
            await self.call("POST", "/start")
        return self

    async def call(self, method, path="", body=None, status=200):
        reply = await self.api.request(method, f"api/v1/campaigns/{self.id}{path}", json=body or {})
        assert reply.status == status, await reply.text()
        await self.service.engine.settle()
        return await (reply.json() if reply.content_type == "application/json" else reply.text())

    async def worker(self):
        joined = await self.api.post("api/v1/join", json={"invite": self.invite, "name": "Reader"})
        return await self._new_client((await joined.json())["token"])

    async def next_task(self, worker, given=None):
        await self.service.engine.settle()
        reply = await worker.post("api/v1/work", json={"answer": given})
        assert reply.status == 200, await reply.text()
        return await reply.json()

    async def work(self, reader=answer):
        """One new worker answers until nothing is wanted. Returns the tasks."""
        worker, tasks = await self.worker(), []
        while (task := await self.next_task(worker))["status"] == "task":
            while task["status"] == "task":
                tasks.append(task)
                task = await self.next_task(
                    worker, {"assignment": task["assignment"]} | reader(task)
                )
        return tasks

    async def point_ids(self):
        listed = (await self.call("GET", "/points"))["points"]
        return {topic_of(p["text"]): p["id"] for p in reversed(listed) if p["state"] != "repeat"}

    async def counts(self):
        return counts_in(await self.call("GET", "/result"))
