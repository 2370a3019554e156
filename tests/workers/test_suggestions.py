"""Items that workers write, from the form to the next round."""

import pytest

from orchestrator.campaigns.lookup import item_ids, items_at
from orchestrator.items import Item
from orchestrator.items.near_duplicates import closest_earlier
from orchestrator.steering import control
from orchestrator.workers import suggestions
from orchestrator.workers.control import stop_worker
from orchestrator.workers.erasure import erase_worker
from tests.support.campaigns import make_campaign
from tests.support.pages import Page, Visitor, read_page

SEEDS = ["More benches in the park", "Lights along the river path", "A café", "Cleaner toilets"]


async def open_campaign(service, **settings):
    items = [Item(f"s{number}", text, cost=1) for number, text in enumerate(SEEDS)]
    usual = {"ask": "agree", "k": 2, "suggestions": {"max_characters": 60, "per_worker": 2}}
    return await make_campaign(service, items, **usual | settings)


async def suggest(client, worker, text):
    headers = {"Authorization": f"Bearer {worker.token}"}
    reply = await client.post("api/v1/suggestions", json={"text": text}, headers=headers)
    return reply.status, await reply.json()


async def queue(api, verdict="waiting"):
    reply = await api.get("api/v1/campaigns/1/suggestions", params={"verdict": verdict})
    return (await reply.json())["suggestions"]


async def test_a_suggestion_reaches_others_only_once_approved(service, new_client, operator):
    campaign = await open_campaign(service, answers=40, rounds=4)
    ada, ben = [Visitor(await new_client(), campaign) for _ in range(2)]
    await ada.enter()
    long = "A <b>skate</b> ramp " + "x" * 60
    page = await ada.send("suggest", suggestion=long)
    assert (page.status, long in page.text, "too long" in page.text) == (400, True, True)
    page = await ada.send("suggest", suggestion="A <b>skate</b> ramp, ask ada@example.org")
    assert (page.field("assignment"), "will read your suggestion" in page.text) == ("1", True)
    assert "skate" not in (await ben.enter()).html
    assert len(await campaign.do(item_ids)) == len(SEEDS)

    assert "/campaigns/1/suggestions" in await operator.text("campaigns/1")
    waiting = Page(await operator.text("campaigns/1/suggestions"))
    assert "Personal? ada@example.org" in waiting.text
    approval = {"verdict": "approved", "1.text": "A <b>skate</b> ramp"}
    for _ in range(2):  # a second press changes nothing
        assert (await operator.post("campaigns/1/suggestions/1", approval)).status == 200
    assert len(await campaign.do(item_ids)) == len(SEEDS) + 1
    await ada.send("leave")
    while "A <b>skate</b> ramp" not in (await ben.reload()).text:
        assert ben.page.screen == "task"
        await ben.tick(1)
    assert "example.org" not in await operator.text("campaigns/1/suggestions?show=approved")


@pytest.mark.both_databases
async def test_the_queue_through_the_api(service, client, api):
    campaign = await open_campaign(service, start=False)
    ada, ben = await campaign.join(), await campaign.join()
    assert await suggest(client, ada, " Benches in\nthe park ") == (200, {"number": 1, "left": 1})
    assert await suggest(client, ada, "Benches in the park") == (200, {"number": 1, "left": 1})
    await suggest(client, ada, "A dog run")
    await suggest(client, ben, "a dog run!")
    await suggest(client, ben, "A café")
    assert [each["repeats"] for each in await queue(api)] == [
        {"item": "s0", "suggestion": None, "text": SEEDS[0]},
        None,
        {"item": None, "suggestion": 2, "text": "A dog run"},
        {"item": "s2", "suggestion": None, "text": "A café"},
    ]

    async def decide(number, **body):
        return (await api.patch(f"api/v1/campaigns/1/suggestions/{number}", json=body)).status

    assert await decide(1, verdict="refused") == await decide(2, text="A run for dogs") == 200
    assert await decide(2, verdict="approved") == 200
    assert await decide(2, verdict="refused") == await decide(2, text="Other") == 409
    assert await decide(4, verdict="approved") == await decide(3, text=" ") == 400
    assert await decide(9, verdict="refused") == 404
    (approved,) = await queue(api, "approved")
    assert approved["item"] == (await campaign.do(item_ids))[-1]
    assert [each["number"] for each in await queue(api, "refused")] == [1]

    await campaign.do(erase_worker, ada.number)
    await campaign.do(erase_worker, ben.number)
    assert await queue(api) == await queue(api, "refused") == []
    assert await decide(3, verdict="approved", text="Revived") == 404
    assert (await campaign.do(items_at, [4]))[4].text == "A run for dogs"


async def test_several_are_approved_together_or_not_at_all(service, client, api):
    campaign = await open_campaign(service)
    for text in ("A pond", "A café", "A ramp"):
        await suggest(client, await campaign.join(), text)

    async def approve(*numbers):
        return await api.post("api/v1/campaigns/1/suggestions/approve", json={"numbers": numbers})

    assert "suggestion 2" in (await (await approve(1, 2, 3)).json())["error"]
    assert await queue(api, "approved") == []
    assert (await approve(1, 3)).status == (await approve(3, 1)).status == 200
    assert [each["item"] for each in await queue(api, "approved")] == ["added-5", "added-6"]


async def test_an_old_page_undoes_neither_a_refusal_nor_an_edit(service, client, api, operator):
    campaign = await open_campaign(service)
    texts = {1: "A rude one", 2: "A pond, ring 0123 456789"}
    for text in texts.values():
        await suggest(client, await campaign.join(), text)
    page = Page(await operator.text("campaigns/1/suggestions"))
    form = {f"{n}.was": page.field(f"{n}.was") for n in texts}
    form |= {f"{n}.text": text for n, text in texts.items()} | {"2.ticked": "on"}
    await api.patch("api/v1/campaigns/1/suggestions/1", json={"verdict": "refused"})
    await api.patch("api/v1/campaigns/1/suggestions/2", json={"text": "A pond"})

    async def press(button, **more):
        return await read_page(operator.post(f"campaigns/1/suggestions/{button}", form | more))

    for page in (
        await press("approve", **{"1.ticked": "on"}),
        await press("1?show=waiting", verdict="approved"),
    ):
        assert "Suggestion 1 has been refused" in page.text
        assert "0123" not in page.html
    await press("approve")
    assert [each["text"] for each in await queue(api, "approved")] == ["A pond"]
    await press("1?show=refused", verdict="approved")
    assert await queue(api, "refused") == []


async def test_who_may_suggest_and_how_much(service, client, monkeypatch):
    monkeypatch.setattr(suggestions, "MOST_WAITING", 3)
    campaign = await open_campaign(service, consent="Agree?")
    ada, ben, stopped = [await campaign.join(consent=True) for _ in range(3)]
    await campaign.do(stop_worker, stopped.number)
    unasked, elsewhere = await campaign.join(), await (await make_campaign(service)).join()
    tries = [
        *[(ada, text, 400) for text in ("", "x" * 61, "a\0b")],
        *[(worker, "An idea", 403) for worker in (stopped, unasked, elsewhere)],
        *[(ada, "x" * 60, 200), (ada, "Two", 200), (ada, "Three", 409)],
        *[(ben, "Three", 200), (ben, "One too many for the queue", 409)],
    ]
    for worker, text, status in tries:
        assert (await suggest(client, worker, text))[0] == status, text
    await campaign.do(control.cancel)
    assert (await suggest(client, ben, "Too late"))[0] == 403


async def test_approval_takes_the_cost_and_attributes_that_the_limits_need(
    service, client, operator
):
    campaign = await open_campaign(service, cost_limit=5, public_attributes=["Ward"])
    await suggest(client, await campaign.join(), "A pond")
    form = {"verdict": "approved", "1.text": "A small pond", "1.attribute.Ward": "North"}
    page = await read_page(operator.post("campaigns/1/suggestions/1", form))
    assert (page.status, page.field("1.attribute.Ward")) == (400, "North")
    assert "A small pond" in page.text
    assert "Give suggestion 1 a cost" in page.text
    assert (
        await operator.post("campaigns/1/suggestions/1", form | {"1.cost": "€2,5"})
    ).status == 200
    assert (await campaign.do(items_at, [4]))[4].attributes == {"Ward": "North"}


@pytest.mark.parametrize(
    ("text", "closest"),
    [
        ("more BENCHES in the park, please", 0),
        ("More trees in the park", None),
        ("公园里需要更多的长椅", 4),
        ("公园里需要厕所", None),
        ("!!!", None),
    ],
)
def test_what_counts_as_a_likely_repeat(text, closest):
    texts = [*SEEDS, "公园需要更多长椅", "More events in the park", "Fewer cars in the park", text]
    assert closest_earlier(texts, [len(texts) - 1]) == [closest]
