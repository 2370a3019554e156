"""The best items: the selection, or the leaders so far while there is none."""

from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.campaigns.lookup import StoredItem, items_at, settings_of
from orchestrator.store.records import Campaign
from orchestrator.store.tables import items, rounds
from orchestrator.store.transaction import Transaction


@dataclass(frozen=True)
class Leader:
    item: StoredItem
    pinned: bool
    new: bool  # was not among the best one round earlier


@dataclass(frozen=True)
class BestItems:
    leaders: list[Leader]  # fewer than k while the algorithm cannot say
    answers: int  # that they were chosen from
    barred: frozenset[int]
    first_field: int | None  # the items in round 1, if the budget was too small for all of them


def load_best(tx: Transaction, campaign: Campaign) -> BestItems:
    """The selection, or else the latest round's best with any later pins and bars applied."""
    pinned, barred = _standings(tx, campaign.id)
    best, earlier, answers = _latest_best(tx, campaign)
    unseen_pins = [position for position in pinned if position not in best]
    free = [position for position in best if position not in barred and position not in pinned]
    kept = {*pinned, *free[: settings_of(campaign).k - len(pinned)]}
    positions = [position for position in (*unseen_pins, *best) if position in kept]
    found = items_at(tx, campaign.id, positions)
    leaders = [
        Leader(found[position], position in pinned, new=bool(earlier) and position not in earlier)
        for position in positions
    ]
    candidates = campaign.item_count - len(pinned) - len(barred)
    first = sa.select(rounds.c.survivors).filter_by(campaign_id=campaign.id, number=1)
    first_field = tx.scalar(first.where(rounds.c.survivors < candidates))
    return BestItems(leaders, answers, barred, first_field)


def _standings(tx: Transaction, campaign_id: int) -> tuple[list[int], frozenset[int]]:
    query = sa.select(*items.c["position", "pinned"]).filter_by(campaign_id=campaign_id)
    rows = tx.execute(query.where(items.c.pinned | items.c.barred).order_by(items.c.position)).all()
    return (
        [position for position, pinned in rows if pinned],
        frozenset(position for position, pinned in rows if not pinned),
    )


def _latest_best(tx: Transaction, campaign: Campaign) -> tuple[list[int], list[int], int]:
    """The best items, the best of a round earlier, and the answers behind the former."""
    if campaign.selected is not None:
        return campaign.selected, [], campaign.answers
    query = sa.select(*rounds.c["best", "planned_from"]).filter_by(campaign_id=campaign.id)
    match tx.execute(query.order_by(rounds.c.number.desc()).limit(2)).all():
        case [latest, *before]:
            return latest.best, before[0].best if before else [], latest.planned_from
    return [], [], 0
