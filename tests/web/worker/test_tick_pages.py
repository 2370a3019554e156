"""Tick tasks as plain forms, and through the API."""

import re

import pytest

from orchestrator.items import Item
from orchestrator_web.worker.words import words_in
from tests.support.campaigns import make_campaign, some_items
from tests.support.pages import Page, Visitor

ASKS = ["agree", "same-point"]


async def joined(client, campaign):
    visitor = Visitor(client, campaign)
    await visitor.enter()
    return visitor


def checked(page):
    return page.values("value", "input", name="ticked", checked=None)


async def test_no_tick_or_a_contradiction_gets_a_word_and_keeps_the_task(service, client):
    campaign = await make_campaign(service, some_items(30), ask="agree", language="es")
    worker = await joined(client, campaign)
    for ticks, word in [([], "Marca al menos"), (["2", "none"], "Desmarca"), (["99"], "Marca al")]:
        page = await worker.tick(*ticks)
        assert (page.status, page.field("assignment"), word in page.text) == (400, "1", True)
        assert checked(page) == [tick for tick in ticks if tick != "99"]
    await worker.tick(3, 1)
    await worker.tick("none")
    rows = await campaign.rows()
    first, _, third = rows.assignments[0].shown[:3]
    assert [answer.ticked for answer in rows.answers] == [sorted([first, third]), []]


@pytest.mark.parametrize("ask", ASKS)
async def test_an_attention_check_names_the_line_to_tick(service, client, ask):
    campaign = await make_campaign(service, some_items(30), ask=ask, answers=90, attention_every=3)
    worker = await joined(client, campaign)
    while "attention check" not in worker.page.text:
        await worker.tick("none")
    lines = re.findall("Tick only this line|Leave this line", worker.page.text)
    await worker.tick(lines.index("Tick only this line") + 1)
    (row,) = (await campaign.rows()).workers
    assert (len(lines), row.attention_checks, row.attention_failures) == (4, 1, 0)


@pytest.mark.parametrize(
    ("settings", "wrong", "right"),
    [
        ({"ask": "agree"}, {}, {"ticked": "none"}),
        ({"ask": "same-point"}, {"ticked": ["1", "none"]}, {"ticked": ["1", "8"]}),
        ({"scale": {"kind": "number"}}, {"value": "banana"}, {"value": "2.5"}),
        ({"scale": {"kind": "yes-no"}}, {"value": "2"}, {"value": "1"}),
    ],
    ids=[*ASKS, "number", "yes-no"],
)
async def test_practice_and_preview_are_like_the_task(
    service, client, operator, settings, wrong, right
):
    def controls(page):
        names = [*page.values("name", "input"), *page.values("name", "button")]
        return {*names} & {"ticked", "value"}, "probe-name" in page.values("id")

    campaign = await make_campaign(service, some_items(30), practice=True, **settings)
    worker = await joined(client, campaign)
    practice = await worker.send("begin", **wrong)
    assert (practice.status, practice.screen, "wrong" in practice.values("id")) == (
        400,
        "briefing",
        True,
    )
    task = await worker.send("begin", **right)
    preview = Page(await operator.text(f"campaigns/{campaign.id}/preview"))
    wanted = ({*right}, settings.get("ask") == "same-point")
    assert controls(practice) == controls(task) == controls(preview) == wanted
    assert (await campaign.rows()).answers == []


@pytest.mark.parametrize("ask", ASKS)
async def test_a_program_ticks_by_id(service, client, ask):
    campaign = await make_campaign(service, some_items(30), ask=ask)
    welcome = await (await client.post("api/v1/join", json={"invite": campaign.invite})).json()
    headers = {"Authorization": f"Bearer {welcome['token']}"}

    async def work(**answer):
        reply = await client.post("api/v1/work", json={"answer": answer or None}, headers=headers)
        return reply.status, await reply.json()

    _, task = await work()
    ids, number = [item["id"] for item in task["items"]], task["assignment"]
    assert (welcome["ask"], "probe" in task) == (ask, ask == "same-point")
    for wrong in ({"ticked": [task.get("probe", {"id": "x"})["id"]]}, {"value": 1}, {}):
        status, refusal = await work(assignment=number, **wrong)
        assert (status, refusal["field"]) == (400, "ticked")
    assert await work() == (200, task)
    sent = [ids[:2], ids[1::-1], []]
    assert [(await work(assignment=number, ticked=each))[0] for each in sent] == [200, 200, 409]


async def test_workers_see_only_the_public_attributes(service, client):
    attributes = {"Ward": "<North>", "Author": "Secret"}
    items = [Item(str(n), f"Idea {n}", cost=7654, attributes=attributes) for n in range(20)]
    campaign = await make_campaign(service, items, ask="same-point", public_attributes=["Ward"])
    page = (await joined(client, campaign)).page
    assert "Ward: <North>" in page.text
    assert not re.search("Secret|Author|7654", page.html)
    assert words_in("en")("probe") in page.text
    headers = {"Authorization": f"Bearer {(await campaign.join()).token}"}
    task = await (await client.post("api/v1/work", headers=headers)).json()
    assert task["probe"]["attributes"] == task["items"][0]["attributes"] == {"Ward": "<North>"}
