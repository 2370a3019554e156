"""Ids that repeat their item's text, as a column's name does, and so must go when the text goes."""

import re
from hashlib import blake2b

from orchestrator.campaigns.lookup import StoredItem
from orchestrator.items import personal_details
from orchestrator.phrases import folded, quoted

_WORD = re.compile(r"[^\W_]+")
_CODE = re.compile(r"[^\W\d_]*[_-]?\d{1,5}")  # "item-7" gives nothing away of "Item 7"


def gives_away(item_id: str, text: str, kept: str = "") -> bool:
    """Whether the id would still say what is removed, if the text became `kept`.

    A key such as "7" or "park" is no copy of "Plant 7 trees in the park", and programs rely on it.
    """
    if _CODE.fullmatch(item_id) and item_id != text:
        return False
    if item_id.endswith("…") and text != kept:  # a long text, cut off in the middle of a word
        return True
    own, words = _words(item_id), _words(text)
    is_phrase = (" " in item_id or len(own) > 2) and len(own & words) > 1
    is_copy = words <= own or is_phrase or bool(personal_details(item_id))
    return is_copy and bool(own & words - _words(kept))


def replacement_id(item_id: str, salt: str) -> str:
    """Makes a new id from a digest of the old, so whoever has the old one still finds the item."""
    old = item_id.encode(errors="replace")
    return f"item-{blake2b(old, key=salt.encode(), digest_size=6).hexdigest()}"


def name_in_log(item: StoredItem) -> str:
    """Its id or, where that repeats its text, its place in the list."""
    return f"number {item.position + 1}" if gives_away(item.id, item.text) else quoted(item.id)


def _words(text: str) -> set[str]:
    return set(_WORD.findall(folded(text)))
