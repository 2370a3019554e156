"""Takes a barred item out of the round under way, without shrinking the round."""

import random
from collections.abc import Sequence
from dataclasses import replace

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign, on_show
from orchestrator.selection.check_round import checked_selection
from orchestrator.steering.replanning import update_latest_round
from orchestrator.store.records import Task, TaskState
from orchestrator.store.tables import rounds, tasks

_DRAWS = 20  # for an item that the task lacks; a list may be too short to have one
_DRAWN_FROM = 1000  # tasks, of a round that may have a quarter of a million


def take_out_of_round(locked: LockedCampaign, barred: int) -> None:
    """Withdraws its unanswered tasks, and posts each again with another of the round's items.

    A posted task is never altered, as it may be on a screen or a sheet. A check gets no new tasks,
    since an item put in by lot would handicap the selection's rivals.
    """
    campaign = locked.campaign
    if not campaign.unanswered:
        return
    query = sa.select(*rounds.c["tasks", "notes", "spares"])
    size, notes, spares = locked.tx.execute(
        query.filter_by(campaign_id=campaign.id, number=campaign.round)
    ).one()
    stale, some = locked.unanswered_tasks(_shows(barred)), locked.unanswered_tasks(most=_DRAWN_FROM)
    others = [item for task in some for item in on_show(task) if item != barred]
    rng = random.Random(f"{locked.settings.seed} {campaign.tasks} {barred}")
    is_fixed = checked_selection(notes) or locked.settings.kind.is_census
    fresh = [] if is_fixed else [_without(t, barred, others, rng) for t in stale]
    fresh = [task for task in fresh if task.items and task.probe != barred]
    # A lease on a withdrawn task may still be answered, so its share of the budget stays taken.
    freed = sum(task.state is TaskState.OPEN for task in stale)
    fresh = fresh[: freed + max(0, locked.spare)]
    for position, task in enumerate(fresh, size):
        locked.post(replace(task, position=position))
    locked.withdraw(stale)
    extra = max(0, len(fresh) - freed)
    campaign.round_limit = min(campaign.round_limit + extra, locked.settings.answers)
    kept = spares and [item for item in spares if item != barred]
    update_latest_round(locked, tasks=size + len(fresh), spares=kept)


def _shows(item: int) -> sa.ColumnElement[bool]:
    """Searches the JSON as text, since the two databases share no other way to look into a list."""
    listed: sa.ColumnElement[str] = sa.cast(tasks.c["items"], sa.Text)
    for mark in "[], ":
        listed = sa.func.replace(listed, mark, "|", type_=sa.Text)
    return listed.contains(f"|{item}|") | (tasks.c.probe == item)


def _without(task: Task, barred: int, others: Sequence[int], rng: random.Random) -> Task:
    drawn = rng.choices(others, k=_DRAWS) if others else []
    stand_in = [item for item in drawn if item not in on_show(task)][:1]
    if task.probe == barred:
        return replace(task, probe=stand_in[0] if stand_in else barred)
    return replace(task, items=[item for item in task.items if item != barred] + stand_in)
