"""The workers' pages."""

from aiohttp import web


async def _missing(request: web.Request) -> web.Response:
    raise web.HTTPNotFound


ROUTES: list[web.AbstractRouteDef] = [
    web.get("/join/{code}", _missing, name="join"),
    web.get(
        "/work/{campaign_id:[0-9]{1,9}}/pictures/{position:[0-9]{1,9}}",
        _missing,
        name="worker_picture",
    ),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/preview", _missing, name="preview_task"),
]
