"""Texts as cells of a CSV file that a spreadsheet can open without running anything."""

import re

# A text that only looks guarded is guarded again, so that removing one guard is always right.
_NEEDS_GUARD = re.compile(r"'*[=+\-@＝＋－＠\s]")


def to_cell(text: str) -> str:
    """Put an apostrophe before a text that a spreadsheet could take for a formula."""
    return "'" + text if _NEEDS_GUARD.match(text) else text


def from_cell(cell: str) -> str:
    """Undo `to_cell`."""
    return cell[1:] if cell.startswith("'") and _NEEDS_GUARD.match(cell) else cell
