"""The address that the site's links begin with."""

from aiohttp import web
from typing_extensions import TypedDict

from orchestrator.recruiting.public_address import NewAddress, OpenTo
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.operator.address import change_address
from orchestrator_web.site import links_open_to, public_url_for

routes = ApiRoutes()


class AddressReply(TypedDict):
    url: str
    open_to: OpenTo


@routes.get("/address")
async def show(request: web.Request) -> AddressReply:
    """The address that links begin with, and who can open them."""
    return {"url": str(public_url_for(request, "home")), "open_to": links_open_to(request)}


@routes.put("/address", mirrors=["POST /address"])
async def save(request: web.Request, body: NewAddress) -> AddressReply:
    """Begin links with the address of a tunnel or a proxy, from now on."""
    await change_address(request, body)
    return await show(request)


@routes.delete("/address")
async def forget(request: web.Request) -> AddressReply:
    """Go back to the server's own address. This does not close a tunnel."""
    await change_address(request, None)
    return await show(request)
