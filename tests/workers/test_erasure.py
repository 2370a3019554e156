"""Erasing a worker takes what they said about themselves out of the figures, and nothing else."""

import pytest

from orchestrator.results.findings import load_result
from orchestrator.results.segments import segment_tables
from orchestrator.store.tables import workers
from orchestrator.transfer.archive import layout
from orchestrator.workers.erasure import erase_worker
from tests.support.campaigns import make_campaign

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
