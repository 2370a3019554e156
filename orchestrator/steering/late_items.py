"""Adds items to a campaign that has some already. They take part from its next round on."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import count, islice

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.lookup import item_ids, items_at
from orchestrator.campaigns.problem import load_constraints
from orchestrator.campaigns.staging import insert_items
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.items.packing import VECTOR_TYPE, PackedItems, check_item_count
from orchestrator.items.text_stats import measure_texts
from orchestrator.phrases import folded, plural
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.problem import Budget
from orchestrator.steering import validation
from orchestrator.steering.control import add_budget
from orchestrator.store import tables
from orchestrator.store.records import Campaign, State
from orchestrator.store.transaction import Transaction

_ITEMS = tables.items.c


@dataclass(frozen=True)
class Added:
    positions: list[int]
    ids: list[str]
    known: int  # of the items given, those that the campaign had already
    changed: list[str]  # the ids of known items that came with another text; the stored one stays


def find_new(
    tx: Transaction, campaign_id: int, items: PackedItems, *, by_text: bool = False
) -> list[int]:
    """The indexes of the items that the campaign lacks: by id, or by text if the ids are made up.

    An item that the operator dropped is not new, so a longer export does not bring it back.
    """
    if not by_text:
        known = set(item_ids(tx, campaign_id, with_dropped=True))
        return [index for index, name in enumerate(items.ids) if name not in known]
    stored, new = _text_hashes(tx, campaign_id), []
    for index, text_hash in enumerate(measure_texts(items.texts).text_hash):
        if items.pictures[index] is None and stored[text_hash]:
            stored[text_hash] -= 1  # two people may have written the same
        else:
            new.append(index)
    return new


def add_items(
    tx: Transaction,
    campaign_id: int,
    items: PackedItems,
    *,
    by_text: bool = False,
    more: Budget | None = None,
) -> Added:
    """Adds those that are new, and with them `more` budget, which a finished campaign needs."""
    with editing(tx, campaign_id) as locked:
        campaign, taken = locked.campaign, item_ids(tx, campaign_id, with_dropped=True)
        new = find_new(tx, campaign_id, items, by_text=by_text)
        fresh = PackedItems(*([column[i] for i in new] for column in vars(items).values()))
        if by_text:
            fresh = replace(fresh, ids=list(islice(_free_ids(set(taken)), len(new))))
        if new:
            _require_open(campaign)
            check_item_count(len(taken) + len(new))
            _require_alike(tx, campaign_id, fresh)
            missed = campaign.round if campaign.started_at else None
            insert_items(tx, campaign_id, fresh, len(taken), added_after=missed)
            campaign.item_count += len(new)
            if campaign.state is not State.DRAFT:  # a draft's faults are named before it starts
                problem = load_constraints(tx, campaign, locked.settings)
                validation.check(locked.settings, problem, with_budget=False)
            record(tx, campaign_id, f"Added {plural(len(new), 'item')}")
            locked.outdate_plans()
    if new and more and more != Budget(0, 0):
        add_budget(tx, campaign_id, more)
    changed = [] if by_text else _changed(tx, campaign_id, items, taken)
    positions = list(range(len(taken), len(taken) + len(new)))
    return Added(positions, fresh.ids, len(items.ids) - len(new), changed)


def _require_open(campaign: Campaign) -> None:
    if campaign.state is State.CANCELLED:
        raise Conflict("This campaign was cancelled, so it takes no more items.")
    if campaign.round and campaign.algorithm != DEFAULT_ALGORITHM:
        raise Conflict(
            f"{campaign.algorithm} cannot take items once it has begun; only {DEFAULT_ALGORITHM}"
            " can. Duplicate the campaign, and add them to the copy."
        )


def _require_alike(tx: Transaction, campaign_id: int, items: PackedItems) -> None:
    def first(column: sa.ColumnElement[int], *only: sa.ColumnElement[bool]) -> int | None:
        return tx.scalar(sa.select(column).where(_ITEMS.campaign_id == campaign_id, *only).limit(1))

    readable = (_ITEMS.text != "") | _ITEMS.width.is_not(None)
    if items.bare and first(_ITEMS.position, readable) is not None:
        raise InvalidInput("The new items have no text. Give each one some.", "items")
    if vector := items.vectors[0]:
        size = first(sa.func.length(_ITEMS.vector), _ITEMS.vector.is_not(None)) or 0
        theirs, ours = len(vector) // VECTOR_TYPE.itemsize, size // VECTOR_TYPE.itemsize
        if theirs != ours:
            raise InvalidInput(
                f"The new items have vectors of {theirs:,} numbers, and the campaign's have"
                f" {ours or 'none'}. Leave the vectors out.",
                "items",
            )


def _text_hashes(tx: Transaction, campaign_id: int) -> Counter[int]:
    """A dropped item's text is erased at the start, and its hash is kept."""
    mine = _ITEMS.campaign_id == campaign_id
    marked = _ITEMS.words.is_not(None)
    hashes = Counter(tx.scalars(sa.select(_ITEMS.text_hash).where(mine, marked)))
    hashes.update(
        measure_texts(tx.scalars(sa.select(_ITEMS.text).where(mine, ~marked)).all()).text_hash
    )
    return hashes


def _free_ids(taken: Collection[str]) -> Iterator[str]:
    """No plain numbers, which a later export may use for other items."""
    names = (f"added-{number}" for number in count(len(taken) + 1))
    return (name for name in names if name not in taken)


def _changed(tx: Transaction, campaign_id: int, items: PackedItems, taken: list[str]) -> list[str]:
    given = dict(zip(items.ids, items.texts, strict=True))
    stored = items_at(tx, campaign_id, [at for at, name in enumerate(taken) if name in given])
    return [
        item.id
        for item in stored.values()
        if item.text and item.text != given[item.id] and folded(item.text) != folded(given[item.id])
    ]
