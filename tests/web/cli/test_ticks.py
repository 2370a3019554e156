"""A tick campaign from the command line, on sheets."""

import csv
import json
from pathlib import Path

from orchestrator.phrases import percent
from tests.web.cli.test_commands import run


def test_a_tick_campaign_is_created_shown_and_checked(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("ideas.txt").write_text("".join(f"Idea number {n}\n" for n in range(8)))
    flags = ["--ask", "same-point", "--task-size", 4, "--answers", 16, "--rounds", 1, "-k", 2]
    run("campaign", "create", "ideas.txt", "--question", "The same point?", *flags, "--no-hedging")
    run("campaign", "start", 1)
    run("campaign", "sheet", 1, "-o", "sheet.csv")
    with Path("sheet.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert {len(json.loads(row["items"])) for row in rows} == {4}
    Path("sheet.csv").write_text("\n".join(["task,value", *(f"{r['task']},1 2" for r in rows)]))
    run("campaign", "upload", 1, "sheet.csv")

    reach = json.loads(run("campaign", "export", 1, "result.json").stdout)["reach"]["value"]
    assert f"These 2 stand for {percent(reach)} of the 8 items" in run("campaign", "show", 1).stdout
    checking = json.loads(run("campaign", "check", 1, "--answers", 20, "--json").stdout)
    assert (checking["state"], checking["round"], checking["unanswered"]) == ("running", 2, 20)
