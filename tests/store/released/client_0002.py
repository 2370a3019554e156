"""A program written against the release of schema 0002. Never edit it: it has to keep working.

Run it with the address of a server, whose token is in FEWBEST_ADMIN_TOKEN. `client_0002.json` has
the routes, flags and JSON fields of that release, as `shapes` held them after a run against it.
"""

import csv
import io
import json
import os
import re
import runpy
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

import fewbest

TOPICS = ["buses", "parks", "homes", "shops"]
TEXTS = [f"Comment {n} wants better {TOPICS[n % 4]}" for n in range(16)]
ITEMS = [
    {"id": f"c{n}", "text": text, "cost": 1 + n % 3, "attributes": {"ward": "NS"[n % 2]}}
    for n, text in enumerate(TEXTS)
]
VOTES = "voter,park,pond,gym\n" + "".join(
    f"p{n},{row}\n" for n, row in enumerate(["1,1,0"] * 5 + ["1,0,0"] + ["0,0,1"] * 3 + ["0,0,0"])
)
RELEASED = Path(__file__).with_suffix(".json")
shapes = {}


def shape_of(value):
    """Types in place of values. A list has its first entry's shape."""
    if isinstance(value, dict):
        return {name: shape_of(each) for name, each in value.items()}
    if isinstance(value, list):
        return [shape_of(each) for each in value[:1]]
    return {bool: "boolean", int: "number", float: "number", str: "text"}.get(type(value))


def check_shape(now, then, where):
    """Fields may be added. A null or an empty list depends on the answers, and fits anything."""
    if now is None or then is None:
        return
    assert type(now) is type(then), f"{where} has changed its type"
    if isinstance(then, dict):
        assert not then.keys() - now.keys(), f"{where} has lost {then.keys() - now.keys()}"
        for name in then:
            check_shape(now[name], then[name], f"{where}.{name}")
    elif isinstance(then, list):
        for pair in zip(now, then, strict=False):
            check_shape(*pair, f"{where}[]")
    else:
        assert now == then, f"{where} has changed its type"


def noted(name, value):
    shapes.setdefault(name, shape_of(value))
    return value


def send(route, body=None, token=os.environ["FEWBEST_ADMIN_TOKEN"], status=200):
    method, path = route.split()
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    data = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
    try:
        reply = urlopen(Request(f"{sys.argv[1]}api/v1/{path}", data, headers, method=method))
    except HTTPError as refusal:
        reply = refusal
    with reply:
        content = reply.read()
    assert reply.status == status, (route, reply.status, content)
    return content


def call(route, *arguments, note="", **keywords):
    name = f"{re.sub(r'/[0-9a-f]+(?=/|$)', '/N', route)} {keywords.get('status', '')} {note}"
    return noted(" ".join(name.split()), json.loads(send(route, *arguments, **keywords) or "null"))


def crowd(made):
    """New workers give four answers each, until the campaign is done."""
    for person in range(1000):
        arrival = {"invite": made["invite"], "segments": {"age": ["young", "old"][person % 2]}}
        token, answer = call("POST join", arrival)["token"], None
        for _ in range(4):
            while (task := work(token, answer=answer, wait=30))["status"] == "wait":
                answer = None
            if task["status"] == "done":
                return
            noted("task with a probe" if "probe" in task else "task", task)
            topic = task["probe"]["text"].split()[-1] if "probe" in task else TOPICS[person % 4]
            ticked = [item["id"] for item in task["items"] if item["text"].endswith(topic)]
            answer = {"assignment": task["assignment"], "ticked": ticked}
        work(token, answer=answer, leave=True)


def work(token, status=200, **body):
    return json.loads(send("POST work", body, token, status))


def draft(ask, **settings):
    settings |= {"title": "Park", "question": "What matters?", "k": 3, "answers": 32, "rounds": 2}
    settings |= {"ask": ask, "segments": [{"name": "age", "choices": ["young", "old"]}]}
    made = call("POST campaigns", settings | {"items": ITEMS[:-1]}, status=201)
    return made, f"campaigns/{made['id']}"


def run_agree():
    quota = {"attribute": "ward", "value": "S", "at_least": 1, "at_most": 2}
    made, one = draft("agree", cost_limit=7, quotas=[quota], suggestions={"per_worker": 2})
    changes = {"task_size": 5, "public_attributes": ["ward"], "time_zone": "Europe/Paris"}
    assert call(f"PATCH {one}", changes)["settings"].items() >= changes.items()
    assert call(f"GET {one}/settings")["quotas"][0].items() >= quota.items()
    assert call(f"GET {one}/budgets")["turnout"]
    assert call(f"PATCH {one}/items/c0", {"pinned": True})["pinned"]
    call(f"POST {one}/start", {})
    assert call(f"PATCH {one}/items/c1", {"barred": True})["barred"]
    assert call(f"POST {one}/items", {"items": ITEMS[-2:]})["added"] == ["c15"]
    misbehave(made, one)
    crowd(made)
    first = call(f"GET {one}")
    assert call(f"POST {one}/budget", {"answers": 8, "rounds": 1})["state"] == "running"
    crowd(made)
    assert (second := call(f"GET {one}"))["answers"] > first["answers"]
    call(f"POST {one}/check", {"answers": 12})
    crowd(made)
    result = call(f"GET {one}/result", note="agree")
    assert [item["id"] for item in result["selected"]] == second["selected"]
    assert "c0" in second["selected"] and "c1" not in second["selected"]
    assert 0 <= result["reach"]["low"] <= result["reach"]["value"] <= result["reach"]["high"] <= 1
    assert result["check"] and result["brief"]["curve"] and result["selected"][0]["speaks_for"]
    assert len(call(f"GET {one}/items")["items"]) == 16
    for name in ("answers", "items", "selection"):
        header = next(csv.reader(io.StringIO(send(f"GET {one}/{name}.csv").decode())))
        noted(f"{name}.csv", dict.fromkeys(header))
    for route in ("progress", "invites", "ledger", "payouts", "reports"):
        call(f"GET {one}/{route}")
    return one


def misbehave(made, one):
    """A worker ticks what was not listed, suggests an item, and is excluded."""
    arrival = {"invite": made["invite"], "name": "Odd", "segments": {"age": "old"}}
    token = call("POST join", arrival)["token"]
    task = work(token, wait=30)
    assert len(task["items"]) <= 5 and task["items"][0]["attributes"]["ward"]
    assert work(token, 400, answer={"assignment": task["assignment"], "ticked": ["nil"]})["error"]
    assert call("POST suggestions", {"text": "A pond"}, token) == {"number": 1, "left": 1}
    assert call(f"GET {one}/suggestions")["suggestions"][0]["text"] == "A pond"
    work(token, answer={"assignment": task["assignment"], "ticked": []}, leave=True)
    assert call(f"PATCH {one}/workers/1", {"excluded": True})["excluded"]
    assert call(f"GET {one}/workers")["workers"][0]["name"] == "Odd"


def run_same_point(model_url):
    made, one = draft("same-point")
    setup = {"name": "reader", "base_url": model_url, "concurrency": 2, "timeout_seconds": 60}
    setup |= {"max_tokens": 500_000, "input_price": "1", "output_price": "2", "max_cost": "5"}
    setup |= {"audit_share": 0, "people_only_check": False}
    assert not call(f"PUT {one}/model", setup | {"active": False})["active"]
    assert call(f"POST {one}/model/try", {})["tasks"][0]["ticked"] is not None
    assert call(f"GET {one}/model")["used"]["input_tokens"] == 300
    call(f"DELETE {one}/model")
    call(f"POST {one}/start", {})
    crowd(made)
    themes = call(f"GET {one}/result", note="same-point")["themes"]
    names = {"names": {themes[0]["items"][0]: "Largest"}}
    assert call(f"PATCH {one}/themes", names)["themes"][0]["name"] == "Largest"
    assert call(f"PUT {one}/report-link", {})["url"] == call(f"GET {one}/report-link")["url"]
    assert b"Largest" in send(f"GET {one}/report.html")
    imported = call("POST import", send(f"GET {one}/archive"), status=201)
    copy = call(f"POST campaigns/{imported['id']}/duplicate", {"title": "Copy"}, status=201)
    call(f"DELETE campaigns/{copy['id']}")
    call(f"GET campaigns/{copy['id']}", status=404)


def use_the_team(one, url):
    assert call(f"POST {one}/team/invitations", {"role": "viewer"}, status=201)["url"]
    (invitation,) = call(f"GET {one}/team")["invitations"]
    call(f"DELETE {one}/team/invitations/{invitation['number']}")
    assert call(f"GET {one}/log")["actions"] and call("GET log")["actions"]
    hook = call(f"PUT {one}/webhook", {"url": url, "quiet_minutes": 5})
    assert hook["secret"].startswith("whsec_") and call(f"GET {one}/webhook")["url"] == url
    call(f"DELETE {one}/webhook")
    made = call("POST account/tokens", {"label": "Program"}, status=201)
    assert call("GET account/tokens", None, made["token"])["tokens"][0]["label"] == "Program"
    call(f"DELETE account/tokens/{made['number']}")
    call("GET campaigns", None, made["token"], status=401)


def send_files():
    voted = call("POST votes?k=2&title=Votes", VOTES.encode(), status=201)
    assert (set(voted["selected"]), voted["people"]) == ({"park", "gym"}, 10)
    upload = call("POST uploads?name=items.csv", Path("items.csv").read_bytes(), status=201)
    assert upload["preview"]["count"] == 16
    how = "text_column=text&id_column=id&cost_column=cost&separator=comma&encoding=utf-8"
    assert json.loads(send(f"POST uploads/{upload['key']}?{how}", b"", status=201))["invite"]
    paths = json.loads(send("GET openapi.json"))["paths"]
    noted("routes", {path: dict.fromkeys(methods) for path, methods in paths.items()})


def command(line):
    """As `python -m orchestrator_web`, but in this process, which saves seconds."""
    kept, output = (sys.argv, sys.stdout), io.BytesIO()
    sys.argv, sys.stdout = ["fewbest", *line.split()], io.TextIOWrapper(output, "utf-8")
    try:
        runpy.run_module("orchestrator_web", run_name="__main__")
    except SystemExit as end:
        assert not end.code, line
    finally:
        sys.stdout.detach()
        sys.argv, sys.stdout = kept
    return output.getvalue().decode("utf-8-sig")


def use_the_command_line(model_url):
    Path("votes.csv").write_text(VOTES)
    how = "--blank no --separator comma --encoding utf-8 --report votes.html"
    voted = noted("votes", json.loads(command(f"votes votes.csv -k 2 {how} --json")))
    assert (set(voted["selected"]), voted["reach"]) == ({"park", "gym"}, 0.9)
    assert "park" in Path("votes.html").read_text(encoding="utf-8")
    how = f"--model reader --base-url {model_url} --answers 24 --rounds 2 --max-tokens 90000"
    summary = noted("summarize", json.loads(command(f"summarize items.csv -k 4 {how} --json")))
    assert len({int(item[1:]) % 4 for item in summary["selected"]}) > 1 and summary["themes"]
    how = "--ask agree --task-size 4 --cost-limit 5 --cost-column cost --attribute-column ward"
    noted(
        "create", json.loads(command(f"campaign create items.csv -k 2 --question Q {how} --json"))
    )
    command("campaign start 1")
    noted("sheet", dict.fromkeys(next(csv.reader(io.StringIO(command("campaign sheet 1"))))))
    campaign = [f"campaign {name}" for name in ("create", "check", "export", "import", "upload")]
    for name in ["serve", "demo", "simulate", "summarize", "items", "votes", *campaign]:
        flags = re.findall(r"^  (?:-\w, )?(-[\w-]+)(?: / (-[\w-]+))?", command(f"{name} -h"), re.M)
        noted(f"flags of {name}", dict.fromkeys(flag for pair in flags for flag in pair if flag))


def use_the_library(model_url):
    oracle = fewbest.model_oracle(TEXTS, "reader", model_url, question="", concurrency=2, key="k")
    result = fewbest.select(TEXTS, 4, oracle, ask="same-point", answers=24, rounds=2, task_size=6)
    assert len({item % 4 for item in result.selected}) > 1
    assert result.history[0].probes and result.estimates.brief.themes[0].items
    limits = {"costs": [item["cost"] for item in ITEMS], "cost_limit": 5}
    limits["attributes"] = [item["attributes"] for item in ITEMS]
    limits["quotas"] = [{"attribute": "ward", "value": "S", "at_least": 2}]
    selector = fewbest.Selector(TEXTS, 3, ask="agree", answers=32, rounds=2, **limits)
    while tasks := selector.ask():
        assert isinstance(tasks[0], fewbest.Task) and tasks[0].probe is None
        people = [place // 2 for place in range(len(tasks))]
        pairs = zip(tasks, people, strict=True)
        selector.tell([[i for i in task.items if i % 4 == p % 4] for task, p in pairs], people)
    result = selector.result()
    assert sum(ITEMS[item]["cost"] for item in result.selected) <= 5
    assert sum(item % 2 for item in result.selected) >= 2 and result.history[0].ticked
    assert 0 < result.estimates.items[0].speaks_for.value < 1
    brief = result.estimates.brief
    assert brief.curve[0].reach.value and brief.plain_voting.items and brief.over_plain_voting
    assert brief.next_best is not None and brief.left_out is not None
    counted = fewbest.select(8, 2, lambda sets: list(map(sum, sets)), answers=60, opinions=False)
    assert len(counted.selected) == 2


class Reader(BaseHTTPRequestHandler):
    """A language model that ticks the texts that end in the probe's last word."""

    def do_POST(self):
        asked = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        assert self.path == "/v1/chat/completions"
        probe, *lines = asked["messages"][-1]["content"].splitlines()
        same = [line.split(".")[0] for line in lines if line.endswith(probe.split()[-1])]
        choice = {"message": {"content": json.dumps({"ticked": list(map(int, same))})}}
        usage = {"prompt_tokens": 100, "completion_tokens": 10}
        reply = json.dumps({"choices": [choice | {"finish_reason": "stop"}], "usage": usage})
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(reply.encode())

    def log_message(self, *_):
        pass


def main():
    rows = [f"{i['id']},{i['text']},{i['cost']},{i['attributes']['ward']}\n" for i in ITEMS]
    Path("items.csv").write_text("id,text,cost,ward\n" + "".join(rows))
    os.environ["FEWBEST_DB"] = "commands.db"
    reader = ThreadingHTTPServer(("127.0.0.1", 0), Reader)
    threading.Thread(target=reader.serve_forever, daemon=True).start()
    model_url = f"http://127.0.0.1:{reader.server_port}/v1"
    use_the_team(run_agree(), model_url)
    run_same_point(model_url)
    send_files()
    use_the_command_line(model_url)
    use_the_library(model_url)
    check_shape(shapes, json.loads(RELEASED.read_bytes()), "this release")


if __name__ == "__main__":
    main()
