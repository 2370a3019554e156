"""Shows that an installed Fewbest serves a whole campaign, with its templates and migrations."""

import json
import os
import secrets
import subprocess
import sys
from http.cookiejar import CookieJar
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

TOKEN = secrets.token_urlsafe()
OPENER = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))


def fetch(url: str, token: str | None = None, body: object = None) -> str:
    headers = {"Content-Type": "application/json"}
    if token:
        headers["Authorization"] = f"Bearer {token}"
    data = None if body is None else json.dumps(body).encode()
    with OPENER.open(Request(url, data, headers), timeout=60) as reply:
        return str(reply.read().decode())


def call(url: str, token: str | None = None, body: object = None) -> Any:
    return json.loads(fetch(url, token, body))


def answer_everything(api: str, invite: str) -> None:
    token = call(f"{api}/join", body={"invite": invite, "name": "Check"})["token"]
    answer = None
    while (reply := call(f"{api}/work", token, {"answer": answer, "wait": 30}))["status"] != "done":
        answer = None
        if reply["status"] == "task":
            value = len({int(item["id"]) % 5 for item in reply["items"]})
            answer = {"assignment": reply["assignment"], "value": value}


def play(site: str, own: list[str]) -> None:
    api = f"{site}api/v1"
    states = sorted(campaign["state"] for campaign in call(f"{api}/campaigns", TOKEN))
    assert states == own, states
    items = [{"id": str(number), "text": f"Idea {number}"} for number in range(20)]
    fields = {"title": "Ideas", "question": "How good?", "k": 3, "answers": 60, "rounds": 3}
    made = call(f"{api}/campaigns", TOKEN, fields | {"items": items})
    call(f"{api}/campaigns/{made['id']}/start", TOKEN, {})
    assert "Ideas" in fetch(f"{site}join/{made['invite']}")
    answer_everything(api, made["invite"])
    end = call(f"{api}/campaigns/{made['id']}", TOKEN)
    assert (end["state"], len(end["selected"])) == ("finished", 3), end
    assert f"Idea {end['selected'][0]}" in fetch(f"{site}campaigns/{made['id']}/result", TOKEN)
    assert fetch(f"{site}static/base.css")


def serve_and_play(
    command: list[str], folder: Path, environment: dict[str, str], own: list[str]
) -> None:
    """`own` has the states, sorted, of the campaigns that the command makes by itself."""
    command, environment = [*command, "--port", "0"], environment | {"FEWBEST_ADMIN_TOKEN": TOKEN}
    with subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE) as run:
        try:
            assert run.stdout
            play(run.stdout.readline().decode().split()[-1], own)
        finally:
            run.terminate()
    assert run.returncode == 0, run.returncode


def main() -> None:
    import orchestrator  # here, since the rest is also used where it is not installed

    package = Path(orchestrator.__file__).parent
    assert package.is_relative_to(sys.prefix), f"{package} is not an installed copy"
    assert (package / "py.typed").exists()
    with TemporaryDirectory() as folder:
        command = [str(Path(sys.executable).with_name("fewbest")), "demo"]
        serve_and_play(
            command, Path(folder), dict(os.environ), own=["finished", "finished", "running"]
        )
    print("The installed copy served a campaign.")


if __name__ == "__main__":
    main()
