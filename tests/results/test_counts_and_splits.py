"""The result says what is counted and what is estimated, and shows both sides of a dispute."""

from dataclasses import replace

import pytest

from orchestrator.items import Item
from orchestrator.kinds.agree.estimates import estimate
from orchestrator.results.findings import load_estimates
from orchestrator.selection.estimates import Check, HeadCount, Option
from orchestrator.steering.item_control import Standing, set_standing
from tests.kinds.agree.worlds import problem, town
from tests.results.test_result import API, page_text, reply, table
from tests.support.campaigns import make_campaign
from tests.support.results import SELECTED, around, finished, store_estimates, tick_estimates


async def finished_town(service):
    """The picks are those of `SELECTED`, of which three are contested."""
    texts, votes = town()
    estimates = estimate(problem(len(texts), 5, votes=votes, texts=texts), [], SELECTED)
    return await finished(service, estimates, [Item(f"c{n}", text) for n, text in enumerate(texts)])


async def test_a_dispute_is_shown_from_both_sides(operator, api, service):
    campaign = await finished_town(service)
    brief = (await reply(api.get(f"{API}/result")))["brief"]
    bypass = brief["items"][4]
    assert bypass["id"] == "c4"
    assert bypass["seen"] == bypass["agree"] + bypass["disagree"] + bypass["pass"]
    assert brief["contested"][0] == {"id": "c4", "opposite": "c8"}
    assert (len(brief["groups"]), len(brief["splits"]), brief["saturated"]) == (2, 8, True)
    assert set(brief["common_ground"]) == {"c0", "c1", "c2", "c3"}
    for name in ("result", "report.html"):
        text = await page_text(operator, name)
        assert f"Counted: {brief['counted']['reached']} of 200 people" in text
        assert "disagree. The other side says: Stop the bypass" in text
        assert f"{bypass['agree']} and {bypass['disagree']} of the {bypass['seen']} who" in text
        assert "2 opinion groups" in text
        assert "Paint <b>everything</b> blue" in text
        assert "Almost everybody is reached" in text
        assert not any(words in text for words in ("dds 0 points", "No large group"))
    assert (await operator.text("campaigns/1")).count("Contested") == 3
    assert (await table(operator, "selection.csv"))[0]["opposite"] == "c8"
    assert (await table(operator, "items.csv"))[4]["disagree"] == str(bypass["disagree"])

    estimates = await service.db.read(load_estimates, campaign.id)
    await campaign.do(set_standing, 8, Standing.BARRED)
    await store_estimates(campaign, estimates)  # as earlier releases left them
    text = await page_text(operator, "report.html")
    assert ("Contested" in text, "Stop the bypass" in text) == (True, False)


@pytest.mark.parametrize(
    ("are_everybody", "of_whom"),
    [(True, "120 people (71"), (False, "people like the 120 who answered (71")],
)
async def test_an_estimate_says_so_and_of_whom(operator, service, are_everybody, of_whom):
    await finished(service, tick_estimates(counted=HeadCount(120, 66, 30, 40, are_everybody)))
    text = await page_text(operator)
    assert f"These 5 speak for an estimated 78% of {of_whom}" in text
    assert "Counted: 66 of 120 people (55%) ticked at least one of them, and 40 were shown" in text
    assert "The votes show no opinion groups" in text
    assert ("of people like those who answered would back none" in text) != are_everybody


async def test_pins_are_set_beside_what_would_be_chosen_without_them(operator, service):
    counted, best = HeadCount(100, 44, 100, 0, True), Option((0, 3, 5, 6, 8), around(0.71, 0), 71)
    estimates = tick_estimates(proven=True, counted=counted, unpinned=best)
    await finished(service, replace(estimates, value=around(0.44, 0)))
    text = await page_text(operator)
    assert "44% · 44 counted This selection, with the pins. 71% · 71 counted What would" in text
    assert "Proven best with these pins" in text


async def test_a_small_check_is_reconciled_with_the_estimated_lead(operator, service):
    campaign = await finished(service, tick_estimates())
    for lead, words in (around(0.1, 0.3), "too small to confirm"), (around(0), "found less"):
        check = Check(around(0.75), lead, None, answers=20, people=8)
        await store_estimates(campaign, replace(tick_estimates(), check=check))
        text = await page_text(operator)
        assert words in text
        assert not any(each in text for each in ("selection gains", "not clearly better"))


@pytest.mark.parametrize("reach", [0.8, 0.95])
async def test_a_next_best_that_shows_more_is_explained(operator, service, reach):
    await finished(service, tick_estimates(next_best=(Option((4, 1, 7, 2, 0), around(reach)),)))
    assert "Another choice shows a higher figure" in await page_text(operator)


async def test_plain_voting_outlasts_the_barring_of_one_of_its_items(operator, api, service):
    campaign = await finished(service, tick_estimates())
    await campaign.do(set_standing, 14, Standing.BARRED)
    await store_estimates(campaign, tick_estimates())  # as earlier releases left them
    text = await page_text(operator)
    assert "would reach 55%" in text
    assert ("1 barred item" in text, "Idea number 14" in text) == (True, False)
    voting = (await reply(api.get(f"{API}/result")))["brief"]["plain_voting"]
    assert voting["items"] == ["c4", "c24", "c1", "c11"]


async def test_the_file_of_answers_marks_whom_the_counts_leave_out(operator, service):
    campaign = await make_campaign(service, ask="agree")
    for _ in range(2):
        await (await campaign.join()).answer_tasks(1)
    await store_estimates(campaign, replace(tick_estimates(), careless=(2,)))
    rows = await table(operator, "answers.csv")
    assert [(row["worker"], row["careless"]) for row in rows] == [("1", "0"), ("2", "1")]
