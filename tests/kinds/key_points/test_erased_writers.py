"""What becomes of the points of a worker who is erased."""

import io
import zipfile

from tests.support.surveys import COUNTS, answer

SECRET = "Ask Zebedee about it"


def indiscreet(task):
    given = answer(task)
    return {"points": [*given["points"], SECRET]} if task["kind"] == "write" else given


async def everything_shown(survey, operator):
    archive = await survey.api.get("api/v1/campaigns/1/archive")
    with zipfile.ZipFile(io.BytesIO(await archive.read())) as files:
        stored = [files.read(name).decode() for name in files.namelist()]
    listed = [await survey.call("GET", path) for path in ("/points", "/answers.csv")]
    return str([stored, listed, await operator.text("campaigns/1/points")])


async def test_an_approved_point_stays_without_its_author_and_a_refused_one_goes(survey, operator):
    await (await survey.create(approve_points=True)).work(indiscreet)
    ids = await survey.point_ids()
    for topic, point in ids.items():
        state = "kept" if topic in COUNTS else "dropped"
        await survey.call("PATCH", f"/points/{point}", {"state": state})
    assert SECRET in await everything_shown(survey, operator)
    await survey.call("POST", "/workers/1/erase")
    assert "Zebedee" not in await everything_shown(survey, operator)
    await survey.call("PATCH", f"/points/{ids['it']}", {"state": "kept"}, status=400)
    await survey.work()
    result = await survey.call("GET", "/result")
    assert await survey.counts() == COUNTS
    assert {point["written_by"] for point in result["themes"]} == {"a worker who was erased"}


async def test_points_that_wait_go_and_the_campaign_no_longer_waits_for_them(survey, operator):
    await (await survey.create(approve_points=True)).work(indiscreet)
    await survey.call("POST", "/workers/1/erase")
    assert "Zebedee" not in await everything_shown(survey, operator)
    await survey.work()
    assert (await survey.point_ids()).keys() >= COUNTS.keys()  # another may write the same


async def test_the_log_names_points_by_id_and_holds_no_wording(survey):
    await (await survey.create()).work()
    await survey.call("POST", "/points", {"text": SECRET})
    await survey.call("PATCH", "/points/point-1", {"text": f"{SECRET} too"})
    await survey.call("POST", "/points/draft", status=201)
    log = str(await survey.call("GET", "/log"))
    assert "Reworded point-1" in log and "to people, as campaign 2" in log and SECRET not in log


async def test_a_point_that_is_not_put_to_people_is_owned_up_to(survey, operator):
    await (await survey.create(points=["Ring 020 7946 0444"])).work()
    page = await (await operator.post("campaigns/1/points/draft")).text()
    assert "It leaves out 1 point with likely personal details." in page
