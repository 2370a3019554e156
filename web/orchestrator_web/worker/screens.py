"""The screens of a visit: the briefing, a task, the waiting room and the end."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from aiohttp import web
from yarl import URL

from orchestrator.campaigns.lookup import StoredItem, settings_of
from orchestrator.campaigns.points import listed_points, written_this_round
from orchestrator.engine.dispatch.messages import Status, WorkReply
from orchestrator.pay.earnings import earnings_shown
from orchestrator.recruiting.platforms import completion
from orchestrator.store.records import Campaign, Outcome, State, Worker
from orchestrator.workers.joining import may_come_back
from orchestrator.workers.suggestions import suggestions_left
from orchestrator.workers.visible_items import public_attributes, sample_task
from orchestrator.workers.visit import Visit
from orchestrator_web.site import db_of, url_for
from orchestrator_web.worker.attempts import Attempt
from orchestrator_web.worker.pages import page, speak_for

_WAIT_REASONS = {State.DRAFT: "not_started", State.PAUSED: "paused", State.FAILED: "paused"}


@dataclass(frozen=True)
class TaskView:
    """What a question's template shows. An attention check has `expected` in place of items."""

    request: web.Request
    campaign: Campaign
    items: Sequence[StoredItem]
    probe: StoredItem | None
    expected: float | None = None
    assignment: int | None = None
    picture_route: str = "worker_picture"
    known_points: Sequence[StoredItem] | None = None  # in a task to write points
    own_points: Sequence[str] = ()  # that this worker has written, and are not yet on the list

    @property
    def has_pictures(self) -> bool:
        return any(item.width for item in self.items)

    def attributes_of(self, item: StoredItem) -> dict[str, str]:
        return public_attributes(settings_of(self.campaign), item)

    def picture_of(self, item: StoredItem) -> URL:
        """The same in every task, so that the browser fetches it once."""
        place = {"campaign_id": self.campaign.id, "position": item.position}
        return url_for(self.request, self.picture_route, **place)

    def lasting_picture_of(self, item: StoredItem) -> URL:
        """This one works even after the lease has run out."""
        query = {"assignment": self.assignment} if self.assignment else {}
        return self.picture_of(item).with_query(query)


async def task_of(request: web.Request, reply: WorkReply) -> TaskView:
    assert reply.assignment
    expected, number = reply.assignment.expected, reply.assignment.number
    task = TaskView(request, reply.campaign, reply.items, reply.probe, expected, number)
    if not (settings_of(reply.campaign).kind.has_points and task.items and not task.probe):
        return task
    known = await db_of(request).read(listed_points, reply.campaign.id)
    own = await db_of(request).read(written_this_round, reply.campaign, reply.worker)
    return replace(task, known_points=known, own_points=own)


def attempt_shown(refused: Attempt | None = None) -> dict[str, Any]:
    return {"attempt": refused or Attempt(), "refused": refused is not None}


async def briefing(
    request: web.Request, visit: Visit, refused: Attempt | None = None
) -> web.Response:
    campaign, task = visit.campaign, None
    if settings_of(campaign).practice:
        sample = await db_of(request).read(sample_task, campaign, visit.worker.number)
        task = TaskView(request, campaign, *sample)
    status = 400 if refused else 200
    return page(request, "briefing", campaign, status, task=task, **attempt_shown(refused))


async def next_screen(
    request: web.Request,
    reply: WorkReply,
    status: int = 200,
    news: str = "",
    refused: Attempt | None = None,
    suggestion: str = "",
) -> web.Response:
    """`news` is the catalog's key for a message. `refused` and `suggestion` were not taken."""
    message = speak_for(request, reply.campaign)(news) if news else ""
    campaign, worker, settings = reply.campaign, reply.worker, settings_of(reply.campaign)
    earned = earnings_shown(settings, worker, finished=reply.status is Status.DONE)
    left = 0
    if settings.suggestions:
        left = await db_of(request).read(suggestions_left, campaign, worker)
    shown: dict[str, Any] = {
        "worker": worker,
        "earned": earned,
        "message": message,
        "suggestions_left": left,
        "suggestion": suggestion,
        "way_out": completion(settings, worker),
    }
    if reply.status is Status.TASK:
        shown |= {"assignment": reply.assignment, "task": await task_of(request, reply)}
        return page(request, "task", campaign, status, **shown, **attempt_shown(refused))
    if reply.status is Status.WAIT:
        usual = "others_working" if campaign.unanswered else "planning"
        shown["reason"] = _WAIT_REASONS.get(campaign.state, usual)
        return page(request, "wait", campaign, status, **shown)
    shown |= {
        "reason": _why_finished(campaign, worker),
        "way_back": may_come_back(campaign, worker),
    }
    return page(request, "finish", campaign, status, **shown)


def _why_finished(campaign: Campaign, worker: Worker) -> str:
    if worker.returned:
        return Outcome.RETURNED
    ended_with_campaign = worker.outcome is Outcome.ENDED and campaign.state.ended
    if worker.outcome and not ended_with_campaign:
        return worker.outcome
    if not worker.answers:
        return "too_late"
    return "cancelled" if campaign.state is State.CANCELLED else "all_in"
