"""CSV, TSV and plain lists."""

import csv
import re
from collections.abc import Iterator, Set
from dataclasses import replace
from itertools import pairwise
from typing import Any

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.tabular.column_names import key
from orchestrator.tabular.decoding import Text
from orchestrator.tabular.grid import Grid, Line, collect, too_long
from orchestrator.tabular.options import NONE, SEPARATORS
from orchestrator.tabular.separator import detect_separator, named_separator

_EXCEL_HINT = re.compile(r'"?sep=(.)"? *(?:\r|\n|$)', re.IGNORECASE)
_FENCE = re.compile(r"```\w*")
_NO_SEPARATOR = "\ud800"  # no decoded text holds it
_SAMPLE_CHARACTERS = 200_000


class _BadQuotes(InvalidInput):
    pass


def read_csv(
    text: Text,
    separator: str | None,
    *,
    plain: bool,
    headings: Set[str],
    most: int,
    most_cells: int | None = None,
    loose: bool = False,
) -> Grid:
    """`plain` says that the text is typed or pasted, so its quotation marks are likely its own.

    `loose` says that it may have been written with no quoting at all, as many programs write TSV.
    """
    csv.field_size_limit(max(csv.field_size_limit(), limits.MAX_ROW_CHARACTERS))
    sample = text.start(_SAMPLE_CHARACTERS)
    hint = _EXCEL_HINT.match(sample)
    warnings = list(text.warnings)
    if separator:
        mark = named_separator(separator)
    elif hint:
        mark = hint[1]
    else:
        mark = detect_separator(sample, headings, warnings)
    reader = _Reader(text, most, most_cells, skip_first=bool(hint))
    if mark:
        name = next((name for name, known in SEPARATORS.items() if known == mark), mark)
        grid = Grid(
            reader.table(mark, loose or mark == "\t"),
            "tsv" if mark == "\t" else "csv",
            separator=name,
        )
    elif plain:
        grid = Grid(reader.plain_list(headings, warnings), "text", separator=NONE, unit="line")
    else:
        grid = Grid(reader.one_column(), "csv", separator=NONE)
    return replace(
        grid,
        lines=_unfenced(grid.lines),
        encoding=text.encoding,
        warnings=warnings,
        most_cells=most_cells,
    )


def _unfenced(lines: list[Line]) -> list[Line]:
    """Without the code fence that comes along from a chat."""
    fenced = len(lines) > 1 and _FENCE.fullmatch(lines[0].cells[0]) and lines[-1].cells == ["```"]
    return lines[1:-1] if fenced else lines


class _Reader:
    def __init__(self, text: Text, most: int, most_cells: int | None, *, skip_first: bool) -> None:
        self._text = text
        self._most = most
        self._most_cells = most_cells
        self._skip_first = skip_first
        self._number = 0  # of the last whole row
        self._row_length = 0

    def table(self, separator: str, loose: bool) -> list[Line]:
        try:
            return self._parse(separator)
        except _BadQuotes:
            if loose:
                return self._parse(separator, quoting=csv.QUOTE_NONE)
            return self._parse(separator, padded=True)

    def one_column(self) -> list[Line]:
        try:
            return self._parse(_NO_SEPARATOR, padded=True)
        except _BadQuotes:
            return self._as_typed()

    def plain_list(self, headings: Set[str], warnings: list[str]) -> list[Line]:
        """Quotation marks stay, unless they show that this is a spreadsheet's column."""
        typed = self._as_typed()
        gaps = sum(below.number > above.number + 1 for above, below in pairwise(typed))
        if 1 < gaps < len(typed) - 2 and len(typed) < 10 * gaps:
            warnings.append("Each line was read as an item, even where lines form a paragraph.")
        if not any(line.cells[0].startswith('"') for line in typed):
            return typed
        column = self.one_column()
        if len(column) < len(typed):
            warnings.append("Lines within one pair of quotation marks were read as one item.")
            return column
        return column if column and key(column[0].cells[0]) in headings else typed

    def _as_typed(self) -> list[Line]:
        rows = ([line] for line in self._lines())
        return collect(self._numbered(rows), self._most, guarded=False)

    def _parse(self, separator: str, *, padded: bool = False, **dialect: Any) -> list[Line]:
        lines = self._lines()
        if padded:
            padding = re.compile(rf'" +(?={re.escape(separator)}|[\r\n]|$)')
            lines = (padding.sub('"', line) for line in lines)
        # Strict, since a quotation mark left open would otherwise swallow the rows after it.
        rows = csv.reader(
            lines, delimiter=separator, skipinitialspace=separator != " ", strict=True, **dialect
        )
        try:
            return collect(
                self._numbered(rows), self._most, guarded=True, most_cells=self._most_cells
            )
        except csv.Error:
            raise _BadQuotes(
                f"Row {self._number + 1:,} has a quotation mark that is not closed at the end of "
                'its cell. Put the whole cell in quotation marks and double those inside it ("").'
            ) from None

    def _lines(self) -> Iterator[str]:
        self._number = self._row_length = 0
        with self._text.open() as stream:
            if self._skip_first:
                stream.readline()
            while line := stream.readline(limits.MAX_ROW_CHARACTERS + 1):
                self._row_length += len(line)
                if self._row_length > limits.MAX_ROW_CHARACTERS:
                    raise too_long(self._number + 1)
                yield line.lstrip("\ufeff")  # files joined end to end keep their marks

    def _numbered(self, rows: Iterator[list[str]]) -> Iterator[tuple[int, list[str]]]:
        for cells in rows:
            self._number += 1
            self._row_length = 0
            yield self._number, cells
