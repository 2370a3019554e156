"""What is noted once about each text, so that no page has to read a whole list again."""

import math
import unicodedata
from collections.abc import Sequence
from hashlib import blake2b
from typing import NamedTuple

from orchestrator.items.contact_details import personal_details

CHARACTERS_PER_WORD = 5.5
_SPACES = b" \t\n\r\v\f"


class TextStats(NamedTuple):
    """Named as the columns that hold them, with an entry for each text."""

    words: list[int]
    personal: list[int]  # 1 for a likely e-mail address or phone number; quicker to store than True
    text_hash: list[int]  # equal for texts that differ only in letter case and spacing


def measure_texts(texts: Sequence[str]) -> TextStats:
    stats = TextStats([], [], [])
    for text in texts:
        letters = _letters(text)
        # Some scripts have no spaces; in any, five bytes or so take as long to read as a word.
        words = min(len(text.encode()) / CHARACTERS_PER_WORD, len(text) / 2)
        stats.words.append(math.ceil(words) if letters else 0)
        stats.personal.append(int(bool(personal_details(text))))
        stats.text_hash.append(_hash(letters))
    return stats


def hash_text(text: str) -> int:
    """A text's `text_hash` alone, which is far quicker than measuring it."""
    return _hash(_letters(text))


def _hash(letters: bytes) -> int:
    return int.from_bytes(blake2b(letters, digest_size=8).digest(), signed=True)


def _letters(text: str) -> bytes:
    """Without case or spaces. Splitting a text into words would take several times as long."""
    plain = text.lower() if text.isascii() else unicodedata.normalize("NFC", text).casefold()
    return plain.strip().replace("\xa0", "").encode().translate(None, _SPACES)
