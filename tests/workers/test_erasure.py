"""Erasing a worker takes what they said about themselves out of the figures, and nothing else."""

import io
import zipfile

import pytest

from orchestrator.results.findings import load_result
from orchestrator.results.segments import segment_tables
from orchestrator.store.tables import workers
from orchestrator.transfer.archive import layout
from orchestrator.workers.erasure import erase_worker
from tests.support.campaigns import make_campaign
from tests.support.surveys import COUNTS, answer

WARD = {"name": "ward", "choices": ["North", "South"], "population": {"North": 1, "South": 1}}


async def finished(service):
    campaign = await make_campaign(service, ask="agree", answers=6, rounds=1, segments=[WARD])
    for ward in ["North"] * 4 + ["South"] * 2:
        await (await campaign.join(segments={"ward": ward})).answer_tasks(1)
    return campaign


async def groups(service, campaign_id):
    (table,) = segment_tables(await service.db.read(load_result, campaign_id), shared=False)
    return [(group.people, group.weight) for group in table.groups]


@pytest.mark.both_databases
async def test_the_figures_by_segment_are_made_again(service):
    await (await finished(service)).do(erase_worker, 1)
    assert await groups(service, 1) == [(3, pytest.approx(5 / 6)), (2, pytest.approx(5 / 4))]


async def test_and_so_are_those_of_an_archive_from_before_that(service, api, monkeypatch):
    await finished(service)
    only_the_worker = workers.update().filter_by(number=1).values(erased=True, segments=None)
    await service.db.write(lambda tx: tx.execute(only_the_worker))
    with monkeypatch.context() as patch:
        patch.setattr(layout, "VERSION", 2)
        archive = await (await api.get("api/v1/campaigns/1/archive")).read()
    await api.post("api/v1/import", data=archive)
    await service.engine.settle()
    assert [(await groups(service, number))[0][0] for number in (1, 2)] == [4, 3]


async def archive_of(api):
    content = await (await api.get("api/v1/campaigns/1/archive")).read()
    assert (await api.post("api/v1/import", data=content)).status == 201
    with zipfile.ZipFile(io.BytesIO(content)) as file:
        return b"".join(map(file.read, file.namelist()))


@pytest.mark.both_databases
async def test_their_written_points_go_but_for_those_that_were_taken_up(survey, api):
    await survey.create(approve_points=True)
    own = ["I am Ada of Elm Road", "Ada says paint the door", "Ada wants a lift"]
    await survey.work(lambda task: {"points": [*answer(task)["points"], *own]})
    changes = {"road": {"state": "dropped"}, "door": {"text": "Paint the door", "state": "kept"}}
    for topic, point in (await survey.point_ids()).items():
        if topic != "lift":
            await survey.call("PATCH", f"/points/{point}", changes.get(topic, {"state": "kept"}))
    assert b"Ada" in await archive_of(api)
    await survey.call("POST", "/workers/1/erase")
    assert b"Ada" not in await archive_of(api)
    await survey.work()  # nothing waits for approval any more
    assert await survey.counts() == COUNTS
    assert "door" in await survey.point_ids()


async def test_a_point_that_another_wrote_too_still_waits(survey):
    await survey.create(approve_points=True)
    first = await survey.worker()
    task = await survey.next_task(first)
    given = {"assignment": task["assignment"], "points": ["Get a lift"]}
    await first.post("api/v1/work", json={"answer": given, "leave": True})
    await survey.work(lambda task: {"points": ["Get a lift"]})
    await survey.call("POST", "/workers/1/erase")
    (point,) = (await survey.call("GET", "/points"))["points"]
    assert (point["text"], point["state"]) == ("Get a lift", "waiting")
