"""A small campaign to which things happen by lot, all through the API."""

import random
from dataclasses import dataclass

from lxml import html

from tests.support import surveys
from tests.support.recount import rows_of

WARDS = ("North", "South")
ITEMS = [f"c{number}" for number in range(9)]
MORE = {"answers": 8, "rounds": 2}


def camp_of(item):
    return int(item[1:]) % 3


@dataclass
class View:
    """All that an operator can read at one moment."""

    result: dict
    round: int
    answers: list
    items: list
    responses: list
    page: html.HtmlElement
    report: html.HtmlElement

    @property
    def selected(self):
        return [each["id"] for each in self.result["selected"]]

    @property
    def has_selection(self):
        return self.result["verdict"] != "provisional"

    @property
    def being_checked(self):
        return self.has_selection and self.result["state"] != "finished"

    def those(self, column, value="1"):
        return {row["id"] for row in self.items if row[column] == value}


class Eventful:
    """Each act may be refused, as an operator's may. `story` says what was done."""

    def __init__(self, operator, api, service, clock, seed):
        self.operator, self.api, self.service, self.clock = operator, api, service, clock
        self.seed, self.lot, self.story = seed, random.Random(seed), []
        self.tokens, self.cast, self.settings = [], [], {}

    async def create(self, **settings):
        items = [{"id": item, "text": f"Idea {item}"} for item in ITEMS]
        usual = {"title": "Park", "question": "Which?", "k": 2, "answers": 30, "rounds": 2}
        usual |= {"items": items, "seed": self.seed, "check_round": self.lot.random() < 0.3}
        await self._adopt(await self.api.post("api/v1/campaigns", json=usual | settings))
        await self.call("POST", "/start")
        await self.work()

    async def create_from_votes(self, people, unseen):
        """Each person missed each item with the chance `unseen`."""
        cells, lines = {"agree": "1", "disagree": "-1", "pass": "0"}, [",".join(["ward", *ITEMS])]
        for person in range(people):
            seen = [item for item in ITEMS if self.lot.random() >= unseen]
            votes = {item: self._view_of(-person, item) or "pass" for item in seen}
            ward = self.lot.choice(WARDS)
            self.cast.append((votes, {"ward": ward}))
            lines.append(",".join([ward, *(cells.get(votes.get(item), "") for item in ITEMS)]))
        file = "\n".join(lines).encode()
        await self._adopt(await self.api.post("api/v1/votes?k=2&segment=ward", data=file))

    async def _adopt(self, reply):
        assert reply.status == 201, await reply.text()
        self.id = (await reply.json())["id"]
        self.path = f"api/v1/campaigns/{self.id}"
        self.settings = await self.read("/settings")
        self.invite = (await self.call("POST", "/invites/open"))["url"].rpartition("/")[2]
        self.link = (await self.call("PUT", "/report-link"))["url"].rpartition("/")[2]

    async def call(self, method, path, **body):
        reply = await self.api.request(method, self.path + path, json=body)
        assert reply.ok or reply.status in (400, 409), await reply.text()
        self.story.append(f"{method} {path} {body or ''}: {reply.status}")
        await self.service.engine.settle()
        return await reply.json()

    async def read(self, path):
        reply = await self.api.get(self.path + path)
        assert reply.status == 200, await reply.text()
        return rows_of(await reply.text()) if path.endswith(".csv") else await reply.json()

    async def look(self):
        has_points = self.settings["ask"] == "key-points"
        self.view = View(
            await self.read("/result"),
            (await self.read(""))["round"],
            await self.read("/answers.csv"),
            await self.read("/items.csv"),
            await self.read("/responses.csv") if has_points else [],
            html.fromstring(await self.operator.text(f"campaigns/{self.id}/result")),
            html.fromstring(await self.operator.text(f"reports/{self.link}")),
        )
        return self.view

    # The crowd

    async def work(self, people=200):
        """New people give a few answers each, for as long as any are wanted."""
        each = 2 if self.settings["ask"] == "agree" else 6
        for _ in range(people):
            if (await self.read(""))["state"] != "running":
                break
            worker = await self._join()
            task = await self._ask(worker)
            for left in reversed(range(each)):
                if task.get("status") == "task":
                    task = await self._ask(
                        worker, answer=self._answer(worker, task), leave=not left
                    )
        self.story.append(f"people worked, up to number {len(self.tokens)}")

    async def _join(self):
        segments = {"ward": self.lot.choice(WARDS)} if self.settings["segments"] else {}
        arrival = {"invite": self.invite, "name": "Somebody", "segments": segments}
        joined = await self.api.post("api/v1/join", json=arrival)
        assert joined.ok, await joined.text()
        self.tokens.append((await joined.json())["token"])
        return len(self.tokens)

    async def _ask(self, worker, **request):
        self.clock.advance(10)
        headers = {"Authorization": f"Bearer {self.tokens[worker - 1]}"}
        reply = await self.operator.client.post("api/v1/work", json=request, headers=headers)
        assert reply.status in (200, 409), await reply.text()
        await self.service.engine.settle()
        return await reply.json()

    def _view_of(self, person, item):
        """Three camps of unequal size, whose members stray from the line now and then."""
        draw = random.Random(f"{self.seed} {person} {item}").random()
        if camp_of(item) == (0, 0, 0, 1, 1, 2)[person % 6]:
            return "agree" if draw < 0.85 else ""
        return "agree" if draw < 0.05 else "disagree" if draw < 0.7 else ""

    def _answer(self, worker, task):
        shown, given = [item["id"] for item in task["items"]], {"assignment": task["assignment"]}
        if self.settings["ask"] == "key-points":
            return given | surveys.answer(task)
        if probe := task.get("probe"):
            return given | {"ticked": [i for i in shown if camp_of(i) == camp_of(probe["id"])]}
        given["ticked"] = [item for item in shown if self._view_of(worker, item) == "agree"]
        if self.settings["disagree"]:
            given["against"] = [i for i in shown if self._view_of(worker, i) == "disagree"]
        return given

    async def answer_after_the_finish(self):
        await self.add_budget()
        worker = await self._join()
        task = await self._ask(worker)
        await self.call("POST", "/finish")
        if task["status"] == "task":
            await self._ask(worker, answer=self._answer(worker, task), leave=True)
            self.story.append(f"worker {worker} answered late")

    # The operator

    async def pin_a_pick(self):
        await self._change_item(self.view.selected, pinned=True)

    async def pin_another(self):
        await self._change_item(self._others(), pinned=True)

    async def bar_a_pick(self):
        await self._change_item(self.view.selected, barred=True)

    async def bar_another(self):
        """By preference one that the brief offers."""
        curve = (self.view.result["brief"] or {}).get("curve", ())
        offered = self._others().intersection(item for each in curve for item in each["items"])
        await self._change_item(offered or self._others(), barred=True)

    async def free(self):
        held = self.view.those("pinned") | self.view.those("barred")
        await self._change_item(held, pinned=False, barred=False)

    def _others(self):
        return self.view.those("barred", "0").difference(self.view.selected)

    async def _change_item(self, among, **change):
        if among:
            await self.call("PATCH", f"/items/{self.lot.choice(sorted(among))}", **change)

    async def exclude(self):
        if worker := self._a_worker(excluded="0"):
            await self.call("PATCH", f"/workers/{worker}", excluded=True)

    async def include(self):
        if worker := self._a_worker(excluded="1"):
            await self.call("PATCH", f"/workers/{worker}", excluded=False)

    async def erase(self):
        if worker := self._a_worker(excluded="0"):
            await self.call("POST", f"/workers/{worker}/erase")

    def _a_worker(self, excluded):
        found = [row["worker"] for row in self.view.answers if row["excluded"] == excluded]
        return found and self.lot.choice(found)

    async def begin_a_check(self):
        await self.call("POST", "/check", answers=12)
        await self.work(people=1)

    async def add_budget(self):
        await self.call("POST", "/budget", **MORE)

    async def reword(self):
        for point in self._points(1):
            text, recount = f"Do see to: {point['name']}", self.lot.random() < 0.5
            await self.call("PATCH", f"/points/{point['id']}", text=text, recount=recount)

    async def merge(self):
        if len(points := self._points(2)) == 2:
            await self.call("PATCH", f"/points/{points[0]['id']}", merge_into=points[1]["id"])

    async def drop(self):
        for point in self._points(1):
            await self.call("PATCH", f"/points/{point['id']}", state="dropped")

    async def correct(self):
        response, points = self.lot.choice(self.view.responses), self._points(1)
        await self.call("PATCH", f"/responses/{response['id']}", points=[p["id"] for p in points])

    async def count_the_changes(self):
        await self.call("POST", "/points/count")

    def _points(self, count):
        points = self.view.result["themes"]
        return self.lot.sample(points, min(count, len(points)))
