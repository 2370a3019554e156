"""A campaign's data, in and out. A file is sent as the request's whole body."""

from aiohttp import web
from pydantic import ConfigDict

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.errors import InvalidInput
from orchestrator.tabular.json_writing import Shape
from orchestrator.transfer import exports
from orchestrator.transfer.archive.importing import import_upload
from orchestrator.transfer.archive.layout import EXTENSION
from orchestrator.transfer.archive.writing import archive_parts
from orchestrator.transfer.sheets.reading import read_sheet
from orchestrator.transfer.sheets.storing import BadSheet, store_sheet
from orchestrator.validation import Validated
from orchestrator_web.api.routing import FILE, ApiRoutes
from orchestrator_web.downloads import EXPORT, stream_download
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

routes = ApiRoutes()


class ExportStyle(Validated):
    model_config = ConfigDict(extra="ignore")

    semicolons: bool = False  # and decimal commas


class SheetUpload(Validated):
    skip_stale: bool = False  # pass over tasks that are no longer wanted


class SheetReply(Shape):
    stored: int
    repeated: int
    skipped: int


class ImportedReply(Shape):
    id: int
    warnings: list[str]


@routes.get(EXPORT, sends="text/csv, application/json")
async def export(request: web.Request, query: ExportStyle) -> web.StreamResponse:
    """A file of the campaign: its selection, items, answers, ledger, or the round as a sheet."""
    db, name = db_of(request), request.match_info["name"]
    parts = exports.export(db, campaign_id_of(request), name, query.semicolons, for_excel=False)
    return await stream_download(request, name, parts)


@routes.post(CAMPAIGN + "/sheet", takes=FILE)
async def upload_sheet(request: web.Request, query: SheetUpload) -> SheetReply:
    """Store a filled-in sheet, or part of one. If any row is wrong, nothing is stored."""
    service = service_of(request)
    campaign = await service.db.read(get_campaign, campaign_id_of(request))
    content, answer_format = await request.read(), settings_of(campaign).answer_format
    sheet = await service.compute.run(read_sheet, content, "", answer_format)
    try:
        receipt = await store_sheet(service.db, campaign.id, sheet, query.skip_stale)
    except BadSheet as error:
        raise InvalidInput("\n".join([str(error), *error.details])) from None
    return SheetReply.of(receipt)


@routes.get(CAMPAIGN + "/archive", sends=FILE)
async def archive(request: web.Request) -> web.StreamResponse:
    """The whole campaign, for another server to import."""
    service = service_of(request)
    parts = archive_parts(service.db, service.compute, campaign_id_of(request))
    return await stream_download(request, f"archive.{EXTENSION}", parts)


@routes.post("/import", status=201, takes=FILE)
async def import_archive(request: web.Request) -> ImportedReply:
    """Store an archive as a new campaign. A running one goes on at once."""
    service = service_of(request)
    return ImportedReply.of(await import_upload(service.db, service.compute, await request.read()))
