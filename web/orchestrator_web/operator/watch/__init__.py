"""Watching and steering a campaign, and reading its result."""

from aiohttp import web


async def _missing(request: web.Request) -> web.Response:
    raise web.HTTPNotFound


ROUTES: list[web.AbstractRouteDef] = [
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}", _missing, name="campaign"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/workers", _missing, name="workers"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/result", _missing, name="result"),
]
