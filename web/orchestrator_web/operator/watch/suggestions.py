"""The queue of items that workers have suggested."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.campaigns.item_list import count_attributes
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.errors import Conflict, FewbestError, InvalidInput
from orchestrator.items.attributes import parse_cost
from orchestrator.workers.suggestion_queue import decide, load_queue
from orchestrator.workers.suggestions import Verdict
from orchestrator_web.forms import form_fields, one_of, whole_number
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, key_of, service_of, url_for

_ATTRIBUTE = "attribute."

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/suggestions", name="suggestions")
async def suggestions_page(request: web.Request) -> web.Response:
    return await _page(request, {})


@routes.post(CAMPAIGN + "/suggestions/{number:[0-9]{1,9}}", name="decide_on_suggestion")
async def decide_on(request: web.Request) -> web.Response:
    campaign_id, number = key_of(request)
    form = await form_fields(request)
    verdict = one_of(Verdict, form.get("verdict"), "verdict")
    try:
        item = _item_from(form) if verdict is Verdict.APPROVED else ()
        await db_of(request).write(decide, campaign_id, number, verdict, *item)
    except (InvalidInput, Conflict) as error:
        return await _page(request, {number: form}, error)
    page = url_for(request, "suggestions", campaign_id=campaign_id).with_query(request.query)
    return redirect(request, page, f"Suggestion {number} is {verdict}.")


def _item_from(form: Mapping[str, str]) -> tuple[str | None, float | None, dict[str, str]]:
    attributes = {
        name.removeprefix(_ATTRIBUTE): value.strip()
        for name, value in form.items()
        if name.startswith(_ATTRIBUTE) and value.strip()
    }
    return form.get("text"), parse_cost(form["cost"]) if form.get("cost") else None, attributes


async def _page(
    request: web.Request, typed: Mapping[int, Mapping[str, str]], error: FewbestError | None = None
) -> web.Response:
    service, campaign_id = service_of(request), campaign_id_of(request)
    campaign = await service.db.read(get_campaign, campaign_id)
    verdict = one_of(Verdict, request.query.get("show", Verdict.WAITING), "show")
    page = whole_number(request.query.get("page", "1"), "page")
    settings = settings_of(campaign)
    asked = settings.quotas or settings.public_attributes
    return render(
        request,
        "operator/watch/suggestions.html",
        campaign=campaign,
        known=await service.db.read(count_attributes, campaign_id) if asked else {},
        queue=await load_queue(service.db, service.compute, campaign_id, verdict, page),
        verdict=verdict,
        typed=typed,
        error=error,
    )
