"""A campaign's language model."""

from typing import Any

from aiohttp import web
from typing_extensions import TypedDict

from orchestrator.language_models.agreement import audit_warning
from orchestrator.language_models.forecast import tokens_to_come
from orchestrator.language_models.records import require_model
from orchestrator.language_models.setup import ModelSetup
from orchestrator.language_models.trial import Tried, try_model
from orchestrator.language_models.usage import Usage
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

routes = ApiRoutes()


class NewModel(ModelSetup):
    active: bool = True  # False: saved, so that it can be tried first


class Spending(TypedDict):
    input_tokens: int
    output_tokens: int
    cost: str


class SkippedTasks(TypedDict):
    cause: str
    count: int
    message: str


class UnreadItem(TypedDict):
    id: str
    message: str


class ModelReply(TypedDict):
    setup: dict[str, Any]
    active: bool
    fault: str | None
    used: Spending
    to_come: Spending
    set_aside: Spending  # for requests under way, and those lost with a server that died
    unusable_replies: int
    skipped: list[SkippedTasks]
    unread: list[UnreadItem]  # that its server will not read
    warnings: list[str]


class TriedTask(TypedDict):
    items: list[str]
    probe: str | None
    ticked: list[str] | None
    value: float | None
    points: list[str] | None
    fault: str | None  # why it gave no answer


class Trial(TypedDict):
    tasks: list[TriedTask]
    model: ModelReply


@routes.get(CAMPAIGN + "/model")
async def show_model(request: web.Request) -> ModelReply:
    """The model, the tokens and money that it has used, and what it is likely still to need."""
    db, campaign_id = db_of(request), campaign_id_of(request)
    model = await db.read(require_model, campaign_id)
    return {
        "setup": model.setup.model_dump(mode="json"),
        "active": model.active,
        "fault": model.problem,
        "used": _spending(model.setup, model.usage),
        "to_come": _spending(model.setup, await db.read(tokens_to_come, campaign_id)),
        "set_aside": _spending(model.setup, model.set_aside),
        "unusable_replies": model.observations.unusable_replies,
        "skipped": [
            {"cause": cause, "count": skips.count, "message": skips.words}
            for cause, skips in model.observations.skipped.items()
        ],
        "unread": [{"id": item.id, "message": item.words} for item in model.observations.unread],
        "warnings": [*filter(None, [await db.read(audit_warning, campaign_id)])],
    }


@routes.put(CAMPAIGN + "/model", mirrors=["POST /campaigns/{}/model"])
async def set_model(request: web.Request, body: NewModel) -> ModelReply:
    """Add a language model as a worker, or change it."""
    setup = ModelSetup(**body.model_dump(exclude={"active"}))
    await service_of(request).models.save(campaign_id_of(request), setup, body.active)
    return await show_model(request)


@routes.post(CAMPAIGN + "/model/try")
async def trial(request: web.Request) -> Trial:
    """Try the model on three tasks, and keep none of its answers."""
    tried = await try_model(db_of(request), campaign_id_of(request))
    return {"tasks": [_tried(each) for each in tried], "model": await show_model(request)}


@routes.delete(CAMPAIGN + "/model", mirrors=["POST /campaigns/{}/model/stop"])
async def stop_model(request: web.Request) -> ModelReply:
    """Stop the model. Its answers and its totals stay."""
    await service_of(request).models.dismiss(campaign_id_of(request))
    return await show_model(request)


def _spending(setup: ModelSetup, usage: Usage) -> Spending:
    cost = f"{setup.cost(usage):f}"
    return {"input_tokens": usage.input, "output_tokens": usage.output, "cost": cost}


def _tried(task: Tried) -> TriedTask:
    given, failure = task.outcome.given, task.outcome.failure
    ids, places = [item.id for item in task.items], given.places if given else None
    return {
        "items": ids,
        "probe": task.probe.id if task.probe else None,
        "ticked": None if places is None else [ids[place - 1] for place in places],
        "value": given.value if given else None,
        "points": (given.details or {}).get("points") if given else None,
        "fault": str(failure) if failure else None,
    }
