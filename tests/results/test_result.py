"""The result and its report say what the estimates say, and a shared report says no more."""

import csv
import io
import random
import re
import time
from dataclasses import replace

import pytest

from orchestrator.questions.scale import AnswerScale
from orchestrator.results.notation import Notation, part, points, share, span
from orchestrator.results.segments import SMALLEST_SHARED, hidden_values
from orchestrator.selection.estimates import Check, Interval, SegmentReach, Support
from orchestrator.steering.item_control import Standing, set_standing
from tests.support.campaigns import make_campaign
from tests.support.pages import Page, picture_items, read_page
from tests.support.results import (
    WARDS,
    around,
    finished,
    ideas,
    some_themes,
    store_estimates,
    tick_estimates,
)

API = "api/v1/campaigns/1"


async def page_text(operator, name="result"):
    return Page(await operator.text(f"campaigns/1/{name}")).text


async def reply(request):
    response = await request
    assert response.status == 200, await response.text()
    return await response.json()


async def table(operator, name):
    text = await operator.text(f"campaigns/1/{name}")
    return list(csv.DictReader(io.StringIO(text.lstrip("\ufeff"))))


async def test_the_brief_leads_with_plain_shares(operator, api, service):
    await finished(service, tick_estimates())
    for name in ("result", "report.html"):
        text = await page_text(operator, name)
        for expected in (
            "These 5 speak for 78% of 120 people (71 to 85)",
            "36 of the 40 items were shown, and 120 people answered.",
            "Speaks for 34% (27 to 41) Adds 20 points (16 to 24)",
            "22% (15 to 29) of the people back none of these",
            "most ticked would reach 55% (48 to 62). This selection gains 23 points (16 to 30)",
            "64% (57 to 71) 3 items. Picks 1 to 3.",
            "85% (78 to 92) 7 items. This selection, and: Idea number 0 Idea number 3",
            "77% (70 to 84) In place of pick 5: Idea number 19",
            "each counted once, was estimated at 78% (90% interval 71% to 85%)",
        ):
            assert expected in text
    assert "These 5 speak for 78%" in await operator.text("campaigns/1")
    result = await reply(api.get(f"{API}/result"))
    assert result["reach"] == pytest.approx({"value": 0.78, "low": 0.71, "high": 0.85})
    assert result["selected"][1]["speaks_for"]["value"] == pytest.approx(0.29)
    assert result["brief"]["curve"][1]["items"] == ["c4", "c1"]
    assert (await table(operator, "selection.csv"))[0]["speaks_for_high"] == "0.41"


async def test_a_rating_headline_says_how_few_items_were_shown(operator, service):
    estimates = replace(tick_estimates(), value=around(7.0), items=(), brief=None, people=37)
    await finished(service, estimates, ask="rating")
    for name in ("campaigns/1", "campaigns/1/report.html"):
        text = Page(await operator.text(name)).text
        assert "The best 5 of the 36 shown, out of 40" in text
        assert "37 people answered" in text


async def test_the_audit_is_as_sure_as_the_largest_group_left_out(operator, service):
    campaign, said = await finished(service, tick_estimates()), []
    for size in (0.1, 0.17, 0.22, 0.3):  # one place in five is earned by 20%
        await store_estimates(campaign, tick_estimates(left_out=(Support(0, around(size)),)))
        said += Page(await operator.text("campaigns/1/result")).values("data-audit")
    assert said == ["holds", "probably-holds", "probably-fails", "fails"]


async def test_a_check_of_ticks_is_judged_against_plain_voting(operator, service):
    campaign, said = await finished(service, tick_estimates()), []
    for lead in (-0.2, 0.2, 0.0):
        check = Check(around(0.6), around(lead), None, answers=90, people=30)
        await store_estimates(campaign, replace(tick_estimates(), check=check))
        page = Page(await operator.text("campaigns/1/result"))
        said += page.values("data-verdict")
    assert said == ["beaten", "beats-voting", "measured"]
    assert "The check found a lower reach" in page.text
    assert "blind check of 90 answers from 30 workers, the selection reached 60%" in page.text


async def test_whole_ballots_give_exact_shares_and_say_what_is_proven(operator, service):
    exact = replace(tick_estimates(proven=True), value=around(0.78, 0))
    campaign = await finished(service, exact)
    text = await page_text(operator, "report.html")
    assert "78% of 120 people 36 of" in text
    assert "Proven best for these ballots" in text
    await store_estimates(campaign, tick_estimates(proven=False))
    assert "Proven best" not in (text := await page_text(operator, "report.html"))
    assert "It is not proven" in text


@pytest.mark.both_databases
async def test_themes_are_named_and_keep_their_names_through_a_new_fit(operator, api, service):
    themes = some_themes()
    campaign = await finished(service, tick_estimates(themes=themes), ask="same-point")
    await operator.post("campaigns/1/sharing", {"theme:4": "<b>Buses", "theme:0": "=Trees"})
    text = await page_text(operator, "report.html")
    assert "These 5 stand for 78% of the 40 items" in text
    assert "<b>Buses Quoted in pick 1 Idea number 4 Idea number 14 2 more" in text
    assert "=Trees Left out" in text
    assert all(f"Idea number {number} " in text for number in range(40))
    rows = await table(operator, "items.csv")
    assert [rows[30][key] for key in ("text", "theme", "theme_name", "theme_share", "ward")] == [
        *("Idea number 30", "3", "'=Trees", "0.12", "North")
    ]

    turned = tuple(replace(theme, items=theme.items[::-1]) for theme in themes)
    await store_estimates(campaign, tick_estimates(themes=turned))
    named = await reply(api.patch(f"{API}/themes", json={"names": {"c20": "", "c11": "Paths"}}))
    assert [theme["name"] for theme in named["themes"][:3]] == ["<b>Buses", "Paths", None]
    assert (named["themes"][0]["share"], named["themes"][0]["items"][0]) == (0.3, "c34")
    assert (await api.patch(f"{API}/themes", json={"names": {"c99": "x"}})).status == 404


async def test_a_theme_keeps_its_name_when_the_item_that_holds_it_is_barred(operator, api, service):
    first, *rest = some_themes()
    campaign = await finished(service, tick_estimates(themes=(first, *rest)), ask="same-point")
    await operator.post("campaigns/1/sharing", {"theme:4": "Buses"})
    await campaign.do(set_standing, 4, Standing.BARRED)
    refitted = replace(first, items=first.items[1:], barred=(4,))
    for theme in (first, refitted):
        await store_estimates(campaign, tick_estimates(themes=(theme, *rest)))
        assert (await table(operator, "items.csv"))[14]["theme_name"] == "Buses"
    unnamed = await reply(api.patch(f"{API}/themes", json={"names": {"c14": ""}}))
    assert unnamed["themes"][0]["name"] is None


async def test_the_export_has_all_of_an_items_themes(operator, service):
    first, *rest = some_themes()
    themes = (replace(first, also=(30,)), *rest)
    await finished(service, tick_estimates(themes=themes), ask="same-point")
    rows = await table(operator, "items.csv")
    assert [(rows[at]["theme"], rows[at]["all_themes"]) for at in (30, 20)] == [
        *(("3", "1; 3"), ("3", "3"))
    ]


async def test_a_refused_report_form_keeps_what_was_typed(operator, service):
    await finished(service, tick_estimates(themes=some_themes()), ask="same-point")
    sent = {"introduction": "To the council", "theme:4": "x" * 101, "theme:1": "Paths"}
    page = await read_page(operator.post("campaigns/1/sharing", sent | {"link": "make"}))
    assert (page.status, page.field("theme:1")) == (400, "Paths")
    assert "To the council" in page.text
    assert "may have 100 characters" in page.text


async def test_an_item_barred_afterwards_is_quoted_nowhere(operator, service):
    campaign = await finished(service, tick_estimates(themes=some_themes()), ask="same-point")
    await campaign.do(set_standing, 19, Standing.BARRED)
    await store_estimates(campaign, tick_estimates(themes=some_themes()))  # as releases left them
    text = await page_text(operator, "report.html")
    assert "Idea number 29" in text
    assert "Idea number 19" not in text


async def test_a_shared_report_hides_small_groups_and_private_attributes(operator, service):
    counts = {"North": 80, "South": 37, "East": 3}
    measured = tuple(SegmentReach("Home", ward, n, around(n / 100)) for ward, n in counts.items())
    population = {"North": 2, "South": 1, "East": 0.5, "West": 0.5}
    await finished(
        service,
        tick_estimates(segments=measured, weighted=True),
        segments=[{"name": "Home", "choices": [*WARDS, "West"], "population": population}],
        quotas=[{"attribute": "ward", "value": "South", "at_least": 1}],
        cost_limit=2500,
    )
    mine = await page_text(operator)
    assert "East 3 5.00 3%" in mine
    assert "ward South: 3, at least 1" in mine
    theirs = await page_text(operator, "report.html")
    assert "North 80 0.75 80% (73 to 87) West 0 Nobody answered" in theirs
    assert "picked out: South and East." in theirs
    assert "Together they cost 2,300, of at most 2,500. The quota is met." in theirs
    assert not any(secret in theirs for secret in ("37%", "ward", "Author"))

    await operator.post("campaigns/1/sharing", {"show:ward": "on"})
    theirs = await page_text(operator, "report.html")
    assert "Item c4 · ward: South · Cost 400" in theirs
    assert "Author" not in theirs


def test_subtraction_never_singles_out_a_small_group():
    rng = random.Random(0)
    for _ in range(500):
        counts = [rng.randrange(25) for _ in range(rng.randint(2, 5))]
        groups = [SegmentReach("Home", str(at), n, around(0.5)) for at, n in enumerate(counts)]
        hidden = hidden_values(groups)
        shown = [group.people for group in groups if group.people and group.value not in hidden]
        assert all(people >= SMALLEST_SHARED for people in shown)
        assert not (shown and 0 < sum(counts) - sum(shown) < SMALLEST_SHARED)
        assert bool(hidden) == any(0 < people < SMALLEST_SHARED for people in counts)


@pytest.mark.both_databases
async def test_the_link_shows_the_report_alone_until_it_is_revoked(operator, api, client, service):
    await finished(service, tick_estimates(), picture_items(40))
    assert await reply(api.get(f"{API}/report-link")) == {"url": None}
    await operator.post("campaigns/1/sharing", {"introduction": "Dear <i>all", "link": "make"})
    url = (await reply(api.put(f"{API}/report-link")))["url"]
    assert url in await operator.text("campaigns/1/sharing")
    page = await read_page(client.get(url))
    assert "Dear <i>all These 5 speak" in page.text
    assert not page.values("href", "a") + page.values("action")
    pictures = [(await client.get(f"{url}/pictures/{at}")).status for at in (4, 39)]
    assert pictures == [200, 404]
    assert "data:image/png" in await (await api.get(f"{API}/report.html")).text()

    await api.delete(f"{API}/report-link")
    assert (await reply(api.put(f"{API}/report-link")))["url"] != url
    for gone in (url, f"{url}/pictures/4", "reports/%00"):
        assert (await client.get(gone)).status == 404


async def test_dates_are_in_the_operators_zone(operator, service, clock):
    in_tokyo = time.strftime("%Y-%m-%d %H:%M", time.gmtime(clock.now + 9 * 3600))
    await finished(service, tick_estimates(), time_zone="Asia/Tokyo")
    assert f"Finished {in_tokyo} JST" in await page_text(operator, "report.html")


@pytest.mark.parametrize("ask", ["agree", "same-point"])
async def test_a_real_tick_campaign_has_its_brief(operator, api, service, ask):
    campaign = await make_campaign(service, ideas(12), ask=ask, answers=24, rounds=1)
    for _ in range(4):
        await (await campaign.join()).answer_tasks(6)
    result = await reply(api.get(f"{API}/result"))
    assert result["reach"]["low"] <= result["reach"]["value"] <= result["reach"]["high"]
    assert ("themes" in result) == (ask == "same-point")
    text = await page_text(operator, "report.html")
    assert re.search(f"for (an estimated )?{share(Interval(**result['reach']))} of", text)
    assert "All 12 items were shown, and 4 people answered." in text


def test_rounding_never_makes_a_share_everybody_or_nobody():
    written = [share(around(value, 0)) for value in (0, 0.004, 0.5, 0.996, 1)]
    assert written == ["0%", "under 1%", "50%", "over 99%", "100%"]
    assert span(Interval(0.02, -0.001, 0.05)) == " (0 to 5)"


def test_a_half_is_rounded_up_as_in_a_spreadsheet():
    counts = [(1, 40), (5, 40), (29, 200), (1, 3)]
    assert [part(count, whole) for count, whole in counts] == ["3%", "13%", "15%", "33%"]
    assert points(around(5 / 40, 0)) == "13 points"
    assert span(Interval(0, -5 / 40, 1 / 40)) == " (−13 to 3)"
    assert Notation(AnswerScale(), places=2).level(25 / 8) == "3.13"
