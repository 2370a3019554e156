"""Rows as CSV that a spreadsheet opens with no live formula, and that reads back the same."""

import csv
import io
import json
from collections.abc import Iterable
from datetime import UTC, datetime
from decimal import Decimal

from orchestrator.tabular.formula_guard import to_cell

BOM = "\ufeff"  # without it Excel assumes a legacy encoding; programs would rather not have it

Cell = str | int | float | Decimal | bool | None

to_json = json.JSONEncoder(ensure_ascii=False).encode


def csv_lines(rows: Iterable[Iterable[Cell]], semicolons: bool = False) -> str:
    """Texts are guarded, numbers are not; None is empty, and booleans are 1 and 0.

    Where people write a decimal comma, Excel expects that, and `semicolons` between the cells.
    """
    separator, decimal_mark = (";", ",") if semicolons else (",", ".")
    lines = io.StringIO()
    writer = csv.writer(lines, delimiter=separator)
    writer.writerows([_written(cell, decimal_mark) for cell in row] for row in rows)
    return lines.getvalue()


def timestamp(seconds: float | None) -> str | None:
    """ISO 8601 with its offset, whatever zone the server is in."""
    if seconds is None:
        return None
    return datetime.fromtimestamp(seconds, UTC).isoformat(timespec="milliseconds")


def id_list(ids: Iterable[str]) -> str:
    """As JSON, since an id may hold any separator, and a spreadsheet reads 1,2 as a number."""
    return to_json(list(ids))


def _written(cell: Cell, decimal_mark: str) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        return to_cell(cell)
    if isinstance(cell, int):
        return str(int(cell))
    number = f"{cell:f}" if isinstance(cell, Decimal) else repr(float(cell)).removesuffix(".0")
    return number.replace(".", decimal_mark)
