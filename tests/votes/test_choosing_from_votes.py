"""From a file of votes to a result: on the command line, on the pages and through the API."""

import json

import pytest
from click.testing import CliRunner

from orchestrator.recruiting.invites import open_invite_code
from orchestrator.selection.problem import Budget
from orchestrator.steering import control
from orchestrator_web.cli import main
from tests.support.campaigns import CampaignHandle
from tests.support.pages import read_page, upload
from tests.transfer.test_data import contents
from tests.votes.test_reading_votes import PABULIB

# The two most popular items please the same six people.
CAMPS = "id,Park,<b>Lawn</b>,Pool,Bus\n" + "".join(
    f"{number},{row}\n"
    for number, row in enumerate(["x,x,,"] * 5 + ["x,,,"] + [",,x,"] * 3 + [",,,x"])
)


def run(tmp_path, content, *flags):
    (path := tmp_path / "votes.csv").write_text(content)
    return CliRunner().invoke(main, ["votes", str(path), *flags])


def test_the_command_finds_the_most_people_and_writes_the_report(tmp_path):
    printed = json.loads(run(tmp_path, CAMPS, "-k", "2", "--json").stdout)
    assert (printed["selected"], printed["reach"]) == (["Park", "Pool"], pytest.approx(0.9))
    assert printed["proven"]
    words = run(tmp_path, CAMPS, "-k", "2", "--report", str(tmp_path / "report.html")).stdout
    assert words.startswith("These 2 speak for 90% of 10 voters.\nThat is proven")
    assert "Plain voting would reach 60%" in words
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "90% of 10 people" in report
    assert "Item <bdi>Park" not in report  # a column's name is both its text and its id


def test_the_command_does_not_round_the_last_voter_away(tmp_path):
    words = run(tmp_path, "Park,Pool\n" + "1,0\n" * 2500 + "0,1\n", "-k", "1").stdout
    assert words.startswith("This one speaks for 99.9% of 2,501 voters.")
    assert "Reach by number of items: 1: 99%, 2: 100%." in words


def test_a_contested_pick_comes_with_its_opposite_in_json(tmp_path):
    votes = "Build,Stop\n" + "1,-1\n" * 60 + "-1,1\n" * 40
    printed = json.loads(run(tmp_path, votes, "-k", "1", "--json").stdout)
    assert printed["contested"] == [{"id": "Build", "opposite": "Stop"}]


def test_the_command_keeps_to_a_cost_limit_or_says_why_it_cannot(tmp_path):
    printed = json.loads(run(tmp_path, PABULIB, "-k", "9", "--cost-limit", "700", "--json").stdout)
    assert (len(printed["selected"]), printed["reach"]) == (1, pytest.approx(1 / 3))
    assert printed["cost"] <= 700
    for content, flags, cause in [
        (PABULIB, ["-k", "2", "--cost-limit", "100"], "the cheapest costs 300"),
        (CAMPS, ["-k", "2", "--cost-limit", "100"], "needs every item's cost"),
        (CAMPS, ["-k", "5"], "Lower k to at most 4"),
        (CAMPS + "10,x,?,,", ["-k", "2"], "See --ignore"),
    ]:
        refusal = run(tmp_path, content, *flags)
        assert (refusal.exit_code, cause in refusal.stderr) == (1, True), refusal.stderr


async def test_the_pages_show_the_reading_and_keep_what_was_typed(operator, db):
    sent = await operator.post("votes", upload("file", "our_vote.csv", CAMPS.encode()))
    page, address = await read_page(operator.get(sent.url.path[1:])), sent.url.path[1:]
    assert "10 voters, 4 items" in page.text and "<b>Lawn</b>" in page.text
    refused = await read_page(operator.post(address, {"k": "5", "title": "Mine", "choose": ""}))
    assert (refused.status, 'value="Mine"' in refused.html) == (400, True)
    result = await read_page(operator.post(address, {"k": "2", "title": "Mine", "choose": ""}))
    assert "These 2 speak for 90% of 10 people" in result.text


@pytest.mark.both_databases
async def test_votes_become_a_campaign_that_is_archived_and_goes_on_with_a_crowd(api, service, db):
    reply = await api.post("api/v1/votes?k=2&title=Mine", data=CAMPS.encode())
    made = await reply.json()
    assert (reply.status, made["state"], made["selected"]) == (201, "finished", ["Park", "Pool"])
    archive = await (await api.get("api/v1/campaigns/1/archive")).read()
    assert (await api.post("api/v1/import", data=archive)).status == 201
    assert (await db.read(contents, 2))["votes"] == (await db.read(contents, 1))["votes"] != []

    campaign = CampaignHandle(service, 1, await db.read(open_invite_code, 1), "agree")
    await campaign.do(control.add_budget, Budget(20, 1), resume=True)
    while (await campaign.row()).state == "running":
        worker = await campaign.join()
        assert await worker.answer_tasks(1, judge=lambda shown: {3} & set(shown) or ())
    assert 3 in (await campaign.row()).selected
