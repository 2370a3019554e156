"""Rows as CSV that a spreadsheet opens with no live formula, and that reads back the same."""

import csv
import io
from collections.abc import Iterable
from datetime import UTC, datetime
from decimal import Decimal

from orchestrator.items.cells import to_cell

BOM = "\ufeff"  # without it Excel assumes a legacy encoding; programs would rather not have it

Cell = str | int | float | Decimal | bool | None


def csv_lines(rows: Iterable[Iterable[Cell]]) -> str:
    """Texts are guarded, numbers are not; None is empty, and booleans are 1 and 0."""
    lines = io.StringIO()
    csv.writer(lines).writerows(map(_written, row) for row in rows)
    return lines.getvalue()


def timestamp(seconds: float | None) -> str | None:
    """ISO 8601 with its offset, whatever zone the server is in."""
    if seconds is None:
        return None
    return datetime.fromtimestamp(seconds, UTC).isoformat(timespec="milliseconds")


def _written(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        return to_cell(cell)
    if isinstance(cell, Decimal):
        return f"{cell:f}"
    return str(int(cell)) if isinstance(cell, int) else repr(float(cell)).removesuffix(".0")
