"""The result, as a page and as one file to hand on."""

import base64
from typing import Any

from aiohttp import web

from orchestrator.campaigns.lookup import get_picture
from orchestrator.results.findings import Result, load_result
from orchestrator.results.methods import methods_paragraph
from orchestrator.results.notation import Notation
from orchestrator.store.transaction import Transaction
from orchestrator_web.assets import STATIC
from orchestrator_web.downloads import download, file_name
from orchestrator_web.rendering import render, template_environment
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/result", name="result")
async def result_page(request: web.Request) -> web.Response:
    result = await db_of(request).read(load_result, campaign_id_of(request))
    return render(request, "operator/watch/result.html", **_context(result), embedded=None)


@routes.get(CAMPAIGN + "/report.html", name="report")
async def report(request: web.Request) -> web.Response:
    title, html = await db_of(request).read(write_report, campaign_id_of(request))
    return download(file_name(title, "report.html"), html)


def write_report(tx: Transaction, campaign_id: int) -> tuple[str, str]:
    """The campaign's title, and a page that needs no other file and no server."""
    result = load_result(tx, campaign_id)
    shown = [item for chosen in result.chosen for item in (chosen.item, *chosen.stand_ins)]
    embedded = {
        i.position: _data_url(*get_picture(tx, campaign_id, i.position)) for i in shown if i.width
    }
    styles = [(STATIC / name).read_text(encoding="utf-8") for name in ("base.css", "result.css")]
    template = template_environment().get_template("operator/watch/report.html")
    html = template.render(
        _context(result), embedded=embedded, styles="\n".join(styles), now=tx.now
    )
    return result.settings.title, html


def _context(result: Result) -> dict[str, Any]:
    return {
        "campaign": result.campaign,
        "settings": result.settings,
        "result": result,
        "notation": Notation.of(result),
        "methods": methods_paragraph(result),
    }


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
