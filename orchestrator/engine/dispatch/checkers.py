"""Who may take part in a check, where only new people count and each counts once."""

import math
from collections.abc import Iterable, Sequence, Set

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.terms import terms_of
from orchestrator.engine.dispatch import policy
from orchestrator.engine.dispatch.round_outline import RoundOutline, load_outline
from orchestrator.engine.dispatch.seen_items import read_seen
from orchestrator.store.records import AssignmentState, Outcome, Worker
from orchestrator.store.tables import assignments
from orchestrator.workers.control import reopen_if_possible
from orchestrator.workers.outcomes import Turn, turn

_ANSWERS_IN_ROUND = (
    sa.select(assignments.c.worker, sa.func.count())
    .where(
        assignments.c.campaign_id == sa.bindparam("campaign"),
        assignments.c.set_key >= sa.bindparam("first_task"),
        assignments.c.worker.in_(sa.bindparam("workers", expanding=True)),
        assignments.c.state.concat("") == AssignmentState.ANSWERED.value,  # not by its index
    )
    .group_by(assignments.c.worker)
)


def not_needed(
    locked: LockedCampaign, idle: Sequence[Worker], outline: RoundOutline, on_pages: Set[int]
) -> list[Worker]:
    """Those who had a part in the choice, or have judged everything that the check compares.

    The latter only on a page: a program decides for itself how long its newcomers stay.
    """
    begun = [worker for worker in idle if worker.answers]
    if not (outline.checked and begun):
        return []
    locked.assignments.save()
    asked = {
        "campaign": locked.campaign.id,
        "first_task": outline.first_task,
        "workers": [worker.number for worker in begun],
    }
    in_round: dict[int, int] = dict(locked.tx.execute(_ANSWERS_IN_ROUND, asked).all())
    return [
        worker
        for worker in begun
        if worker.answers - worker.attention_checks > in_round.get(worker.number, 0)
        or (worker.number in on_pages and outline.checked.issubset(read_seen(worker.seen)))
    ]


def send_off(
    locked: LockedCampaign, needless: Sequence[Worker], outline: RoundOutline, on_pages: Set[int]
) -> float:
    """Ends their visits, and returns when those still waiting should ask again.

    A program may have no other workers, and would leave the campaign running for ever. So its
    workers wait until a newcomer begins the check. If none does, the campaign goes without it.
    """
    if not needless:
        return math.inf
    campaign = locked.campaign
    is_begun = locked.assignments[campaign.assignments].round == campaign.round
    may_be_dropped = not (is_begun or campaign.finishing)  # one that was bought is `finishing`
    staying = []
    for worker in needless:
        if may_be_dropped and not (worker.simulated or worker.number in on_pages):
            staying.append(worker)
        else:
            turn(worker, Turn.COMPLETE)
    return _await_newcomers(locked, staying, outline) if staying else locked.tx.now


def call_back(locked: LockedCampaign, asking: Iterable[Worker]) -> None:
    """Lets those who were sent off go on, once added budget has brought work after the check.

    This waits until they ask, so no money is kept for whoever never returns.
    """
    campaign, settings = locked.campaign, locked.settings
    most = settings.max_answers_per_worker or math.inf
    sent_off = [
        worker
        for worker in asking
        if worker.outcome is Outcome.COMPLETED
        and worker.answers < most
        and not terms_of(settings, worker).platform  # their code has closed their submission
    ]
    if not (sent_off and settings.kind.counts_people) or campaign.state.ended or campaign.finishing:
        return
    is_between_rounds = not campaign.unanswered and campaign.round < settings.rounds
    if is_between_rounds or not load_outline(locked.tx, campaign).checked:
        for worker in sent_off:
            reopen_if_possible(locked, worker)


def _await_newcomers(
    locked: LockedCampaign, staying: Sequence[Worker], outline: RoundOutline
) -> float:
    now = locked.tx.now
    since = max(outline.posted_at, min(worker.waiting_since or now for worker in staying))
    last_moment = since + policy.newcomers_due_after(locked.campaign.recent_seconds)
    if now < last_moment:
        return last_moment
    locked.withdraw_round()
    record(locked.tx, locked.campaign.id, "Left the check out, as nobody new came for it")
    return math.inf
