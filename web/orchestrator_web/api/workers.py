"""A campaign's workers, and what the operator can do about each."""

from aiohttp import web
from typing_extensions import TypedDict

from orchestrator.campaigns.lookup import get_worker
from orchestrator.monitoring.roster import View, load_roster
from orchestrator.store.records import Outcome, Worker
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.json_writing import Shape, Timestamp
from orchestrator.validation import Validated
from orchestrator.workers import control
from orchestrator.workers.erasure import erase_worker
from orchestrator.workers.outcomes import STOPS
from orchestrator_web.api.bodies import Paging
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, key_of

_WORKER = CAMPAIGN + r"/workers/{number:[0-9]{1,9}}"
_ACTIONS = {"stop": control.stop_worker, "let-in": control.let_back_in, "erase": erase_worker}

routes = ApiRoutes()


class WorkerSearch(Paging):
    show: View = View.ALL
    search: str = ""


class WorkerChange(Validated):
    excluded: bool | None = None
    returned: bool | None = None


class WorkerReply(Shape):
    number: int
    name: str
    stopped: bool
    stop_reason: str | None
    outcome: Outcome | None
    excluded: bool
    returned: bool
    erased: bool
    simulated: bool
    model: str | None
    participant_id: str | None
    submission_id: str | None
    study_id: str | None
    joined_at: Timestamp
    answers: int
    fast_answers: int
    attention_checks: int
    attention_failures: int
    reliability: float | None


class WorkerList(TypedDict):
    workers: list[WorkerReply]
    page: int
    pages: int


@routes.get(CAMPAIGN + "/workers")
async def index(request: web.Request, query: WorkerSearch) -> WorkerList:
    """List the workers, in the order in which they joined."""
    roster = await db_of(request).read(
        load_roster, campaign_id_of(request), query.show, query.page, query.search
    )
    workers = [_describe(entry.worker) for entry in roster.entries]
    return {"workers": workers, "page": roster.page, "pages": roster.pages}


@routes.get(_WORKER)
async def show(request: web.Request) -> WorkerReply:
    """Show one worker."""
    return _describe(await db_of(request).read(get_worker, *key_of(request)))


@routes.patch(
    _WORKER,
    mirrors=[
        "POST /campaigns/{}/workers/{}/exclude",
        "POST /campaigns/{}/workers/{}/include",
        "POST /campaigns/{}/returns/{}",
    ],
)
async def change(request: web.Request, body: WorkerChange) -> WorkerReply:
    """Leave a worker out of the result (`excluded`) or of payouts (`returned`), or undo it."""
    await db_of(request).write(_change, *key_of(request), body)
    return await show(request)


@routes.post(f"{_WORKER}/{{action:{'|'.join(_ACTIONS)}}}")
async def act(request: web.Request) -> WorkerReply:
    """Stop a worker, let them back in, or erase who they were."""
    await db_of(request).write(_ACTIONS[request.match_info["action"]], *key_of(request))
    return await show(request)


def _change(tx: Transaction, campaign_id: int, number: int, change: WorkerChange) -> None:
    if change.returned is not None:
        control.mark_returned(tx, campaign_id, number, change.returned)
    if change.excluded is not None:
        control.exclude_worker(tx, campaign_id, number, change.excluded)


def _describe(worker: Worker) -> WorkerReply:
    return WorkerReply.of(worker, stopped=worker.outcome in STOPS)
