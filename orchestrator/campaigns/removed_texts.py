"""Remembers the texts that were edited, dropped or left out, so that no file brings them back.

Such a text may hold a name or a phone number, so only a salted digest of it is kept: in the item's
`original` or, where there is no item, in a row of `left_out`. Copies and archives take both along.
"""

from collections.abc import Iterable
from hashlib import blake2b
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.items.text_stats import hash_text
from orchestrator.store.tables import campaigns, items, left_out, pictures
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import new_token


class Removed(NamedTuple):
    id: str | None  # None if its id would not tell it from another row
    digest: str | None  # None if it had no text


def digest_of(text_hash: int, salt: str) -> str:
    """Stored for good, so neither this nor `hash_text` may change."""
    packed = text_hash.to_bytes(8, signed=True)
    return blake2b(packed, key=salt.encode(), digest_size=12).hexdigest()


def text_digest(text: str, salt: str) -> str | None:
    return digest_of(hash_text(text), salt) if text.strip() else None


def stored_salt(tx: Transaction, campaign_id: int) -> str | None:
    salt: str | None = tx.scalar(sa.select(campaigns.c.salt).filter_by(id=campaign_id))
    return salt


def salt_for(tx: Transaction, campaign_id: int) -> str:
    """The campaign's salt, which is made when it is first needed."""
    if not (salt := stored_salt(tx, campaign_id)):
        salt = new_token(16)
        tx.execute(campaigns.update().filter_by(id=campaign_id).values(salt=salt))
    return salt


def keep_originals(tx: Transaction, campaign_id: int, which: sa.ColumnElement[bool]) -> None:
    """Notes these items' texts before they are overwritten. An item keeps its first."""
    query = sa.select(*items.c["position", "text"]).filter_by(
        campaign_id=campaign_id, original=None
    )
    if rows := tx.execute(query.where(which)).all():
        salt = salt_for(tx, campaign_id)
        this = items.update().filter_by(campaign_id=campaign_id, position=sa.bindparam("at"))
        tx.execute(this, [{"at": at, "original": text_digest(text, salt)} for at, text in rows])


def erase_dropped_items(tx: Transaction, campaign_id: int) -> None:
    """They may have been dropped for holding personal details."""
    keep_originals(tx, campaign_id, items.c.dropped)
    dropped = (items.c.campaign_id == campaign_id, items.c.dropped)
    theirs = pictures.delete().filter_by(campaign_id=campaign_id)
    tx.execute(theirs.where(pictures.c.position.in_(sa.select(items.c.position).where(*dropped))))
    erased = dict.fromkeys(["width", "height", "attributes", "words", "personal", "text_hash"])
    if tx.execute(items.update().where(*dropped).values(text="", **erased)).rowcount:
        tx.erases = True


def note_left_out(tx: Transaction, campaign_id: int, removed: Iterable[Removed]) -> None:
    last = tx.scalar(sa.select(sa.func.max(left_out.c.number)).filter_by(campaign_id=campaign_id))
    rows = ((campaign_id, at, *each) for at, each in enumerate(removed, (last or 0) + 1))
    tx.insert_plain(left_out, ["campaign_id", "number", *Removed._fields], rows)


def load_left_out(tx: Transaction, campaign_id: int) -> dict[int, Removed]:
    """By number."""
    query = sa.select(*left_out.c["number", "id", "digest"]).filter_by(campaign_id=campaign_id)
    return {number: Removed(*rest) for number, *rest in tx.execute(query.order_by("number"))}


def copy_removed(tx: Transaction, source_id: int, copy_id: int) -> None:
    """A copy has no dropped items, so it remembers them as left out."""
    salt = stored_salt(tx, source_id) or new_token(16)
    tx.execute(campaigns.update().filter_by(id=copy_id).values(salt=salt))
    query = sa.select(*items.c["id", "text", "original"]).filter_by(dropped=True)
    dropped = [
        Removed(row.id, row.original or text_digest(row.text, salt))
        for row in tx.execute(query.filter_by(campaign_id=source_id))
    ]
    note_left_out(tx, copy_id, [*load_left_out(tx, source_id).values(), *dropped])
