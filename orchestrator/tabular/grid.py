"""Rows of cells, as every format gives them before anyone knows which row is the header."""

import sys
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field
from typing import NamedTuple

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.tabular.column_names import key
from orchestrator.tabular.formula_guard import from_cell
from orchestrator.validation import made_storable


class Expected(NamedTuple):
    """What the caller knows of a table before it is read."""

    headings: Set[str]  # the column names to look out for
    most_rows: int
    most_cells: int | None = None  # raises the usual limit, for a table of votes
    sentences: bool = True  # it could be a list of them, whose commas part no columns

    def count_headings(self, cells: Iterable[str]) -> int:
        return len({key(cell) for cell in cells} & self.headings)


class Line(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")


@dataclass(frozen=True)
class Grid:
    lines: list[Line]  # without the empty ones
    format: str
    encoding: str | None = None
    separator: str | None = None
    sheet: str | None = None
    sheets: list[str] = field(default_factory=list)
    names: list[str] | None = None  # where the format itself names the columns
    unit: str = "row"  # what a message calls a line
    warnings: Sequence[str] = ()
    most_cells: int | None = None
    files: Sequence[str] = ()  # where the lines come from many: for each number, its file
    shown: Mapping[tuple[int, int], str] = field(default_factory=dict)  # by line number and cell

    def where(self, number: int) -> str:
        return f"file {self.files[number - 1]}" if self.files else f"{self.unit} {number}"

    def apply_formats(self) -> None:
        """Puts what a spreadsheet shows, such as 25% or 00123, in place of the number itself."""
        cells = {line.number: line.cells for line in self.lines} if self.shown else {}
        for (number, position), text in self.shown.items():
            if number in cells:
                cells[number][position] = text


def collect(
    rows: Iterable[tuple[int, list[str]]], expected: Expected, *, guarded: bool
) -> list[Line]:
    """Tidy the cells and drop empty rows, stopping at the first limit that is passed.

    `guarded` says that the cells may have been through `to_cell`.
    """
    most, most_cells = expected.most_rows, expected.most_cells
    lines: list[Line] = []
    cell_count = 0
    for number, cells in rows:
        if number > limits.MAX_ROWS:
            raise too_many_rows(limits.MAX_ROWS)
        whole = "".join(cells)
        if not whole or whole.isspace():
            continue
        cell_count += len(cells)
        if cell_count > (most_cells or limits.MAX_CELLS) or len(cells) > limits.MAX_COLUMNS:
            raise too_many_cells(most_cells)
        if len(whole) > limits.MAX_ROW_CHARACTERS:
            raise too_long(number)
        if "\0" in whole or not (whole.isascii() or whole.isprintable()):
            cells = [made_storable(cell) for cell in cells]
        cells = list(map(str.strip, cells))
        if most_cells:  # so many fit only because they are the same few words
            cells = list(map(sys.intern, cells))
        if guarded and "'" in whole:
            cells = list(map(from_cell, cells))
        if any(cells):
            lines.append(Line(number, cells))
        if len(lines) > most:
            raise too_many_rows(most)
    return lines


def too_many_rows(most: int) -> InvalidInput:
    """Only a list of items is held to fewer rows than any file is."""
    items = f"a campaign takes at most {limits.MAX_ITEMS:,} items"
    why = items if most < limits.MAX_ROWS else "no file may have more"
    return InvalidInput(
        f"The file has more than {most:,} rows, and {why}. Split the file, or bring a sample."
    )


def too_many_cells(most: int | None = None) -> InvalidInput:
    return InvalidInput(
        f"The file has more than {most or limits.MAX_CELLS:,} values or "
        f"{limits.MAX_COLUMNS:,} columns. Remove the rows and columns that you do not need."
    )


def too_long(number: int) -> InvalidInput:
    return InvalidInput(
        f"Row {number:,} has more than {limits.MAX_ROW_CHARACTERS:,} characters. "
        "Put each item on a row of its own, and look for a quotation mark that is never closed."
    )
