"""What the dashboard shows: how far a campaign is, why it stands still, and reported items."""

from dataclasses import asdict

from aiohttp import web
from typing_extensions import TypedDict

from orchestrator.campaigns.lookup import get_campaign, position_of
from orchestrator.errors import Conflict
from orchestrator.monitoring.diagnosis import Cause
from orchestrator.monitoring.progress import load_progress
from orchestrator.monitoring.timeline import Phase
from orchestrator.results.result_json import Amount
from orchestrator.tabular.json_writing import Shape
from orchestrator.workers.reports import dismiss_reports, open_reports
from orchestrator_web.api.bodies import Paging
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.forms import requested_page
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of

_PAGE_SIZE = 100

routes = ApiRoutes()


class RoundProgress(Shape):
    number: int
    survivors: int | None
    check: bool
    closed: bool


class ProgressReply(TypedDict):
    cause: Cause
    notice: str | None
    rounds: list[RoundProgress]
    tasks_done: int
    tasks_left: int
    seconds_left: float | None
    seconds: dict[Phase, float]
    workers: dict[str, int]
    best: list[str]
    suggestions_waiting: int
    spent: Amount


class ItemReport(TypedDict):
    id: str
    text: str
    reasons: list[str]


class ItemReports(TypedDict):
    reports: list[ItemReport]
    page: int
    pages: int


@routes.get(CAMPAIGN + "/progress")
async def show_progress(request: web.Request) -> ProgressReply:
    """How far a campaign is, the best items so far, and why it stands still if it does."""
    if not (progress := await db_of(request).read(load_progress, campaign_id_of(request))):
        raise Conflict("This campaign is a draft. Start it first.")
    timeline, attendance = progress.timeline, asdict(progress.attendance)
    return {
        "cause": progress.diagnosis.cause,
        "notice": progress.campaign.notice,
        "rounds": [
            RoundProgress.of(each, check=each.is_check, closed=each.closed_at is not None)
            for each in timeline.rounds
        ],
        "tasks_done": progress.tasks_done,
        "tasks_left": progress.campaign.unanswered,
        "seconds_left": progress.seconds_left,
        "seconds": {phase: timeline.seconds(phase) for phase in Phase},
        "workers": {name: attendance[name] for name in ("joined", "waiting", "stopped", "flagged")}
        | {"working": len(progress.diagnosis.leases)},
        "best": [leader.item.id for leader in progress.best.leaders],
        "suggestions_waiting": progress.suggestions,
        "spent": Amount.of(progress.settings.pay, amount=progress.cost.total),
    }


@routes.get(CAMPAIGN + "/reports")
async def list_reports(request: web.Request, query: Paging) -> ItemReports:
    """The items that workers have reported, the most reported first."""
    db = db_of(request)
    campaign = await db.read(get_campaign, campaign_id_of(request))
    reports = await db.read(open_reports, campaign.id)
    page, pages = requested_page(request, len(reports), _PAGE_SIZE)
    listed: list[ItemReport] = [
        {"id": each.item.id, "text": each.item.text, "reasons": each.reasons}
        for each in reports[(page - 1) * _PAGE_SIZE : page * _PAGE_SIZE]
    ]
    return {"reports": listed, "page": page, "pages": pages}


@routes.delete(CAMPAIGN + "/reports/{item_id:.+}", mirrors=["POST /campaigns/{}/dismiss-reports"])
async def dismiss(request: web.Request) -> None:
    """Dismiss an item's reports, and keep the item."""
    db, campaign_id = db_of(request), campaign_id_of(request)
    position = await db.read(position_of, campaign_id, request.match_info["item_id"])
    await db.write(dismiss_reports, campaign_id, position)
