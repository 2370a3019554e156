"""The queue of items that workers have suggested."""

import re
from collections.abc import Collection, Mapping

from aiohttp import web

from orchestrator.campaigns.item_list import count_attributes
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.errors import Conflict, FewbestError, InvalidInput
from orchestrator.items.attributes import parse_cost
from orchestrator.phrases import plural
from orchestrator.steering.late_items import UNHEARD, has_round_left
from orchestrator.workers.suggestion_queue import Approval, approve, decide, load_queue
from orchestrator.workers.suggestions import SuggestionVerdict
from orchestrator_web.forms import form_fields, one_of, whole_number
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

_ATTRIBUTE = "attribute."
_FIELD = re.compile(r"([0-9]{1,9})\.(.+)", re.DOTALL)

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/suggestions", name="suggestions")
async def suggestions_page(request: web.Request) -> web.Response:
    return await _page(request, {})


@routes.post(CAMPAIGN + "/suggestions/{number:[0-9]{1,9}}", name="decide_on_suggestion")
async def decide_on(request: web.Request) -> web.Response:
    campaign_id, number = campaign_id_of(request), int(request.match_info["number"])
    form = await form_fields(request)
    rows, verdict = _rows(form), one_of(SuggestionVerdict, form.get("verdict"), "verdict")
    rows.setdefault(number, form)  # a form about this one alone needs no numbers
    try:
        if verdict is SuggestionVerdict.APPROVED:
            overrules = request.query.get("show") == SuggestionVerdict.REFUSED
            approval = _approval(rows[number])._replace(overrules=overrules)
            await db_of(request).write(approve, campaign_id, {number: approval})
        else:
            await db_of(request).write(decide, campaign_id, number, verdict)
    except (InvalidInput, Conflict) as error:
        return await _page(request, rows, error)
    return await _go_on(request, rows, [number], f"Suggestion {number} is {verdict}.")


@routes.post(CAMPAIGN + "/suggestions/approve", name="approve_suggestions")
async def approve_ticked(request: web.Request) -> web.Response:
    rows = _rows(await form_fields(request))
    try:
        ticked = {number: _approval(row) for number, row in rows.items() if "ticked" in row}
        if not ticked:
            raise InvalidInput("Tick the suggestions to approve.")
        await db_of(request).write(approve, campaign_id_of(request), ticked)
    except (InvalidInput, Conflict) as error:
        return await _page(request, rows, error)
    return await _go_on(request, rows, ticked, f"Approved {plural(len(ticked), 'suggestion')}.")


def _rows(form: Mapping[str, str]) -> dict[int, dict[str, str]]:
    """Groups the form's fields by suggestion, whose number begins each field's name."""
    rows: dict[int, dict[str, str]] = {}
    for name, value in form.items():
        if match := _FIELD.fullmatch(name):
            rows.setdefault(int(match[1]), {})[match[2]] = value
    for row in rows.values():  # an untouched text must not undo a colleague's edit
        if row.get("text") == row.get("was"):
            row.pop("text", None)
    return rows


def _approval(row: Mapping[str, str]) -> Approval:
    attributes = {
        name.removeprefix(_ATTRIBUTE): value.strip()
        for name, value in row.items()
        if name.startswith(_ATTRIBUTE) and value.strip()
    }
    return Approval(
        row.get("text"), parse_cost(row["cost"]) if row.get("cost") else None, attributes
    )


async def _go_on(
    request: web.Request, rows: Mapping[int, Mapping[str, str]], done: Collection[int], notice: str
) -> web.Response:
    """Shows the queue again, with what was typed or ticked for the other suggestions."""
    if others := {number: row for number, row in rows.items() if number not in done}:
        return await _page(request, others, notice=notice)
    page = url_for(request, "suggestions", campaign_id=campaign_id_of(request))
    return redirect(request, page.with_query(request.query), notice)


async def _page(
    request: web.Request,
    typed: Mapping[int, Mapping[str, str]],
    error: FewbestError | None = None,
    notice: str = "",
) -> web.Response:
    service, campaign_id = service_of(request), campaign_id_of(request)
    campaign = await service.db.read(get_campaign, campaign_id)
    verdict = one_of(
        SuggestionVerdict, request.query.get("show", SuggestionVerdict.WAITING), "show"
    )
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
        unheard=None if await service.db.read(has_round_left, campaign) else UNHEARD,
        error=error,
        done=notice,
    )
