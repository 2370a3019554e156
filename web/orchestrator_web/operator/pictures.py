"""Items' pictures, as the operator's pages show them."""

from aiohttp import web

from orchestrator.campaigns.lookup import get_picture
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + r"/pictures/{position:[0-9]{1,9}}", name="picture")
async def picture(request: web.Request) -> web.Response:
    position = int(request.match_info["position"])
    media_type, content = await db_of(request).read(get_picture, campaign_id_of(request), position)
    headers = {"Cache-Control": "private, max-age=3600"}
    return web.Response(body=content, content_type=media_type, headers=headers)
