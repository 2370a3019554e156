"""The responses under a point, and the page on which the operator corrects one."""

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.errors import InvalidInput, NotFound
from orchestrator.results.points import PointFindings, load_point_findings
from orchestrator.selection.points import FIRST_POINT
from orchestrator.steering.points import clear_for_sharing, editing_points
from orchestrator.store.transaction import Transaction
from orchestrator_web.forms import form_fields, form_values, requested_page, whole_number
from orchestrator_web.operator.next_page import next_page
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

_PAGE_SIZE = 100
_RESPONSE = CAMPAIGN + "/responses/{position:[0-9]{1,9}}"
_LISTS = {
    "unplaced": "Responses that no point covers",
    "empty": "Responses that say nothing",
    "uncounted": "Responses that were not counted",
}

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/responses", name="responses")
async def responses_page(request: web.Request) -> web.Response:
    """`under` is a point's id, one of the three lists, or `flagged`."""
    found, under = await _findings(request), request.query.get("under", "")
    heading, listed = "All responses", found.responses
    if point := next((each for each in found.written if each.id == under), None):
        counted = next((each for each in found.points if each.id == under), None)
        heading, listed = point.point.text, counted.responses if counted else point.made_by
    elif under in _LISTS:
        heading, listed = _LISTS[under], getattr(found, under)
    elif under == "flagged":
        heading = "Responses that may hold personal details"
        listed = [item for item in listed if item.position in found.flagged]
    page, pages = requested_page(request, len(listed), _PAGE_SIZE)
    return render(
        request,
        "operator/points/responses.html",
        campaign=await db_of(request).read(get_campaign, campaign_id_of(request)),
        found=found,
        heading=heading,
        count=len(listed),
        listed=listed[(page - 1) * _PAGE_SIZE : page * _PAGE_SIZE],
        under=under,
        page=page,
        pages=pages,
    )


@routes.get(_RESPONSE, name="response")
async def response_page(request: web.Request) -> web.Response:
    return await _response_page(request)


@routes.post(_RESPONSE)
async def correct_response(request: web.Request) -> web.Response:
    sent, position = await form_fields(request), int(request.match_info["position"])
    ticked = await form_values(request, "point")

    def save(tx: Transaction, campaign_id: int) -> None:
        if " ".join([*ticked, sent.get("empty", "")]).split() != sent.get("was", "").split():
            makes = {FIRST_POINT + whole_number(each, "point") for each in ticked}
            with editing_points(tx, campaign_id) as editor:
                editor.correct(position, makes, "empty" in sent)
        if ("cleared" in sent) != ("was-cleared" in sent):
            clear_for_sharing(tx, campaign_id, position, "cleared" in sent)

    try:
        await db_of(request).write(save, campaign_id_of(request))
    except InvalidInput as error:
        return await _response_page(request, error)
    back = url_for(request, "responses", campaign_id=campaign_id_of(request))
    to = next_page(request, sent, back.with_query(request.query))
    return redirect(request, to, "The response is saved.")


async def _response_page(request: web.Request, error: InvalidInput | None = None) -> web.Response:
    found, position = await _findings(request), int(request.match_info["position"])
    if not (item := next((each for each in found.responses if each.position == position), None)):
        raise NotFound("There is no such response.")
    # A correction speaks of every point on the list, so those that are not counted yet show too.
    listed = [each for each in found.written if each.point.state.is_listed]
    listed.sort(key=lambda each: -each.share_of_trial)
    return render(
        request,
        "operator/points/response.html",
        campaign=await db_of(request).read(get_campaign, campaign_id_of(request)),
        found=found,
        item=item,
        points=[(each.point, item in each.made_by) for each in listed],
        query=request.query,
        first=FIRST_POINT,
        error=error,
    )


async def _findings(request: web.Request) -> PointFindings:
    await service_of(request).engine.settle(campaign_id_of(request))
    return await db_of(request).read(load_point_findings, campaign_id_of(request))
