"""A language model in the same dispatch as people, who check a share of its tasks."""

from collections import Counter

import pytest

from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.model_tasks import release_model_tasks
from orchestrator.engine.dispatch.messages import Status
from orchestrator.engine.layout import Staffing, lay_out
from orchestrator.selection.problem import Batch
from orchestrator.steering import control
from tests.support.campaigns import make_campaign
from tests.support.scripted import script, singles


@pytest.fixture
def staffed(service, monkeypatch):
    """A round of 12 sets, a model and a person."""

    async def make(audit_share, notes=None, **settings):
        histories = script(monkeypatch, singles(12), notes=notes or {})
        campaign = await make_campaign(service, start=False, rounds=1, **settings)
        model, person = await campaign.join(), await campaign.join()

        def add_model(tx, campaign_id):
            with editing(tx, campaign_id) as books:
                books.workers[model.number].model = "a-model"
                books.campaign.audit_share, books.campaign.people_only_check = audit_share, True

        await campaign.do(add_model)
        await campaign.do(control.start)
        return campaign, model, person, histories

    return make


@pytest.mark.both_databases
async def test_people_answer_a_share_of_the_models_sets_too(staffed):
    campaign, model, person, histories = await staffed(1 / 3, attention_every=3, answers=60)
    assert await model.answer_tasks() == 12
    assert (await campaign.row()).recent_seconds == []
    await person.answer_tasks()
    [past] = histories[-1]
    by_people = Counter(past.task[past.worker == person.number].tolist())
    assert sorted(past.task[past.worker == model.number]) == list(range(len(past.sets)))
    assert (len(past.sets), sorted(by_people.values())) == (12, [1, 1, 2, 2])
    assert (await campaign.rows()).workers[0].attention_checks == 0


async def test_the_peoples_share_comes_out_of_the_budget(staffed):
    campaign, *_ = await staffed(1, answers=10, hedging=False)
    tasks = (await campaign.rows()).tasks
    assert Counter(task.only for task in tasks) == {"model": 4, "people": 6}


async def test_a_check_can_be_for_people_only(staffed):
    _, model, person, _ = await staffed(0, {"check": {"selection": [0, 1, 2]}})
    assert [(await each.work()).status for each in (model, person)] == ["wait", "task"]


@pytest.mark.both_databases
async def test_nobody_hedges_a_model_and_a_task_that_it_gives_up_gets_no_answer(staffed, clock):
    campaign, model, person, _ = await staffed(0)
    held = await model.claim()
    await person.answer_tasks()
    clock.advance(100)
    assert (await person.work()).status is Status.WAIT
    await model.work(give_up=held.number)
    done = (await campaign.rows()).campaign
    assert (done.state, done.answers) == ("finished", 11)


async def test_people_take_over_when_the_model_is_removed(staffed):
    campaign, _, person, _ = await staffed(0.5)
    await person.answer_tasks()
    assert (await campaign.row()).unanswered == 6

    def remove_model(tx, campaign_id):
        with editing(tx, campaign_id) as books:
            release_model_tasks(books)

    await campaign.do(remove_model)
    await person.answer_tasks()
    assert (await campaign.rows()).campaign.state == "finished"


def test_with_no_model_a_round_that_takes_the_whole_budget_is_laid_out_as_it_is():
    tasks = lay_out(Batch(singles(9)), Staffing(), most=3, seed="")
    assert sorted((task.position, task.only) for task in tasks) == [(n, None) for n in range(9)]
