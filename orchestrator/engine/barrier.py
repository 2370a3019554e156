"""The barrier: closing a round, and posting the next or finishing, in one transaction."""

from collections.abc import Sequence
from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.points import save_points
from orchestrator.campaigns.problem import load_problem
from orchestrator.campaigns.schedule import is_out_of_time
from orchestrator.campaigns.states import Event
from orchestrator.engine import round_budget
from orchestrator.engine.dispatch import policy
from orchestrator.engine.history import load_history
from orchestrator.engine.layout import PlannedTask
from orchestrator.engine.planning import Plan, Situation
from orchestrator.engine.stopping_workers import apply_verdicts
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.points import NeedsOperator
from orchestrator.selection.problem import Batch, Budget
from orchestrator.store.records import AssignmentState, Campaign, State, TaskState
from orchestrator.store.tables import assignments, campaigns, rounds, tasks
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Topic


@dataclass(frozen=True)
class Due:
    """A campaign whose round has closed, as it stood when planning began."""

    campaign: Campaign
    situation: Situation
    crowd_hedges: int


def read_due(tx: Transaction, campaign_id: int) -> Due | None:
    campaign = get_campaign(tx, campaign_id)
    if not _is_due(campaign):
        return None
    surplus = _surplus(tx, campaign)
    budget = round_budget.for_search(tx, campaign, surplus)
    hedges = round_budget.for_crowd(tx, campaign, budget)
    situation = Situation(
        load_problem(tx, campaign),
        load_history(tx, campaign),
        budget,
        surplus,
        round_budget.for_bought_check(campaign, surplus),
        tuple(campaign.selected or ()),
        round_budget.staffing(campaign, budget, hedges),
        crowd_waits=bool(campaign.crowded) and not campaign.finishing,
    )
    return Due(campaign, situation, hedges)


def due_campaigns(tx: Transaction, for_seconds: float) -> list[int]:
    return _running(tx, campaigns.c.due_since <= tx.now - for_seconds)


def closing_campaigns(tx: Transaction) -> list[int]:
    return _running(tx, campaigns.c.closes_at <= tx.now, ~campaigns.c.finishing)


def campaigns_out_of_time(tx: Transaction) -> list[int]:
    """Those whose round has had its share of the time before the closing date."""
    dated = _running(tx, campaigns.c.closes_at.is_not(None))
    return [number for number in dated if is_out_of_time(tx, get_campaign(tx, number))]


def apply_plan(tx: Transaction, due: Due, plan: Plan) -> bool:
    """False if the plan is out of date, as when another server was quicker."""
    with editing(tx, due.campaign.id) as locked:
        if not _unchanged(locked.campaign, due.campaign):
            return False
        locked.expire_leases()
        step = plan.step
        if len(plan.tasks) > locked.surplus:
            return False  # late answers took some of the budget meanwhile
        _close_round(locked)
        save_points(tx, due.campaign.id, step.points)
        apply_verdicts(locked, step.workers, may_stop=isinstance(step, Batch))
        if isinstance(step, Batch):
            _post_round(locked, due, step, plan)
        else:
            locked.move(Event.FINISH)
            locked.campaign.selected = [int(item) for item in step.items]
            locked.campaign.finishing, locked.campaign.check_answers = False, None
            is_current = locked.campaign.answers == due.campaign.answers  # none came meanwhile
            tx.update_campaign(due.campaign.id, estimates=plan.estimates if is_current else None)
        return True


def fail_plan(tx: Transaction, seen: Campaign, cause: str) -> None:
    with editing(tx, seen.id) as locked:
        if _unchanged(locked.campaign, seen):
            notice = (
                f"Planning failed: {cause}. No answer is lost. Resume to try again, or finish now"
                " with the best so far."
            )
            locked.move(Event.FAIL, notice)


def pause_for_operator(tx: Transaction, seen: Campaign, need: NeedsOperator) -> None:
    with editing(tx, seen.id) as locked:
        if _unchanged(locked.campaign, seen):
            save_points(tx, seen.id, need.points)
            locked.move(Event.PAUSE, need.notice)
        locked.outdate_plans()


def pause_for_mismatch(tx: Transaction, seen: Campaign) -> None:
    with editing(tx, seen.id) as locked:
        if _unchanged(locked.campaign, seen):
            notice = (
                f"{seen.algorithm} no longer gives the rounds that were stored, as can happen after"
                f" an upgrade. Resume to go on with {DEFAULT_ALGORITHM}, using every answer so far."
            )
            locked.move(Event.PAUSE, notice)
            locked.campaign.algorithm = DEFAULT_ALGORITHM
            locked.outdate_plans()


def _running(tx: Transaction, *only: sa.ColumnElement[bool]) -> list[int]:
    query = sa.select(campaigns.c.id).filter_by(state=State.RUNNING, hidden=False).where(*only)
    return list(tx.scalars(query))


def _is_due(campaign: Campaign) -> bool:
    return campaign.state is State.RUNNING and not campaign.unanswered


def _unchanged(now: Campaign, seen: Campaign) -> bool:
    return _is_due(now) and (now.round, now.revision) == (seen.round, seen.revision)


def _surplus(tx: Transaction, campaign: Campaign) -> int:
    """As `LockedCampaign` would have it once the leases that have run out are ended."""
    live = sa.select(sa.func.count()).where(
        assignments.c.campaign_id == campaign.id,
        assignments.c.state == AssignmentState.LEASED,
        assignments.c.expires_at > tx.now,
    )
    return settings_of(campaign).answers - campaign.answers - (tx.scalar(live) or 0)


def _close_round(locked: LockedCampaign) -> None:
    campaign = locked.campaign
    this = rounds.update().filter_by(campaign_id=campaign.id, number=campaign.round, closed_at=None)
    locked.tx.execute(this.values(closed_at=campaign.due_since))
    campaign.due_since = None
    campaign.revision += 1


def _post_round(locked: LockedCampaign, due: Due, batch: Batch, plan: Plan) -> None:
    campaign, budget, count = locked.campaign, due.situation.budget, len(plan.tasks)
    bought = campaign.check_answers or 0
    if plan.is_bought_check:
        budget = Budget(bought, 1)
        campaign.finishing, campaign.check_answers = True, None
    campaign.round += 1
    row = {
        "campaign_id": campaign.id,
        "number": campaign.round,
        "algorithm": campaign.algorithm,
        "planned_from": due.campaign.answers,
        "answers_left": budget.answers,
        "rounds_left": budget.rounds,
        "first_task": campaign.tasks + 1,
        "tasks": count,
        "best": [int(item) for item in batch.best],
        "survivors": batch.survivors,
        "spares": [int(item) for item in batch.spares] or None,
        "notes": dict(batch.notes),
        "planning_seconds": plan.seconds,
        "posted_at": locked.tx.now,
    }
    locked.tx.execute(rounds.insert(), row)
    _insert_tasks(locked.tx, campaign, plan.tasks)
    campaign.tasks += count
    campaign.unanswered = count
    campaign.committed += count
    room = min(locked.surplus, bought - count) if plan.is_bought_check else locked.surplus - bought
    extras = policy.round_extras(
        locked.settings, count, max(0, room), budget.rounds - 1, due.crowd_hedges
    )
    campaign.crowded = due.crowd_hedges > 0
    campaign.round_limit = campaign.committed + extras
    locked.wake(Topic.WORK)


def _insert_tasks(tx: Transaction, campaign: Campaign, planned: Sequence[PlannedTask]) -> None:
    columns = ["campaign_id", "round", "state", "leases", *PlannedTask._fields]
    last, same = campaign.tasks, (campaign.id, campaign.round, TaskState.OPEN.value, 0)
    rows = (
        (*same, last + task.number, task.twin and last + task.twin, *task[2:]) for task in planned
    )
    tx.insert_plain(tasks, columns, rows)
