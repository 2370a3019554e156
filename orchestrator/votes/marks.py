"""The ways in which a cell says yes, no, disagree or pass."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from orchestrator.selection.problem import Vote

BLANK = -2
MISSING = (BLANK, int(Vote.NOT_SHOWN))
NUMBER = re.compile(r"[+-]?(\d{1,15}([.,]\d+)?|\.\d+)([eE][+-]?\d{1,2})?")
NO_TO = "NO TO: "  # Forsta writes this before the text of an option that was not ticked

_TICKS = "✓ ✔ ☑ ✅ √"
_WORDS = {
    Vote.AGREE: f"1 x × ☒ 👍 {_TICKS} yes y true t agree checked selected ticked"
    " quoted approve ok sí si oui ja sim tak wahr vrai verdadero نعم",
    Vote.NO: "0 ☐ ❌ ✗ ✘ ✖ ✕ ❎ no n false f unchecked unselected notselected"
    " unticked notquoted non nein não nie falsch faux falso لا",
    Vote.DISAGREE: "-1 👎 disagree disapprove",
    Vote.PASS: "pass abstain",
    Vote.NOT_SHOWN: "na n/a #n/a #null! nan null notshown unseen",
    BLANK: "- – — .",
}
_MEANINGS = {word: int(vote) for vote, words in _WORDS.items() for word in words.split()}
_MEANINGS[""] = BLANK


@lru_cache(maxsize=1024)
def meaning(cell: str) -> int | None:
    """A `Vote` or BLANK; None for a cell that is no vote."""
    if len(cell) > 1 and cell.isdecimal() and cell[0] != "0":  # spares a column of ids the rest
        return None
    return int(Vote.NO) if cell.startswith(NO_TO) else _MEANINGS.get(_plain(cell))


def is_missing(cell: str) -> bool:
    return meaning(cell) in MISSING


def meanings(cells: Iterable[str]) -> dict[str, int | None]:
    """What each cell of one table means. Between 1 and -1, a 0 is a pass."""
    found = {cell: meaning(cell) for cell in cells}
    if any(vote == Vote.DISAGREE and _plain(cell) == "-1" for cell, vote in found.items()):
        found |= {cell: Vote.PASS for cell in found if _plain(cell) == "0"}
    return found


def has_ticks_and_crosses(cells: Iterable[str]) -> bool:
    """An x alone says yes. Beside a tick, or if no other cell could, it may well say no."""
    marks = set(map(_plain, cells))
    others = marks - {"x", "×"}
    only_yes = {meaning(mark) for mark in others} == {Vote.AGREE}
    return others != marks and (only_yes or not others.isdisjoint(_TICKS.split()))


def _plain(cell: str) -> str:
    """One spelling of a mark: 1.00, 1,0 and 1E+00 are all 1."""
    text = unicodedata.normalize("NFKC", cell[:30]).lower().replace("\ufe0f", "").replace("−", "-")
    text = "".join(text.split())
    return f"{float(text.replace(',', '.')) + 0:.15g}" if NUMBER.fullmatch(text) else text
