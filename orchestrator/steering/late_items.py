"""Adds items to a campaign that has some already. They take part from its next round on."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import count
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import get_campaign, item_ids, settings_of
from orchestrator.campaigns.points import point_ids
from orchestrator.campaigns.problem import load_constraints
from orchestrator.campaigns.removed_texts import note_left_out, removed_row, salt_for
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.staging import insert_items
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.items.packing import VECTOR_TYPE, PackedItems, validate_item_count
from orchestrator.phrases import listed, plural, quoted
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.check_round import checked_selection
from orchestrator.selection.problem import Budget
from orchestrator.steering import validation
from orchestrator.steering.control import add_budget
from orchestrator.steering.new_rows import NewRows, find_new
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign, State
from orchestrator.store.transaction import Transaction

UNHEARD = "No round is left, so workers will see new items only if you add answers and a round."

_ITEMS = tables.items.c


@dataclass(frozen=True)
class Added:
    positions: list[int]
    ids: list[str]
    known: int  # of the items given, those that the campaign had already, or had removed
    changed: list[str]  # the ids of known items that came with another text; the stored one stays
    unheard: bool  # no round is left in which workers could see them


@dataclass(frozen=True)
class Choices:
    """What the operator says about a list that is added."""

    more: Budget | None = None  # comes with the new items, for a campaign with no round left
    leave_out: Collection[str] = ()  # by their ids in the list; they stay out of later lists too
    add_clashing: bool | None = False  # under new ids. None: if the list's numbering starts over


class _Compared(NamedTuple):
    revision: int  # of the campaign, which rises when items are added or replaced
    rows: NewRows


async def add_list(
    db: Database, campaign_id: int, items: PackedItems, choices: Choices, *, by_text: bool = False
) -> Added:
    """Like `add_items`, but finds the new rows beforehand, so that no worker waits for that."""

    def compare(tx: Transaction) -> _Compared:
        revision = get_campaign(tx, campaign_id).revision
        return _Compared(revision, find_new(tx, campaign_id, items, by_text=by_text))

    done = await db.read(compare)
    return await db.write(add_items, campaign_id, items, choices, by_text=by_text, compared=done)


def add_items(
    tx: Transaction,
    campaign_id: int,
    items: PackedItems,
    choices: Choices | None = None,
    *,
    by_text: bool = False,
    compared: _Compared | None = None,
) -> Added:
    """Adds the items that are new, as `find_new` tells them."""
    choices = choices or Choices()
    with editing(tx, campaign_id) as locked:
        if compared and compared.revision == locked.campaign.revision:
            found = compared.rows
        else:
            found = find_new(tx, campaign_id, items, by_text=by_text)
        adds_clashing = found.starts_over if choices.add_clashing is None else choices.add_clashing
        unwanted = _unwanted(items, choices.leave_out, found)
        renamed = {*(found.new if by_text else ()), *found.clashing}
        _leave_out(tx, campaign_id, items, unwanted, renamed)
        new = sorted({*found.new, *(found.clashing if adds_clashing else ())} - unwanted)
        positions, ids = _insert(locked, items, new, renamed) if new else ([], [])
    if new and choices.more and choices.more != Budget(0, 0):
        add_budget(tx, campaign_id, choices.more)
    changed = [] if adds_clashing else [items.ids[i] for i in found.clashing if i not in unwanted]
    unheard = bool(new) and not has_round_left(tx, get_campaign(tx, campaign_id))
    return Added(positions, ids, len(items.ids) - len(new) - len(unwanted), changed, unheard)


def has_round_left(tx: Transaction, campaign: Campaign) -> bool:
    """Whether an item that is added now will be shown. A check shows only what was chosen."""
    if campaign.state.ended or campaign.finishing:
        return False
    if not campaign.round:
        return True
    settings = settings_of(campaign)
    query = sa.select(*tables.rounds.c["notes", "rounds_left"]).filter_by(campaign_id=campaign.id)
    latest = tx.execute(query.filter_by(number=campaign.round)).one()
    left = settings.rounds - campaign.round
    ends_in_this_check = checked_selection(latest.notes) and left < latest.rounds_left
    return left > settings.check_round and not ends_in_this_check


def free_ids(taken: Collection[str]) -> Iterator[str]:
    """Yields unused ids. None is a plain number, which a later export may use for another item."""
    names = (f"added-{number}" for number in count(len(taken) + 1))
    return (name for name in names if name not in taken)


def _unwanted(items: PackedItems, ids: Collection[str], found: NewRows) -> set[int]:
    ids = set(ids)
    if unknown := ids.difference(items.ids):
        raise InvalidInput(f"The list has no row with the id {quoted(min(unknown))}.", "leave_out")
    return {index for index in (*found.new, *found.clashing) if items.ids[index] in ids}


def _leave_out(
    tx: Transaction, campaign_id: int, items: PackedItems, unwanted: set[int], renamed: set[int]
) -> None:
    if not unwanted:
        return
    salt = salt_for(tx, campaign_id)
    removed = (
        removed_row(None if index in renamed else items.ids[index], items.texts[index], salt)
        for index in sorted(unwanted)
    )
    note_left_out(tx, campaign_id, removed)
    record(tx, campaign_id, f"Left {plural(len(unwanted), 'row')} of a list out")


def _insert(
    locked: LockedCampaign, items: PackedItems, new: list[int], renamed: set[int]
) -> tuple[list[int], list[str]]:
    """Stores the `new` rows. Returns the positions and the ids that they get."""
    tx, campaign = locked.tx, locked.campaign
    taken = item_ids(tx, campaign.id, with_dropped=True)
    fresh = PackedItems(*([column[i] for i in new] for column in vars(items).values()))
    _require_open(campaign)
    validate_item_count(len(taken) + len(new))
    _require_alike(tx, campaign.id, fresh)
    if campaign.state is not State.DRAFT:
        _require_costs(locked.settings, fresh)
    spare = free_ids({*taken, *(items.ids[index] for index in new if index not in renamed)})
    fresh = replace(fresh, ids=[next(spare) if i in renamed else items.ids[i] for i in new])
    if clash := set(fresh.ids).intersection(point_ids(tx, campaign.id).values()):
        raise InvalidInput(f"A point has the id {min(clash)}. Give the item another.", "items")
    locked.settings.kind.validate_pictures(any(fresh.pictures) and bool(campaign.started_at))
    missed = campaign.round if campaign.started_at else None
    insert_items(tx, campaign.id, fresh, len(taken), added_after=missed)
    campaign.item_count += len(new)
    if campaign.state is not State.DRAFT:  # a draft's faults are named before it starts
        _require_a_selection(locked)
    record(tx, campaign.id, f"Added {plural(len(new), 'item')}")
    locked.outdate_plans()
    return list(range(len(taken), len(taken) + len(new))), fresh.ids


def _require_costs(settings: Settings, items: PackedItems) -> None:
    lacking = [
        quoted(text or name)
        for name, text, cost in zip(items.ids, items.texts, items.costs, strict=True)
        if cost is None
    ]
    if lacking and settings.cost_limit is not None:
        raise InvalidInput(
            "The cost limit needs a cost for every item, and there is none for"
            f" {listed(lacking, 3)}. Give each a cost, or leave it out.",
            "items",
        )


def _require_a_selection(locked: LockedCampaign) -> None:
    """Refuses items that leave no selection, with advice that suits settings that are fixed."""
    problem = load_constraints(locked.tx, locked.campaign, locked.settings)
    try:
        validation.validate_settings(locked.settings, problem, with_budget=False)
    except InvalidInput as error:
        if error.field not in ("quotas", "cost_limit"):
            raise
        raise InvalidInput(
            "The new items bring a new value of an attribute, and with a quota for that too, no"
            " selection could meet them all. Check its spelling, or leave those items out.",
            "items",
        ) from None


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
