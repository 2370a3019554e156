"""The selection follows what the operator does, and a check buys nothing but a check."""

import pytest

from orchestrator.campaigns.lookup import settings_of
from orchestrator.engine.estimating import estimates_of
from orchestrator.engine.history import load_history
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.results.report_link import make_link
from orchestrator.selection.check_round import is_check
from orchestrator.selection.problem import Budget
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.store import tables
from orchestrator.workers.control import exclude_worker
from tests.support.campaigns import make_campaign, rating
from tests.support.pages import Page
from tests.support.results import finished, tick_estimates


async def checks_of(campaign):
    """Whether each round is a check."""
    history = await campaign.service.db.read(load_history, await campaign.row())
    return [is_check(past) for past in history]


async def stored_check(campaign):
    query = tables.campaigns.select().filter_by(id=campaign.id)
    return (await campaign.service.db.read(lambda tx: tx.execute(query).one())).estimates["check"]


@pytest.mark.parametrize(
    "settings", [{}, {"algorithm": "top-k"}, {"ask": "agree"}, {"ask": "same-point"}], ids=str
)
async def test_a_check_of_a_finished_campaign_buys_one_round_and_keeps_the_selection(
    service, settings
):
    campaign = await make_campaign(service, rounds=1, answers=20, **settings)
    before = await campaign.run_to_end()
    for _ in range(2):  # a second tap
        await campaign.do(control.buy_check, 24)
    for _ in range(6):
        await (await campaign.join()).answer_tasks(4)
    after = (await campaign.rows()).campaign
    assert (after.state, await checks_of(campaign)) == ("finished", [False, True])
    assert (set(after.selected), after.algorithm) == (set(before.selected), before.algorithm)
    assert settings_of(after).answers == before.answers + 24 >= after.answers
    assert (await stored_check(campaign))["answers"] >= 20


async def test_a_check_does_not_spend_what_finishing_early_left(service):
    campaign = await make_campaign(service, answers=500)
    await (await campaign.join()).answer_tasks(10)
    await campaign.do(control.finish_now)
    await campaign.do(control.buy_check)
    after = await campaign.run_to_end()
    assert 100 <= after.answers <= 10 + control.check_size(settings_of(after))
    assert (await checks_of(campaign), settings_of(after).answers) == ([False, True], 500)


async def test_a_check_bought_during_the_search_comes_at_its_end(service):
    campaign = await make_campaign(service, rounds=2, opinions=False)
    await campaign.do(control.buy_check, 20)
    after = await campaign.run_to_end()
    assert await checks_of(campaign) == [False, False, True]
    assert 43 <= after.answers <= 50
    assert await stored_check(campaign)


async def test_a_check_that_cannot_be_bought_says_why(service):
    campaign = await make_campaign(service, start=False, check_round=True)
    with pytest.raises(Conflict, match="no selection to check"):
        await campaign.do(control.buy_check)
    await campaign.do(control.start)
    with pytest.raises(Conflict, match="ends with a check as it is"):
        await campaign.do(control.buy_check)
    await campaign.do(control.finish_now)
    with pytest.raises(InvalidInput, match="at least 12"):
        await campaign.do(control.buy_check, 3)


@pytest.fixture
async def checked(service):
    return await make_campaign(service, k=1, answers=90, rounds=2, check_round=True, opinions=False)


async def test_excluding_the_source_of_most_answers_chooses_anew_after_a_check(checked):
    def liking(theme):
        return lambda shown: 10 * any(item % 4 == theme for item in shown)

    loud, quiet = await checked.join(), await checked.join()
    await quiet.answer_tasks(20, liking(3))
    await loud.answer_tasks(judge=liking(0))
    assert (await checked.row()).selected[0] % 4 == 0
    assert await stored_check(checked)
    await checked.do(exclude_worker, loud.number)
    after = (await checked.rows()).campaign
    assert (after.state, after.selected[0] % 4, await stored_check(checked)) == (
        "finished",
        3,
        None,
    )


async def test_unpinning_chooses_anew_after_a_check(service):
    campaign = await make_campaign(
        service, k=2, answers=90, rounds=2, check_round=True, opinions=False
    )
    await campaign.do(set_standing, 0, Standing.PINNED)
    await (await campaign.join()).answer_tasks(judge=lambda shown: rating(set(shown) - {0}))
    assert await stored_check(campaign)
    await campaign.do(set_standing, 0, Standing.FREE)
    assert 0 not in (await campaign.row()).selected
    assert await stored_check(campaign) is None


async def test_barring_what_is_being_checked_ends_the_check(checked):
    worker = await checked.join()
    await worker.answer_tasks((await checked.row()).unanswered + 1)
    rows = await checked.rows()
    [chosen] = rows.rounds[-1].best
    await checked.do(set_standing, chosen, Standing.BARRED)
    after = (await checked.rows()).campaign
    assert (after.state, after.answers) == ("finished", rows.campaign.answers)
    assert after.selected != [chosen]


async def test_more_budget_after_a_check_ends_with_a_check_as_large(service):
    campaign = await make_campaign(service, answers=30, rounds=2, check_round=True)
    await campaign.run_to_end()
    await campaign.do(control.buy_check, 30)
    await campaign.run_to_end()
    await campaign.do(control.add_budget, Budget(80, 2))
    await campaign.run_to_end()
    assert await checks_of(campaign) == [False, True, True, False, True]
    *_, bought, _, last = (await campaign.rows()).rounds
    assert last.tasks == bought.tasks


async def test_the_figures_stand_during_a_check_until_the_selection_is_set_aside(service, operator):
    campaign = await finished(service, tick_estimates())
    code = await campaign.do(make_link)
    await campaign.do(control.buy_check)
    assert (await campaign.rows()).campaign.unanswered
    for path in (f"campaigns/{campaign.id}/result", f"reports/{code}"):
        text = Page(await operator.text(path)).text
        assert "78%" in text
        assert "Being checked" in text
        assert "Best so far" not in text
        assert "Check this selection" not in text
    await campaign.do(control.add_budget, Budget(20, 1))
    assert await service.db.read(estimates_of, campaign.id) is None


async def test_over_the_spending_limit_nothing_is_bought_and_the_refusal_says_so(service):
    campaign = await make_campaign(service, pay={"per_answer": "0.10"}, spending_limit="3")
    for purchase in ((control.add_budget, Budget(20, 1)), (control.buy_check,)):
        with pytest.raises(InvalidInput, match=r"^Nothing was bought\. .* spending limit"):
            await campaign.do(*purchase)
    assert settings_of(await campaign.row()).answers == 30
