"""The workers' part of the API."""

from typing import Annotated, Literal, NotRequired

from aiohttp import web
from pydantic import Field
from typing_extensions import TypedDict

from orchestrator.campaigns.lookup import StoredItem, settings_of
from orchestrator.engine.dispatch.messages import Status, Submission, WorkReply, WorkRequest
from orchestrator.errors import Unauthorized
from orchestrator.questions.answer_fields import AnswerFields
from orchestrator.selection.problem import Ask, ScaleType
from orchestrator.validation import Validated
from orchestrator.workers.joining import Arrival, join
from orchestrator_web.api.bodies import read_body
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.guard import Audience, bearer_token, open_to
from orchestrator_web.site import db_of, service_of
from orchestrator_web.worker.screens import TaskView, task_of

routes = ApiRoutes()


class GivenAnswer(AnswerFields):
    """A `value`, the ids that are `ticked` (an empty list means none), or written `points`."""

    assignment: int


class Work(Validated):
    answer: GivenAnswer | None = None
    wait: Annotated[float, Field(ge=0)] | None = None
    skip: int | None = None
    renew: int | None = None
    leave: bool = False


class ScaleReply(TypedDict):
    kind: ScaleType
    low: float | None
    high: float | None


class JoinedReply(TypedDict):
    token: str
    ask: Ask
    answer_with: str
    question: str
    context: str
    instructions: str
    consent: str
    scale: ScaleReply
    suggestions: dict[str, int] | None  # `max_characters` and `per_worker`, if any are taken


class ShownItem(TypedDict):
    id: str
    text: str
    picture: NotRequired[str]
    attributes: NotRequired[dict[str, str]]


class NextWork(TypedDict):
    status: Status
    assignment: NotRequired[int]
    items: NotRequired[list[ShownItem]]
    probe: NotRequired[ShownItem]
    kind: NotRequired[Literal["write", "tick"]]  # where points are written
    points: NotRequired[list[ShownItem]]  # those known so far, in a task to write


@routes.post("/join")
@open_to(Audience.ANYONE)
async def join_campaign(request: web.Request, body: Arrival) -> JoinedReply:
    """Join by an invite."""
    joined = await db_of(request).write(join, body)
    settings = joined.settings
    (low, high), limits = settings.scale.ends, settings.suggestions
    return {
        "token": joined.token,
        "ask": settings.ask,
        "answer_with": settings.answer_format.describe(),
        "question": settings.question,
        "context": settings.context,
        "instructions": settings.instructions,
        "consent": settings.consent,
        "scale": {"kind": settings.scale.kind, "low": low, "high": high},
        "suggestions": limits.model_dump() if limits else None,
    }


@routes.post("/work", takes=Work)
@open_to(Audience.WORKER)
async def work(request: web.Request) -> NextWork:
    """Store an answer, and get the next task."""
    token = worker_token(request)
    body = await read_body(request, Work)
    answer = body.answer
    asked = WorkRequest(
        token,
        answer=Submission(answer.assignment, *answer.given()) if answer else None,
        skip=body.skip,
        renew=body.renew,
        leave=body.leave,
        wait=body.wait or 0.0,
    )
    return await _describe(request, await service_of(request).dispatcher.work(asked))


def worker_token(request: web.Request) -> str:
    if not (token := bearer_token(request)):
        raise Unauthorized("This needs a worker's token, as 'Authorization: Bearer TOKEN'.")
    return token


async def _describe(request: web.Request, reply: WorkReply) -> NextWork:
    if reply.assignment is None:
        return {"status": reply.status}
    task, settings = await task_of(request, reply), settings_of(reply.campaign)
    described: NextWork = {"status": reply.status, "assignment": reply.assignment.number}
    if settings.kind.has_points:
        described["kind"] = "tick" if task.known_points is None else "write"
    if task.known_points is not None:
        described["points"] = [_describe_item(task, point) for point in task.known_points]
    if task.expected is None:
        described["items"] = [_describe_item(task, item) for item in task.items]
        if task.probe:
            described["probe"] = _describe_item(task, task.probe)
        return described
    lines = settings.answer_format.attention_items(task.expected)
    described["items"] = [{"id": name, "text": text} for name, text in lines.items()]
    if settings.kind.has_probe:  # so that a client can count on one in every task
        described["probe"] = {"id": "attention-check", "text": "This is an attention check."}
    return described


def _describe_item(task: TaskView, item: StoredItem) -> ShownItem:
    described: ShownItem = {"id": item.id, "text": item.text}
    if item.width:
        described["picture"] = str(task.lasting_picture_of(item))
    if attributes := task.attributes_of(item):
        described["attributes"] = attributes
    return described
