"""CSV, TSV and plain lists."""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.tabular.decoding import Text
from orchestrator.tabular.grid import Expected, Grid, Line, collect, too_long
from orchestrator.tabular.options import SEPARATORS
from orchestrator.tabular.separator import detect_separator, named_separator

_EXCEL_HINT = re.compile(r'"?sep=(.)"? *(?:\r|\n|$)', re.IGNORECASE)
_NO_SEPARATOR = "\ud800"  # no decoded text holds it
_SAMPLE_CHARACTERS = 200_000


class _BadQuotes(InvalidInput):
    pass


def read_csv(
    text: Text, separator: str | None, expected: Expected, *, plain: bool, loose: bool = False
) -> Grid:
    """Split a text into rows and cells, at `separator` or at the one that is detected.

    `plain` says that the text is typed or pasted, so its quotation marks are likely its own.
    `loose` says that it may have been written with no quoting at all, as many programs write TSV.
    """
    csv.field_size_limit(max(csv.field_size_limit(), limits.MAX_ROW_CHARACTERS))
    sample, warnings = text.start(_SAMPLE_CHARACTERS), list(text.warnings)
    hint = _EXCEL_HINT.match(sample)
    if separator:
        mark = named_separator(separator)
    else:
        mark = hint[1] if hint else detect_separator(sample, expected, warnings)

    def read(*, quoting: bool) -> list[Line]:
        rows = _rows(text, mark or _NO_SEPARATOR, quoting=quoting, skip_first=bool(hint))
        return collect(rows, expected, guarded=quoting or bool(mark))

    def table() -> list[Line]:
        try:
            return read(quoting=True)
        except _BadQuotes:
            if mark not in ("", "\t") and not loose:
                raise
            return read(quoting=False)

    typed = plain and not mark
    lines = _typed_list(read(quoting=False), table, expected, warnings) if typed else table()
    return Grid(
        lines,
        "text" if typed else "tsv" if mark == "\t" else "csv",
        text.encoding,
        separator=next((name for name, known in SEPARATORS.items() if known == mark), mark),
        unit="line" if typed else "row",
        warnings=warnings,
        most_cells=expected.most_cells,
    )


def _typed_list(
    typed: list[Line], as_column: Callable[[], list[Line]], expected: Expected, warnings: list[str]
) -> list[Line]:
    """The lines as `typed`, unless their quotation marks show a spreadsheet's column."""
    gaps = sum(below.number > above.number + 1 for above, below in pairwise(typed))
    if 1 < gaps < len(typed) - 2 and len(typed) < 10 * gaps:
        warnings.append("Each line was read as an item, even where lines form a paragraph.")
    if not any(line.cells[0].startswith('"') for line in typed):
        return typed
    column = as_column()
    if len(column) < len(typed):
        warnings.append("Lines within one pair of quotation marks were read as one item.")
        return column
    return column if column and expected.count_headings(column[0].cells) else typed


def _rows(
    text: Text, mark: str, *, quoting: bool, skip_first: bool
) -> Iterator[tuple[int, list[str]]]:
    """Each row with its number, as a spreadsheet counts."""
    number, length = 1, 0
    padded = re.compile(rf'(?<=[^"{re.escape(mark)}])("(?:"")*+) +(?={re.escape(mark)}|[\r\n]|$)')

    def lines() -> Iterator[str]:
        nonlocal length
        with text.open() as stream:
            if skip_first:
                stream.readline()
            while line := stream.readline(limits.MAX_ROW_CHARACTERS + 1):
                length += len(line)
                if length > limits.MAX_ROW_CHARACTERS:
                    raise too_long(number)
                line = line.lstrip("\ufeff")  # files joined end to end keep their marks
                # The csv module allows no space after a cell's closing quotation mark.
                yield padded.sub(r"\1", line) if quoting and '" ' in line else line

    # Strict, since a quotation mark left open would otherwise swallow the rows after it.
    quotes = '"' if quoting else None
    reader = csv.reader(
        lines(), delimiter=mark, quotechar=quotes, skipinitialspace=mark != " ", strict=True
    )
    try:
        for cells in reader:
            yield number, cells
            number, length = number + 1, 0
    except csv.Error:
        raise _BadQuotes(
            f"Row {number:,} has a quotation mark that is not closed at the end of its cell. "
            'Put the whole cell in quotation marks and double those inside it ("").'
        ) from None
