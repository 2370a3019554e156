"""Remembers the texts that were edited, dropped or left out, so that no file brings them back.

Such a text may hold a name or a phone number, so only a salted digest of it is kept: in the item's
`original` or, where there is no item, in a row of `left_out`. Copies and archives take both along.
An id that repeats the text is replaced.
"""

from collections.abc import Iterable, Mapping
from hashlib import blake2b
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.settings import Settings, stored_settings
from orchestrator.campaigns.worded_ids import gives_away, replacement_id
from orchestrator.items.text_stats import hash_text
from orchestrator.store.tables import campaigns, items, left_out, pictures
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import new_token


class Removed(NamedTuple):
    id: str | None  # None if its id would not tell it from another row
    digest: str | None  # None if it had no text


def digest_of(text_hash: int, salt: str) -> str:
    """A text's salted digest. It is stored, so neither this nor `hash_text` may change."""
    packed = text_hash.to_bytes(8, signed=True)
    return blake2b(packed, key=salt.encode(), digest_size=12).hexdigest()


def text_digest(text: str, salt: str) -> str | None:
    return digest_of(hash_text(text), salt) if text.strip() else None


def removed_row(item_id: str | None, text: str, salt: str) -> Removed:
    """What may be kept of a row that is left out."""
    if item_id and gives_away(item_id, text):
        item_id = replacement_id(item_id, salt)
    return Removed(item_id, text_digest(text, salt))


def stored_salt(tx: Transaction, campaign_id: int) -> str | None:
    salt: str | None = tx.scalar(sa.select(campaigns.c.salt).filter_by(id=campaign_id))
    return salt


def salt_for(tx: Transaction, campaign_id: int) -> str:
    """The campaign's salt, which is made when it is first needed."""
    if not (salt := stored_salt(tx, campaign_id)):
        salt = new_token(16)
        tx.update_campaign(campaign_id, salt=salt)
    return salt


def keep_originals(tx: Transaction, campaign_id: int, which: sa.ColumnElement[bool]) -> None:
    """Notes these items' texts before they are overwritten. An item keeps its first."""
    query = sa.select(*items.c["position", "text"]).filter_by(
        campaign_id=campaign_id, original=None
    )
    if rows := tx.execute(query.where(which)).all():
        salt = salt_for(tx, campaign_id)
        tx.update_items(campaign_id, {at: {"original": text_digest(t, salt)} for at, t in rows})


def replace_text(locked: LockedCampaign, position: int, text: str) -> None:
    tx, campaign_id = locked.tx, locked.campaign.id
    keep_originals(tx, campaign_id, this := items.c.position == position)
    _replace_ids(locked, this, text)
    tx.update_items(campaign_id, {position: {"text": text, "words": None, "text_hash": None}})


def erase_dropped_items(locked: LockedCampaign) -> None:
    """Erases their texts, pictures and attributes, which may hold personal details."""
    tx, campaign_id = locked.tx, locked.campaign.id
    keep_originals(tx, campaign_id, items.c.dropped)
    _replace_ids(locked, items.c.dropped, "")
    dropped = (items.c.campaign_id == campaign_id, items.c.dropped)
    theirs = pictures.delete().filter_by(campaign_id=campaign_id)
    tx.execute(theirs.where(pictures.c.position.in_(sa.select(items.c.position).where(*dropped))))
    erased = dict.fromkeys(["width", "height", "attributes", "words", "personal", "text_hash"])
    if tx.execute(items.update().where(*dropped).values(text="", **erased)).rowcount:
        tx.erases = True


def note_left_out(tx: Transaction, campaign_id: int, removed: Iterable[Removed]) -> None:
    numbered = enumerate(removed, tx.next_number(left_out, campaign_id))
    rows = ((campaign_id, number, *each) for number, each in numbered)
    tx.insert_plain(left_out, ["campaign_id", "number", *Removed._fields], rows)


def load_left_out(tx: Transaction, campaign_id: int) -> dict[int, Removed]:
    """The rows that were left out, by number."""
    query = sa.select(*left_out.c["number", "id", "digest"]).filter_by(campaign_id=campaign_id)
    return {number: Removed(*rest) for number, *rest in tx.execute(query.order_by("number"))}


def copy_removed(tx: Transaction, source_id: int, copy_id: int) -> None:
    """Gives a copy its source's removed texts. Dropped items come as rows that were left out."""
    salt = stored_salt(tx, source_id) or new_token(16)
    query = sa.select(*items.c["id", "text", "original"]).filter_by(dropped=True)
    dropped, new_ids = [], {}
    for row in tx.execute(query.filter_by(campaign_id=source_id)):
        new_ids[row.id], digest = removed_row(row.id, row.text, salt)
        dropped.append(Removed(new_ids[row.id], row.original or digest))
    note_left_out(tx, copy_id, [*load_left_out(tx, source_id).values(), *dropped])
    stored = tx.execute(sa.select(campaigns.c.settings_json).filter_by(id=copy_id)).scalar_one()
    settings = _with_ids(stored_settings(stored), new_ids).model_dump_json()
    tx.update_campaign(copy_id, salt=salt, settings_json=settings)


def _replace_ids(locked: LockedCampaign, which: sa.ColumnElement[bool], kept: str) -> None:
    """Replaces the ids that would give these items' texts away, once those become `kept`."""
    tx, campaign_id = locked.tx, locked.campaign.id
    query = sa.select(*items.c["position", "id", "text"]).filter_by(campaign_id=campaign_id)
    found = tx.execute(query.where(which))
    if rows := [row for row in found if gives_away(row.id, row.text, kept)]:
        salt = salt_for(tx, campaign_id)
        new_ids = {row.id: replacement_id(row.id, salt) for row in rows}
        tx.update_items(campaign_id, {row.position: {"id": new_ids[row.id]} for row in rows})
        locked.change_settings(_with_ids(locked.settings, new_ids))


def _with_ids(settings: Settings, new_ids: Mapping[str, str | None]) -> Settings:
    """Puts new ids in the line-ups, which are the only settings that name items."""
    compared = [
        {"name": line_up.name, "items": [new_ids.get(each, each) for each in line_up.items]}
        for line_up in settings.compared
    ]
    return settings.changed(compared=compared) if compared else settings
