"""What a campaign's rounds were used for, and which items came too late for them."""

from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.results.items import ResultItem, load_items
from orchestrator.selection.check_round import checked_selection
from orchestrator.store.tables import answers, items, rounds
from orchestrator.store.transaction import Transaction


@dataclass(frozen=True)
class RoundSummary:
    number: int
    tasks: int
    answers: int
    checked: frozenset[int] | None  # the selection that it tested, if it was a check round


def answered_rounds(tx: Transaction, campaign_id: int) -> list[RoundSummary]:
    """The rounds that have at least one answer, in order."""
    counted = sa.select(answers.c.round, sa.func.count()).filter_by(campaign_id=campaign_id)
    counts: dict[int, int] = dict(tx.execute(counted.group_by(answers.c.round)).all())
    posted = sa.select(*rounds.c["number", "tasks", "notes"]).filter_by(campaign_id=campaign_id)
    return [
        RoundSummary(
            number,
            tasks,
            counts[number],
            frozenset(checked) if (checked := checked_selection(notes)) else None,
        )
        for number, tasks, notes in tx.execute(posted.order_by(rounds.c.number))
        if number in counts
    ]


def too_late(tx: Transaction, campaign_id: int, held: list[RoundSummary]) -> list[ResultItem]:
    """The items that no round could weigh: a check does not, nor does one that was cut short."""
    hearings = [r.number for r in held if r.checked is None and 2 * r.answers >= r.tasks]
    unheard = items.c.added_after >= max(hearings, default=0)
    return list(load_items(tx, campaign_id, unheard, ~items.c.barred, ~items.c.pinned))
