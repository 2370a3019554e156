"""After any order of acts, the result's counts equal a recount from the exports.

They are read from the JSON, the result page and the shared report. `SEEDS=20` tries more orders.
"""

import json
import os
import re

import pytest

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.problem import load_problem
from orchestrator.engine.estimating import estimates_of
from orchestrator.engine.history import load_history
from orchestrator.engine.planning import make_estimates
from tests.support import surveys
from tests.support.eventful import WARDS, Eventful
from tests.support.recount import Ballots, Sorting, listed, used

pytestmark = pytest.mark.parametrize("seed", range(int(os.environ.get("SEEDS", "1"))))

ON_ITEMS = ["pin_a_pick", "pin_another", "bar_a_pick", "bar_another", "free"]
ON_ANSWERS = ["exclude", "include", "erase", "begin_a_check", "answer_after_the_finish"]
ON_POINTS = ["reword", "merge", "drop", "correct", "count_the_changes"]
LEAVE_THE_SELECTION = {"erase", "begin_a_check", "work"}


@pytest.fixture
def campaign(operator, api, service, clock, seed):
    return Eventful(operator, api, service, clock, seed)


@pytest.mark.parametrize("disagree", [False, True])
async def test_agree(campaign, disagree):
    campaign.lot.seed(f"{campaign.seed} {disagree}")
    ward = {"name": "ward", "question": "Where do you live?", "choices": WARDS}
    await campaign.create(ask="agree", disagree=disagree, task_size=5, segments=[ward])
    await in_any_order(campaign, [*ON_ITEMS, *ON_ANSWERS, "add_budget"], check_ballots)


@pytest.mark.parametrize("unseen", [0, 0.2])
async def test_votes_already_cast(campaign, unseen):
    await campaign.create_from_votes(people=30, unseen=unseen)
    acts = [*campaign.lot.sample(ON_ITEMS, 2), "add_budget", "exclude"] if unseen else ON_ITEMS
    await in_any_order(campaign, acts, check_ballots)


async def test_same_point(campaign):
    await campaign.create(ask="same-point", answers=18, check_round=False)
    acts = [*campaign.lot.sample([*ON_ITEMS, *ON_ANSWERS], 2), "bar_another"]
    await in_any_order(campaign, acts, check_themes)


async def test_key_points(campaign):
    items = [{"id": item.id, "text": item.text} for item in surveys.responses()[::2]]
    await campaign.create(ask="key-points", items=items, answers=200, rounds=6, check_round=False)
    await in_any_order(campaign, [*ON_POINTS, *ON_ANSWERS, "bar_another"], check_points)


async def in_any_order(campaign, acts, check):
    """Mostly the crowd finishes between two acts, but not always, so they also meet open rounds."""

    async def do(act):
        before = campaign.view
        await getattr(campaign, act)()
        view = await campaign.look()
        if act in LEAVE_THE_SELECTION and before.has_selection:
            assert view.has_selection
        assert view.has_selection or view.result["state"] == "running"
        assert view.result["answers"] == len(view.answers)
        if view.has_selection:
            await check(campaign, view)

    try:
        await check(campaign, await campaign.look())
        for act in campaign.lot.sample(acts, len(acts)):
            await do(act)
            if campaign.view.being_checked:
                await do("erase")
            if campaign.view.result["state"] == "running" and campaign.lot.random() < 0.7:
                await do("work")
        await do("work")
        assert campaign.view.result["state"] == "finished"
    except AssertionError as error:
        error.add_note("\n".join(["What was done:", *campaign.story]))
        raise


def texts(page, path):
    return [" ".join(" ".join(each.itertext()).split()) for each in page.xpath(path)]


def numbers(pattern, text):
    found = re.findall(pattern, text)
    return [tuple(map(int, each)) if isinstance(each, tuple) else int(each) for each in found]


def counts_under(page, mark):
    """The whole numbers, but no percentages, in each element that has this `data-counts`."""
    found = texts(page, f"//*[@data-counts='{mark}']")
    return [numbers(r"\b\d+\b(?!%)", text) for text in found]


async def check_ballots(campaign, view):
    """While a check is under way, the figures are those of the rounds before it."""
    open_round = str(view.round) if view.being_checked else None
    ballots = Ballots([row for row in view.answers if row["round"] != open_round], campaign.cast)
    check_counts(view, ballots)
    check_other_choices(view, ballots)
    for page in (view.page, view.report):
        check_page(view, ballots, page)
    if view.being_checked:
        assert (
            "Being checked" in view.report.text_content() or view.result["verdict"] != "unchecked"
        )
        assert not view.result["check"] or view.result["check"]["people"] > 1


def check_counts(view, ballots):
    brief, tallies = view.result["brief"], {i: ballots.tally(i) for i in view.those("barred", "0")}
    assert view.result["people"] == ballots.people
    assert brief["counted"] == ballots.head_count(view.selected)
    assert {each["id"]: each for each in brief["items"]} == {
        item: {"id": item} | tally for item, tally in tallies.items()
    }
    for row in (row for row in view.items if row["barred"] == "0"):
        assert {name: int(row[name]) for name in tallies[row["id"]]} == tallies[row["id"]]
    by_ward = {each["value"]: (each["people"], each["count"]) for each in brief["segments"]}
    assert by_ward == ballots.by_segment("ward", view.selected)
    if brief["proven"] is not None:
        reached = len(ballots.reached(view.selected))
        assert view.result["reach"]["value"] == pytest.approx(reached / ballots.people)
        allowed, pinned = view.those("barred", "0"), view.those("pinned")
        assert reached == ballots.most_reached(allowed, len(view.selected), pinned)


def check_other_choices(view, ballots):
    brief, reached = view.result["brief"], ballots.reached(view.selected)
    for other in (*check_nothing_is_missing(view), *brief["best"], brief["unpinned"]):
        assert not other or other["count"] == len(ballots.reached(other["items"]))
    gains = {item: len(ballots.reached([item]) - reached) for item in view.those("barred", "0")}
    assert all(each["count"] == gains[each["id"]] for each in brief["left_out"])
    assert bool(brief["left_out"]) == any(gains.values())


def check_nothing_is_missing(view):
    """Every other choice is whole, and is one that today's pins and bars allow. Returns them."""
    brief, k = view.result["brief"], len(view.selected)
    allowed, pinned = view.those("barred", "0"), view.those("pinned")
    others = [*brief["next_best"], *brief["curve"]]
    assert all(set(other["items"]) <= allowed for other in others)
    assert all(pinned <= set(other["items"]) for other in others if len(other["items"]) >= k)
    assert len(allowed.intersection(brief["plain_voting"]["items"])) == k  # it knows no pins
    sizes = {len(other["items"]) for other in brief["curve"]}
    assert sizes >= set(range(max(1, len(pinned)), k + 3))
    assert bool(brief["next_best"]) == (len(pinned) < k)
    return [*others, brief["plain_voting"]]


def check_page(view, ballots, page):
    brief, counted = view.result["brief"], ballots.head_count(view.selected)
    text = " ".join(page.text_content().split())
    assert (counted["reached"], counted["people"]) in numbers(r"(\d+) of (\d+) people", text)

    tallies = {item: ballots.tally(item) for item in view.those("barred", "0")}
    two_sided = any(each["disagree"] or each["pass"] for each in tallies.values())
    names = ["agree", "disagree", "seen"] if two_sided else ["agree", "seen"]
    opposites = {each["id"]: each["opposite"] for each in brief["contested"]}
    quoted = [item for pick in view.selected for item in (pick, opposites.get(pick)) if item]
    assert counts_under(page, "votes") == [[tallies[i][n] for n in names] for i in quoted]
    if view.result["verdict"] == "no-signal":  # the page then withholds the brief
        return

    names = ["agree", "disagree", "pass", "seen"] if two_sided else names
    rows = zip(texts(page, "//*[@data-counts='item']/th"), counts_under(page, "item"), strict=True)
    assert {re.search(r"c\d", name)[0]: row[: len(names)] for name, row in rows} == {
        item: [tally[name] for name in names] for item, tally in tallies.items()
    }

    by_ward = ballots.by_segment("ward", view.selected)
    if page is view.report and min(people for people, _ in by_ward.values()) < 10:
        by_ward = {}  # of two wards, either would give the other away
    shown = {
        row.split()[0]: numbers(r"^\w+ (\d+) .* (\d+) counted", row)[0]
        for row in texts(page, "//*[@data-counts='segment']")
    }
    assert shown == by_ward

    beside = set(numbers(r"· (\d+) counted", text))
    offered = (*brief["curve"], *brief["next_best"], *brief["left_out"][:3], brief["unpinned"])
    wanted = {each["count"] for each in offered if each} | {count for _, count in shown.values()}
    assert beside <= wanted | {brief["plain_voting"]["count"]}
    assert beside >= {each["count"] for each in (*brief["curve"], *brief["next_best"])}


async def check_themes(campaign, view):
    """Its shares are estimates, which no recount gives, so they are worked out afresh too."""
    check_nothing_is_missing(view)
    themes = view.result["themes"]
    assert [set(theme["items"]) for theme in themes] == [
        view.those("theme", str(number)) for number in range(1, len(themes) + 1)
    ]
    for page in (view.page, view.report):
        if view.result["verdict"] != "no-signal":
            rows = texts(page, "//ol[contains(@class, 'themes')]/li")
            quoted = [set(re.findall(r"Idea (c\d)", row)) for row in rows]
            assert quoted == [set(theme["items"]) for theme in themes]
    if not view.being_checked:
        shown = {i for row in used(view.answers) for i in (row["probe"], *listed(row["shown"]))}
        assert len(shown - view.those("barred")) <= view.result["shown"] <= len(shown)
        stored, fresh = await campaign.service.db.read(stored_and_fresh, campaign.id)
        assert stored == json.loads(json.dumps(fresh))


def stored_and_fresh(tx, campaign_id):
    campaign = get_campaign(tx, campaign_id)
    problem, history = load_problem(tx, campaign), load_history(tx, campaign)
    return estimates_of(tx, campaign_id), make_estimates(problem, history, campaign.selected)


async def check_points(_campaign, view):
    sorting, result = Sorting(view.responses), view.result
    assert {point["id"]: set(point["items"]) for point in result["themes"]} == sorting.under
    for point in result["themes"]:
        count = len(sorting.under[point["id"]])
        assert (point["name"], point["count"]) == (sorting.names[point["id"]], count)
        assert point["share"] == pytest.approx(count / sorting.base)
    for status in ("empty", "unplaced", "uncounted"):
        assert set(result[status]) == sorting.having(status)
    assert sorting.covered(sorting.under) == sorting.having("placed")
    if sorting.under:
        covered = sorting.covered(view.selected)
        assert result["reach"]["value"] == pytest.approx(len(covered) / sorting.base)
    for page in (view.page, view.report) if sorting.under else ():
        headline = texts(page, "//*[@class='headline']")[0]
        assert numbers(r"\d+", headline) == [len(sorting.under), sorting.base]
        rows = texts(page, "//ol[contains(@class, 'themes')]/li/div[2]/p[1]")
        assert [numbers(r"\d+", row)[0] for row in rows] == [*map(len, sorting.under.values())]
