"""A campaign's result: its figures, its report, the themes' names and the link for readers."""

from aiohttp import web
from typing_extensions import TypedDict

from orchestrator.campaigns.lookup import position_of
from orchestrator.results.report_link import link_code, make_link, revoke_link
from orchestrator.results.result_json import ResultFigures, result_figures
from orchestrator.results.theme_names import name_themes
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Text, Validated
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.downloads import WORD_FILE, WORKBOOK
from orchestrator_web.operator.watch import report_files
from orchestrator_web.operator.watch.result import await_estimates, read_result
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, public_url_for

_SHARING = ["POST /campaigns/{}/sharing"]

routes = ApiRoutes()


class ThemeNames(Validated):
    """By the id of any item of the theme. An empty name takes one away."""

    names: dict[Text, Text]


class ReportLink(TypedDict):
    url: str | None


@routes.get(CAMPAIGN + "/result")
async def result(request: web.Request) -> ResultFigures:
    """The selection with its estimates."""
    return result_figures(await read_result(request))


@routes.get(CAMPAIGN + "/report.html", sends="text/html")
async def report(request: web.Request) -> web.StreamResponse:
    """The report, as one page that needs no other file."""
    return await report_files.page_file(request)


@routes.get(CAMPAIGN + "/report.docx", sends=WORD_FILE)
async def word_file(request: web.Request) -> web.StreamResponse:
    """The report, as a Word file."""
    return await report_files.word_file(request)


@routes.get(CAMPAIGN + "/report.xlsx", sends=WORKBOOK)
async def workbook(request: web.Request) -> web.StreamResponse:
    """The findings with every row, as a workbook. It has what a shared report leaves out."""
    return await report_files.workbook(request)


@routes.patch(CAMPAIGN + "/themes", mirrors=_SHARING)
async def rename_themes(request: web.Request, body: ThemeNames) -> ResultFigures:
    """Name themes."""

    def rename(tx: Transaction, campaign_id: int) -> None:
        names = {position_of(tx, campaign_id, item): name for item, name in body.names.items()}
        name_themes(tx, campaign_id, names)

    await await_estimates(request)
    await db_of(request).write(rename, campaign_id_of(request))
    return await result(request)


@routes.get(CAMPAIGN + "/report-link")
async def show_link(request: web.Request) -> ReportLink:
    """The report's read-only link, if it has one."""
    return _link(request, await db_of(request).read(link_code, campaign_id_of(request)))


@routes.put(CAMPAIGN + "/report-link", mirrors=_SHARING)
async def share(request: web.Request) -> ReportLink:
    """Make the report's read-only link, unless it has one."""
    return _link(request, await db_of(request).write(make_link, campaign_id_of(request)))


@routes.delete(CAMPAIGN + "/report-link", mirrors=_SHARING)
async def revoke(request: web.Request) -> ReportLink:
    """Revoke the report's link for good."""
    await db_of(request).write(revoke_link, campaign_id_of(request))
    return _link(request, None)


def _link(request: web.Request, code: str | None) -> ReportLink:
    return {"url": code and str(public_url_for(request, "shared_report", code=code))}
