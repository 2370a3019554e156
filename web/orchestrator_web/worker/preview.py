"""A task as a worker will see it, for the operator. Nothing on it is stored."""

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.workers.visible_items import sample_task
from orchestrator_web.forms import whole_number
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of
from orchestrator_web.worker.pages import page
from orchestrator_web.worker.screens import TaskView, attempt_shown

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/preview", name="preview_task")
async def preview_task(request: web.Request) -> web.Response:
    db, turn = db_of(request), whole_number(request.query.get("turn", "0"), "turn")
    campaign = await db.read(get_campaign, campaign_id_of(request))
    items, probe = await db.read(sample_task, campaign, turn)
    task = TaskView(request, campaign, items, probe, picture_route="picture")
    return page(request, "preview", campaign, task=task, turn=turn, **attempt_shown())
