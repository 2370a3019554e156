"""`fewbest summarize`. Only the run that is interrupted is a process of its own."""

import asyncio
import json
import signal
import sys

import pytest
from click.testing import CliRunner

from orchestrator.campaigns.lookup import list_campaigns
from orchestrator.store.database import Database
from orchestrator_web.cli import main
from tests.support.model_server import comments, failure, filter_comment_5, serving_a_model

# A shell's background job inherits a deaf ear for Ctrl-C.
_PROGRAM = (
    "import signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
    "from orchestrator_web.cli import main; main()"
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    rows = "".join(f"{c.id},{c.text}\n" for c in comments())
    (tmp_path / "comments.csv").write_text(f"id,text\n{rows}")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "home"))


def command(model, *flags):
    budget = ["-k", "4", "--answers", "40", "--rounds", "2"]
    server = ["--model", "reader", "--base-url", model.url]
    return ["summarize", "comments.csv", *budget, *server, *flags]


def summarize(model, *flags):
    arguments = command(model, *flags)
    return asyncio.to_thread(CliRunner().invoke, main, arguments, catch_exceptions=False)


async def test_interrupted_it_goes_on_and_buys_no_answer_twice(model, tmp_path):
    interrupted = asyncio.Event()

    async def slow():
        await interrupted.wait()

    model.quirk = lambda _, number: slow() if number > 2 else None
    first = await asyncio.create_subprocess_exec(
        sys.executable, "-c", _PROGRAM, *command(model), stderr=asyncio.subprocess.PIPE
    )
    await model.until(5)
    first.send_signal(signal.SIGINT)
    interrupted.set()
    assert b"Run the same command" in (await first.communicate())[1]
    bought = len(model.requests)
    flags = ["--json", "--report", "report.html", "--concurrency", "2"]
    found = json.loads((await summarize(model, *flags)).stdout)
    assert bought < found["answers"] == len(model.requests)
    assert {int(name[1:]) % 4 for name in found["selected"]} == {0, 1, 2, 3}
    assert len(found["themes"]) == 4
    assert "language model" in (tmp_path / "report.html").read_text()
    assert not list((tmp_path / "home").rglob("*.db"))


async def test_a_wrong_model_stops_it_at_once_and_gets_neither_answers_nor_tasks_of_another(model):
    async with serving_a_model() as other:
        other.quirk = lambda _, number: failure(503, "busy") if number > 1 else None
        assert (await summarize(other, "--db", "kept.db", "--concurrency", "1")).exit_code == 1
        sent = len(other.requests)
        run = await summarize(model, "--db", "kept.db", "--model", "writer")
    assert (run.exit_code, run.stdout, len(model.requests)) == (1, "", 1)
    assert "model 'writer' not found" in run.stderr
    assert len(other.requests) == sent
    with Database("kept.db") as db:
        assert sorted(each.answers for each in db.read_blocking(list_campaigns)) == [0, 1]


async def test_a_filtered_comment_is_named_and_the_run_goes_on(model):
    model.quirk = filter_comment_5
    run = await summarize(model, "--json", "--reply-tokens", "32")
    assert {int(name[1:]) % 4 for name in json.loads(run.stdout)["selected"]} == {0, 1, 2, 3}
    assert "Item c5 was set aside" in run.stderr and "The prompt was filtered." in run.stderr
    assert {body["max_tokens"] for body in model.requests} == {32}
