"""The workers of a campaign, and what the operator can do about each."""

from collections.abc import Callable
from functools import partial

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.monitoring.roster import View, load_roster
from orchestrator.store.transaction import Transaction
from orchestrator.workers import control
from orchestrator.workers.erasure import erase_worker
from orchestrator_web.forms import one_of, whole_number
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, key_of, url_for

_ACTIONS: dict[str, tuple[Callable[[Transaction, int, int], None], str]] = {
    "stop": (control.stop_worker, "gets no more tasks, and keeps what they earned"),
    "let-in": (control.let_back_in, "can work again"),
    "exclude": (control.exclude_worker, "is left out of the plans and the result"),
    "include": (partial(control.exclude_worker, excluded=False), "counts again"),
    "erase": (erase_worker, "is now only a number"),
}

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/workers", name="workers")
async def workers_page(request: web.Request) -> web.Response:
    db, campaign_id = db_of(request), campaign_id_of(request)
    campaign = await db.read(get_campaign, campaign_id)
    view = one_of(View, request.query.get("show", View.ALL), "show")
    page = whole_number(request.query.get("page", "1"), "page")
    search = request.query.get("search", "")
    return render(
        request,
        "operator/watch/workers.html",
        campaign=campaign,
        roster=await db.read(load_roster, campaign_id, view, page, search),
        view=view,
        search=search,
    )


@routes.post(
    CAMPAIGN + f"/workers/{{number:[0-9]{{1,9}}}}/{{action:{'|'.join(_ACTIONS)}}}",
    name="worker_action",
)
async def act(request: web.Request) -> web.Response:
    campaign_id, number = key_of(request)
    action, effect = _ACTIONS[request.match_info["action"]]
    await db_of(request).write(action, campaign_id, number)
    page = url_for(request, "workers", campaign_id=campaign_id).with_query(request.query)
    return redirect(request, page, f"Worker {number} {effect}.")
