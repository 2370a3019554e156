"""The demo's examples: the engine finds in them what their material holds."""

import csv

from orchestrator import demo
from orchestrator.campaigns.lookup import list_campaigns
from orchestrator.demo_examples import ensure_finished_examples
from orchestrator.results.findings import load_result
from orchestrator.simulation.demo import find_example
from tests.support.audit import audit
from tests.support.pages import Page


async def test_the_examples_finish_with_what_their_material_holds(service, db, operator):
    for _ in range(2):  # as when the demo is started again on its database
        await ensure_finished_examples(service)
    assert [campaign.state for campaign in await db.read(list_campaigns)] == ["finished"] * 2
    survey = await db.read(find_example, demo.SURVEY_TITLE)
    found = (await db.read(load_result, survey.id)).points
    rows = list(csv.DictReader(demo.SURVEY_FILE.read_text(encoding="utf-8").splitlines()))
    assert {point.text: {item.id for item in point.responses} for point in found.points} == {
        point: {row["id"] for row in rows if str(number) in row["points"].split()}
        for number, point in enumerate(demo.POINTS_FILE.read_text().splitlines(), 1)
    }
    assert (len(found.empty), len(found.unplaced), len(found.uncounted)) == (3, 3, 0)

    street = await db.read(find_example, demo.GROUPS_TITLE)
    opinions = (await db.read(load_result, street.id)).brief.opinions
    assert [round(group.share, 1) for group in opinions.groups] == [0.6, 0.4]
    assert {each.item.id for each in opinions.common_ground} >= {"s9", "s10", "s11"}
    assert {each.item.id for each in opinions.splits} >= {"s1", "s2"}

    home = Page(await operator.text("")).text
    for campaign, title in ((survey, demo.SURVEY_TITLE), (street, demo.GROUPS_TITLE)):
        await db.read(audit, campaign.id)
        assert demo.WHAT_IT_SHOWS[title] in home
        report = Page(await operator.text(f"campaigns/{campaign.id}/result")).text
        assert "model-written" in report and "This is not what people think" in report
