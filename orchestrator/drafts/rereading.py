"""Gives a draft the items of its file read another way, and keeps what was done to them since."""

from collections import defaultdict, deque
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import get_campaign, item_ids, settings_of
from orchestrator.campaigns.removed_texts import (
    Removed,
    digest_of,
    keep_originals,
    load_left_out,
    note_left_out,
    replace_text,
    salt_for,
)
from orchestrator.campaigns.staging import hidden_campaign, store_items
from orchestrator.drafts.creation import draft_row
from orchestrator.drafts.preview import Preview
from orchestrator.drafts.uploads import Source, attach_upload, find_source
from orchestrator.errors import Conflict
from orchestrator.items.packing import PackedItems, validate_item_count
from orchestrator.steering.late_items import free_ids
from orchestrator.store.database import Database
from orchestrator.store.tables import campaigns, items, left_out, pictures
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.options import ReadOptions

_MARKS = ("pinned", "barred", "dropped")


def changes_texts(before: ReadOptions, after: ReadOptions) -> bool:
    return _texts_only(before) != _texts_only(after)


def replace_columns(
    tx: Transaction, source: Source, options: ReadOptions, new: PackedItems
) -> None:
    """Changes costs and attributes alone."""
    with editing(tx, source.campaign_id) as locked:
        _switch_options(locked, source, options)
        rows = enumerate(zip(new.costs, new.attributes, strict=True))
        changes = {at: {"cost": cost, "attributes": own} for at, (cost, own) in rows}
        tx.update_items(source.campaign_id, changes)


async def replace_items(
    db: Database, source: Source, options: ReadOptions, old: Preview, new: Preview
) -> None:
    """Stores the new items out of sight, and then puts them in the old ones' place at once."""
    settings = settings_of(await db.read(get_campaign, source.campaign_id))
    async with hidden_campaign(db, draft_row(settings, len(new.items.ids), db.clock())) as holder:
        await store_items(db, holder, new.items, new.stats)
        await db.write(_take_items, source, options, old, new, holder)


def _texts_only(options: ReadOptions) -> ReadOptions:
    return replace(options, cost_column=None, attribute_columns=None)


def _take_items(
    tx: Transaction, source: Source, options: ReadOptions, old: Preview, new: Preview, holder: int
) -> None:
    campaign_id = source.campaign_id
    with editing(tx, campaign_id) as locked:
        _switch_options(locked, source, options)
        _move_added_items(tx, campaign_id, holder, old.items, new.items)
        keep_originals(tx, campaign_id, items.c.dropped)
        changed = _changed_items(tx, campaign_id, old.items.texts)
        for table in (items, pictures):
            tx.execute(table.delete().filter_by(campaign_id=campaign_id))
            tx.execute(table.update().filter_by(campaign_id=holder).values(campaign_id=campaign_id))
        tx.execute(campaigns.delete().filter_by(id=holder))
        moved = _new_positions(source.options, options, old, new)
        _drop_left_out(tx, campaign_id, new.stats.text_hash, set(moved.values()))
        _carry_over(locked, changed, moved, old.items.texts)
        locked.campaign.item_count = len(item_ids(tx, campaign_id))
        locked.outdate_plans()


def _switch_options(locked: LockedCampaign, source: Source, options: ReadOptions) -> None:
    if find_source(locked.tx, key=source.key) != source:
        raise Conflict(
            "The campaign has started or changed meanwhile, so its items stay as they are."
        )
    attach_upload(locked.tx, source.key, source.campaign_id, options)
    record(locked.tx, source.campaign_id, "Changed how the file is read")


def _move_added_items(
    tx: Transaction, campaign_id: int, holder: int, old: PackedItems, new: PackedItems
) -> None:
    """Moves the items that were added later behind the new rows, renaming any whose id is taken."""
    first, shift = len(old.ids), len(new.ids) - len(old.ids)
    added = item_ids(tx, campaign_id, with_dropped=True)[first:]
    validate_item_count(len(new.ids) + len(added))
    taken, spare = set(new.ids), free_ids({*new.ids, *added})
    renamed = {at: {"id": next(spare)} for at, name in enumerate(added, first) if name in taken}
    tx.update_items(campaign_id, renamed)
    if len(old.vectors[0] or b"") != len(new.vectors[0] or b""):
        tx.execute(items.update().filter_by(campaign_id=campaign_id).values(vector=None))
    for table in (items, pictures):
        theirs = table.update().filter_by(campaign_id=campaign_id).where(table.c.position >= first)
        tx.execute(theirs.values(campaign_id=holder, position=table.c.position + shift))


def _changed_items(
    tx: Transaction, campaign_id: int, as_read: Sequence[str]
) -> list[sa.Row[*tuple[Any, ...]]]:
    query = sa.select(*items.c["position", "text", "original", *_MARKS])
    return [
        row
        for row in tx.execute(query.filter_by(campaign_id=campaign_id))
        if row.pinned or row.barred or row.dropped or row.text != as_read[row.position]
    ]


def _new_positions(
    before: ReadOptions, after: ReadOptions, old: Preview, new: Preview
) -> dict[int, int]:
    """Where each old row is now: in its place if only the spelling can differ, else by its text."""
    rows = {replace(_texts_only(each), encoding=None, html=None) for each in (before, after)}
    if len(rows) == 1 and len(old.items.ids) == len(new.items.ids):
        return {position: position for position in range(len(old.items.ids))}
    places: dict[int, deque[int]] = defaultdict(deque)
    for position, text in enumerate(new.stats.text_hash):
        places[text].append(position)
    return {
        at: places[text].popleft() for at, text in enumerate(old.stats.text_hash) if places[text]
    }


def _carry_over(
    locked: LockedCampaign,
    changed: Sequence[sa.Row[*tuple[Any, ...]]],
    moved: Mapping[int, int],
    old_texts: Sequence[str],
) -> None:
    """Repeats edits, drops, pins and bars. A removed text that has no row now is remembered."""
    tx, campaign_id = locked.tx, locked.campaign.id
    gone = (row for row in changed if row.position not in moved and row.original)
    note_left_out(tx, campaign_id, (Removed(None, row.original) for row in gone))
    kept = [row for row in changed if row.position in moved]
    for row in (each for each in kept if each.text != old_texts[each.position]):
        replace_text(locked, moved[row.position], row.text)
    marks = {moved[row.position]: {mark: getattr(row, mark) for mark in _MARKS} for row in kept}
    tx.update_items(campaign_id, marks)


def _drop_left_out(
    tx: Transaction, campaign_id: int, hashes: Sequence[int], settled: set[int]
) -> None:
    """Drops the items whose texts were left out before. The item then remembers that instead."""
    numbers: dict[str | None, list[int]] = defaultdict(list)
    for number, removed in load_left_out(tx, campaign_id).items():
        numbers[removed.digest].append(number)
    salt = salt_for(tx, campaign_id)
    back = {
        position: found.pop()
        for position in reversed(range(len(hashes)))
        if position not in settled and (found := numbers.get(digest_of(hashes[position], salt)))
    }
    tx.update_items(campaign_id, {at: {"dropped": True} for at in back})
    if back:
        this = left_out.delete().filter_by(campaign_id=campaign_id, number=sa.bindparam("at"))
        tx.execute(this, [{"at": number} for number in back.values()])
