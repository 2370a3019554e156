"""Excel and OpenDocument workbooks."""

import io
import json
import subprocess
import sys
from collections.abc import Set
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.phrases import excerpt, listed, quoted
from orchestrator.tabular import workbook_process
from orchestrator.tabular.column_names import key
from orchestrator.tabular.grid import Grid, Line, collect
from orchestrator.tabular.options import AmbiguousFile

_HEADER_ROWS = 30
_PYTHON_ERROR = 1


@dataclass(frozen=True)
class Workbook:
    format: str
    data: bytes
    unpacked_bytes: int

    @property
    def memory(self) -> int:
        """What reading may take: ample for cells that are there, not for a vast empty sheet."""
        per_byte = 40 if self.format in ("xls", "xlsb") else 12
        ample = 200 * limits.MEGABYTE + per_byte * self.unpacked_bytes
        return min(ample, limits.MAX_WORKBOOK_MEMORY_BYTES)


def read_workbook(book: Workbook, sheet: str | None, *, headings: Set[str], most: int) -> Grid:
    names, sheets, formatting = _load(book, sheet, most)
    if sheet and sheet not in names:
        message = f"The workbook has no sheet called {quoted(sheet)}. Choose one of its sheets."
        raise AmbiguousFile(message, "sheet", dict.fromkeys(names, ""))
    if not sheets:
        return Grid([], book.format, sheet=sheet, sheets=names)
    chosen = _choose_sheet(sheets, headings)
    lines, warnings = sheets[chosen], _warnings(sheets[chosen], formatting[chosen])
    if others := [quoted(name) for name in sheets if name != chosen]:
        warnings.insert(0, f"Only the sheet {quoted(chosen)} was read, not {listed(others)}.")
    shown = {(number, at): text for number, at, text in formatting[chosen].get("shown", ())}
    return Grid(lines, book.format, sheet=chosen, sheets=names, warnings=warnings, shown=shown)


def _warnings(lines: list[Line], formatting: dict[str, Any]) -> list[str]:
    if not formatting:
        return [
            "Any hidden rows were read too, and numbers without their format, so 25% is 0.25."
            " If that matters, save the file as xlsx."
        ]
    if hidden := sorted({line.number for line in lines}.intersection(formatting["hidden"])):
        return [
            f"Rows that are hidden or filtered out were read too: {listed([*map(str, hidden)])}."
            " To leave them out, delete them."
        ]
    return []


def _load(
    book: Workbook, sheet: str | None, most: int
) -> tuple[list[str], dict[str, list[Line]], dict[str, dict[str, Any]]]:
    """All sheets' names; the rows and formatting of the one asked for, or of the visible ones."""
    output = io.BytesIO(_run_reader(book, sheet, most))
    names = json.loads(output.readline())
    rows: dict[str, list[tuple[int, list[str]]]] = {}
    formatting = {}
    for entry in map(json.loads, output):
        if isinstance(entry, str):
            name, rows[entry] = entry, []
        elif isinstance(entry, dict):
            formatting[name] = entry
        else:
            rows[name].extend(entry)
    sheets = {name: collect(numbered, most, guarded=True) for name, numbered in rows.items()}
    return names, {name: lines for name, lines in sheets.items() if lines}, formatting


def _run_reader(book: Workbook, sheet: str | None, most: int) -> bytes:
    settings = json.dumps([sheet, book.memory, limits.MAX_CELLS, most])
    command = [sys.executable, "-P", workbook_process.__file__, settings]
    try:
        done = subprocess.run(
            command, input=book.data, capture_output=True, timeout=limits.MAX_WORKBOOK_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise InvalidInput("The workbook takes too long to read. Save the sheet as CSV.") from None
    if done.returncode == workbook_process.LOCKED:
        raise InvalidInput("The workbook has a password. Save a copy without one.")
    if done.returncode == workbook_process.BAD_DATE:
        raise InvalidInput("A cell has an impossible date or time. Mend it, or save as CSV.")
    if done.returncode in (workbook_process.UNREADABLE, _PYTHON_ERROR):
        raise InvalidInput(
            "The file is damaged, or is not a workbook. "
            "Open it in a spreadsheet program and save it again as xlsx or CSV."
        )
    if done.returncode:
        raise _too_large(done.stdout.partition(b"\n")[0], sheet)
    return done.stdout


def _too_large(first_line: bytes, sheet: str | None) -> InvalidInput:
    message = (
        f"The workbook is too large: the limit is {limits.MAX_CELLS:,} cells, counting the empty "
        "ones between. Delete stray cells far from the table, or save the sheet as CSV."
    )
    names = json.loads(first_line or b"[]")
    if len(names) > 1 and not sheet:
        return AmbiguousFile(f"{message} Or choose one sheet.", "sheet", dict.fromkeys(names, ""))
    return InvalidInput(message)


def _choose_sheet(sheets: dict[str, list[Line]], headings: Set[str]) -> str:
    """The only sheet of any size, or the only one with a header that we know."""
    longest = max(map(len, sheets.values()))
    headed = [name for name, lines in sheets.items() if _has_header(lines, headings)]
    long = [name for name, lines in sheets.items() if 4 * len(lines) > longest]
    if all(_is_in_blocks(sheets[name]) for name in long):  # a report, beside the data itself
        long = [name for name, lines in sheets.items() if len(lines) > 2] or long
    if len(headed) == 1 and headed[0] in long:
        return headed[0]
    if len(long) == 1 and set(headed) <= set(long):
        return long[0]
    choices = {
        name: f"{len(lines):,} rows, from {excerpt(' '.join(lines[0].cells), 40)}"
        for name, lines in sheets.items()
    }
    raise AmbiguousFile(
        "The workbook has several sheets. Choose the one to read.", "sheet", choices
    )


def _is_in_blocks(lines: list[Line]) -> bool:
    """Whether empty rows cut it into several small tables."""
    gaps = sum(below.number > above.number + 1 for above, below in pairwise(lines))
    return 2 < gaps < len(lines) / 2 and any(line.filled > 1 for line in lines)


def _has_header(lines: list[Line], headings: Set[str]) -> bool:
    counts = [len({key(cell) for cell in line.cells} & headings) for line in lines[:_HEADER_ROWS]]
    return counts[0] > 0 or max(counts) > 1
