"""Serves a group of requests in one transaction, with a fixed number of statements."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from orchestrator.campaigns.locked_campaign import LockedCampaign, on_show
from orchestrator.campaigns.lookup import LARGEST_KEY, UNKNOWN_TOKEN, workers_by_token
from orchestrator.engine.dispatch import policy
from orchestrator.engine.dispatch.barred_tasks import recall_barred
from orchestrator.engine.dispatch.checkers import call_back
from orchestrator.engine.dispatch.intake import named_assignments, note_use, take_in
from orchestrator.engine.dispatch.item_cache import ItemCache
from orchestrator.engine.dispatch.leasing import lease_to
from orchestrator.engine.dispatch.messages import Status, WorkReply, WorkRequest
from orchestrator.engine.dispatch.repeated_tasks import Tries
from orchestrator.errors import FewbestError, NotFound, Unauthorized
from orchestrator.store.records import AssignmentState, State, Worker
from orchestrator.store.transaction import Transaction
from orchestrator.workers.endings import end_if_due
from orchestrator.workers.waiting import keep_waiting


@dataclass
class Served:
    replies: list[WorkReply | FewbestError]  # one for each request, in order
    ask_again_at: dict[int, float] = field(default_factory=dict)  # by campaign, for those waiting


@dataclass(slots=True)
class _Call:
    index: int
    request: WorkRequest
    worker: int


def serve_group(tx: Transaction, requests: Sequence[WorkRequest], cache: ItemCache) -> Served:
    keys = workers_by_token(tx, (request.token for request in requests))
    served = Served([Unauthorized(UNKNOWN_TOKEN) for _ in requests])
    calls: dict[int, list[_Call]] = defaultdict(list)
    for index, request in enumerate(requests):
        if key := keys.get(request.token):
            calls[key.campaign_id].append(_Call(index, request, key.number))
    for campaign_id in sorted(calls):  # every server locks in this order, so none deadlock
        try:
            locked = LockedCampaign(tx, campaign_id)
        except NotFound:
            continue
        served.ask_again_at[campaign_id] = _serve_campaign(
            locked, calls[campaign_id], served, cache
        )
    return served


def _serve_campaign(
    locked: LockedCampaign, calls: list[_Call], served: Served, cache: ItemCache
) -> float:
    _load(locked, calls)
    locked.expire_leases()
    items = cache.get(locked, _named_by_id(locked, calls))
    tries = Tries(locked, (number for call in calls for number in named_assignments(call.request)))
    accepted = []
    for call in calls:
        try:
            take_in(locked, locked.workers[call.worker], call.request, items, tries)
            accepted.append(call)
        except FewbestError as refusal:
            served.replies[call.index] = refusal
    recalled = recall_barred(locked, _on_screen(locked, accepted))
    ask_again_at = _lease(locked, accepted)
    replies = [_reply(locked, locked.workers[call.worker], call.request) for call in accepted]
    locked.save()
    _add_items(locked, replies, cache)
    for call, reply in zip(accepted, replies, strict=True):
        reply.recalled = call.request.renew in recalled
        reply.lapsed = _has_lapsed(locked, call.request, reply)
        reply.skipped_in_vain = _skipped_in_vain(locked, call.request, reply)
        served.replies[call.index] = reply
    return ask_again_at


def _load(locked: LockedCampaign, calls: list[_Call]) -> None:
    workers = locked.workers.load({call.worker for call in calls})
    numbers = {worker.lease for worker in workers if worker.lease is not None}
    numbers.update(n for call in calls for n in named_assignments(call.request))
    locked.load_assignments([number for number in numbers if 0 < number <= LARGEST_KEY])


def _named_by_id(locked: LockedCampaign, calls: list[_Call]) -> set[int]:
    given = (call.request.answer for call in calls)
    ticked = (locked.assignments.get(a.assignment) for a in given if a and a.ids is not None)
    return {position for assignment in ticked if assignment for position in assignment.shown}


def _on_screen(locked: LockedCampaign, calls: list[_Call]) -> set[int]:
    """A page that renews a task still shows it, even if the lease has run out."""
    pairs = ((locked.workers[call.worker].lease, call.request.renew) for call in calls)
    return {number for pair in pairs for number in pair if number is not None}


def _lease(locked: LockedCampaign, calls: list[_Call]) -> float:
    call_back(locked, (locked.workers[c.worker] for c in calls if c.request.want_task))
    idle: dict[int, Worker] = {}
    for call in calls:
        worker = locked.workers[call.worker]
        if not worker.model:
            end_if_due(locked, worker)
        if call.request.want_task and worker.lease is None and not worker.outcome:
            idle[worker.number] = worker
    campaign = locked.campaign
    if campaign.state.ended:
        return locked.tx.now  # so that the news reaches everyone who waits
    if not (idle and campaign.state is State.RUNNING and campaign.unanswered):
        return math.inf
    on_pages = {call.worker for call in calls if call.request.page_idle is not None}
    return lease_to(locked, list(idle.values()), on_pages)


def _reply(locked: LockedCampaign, worker: Worker, request: WorkRequest) -> WorkReply:
    campaign = locked.campaign
    note_use(locked, worker, request)  # of a lease that is new
    going_on = not (worker.outcome or campaign.state.ended)
    if going_on and worker.lease is not None and campaign.state is State.RUNNING:
        worker.waiting_since = None
        return WorkReply(Status.TASK, campaign, worker, locked.assignments[worker.lease])
    hold = request.wait + policy.WAITING_GRACE_SECONDS
    if going_on and (worker.model or not request.want_task or keep_waiting(locked, worker, hold)):
        return WorkReply(Status.WAIT, campaign, worker)
    worker.waiting_since = None
    return WorkReply(Status.DONE, campaign, worker)


def _has_lapsed(locked: LockedCampaign, request: WorkRequest, reply: WorkReply) -> bool:
    """Said only to a page in use. An idle one would take a new task, and hold that up too."""
    if (
        request.renew is None
        or reply.assignment
        or (request.page_idle or 0) > policy.IN_USE_SECONDS
    ):
        return False
    shown = locked.assignments[request.renew]
    return shown.state is AssignmentState.EXPIRED and locked.cost_of_answer(shown) > locked.surplus


def _skipped_in_vain(locked: LockedCampaign, request: WorkRequest, reply: WorkReply) -> bool:
    if request.skip is None or not (reply.assignment and reply.assignment.task):
        return False
    return locked.assignments[request.skip].set_key == reply.assignment.set_key


def _add_items(locked: LockedCampaign, replies: list[WorkReply], cache: ItemCache) -> None:
    shown = {position for r in replies if r.assignment for position in on_show(r.assignment)}
    items = cache.get(locked, shown)
    for reply in replies:
        if reply.assignment:
            reply.items = tuple(items[position] for position in reply.assignment.shown)
            probe = reply.assignment.probe
            reply.probe = None if probe is None else items[probe]
