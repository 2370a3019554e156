"""The page on which the operator words the report, and makes or revokes its link."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import InvalidInput
from orchestrator.phrases import excerpt
from orchestrator.results.items import attribute_names
from orchestrator.results.notation import share
from orchestrator.results.report_link import link_code, make_link, revoke_link
from orchestrator.results.segments import SMALLEST_SHARED
from orchestrator.results.theme_names import LONGEST_NAME, name_themes
from orchestrator.steering.control import change_settings
from orchestrator.store.transaction import Transaction
from orchestrator_web.forms import edited_fields, form_fields, whole_number
from orchestrator_web.operator.next_page import next_page
from orchestrator_web.operator.watch.result import await_estimates, read_result
from orchestrator_web.rendering import redirect, redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, public_url_for, url_for

_THEMES_OFFERED = 60
_LINK_NOTICES = {
    "make": "Saved, and the link is ready.",
    "revoke": "Saved. The link no longer works.",
}

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/sharing", name="sharing")
async def sharing_page(request: web.Request) -> web.Response:
    return await _page(request)


@routes.post(CAMPAIGN + "/sharing", name="save_report")
async def save(request: web.Request) -> web.Response:
    """Saves all that was typed, whichever button was pressed."""
    sent, campaign_id = await form_fields(request), campaign_id_of(request)
    await await_estimates(request)
    try:
        await db_of(request).write(_save, campaign_id, sent)
    except InvalidInput as error:
        return await _page(request, sent, error)
    if notice := _LINK_NOTICES.get(sent.get("link", "")):
        return redirect_to(request, "sharing", notice)
    result = url_for(request, "result", campaign_id=campaign_id)
    return redirect(request, next_page(request, sent, result), "The report is saved.")


def _save(tx: Transaction, campaign_id: int, sent: Mapping[str, str]) -> None:
    settings = settings_of(get_campaign(tx, campaign_id, lock=True))
    edited = _edited(settings, sent)
    words = {name: edited[name] for name in ("title", "introduction") if name in edited}
    boxes = _prefixed(_ticked_boxes(settings) | edited, "show:")
    public = [name for name, ticked in boxes.items() if ticked]
    change_settings(tx, campaign_id, **words, public_attributes=public)
    names = _prefixed(edited, "theme:")
    name_themes(tx, campaign_id, {whole_number(at, "theme"): name for at, name in names.items()})
    if act := {"make": make_link, "revoke": revoke_link}.get(sent.get("link", "")):
        act(tx, campaign_id)


def _ticked_boxes(settings: Settings) -> dict[str, str]:
    return {f"show:{name}": "on" for name in settings.public_attributes}


def _edited(settings: Settings, sent: Mapping[str, str]) -> dict[str, str]:
    return edited_fields(dict.fromkeys(_ticked_boxes(settings), "") | dict(sent))


def _prefixed(sent: Mapping[str, str], prefix: str) -> dict[str, str]:
    return {key.removeprefix(prefix): text for key, text in sent.items() if key.startswith(prefix)}


async def _page(
    request: web.Request, typed: Mapping[str, str] | None = None, error: InvalidInput | None = None
) -> web.Response:
    db, campaign_id = db_of(request), campaign_id_of(request)
    result, code = await read_result(request), await db.read(link_code, campaign_id)
    settings = result.settings
    themes = result.brief.themes[:_THEMES_OFFERED] if result.brief else []
    held = attribute_names(chosen.item for chosen in result.chosen)
    stored = {
        "title": settings.title,
        "introduction": settings.introduction,
        **_ticked_boxes(settings),
        **{f"theme:{theme.items[0].position}": theme.name or "" for theme in themes},
    }
    return render(
        request,
        "operator/result/sharing.html",
        campaign=result.campaign,
        attributes=list(dict.fromkeys([*settings.public_attributes, *held])),
        themes=themes,
        link=code and public_url_for(request, "shared_report", code=code),
        shown=stored,
        values=stored if typed is None else stored | _edited(settings, typed),
        error=error,
        share=share,
        excerpt=excerpt,
        longest_name=LONGEST_NAME,
        smallest_shared=SMALLEST_SHARED,
    )
