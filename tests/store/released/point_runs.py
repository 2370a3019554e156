"""Makes the fixtures' campaigns of key points and of disagreeing, and reads them back."""

from tests.support.model_server import TOPICS

ITEMS = [
    {"id": f"r{n}", "text": f"Réponse {n} wants better {TOPICS[n % 3]}", "attributes": {"w": "N"}}
    for n in range(9)
]
SETTINGS = {"title": "Survey", "question": "What could be better?", "k": 2, "items": ITEMS}
SETTINGS |= {"answers": 80, "rounds": 6, "hedging": False}


async def fill(api):
    return {
        "waiting": await leave_at_its_sign_off(api),
        "edited": await finish_and_edit(api),
        "disagreeing": await finish_with_disagreeing(api),
    }


async def leave_at_its_sign_off(api):
    made = await _begin(api, ask="key-points", points=[TOPICS[0]], sign_off=True)
    await read(api, made["invite"])
    return made | {"stored": await stored_points(api, made["id"])}


async def finish_and_edit(api):
    made = await _begin(api, ask="key-points", points=TOPICS[:3], more_points=False)
    await read(api, made["invite"])
    one = f"campaigns/{made['id']}"
    await api.call("PATCH", f"{one}/points/point-1", {"text": "Reworded 🌳"})
    await api.call("PATCH", f"{one}/points/point-3", {"merge_into": "point-2"})
    await api.call("PATCH", f"{one}/responses/r1", {"points": ["point-1"]})
    return made | {"stored": await counted(api, made["id"])}


async def finish_with_disagreeing(api):
    made = await _begin(api, ask="agree", disagree=True, objective="proportional", answers=6)
    while True:
        token = (await api.call("POST", "join", {"invite": made["invite"]}))["token"]
        if (task := await api.call("POST", "work", {}, token))["status"] != "task":
            return made | {"stored": await votes(api, made["id"])}
        ids = sorted(item["id"] for item in task["items"])
        answer = {"assignment": task["assignment"], "ticked": ids[:2], "against": ids[-1:]}
        await api.call("POST", "work", {"answer": answer, "leave": True}, token)


async def _begin(api, **settings):
    made = await api.call("POST", "campaigns", SETTINGS | settings)
    await api.call("POST", f"campaigns/{made['id']}/start")
    return {"id": made["id"], "invite": made["invite"]}


async def read(api, invite):
    """One reader writes each response's topic as a point, and ticks by the last word."""
    token = (await api.call("POST", "join", {"invite": invite}))["token"]
    while (task := await api.call("POST", "work", {}, token))["status"] == "task":
        topics = {item["id"]: item["text"].split()[-1] for item in task["items"]}
        if task["kind"] == "write":
            answer = {"points": sorted(set(topics.values()))}
        else:
            topic = task["probe"]["text"].split()[-1]
            answer = {"ticked": [point for point in topics if topics[point] == topic]}
        answer["assignment"] = task["assignment"]
        await api.call("POST", "work", {"answer": answer}, token)


async def stored_points(api, campaign_id):
    points = (await api.call("GET", f"campaigns/{campaign_id}/points"))["points"]
    return [[point[name] for name in ("id", "text", "state", "written_by")] for point in points]


async def counted(api, campaign_id):
    themes = (await api.call("GET", f"campaigns/{campaign_id}/result"))["themes"]
    return {theme["name"]: sorted(theme["items"]) for theme in themes}


async def votes(api, campaign_id):
    items = (await api.call("GET", f"campaigns/{campaign_id}/result"))["brief"]["items"]
    return {item["id"]: [item["seen"], item["agree"], item["disagree"]] for item in items}
