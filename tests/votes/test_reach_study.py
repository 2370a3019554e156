"""A reach study by command and by API. Its figures can be worked out by hand."""

import json
import re

import pytest

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.problem import load_problem
from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.votes.choice import ItemNames
from orchestrator.votes.costs import read_costs
from tests.support.files import as_xlsx
from tests.votes.test_choosing_from_votes import run
from tests.votes.test_reading_votes import AGREE, DISAGREE, NOT_SHOWN, PASS

# By heads, Mint and Plum reach the most. By weight, of 20 in all, Mint and "Figs, dried" do.
STUDY = """id,area,wt,Mint,Plum,"Figs, dried",Lime
1,North,1,5,1,2,4
2,North,1,4,2,1,5
3,North,1,4,4,3,1
4,North,5,5,1,1,2
5,South,1,1,5,2,1
6,South,1,2,4,1,3
7,South,1,3,4,2,1
8,South,9,1,2,5,1
"""
COSTS = 'Flavour,Shelf,Price\nmint,1,£5\nPlum,2,£2\n"Figs, dried",3,£4\nLime,4,£1\nKiwi,5,£3\n'
ITEMS = [Item(name, name) for name in ("Mint", "Plum", "Figs, dried", "Lime")]
WEIGHTED = "k=2&yes=4&yes=5&weight=wt&segment=area"


def study(tmp_path, *flags):
    done = run(tmp_path, STUDY, "-k", "2", "--yes", "4", "--yes", "5", *flags)
    assert done.exit_code == 0, done.stderr
    return done


def printed(tmp_path, *flags):
    return json.loads(study(tmp_path, "--json", *flags).stdout)


def test_weights_change_the_line_up_and_are_not_dropped_in_silence(tmp_path):
    plain = study(tmp_path, "--json")
    assert set(json.loads(plain.stdout)["selected"]) == {"Mint", "Plum"}
    assert "add --weight wt" in plain.stderr
    assert '"wt" looks like a weight, but was not used' in "".join(
        json.loads(plain.stdout)["notes"]
    )
    found = printed(tmp_path, "--weight", "wt", "--segment", "area")
    assert (found["selected"], found["proven"]) == (["Figs, dried", "Mint"], True)
    assert (found["reach"], found["reached"]) == (pytest.approx(17 / 20), 5)
    assert found["segments"] == [
        {"name": "area", "value": "North", "people": 4, "reach": pytest.approx(1)},
        {"name": "area", "value": "South", "people": 4, "reach": pytest.approx(9 / 12)},
    ]
    assert found["items"][0] == {"id": "Mint", "seen": 8, "agree": 4, "disagree": 0, "pass": 0}
    assert [round(20 * each["reach"]) for each in found["best"]] == [17, 13, 11, 11, 8, 6]
    assert found["best"][4] == {"items": ["Mint", "Lime"], "reach": 0.4, "frequency": 1.25}


def test_a_weighted_share_says_so_beside_its_count(tmp_path):
    study(tmp_path, "--weight", "wt", "--report", str(report := tmp_path / "report.html"))
    text = " ".join(re.sub("<[^>]+>", "", report.read_text(encoding="utf-8")).split())
    assert "These 2 speak for 85% of 8 people, by weight" in text
    assert "Speaks for 45%, by weight 1 of the 8 who saw it" in text
    assert "reaches more people, by weight." in text


def test_pins_bars_costs_and_line_ups(tmp_path):
    (sheet := tmp_path / "costs.csv").write_text(COSTS, encoding="utf-8")
    found = printed(tmp_path, "--weight", "wt", "--costs", str(sheet), "--cost-limit", "6")
    assert (found["selected"], found["cost"]) == (["Figs, dried", "Plum"], 6)
    flags = ["--pin", "lime", "--bar", "Plum", "--compare", "Today=Plum,Figs, dried"]
    found = printed(tmp_path, *flags, "--compare", "Lime")
    assert (found["selected"], found["reach"]) == (["Lime", "Mint"], pytest.approx(0.5))
    assert found["compared"] == [
        {"name": "Today", "items": ["Plum", "Figs, dried"], "reach": pytest.approx(5 / 8)},
        {"name": "Line-up 2", "items": ["Lime"], "reach": pytest.approx(2 / 8)},
    ]
    words = study(tmp_path, *flags, "--report", str(tmp_path / "report.html")).stdout
    assert "1. Lime (pinned)" in words and "Today reaches 62.5%" in words
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "An item that was left out" in report and "Counted as yes" in report
    assert "Plum" not in report


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ([], "--yes 4 "),
        (["--yes", "4", "--pin", "Mintt"], 'Is it "Mint"?'),
        (["--yes", "4", "--pin", "Mint", "--bar", "mint"], "both pinned and left out"),
        (["--yes", "4", "--compare", ","], "has no items"),
        (["--yes", "4", "--segment", "ward"], "--segment area"),
        (["--yes", "4", "--cost-limit", "nan"], "cost_limit"),
    ],
)
def test_the_command_names_what_is_wrong(tmp_path, flags, cause):
    refusal = run(tmp_path, STUDY, "-k", "2", *flags)
    assert (refusal.exit_code, cause in refusal.stderr) == (1, True), refusal.stderr


@pytest.mark.parametrize(
    "sheet",
    [
        COSTS.encode(),
        b"Mint;5,00\nPlum;2,00",
        as_xlsx(Costs=[["EUR", "id"], [5, "Mint"], [2, "Plum"]]),
    ],
    ids=["named", "no header", "workbook"],
)
def test_a_sheet_of_costs(sheet):
    costs, notes = read_costs(sheet, "", ITEMS)
    assert (costs["Mint"], costs["Plum"]) == (5, 2)
    assert ("Kiwi" in "".join(notes)) == (b"Kiwi" in sheet)


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("item,cost\nKiwi,1", "No column names the items"),
        ("item,cost\nMint,1\nmint,2", "another cost above"),
        ("item,cost\nMint,dear", "not a number"),
        ("item,a,b\nMint,1,2", 'No column is called "cost"'),
    ],
)
def test_a_bad_sheet_of_costs(sheet, cause):
    with pytest.raises(InvalidInput, match=cause):
        read_costs(sheet.encode(), "", ITEMS)


def test_an_equals_sign_may_be_an_items_own():
    (found,) = ItemNames([Item("1+1=2", "Sums"), *ITEMS]).line_ups(["1+1=2,Mint"])
    assert found.items == ["1+1=2", "Mint"]


async def selection(api, service, campaign_id=1):
    await service.engine.settle(campaign_id)
    result = await (await api.get(f"api/v1/campaigns/{campaign_id}/result")).json()
    return [each["id"] for each in result["selected"]], result


@pytest.mark.both_databases
async def test_a_study_is_archived_whole_and_can_be_chosen_again(api, service):
    reply = await api.post(f"api/v1/votes?{WEIGHTED}&compare=Mint,Lime", data=STUDY.encode())
    assert (await reply.json())["selected"] == ["Figs, dried", "Mint"]
    archive = await (await api.get("api/v1/campaigns/1/archive")).read()
    assert (await api.post("api/v1/import", data=archive)).status == 201

    assert (await api.patch("api/v1/campaigns/2", json={"k": 1})).status == 200
    chosen, result = await selection(api, service, 2)
    assert (chosen, result["reach"]["value"]) == (["Figs, dried"], pytest.approx(9 / 20))
    assert [each["value"] for each in result["brief"]["segments"]] == ["North", "South"]
    assert result["brief"]["compared"][0]["reach"]["value"] == pytest.approx(8 / 20)
    assert [each["items"] for each in result["brief"]["best"]][1:] == [["Mint"], ["Plum"], ["Lime"]]

    costs = {"Mint": 5, "Plum": 2, "Lime": 1}
    choice = {"k": 9, "cost_limit": 3, "costs": costs, "barred": ["Figs, dried"]}
    again = await (await api.put("api/v1/campaigns/1/choice", json=choice)).json()
    assert (again["state"], again["selected"]) == ("finished", ["Plum", "Lime"])


async def test_a_refused_choice_changes_nothing(api, service):
    await api.post(f"api/v1/votes?{WEIGHTED}", data=STUDY.encode())
    unknown = [{"name": "Today", "items": ["Kiwi"]}]
    for wrong in ({"k": 5}, {"k": 2, "compared": unknown}, {"k": 2, "cost_limit": 3}):
        assert (await api.put("api/v1/campaigns/1/choice", json=wrong)).status == 400
        assert (await api.patch("api/v1/campaigns/1", json=wrong)).status == 400
    assert (await selection(api, service))[0] == ["Figs, dried", "Mint"]
    await api.post("api/v1/campaigns/1/budget", json={"answers": 10, "rounds": 1})
    assert (await api.put("api/v1/campaigns/1/choice", json={"k": 1})).status == 409
    assert (await api.patch("api/v1/campaigns/1", json={"k": 1})).status == 400


async def test_each_kind_of_vote_reaches_the_database_and_the_archive(api, db):
    table = "A,B\nagree,disagree\npass,\nagree,NA\ndisagree,agree\n"
    await api.post("api/v1/votes?k=1", data=table.encode())
    await api.post("api/v1/import", data=await (await api.get("api/v1/campaigns/1/archive")).read())
    problem = await db.read(lambda tx: load_problem(tx, get_campaign(tx, 2)))
    assert problem.votes[:2].tolist() == [[AGREE, DISAGREE], [PASS, NOT_SHOWN]]
    assert problem.disagree


def test_a_doubt_about_the_sheet_of_costs_is_passed_on():
    sheet = f"item,cost,remark\n{ITEMS[0].id},3,Größere Grünflächen\n".encode("cp1252")
    assert "If letters look wrong" in read_costs(sheet, "", ITEMS)[1][0]
