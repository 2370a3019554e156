"""Bringing workers in, and paying them."""

from aiohttp import web


async def _missing(request: web.Request) -> web.Response:
    raise web.HTTPNotFound


ROUTES: list[web.AbstractRouteDef] = [
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/recruit", _missing, name="recruit"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/pay", _missing, name="pay"),
]
