"""A model as a campaign's worker, and people who check it."""

import asyncio
import io
import re
import zipfile

import pytest

from orchestrator.campaigns.lookup import StoredItem
from orchestrator.campaigns.problem import load_problem
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import InvalidInput
from orchestrator.language_models.agreement import Agreement, load_agreement
from orchestrator.language_models.records import require_model
from orchestrator.language_models.task_work import task_prompt
from orchestrator.selection.estimates import Interval
from orchestrator.store.tables import worker_tokens
from orchestrator.store.wakeups import Topic
from tests.support.browsing import assert_accessible, screenshot
from tests.support.campaigns import OPERATOR_TOKEN, make_campaign
from tests.support.model_server import (
    KEY,
    asked,
    comments,
    completion,
    failure,
    filter_comment_5,
    honest_reply,
)

MODEL = "api/v1/campaigns/1/model"


async def same_point(service, **settings):
    usual = {"ask": "same-point", "k": 4, "answers": 40, "rounds": 2}
    return await make_campaign(service, comments(), **usual | settings)


async def put_to_work(api, model, **setup):
    reply = await api.put(MODEL, json={"name": "reader", "base_url": model.url} | setup)
    assert reply.status == 200, await reply.text()


async def shown(api):
    return await (await api.get(MODEL)).json()


async def log_of(api):
    return (await (await api.get("api/v1/campaigns/1/log")).json())["actions"]


async def until(service, condition):
    news = asyncio.Event()
    service.db.wakeups.subscribe(Topic.WORK, lambda _: news.set())
    while not await condition():
        await news.wait()
        news.clear()


async def until_finished(campaign):
    async def finished():
        return (await campaign.row()).state == "finished"

    await until(campaign.service, finished)
    await campaign.service.models.wind_down(campaign.id)


async def until_stopped(service):
    async def stopped():
        return not (await service.db.read(require_model, 1)).active

    await until(service, stopped)
    await service.models.wind_down(1)
    return await service.db.read(require_model, 1)


@pytest.mark.both_databases
async def test_it_answers_skips_what_it_refuses_and_is_named_but_not_its_key(
    service, api, model, monkeypatch
):
    monkeypatch.setenv("FEWBEST_MODEL_KEY", KEY)
    model.key = KEY

    def spoiled(body, _):
        return (
            completion("PWNED") if body["messages"][-1]["content"].startswith("Comment 1") else None
        )

    model.quirk = spoiled
    campaign = await same_point(service)
    await put_to_work(api, model, concurrency=4, input_price="2", output_price="10")
    await until_finished(campaign)
    rows = await campaign.rows()
    probes = {rows.assignments[answer.assignment - 1].probe for answer in rows.answers}
    assert probes and not any(str(probe).startswith("1") for probe in probes)
    assert {worker.model for worker in rows.workers} == {"reader"}
    assert model.most_at_once <= 4
    used, count = (await (await api.get(MODEL)).json())["used"], len(model.requests)
    assert (used["input_tokens"], float(used["cost"])) == (100 * count, pytest.approx(3e-4 * count))
    answers = await (await api.get("api/v1/campaigns/1/answers.json")).json()
    assert {answer["model"] for answer in answers} == {"reader"}
    with zipfile.ZipFile(
        io.BytesIO(await (await api.get("campaigns/1/archive")).read())
    ) as archive:
        assert not any(KEY.encode() in archive.read(name) for name in archive.namelist())
    for page in ("model", "result", "report.html"):
        text = await (await api.get(f"campaigns/1/{page}")).text()
        assert "language model" in text and KEY not in text
    [skipped] = (await shown(api))["skipped"]
    assert skipped["count"] == sum(task.state == "withdrawn" for task in rows.tasks) > 0
    page = await (await api.get("campaigns/1/model")).text()
    assert f"{skipped['count']} tasks got no answer" in page and "PWNED" in page
    assert (await shown(api))["unusable_replies"] == 3 * skipped["count"]


async def test_a_filtered_comment_is_set_aside_and_named_also_in_an_archive(service, api, model):
    model.quirk = filter_comment_5
    campaign = await same_point(service)
    await put_to_work(api, model)
    await until_finished(campaign)
    rows = await campaign.rows()
    assert {item % 4 for item in rows.campaign.selected} == {0, 1, 2, 3}
    assert len(rows.answers) > 30 and 5 not in rows.campaign.selected
    assert [item["id"] for item in (await shown(api))["unread"]] == ["c5"]
    [barred] = [a for a in await log_of(api) if "c5" in a["what"]]
    assert barred["who"] == "The model's content filter"
    archive = await (await api.get("api/v1/campaigns/1/archive")).read()
    assert (await api.post("api/v1/import", data=archive)).status == 201
    for number in (1, 2):
        methods = (await (await api.get(f"api/v1/campaigns/{number}/result")).json())["methods"]
        assert "would not read 1 item (c5)" in methods and "by hand" not in methods


async def test_a_pinned_comment_that_is_filtered_stays_pinned(service, api, model):
    model.quirk = filter_comment_5
    campaign = await same_point(service, start=False, answers=16, rounds=1)
    await api.patch("api/v1/campaigns/1/items/c5", json={"pinned": True})
    await api.post("api/v1/campaigns/1/start")
    await put_to_work(api, model)
    await until_finished(campaign)
    assert 5 in (await campaign.row()).selected and (await shown(api))["unread"]


async def test_thinking_that_only_the_total_counts_stays_under_the_cap(service, api, model):
    model.quirk = lambda body, _: completion(honest_reply(body), usage=(100, 10, 2110))
    await same_point(service)
    for _ in range(2):  # a second start has not forgotten it
        await put_to_work(api, model, max_tokens=30_000)
        stopped = await until_stopped(service)
        assert 20_000 < 2110 * len(model.requests) == stopped.usage.tokens <= 30_000
    assert f"it has used {stopped.usage.tokens:,} tokens" in stopped.fault


async def test_a_kill_would_strand_only_the_requests_under_way_and_the_page_shows_them(
    service, api, model
):
    campaign, release = await same_point(service, answers=8, rounds=1), hold_the_first(model)
    await put_to_work(api, model)
    await model.until(1)
    aside = (await service.db.read(require_model, 1)).set_aside
    assert aside.requests == 1 and aside.tokens < 1500
    assert f"{aside.tokens:,}" in await (await api.get("campaigns/1/model")).text()
    release.set()
    await until_finished(campaign)
    assert (await shown(api))["set_aside"]["input_tokens"] == 0


async def test_a_server_that_hangs_is_named_after_the_first_time_out(
    service, api, model, clock, monkeypatch
):
    monkeypatch.setattr("orchestrator.language_models.client.PAUSES", (600,))
    await same_point(service)
    hold_the_first(model)
    await put_to_work(api, model, timeout_seconds=0.2)
    while not (await shown(api))["fault"]:
        await model.until(1)
    clock.advance(100)
    assert "did not answer in time" in await (await api.get("campaigns/1")).text()
    assert (await (await api.get("api/v1/campaigns/1/progress")).json())["cause"] == "model-fault"
    assert len(model.requests) == 1


async def test_a_failed_trial_changes_neither_the_model_nor_the_forecast(
    service, api, operator, model
):
    async def try_it(**typed):
        form = {"name": "reader", "base_url": model.url, "try": "1"} | typed
        return await operator.post("campaigns/1/model", form)

    await same_point(service, start=False)
    assert (await try_it(name="writer")).status == 400
    assert (await api.get(MODEL)).status == 404
    assert (await try_it()).status == 200
    for active in (False, True):
        await put_to_work(api, model, active=active)
        before, log = await shown(api), await log_of(api)
        assert (await try_it(base_url=f"{model.url}x")).status == 400
        model.quirk, sent = lambda *_: asyncio.Event().wait(), len(model.requests)
        assert "in time" in await (await try_it(timeout_seconds="0.05")).text()
        assert len(model.requests) <= sent + 1
        model.quirk = lambda *_: completion("Hm.", usage=None)
        assert "not saved" in await (await try_it(concurrency="2")).text()
        after = await shown(api)
        assert after["used"] != before["used"] and await log_of(api) == log
        assert after | {"used": None} == before | {"used": None}
        assert after["to_come"]["input_tokens"] == 40 * 100


async def test_an_audit_that_is_set_after_the_start_says_when_it_begins(service, api, model):
    await same_point(service)
    hold_the_first(model)
    await put_to_work(api, model, audit_share=0.2)
    [warning] = (await shown(api))["warnings"]
    assert "round 1" in warning and "begin with the next round" in warning
    assert warning in await (await api.get("campaigns/1/model")).text()


@pytest.mark.parametrize(
    ("with_people", "among_people", "is_poor"),
    [(0.35, 0.92, True), (0.35, None, True), (0.85, 0.92, False), (0.35, 0.4, False)],
)
def test_a_model_that_agrees_far_less_than_people_do_gets_a_warning(
    with_people, among_people, is_poor
):
    def about(share):
        return share and Interval(share, share - 0.05, share + 0.05)

    text = Agreement(about(with_people), about(among_people), 30, "by a measure").describe()
    assert text.startswith("Do not rely") == is_poor


async def test_a_poor_model_never_gets_the_person_who_checks_it_stopped(service, api, model):
    def backwards(body, _):
        topics = {line.split()[-1] for line in asked(body).splitlines()}
        return completion(f'{{"value": {10 - 3 * min(3, len(topics))}}}')

    model.quirk = backwards
    settings = {"opinions": False, "answers": 200, "rounds": 3, "start": False}
    campaign = await make_campaign(service, comments(12), **settings)
    await put_to_work(api, model, audit_share=0.3)
    await api.post("api/v1/campaigns/1/start")
    await service.models.poll()
    person = await campaign.join()
    while (reply := await person.work(wait=30)).status != "done":
        if task := reply.assignment:
            await person.answer(task, 3 * min(3, len({item % 4 for item in task.shown})))
    assert ((await person.row()).stop_reason, (await campaign.row()).state) == (None, "finished")
    assert (await service.db.read(load_problem, await campaign.row())).opinions
    assert "Do not rely on the model" in await (await api.get("campaigns/1/report.html")).text()


async def test_a_spending_limit_that_keeps_the_checkers_out_is_named(service, api, model):
    pay = {"pay": {"base": "1"}, "spending_limit": "1"}
    campaign = await same_point(service, start=False, answers=12, rounds=1, **pay)
    await put_to_work(api, model, audit_share=0.3)
    await api.post("api/v1/campaigns/1/start")
    await campaign.row()
    person = await campaign.join()
    await person.answer(await person.claim(), leave=True)
    await service.models.poll()
    progress = {"cause": "moving"}
    while progress["cause"] == "moving":
        progress = await (await api.get("api/v1/campaigns/1/progress")).json()
    assert progress["cause"] == "spending-limit"


async def test_the_cap_is_hard_and_a_higher_one_goes_on(service, api, model):
    model.quirk = lambda _, number: (
        completion('{"ticked": []}', usage=None) if number == 2 else None
    )
    campaign = await same_point(service)
    await put_to_work(api, model, max_tokens=4000)
    stopped = await until_stopped(service)
    assert "cap" in stopped.fault
    assert 0 < stopped.usage.guessed < stopped.usage.tokens <= 4000
    assert (stopped.usage.requests, stopped.set_aside.tokens) == (len(model.requests), 0)
    assert (await campaign.row()).answers == len(model.requests) < 40
    await put_to_work(api, model)
    await until_finished(campaign)


def hold_the_first(model, reply=None):
    """The first request gets `reply` once the returned event is set."""
    release = asyncio.Event()

    async def held():
        await release.wait()
        return reply

    model.quirk = lambda _, number: held() if number == 1 else None
    return release


async def test_a_new_setup_outlasts_the_old_ones_fault_and_gets_its_absent_workers_tasks(
    service, api, model
):
    campaign = await same_point(service, answers=12, rounds=1)
    release = hold_the_first(model, failure(404, "gone"))
    await put_to_work(api, model, concurrency=4)
    await model.until(1)
    await put_to_work(api, model, concurrency=1)
    release.set()
    await service.models.wind_down(1)
    await service.models.poll()
    await until_finished(campaign)  # on a clock that lets no lease run out
    assert len(await service.db.read(lambda tx: tx.execute(worker_tokens.select()).all())) == 4


async def test_it_stops_and_says_so_when_all_its_workers_are_stopped(service, api, model):
    await same_point(service)
    release = hold_the_first(model)
    await put_to_work(api, model, concurrency=1)
    await model.until(1)
    assert (await api.post("campaigns/1/workers/1/stop")).status == 200
    release.set()
    await service.models.wind_down(1)
    await service.models.poll()
    assert "Let them back in" in (await until_stopped(service)).fault


def test_a_picture_that_comes_later_is_not_judged_by_its_caption():
    settings = Settings.parse({"title": "T", "question": "Q", "k": 1, "answers": 9, "rounds": 1})
    with pytest.raises(InvalidInput, match="pictures"):
        task_prompt(settings, [StoredItem(0, "a", "Text")], StoredItem(1, "b", "Caption", 9, 9))


async def test_the_page_gives_back_what_was_saved_and_a_second_stop_does_nothing(
    service, api, model
):
    await same_point(service, start=False)
    await put_to_work(api, model, name="reader-2.0", input_price="1", max_cost="0")
    page = await (await api.get("campaigns/1/model")).text()
    assert (
        'value="reader-2.0"' in page
        and 'value="0"' in re.search("<input[^>]*max_cost[^>]*>", page)[0]
    )
    await api.patch("api/v1/campaigns/1", json={"ask": "agree"})
    assert [(await api.delete(MODEL)).status for _ in range(2)] == [200, 200]
    assert (await (await api.get("api/v1/campaigns/1/log")).text()).count("Stopped") == 1


async def test_people_check_it_blind_and_alone_in_the_check_round(service, api, model):
    campaign = await same_point(service, start=False, answers=90, rounds=3, check_round=True)
    await put_to_work(api, model, audit_share=0.3, people_only_check=True)
    await api.post("api/v1/campaigns/1/start")
    await service.models.poll()

    async def person():
        worker = await campaign.join()
        while (reply := await worker.work(wait=30)).status != "done":
            if task := reply.assignment:
                alike = [item for item in task.shown if item % 4 == task.probe % 4]
                await worker.answer(task, alike[:1])

    await asyncio.gather(person(), person())
    await until_finished(campaign)
    rows = await campaign.rows()
    by_model = {a.round for a in rows.answers if rows.workers[a.worker - 1].model}
    assert by_model == {1, 2} and rows.campaign.round == 3
    agreement = await service.db.read(load_agreement, 1)
    assert agreement.pairs >= 8 and agreement.among_people
    assert (
        0.2
        < agreement.with_people.low
        < agreement.with_people.value
        < agreement.with_people.high
        < 1
    )
    assert agreement.describe() in await (await api.get("campaigns/1/report.html")).text()


@pytest.mark.parametrize("question", [{"ask": "agree"}, {"ask": "rating"}], ids=["agree", "rating"])
async def test_it_never_stands_in_for_opinions(service, api, model, question):
    await make_campaign(service, **question)
    reply = await api.put(MODEL, json={"name": "reader", "base_url": model.url})
    assert (reply.status, model.requests) == (400, [])
    assert "opinions" in await reply.text()


async def test_it_gives_ratings_that_have_a_right_answer(service, api, model):
    campaign = await make_campaign(service, comments(), opinions=False, answers=12, rounds=1)
    await put_to_work(api, model)
    await until_finished(campaign)
    rows = await campaign.rows()
    sets = [rows.assignments[answer.assignment - 1].shown for answer in rows.answers]
    assert (
        [answer.value for answer in rows.answers] == [len({i % 4 for i in s}) for s in sets] != []
    )


async def test_the_owner_tries_it_on_the_page_and_puts_it_to_work(service, model, new_page):
    campaign, page = await same_point(service, answers=10, rounds=1), await new_page()
    await page.goto(f"sign-in?token={OPERATOR_TOKEN}")
    await page.goto("campaigns/1/recruit")
    await page.get_by_role("link", name="language model").click()
    await page.get_by_label("Address of an").fill(model.url)
    await page.get_by_label("Model", exact=True).fill("writer")
    await page.get_by_role("button", name="Try it on three tasks").click()
    assert "model 'writer' not found" in await page.locator("form [role=alert]").inner_text()
    await page.get_by_label("Model", exact=True).fill("reader")
    await page.get_by_role("button", name="Try it on three tasks").click()
    await page.get_by_role("heading", name="What it answered").wait_for()
    assert "330 of 2,000,000" in await page.locator("#model").inner_text()
    assert (await campaign.row()).answers == 0
    await assert_accessible(page)
    await screenshot(page, "model")
    await page.get_by_role("button", name="Put it to work").click()
    await until_finished(campaign)
