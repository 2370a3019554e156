"""A model as a campaign's worker, and people who check it."""

import asyncio
import io
import re
import zipfile

import pytest

from orchestrator.campaigns.lookup import StoredItem
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import InvalidInput
from orchestrator.language_models.agreement import load_agreement
from orchestrator.language_models.records import require_model
from orchestrator.language_models.working import task_prompt
from orchestrator.store.tables import worker_tokens
from orchestrator.store.wakeups import Topic
from tests.support.browsing import assert_accessible, screenshot
from tests.support.campaigns import OPERATOR_TOKEN, make_campaign
from tests.support.model_server import KEY, comments, completion, failure

MODEL = "api/v1/campaigns/1/model"


async def same_point(service, **settings):
    usual = {"ask": "same-point", "k": 4, "answers": 40, "rounds": 2}
    return await make_campaign(service, comments(), **usual | settings)


async def put_to_work(api, model, **setup):
    reply = await api.put(MODEL, json={"name": "reader", "base_url": model.url} | setup)
    assert reply.status == 200, await reply.text()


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
    shown = [rows.assignments[answer.assignment - 1].shown for answer in rows.answers]
    assert (
        [answer.value for answer in rows.answers] == [len({i % 4 for i in s}) for s in shown] != []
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
