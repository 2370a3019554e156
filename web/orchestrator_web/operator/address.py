"""The page on which the owner lets other people open the site's links."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.errors import Conflict, InvalidInput
from orchestrator.recruiting.public_address import NewAddress, forget_address, save_address
from orchestrator.validation import plain_errors
from orchestrator_web.forms import form_fields
from orchestrator_web.operator.next_page import next_page
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import SAVED_ADDRESS, SITE, db_of, own_port, url_for

routes = web.RouteTableDef()


@routes.get("/address", name="address")
async def address_page(request: web.Request) -> web.Response:
    return _page(request, {"url": request[SAVED_ADDRESS] or ""})


@routes.post("/address")
async def save(request: web.Request) -> web.Response:
    sent = await form_fields(request)
    try:
        with plain_errors():
            address = None if "forget" in sent else NewAddress(url=sent.get("url", ""))
    except InvalidInput as error:
        return _page(request, sent, InvalidInput(str(error).removeprefix("url: "), "url"))
    await change_address(request, address)
    to = next_page(request, request.query, url_for(request, "address"))
    return redirect(request, to, "Links and QR codes have changed. Hand out the new ones.")


async def change_address(request: web.Request, address: NewAddress | None) -> None:
    if request.app[SITE].public_url:
        raise Conflict("The server was started with --public-url. Change the address there.")
    if address:
        await db_of(request).write(save_address, address)
    else:
        await db_of(request).write(forget_address)
    request[SAVED_ADDRESS] = address.url if address else None


def _page(
    request: web.Request, values: Mapping[str, str], error: InvalidInput | None = None
) -> web.Response:
    return render(
        request,
        "operator/address.html",
        fixed=request.app[SITE].public_url,
        saved=request[SAVED_ADDRESS],
        port=own_port(request),
        here=url_for(request, "address").with_query(request.query),
        values=values,
        error=error,
    )
