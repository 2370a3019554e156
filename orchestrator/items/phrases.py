"""Quoting a file's texts in a message, at a length that a person will read, and comparing them."""

import unicodedata
from collections.abc import Sequence


def excerpt(text: str, length: int = 60) -> str:
    line = " ".join(text[: 4 * length].split())
    return line if len(line) <= length else line[: length - 1] + "…"


def quoted(text: str) -> str:
    return f'"{excerpt(text)}"'


def listed(parts: Sequence[str], most: int = 6) -> str:
    if len(parts) > most:
        return f"{', '.join(parts[:most])} and {len(parts) - most:,} more"
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def folded(text: str) -> str:
    """The same for texts that differ only in letter case and spacing."""
    return " ".join(unicodedata.normalize("NFC", text).casefold().split())
