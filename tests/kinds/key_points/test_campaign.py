"""A campaign for key points through the API: workers, the analyst's changes, and the files."""

import csv
import io

import pytest

from tests.support.audit import audit
from tests.support.surveys import COUNTS, LONG, answer, counts_in, responses

OWN = {"points": [f"Improve the {topic}" for topic in COUNTS], "more_points": False}


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


async def finished(survey, **settings):
    await (await survey.create(**OWN | settings)).work()
    return await survey.point_ids()


@pytest.mark.both_databases
async def test_from_the_first_task_to_a_table_that_pivots_to_the_same_numbers(survey, db):
    await survey.create()
    tasks, result = await survey.work(), await survey.call("GET", "/result")
    assert [tasks[0]["kind"], tasks[0]["points"], "probe" in tasks[0]] == ["write", [], False]
    assert counts_in(result) == COUNTS and result["unplaced"] == ["r49", "r50", "r51"]
    assert (await survey.call("GET"))["selected"] == [point["id"] for point in result["themes"][:2]]
    assert {point["written_by"] for point in result["themes"]} == {"worker 1"}
    table = rows_of(await survey.call("GET", "/responses.csv"))
    for point in result["themes"]:
        cells = [row[f"{point['id']}: {point['name']}"] for row in table]
        assert [row["id"] for row, cell in zip(table, cells, strict=True) if cell == "1"] == point[
            "items"
        ]
        assert cells.count("1") / (len(cells) - cells.count("")) == point["share"]
    by_ward = (await survey.call("GET", "/points/by?column=ward"))["groups"]
    assert sum(group["counts"][result["themes"][0]["id"]] for group in by_ward) == 22
    assert "Improve the" in rows_of(await survey.call("GET", "/answers.csv"))[0]["points"]
    await db.read(audit, survey.id)


async def test_what_a_person_writes_waits_for_approval_and_the_count_for_the_sign_off(survey):
    await survey.create(approve_points=True, sign_off=True)
    rude = lambda task: {"points": [*answer(task)["points"], "Sack the manager"]}  # noqa: E731
    assert {task["kind"] for task in await survey.work(rude)} == {"write"}
    assert "approval" in (await survey.call("POST", "/resume", status=409))["error"]
    await survey.call("POST", "/points/count", status=409)
    for topic, point in (await survey.point_ids()).items():
        state = "dropped" if topic == "manager" else "kept"
        await survey.call("PATCH", f"/points/{point}", {"state": state})
    assert "manager" not in str(await survey.work())
    assert (await survey.call("GET"))["notice"] == "The list of points waits for your sign-off."
    await survey.call("POST", "/points", {"text": "Grow plants"})
    food = (await survey.point_ids())["food"]
    await survey.call("PATCH", f"/points/{food}", {"text": "Paint the door"})
    await survey.call("POST", "/points/count")
    await survey.work()
    counts = await survey.counts()  # the trial's ticks for food do not pass for the door's
    assert (counts["door"], counts["plants"], counts["parking"]) == (1, 1, 22)
    assert "food" not in counts


async def test_the_time_left_is_that_of_the_count_and_not_of_the_whole_budget(survey, clock):
    await survey.create(**OWN)
    worker = await survey.worker()
    task = await survey.next_task(worker)
    for _ in range(10):
        clock.advance(5)
        task = await survey.next_task(worker, {"assignment": task["assignment"]} | answer(task))
    progress = await survey.call("GET", "/progress")
    assert progress["seconds_left"] == pytest.approx(5 * progress["tasks_left"])


async def test_afterwards_only_the_ticks_that_a_change_needs_are_bought(survey):
    ids = await finished(survey, answers=60, rounds=1)
    spent = (await survey.call("GET"))["answers"]
    await survey.call("PATCH", f"/points/{ids['food']}", {"merge_into": ids["parking"]})
    await survey.call("PATCH", f"/points/{ids['parking']}", {"text": "Better facilities"})
    await survey.call("PATCH", f"/points/{ids['staff']}", {"state": "dropped"})
    listed = await survey.call("POST", "/points", {"text": "Get a clock"})
    assert await survey.counts() == {"facilities": 34, "waiting": 10}
    summary = await survey.call("GET")
    assert (summary["state"], summary["answers"], listed["tasks_to_count"]) == (
        "finished",
        spent,
        50,
    )
    await survey.call("POST", "/points/count", {"at_most": 49}, status=409)
    for _ in range(2):
        await survey.call("POST", "/points/count")
    tasks = await survey.work()
    assert len(tasks) == 50 and {p["text"] for task in tasks for p in task["items"]} == {
        "Get a clock"
    }
    await survey.call("PATCH", f"/points/{ids['food']}", {"state": "kept"})
    assert await survey.counts() == {"facilities": 22, "food": 16, "waiting": 10, "clock": 1}
    log = " ".join(entry["what"] for entry in (await survey.call("GET", "/log"))["actions"])
    for act in ("Merged", "Reworded", "Dropped", "Added", "Bought 50 tasks"):
        assert act in log


async def test_a_correction_a_bar_and_a_late_response_all_reach_the_counts(survey):
    ids = await finished(survey)
    await survey.call("PATCH", "/responses/r44", {"points": [ids["staff"]]})  # said three times
    await survey.call("PATCH", "/responses/r52", {"points": []})  # "n/a", seven times
    await survey.call("PATCH", "/responses/r14", {"empty": True})
    await survey.call("PATCH", "/items/r26", {"barred": True})
    result = await survey.call("GET", "/result")
    assert counts_in(result) == {"parking": 19, "food": 15, "waiting": 9, "staff": 8}
    assert (result["empty"], result["uncounted"], len(result["unplaced"])) == (
        ["r14", "r59"],
        ["r26"],
        10,
    )
    assert result["reach"]["value"] == 30 / 57 and "corrected 11 responses" in result["methods"]
    clash = {"items": [{"id": ids["food"], "text": "More food"}], "answers": 10, "rounds": 1}
    await survey.call("POST", "/items", clash, status=400)
    await survey.call("POST", "/items", clash | {"items": [{"id": "late", "text": "More food"}]})
    assert len(await survey.work()) == 1 and (await survey.counts())["food"] == 16


async def test_people_check_the_count_blind_and_never_change_it(survey):
    def too_keen(task):
        given = answer(task)
        if "waiting" in task["probe"]["text"]:
            given["ticked"].append(task["items"][0]["id"])
        return given

    await (await survey.create(**OWN)).work(too_keen)
    assert "Nobody has checked" in (await survey.call("GET", "/result"))["methods"]
    await survey.call("POST", "/check")
    await survey.work()
    parking = (await survey.call("GET", "/result"))["themes"][0]
    assert parking["count"] == 32
    assert parking["corrected"] == dict.fromkeys(("value", "low", "high"), 22 / 52)
    assert parking["agreement"] == {"both": 20, "count_only": 10, "people_only": 0, "neither": 20}
    await survey.call("POST", "/check")  # nothing is left to check
    assert (await survey.call("GET"))["state"] == "finished"


async def test_a_shared_report_holds_no_contact_details_and_no_small_group(survey):
    await finished(survey, report_columns=["ward"])
    report = await survey.call("GET", "/report.html")
    assert "7946" not in report and "left out for personal details" in report
    assert "East" not in report and "2 groups are hidden" in report
    assert "Visit 39: improve the staff" in report and "Paint the door" in report
    await survey.call("PATCH", "/responses/r48", {"cleared": True})
    assert "7946" in await survey.call("GET", "/report.html")


async def test_wrong_answers_are_named_and_a_passage_is_quoted(survey):
    await survey.create(items=[item for item in responses() if item.text == LONG], k=1, **OWN)
    worker = await survey.worker()
    task = await survey.next_task(worker)
    parking, food = (point["id"] for point in task["items"][:2])
    right = {"assignment": task["assignment"], "ticked": [parking]}
    for wrong in (
        {"empty": True},
        {"points": ["x"]},
        {"passages": {food: "x"}},
        {"against": [food]},
    ):
        assert (await worker.post("api/v1/work", json={"answer": right | wrong})).status == 400
    for _ in range(2):
        await survey.next_task(worker, right | {"passages": {parking: "fix the parking"}})
    assert (await worker.post("api/v1/work", json={"answer": right})).status == 409
    assert (await survey.call("GET", "/result"))["themes"][0]["quotes"] == ["fix the parking"]


@pytest.mark.parametrize(
    "unfit", [{"algorithm": "greedy"}, {"more_points": False}, {"ask": "agree", "points": ["x"]}]
)
async def test_settings_that_mean_nothing_are_refused(survey, unfit):
    with pytest.raises(AssertionError, match="points"):
        await survey.create(**unfit)


async def test_a_point_never_takes_an_items_id(survey):
    items = [type(item)(f"point-{n}", item.text) for n, item in enumerate(responses())]
    ids = await finished(survey, items=items)
    assert not set(ids.values()) & {item.id for item in items}


async def test_sheets_answer_both_kinds_of_task_and_an_archive_goes_on(survey, api):
    await survey.create()
    for _ in range(2):
        sheet = rows_of(await survey.call("GET", "/sheet.csv"))
        filled = "task,value\n" + "".join(f"{row['task']},{_on_paper(row)}\n" for row in sheet)
        stored = await api.post(f"api/v1/campaigns/{survey.id}/sheet", data=filled)
        assert stored.status == 200, await stored.text()
        await survey.service.engine.settle()
    await survey.call("PATCH", "/responses/r49", {"points": [(await survey.point_ids())["food"]]})
    await survey.work()
    archive = await (await api.get(f"api/v1/campaigns/{survey.id}/archive")).read()
    imported = await api.post("api/v1/import", data=archive)
    assert imported.status == 201, await imported.text()
    survey.id = (await imported.json())["id"]
    result = await survey.call("GET", "/result")
    assert counts_in(result) == COUNTS | {"food": 17}
    assert result["themes"][0]["written_by"] == "somebody on a sheet"


def _on_paper(row):
    texts = [text for name, text in row.items() if name.startswith("text_") and text]
    items = [{"id": str(place), "text": text} for place, text in enumerate(texts, 1)]
    kind = "tick" if row["probe"] else "write"
    given = answer(
        {"kind": kind, "items": items, "points": [], "probe": {"text": row["probe_text"]}}
    )
    if given.get("empty"):
        return "empty"
    return " | ".join(given.get("points", ())) or " ".join(given.get("ticked", ())) or "none"


async def test_the_points_are_put_to_people_in_a_draft(survey):
    await finished(survey, language="es")
    survey.id = (await survey.call("POST", "/points/draft", status=201))["id"]
    settings, items = await survey.call("GET", "/settings"), await survey.call("GET", "/items")
    assert (settings["ask"], settings["question"][:5]) == ("agree", "Marca")
    assert [item["text"] for item in items["items"]] == OWN["points"]
