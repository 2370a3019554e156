"""Items that arrive after the campaign was made."""

import asyncio
import threading

import pytest

from orchestrator.campaigns.lookup import item_ids, settings_of
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.items import Item
from orchestrator.items.packing import pack_items
from orchestrator.selection.problem import Budget
from orchestrator.steering import control, late_items
from orchestrator.steering.item_control import drop_items
from orchestrator.steering.late_items import Choices, add_items, add_list
from tests.support.campaigns import make_campaign, some_items
from tests.support.pages import Page, read_page


@pytest.mark.both_databases
async def test_a_longer_export_adds_only_what_is_new(db, service):
    campaign = await make_campaign(service, start=False)
    export = [Item("c0", "Reworded"), *some_items(14)[1:]]
    added = await campaign.do(add_items, pack_items(export))
    assert (added.ids, added.known, added.changed) == (["c12", "c13"], 12, ["c0"])
    assert (await campaign.do(add_items, pack_items(export))).positions == []
    assert (await campaign.row()).item_count == len(await db.read(item_ids, campaign.id)) == 14


async def test_a_list_is_compared_off_the_writer_unless_another_was_added_meanwhile(
    db, service, monkeypatch
):
    campaign = await make_campaign(service, start=False)
    both_compared, threads, find_new = threading.Barrier(2), [], late_items.find_new

    def noting_thread(*args, **kwargs):
        threads.append(threading.current_thread().name.split("_")[0])
        found = find_new(*args, **kwargs)
        if threads[-1] == "fewbest-reader":
            both_compared.wait(30)
        return found

    monkeypatch.setattr(late_items, "find_new", noting_thread)
    export = pack_items(some_items(14))
    twice = await asyncio.gather(*(add_list(db, campaign.id, export, Choices()) for _ in range(2)))
    assert sorted(added.ids for added in twice) == [[], ["c12", "c13"]]
    assert threads == ["fewbest-reader", "fewbest-reader", "fewbest-writer"]


async def test_without_ids_the_text_says_what_is_new_and_a_dropped_item_stays_out(service):
    campaign = await make_campaign(service, start=False)
    await campaign.do(drop_items, [1])
    await campaign.do(control.start)
    texts = ["comment  number 0", "Comment number 1", "More trees", "Comment number 0"]
    pasted = pack_items([Item(str(number), text) for number, text in enumerate(texts, 1)])
    added = await campaign.do(add_items, pasted, by_text=True)
    assert (added.positions, added.ids, added.known) == ([12, 13], ["added-13", "added-14"], 2)


@pytest.mark.parametrize("ask", ["rating", "agree", "same-point"])
async def test_a_late_item_is_shown_from_the_next_round_on(service, ask):
    campaign = await make_campaign(service, ask=ask, answers=40, rounds=2)
    before = await campaign.rows()
    await campaign.do(add_items, pack_items(some_items(13)))
    for _ in range(10):
        await (await campaign.join()).answer_tasks(4)
    rows = await campaign.rows()
    assert rows.campaign.state == "finished"
    assert [task.items for task in rows.tasks if task.round == 1] == [t.items for t in before.tasks]
    shown = {each.round for each in rows.assignments if 12 in (*each.shown, each.probe)}
    assert shown == {2}


async def test_a_finished_campaign_hears_them_once_it_has_more_budget(service):
    campaign = await make_campaign(service, rounds=1, answers=10)
    before = await campaign.run_to_end()
    await campaign.do(add_items, pack_items(some_items(13)))
    assert (await campaign.row()).selected == before.selected
    for _ in range(2):  # a second tap buys nothing
        await campaign.do(add_items, pack_items(some_items(14)), Choices(Budget(20, 1)))
    rows = await campaign.rows()
    assert (rows.campaign.state, settings_of(rows.campaign).answers) == ("running", 30)
    assert {12, 13} <= {item for task in rows.tasks if task.round == 2 for item in task.items}


@pytest.mark.parametrize(
    ("settings", "answered"),
    [
        ({"rounds": 1}, 0),
        ({"rounds": 2, "check_round": True}, 0),
        ({"rounds": 2, "check_round": True}, 1),
    ],
)
async def test_in_the_last_round_another_is_offered(service, operator, api, settings, answered):
    campaign = await make_campaign(service, answers=150, **settings)
    worker = await campaign.join()
    await worker.answer_tasks(answered * (await campaign.row()).unanswered)
    reply = await api.post("api/v1/campaigns/1/items", json={"items": [{"id": 1, "text": "New"}]})
    assert "No round is left" in (await reply.json())["warning"]
    reply = await operator.post("campaigns/1/uploads", {"pasted": "A late idea"})
    preview = Page(await reply.text())
    more = {name: preview.field(name) for name in ("more_answers", "more_rounds")}
    assert "No round is left" not in (await read_page(operator.post(reply.url, more))).text
    await worker.answer_tasks((await campaign.row()).unanswered)
    assert any(13 in task.items for task in (await campaign.rows()).tasks)


@pytest.mark.parametrize(
    ("settings", "item", "refusal"),
    [
        ({"algorithm": "greedy"}, Item("x", "New", cost=1), "greedy cannot take items"),
        ({"cost_limit": 5}, Item("x", "New"), 'none for "New". Give each a cost, or leave it out'),
        ({}, Item("x", ""), "no text"),
        ({}, Item("x", "New", vector=(1, 2)), "vectors of 2 numbers"),
    ],
)
async def test_what_cannot_be_added_is_explained_and_nothing_is_stored(
    db, service, settings, item, refusal
):
    priced = [Item(each.id, each.text, cost=1) for each in some_items()]
    campaign = await make_campaign(service, priced, **settings)
    with pytest.raises((Conflict, InvalidInput), match=refusal):
        await campaign.do(add_items, pack_items([item]))
    assert len(await db.read(item_ids, campaign.id)) == 12
