"""A program recruits, looks after and pays workers, under the rules of the pages."""

import pytest

from tests.support.campaigns import make_campaign

HERE = "api/v1/campaigns/1/"


@pytest.fixture
def call(api):
    async def call(method, path, status=200, **options):
        reply = await api.request(method, HERE + path, **options)
        assert reply.status == status, await reply.text()
        return await reply.json()

    return call


@pytest.mark.both_databases
async def test_workers_are_listed_searched_and_looked_after(service, call, operator):
    campaign = await make_campaign(service)
    for name in ("Émile", "100% Ben", "Cy"):
        await (await campaign.join(name)).answer_tasks(1)

    async def found(**query):
        return [w["number"] for w in (await call("GET", "workers", params=query))["workers"]]

    assert [await found(search=text) for text in ("éMI", "%", "3", "")] == [
        [1],
        [2],
        [3],
        [1, 2, 3],
    ]
    assert "Ben" not in await operator.text("campaigns/1/workers?search=cy")
    changed = await call("PATCH", "workers/1", json={"excluded": True})
    assert (changed["name"], changed["excluded"], changed["stopped"]) == ("Émile", True, True)
    assert "Excluded from the result" in await operator.text("campaigns/1/pay")
    assert "Include them first" in str(await call("POST", "workers/1/let-in", 409))
    await call("PATCH", "workers/1", 400, json={"excluded": "no"})
    await call("PATCH", "workers/1", json={"excluded": False})
    await call("POST", "workers/2/stop")
    assert await found(show="stopped") == [2]
    assert (await call("POST", "workers/3/erase"))["name"] == ""
    await call("PATCH", "workers/4", 404, json={})


async def test_invites_are_made_and_revoked(service, call):
    campaign = await make_campaign(service)
    for names in ([], ["x" * 201]):
        await call("POST", "invites/personal", 400, json={"names": names})
    made = await call("POST", "invites/personal", 201, json={"names": ["Ada"]})
    await campaign.join(invite=made["invites"][0]["invite"])
    opened = await call("POST", "invites/open", 201)
    await call("POST", "invites/1/revoke")
    listed = (await call("GET", "invites"))["invites"]
    assert [each["revoked"] for each in listed] == [True, False, False]
    assert [(each["url"], each["worker"]) for each in listed[1:]] == [
        (None, 1),
        (opened["url"], None),
    ]


@pytest.mark.parametrize(
    ("preset", "body", "cause"),
    [
        ("prolific", {}, "no way to finish"),
        ("connect", {"codes": {"completed": "https://c.example/7"}}, "only the code"),
        ("sona", {"completion_url": "https://s.example/credit"}, "whom to credit"),
    ],
)
async def test_a_platform_on_which_nobody_could_finish_is_refused(
    service, call, preset, body, cause
):
    await make_campaign(service)
    assert cause in str(await call("PUT", f"platform/{preset}", 400, json=body))
    assert (await call("GET", "platform"))["platform"] is None


async def test_a_long_export_or_list_of_returns_is_taken_whole(service, call):
    await (await make_campaign(service)).join(participant_id="p50000")
    ids = [f"p{number}" for number in range(50_001)]
    export = "Participant id,Status\n" + "".join(f"{each},RETURNED\n" for each in ids)
    assert (await call("POST", "returns/export", data=export.encode()))["workers"] == [1]
    assert (await call("POST", "returns", json={"ids": ids}))["workers"] == [1]


async def test_a_study_is_planned_run_and_paid(service, call, api):
    campaign = await make_campaign(service, answers=60, pay={"per_answer": "0.25"})
    body = {"codes": {"completed": "C0DE"}, "reward": "0.10", "minutes": 10}
    saved = await call("PUT", "platform/prolific", json=body)
    assert "PROLIFIC_PID" in saved["link"] and "0.60 USD an hour" in saved["warnings"][0]
    study = await call("POST", "study", json={"minutes": 1, "seconds": 12})
    assert study == await call("GET", "study", params={"minutes": 1, "seconds": 12})
    assert (study["tasks"], (await call("GET", "platform"))["platform"]["reward"]) == (4, "1.00")
    for participant in ("p1", "p2", "p3"):
        assert await (await campaign.join(participant_id=participant)).answer_tasks() == 4
    left_out = await call("POST", "returns", json={"ids": ["p2", "nobody"]})
    assert (left_out["workers"], left_out["unknown"]) == ([2], ["nobody"])
    await call("POST", "returns/export", data=b"Participant id,Status\np3,RETURNED\n")
    made = await call("POST", "payouts", 201, json={"kind": "approval"})
    assert [(each["total"], each["workers"]) for each in made["payouts"]] == [("1.00", [1])]
    assert await (await api.get(HERE + "payouts/1.txt")).text() == "p1\n"
    await call("POST", "payouts/1/paid")
    await call("POST", "payouts/1/discard", 409)
    await call("PATCH", "workers/2", json={"returned": False})
    ledger = await call("GET", "ledger")
    assert (ledger["paid"], ledger["owed"], ledger["cost"]) == ("1.00", "1.00", "2.00")
    assert (await call("DELETE", "platform"))["link"] is None
