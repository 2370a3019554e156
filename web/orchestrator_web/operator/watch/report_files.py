"""The result as a file to hand on: a page, a workbook or a Word file, by the file's ending."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import PurePath

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.results.findings import load_result
from orchestrator.results.items import find_items
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction
from orchestrator_web.downloads import download, file_name
from orchestrator_web.formats import moment
from orchestrator_web.operator.watch.result import (
    await_estimates,
    report_without_pictures,
    write_joint_report,
    write_report,
)
from orchestrator_web.site import CAMPAIGN, campaign_id_of, service_of

_Job = Callable[[], bytes]  # needs no database, so it can run in another process

routes = web.RouteTableDef()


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
    if campaign_ids[1:]:
        return write_joint_report(tx, campaign_ids)
    return write_report(tx, campaign_ids[0])[1]


def _word_job(tx: Transaction, campaign_ids: Sequence[int]) -> _Job:
    from orchestrator.transfer.office.word import word_file

    return partial(word_file, _title(tx, campaign_ids), _page(tx, campaign_ids), tx.now)


def _workbook_job(tx: Transaction, campaign_ids: Sequence[int]) -> _Job:
    from orchestrator.transfer.office.result_workbook import Material, result_workbook

    def material(campaign_id: int) -> Material:
        result = load_result(tx, campaign_id)
        items = result.points.responses if result.points else list(find_items(tx, campaign_id))
        dated = f"Made with Fewbest on {moment(tx.now, result.settings.time_zone)}."
        if not result.final:
            dated += " The campaign has not finished, so these figures are not final."
        return Material(result, items, report_without_pictures(result, tx.now), dated)

    return partial(result_workbook, _title(tx, campaign_ids), list(map(material, campaign_ids)))
