"""Setting a campaign up through the API."""

from io import BytesIO
from urllib.parse import quote

import pytest
from yarl import URL

from orchestrator.items import Item
from orchestrator.limits import MAX_ITEMS
from orchestrator.store.tables import campaigns
from tests.support.campaigns import make_campaign, some_items, some_settings

CAMPAIGN = "api/v1/campaigns/1"
NEW = {"title": "Park", "question": "How good?", "k": 2, "answers": 30, "rounds": 3}


async def call(api, method, path, body=None, status=200, **options):
    reply = await api.request(method, path, json=body, **options)
    assert reply.status == status, await reply.text()
    return await reply.json()


async def test_nested_settings_merge_and_null_restores(api, service):
    await make_campaign(service, start=False, pay={"currency": "EUR"}, max_workers=9)
    patch = {"pay": {"per_answer": 0.05}, "max_workers": None, "answers": None}
    changed = (await call(api, "PATCH", CAMPAIGN, patch))["settings"]
    assert (changed["pay"]["currency"], changed["pay"]["per_answer"]) == ("EUR", "0.05")
    assert (changed["max_workers"], changed["answers"]) == (None, 250)
    assert (await call(api, "PATCH", CAMPAIGN, changed))["settings"] == changed
    assert await call(api, "GET", f"{CAMPAIGN}/settings") == changed
    await call(api, "PATCH", CAMPAIGN, {"ask": "agree", "people": 40, "minutes": 5})
    plans = await call(api, "GET", f"{CAMPAIGN}/budgets")
    [mine] = [budget for budget in plans["budgets"] if budget["current"]]
    assert (mine["people"], mine["answers"], mine["cost"]) == (40, 80, "4.00")


@pytest.mark.parametrize(
    ("patch", "field"),
    [
        ({"k": 2}, "k"),
        ({"title": None}, "title"),
        ({"answers": "40"}, "answers"),
        ({"people": True}, "people"),
        ({"people": 5, "answers": 40}, "answers"),
        ({"titel": None}, "titel"),
        ({"closes_at": "2001-01-01T00:00:00Z"}, "closes_at"),
        ({"platform": {"name": "X", "participant_parameter": "id"}}, "platform.completion_url"),
    ],
)
async def test_a_bad_patch_names_its_field_and_changes_nothing(api, service, patch, field):
    await make_campaign(service)
    before = await call(api, "GET", f"{CAMPAIGN}/settings")
    refusal = await call(api, "PATCH", CAMPAIGN, {"instructions": "New"} | patch, 400)
    assert refusal["field"].partition(".")[0] == field.partition(".")[0]
    assert await call(api, "GET", f"{CAMPAIGN}/settings") == before


@pytest.mark.both_databases
async def test_items_are_changed_by_ids_that_hold_any_character(api, service, address):
    ids = ["a/b", "50% ?#&", "%2F", "two\nlines", "{ع}", "pinned"]
    await make_campaign(
        service, [*(Item(name, "Text") for name in ids), *some_items()], start=False
    )

    async def change(name, status=200, **body):
        url = URL(f"{address}{CAMPAIGN}/items/{quote(name, safe='')}", encoded=True)
        return await call(api, "PATCH", url, body, status)

    for name in ids:
        assert (await change(name, barred=True))["id"] == name
    assert (await change("a/b", pinned=False))["barred"]
    assert (await change("a/b", pinned=True, text="Mail me@example.org"))["marks"] == [
        "personal",
        "pinned",
    ]
    await change("c0", 400, pinned=True, barred=True)
    await change("c0", 400, text="Kept?", dropped=True, pinned=True)
    await change("nobody", 404, pinned=True)
    assert (await change("c0", dropped=True))["text"] == "Comment number 0"
    repeats = await call(api, "GET", f"{CAMPAIGN}/items?show=repeat")
    assert [item["id"] for item in repeats["items"]] == ids[2:]
    await call(api, "POST", f"{CAMPAIGN}/start")
    await change("c1", 409, text="Too late")
    assert len((await call(api, "GET", f"{CAMPAIGN}/items"))["items"]) == len(ids) + 11


@pytest.mark.both_databases
async def test_costs_and_attributes_are_stored_added_and_copied(api):
    items = [{"id": n, "text": "Idea", "cost": n, "attributes": {"ward": "Süd"}} for n in range(5)]
    await call(api, "POST", "api/v1/campaigns", NEW | {"items": items[:4]}, 201)
    added = await call(api, "POST", f"{CAMPAIGN}/items", {"items": items})
    assert added == {"added": ["4"], "known": 4, "changed": []}
    assert (await call(api, "POST", f"{CAMPAIGN}/duplicate", status=201))["id"] == 2
    await call(api, "DELETE", CAMPAIGN)
    await call(api, "GET", CAMPAIGN, status=404)
    copied = (await call(api, "GET", "api/v1/campaigns/2/items"))["items"]
    assert [(item["cost"], item["attributes"]) for item in copied] == [
        (n, {"ward": "Süd"}) for n in range(5)
    ]


@pytest.mark.parametrize("count", [MAX_ITEMS + 1, 1_200_000])
async def test_too_many_items_are_refused(api, count):
    body = b'{"items": [' + b",".join([b'{"id":1,"text":"a"}'] * count) + b"]}"
    refusal = await call(api, "POST", "api/v1/campaigns", status=400, data=BytesIO(body))
    assert (refusal["field"], "50000" in refusal["error"].replace(",", "")) == ("items", True)


async def test_what_workers_could_not_use_is_not_taken_in_silence(api):
    items = [{"id": number, "text": ""} for number in range(4)]
    bare = await call(api, "POST", "api/v1/campaigns", NEW | {"items": items}, 201)
    assert "nothing to read" in bare["warnings"][-1]
    platform = {"name": "Prolific", "participant_parameter": "PROLIFIC_PID"}
    await call(api, "POST", "api/v1/campaigns", NEW | {"items": items, "platform": platform}, 400)


async def test_an_upload_asks_its_question_and_becomes_a_draft_and_more_items(api):
    def table(count):
        rows = (
            f"I like the idea number {n} a lot,But I fear the cost of plan {n}"
            for n in range(count)
        )
        return "\n".join(["first,second", *rows]).encode()

    sent = await call(api, "POST", "api/v1/uploads?name=two.csv", status=201, data=table(6))
    assert list(sent["question"]["choices"]) == ["first", "second"]
    chosen = f"api/v1/uploads/{sent['key']}?text_column=second&header=true"
    preview = (await call(api, "GET", chosen))["preview"]
    assert (preview["count"], preview["encoding"], preview["separator"]) == (6, "utf-8", "comma")
    assert (await call(api, "POST", chosen, status=201))["invite"]
    sent = await call(api, "POST", f"{CAMPAIGN}/uploads?name=two.csv", status=201, data=table(8))
    added = await call(api, "POST", f"{CAMPAIGN}/uploads/{sent['key']}?text_column=second")
    assert (len(added["added"]), added["known"]) == (2, 6)
    await call(api, "POST", "api/v1/uploads", status=400, data=b"\xff\xfe")


def segment(name="Age", share=1.0):
    return {"name": name, "choices": ["young", "old"], "population": {"young": share, "old": 1e3}}


@pytest.mark.parametrize(
    "segments", [[segment(share=1e308)], [segment(share=1e-320)], [segment(), segment("age")]]
)
async def test_bad_segments_are_refused_as_new_input_and_stored_ones_still_work(
    api, service, segments
):
    items = [{"id": item.id, "text": item.text} for item in some_items()]
    await call(api, "POST", "api/v1/campaigns", NEW | {"items": items, "segments": segments}, 400)
    campaign = await make_campaign(service, start=False)
    await call(api, "PATCH", CAMPAIGN, {"segments": segments}, 400)
    stored = some_settings(segments=segments).model_dump_json()
    await service.db.write(lambda tx: tx.execute(campaigns.update().values(settings_json=stored)))
    await call(api, "PATCH", CAMPAIGN, {"title": "Renamed"})
    await call(api, "POST", f"{CAMPAIGN}/start")
    assert (await campaign.row()).state == "running"


@pytest.mark.parametrize(("attribute", "cause"), [("wadr", "no item has"), ("ward", "201 quotas")])
async def test_a_quota_for_each_value_needs_a_few_values(api, attribute, cause):
    items = [{"id": n, "text": "Idea", "attributes": {"ward": str(n)}} for n in range(201)]
    body = NEW | {"items": items, "quotas": [{"attribute": attribute, "at_most": 1}]}
    assert cause in (await call(api, "POST", "api/v1/campaigns", body, 400))["error"]
