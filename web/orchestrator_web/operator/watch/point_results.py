"""What the result of a campaign for key points shows, and its buttons."""

from typing import Any

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.problem import load_constraints
from orchestrator.phrases import plural
from orchestrator.results.findings import CampaignResult
from orchestrator.results.point_actions import put_to_people
from orchestrator.results.point_sentences import points_basis, points_headline, who_counted
from orchestrator.results.point_tables import cross_table, response_columns
from orchestrator.results.points import PointFindings, load_point_findings
from orchestrator.steering.control import change_settings
from orchestrator.store.transaction import Transaction
from orchestrator_web.forms import form_fields
from orchestrator_web.rendering import redirect
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, url_for

_MOST_ON_THE_PAGE = 50  # responses under a point, where a link leads to all

routes = web.RouteTableDef()


@routes.post(CAMPAIGN + "/points/draft", name="put_to_people")
async def make_draft(request: web.Request) -> web.Response:
    draft = await put_to_people(db_of(request), campaign_id_of(request))
    notice = "This draft asks people which of the points speak for them."
    found = await db_of(request).read(load_point_findings, campaign_id_of(request))
    if left_out := sum(point.position in found.withheld for point in found.points):
        notice += f" It leaves out {plural(left_out, 'point')} with likely personal details."
    return redirect(request, url_for(request, "review", campaign_id=draft), notice)


@routes.post(CAMPAIGN + "/points/columns", name="report_column")
async def choose_column(request: web.Request) -> web.Response:
    sent, campaign_id = await form_fields(request), campaign_id_of(request)
    column = sent.get("column", "")

    def save(tx: Transaction) -> None:
        chosen = settings_of(get_campaign(tx, campaign_id, lock=True)).report_columns
        others = [name for name in chosen if name != column]
        change_settings(tx, campaign_id, report_columns=others + [column] * ("include" in sent))

    await db_of(request).write(save)
    page = url_for(request, "result", campaign_id=campaign_id)
    return redirect(request, page.with_query(by=column).with_fragment("by"))


def point_context(result: CampaignResult, found: PointFindings, shared: bool) -> dict[str, Any]:
    chosen = [name for name in response_columns(found) if name in result.settings.report_columns]
    return {
        "found": found,
        "points_headline": points_headline(found),
        "points_basis": points_basis(found),
        "who_counted": who_counted(result, found),
        "tables": [cross_table(found, name, shared) for name in chosen],
    }


async def operator_context(request: web.Request, found: PointFindings) -> dict[str, Any]:
    """What the page has beyond the report: any column on request, and a check to buy."""

    def check_tasks(tx: Transaction) -> int | None:
        campaign = get_campaign(tx, campaign_id_of(request))
        settings = settings_of(campaign)
        return settings.kind.check_size(load_constraints(tx, campaign, settings))

    columns, column = response_columns(found), request.query.get("by")
    context: dict[str, Any] = {
        "columns": columns,
        "check_tasks": await db_of(request).read(check_tasks),
        "most_under_a_point": _MOST_ON_THE_PAGE,
    }
    if column in columns:
        context["tables"] = [cross_table(found, column, shared=False)]
    return context
