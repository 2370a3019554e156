"""The JSON API, as a program sees it."""

import csv
import io
import re

import jsonschema
import openapi_spec_validator
import pytest
from prometheus_client.parser import text_string_to_metric_families

from examples import worker_client
from orchestrator.accounts.access import Access
from orchestrator.store.tables import metadata
from orchestrator_web.app import create_app
from orchestrator_web.site import Site
from tests.support.campaigns import make_campaign

CAMPAIGN = {
    "title": "Park",
    "question": "How good?",
    "items": [{"id": f"c{number}", "text": f"Comment {number}"} for number in range(8)],
    "k": 2,
    "answers": 12,
    "rounds": 3,
}


@pytest.fixture
async def description(client):
    return await (await client.get("api/v1/openapi.json")).json()


@pytest.fixture
def call(description):
    """Makes a request, and holds the reply against the description."""

    async def call(client, method, path, body=None, status=200):
        reply = await client.request(method, f"api/v1/{path}", json=body)
        assert reply.status == status, await reply.text()
        fitting = (
            methods[method]
            for pattern, methods in description["paths"].items()
            if method in methods and re.fullmatch(re.sub(r"{\w+}", "[^/]+", pattern), f"/{path}")
        )
        described = next(fitting)
        content = described["responses"][str(status) if status < 400 else "4XX"]["content"]
        schema = content[reply.content_type]["schema"] | {"components": description["components"]}
        found = await (reply.text() if reply.content_type == "text/csv" else reply.json())
        jsonschema.validate(found, schema)
        return found

    return call


def test_the_description_is_valid_and_has_exactly_the_routes(description, service):
    openapi_spec_validator.validate(description)
    served = {
        (route.method.lower(), route.resource.canonical.removeprefix("/api/v1"))
        for route in create_app(Site(service, Access())).router.routes()
        if route.resource.canonical.startswith("/api/v1") and route.method != "HEAD"
    }
    assert all(each["summary"] for path in description["paths"].values() for each in path.values())
    assert served == {(m, path) for path, methods in description["paths"].items() for m in methods}


@pytest.mark.both_databases
async def test_a_campaign_from_start_to_end(call, api, client, new_client, service):
    made = await call(api, "post", "campaigns", CAMPAIGN, 201)
    one = f"campaigns/{made['id']}"
    joined = await call(client, "post", "join", {"invite": made["invite"], "name": "Ada"})
    worker = await new_client(joined["token"])
    assert await call(worker, "post", "work") == {"status": "wait"}
    await call(api, "post", f"{one}/start")
    await call(api, "post", f"{one}/start", status=409)
    answer, given = None, []
    while True:
        reply = await call(worker, "post", "work", {"answer": answer, "wait": 30})
        if reply["status"] == "done":
            break
        answer = {"assignment": reply["assignment"], "value": len(reply["items"])}
        given.append(answer)
    state = await call(api, "get", one)
    assert (state["state"], state["round"], state["answers"]) == ("finished", 3, len(given))
    assert [state] == await call(api, "get", "campaigns")
    result = await call(api, "get", f"{one}/result")
    assert [item["id"] for item in result["selected"]] == state["selected"]
    rows = list(csv.DictReader(io.StringIO(await call(api, "get", f"{one}/answers.csv"))))
    assert [{"assignment": int(r["assignment"]), "value": int(r["value"])} for r in rows] == given
    stored = await service.db.read(
        lambda tx: [tx.execute(table.select()).all() for table in metadata.sorted_tables]
    )
    assert "127.0.0.1" not in repr(stored)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"k": 9}, "only 8"),
        ({"k": "2"}, "k should be a valid integer"),
        ({"k": True}, "k should be a valid integer"),
        ({"answers": 2}, "round"),
        ({"items": []}, "no items"),
        ({"items": CAMPAIGN["items"] * 2}, "duplicate id 'c0'"),
        ({"algorithm": "magic"}, "pooled-filtering"),
        ({"answer": 5}, "not a known field"),
        ({"title": "a\0"}, "NUL"),
    ],
)
async def test_a_bad_campaign_is_named_and_not_stored(call, api, changes, cause):
    assert cause in (await call(api, "post", "campaigns", CAMPAIGN | changes, 400))["error"]
    assert await call(api, "get", "campaigns") == []


async def test_a_small_budget_is_accepted_with_a_warning(call, api):
    made = await call(api, "post", "campaigns", CAMPAIGN | {"answers": 3}, 201)
    assert "too few answers" in made["warnings"][0]


async def test_bad_answers_are_refused_and_the_first_good_one_stands(call, service, new_client):
    campaign = await make_campaign(service)
    worker = await new_client((await campaign.join()).token)
    number = (await call(worker, "post", "work"))["assignment"]
    tries = [("7", 400), (True, 400), (None, 400), (99, 400), (7, 200), (7.0, 200), (8, 409)]
    for value, status in tries:
        await call(
            worker, "post", "work", {"answer": {"assignment": number, "value": value}}, status
        )
    await call(worker, "post", "work", {"answer": {"assignment": 10**30, "value": 1}}, 403)
    for body in (b"{", b"[]", b'{"wait": NaN}', b"\xff"):
        reply = await worker.post("api/v1/work", data=body)
        assert (reply.status, "error" in await reply.json()) == (400, True)
    assert [answer.value for answer in (await campaign.rows()).answers] == [7]


async def test_the_example_client_answers_with_any_function(service, address):
    campaign = await make_campaign(service)
    given = await worker_client.work(f"{address}join/{campaign.invite}", len)
    rows = await campaign.rows()
    assert (rows.campaign.state, len(rows.answers)) == ("finished", given)
    assert all(a.value == len(rows.assignments[a.assignment - 1].shown) for a in rows.answers)


async def test_health_is_open_and_metrics_count_without_naming_a_token(service, client, api):
    campaign = await make_campaign(service)
    await (await campaign.join()).answer_tasks(2)
    assert await (await client.get("healthz")).json() == {"status": "ok"}
    await client.get(f"join/{campaign.invite}")
    text = await (await api.get("metrics")).text()
    samples = {
        (sample.name, *sample.labels.values()): sample.value
        for family in text_string_to_metric_families(text)
        for sample in family.samples
    }
    assert samples["fewbest_answers", "1"] == 2
    assert samples["fewbest_campaigns", "running"] == 1
    assert samples["fewbest_request_seconds_count", "/join/{code}", "200"] == 1
    assert campaign.invite not in text
