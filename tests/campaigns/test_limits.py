"""Costs, quotas, votes already cast, and how large a campaign may be."""

import numpy as np
import pytest

from orchestrator.campaigns.stored_votes import votes_row
from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.selection.problem import Budget
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.store import tables
from orchestrator.votes.cast_votes import CastVotes
from tests.support.campaigns import make_campaign, some_items

PROJECTS = [
    Item(f"p{n}", f"Project {n}", cost=10 + n, attributes={"ward": "North" if n < 2 else "South"})
    for n in range(8)
]


def quota(attribute="ward", value="North", **bounds):
    return {"quotas": [{"attribute": attribute, "value": value, **bounds}]}


@pytest.mark.parametrize(
    ("items", "settings", "cause"),
    [
        (PROJECTS, quota("wart", at_most=1), 'wart "North", which no item has'),
        (PROJECTS, quota(value="East", at_least=1), 'ward "East", which no item has'),
        (PROJECTS, quota(at_least=3), "the list has 2 such items"),
        (some_items(), {"cost_limit": 5}, "the items have none"),
        ([*PROJECTS, Item("x", "Free?")], {"cost_limit": 50}, r"none for 1 item \(number 9\)"),
        (PROJECTS, {"answers": 5_000_000, "rounds": 50}, "at most 1,000,000 answers"),
        (PROJECTS, {"answers": 600_000, "rounds": 2}, "A round can have at most 250,000"),
    ],
)
async def test_what_cannot_work_is_refused_with_the_reason(service, items, settings, cause):
    with pytest.raises(InvalidInput, match=cause):
        await make_campaign(service, items, **settings)


async def test_under_a_cost_limit_the_selection_may_be_short_and_keeps_its_quota(service):
    limits = {"cost_limit": 28, **quota(at_least=1)}
    campaign = await make_campaign(service, PROJECTS, k=4, rounds=1, **limits)
    await campaign.do(set_standing, 0, Standing.BARRED)
    with pytest.raises(InvalidInput, match="cannot be met"):
        await campaign.do(set_standing, 1, Standing.BARRED)
    await campaign.run_to_end()
    selected = (await campaign.rows()).campaign.selected
    assert (len(selected), 1 in selected) == (2, True)


async def test_votes_give_a_selection_with_no_round_and_a_crowd_can_go_on_from_it(db, service):
    campaign = await make_campaign(service, PROJECTS, ask="agree", k=2, start=False)
    ballots = np.eye(8, dtype=np.int8)[[5] * 6 + [2] * 4 + [7] * 3]
    row = votes_row(CastVotes([], ballots)) | {"campaign_id": campaign.id}
    await db.write(lambda tx: tx.execute(tables.votes.insert(), row))
    await campaign.do(control.start_from_votes)
    done = (await campaign.rows()).campaign
    assert (done.state, done.round, done.selected) == ("finished", 0, [5, 2])

    await campaign.do(set_standing, 2, Standing.BARRED)
    await campaign.do(control.change_settings, introduction="For the council")
    assert (await campaign.row()).selected == [5, 7]
    await campaign.do(control.add_budget, Budget(5, 1))
    done = await campaign.run_to_end()
    assert (done.state, done.round, done.answers) == ("finished", 1, 5)
