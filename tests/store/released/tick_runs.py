"""Makes the fixtures under `ticks`: tick campaigns and library runs that were left half done."""

import csv
import io
import json
from pathlib import Path

from orchestrator import Selector
from orchestrator.accounts.access import Access
from orchestrator.compute import InThread
from orchestrator.service import Service
from orchestrator.store.database import Database
from orchestrator.transfer.archive import layout
from orchestrator_web.server import listening
from orchestrator_web.site import Site
from tests.store.released import point_runs
from tests.store.released.api_calls import Api
from tests.support.campaigns import OPERATOR_TOKEN
from tests.support.model_server import TOPICS

FOLDER = Path(__file__).parent / "ticks"
ASKS = ("agree", "same-point")
TEXTS = [f"Idée {number} 🌳 wants better {TOPICS[number % 4]}" for number in range(24)]
ITEMS = [
    {"id": f"c{n}", "text": text, "cost": 1 + n % 5, "attributes": {"ward": "NNS"[n % 3]}}
    for n, text in enumerate(TEXTS)
]
SETTINGS = {"title": "Park", "question": "What matters?", "k": 3, "answers": 48, "rounds": 3}
SETTINGS |= {"cost_limit": 12, "quotas": [{"attribute": "ward", "value": "S", "at_least": 1}]}
SETTINGS |= {"segments": [{"name": "age", "choices": ["young", "old"]}], "task_size": 6}
RUN = {"k": 3, "answers": 40, "rounds": 3}


async def fill(location):
    """Returns what the server said of each campaign, and what is needed to go on."""
    with Database(location) as db:
        async with Service(db, InThread(), poll_seconds=None) as service:
            site = Site(service, Access(OPERATOR_TOKEN), None)
            async with listening(site, "127.0.0.1", 0) as address, Api(address, service) as api:
                running = {ask: await leave_running(api, ask) for ask in ASKS}
                running["check"] = await leave_in_its_check(api)
                finished, votes = await finish_with_a_named_theme(api), await choose_by_votes(api)
                points = await point_runs.fill(api)
                for name, facts in (running | points | {"votes": votes}).items():
                    await save_archive(api, facts, name)
                return {"running": running, "finished": finished, "votes": votes} | points


async def begin(api, ask):
    made = await api.call("POST", "campaigns", SETTINGS | {"ask": ask, "items": ITEMS[:-1]})
    await api.call("PATCH", f"campaigns/{made['id']}/items/c1", {"pinned": True})
    await api.call("POST", f"campaigns/{made['id']}/start")
    return made


async def leave_running(api, ask):
    """In its second round, with a pin, a bar, a late item, an excluded worker and a lease."""
    made = await begin(api, ask)
    one = f"campaigns/{made['id']}"
    await api.answer_as_a_crowd(made["invite"], 9)
    await api.call("PATCH", f"{one}/items/c2", {"barred": True})
    await api.call("PATCH", f"{one}/workers/2", {"excluded": True})
    await api.call("POST", f"{one}/items", {"items": ITEMS[-1:]})
    while (await api.call("GET", one))["round"] < 2:
        await api.answer_as_a_crowd(made["invite"], 3)
    await api.answer_as_a_crowd(made["invite"], 2)
    return await hold_a_task(api, made)


async def leave_in_its_check(api):
    made = await begin(api, "agree")
    await api.answer_as_a_crowd(made["invite"])
    await api.call("POST", f"campaigns/{made['id']}/check", {"answers": 12})
    await api.answer_as_a_crowd(made["invite"], 3)
    return await hold_a_task(api, made)


async def hold_a_task(api, made):
    token = await api.join(made["invite"])
    task = await api.call("POST", "work", {}, token)
    held = {"id": made["id"], "invite": made["invite"], "token": token, "task": task}
    return held | await stored(api, made["id"])


async def finish_with_a_named_theme(api):
    made = await begin(api, "same-point")
    await api.answer_as_a_crowd(made["invite"])
    result = await api.call("PATCH", f"campaigns/{made['id']}/themes", {"names": {"c1": "Parks"}})
    return {"id": made["id"], "result": result} | await stored(api, made["id"])


async def choose_by_votes(api):
    rows = ["1,1,0"] * 5 + ["1,0,"] + ["0,0,1"] * 3 + ["0,,0"]
    table = "voter,park,pond,gym\n" + "".join(f"p{n},{row}\n" for n, row in enumerate(rows))
    made = await api.call("POST", "votes?k=2&blank=not-shown", data=table.encode())
    return {"id": made["id"], "result": await api.call("GET", f"campaigns/{made['id']}/result")}


async def stored(api, campaign_id):
    """What users put into a campaign, as the API gives it back."""
    one = f"campaigns/{campaign_id}"
    summary, items = await api.call("GET", one), await api.call("GET", f"{one}/items")
    answers = csv.DictReader(io.StringIO((await api.download(f"{one}/answers.csv")).decode()))
    columns = ("assignment", "round", "worker", "shown", "probe", "ticked", "excluded")
    fields = ("id", "text", "cost", "attributes", "pinned", "barred")
    return {
        "stage": [summary[name] for name in ("state", "round", "answers")],
        "items": [[item[name] for name in fields] for item in items["items"]],
        "answers": [[row[name] for name in columns] for row in answers],
    }


async def save_archive(api, facts, name):
    """The archives are of the first database that is dumped, so its facts hold for them."""
    if not (path := FOLDER / f"archive-{layout.VERSION}-{name}.{layout.EXTENSION}").exists():
        path.write_bytes(await api.download(f"campaigns/{facts['id']}/archive"))


def ticks(tasks):
    """Each run of four tasks is one person's. They tick the probe's topic, or else their own."""
    topics = [place // 4 if task.probe is None else task.probe for place, task in enumerate(tasks)]
    return [
        [item for item in task.items if item % 4 == topic % 4]
        for task, topic in zip(tasks, topics, strict=True)
    ]


def save_checkpoints():
    """Of a first round and three answers of the second, each beside the tasks then unanswered."""
    for ask in ASKS:
        if (path := FOLDER / f"checkpoint-2-{ask}.json").exists():
            continue
        selector = Selector(TEXTS, ask=ask, **RUN)
        tasks = selector.ask()
        selector.tell(ticks(tasks), [f"person {place // 4}" for place in range(len(tasks))])
        tasks = selector.ask()
        selector.tell([*ticks(tasks[:3]), *[None] * (len(tasks) - 3)], partial=True)
        selector.checkpoint().save(path)
        left = [[task.items, task.probe] for task in selector.ask()]
        path.with_suffix(".unanswered.json").write_text(json.dumps(left) + "\n")
