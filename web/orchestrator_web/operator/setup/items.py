"""A campaign's items: looking through them, and editing or dropping them before the start.

The page is one form, so whichever button is pressed, every edited text is saved first.
"""

import re
from collections.abc import Mapping

from aiohttp import web

from orchestrator.campaigns.item_list import ItemQuery, Mark, count_marks, find_items
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.drafts.editing import refit_budget
from orchestrator.drafts.uploads import find_source
from orchestrator.errors import Conflict, FewbestError, InvalidInput
from orchestrator.phrases import plural
from orchestrator.steering.item_control import Standing, drop_items, edit_texts, set_standing
from orchestrator_web.forms import checksum, form_fields, whole_number
from orchestrator_web.operator.next_page import next_page
from orchestrator_web.operator.setup.preview import option_values
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

_DROPS_PER_WRITE = 200
_ACTIONS = ("edit", "drop", "drop-all", *Standing)
_TEXT_FIELD = re.compile(r"text\.([0-9]{1,9})\.[0-9a-f]+")

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/items", name="items")
async def items_page(request: web.Request) -> web.Response:
    return await _page(request)


@routes.post(f"{CAMPAIGN}/items/{{action:{'|'.join(_ACTIONS)}}}", name="change_items")
async def change_items(request: web.Request) -> web.Response:
    db, campaign_id = db_of(request), campaign_id_of(request)
    sent = dict(request.query) | await form_fields(request)
    edits = _edits(sent)
    try:
        await db.write(edit_texts, campaign_id, edits)
        saved, edits = len(edits), {}
        notice = await _act(request, request.match_info["action"], sent)
    except (InvalidInput, Conflict) as error:
        return await _page(request, edits, error)
    finally:
        await refit_budget(db, campaign_id)
    page = url_for(request, "items", campaign_id=campaign_id)
    if request.match_info["action"] != "drop-all":
        page = page.with_query(_place(request, sent.get("q")))
    if "position" in sent:
        page = page.with_fragment(f"item-{sent['position']}")
    notice = f"Saved {plural(saved, 'text')}. {notice}" if saved else notice
    return redirect(request, next_page(request, sent, page), notice)


async def _act(request: web.Request, action: str, sent: Mapping[str, str]) -> str:
    """Drops, pins, bars or frees. Returns a notice, if the page would not show what was done."""
    service, campaign_id, dropped = service_of(request), campaign_id_of(request), "undo" not in sent
    if action == "drop-all":
        campaign = await service.db.read(get_campaign, campaign_id)
        found = (await find_items(service.db, service.compute, campaign, _query(request))).matching
        for start in range(0, len(found), _DROPS_PER_WRITE):
            step = found[start : start + _DROPS_PER_WRITE]
            await service.db.write(drop_items, campaign_id, step, dropped)
        return f"{'Dropped' if dropped else 'Put back'} {plural(len(found), 'item')}."
    if action != "edit":
        position = whole_number(sent.get("position"), "position")
        if action == "drop":
            await service.db.write(drop_items, campaign_id, [position], dropped)
        else:
            may_unbar = action == Standing.FREE and "unpin" not in sent
            await service.db.write(set_standing, campaign_id, position, Standing(action), may_unbar)
    return ""


def _text_field(position: int, text: str) -> str:
    """Names a field after the text shown, so an untouched one never undoes a colleague's edit."""
    return f"text.{position}.{checksum(text)}"


def _edits(sent: Mapping[str, str]) -> dict[int, str]:
    named = ((match, text) for name, text in sent.items() if (match := _TEXT_FIELD.fullmatch(name)))
    edits = {int(m[1]): text.strip() for m, text in named if _text_field(int(m[1]), text) != m[0]}
    if "text" in sent:
        edits[whole_number(sent.get("position"), "position")] = sent["text"].strip()
    return edits


async def _page(
    request: web.Request, edits: Mapping[int, str] | None = None, error: FewbestError | None = None
) -> web.Response:
    service, query = service_of(request), _query(request)
    campaign = await service.db.read(get_campaign, campaign_id_of(request))
    source = await service.db.read(find_source, campaign_id=campaign.id)
    return render(
        request,
        "operator/setup/items.html",
        campaign=campaign,
        query=query,
        here=_place(request),
        counts=await count_marks(service.db, campaign),
        page=await find_items(service.db, service.compute, campaign, query),
        reread=source
        and url_for(request, "upload", key=source.key).with_query(option_values(source.options)),
        text_field=_text_field,
        edits=edits or {},
        error=error,
        wrong=getattr(error, "field", None),
    )


def _query(request: web.Request) -> ItemQuery:
    given = request.query
    mark = next((mark for mark in Mark if mark == given.get("show")), None)
    return ItemQuery(given.get("q", ""), mark, whole_number(given.get("page") or "1", "page"))


def _place(request: web.Request, search: str | None = None) -> dict[str, str]:
    """Where in the list the operator is. A new `search` begins at its first page."""
    place = {name: request.query.get(name, "") for name in ("q", "show", "page")}
    if search is not None and search != place["q"]:
        place |= {"q": search, "page": ""}
    return {name: value for name, value in place.items() if value}
