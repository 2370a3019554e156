"""A page that was left open saves what was changed on it, and undoes nothing that came since."""

import pytest

from tests.support.campaigns import make_campaign
from tests.support.pages import read_page
from tests.support.surveys import answer

VOTES = b"trees,benches,ponds\n1,0,0\n0,1,0\n1,0,1\n"
NUMBER = "020 7946 0444"


async def inputs_of(operator, path):
    """What a browser would send for the page's <input> elements."""
    page = await read_page(operator.get(f"campaigns/1/{path}"))
    return {
        found["name"]: found.get("value", "on")
        for tag, found in page.tags
        if tag == "input" and "name" in found and "disabled" not in found
        if found.get("type") not in ("checkbox", "file") or "checked" in found
    }


async def send(operator, path, fields):
    reply = await operator.post(f"campaigns/1/{path}", fields)
    assert reply.status == 200, await reply.text()


async def settings(api):
    return await (await api.get("api/v1/campaigns/1/settings")).json()


async def test_choosing_again_keeps_an_item_left_out(operator, api):
    await api.post("api/v1/votes?k=1", data=VOTES)
    old = await inputs_of(operator, "choice")
    await send(operator, "choice", old | {"bar": "trees"})
    await send(operator, "choice", old | {"k": "2"})
    chosen = (await (await api.get("api/v1/campaigns/1")).json())["selected"]
    assert sorted(chosen) == ["benches", "ponds"]


async def test_pinning_and_unpinning_keep_a_bar(service, operator, api):
    await make_campaign(service)
    await send(operator, "items/pinned", {"position": "0"})
    assert "items/free?unpin=1" in await operator.text("campaigns/1/items")
    await send(operator, "items/barred", {"position": "0"})
    for path, standing in [("items/pinned", ""), ("items/free?unpin=1", ""), ("standing", "free")]:
        reply = await operator.post(f"campaigns/1/{path}", {"position": "0", "standing": standing})
        assert "barred meanwhile" in await reply.text()
    await send(operator, "items/free", {"position": "0"})
    assert not (await (await api.get("api/v1/campaigns/1/items")).json())["items"][0]["barred"]


async def test_going_on_with_a_crowd_keeps_the_pay(operator, api):
    await api.post("api/v1/votes?k=1", data=VOTES)
    old = await inputs_of(operator, "go-on")
    await api.patch("api/v1/campaigns/1", json={"pay": {"per_answer": 0.2}})
    await send(operator, "go-on", old | {"title": "Yard"})
    saved = await settings(api)
    assert (saved["title"], saved["pay"]["per_answer"], saved["answers"]) == ("Yard", "0.2", 40)


def indiscreet(task):
    given = answer(task)
    return {"points": [*given["points"], f"Ring {NUMBER}"]} if task["kind"] == "write" else given


async def test_approving_brings_back_no_dropped_point(survey, operator):
    await (await survey.create(approve_points=True)).work(indiscreet)
    old = await inputs_of(operator, "points")
    old |= {name.replace("was", "act"): "approve" for name in old if name.startswith("was:")}
    await survey.call(
        "PATCH", f"/points/{(await survey.point_ids())['0444']}", {"state": "dropped"}
    )
    await send(operator, "points", old | {"go": "approval"})
    states = {p["text"]: p["state"] for p in (await survey.call("GET", "/points"))["points"]}
    assert states.pop(f"Ring {NUMBER}") == "dropped" and set(states.values()) == {"on-trial"}


async def test_signing_off_after_the_count_buys_nothing(survey, operator):
    await (await survey.create()).work()
    await send(operator, "points", {"go": "sign-off", "new": "Get a clock"})
    await survey.service.engine.settle()  # a new point has the selection made again
    assert (await survey.call("GET"))["state"] == "finished"


async def test_what_was_hidden_again_stays_out_of_the_shared_report(survey, operator):
    await (await survey.create(points=[f"Ring {NUMBER}"])).work()
    assert "See the points" in await operator.text("campaigns/1/responses?under=flagged")
    for page, text in ("points", "/points/point-1"), ("responses/48", "/responses/r48"):
        await survey.call("PATCH", text, {"cleared": True})
        old = await inputs_of(operator, page)
        assert "020 7946" in await survey.call("GET", "/report.html")
        await survey.call("PATCH", text, {"cleared": False})
        await send(operator, page, old)
        assert "020 7946" not in await survey.call("GET", "/report.html")


async def test_settings_and_the_start_keep_a_colleagues_changes(operator, api, service):
    await make_campaign(service, start=False)
    in_settings, in_review = [await inputs_of(operator, page) for page in ("settings", "review")]
    changes = {"pay": {"per_answer": 0.2}, "answers": 77, "suggestions": {}, "seed": 3}
    await api.patch("api/v1/campaigns/1", json=changes)
    refused = await read_page(operator.post("campaigns/1/settings", in_settings | {"k": "many"}))
    assert (refused.field("k"), refused.field("answers")) == ("many", "77")
    del in_settings["hedging"]
    await send(operator, "settings", in_settings | {"title": "Yard", "seed": "4"})
    await send(operator, "review", in_review | {"start": "1"})
    saved = await settings(api)
    assert (saved["title"], saved["seed"], saved["hedging"]) == ("Yard", 4, False)
    assert (saved["pay"]["per_answer"], saved["answers"]) == ("0.2", 77) and saved["suggestions"]


async def test_sharing_shows_no_attribute_that_was_hidden_since(survey, operator, api):
    await (await survey.create(public_attributes=["ward"])).work()
    old = await inputs_of(operator, "sharing")
    await survey.call("PATCH", "", {"public_attributes": [], "title": "Yard"})
    await send(operator, "sharing", old | {"introduction": "Hello"})
    saved = await settings(api)
    assert (saved["public_attributes"], saved["title"]) == ([], "Yard")
    assert saved["introduction"] == "Hello"


async def test_a_save_sets_a_cookie_so_that_back_fetches_the_form_anew(operator, api, service):
    await make_campaign(service, start=False)
    await api.post("api/v1/votes?k=1", data=VOTES)
    for path in "1/settings", "1/review", "2/choice", "2/sharing":
        reply = await operator.post(f"campaigns/{path}", {"k": "2"}, allow_redirects=False)
        assert reply.status == 303 and reply.cookies, path


@pytest.mark.parametrize(
    ("path", "button"),
    [("review", {}), ("review", {"start": "1"}), ("review", {"start": "myself"}), ("rehearse", {})],
)
async def test_a_review_sent_after_the_start_says_that_nothing_was_saved(
    operator, service, path, button
):
    await make_campaign(service)
    said = await (await operator.post(f"campaigns/1/{path}", {"answers": "77", **button})).text()
    assert "saved nothing" in said and "The draft is saved" not in said


async def test_a_start_in_time_is_not_called_late(operator, service):
    await make_campaign(service, start=False)
    said = await (await operator.post("campaigns/1/review", {"start": "1"})).text()
    assert "Pause" in said and "saved nothing" not in said
