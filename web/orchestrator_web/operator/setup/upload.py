"""Bringing items, for a new campaign or for one that exists: a file, a folder or a pasted list."""

import asyncio
import io
import zipfile

from aiohttp import web
from yarl import URL

from orchestrator import limits
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.drafts.from_upload import receive_upload
from orchestrator.drafts.preview import PASTED
from orchestrator.drafts.uploads import get_upload
from orchestrator.errors import InvalidInput
from orchestrator.kinds import KINDS
from orchestrator.store.records import Campaign
from orchestrator.tabular.folders import tidy_name
from orchestrator.validation import made_storable
from orchestrator_web.forms import form_fields, form_file
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

NEW, MORE = "/new", CAMPAIGN + "/uploads"

routes = web.RouteTableDef()


@routes.get(NEW, name="new_campaign")
@routes.get(MORE, name="add_items")
async def upload_page(request: web.Request) -> web.Response:
    """Shows the form. Coming back from a preview, it holds the pasted list again."""
    pasted = ""
    if key := request.query.get("pasted"):
        name, content = await db_of(request).read(get_upload, key)
        pasted = content.decode() if name == PASTED else ""
    return await _form(request, pasted, request.query.get("ask", ""))


@routes.post(NEW)
@routes.post(MORE)
async def receive_items(request: web.Request) -> web.Response:
    service, field = service_of(request), None
    sent = await form_fields(request)
    pasted, ask = made_storable(sent.get("pasted", "")), sent.get("ask", "")
    try:
        field, name, content = await _sent_list(request, pasted)
        key = await receive_upload(service.db, service.compute, name, content)
    except InvalidInput as error:
        return await _form(request, pasted, ask, InvalidInput(str(error), field))
    return redirect(
        request, (upload_address(request) / key).with_query({"ask": ask} if ask else {})
    )


def upload_address(request: web.Request) -> URL:
    if "campaign_id" in request.match_info:
        return url_for(request, "add_items", campaign_id=campaign_id_of(request))
    return url_for(request, "new_campaign")


async def destination(request: web.Request) -> Campaign | None:
    """The campaign that the items are for; None for a new one."""
    if "campaign_id" not in request.match_info:
        return None
    return await db_of(request).read(get_campaign, campaign_id_of(request))


async def _form(
    request: web.Request, pasted: str, ask: str, error: InvalidInput | None = None
) -> web.Response:
    return render(
        request,
        "operator/setup/new.html",
        values={"pasted": pasted},
        ask=ask,
        offers={name: kind.words.offer for name, kind in KINDS.items() if kind.words.offer},
        error=error,
        limits=limits,
        campaign=await destination(request),
        upload_page=upload_address(request),
    )


async def _sent_list(request: web.Request, pasted: str) -> tuple[str, str, bytes]:
    """The form's field that was used, and the name and content of what came in it."""
    file = await form_file(request, "file")
    folder = [
        f for f in (await request.post()).getall("folder", []) if isinstance(f, web.FileField)
    ]
    match file, bool(folder), bool(pasted.strip()):
        case (name, content), False, False:
            return "file", name, content
        case None, True, False:
            return "folder", *await asyncio.to_thread(_zipped, folder)
        case None, False, True:
            return "pasted", PASTED, pasted.encode()
        case None, False, False:
            raise InvalidInput("There are no items yet. Choose a file, or paste a list.")
    raise InvalidInput("Bring the items in one way only: a file, a folder or a pasted list.")


def _zipped(files: list[web.FileField]) -> tuple[str, bytes]:
    """A folder's name and its zip. Browsers send each file's path, with that name in front."""
    by_path = {tidy_name(made_storable(file.filename)): file for file in files}
    root, inside, _ = next(iter(by_path)).partition("/")
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path, file in by_path.items():
            archive.writestr(path.removeprefix(f"{root}/"), file.file.read())
    return root if inside else "Pictures", content.getvalue()
