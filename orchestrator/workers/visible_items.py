"""What a worker may see of a campaign's items: those of their tasks, and no private attribute."""

import random
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.campaigns.lookup import (
    LARGEST_KEY,
    StoredItem,
    get_campaign,
    get_picture,
    items_at,
    settings_of,
)
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import NotFound
from orchestrator.store.records import Campaign, Worker
from orchestrator.store.tables import assignments, items
from orchestrator.store.transaction import Transaction

_DRAWS_PER_ITEM = 20


class SampleTask(NamedTuple):
    items: list[StoredItem]
    probe: StoredItem | None


def public_attributes(settings: Settings, item: StoredItem) -> dict[str, str]:
    known = item.attributes or {}
    return {name: known[name] for name in settings.public_attributes if known.get(name)}


def sample_task(tx: Transaction, campaign: Campaign, seed: int) -> SampleTask:
    """Items by lot, for a practice task or a preview."""
    drawn = _sample(tx, campaign, seed)
    found = items_at(tx, campaign.id, drawn)
    listed, probe = settings_of(campaign).kind.sample_task(drawn)
    return SampleTask([found[at] for at in listed], None if probe is None else found[probe])


def shown_to(tx: Transaction, worker: Worker, assignment: int | None) -> list[int]:
    """The positions in one of the worker's own assignments, with the probe; else none."""
    if not assignment or not 0 < assignment <= LARGEST_KEY:
        return []
    query = sa.select(*assignments.c["shown", "probe"]).filter_by(
        campaign_id=worker.campaign_id, number=assignment, worker=worker.number
    )
    shown, probe = tx.execute(query).first() or ([], None)
    return list(shown) if probe is None else [*shown, probe]


def picture_for_worker(
    tx: Transaction, worker: Worker, position: int, assignment: int | None
) -> tuple[str, bytes]:
    """One of the named assignment, or else of the lease or the practice; never a barred one."""
    campaign_id = worker.campaign_id
    shown = shown_to(tx, worker, assignment or worker.lease)
    if not shown and settings_of(campaign := get_campaign(tx, campaign_id)).practice:
        shown = _sample(tx, campaign, worker.number)
    barred = sa.select(items.c.barred).filter_by(campaign_id=campaign_id, position=position)
    if position not in shown or tx.scalar(barred):
        raise NotFound("This worker's task has no such picture.")
    return get_picture(tx, campaign_id, position)


def _sample(tx: Transaction, campaign: Campaign, seed: int) -> list[int]:
    settings = settings_of(campaign)
    size = settings.kind.items_shown(settings.k, settings.task_size)
    query = sa.select(items.c.position).filter_by(
        campaign_id=campaign.id, dropped=False, barred=False
    )
    query, rng = query.order_by(items.c.position), random.Random(seed)
    allowed: list[int] = []
    if campaign.item_count > (draws := _DRAWS_PER_ITEM * size):  # so that a long list is not read
        drawn = rng.sample(range(campaign.item_count), draws)
        allowed = list(tx.scalars(query.where(items.c.position.in_(drawn))))
    if len(allowed) < size:
        allowed = list(tx.scalars(query))
    return rng.sample(allowed, min(size, len(allowed)))
