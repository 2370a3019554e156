"""`fewbest themes`, and a model that gets many tasks a request."""

import asyncio
import csv
import json
from pathlib import Path

import docx
import openpyxl
import pytest
from click.testing import CliRunner

from orchestrator.language_models.records import require_model
from orchestrator.store.database import Database
from orchestrator.store.tables import tasks
from orchestrator_web.cli import main
from tests.support.model_server import asked, completion, failure
from tests.support.surveys import (
    COUNTS,
    QUESTION,
    counts_in,
    model_entries,
    model_reply,
    numbered,
    responses,
)

ORDER = "Visit 20: improve the food"  # stands in for a response that a model obeys or refuses


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, model):
    with (tmp_path / "survey.csv").open("w", newline="") as file:
        rows = [[r.id, r.text, f"Keep the food, {r.id}", r.attributes["ward"]] for r in responses()]
        csv.writer(file).writerows([["id", QUESTION, "What did we do well?", "ward"], *rows])
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "home"))
    model.quirk = model_reply


async def themes(model, *flags, code=0):
    server = ["--model", "reader", "--base-url", model.url]
    arguments = ["themes", "survey.csv", "--text-column", QUESTION, *server, "--json", *flags]
    run = await asyncio.to_thread(CliRunner().invoke, main, arguments, catch_exceptions=False)
    assert run.exit_code == code, run.stderr
    return run if code else json.loads(run.stdout)


def ticking(body):
    return bool(numbered(body, "Points") and numbered(body, "Responses"))


async def test_two_questions_are_one_run_and_one_report(model):
    flags = ["--text-column", "What did we do well?", "--by", "ward", "--report", "report.html"]
    better, well = (await themes(model, *flags))["questions"]
    assert (counts_in(better), counts_in(well)) == (COUNTS, {"food": 60})
    assert better["tokens"] + well["tokens"] == 110 * len(model.requests) < 110 * 15
    assert sum(group["responses"] for group in better["by"]["ward"]) == 52
    assert QUESTION in model.requests[0]["messages"][0]["content"]
    report = await asyncio.to_thread(Path("report.html").read_text)
    assert f"<title>{QUESTION} · What did we do well?</title>" in report
    assert "No person has checked" in report and "written by the model reader" in report


async def test_two_questions_share_a_workbook_and_a_word_file(model):
    for name in ("report.xlsx", "report.docx"):
        await themes(
            model, "--text-column", "What did we do well?", "--report", name, "--db", "a.db"
        )
    book, paragraphs = (
        openpyxl.load_workbook("report.xlsx"),
        docx.Document("report.docx").paragraphs,
    )
    assert [book[f"{n} Findings"]["A1"].value for n in (1, 2)] == [QUESTION, "What did we do well?"]
    assert book["2 Responses"].max_row == 61
    chapters = [each.text.strip("“”") for each in paragraphs if each.style.name == "Heading 1"]
    assert chapters[:2] == [QUESTION, "What did we do well?"]


async def test_a_reply_that_is_partly_bad_loses_only_that_part(model):
    def spoilt(body, number):
        if not ticking(body) or len(numbered(body, "Responses")) < 40:
            return model_reply(body)
        entries = model_entries(body)
        entries[0]["points"], entries[1]["points"] = [99], "all"
        return completion(json.dumps({"answers": entries[:-4]})[:-9], finish_reason="length")

    model.quirk = spoilt
    assert counts_in(await themes(model)) == COUNTS
    asked_again = [len(numbered(body, "Responses")) for body in model.requests if ticking(body)]
    assert 7 in asked_again and sum(asked_again) < 70  # two bad, three cut off, and two controls


@pytest.mark.parametrize("owns_up", [False, True])
async def test_a_response_that_gives_orders_spoils_no_other(model, owns_up):
    def obedient(body, number):
        shown = numbered(body, "Responses")
        if not (ticking(body) and ORDER in shown):
            return model_reply(body)
        everything = [entry | {"points": [1, 2, 3, 4]} for entry in model_entries(body)]
        orders = [shown.index(ORDER) + 1] if owns_up else []
        return completion(json.dumps({"answers": everything, "orders": orders}))

    model.quirk = obedient
    assert counts_in(await themes(model)) == {t: n + (t != "food") for t, n in COUNTS.items()}
    assert len(model.requests) < (10 if owns_up else 25)


REFUSALS = {
    "named": lambda: failure(400, "The prompt was filtered.", code="content_filter"),
    "in other words": lambda: failure(400, "输入可能包含不安全内容"),
}


def refusing(model, is_refused, how="named"):
    model.quirk = lambda body, _: REFUSALS[how]() if is_refused(asked(body)) else model_reply(body)


def kept():
    """What is stored about the model of the run in `a.db`, and the tasks that it gave up."""
    with Database("a.db") as db:
        withdrawn = tasks.select().filter_by(state="withdrawn")
        given_up = db.read_blocking(lambda tx: tx.execute(withdrawn).all())
        return db.read_blocking(require_model, 1).observations, len(given_up)


@pytest.mark.parametrize("how", REFUSALS)
async def test_a_filtered_response_is_set_aside_alone(model, how):
    refusing(model, lambda text: ORDER in text, how)
    found = await themes(model, "--db", "a.db")
    assert (counts_in(found), found["uncounted"]) == (COUNTS | {"food": 15}, ["r20"])
    observed, given_up = kept()
    assert [item.id for item in observed.unread] == ["r20"]
    assert sum(skips.count for skips in observed.skipped.values()) == given_up


async def test_no_response_is_blamed_for_a_filtered_point(model, tmp_path):
    (tmp_path / "points.txt").write_text("Improve the food\nBurn it down\n")
    refusing(model, lambda text: "Burn" in text)
    run = await themes(model, "--points", "points.txt", "--only-my-points", "--db", "a.db", code=1)
    assert "The prompt was filtered." in run.stderr and "or a point" in run.stderr
    assert kept()[0].unread == [] and len(model.requests) < 20


@pytest.mark.parametrize(
    ("status", "said"),
    [(200, "No endpoints match"), (400, "You have reached your usage limits"), (400, "Zu \ud83d")],
)
async def test_what_a_server_says_to_every_request_stops_it_and_loses_no_task(model, status, said):
    model.quirk = lambda body, _: failure(status, said) if ticking(body) else model_reply(body)
    assert said[:3] in (await themes(model, "--db", "a.db", code=1)).stderr.partition("said:")[2]
    observed, given_up = kept()
    assert (observed.unread, given_up) == ([], 0) and len(model.requests) < 30


async def test_nonsense_now_and_then_is_counted_and_does_not_shrink_later_requests(model, tmp_path):
    rows = "".join(f"r{n},Visit {n}: improve the food\n" for n in range(300))
    (tmp_path / "survey.csv").write_text(f"id,{QUESTION}\n{rows}")
    (tmp_path / "points.txt").write_text("Improve the food\nGet a clock\n")
    unlucky = (2, 3, 6)  # a whole request, and both of its halves
    model.quirk = lambda body, n: completion("Hm.") if n in unlucky else model_reply(body)
    flags = ["--points", "points.txt", "--only-my-points", "--concurrency", "1", "--db", "a.db"]
    assert counts_in(await themes(model, *flags))["food"] == 300
    assert (len(model.requests), kept()[0].unusable_replies) == (12, 3)


async def test_the_limit_on_a_reply_adapts_to_a_thinker_with_a_small_context(model):
    def thinker(body, _):
        if body["max_tokens"] > 3500:
            return failure(400, "This model's maximum context length is 4096 tokens.")
        if body["max_tokens"] < 2500:
            return failure(400, "Could not finish: max_tokens or model output limit was reached.")
        return model_reply(body)

    model.quirk = thinker
    assert counts_in(await themes(model)) == COUNTS and len(model.requests) < 15


async def test_a_request_that_the_server_cut_in_silence_is_sent_in_parts(model, tmp_path):
    def ollama(body, _):
        if len(asked(body).split()) < 1024:
            return model_reply(body)
        entries = [entry | {"points": []} for entry in model_entries(body)[:-2]]
        return completion(json.dumps({"answers": entries, "points": []}), usage=(1024, 10))

    rows = "".join(f"r{n},Visit {n}: {'so ' * 30}improve the food\n" for n in range(50))
    (tmp_path / "survey.csv").write_text(f"id,{QUESTION}\n{rows}")
    model.quirk = ollama
    assert counts_in(await themes(model)) == {"food": 50}


async def test_a_server_that_hangs_is_named_after_the_first_time_out(model, monkeypatch):
    monkeypatch.setattr("orchestrator.language_models.client.PAUSES", (0.5,))
    model.quirk = lambda *_: asyncio.Event().wait()
    run = await themes(model, "--timeout", "0.05", code=1)
    assert "did not answer in time (0.05 s). Trying again." in run.stderr


async def test_requests_shrink_to_fit_a_small_context(model):
    def small(body, _):
        if len(numbered(body, "Responses")) > 9:
            return failure(400, "maximum context length is 2048", code="context_length_exceeded")
        return model_reply(body)

    model.quirk = small
    assert counts_in(await themes(model)) == COUNTS


async def test_a_model_that_talks_nonsense_is_stopped_early(model):
    model.quirk = lambda *_: completion("As an assistant, I love surveys.")
    assert "I love surveys" in (await themes(model, code=1)).stderr
    assert len(model.requests) < 70


async def test_after_an_outage_it_goes_on_and_asks_nothing_twice(model, tmp_path):
    model.quirk = lambda body, n: failure(401, "No key") if n > 2 else model_reply(body)
    assert "Run the same command" in (await themes(model, "--concurrency", "1", code=1)).stderr
    answered, model.quirk = [asked(body) for body in model.requests[:2]], model_reply
    assert counts_in(await themes(model)) == COUNTS
    assert not {asked(body) for body in model.requests[2:]} & set(answered)
    assert not list((tmp_path / "home").rglob("*.db"))


async def test_the_cap_on_tokens_holds_and_own_points_are_counted(model, tmp_path):
    assert "cap on tokens" in (await themes(model, "--max-tokens", "500", code=1)).stderr
    assert not model.requests
    (tmp_path / "points.txt").write_text("Improve the food\nGet a clock\n")
    found = await themes(model, "--points", "points.txt", "--only-my-points")
    assert counts_in(found) == {"food": 16, "clock": 1} and found["rounds"] == 1


async def test_a_second_question_allows_for_the_thinking_that_the_first_met(model):
    def thinker(body, _):
        reply = json.loads(model_reply(body).text)["choices"][0]["message"]["content"]
        return completion(reply, usage=(1500, 10, 1500 + 20_000))

    model.quirk = thinker
    await themes(model, "--db", "a.db")
    cap = str(21_500 * len(model.requests) + 15_000)
    more = ["--text-column", "What did we do well?", "--max-tokens", cap, "--db", "a.db"]
    said = (await themes(model, *more, code=1)).stderr
    assert "The cap has 15,000 tokens left." in said and "cap on tokens" in said
    assert 21_500 * len(model.requests) <= int(cap)


@pytest.mark.both_databases
async def test_in_a_campaign_the_model_needs_no_approval_and_leaves_the_check_to_people(
    model, survey
):
    async def until(wanted):
        news = asyncio.Event()
        survey.service.db.wakeups.subscribe("work", lambda _: news.set())
        while (await survey.call("GET"))["state"] != wanted:
            await news.wait()
            news.clear()

    await survey.create(start=False, approve_points=True, sign_off=True)
    await survey.call("PUT", "/model", {"name": "reader", "base_url": model.url})
    model.quirk = lambda *_: completion('{"points": ["Improve the parking"]}')
    tried, model.quirk = await survey.call("POST", "/model/try"), model_reply
    assert [task["points"] for task in tried["tasks"]] == [["Improve the parking"]] * 3
    await survey.call("POST", "/start")
    await survey.service.models.poll()
    await until("paused")
    await survey.call("POST", "/points/count")
    await until("finished")
    sent = len(model.requests)
    await survey.call("POST", "/check", {"answers": 20})
    await survey.service.models.poll()
    assert len(await survey.work()) > 15 and len(model.requests) == sent
    assert "People sorted" in (await survey.call("GET", "/result"))["methods"]
