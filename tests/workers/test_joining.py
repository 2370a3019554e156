import asyncio

import pytest

from orchestrator.engine.dispatch.messages import Status
from orchestrator.errors import NotFound, Refused, Throttled
from orchestrator.recruiting import invites
from orchestrator.store import tables
from tests.support.campaigns import make_campaign

pytestmark = pytest.mark.both_databases


async def test_a_name_alone_identifies_nobody(service):
    campaign = await make_campaign(service)
    assert [(await campaign.join("Same")).number for _ in range(2)] == [1, 2]


async def test_the_same_platform_ids_are_the_same_worker_in_both_browsers(service):
    campaign = await make_campaign(service)
    first, second = [await campaign.join(participant_id="P", submission_id="S") for _ in "12"]
    other = await campaign.join(participant_id="Q", submission_id="S")
    assert (first.number, second.number, other.number) == (1, 1, 2)
    assert await first.claim() == await second.claim()


async def test_a_personal_link_is_one_worker_even_when_opened_twice_at_once(service):
    campaign = await make_campaign(service)
    [code] = await campaign.do(invites.add_personal_invites, ["Desk 4"])
    joined = await asyncio.gather(campaign.join(invite=code), campaign.join(invite=code))
    assert {worker.number for worker in joined} == {1}
    assert (await joined[0].row()).name == "Desk 4"


async def test_a_revoked_invite_lets_nobody_in_and_throws_nobody_out(service):
    campaign = await make_campaign(service)
    inside = await campaign.join()
    await campaign.do(invites.revoke_invite, 1)
    with pytest.raises(Refused, match="withdrawn"):
        await campaign.join()
    with pytest.raises(NotFound, match="whole link"):
        await campaign.join(invite="guess")
    assert (await inside.work()).status is Status.TASK


async def test_a_place_that_was_given_up_unused_goes_to_the_next_arrival(service):
    campaign = await make_campaign(service, max_workers=1)
    first = await campaign.join()
    assert (await (await campaign.join()).work()).worker.outcome == "no-place"
    await first.work(leave=True)
    assert (await (await campaign.join()).work()).status is Status.TASK


async def test_the_rate_of_joining_is_limited_for_a_minute(service, clock):
    campaign = await make_campaign(service, joins_per_minute=3)
    for number in range(3):
        await campaign.join(participant_id=f"P{number}")
    with pytest.raises(Throttled):
        await campaign.join()
    assert (await campaign.join(participant_id="P0")).number == 1
    clock.advance(60)
    assert (await campaign.join()).number == 4


async def test_no_table_holds_a_secret_that_signs_anyone_in(db, service):
    campaign = await make_campaign(service)
    [code] = await campaign.do(invites.add_personal_invites, [""])
    worker = await campaign.join(invite=code)
    stored = await db.read(
        lambda tx: repr([tx.execute(t.select()).all() for t in tables.metadata.sorted_tables])
    )
    assert campaign.invite in stored  # an open invite is no secret
    assert code not in stored
    assert worker.token not in stored
