"""The result: as the operator's page, as one file to hand on, and behind a read-only link."""

import base64
from collections.abc import Callable, Sequence
from typing import Any

from aiohttp import web
from markupsafe import Markup

from orchestrator.campaigns.lookup import get_campaign, get_picture
from orchestrator.phrases import listed
from orchestrator.results import notation
from orchestrator.results.findings import CampaignResult, load_result
from orchestrator.results.headline import basis, headline
from orchestrator.results.items import ResultItem
from orchestrator.results.links import linked_picture, linked_result
from orchestrator.results.methods import methods_paragraph, model_check
from orchestrator.results.quotas import quota_uses, total_cost
from orchestrator.results.segments import SMALLEST_SHARED, segment_tables
from orchestrator.steering.control import check_size
from orchestrator.store.records import State
from orchestrator.store.transaction import Transaction
from orchestrator_web.assets import STATIC
from orchestrator_web.downloads import download, file_name
from orchestrator_web.guard import Audience, open_to
from orchestrator_web.operator.watch.point_results import operator_context, point_context
from orchestrator_web.rendering import render, template_environment
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

_REPORT = "operator/result/report.html"
_MOST_LISTED = 2000  # items in the folded lists of one page
_MOST_EMBEDDED = 20_000_000  # characters of pictures in one file; later items go by their captions

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/result", name="result")
async def result_page(request: web.Request) -> web.Response:
    campaign_id = campaign_id_of(request)
    context = _context(
        await read_result(request),
        lambda item: url_for(request, "picture", campaign_id=campaign_id, position=item.position),
        shared=False,
    )
    if found := context["result"].points:
        context |= await operator_context(request, found)
    return render(request, "operator/result/page.html", **context, check_size=check_size)


@routes.get(CAMPAIGN + "/report.html", name="report")
async def report_file(request: web.Request) -> web.Response:
    await await_estimates(request)
    title, html = await db_of(request).read(write_report, campaign_id_of(request))
    return download(file_name(title, "report.html"), html)


@routes.get("/reports/{code}", name="shared_report")
@open_to(Audience.ANYONE)
async def shared_report(request: web.Request) -> web.Response:
    db, code = db_of(request), request.match_info["code"]
    context = _context(
        await db.read(linked_result, code),
        lambda item: url_for(request, "shared_picture", code=code, position=item.position),
    )
    return render(request, _REPORT, **context, styles=None, now=db.clock())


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
    """The engine stores them just after a large campaign ends, and is the better place for that."""
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    if campaign.state is State.FINISHED:
        await service_of(request).engine.settle(campaign.id)


def write_report(tx: Transaction, campaign_id: int) -> tuple[str, str]:
    """The campaign's title, and a page that needs no other file and no server."""
    result, room = load_result(tx, campaign_id), _MOST_EMBEDDED

    def embedded(item: ResultItem) -> str | None:
        nonlocal room
        if room <= 0:
            return None
        media_type, content = get_picture(tx, campaign_id, item.position)
        address = f"data:{media_type};base64,{base64.b64encode(content).decode()}"
        room -= len(address)
        return address

    return result.settings.title, _whole_page(_context(result, embedded), tx.now)


def write_joint_report(tx: Transaction, campaign_ids: Sequence[int]) -> str:
    """One page for several campaigns without pictures, titled by their questions."""
    contexts = [_context(load_result(tx, each), lambda _: None) for each in campaign_ids]
    templates = template_environment()
    bodies = [
        Markup(
            templates.get_template(each["settings"].kind.report_template).render(each, joint=True)
        )
        for each in contexts
    ]
    title = " · ".join(each["settings"].question for each in contexts)
    return _whole_page(contexts[-1] | {"title": title, "bodies": bodies}, tx.now)


def report_without_pictures(result: CampaignResult, now: float) -> str:
    return _whole_page(_context(result, lambda _: None), now)


def _whole_page(context: dict[str, Any], now: float) -> str:
    styles = [(STATIC / name).read_text(encoding="utf-8") for name in ("base.css", "result.css")]
    template = template_environment().get_template(_REPORT)
    return template.render(context, styles="\n".join(styles), now=now)


def _context(
    result: CampaignResult, picture: Callable[[ResultItem], object], shared: bool = True
) -> dict[str, Any]:
    settings = result.settings
    private = [] if shared else [quota.attribute for quota in settings.quotas]
    wordings = (
        notation.share,
        notation.part,
        notation.span,
        notation.points,
        notation.amount,
        listed,
    )
    return {
        **{each.__name__: each for each in wordings},
        "campaign": result.campaign,
        "settings": settings,
        "result": result,
        "shared": shared,
        "picture": picture,
        "notation": notation.Notation.of(result),
        "headline": headline(result),
        "basis": basis(result),
        "attributes": {*settings.public_attributes, *private},
        "quotas": quota_uses(result),
        "total_cost": total_cost(result),
        "segments": segment_tables(result, shared),
        "smallest_shared": SMALLEST_SHARED,
        "methods": methods_paragraph(result),
        "model_check": model_check(result),
        "most_listed": _MOST_LISTED,
        "title": settings.title,
        "bodies": (),
        **(point_context(result, result.points, shared) if result.points else {}),
    }
