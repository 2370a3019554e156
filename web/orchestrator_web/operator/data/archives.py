"""A whole campaign out to one file, and in from one."""

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.errors import InvalidInput
from orchestrator.transfer.archive.importing import import_upload
from orchestrator.transfer.archive.layout import EXTENSION
from orchestrator.transfer.archive.writing import archive_parts
from orchestrator_web.downloads import file_name, stream_download
from orchestrator_web.forms import form_file
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, service_of, url_for

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/archive", name="archive")
async def archive(request: web.Request) -> web.StreamResponse:
    service = service_of(request)
    campaign = await service.db.read(get_campaign, campaign_id_of(request))
    name = file_name(settings_of(campaign).title, f"archive.{EXTENSION}")
    return await stream_download(
        request, name, archive_parts(service.db, service.compute, campaign.id)
    )


@routes.get("/import", name="import_campaign")
async def import_page(request: web.Request) -> web.Response:
    return render(request, "operator/data/import.html", error=None)


@routes.post("/import")
async def import_archive(request: web.Request) -> web.Response:
    service = service_of(request)
    try:
        if not (file := await form_file(request, "archive")):
            raise InvalidInput("Choose an archive.")
        imported = await import_upload(service.db, service.compute, file[1])
    except InvalidInput as error:
        return render(request, "operator/data/import.html", error=error)
    page = url_for(request, "campaign", campaign_id=imported.id)
    return redirect(request, page, " ".join(["Imported.", *imported.warnings]))
