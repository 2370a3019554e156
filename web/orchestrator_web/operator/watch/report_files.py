"""The result as a file to hand on: a page, a workbook or a Word file, by the file's ending."""

import base64
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import PurePath
from typing import Any

from aiohttp import web
from markupsafe import Markup

from orchestrator.campaigns.lookup import get_campaign, get_picture, settings_of
from orchestrator.results.findings import load_result
from orchestrator.results.items import ResultItem, load_items
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction
from orchestrator_web.assets import STATIC
from orchestrator_web.downloads import download, file_name
from orchestrator_web.formats import moment
from orchestrator_web.operator.watch.result import REPORT_TEMPLATE, await_estimates, result_context
from orchestrator_web.rendering import template_environment
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

_MOST_EMBEDDED = 20_000_000  # characters of pictures in one file; later items go by their captions

_Job = Callable[[], bytes]  # needs no database, so it can run in another process

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/report.html", name="report")
async def page_file(request: web.Request) -> web.Response:
    await await_estimates(request)
    db, campaign_ids = db_of(request), [campaign_id_of(request)]
    name = file_name(await db.read(_title, campaign_ids), "report.html")
    return download(name, await db.read(_page, campaign_ids))


@routes.get(CAMPAIGN + "/report.xlsx", name="workbook")
async def workbook(request: web.Request) -> web.Response:
    return await _download(request, "report.xlsx", _workbook_job)


@routes.get(CAMPAIGN + "/report.docx", name="word_file")
async def word_file(request: web.Request) -> web.Response:
    return await _download(request, "report.docx", _word_job)


def report_bytes(db: Database, campaign_ids: Sequence[int], name: PurePath) -> bytes:
    """For a command: one file about all these campaigns, of the type that its name asks for."""
    prepare = {".xlsx": _workbook_job, ".docx": _word_job}.get(name.suffix.lower())
    if prepare is None:
        return db.read_blocking(_page, campaign_ids).encode()
    return db.read_blocking(prepare, campaign_ids)()


async def _download(
    request: web.Request, name: str, prepare: Callable[[Transaction, Sequence[int]], _Job]
) -> web.Response:
    await await_estimates(request)
    service, campaign_ids = service_of(request), [campaign_id_of(request)]
    title = await service.db.read(_title, campaign_ids)
    job = await service.db.read(prepare, campaign_ids)
    return download(file_name(title, name), await service.compute.run(job))


def _title(tx: Transaction, campaign_ids: Sequence[int]) -> str:
    return " · ".join(settings_of(get_campaign(tx, each)).title for each in campaign_ids)


def _page(tx: Transaction, campaign_ids: Sequence[int]) -> str:
    """The report as HTML that needs no other file and no server."""
    if campaign_ids[1:]:
        return _joint_page(tx, campaign_ids)
    room = _MOST_EMBEDDED

    def embedded(item: ResultItem) -> str | None:
        nonlocal room
        if room <= 0:
            return None
        media_type, content = get_picture(tx, campaign_ids[0], item.position)
        address = f"data:{media_type};base64,{base64.b64encode(content).decode()}"
        room -= len(address)
        return address

    return _whole_page(result_context(load_result(tx, campaign_ids[0]), embedded), tx.now)


def _joint_page(tx: Transaction, campaign_ids: Sequence[int]) -> str:
    """One page for several campaigns without pictures, titled by their questions."""
    contexts = [result_context(load_result(tx, each)) for each in campaign_ids]
    template = template_environment().get_template
    bodies = [
        Markup(template(each["settings"].kind.report_template).render(each, joint=True))
        for each in contexts
    ]
    title = " · ".join(each["settings"].question for each in contexts)
    return _whole_page(contexts[-1] | {"title": title, "bodies": bodies}, tx.now)


def _whole_page(context: dict[str, Any], now: float) -> str:
    styles = [(STATIC / name).read_text(encoding="utf-8") for name in ("base.css", "result.css")]
    template = template_environment().get_template(REPORT_TEMPLATE)
    return template.render(context, styles="\n".join(styles), now=now)


def _word_job(tx: Transaction, campaign_ids: Sequence[int]) -> _Job:
    from orchestrator.transfer.office.word import word_file

    return partial(word_file, _title(tx, campaign_ids), _page(tx, campaign_ids), tx.now)


def _workbook_job(tx: Transaction, campaign_ids: Sequence[int]) -> _Job:
    from orchestrator.transfer.office.result_workbook import WorkbookSource, result_workbook

    def source(campaign_id: int) -> WorkbookSource:
        result = load_result(tx, campaign_id)
        items = result.points.responses if result.points else list(load_items(tx, campaign_id))
        dated = f"Made with Fewbest on {moment(tx.now, result.settings.time_zone)}."
        if not result.final:
            dated += " The campaign has not finished, so these figures are not final."
        return WorkbookSource(result, items, _whole_page(result_context(result), tx.now), dated)

    return partial(result_workbook, _title(tx, campaign_ids), list(map(source, campaign_ids)))
