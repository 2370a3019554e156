"""The commands that need no server."""

import csv
import json
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from click.testing import CliRunner

from orchestrator import demo
from orchestrator_web.cli import main
from tests.support.campaigns import make_campaign

SIMULATE = ["simulate", demo.ITEMS_FILE, "--truth", demo.TRUTH_FILE]
CREATE = ["campaign", "create", "ads.txt", "--question", "Reach?", "-k", 2, "--scale", "number"]


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("ads.txt").write_text("".join(f"Advert \x1b[2J number {n}\n" for n in range(8)))


def run(*arguments, code=0):
    result = CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result


def fill_in(path, value=lambda ids: sum(map(int, ids)) / 2):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        rows = [(row["task"], value(json.loads(row["items"]))) for row in csv.DictReader(file)]
    lines = (f"{task};{number}".replace(".", ",") for task, number in rows)
    Path(path).write_text("\n".join(["task;value", *lines]))


def test_creating_a_campaign_warns_of_contact_details():
    Path("ads.txt").write_text("More trees\nWrite to ann@example.org\nA pond\nBenches")
    assert "e-mail addresses or phone numbers in 2." in run(*CREATE).stderr


def test_simulate_prints_json_and_keeps_progress_apart():
    result = run(*SIMULATE, "-k", 3, "--answers", 120, "--rounds", 2, "--seed", 4, "--json")
    found = json.loads(result.stdout)
    assert (len(set(found["selected"])), found["rounds"]) == (3, 2)
    assert 108 <= found["answers"] <= 120
    assert 0 < found["score"] < 1.1
    assert "Round 2" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([*SIMULATE, "-k", 500], "k is 500"),
        ([*SIMULATE, "-k", 3, "--answers", 2, "--rounds", 3], "round"),
        (["simulate", "ads.txt", "--truth", demo.TRUTH_FILE, "-k", 2], "not among the items"),
        (["campaign", "list"], "There is no database"),
        (["backup", "copy.db"], "There is no database"),
        ([*CREATE, "--low", 5, "--high", 1], "top of the scale"),
    ],
)
def test_bad_input_is_named(arguments, cause):
    result = run(*arguments, code=1)
    assert (cause in result.stderr, result.stdout) == (True, "")


@pytest.mark.both_databases
def test_a_campaign_by_sheets_with_no_server(location, monkeypatch):
    monkeypatch.setenv("FEWBEST_DB", location)
    assert run(*CREATE, "--answers", 40, "--rounds", 2, "--no-hedging").stdout == "1\n"
    run("campaign", "start", 1)
    for number in (1, 2):
        run("campaign", "sheet", 1, "-o", sheet := f"round{number}.csv")
        fill_in(sheet)
        assert "exists already" in run("campaign", "sheet", 1, "-o", sheet, code=1).stderr
        stored = json.loads(run("campaign", "upload", 1, sheet, "--json").stdout)
    again = json.loads(run("campaign", "upload", 1, sheet, "--json").stdout)
    assert (stored["state"], stored["answers"], again["stored"]) == ("finished", 40, 0)
    assert "8" in stored["selected"]
    shown = run("campaign", "show", 1, "--watch").stdout
    assert "8  Advert \\x1b[2J number 7" in shown
    assert len(run("campaign", "export", 1).stdout.splitlines()) == 41
    assert "uploaded sheets" in run("campaign", "export", 1, "report.html").stdout

    run("campaign", "export", 1, "archive", "-o", "all.fewbest")
    run("campaign", "import", "all.fewbest", "--db", "other.db")
    lists = [run("campaign", "list", "--json", "--db", db).stdout for db in (location, "other.db")]
    assert lists[0] == lists[1]


def test_bad_rows_are_listed_and_a_failed_export_leaves_no_file():
    run(*CREATE, "--high", 5)
    assert "Start it first" in run("campaign", "sheet", 1, "-o", "round.csv", code=1).stderr
    assert not list(Path().glob("round*"))
    run("campaign", "start", 1)
    run("campaign", "sheet", 1, "-o", "round.csv")
    fill_in("round.csv", lambda _: 9)
    assert "Row 2: 9 is off the scale" in run("campaign", "upload", 1, "round.csv", code=1).stderr


async def test_a_backup_of_a_live_database_has_every_answer(service, location):
    await (await (await make_campaign(service)).join()).answer_tasks(4)
    run("backup", "copy.db", "--db", location)
    with closing(sqlite3.connect("copy.db")) as copy:
        assert copy.execute("SELECT count(*) FROM answers").fetchone() == (4,)
    assert "exists already" in run("backup", "copy.db", "--db", location, code=1).stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no /dev/full")
def test_a_full_disk_under_standard_output_is_named():
    run(*CREATE)
    command = [sys.executable, "-m", "orchestrator_web", "campaign", "export", "1"]
    with Path("/dev/full").open("wb") as full:
        ended = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert ended.returncode
    assert ended.stderr.startswith("Error: [Errno 28] No space left on device")
    assert "Traceback" not in ended.stderr
