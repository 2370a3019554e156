"""The result: as the operator's page, and as a report behind a read-only link."""

from collections.abc import Callable
from typing import Any

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.phrases import listed
from orchestrator.results import notation
from orchestrator.results.findings import CampaignResult, load_result
from orchestrator.results.headline import basis, headline
from orchestrator.results.items import ResultItem
from orchestrator.results.methods import methods_paragraph, model_check
from orchestrator.results.report_link import linked_picture, linked_result
from orchestrator.results.segments import SMALLEST_SHARED, segment_tables
from orchestrator.steering.control import check_size
from orchestrator.store.records import State
from orchestrator_web.guard import Audience, open_to
from orchestrator_web.operator.watch.point_results import operator_context, point_context
from orchestrator_web.rendering import render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

REPORT_TEMPLATE = "operator/result/report.html"
_MOST_LISTED = 2000  # items in the folded lists of one page

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/result", name="result")
async def result_page(request: web.Request) -> web.Response:
    campaign_id = campaign_id_of(request)
    context = result_context(
        await read_result(request),
        lambda item: url_for(request, "picture", campaign_id=campaign_id, position=item.position),
        shared=False,
    )
    if found := context["result"].points:
        context |= await operator_context(request, found)
    return render(request, "operator/result/page.html", **context, check_size=check_size)


@routes.get("/reports/{code}", name="shared_report")
@open_to(Audience.ANYONE)
async def shared_report(request: web.Request) -> web.Response:
    db, code = db_of(request), request.match_info["code"]
    context = result_context(
        await db.read(linked_result, code),
        lambda item: url_for(request, "shared_picture", code=code, position=item.position),
    )
    return render(request, REPORT_TEMPLATE, **context, styles=None, now=db.clock())


@routes.get(r"/reports/{code}/pictures/{position:[0-9]{1,9}}", name="shared_picture")
@open_to(Audience.ANYONE)
async def shared_picture(request: web.Request) -> web.Response:
    code, position = request.match_info["code"], int(request.match_info["position"])
    media_type, content = await db_of(request).read(linked_picture, code, position)
    return web.Response(body=content, content_type=media_type)


async def read_result(request: web.Request, *, themes: bool = True) -> CampaignResult:
    await await_estimates(request)
    return await db_of(request).read(load_result, campaign_id_of(request), themes=themes)


async def await_estimates(request: web.Request) -> None:
    """Waits for the estimates, which the engine stores just after a large campaign ends."""
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    if campaign.state is State.FINISHED:
        await service_of(request).engine.settle(campaign.id)


def result_context(
    result: CampaignResult,
    picture: Callable[[ResultItem], object] = lambda _: None,
    shared: bool = True,
) -> dict[str, Any]:
    """What the result's templates need. `picture` gives the address of an item's, if any."""
    settings = result.settings
    private = [] if shared else [quota.attribute for quota in settings.quotas]
    wordings = ("share", "part", "span", "points", "amount")
    return {
        **{name: getattr(notation, name) for name in wordings},
        "listed": listed,
        "campaign": result.campaign,
        "settings": settings,
        "result": result,
        "shared": shared,
        "picture": picture,
        "notation": notation.Notation.of(result),
        "headline": headline(result),
        "basis": basis(result),
        "attributes": {*settings.public_attributes, *private},
        "segments": segment_tables(result, shared),
        "smallest_shared": SMALLEST_SHARED,
        "methods": methods_paragraph(result),
        "model_check": model_check(result),
        "most_listed": _MOST_LISTED,
        "title": settings.title,
        "bodies": (),
        **(point_context(result, result.points, shared) if result.points else {}),
    }
