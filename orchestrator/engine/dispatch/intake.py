"""The first half of a request: what the worker reports. A refusal changes nothing."""

import math

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.model_tasks import give_up
from orchestrator.engine.dispatch import policy
from orchestrator.engine.dispatch.item_cache import Items
from orchestrator.engine.dispatch.messages import Submission, WorkRequest
from orchestrator.engine.dispatch.repeated_tasks import Tries
from orchestrator.engine.dispatch.seen_items import seen_after
from orchestrator.errors import Conflict, Refused
from orchestrator.questions.answer_format import Accepted
from orchestrator.store.records import Assignment, AssignmentState, Worker
from orchestrator.store.tables import answers
from orchestrator.workers.endings import may_answer_late
from orchestrator.workers.outcomes import Turn, turn
from orchestrator.workers.waiting import count_waiting


def named_assignments(request: WorkRequest) -> list[int]:
    answered = request.answer.assignment if request.answer else None
    named = (answered, request.skip, request.give_up, request.renew, request.release)
    return [number for number in named if number is not None]


def take_in(
    locked: LockedCampaign, worker: Worker, request: WorkRequest, items: Items, tries: Tries
) -> None:
    """`items` holds those of the answered assignment, if its ticks name them by id."""
    _validate_access(locked, worker, request)
    if request.answer:
        _take_answer(locked, worker, request.answer, items, tries)
    if request.skip is not None:
        _skip(locked, locked.assignments[request.skip], tries)
    count_waiting(locked, worker)
    if worker.lease is not None:
        _tend_lease(locked, worker, locked.assignments[worker.lease], request)
    note_use(locked, worker, request)
    if request.leave:
        turn(worker, Turn.LEAVE)


def _validate_access(locked: LockedCampaign, worker: Worker, request: WorkRequest) -> None:
    for number in named_assignments(request):
        assignment = locked.assignments.get(number)
        if assignment is None or assignment.worker != worker.number:
            raise Refused(f"Assignment {number} was not given to this worker.")
    must_consent = locked.settings.consent and worker.consented_at is None
    if must_consent and not (worker.outcome or request.leave or locked.campaign.state.ended):
        raise Refused('This campaign asks for consent first. Join with "consent": true to give it.')


def _take_answer(
    locked: LockedCampaign, worker: Worker, submission: Submission, items: Items, tries: Tries
) -> None:
    assignment = locked.assignments[submission.assignment]
    accepted = _accept(locked, assignment, submission, items)
    if answered := tries.find(assignment, AssignmentState.ANSWERED):
        _validate_repeat(locked, answered, accepted)
        return
    if assignment.state is AssignmentState.SKIPPED:
        raise Conflict(f"Assignment {assignment.number} was skipped. Ask for more work.")
    if assignment.state is AssignmentState.EXPIRED and not may_answer_late(locked, worker):
        raise Conflict("This worker's visit is over, so the answer was not stored.")
    if tries.find(assignment, AssignmentState.LEASED) not in (None, assignment):
        locked.take_lease_from(worker)  # they hold this very task again, which frees room for it
    if assignment.state is AssignmentState.EXPIRED and not _make_room(locked, worker, assignment):
        raise Conflict(
            f"The lease on assignment {assignment.number} expired, and the budget has no room for"
            " a late answer. Ask for more work."
        )
    answer = locked.store_answer(assignment, accepted)
    if locked.settings.kind.counts_people and accepted.ticked is not None:
        worker.seen = seen_after(worker.seen, assignment.shown, accepted.ticked)
    _credit(locked, worker, assignment, accepted.value, answer.seconds or 0.0)


def _accept(
    locked: LockedCampaign, assignment: Assignment, submission: Submission, items: Items
) -> Accepted:
    answer_format = locked.settings.answer_format
    if assignment.expected is not None:
        return answer_format.accept_attention(submission.given)
    by_id = submission.ids is not None
    listed = {items[item].id if by_id else str(item): item for item in assignment.shown}
    return answer_format.accept(submission.given, listed)


def _validate_repeat(locked: LockedCampaign, assignment: Assignment, accepted: Accepted) -> None:
    locked.answers.save()  # the first may be in this very transaction
    query = sa.select(*answers.c["value", "ticked", "details"]).filter_by(
        campaign_id=locked.campaign.id, assignment=assignment.number
    )
    if (stored := Accepted.stored(*locked.tx.execute(query).one())) != accepted:
        first = "another answer, which stands" if stored.details else "other ticks, which stand"
        if stored.ticked is None and not stored.details:
            first = f"the answer {stored.value:.15g}, which stands"
        raise Conflict(f"Assignment {assignment.number} already has {first}.")


def _make_room(locked: LockedCampaign, worker: Worker, late: Assignment) -> bool:
    """Whether a late answer can be stored, if need be in place of the task that its worker holds.

    A page that comes back with an unsent answer has taken a new task before it sends it.
    """
    limit = None if worker.model else locked.settings.max_answers_per_worker
    places = (limit or math.inf) - worker.answers
    short = locked.cost_of_answer(late) > locked.surplus
    if not short and places > (worker.lease is not None):
        return True
    if worker.lease is None or places < 1:
        return False
    held = locked.assignments[worker.lease]
    if short and locked.is_only_lease(held):
        return False  # its task would be open again, and so free nothing
    locked.take_lease_from(worker)
    return True


def _credit(
    locked: LockedCampaign, worker: Worker, assignment: Assignment, value: float, seconds: float
) -> None:
    settings = locked.settings
    worker.answers += 1
    # Time after the lease ran out was time away, not work.
    worker.work_seconds += min(seconds, assignment.expires_at - assignment.issued_at)
    if assignment.expected is None:
        worker.fast_answers += not worker.model and seconds < (settings.min_answer_seconds or 0)
        return
    worker.attention_checks += 1
    worker.attention_failures += value != assignment.expected
    if worker.attention_failures > policy.ATTENTION_FAILURES_ALLOWED and not worker.trusted:
        turn(worker, Turn.FAIL_ATTENTION, f"Failed {worker.attention_failures} attention checks.")


def _skip(locked: LockedCampaign, assignment: Assignment, tries: Tries) -> None:
    """Even once its lease has run out, or the task would come straight back."""
    if held := tries.find(assignment, AssignmentState.LEASED):
        locked.end_lease(held, AssignmentState.SKIPPED)
    if assignment.state is AssignmentState.EXPIRED:
        assignment.state = AssignmentState.SKIPPED


def note_use(locked: LockedCampaign, worker: Worker, request: WorkRequest) -> None:
    """Keeps with a lease when its page was last used."""
    if worker.lease is not None and request.page_idle is not None:
        lease = locked.assignments[worker.lease]
        lease.used_at = max(lease.used_at or lease.issued_at, locked.tx.now - request.page_idle)


def _tend_lease(
    locked: LockedCampaign, worker: Worker, lease: Assignment, request: WorkRequest
) -> None:
    now, length = locked.tx.now, locked.settings.lease_seconds
    if worker.model and request.give_up == lease.number:
        give_up(locked, lease)
    elif request.leave or request.give_up == lease.number:
        locked.end_lease(lease, AssignmentState.SKIPPED)
    elif request.renew == lease.number:
        renewed = min(now + length, lease.issued_at + policy.MAX_LEASE_AGE * length)
        lease.expires_at = max(lease.expires_at, renewed)  # downtime may have made it older
    elif request.release == lease.number:
        lease.expires_at = min(lease.expires_at, now + policy.RELEASE_GRACE_SECONDS)
