"""A campaign's Data page: exports, sheets, and erasing it."""

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.staging import erase_campaign
from orchestrator.errors import InvalidInput
from orchestrator.transfer import exports
from orchestrator.transfer.sheets.reading import read_sheet
from orchestrator.transfer.sheets.storing import BadSheet, store_sheet
from orchestrator.transfer.sheets.writing import why_no_sheet
from orchestrator_web.downloads import EXPORT, file_name, stream_download
from orchestrator_web.forms import form_fields, form_file
from orchestrator_web.rendering import redirect, redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/data", name="data")
async def data_page(request: web.Request) -> web.Response:
    return await _page(request)


@routes.get(EXPORT, name="export")
async def export(request: web.Request) -> web.StreamResponse:
    db, name = db_of(request), request.match_info["name"]
    campaign = await db.read(get_campaign, campaign_id_of(request))
    parts = exports.export(db, campaign.id, name, semicolons="semicolons" in request.query)
    ending = f"round-{campaign.round}.csv" if name == "sheet.csv" else name
    return await stream_download(request, file_name(settings_of(campaign).title, ending), parts)


@routes.post(CAMPAIGN + "/sheet", name="upload_sheet")
async def upload_sheet(request: web.Request) -> web.Response:
    service, skip_stale = service_of(request), "skip_stale" in await form_fields(request)
    campaign = await service.db.read(get_campaign, campaign_id_of(request))
    try:
        if not (file := await form_file(request, "sheet")):
            raise InvalidInput("Choose the sheet that you filled in.", "sheet")
        sheet = await service.compute.run(
            read_sheet, file[1], file[0], settings_of(campaign).answer_format
        )
        receipt = await store_sheet(service.db, campaign.id, sheet, skip_stale)
    except InvalidInput as error:
        return await _page(request, error)
    return redirect_to(request, "data", receipt.describe())


@routes.post(CAMPAIGN + "/erase", name="erase_campaign")
async def erase(request: web.Request) -> web.Response:
    await erase_campaign(db_of(request), campaign_id_of(request))
    return redirect(request, url_for(request, "home"), "The campaign is erased.")


async def _page(request: web.Request, error: InvalidInput | None = None) -> web.Response:
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    return render(
        request,
        "operator/data/data.html",
        campaign=campaign,
        no_sheet=why_no_sheet(campaign),
        error=error,
        bad_rows=error.details if isinstance(error, BadSheet) else [],
    )
