"""Counts, lists and users' texts as a message words them, and comparing texts."""

import math
import unicodedata
from collections.abc import Sequence


def excerpt(text: str, length: int = 60) -> str:
    line = " ".join(text[: 4 * length].split())
    return line if len(line) <= length else line[: length - 1] + "…"


def quoted(text: str) -> str:
    return f'"{excerpt(text)}"'


def by_count(count: int, one: str, many: str) -> str:
    """The English words that agree with the count, such as "it" or "them"."""
    return one if count == 1 else many


def plural(count: int, noun: str, nouns: str = "") -> str:
    """Such as "1,200 items". Give `nouns` where adding an s is wrong."""
    return f"{count:,} {by_count(count, noun, nouns or noun + 's')}"


def listed(parts: Sequence[str], most: int = 6) -> str:
    if len(parts) > most:
        return f"{', '.join(parts[:most])} and {len(parts) - most:,} more"
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def folded(text: str) -> str:
    """The same for texts that differ only in letter case and spacing."""
    return " ".join(unicodedata.normalize("NFC", text).casefold().split())


def rounded(value: float, places: int = 0) -> float:
    """A half goes away from zero, as in a spreadsheet, so that a reader's recount agrees."""
    if not math.isfinite(value):
        return value
    steps = math.floor(round(abs(value) * 10**places, 9) + 0.5)
    return math.copysign(steps / 10**places, value)


def percent(share: float, places: int = 0) -> str:
    """Such as "3%"."""
    return f"{rounded(100 * share, places):z.15g}%"
