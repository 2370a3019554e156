"""What a workbook holds, apart from how it is written."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass

from orchestrator.selection.estimates import Interval
from orchestrator.tabular.csv_writing import Cell

MOST_VALUES = 50  # of an attribute that gets a cross-table; with more, it is a name or a date
RANGE = ["Low", "High"]
RANGE_NOTE = "Low and High are the ends of a 90% interval."


class Share(float):
    """A number that is shown as a percentage."""


@dataclass(frozen=True)
class SheetTable:
    title: str
    headings: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]


@dataclass(frozen=True)
class Sheet:
    """Notes, and then tables. A lone table without a title starts in row 1, to be pivoted."""

    name: str
    tables: Sequence[SheetTable]
    notes: Sequence[str] = ()
    title: str = ""


def share_of(count: int, whole: int) -> Share | None:
    return Share(count / whole) if whole else None


def with_range(interval: Interval | None, shown_as: type[float] = Share) -> list[Cell]:
    """Three cells: the value, and its low and high ends unless it is exact."""
    if interval is None or interval.low == interval.high:
        return [shown_as(interval.value) if interval else None, None, None]
    return [shown_as(value) for value in astuple(interval)]


def filled(title: str, headings: Sequence[Cell], rows: Sequence[Sequence[Cell]]) -> SheetTable:
    """A table without the columns that have nothing in them, such as costs where none are known."""
    used = [n for n in range(len(headings)) if any(row[n] not in (None, "") for row in rows)]
    return SheetTable(title, [headings[n] for n in used], [[row[n] for n in used] for row in rows])
