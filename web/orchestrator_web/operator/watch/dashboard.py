"""The live page of a campaign that has started."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.accounts.roles import Role
from orchestrator.drafts.budgets import further_budget
from orchestrator.errors import InvalidInput
from orchestrator.monitoring.progress import load_progress
from orchestrator.results.headline import basis, headline
from orchestrator.simulation.crowd_host import CrowdSettings
from orchestrator.steering.control import check_size
from orchestrator.store.records import State
from orchestrator_web.guard import OPERATOR
from orchestrator_web.operator.watch.result import read_result
from orchestrator_web.rendering import redirect, redirect_to, render
from orchestrator_web.site import (
    CAMPAIGN,
    campaign_id_of,
    db_of,
    public_url_for,
    service_of,
    url_for,
)

_WITHOUT_TROUBLE = (State.RUNNING, State.FINISHED)

routes = web.RouteTableDef()


@routes.get(CAMPAIGN, name="campaign")
async def dashboard_page(request: web.Request) -> web.Response:
    return await dashboard(request, {})


async def dashboard(
    request: web.Request, typed: Mapping[str, str], error: InvalidInput | None = None
) -> web.Response:
    db, campaign_id = db_of(request), campaign_id_of(request)
    if not (progress := await db.read(load_progress, campaign_id)):
        page = "items" if request[OPERATOR].role_in(campaign_id) is Role.VIEWER else "review"
        return redirect(request, url_for(request, page, campaign_id=campaign_id))
    if progress.settings.has_only_votes and progress.campaign.state in _WITHOUT_TROUBLE:
        await service_of(request).engine.settle(campaign_id)
        return redirect_to(request, "result")  # nobody is asked, so there is nothing to watch
    finished = progress.campaign.state is State.FINISHED
    result = await read_result(request, themes=False) if finished else None
    crowd = progress.crowd or CrowdSettings()
    more = further_budget(progress.settings, progress.campaign.item_count)
    usual = {
        "more_answers": more.answers,
        "more_rounds": more.rounds,
        "crowd": crowd.kind,
        "workers": crowd.workers,
        "median_seconds": f"{crowd.median_seconds:g}",
    }
    return render(
        request,
        "operator/watch/dashboard.html",
        campaign=progress.campaign,
        progress=progress,
        result=result,
        headline=result and headline(result),
        basis=result and basis(result),
        check_size=check_size,
        link=progress.invite and public_url_for(request, "join", code=progress.invite),
        values=usual | dict(typed),
        error=error,
    )
