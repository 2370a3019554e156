"""Fetches campaigns, workers and items by their keys."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.campaigns.settings import Settings, stored_settings
from orchestrator.errors import NotFound, Unauthorized
from orchestrator.phrases import quoted
from orchestrator.selection.points import is_point
from orchestrator.store.records import Campaign, Worker
from orchestrator.store.tables import campaigns, items, pictures, points, worker_tokens, workers
from orchestrator.store.transaction import Transaction, select_records
from orchestrator.tokens import token_hash

LARGEST_KEY = 2**31 - 1
UNKNOWN_TOKEN = "This worker's token is not known. Join with an invite to get one."
_KEYS_PER_QUERY = 5000

_VISIBLE = select_records(Campaign).where(~campaigns.c.hidden)
_CAMPAIGN = _VISIBLE.where(campaigns.c.id == sa.bindparam("id"))
_LOCKED_CAMPAIGN = _CAMPAIGN.with_for_update(key_share=True)
_TOKENS = sa.select(worker_tokens).where(
    worker_tokens.c.hash.in_(sa.bindparam("hashes", expanding=True))
)
_ITEMS = sa.select(*items.c["position", "id", "text", "width", "height", "attributes"]).where(
    items.c.campaign_id == sa.bindparam("campaign"),
    items.c.position.in_(sa.bindparam("positions", expanding=True)),
)


class WorkerKey(NamedTuple):
    campaign_id: int
    number: int


@dataclass(frozen=True, slots=True)
class StoredItem:
    position: int
    id: str
    text: str
    width: int | None = None  # set if the item has a picture
    height: int | None = None
    attributes: Mapping[str, str] | None = None  # all of them, public or not


def settings_of(campaign: Campaign) -> Settings:
    return stored_settings(campaign.settings_json)


def get_campaign(tx: Transaction, campaign_id: int, *, lock: bool = False) -> Campaign:
    """Fetches a campaign. Every write to it, or to anything in it, first takes its `lock`."""
    query = _LOCKED_CAMPAIGN if lock else _CAMPAIGN
    found = tx.load(Campaign, query, id=campaign_id) if 0 < campaign_id <= LARGEST_KEY else []
    if not found:
        raise NotFound(f"There is no campaign {campaign_id}.")
    return found[0]


def list_campaigns(tx: Transaction) -> list[Campaign]:
    return tx.load(Campaign, _VISIBLE.order_by(campaigns.c.id.desc()))


def list_workers(tx: Transaction, campaign_id: int, *only: sa.ColumnElement[bool]) -> list[Worker]:
    query = select_records(Worker).where(workers.c.campaign_id == campaign_id, *only)
    return tx.load(Worker, query.order_by(workers.c.number))


def get_worker(tx: Transaction, campaign_id: int, number: int) -> Worker:
    possible = 0 < number <= LARGEST_KEY
    found = list_workers(tx, campaign_id, workers.c.number == number) if possible else []
    if not found:
        raise NotFound(f"Campaign {campaign_id} has no worker {number}.")
    return found[0]


def workers_by_token(tx: Transaction, tokens: Iterable[str]) -> dict[str, WorkerKey]:
    hashed = {token_hash(token): token for token in tokens}
    rows = tx.execute(_TOKENS, {"hashes": list(hashed)}).all()
    return {hashed[digest]: WorkerKey(campaign_id, number) for digest, campaign_id, number in rows}


def identify_worker(tx: Transaction, token: str) -> Worker:
    key = workers_by_token(tx, [token]).get(token)
    if key is None:
        raise Unauthorized(UNKNOWN_TOKEN)
    return get_worker(tx, *key)


def items_at(
    tx: Transaction, campaign_id: int, positions: Collection[int]
) -> dict[int, StoredItem]:
    """The items at these positions, and the points, which tasks and selections name alike."""
    found: dict[int, StoredItem] = {}
    if wanted := [position for position in positions if is_point(position)]:
        query = sa.select(*points.c["position", "id", "text"]).filter_by(campaign_id=campaign_id)
        found = {row[0]: StoredItem(*row) for row in tx.execute(query) if row[0] in wanted}
    remaining = (position for position in positions if not is_point(position))
    while chunk := list(islice(remaining, _KEYS_PER_QUERY)):
        rows = tx.execute(_ITEMS, {"campaign": campaign_id, "positions": chunk}).all()
        found |= {row[0]: StoredItem(*row) for row in rows}
    return found


def item_ids(tx: Transaction, campaign_id: int, *, with_dropped: bool = False) -> list[str]:
    """The items' ids in order. With the dropped ones, an id's index is its item's position."""
    query = sa.select(items.c.id).filter_by(campaign_id=campaign_id).order_by(items.c.position)
    return list(tx.scalars(query if with_dropped else query.where(~items.c.dropped)))


def position_of(tx: Transaction, campaign_id: int, item_id: str) -> int:
    get_campaign(tx, campaign_id)
    query = sa.select(items.c.position).filter_by(campaign_id=campaign_id, id=item_id)
    position: int | None = None if "\0" in item_id else tx.scalar(query)
    if position is None:
        raise NotFound(f"Campaign {campaign_id} has no item with the id {quoted(item_id)}.")
    return position


def selected_items(tx: Transaction, campaign: Campaign) -> list[StoredItem]:
    found = items_at(tx, campaign.id, campaign.selected or [])
    return [found[position] for position in campaign.selected or []]


def get_picture(tx: Transaction, campaign_id: int, position: int) -> tuple[str, bytes]:
    """Its media type and content."""
    query = sa.select(*pictures.c["media_type", "content"]).where(
        pictures.c.campaign_id == campaign_id, pictures.c.position == position
    )
    row = tx.execute(query).first()
    if row is None:
        raise NotFound("There is no such picture.")
    return row.media_type, row.content
