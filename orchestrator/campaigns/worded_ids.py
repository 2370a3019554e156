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

    Programs rely on their keys, so one such as "7" or "plant-trees" counts only if it holds the
    text letter for letter, or a phone number or address from it.
    """
    if _CODE.fullmatch(item_id):
        return False
    if item_id.endswith("…") and text != kept:  # a long text, cut off in the middle of a word
        return True
    own, words = _words(item_id), _words(text)
    if not (removed := own & words - _words(kept)):
        return False
    is_phrase = " " in item_id and (len(own & words) > 1 or words <= own)
    details = map(_words, personal_details(text))
    return text in item_id or is_phrase or any(each <= own and each & removed for each in details)


def replacement_id(item_id: str, salt: str) -> str:
    """Makes a new id from a digest of the old, so whoever has the old one still finds the item."""
    old = item_id.encode(errors="replace")
    return f"item-{blake2b(old, key=salt.encode(), digest_size=6).hexdigest()}"


def name_in_log(item: StoredItem) -> str:
    """Its id or, where that repeats its text, its place in the list."""
    return f"number {item.position + 1}" if gives_away(item.id, item.text) else quoted(item.id)


def _words(text: str) -> set[str]:
    return set(_WORD.findall(folded(text)))
