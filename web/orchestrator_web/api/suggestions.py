"""Items that workers suggest, and the operator's verdicts on them."""

from typing import Annotated

from aiohttp import web
from pydantic import Field, PositiveInt

from orchestrator.tabular.json_writing import Shape
from orchestrator.validation import Validated
from orchestrator.workers.suggestion_queue import Approval, approve, decide, load_queue
from orchestrator.workers.suggestions import SuggestionVerdict, suggest
from orchestrator_web.api.bodies import read_body
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.api.work import worker_token
from orchestrator_web.guard import Audience, open_to
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, key_of, service_of

routes = ApiRoutes()


class NewSuggestion(Validated):
    text: str


class SuggestedReply(Shape):
    number: int
    left: int


class QueueQuery(Validated):
    verdict: SuggestionVerdict = SuggestionVerdict.WAITING
    page: int = 1


class RepeatReply(Shape):
    item: str | None
    suggestion: int | None
    text: str


class SuggestionReply(Shape):
    number: int
    worker: int
    text: str
    item: str | None
    personal_details: list[str]
    repeats: RepeatReply | None


class QueueReply(Shape):
    suggestions: list[SuggestionReply]
    page: int
    pages: int


class Decision(Validated):
    """`cost` and `attributes` are for the item that approval makes."""

    verdict: SuggestionVerdict | None = None
    text: str | None = None
    cost: float | None = None
    attributes: dict[str, str] | None = None


class Approvals(Validated):
    numbers: Annotated[list[PositiveInt], Field(min_length=1, max_length=100)]


@routes.post("/suggestions", takes=NewSuggestion)
@open_to(Audience.WORKER)
async def add_suggestion(request: web.Request) -> SuggestedReply:
    """Suggest an item, as a worker."""
    token = worker_token(request)
    body = await read_body(request, NewSuggestion)
    return SuggestedReply.of(await db_of(request).write(suggest, token, body.text))


@routes.get(CAMPAIGN + "/suggestions")
async def list_suggestions(request: web.Request, query: QueueQuery) -> QueueReply:
    """List the suggestions that wait, or those with another verdict."""
    service, campaign_id = service_of(request), campaign_id_of(request)
    queue = await load_queue(service.db, service.compute, campaign_id, query.verdict, query.page)
    return QueueReply.of(queue)


@routes.patch(
    CAMPAIGN + "/suggestions/{number:[0-9]{1,9}}", mirrors=["POST /campaigns/{}/suggestions/{}"]
)
async def decide_on_suggestion(request: web.Request, body: Decision) -> None:
    """Edit, approve or refuse a suggestion."""
    await db_of(request).write(decide, *key_of(request), **body.model_dump())


@routes.post(CAMPAIGN + "/suggestions/approve")
async def approve_suggestions(request: web.Request, body: Approvals) -> None:
    """Approve several suggestions as they stand: all of them, or none."""
    approvals = dict.fromkeys(body.numbers, Approval())
    await db_of(request).write(approve, campaign_id_of(request), approvals)
