"""Downloads, archives, and rounds answered on a sheet."""

from aiohttp import web


async def _missing(request: web.Request) -> web.Response:
    raise web.HTTPNotFound


ROUTES: list[web.AbstractRouteDef] = [
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/data", _missing, name="data"),
    web.get("/import", _missing, name="import_campaign"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/answers.csv", _missing, name="answers_csv"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/selection.csv", _missing, name="selection_csv"),
    web.get("/campaigns/{campaign_id:[0-9]{1,9}}/result.json", _missing, name="result_json"),
]
