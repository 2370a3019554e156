"""Tells which rows of a further list a campaign has not met before."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.campaigns.removed_texts import digest_of, load_left_out, stored_salt
from orchestrator.campaigns.worded_ids import replacement_id
from orchestrator.items.packing import PackedItems
from orchestrator.items.text_stats import hash_text
from orchestrator.store import tables
from orchestrator.store.transaction import Transaction

_ITEMS = tables.items.c
_SHORT_LIST = 1000


@dataclass(frozen=True)
class NewRows:
    """Indexes into the list. All its other rows are known."""

    new: list[int]
    clashing: list[int]  # their text or picture is new, but their id is taken
    starts_over: bool  # the ids are plain numbers, and not one leads to the same text


class _Met(NamedTuple):
    """An item, or a row that was left out. Texts are given by their hashes."""

    id: str | None
    text: int | None  # what workers see
    removed: int | None  # what it said before it was edited, dropped or left out
    comparable: bool  # False if no text of it is remembered
    barred: bool = False


def find_new(
    tx: Transaction, campaign_id: int, items: PackedItems, *, by_text: bool = False
) -> NewRows:
    """Finds the rows of a list that the campaign lacks.

    A row is known by its id and text, or by its text alone if the ids are made up or clash.
    A text that was removed or barred is never new, whatever its id, unless another item says it.
    """
    hashes = [hash_text(text) for text in items.texts]
    salt = stored_salt(tx, campaign_id)
    met = list(_all_met(tx, campaign_id, salt, items.ids, hashes))
    by_id = {} if by_text else {each.id: each for each in met}
    redrawn = set() if by_text else _other_pictures(tx, campaign_id, items)
    unknown, doubtful, same = [], {}, set()
    for index, (name, text) in enumerate(zip(items.ids, hashes, strict=True)):
        if index in redrawn:
            continue
        namesake = by_id.get(name) or (by_id.get(replacement_id(name, salt)) if salt else None)
        if namesake and (text in (namesake.text, namesake.removed) or not namesake.comparable):
            same.add(namesake.id)
        elif namesake or by_text:
            doubtful[index] = text
        else:
            unknown.append(index)
    unmatched = _unmatched(doubtful, [each for each in met if each.id not in same])
    removed = {each.removed for each in met} | {each.text for each in met if each.barred}
    removed -= {each.text for each in met if not each.barred}

    def allowed(indexes: list[int]) -> list[int]:
        return [index for index in indexes if items.pictures[index] or hashes[index] not in removed]

    if by_text:
        return NewRows(allowed(unmatched), [], starts_over=False)
    starts_over = not same and all(map(str.isdecimal, items.ids))
    return NewRows(allowed(unknown), sorted([*allowed(unmatched), *redrawn]), starts_over)


def _other_pictures(tx: Transaction, campaign_id: int, items: PackedItems) -> set[int]:
    """The rows with a new picture under the id of another, as when two cameras count from 1."""
    if not any(items.pictures):
        return set()
    stored = tables.pictures.c
    its_item = (_ITEMS.campaign_id == campaign_id) & (_ITEMS.position == stored.position)
    query = sa.select(_ITEMS.id, stored.position, sa.func.length(stored.content))
    query = query.join_from(tables.pictures, tables.items, its_item)
    taken, by_size = set(), defaultdict(list)
    for name, position, size in tx.execute(query.where(stored.campaign_id == campaign_id)):
        taken.add(name)
        by_size[size].append(position)

    def is_stored(content: bytes) -> bool:
        same = sa.select(stored.position).filter_by(campaign_id=campaign_id, content=content)
        return tx.scalar(same.where(stored.position.in_(by_size[len(content)]))) is not None

    return {
        index
        for index, (name, picture) in enumerate(zip(items.ids, items.pictures, strict=True))
        if picture and name in taken and not is_stored(picture.content)
    }


def _unmatched(rows: Mapping[int, int], met: Sequence[_Met]) -> list[int]:
    """The rows left once each of `met` has taken one, as two people may have written the same."""
    waiting: dict[int | None, list[int]] = defaultdict(list)
    for index, text in reversed(list(rows.items())):
        waiting[text].append(index)
    for each in met:
        if found := waiting.get(each.removed) or waiting.get(each.text):
            found.pop()
    return sorted(index for indexes in waiting.values() for index in indexes)


def _all_met(
    tx: Transaction, campaign_id: int, salt: str | None, ids: Sequence[str], hashes: Sequence[int]
) -> Iterator[_Met]:
    """Yields the items and the rows left out. Only a removed text among `hashes` can be told."""
    by_digest = {digest_of(each, salt): each for each in hashes} if salt else {}
    unmarked = sa.case((_ITEMS.words.is_(None), _ITEMS.text))
    columns = _ITEMS["id", "text_hash", "original", "dropped", "barred"]
    query = sa.select(*columns, unmarked.label("text"), (_ITEMS.text != "").label("has_text"))
    if len(ids) <= _SHORT_LIST:  # a few suggestions must not cost a reading of every item
        alike = _ITEMS.id.in_(ids) | _ITEMS.text_hash.in_(hashes) | _ITEMS.words.is_(None)
        query = query.where(alike | _ITEMS.original.is_not(None))
    for row in tx.execute(query.where(_ITEMS.campaign_id == campaign_id)).all():
        present = row.text_hash if row.text is None else hash_text(row.text)
        if not row.dropped:
            yield _Met(row.id, present, by_digest.get(row.original), True, row.barred)
        elif row.original or not row.has_text:
            yield _Met(row.id, None, by_digest.get(row.original), bool(row.original))
        else:  # in a draft, which has not yet erased it
            yield _Met(row.id, None, present, True)
    for name, digest in load_left_out(tx, campaign_id).values():
        yield _Met(name, None, by_digest.get(digest or ""), bool(digest))
