"""Who may take part in a check, where only new people count and each counts once."""

from collections.abc import Sequence, Set

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.engine.dispatch.round_outline import RoundOutline
from orchestrator.engine.dispatch.seen import read_seen
from orchestrator.store.records import AssignmentState, Worker
from orchestrator.store.tables import assignments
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


def end_needless_visits(
    locked: LockedCampaign, idle: Sequence[Worker], outline: RoundOutline, on_pages: Set[int]
) -> None:
    """Of whoever had a part in the choice, or has judged everything that the check compares.

    The latter only on a page: a program decides for itself how long its newcomers stay.
    """
    begun = [worker for worker in idle if worker.answers]
    if not (outline.checked and begun):
        return
    locked.assignments.save()
    asked = {
        "campaign": locked.campaign.id,
        "first_task": outline.first_task,
        "workers": [worker.number for worker in begun],
    }
    in_round: dict[int, int] = dict(locked.tx.execute(_ANSWERS_IN_ROUND, asked).all())
    for worker in begun:
        helped_choose = worker.answers - worker.attention_checks > in_round.get(worker.number, 0)
        has_judged_all = outline.checked.issubset(read_seen(worker.seen))
        if helped_choose or (has_judged_all and worker.number in on_pages):
            turn(worker, Turn.COMPLETE)
