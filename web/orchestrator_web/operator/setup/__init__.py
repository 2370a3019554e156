"""From a file of items to a campaign that is ready to start."""

from aiohttp import web


async def _missing(request: web.Request) -> web.Response:
    raise web.HTTPNotFound


ROUTES: list[web.AbstractRouteDef] = [
    web.get("/", _missing, name="home"),
    web.get("/new", _missing, name="new_campaign"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/settings", _missing, name="settings"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/items", _missing, name="items"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/review", _missing, name="review"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/duplicate", _missing, name="duplicate"),
]
