"""Excel and OpenDocument workbooks."""

import io
import json
import subprocess
import sys
from itertools import groupby, pairwise
from operator import itemgetter
from typing import Any

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.phrases import excerpt, listed, quoted
from orchestrator.tabular import workbook_process
from orchestrator.tabular.grid import Expected, Grid, Line, collect
from orchestrator.tabular.options import AmbiguousFile

_HEADER_ROWS = 30
_PYTHON_ERROR = 1


def read_workbook(
    data: bytes, format: str, unpacked_bytes: int, sheet: str | None, expected: Expected
) -> Grid:
    # Ample for cells that are there, but not for a vast empty sheet.
    memory = 200 * limits.MEGABYTE + unpacked_bytes * (40 if format in ("xls", "xlsb") else 12)
    output = _run_reader(data, sheet, min(memory, limits.MAX_WORKBOOK_MEMORY_BYTES), expected)
    names, *batches = map(json.loads, io.BytesIO(output))
    formatting = {name: found for name, found, _ in batches if found}
    sheets = {
        name: lines
        for name, own in groupby(batches, key=itemgetter(0))
        if (lines := collect((row for *_, rows in own for row in rows), expected, guarded=True))
    }
    if sheet and sheet not in names:
        message = f"The workbook has no sheet called {quoted(sheet)}. Choose one of its sheets."
        raise AmbiguousFile(message, "sheet", dict.fromkeys(names, ""))
    if not sheets:
        return Grid([], format, sheet=sheet, sheets=names)
    chosen = _choose_sheet(sheets, expected)
    lines, found = sheets[chosen], formatting.get(chosen, {})
    warnings = _warnings(lines, found)
    if others := [quoted(name) for name in sheets if name != chosen]:
        warnings.insert(0, f"Only the sheet {quoted(chosen)} was read, not {listed(others)}.")
    shown = {(number, at): text for number, at, text in found.get("shown", ())}
    return Grid(lines, format, sheet=chosen, sheets=names, warnings=warnings, shown=shown)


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


def _run_reader(data: bytes, sheet: str | None, memory: int, expected: Expected) -> bytes:
    settings = json.dumps([sheet, memory, limits.MAX_CELLS, expected.most_rows])
    command = [sys.executable, "-P", workbook_process.__file__, settings]
    try:
        done = subprocess.run(
            command, input=data, capture_output=True, timeout=limits.MAX_WORKBOOK_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise InvalidInput("The workbook takes too long to read. Save the sheet as CSV.") from None
    if done.returncode == workbook_process.LOCKED:
        raise InvalidInput("The workbook has a password. Save a copy without one.")
    if done.returncode == workbook_process.BAD_DATE:
        name, number = json.loads(done.stdout.splitlines()[-1])
        where = f"Row {number:,} of the sheet {quoted(name)}"
        raise InvalidInput(f"{where} has an impossible date or time. Mend it, or save as CSV.")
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


def _choose_sheet(sheets: dict[str, list[Line]], expected: Expected) -> str:
    """The only sheet of any size, or the only one with a header that we know."""
    longest = max(map(len, sheets.values()))
    headed = [name for name, lines in sheets.items() if _has_header(lines, expected)]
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


def _has_header(lines: list[Line], expected: Expected) -> bool:
    counts = [expected.count_headings(line.cells) for line in lines[:_HEADER_ROWS]]
    return counts[0] > 0 or max(counts) > 1
