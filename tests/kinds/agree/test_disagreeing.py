"""Disagreeing is kept apart from not ticking: on pages, sheets and in the API and the library."""

import json

import numpy as np
import pytest

from orchestrator import Checkpoint, InvalidInput, Selector, select
from orchestrator.kinds.agree.answer_format import TwoSidedTicks
from orchestrator.kinds.agree.kind import AgreeKind
from orchestrator.selection.problem import Scale, ScaleType
from orchestrator.simulated_workers.worker import CrowdProfile
from orchestrator.simulation.instances import generate
from orchestrator.steering import control
from tests.kinds.agree.worlds import problem
from tests.support.campaigns import make_campaign, some_items
from tests.support.pages import Visitor
from tests.transfer.test_transfer_api import CAMPAIGN, rows_of, send

LISTED = {"a": 10, "b": 11, "c": 12}


async def program(client, campaign):
    welcome = await (await client.post("api/v1/join", json={"invite": campaign.invite})).json()

    async def work(**answer):
        headers = {"Authorization": f"Bearer {welcome['token']}"}
        reply = await client.post("api/v1/work", json={"answer": answer or None}, headers=headers)
        return reply.status, await reply.json()

    _, task = await work()
    return work, task["assignment"], [item["id"] for item in task["items"]]


async def test_it_goes_from_a_program_to_the_result_and_the_archive(service, client, api):
    campaign = await make_campaign(service, ask="agree", disagree=True)
    work, number, ids = await program(client, campaign)
    for against in (["unlisted"], ids[:1]):
        status, refusal = await work(assignment=number, ticked=ids[:1], against=against)
        assert (status, refusal["field"]) == (400, "against")
    sent = [ids[1:3], ids[2:0:-1], ids[1:2], []]
    replies = [await work(assignment=number, ticked=ids[:1], against=each) for each in sent]
    assert [status for status, _ in replies] == [200, 200, 409, 409]
    (row,) = await rows_of(api, "answers.csv")
    assert set(json.loads(row["against"])) == set(ids[1:3])

    await campaign.do(control.finish_now)
    await service.engine.settle(campaign.id)
    archive = await (await api.get(CAMPAIGN + "archive")).read()
    copy = await (await api.post("api/v1/import", data=archive)).json()
    answers = await (await api.get(f"api/v1/campaigns/{copy['id']}/answers.json")).json()
    assert set(answers[0]["against"]) == set(ids[1:3])


async def test_without_the_setting_it_is_refused(service, client):
    work, number, ids = await program(client, await make_campaign(service, ask="agree"))
    assert (await work(assignment=number, ticked=[], against=ids[:1]))[0] == 400


@pytest.mark.parametrize("setting", [{"disagree": True}, {"objective": "proportional"}])
async def test_another_question_refuses_these_settings(service, setting):
    with pytest.raises(InvalidInput, match="set ask to agree"):
        await make_campaign(service, ask="same-point", **setting)
    with pytest.raises(InvalidInput, match="set ask to agree"):
        Selector(10, 2, **setting)


async def test_a_plain_form_keeps_both_sides_when_it_is_refused(service, client):
    campaign = await make_campaign(service, some_items(30), ask="agree", disagree=True)
    worker = Visitor(client, campaign)
    assert "agree or disagree with each" in (await worker.open_link()).text
    await worker.enter()
    for ticked, words in [("2", "both Agree and Disagree"), ("none", "No view on any")]:
        page = await worker.send("answer", ticked=ticked, against=["2", "3"])
        assert (page.status, words in page.text) == (400, True)
        assert page.values("value", "input", name="against", checked=None) == ["2", "3"]
    await worker.send("answer", against="3")
    rows = await campaign.rows()
    (answer,) = rows.answers
    assert (answer.ticked, answer.details) == ([], {"against": [rows.assignments[0].shown[2]]})


async def test_a_sheet_crosses_an_item_with_an_x(api, service):
    await make_campaign(service, ask="agree", disagree=True)
    first, *_ = await rows_of(api, "sheet.csv")
    assert (await send(api, (first, "1 x1")))[0] == 400
    assert (await send(api, (first, "1 x2")))[1]["stored"] == 1
    assert (await send(api, (first, "X2, 1")))[1]["repeated"] == 1
    assert (await send(api, (first, "1")))[0] == 400
    (row,) = await rows_of(api, "answers.csv")
    assert json.loads(row["against"]) == json.loads(first["items"])[1:2]


@pytest.mark.parametrize(
    ("cell", "ticked", "against"),
    [("x3", (), [12]), ("1,x 2;X3", (10,), [11, 12]), ("2 1", (10, 11), None), ("none", (), None)],
)
def test_a_cell_is_read_as_people_write_it(cell, ticked, against):
    ticks = TwoSidedTicks()
    response = ticks.accept(ticks.read_cell(cell), LISTED)
    assert (response.ticked, response.details) == (ticked, against and {"against": against})


@pytest.mark.parametrize("cell", ["x", "1x2", "1 -2", "x9", "xx1"])
def test_a_doubtful_cell_is_refused(cell):
    with pytest.raises(InvalidInput):
        TwoSidedTicks().accept(TwoSidedTicks().read_cell(cell), LISTED)


def test_the_library_keeps_it_through_a_checkpoint(tmp_path):
    def oracle(tasks):
        return [{"ticked": [0], "against": [1]} if turn % 2 else [0] for turn in range(len(tasks))]

    run = {"ask": "agree", "disagree": True, "answers": 20, "rounds": 1}
    select(4, 1, oracle, **run).checkpoint.save(tmp_path / "saved")
    again = select(4, 1, oracle, resume=Checkpoint.load(tmp_path / "saved"), **run)
    counts = [(each.seen, each.agree, each.disagree) for each in again.estimates.brief.items]
    assert counts == [(20, 20, 0), (20, 0, 10), (20, 0, 0), (20, 0, 0)]
    assert again.history[0].against[:2] == [(), (1,)]

    selector = Selector(4, 1, **run)
    with pytest.raises(InvalidInput, match="both"):
        selector.tell([{"ticked": [0], "against": [0]}] * len(selector.ask()))


def test_a_simulated_voter_disagrees_only_where_that_is_asked():
    def answer(disagree):
        kind = AgreeKind().simulated_worker(problem(disagree=disagree))
        truth, rng = generate(40, 0).truth, np.random.default_rng(0)
        given = kind(CrowdProfile(), truth, 1, Scale(ScaleType.YES_NO), rng).respond(range(40))
        return TwoSidedTicks().accept(given, {str(item): item for item in range(40)})

    assert answer(True).details["against"]
    assert answer(False) == answer(True)._replace(details=None)
