"""A script: reads a workbook on standard input and prints its sheets as JSON Lines.

calamine lays a sheet out as a full rectangle, so one cell in a far corner of a tiny file can ask
for more memory than there is, and a failed allocation aborts the process. Hence a process of its
own, with capped memory. Of ours it imports only its neighbour, to start quickly.

Output: the list of sheets, then batches of rows as [sheet, formatting, [[number, cells], ...]].
A sheet's hidden rows and formatted cells come with its first batch. After an impossible date, the
last line is [sheet, number].
"""

import contextlib
import datetime
import gc
import io
import json
import runpy
import sys
import zipfile
from collections.abc import Iterable
from pathlib import Path

TOO_LARGE = 3
UNREADABLE = 4
LOCKED = 5
BAD_DATE = 6
_BATCH = 1000


def _cap_memory(most: int) -> None:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with contextlib.suppress(ValueError, OSError):  # already lower, or not supported
            resource.setrlimit(resource.RLIMIT_AS, (most, most))


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):  # the id 1 is stored as 1.0; spreadsheets show 15 digits
        return str(int(value)) if value.is_integer() and abs(value) < 1e18 else f"{value:.15g}"
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds")
    return str(value)


def _formatting(data: bytes, name: str, first_column: int) -> dict[str, object]:
    """Empty for xls and xlsb, and where it fails: the values are worth more than their formats."""
    neighbour = runpy.run_path(str(Path(__file__).with_name("sheet_formatting.py")))
    try:
        hidden, shown = neighbour["read_formatting"](zipfile.ZipFile(io.BytesIO(data)), name)
    except Exception:
        return {}
    return {"hidden": hidden, "shown": [(row, at - first_column, text) for row, at, text in shown]}


def _first_bad_row(rows: Iterable[object]) -> int:
    number = 1
    with contextlib.suppress(ValueError, OverflowError):
        for _ in rows:
            number += 1
    return number


def _print_sheets(wanted: str, most_cells: int, most_rows: int) -> int:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    data = sys.stdin.buffer.read()
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    print(json.dumps([sheet.name for sheet in sheets]), flush=True)
    visible = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    for name in [sheet.name for sheet in sheets if sheet.name == wanted] if wanted else visible:
        sheet = book.get_sheet_by_name(name)
        if sheet.start is None:
            continue
        most_cells -= sheet.height * sheet.width
        if most_cells < 0:
            return TOO_LARGE
        formatting = _formatting(data, name, sheet.start[1])  # before the rows take their memory
        try:
            rows = enumerate(sheet.to_python(), sheet.start[0] + 1)
        except (ValueError, OverflowError):
            print(json.dumps([name, _first_bad_row(sheet.iter_rows())]))
            return BAD_DATE
        filled = [(number, row) for number, row in rows if row.count("") < len(row)]
        for start in range(0, min(len(filled), most_rows + 1), _BATCH):
            batch = [
                (number, [value if type(value) is str else _cell(value) for value in row])
                for number, row in filled[start : start + _BATCH]
            ]
            print(json.dumps([name, None if start else formatting, batch]))
    return 0


def main() -> int:
    wanted, memory, most_cells, most_rows = json.loads(sys.argv[1])
    _cap_memory(memory)
    gc.disable()  # nothing here makes cycles, and looking for them is slow
    from python_calamine import CalamineError, PasswordError

    try:
        return _print_sheets(wanted, most_cells, most_rows)
    except PasswordError:
        return LOCKED
    except CalamineError as error:
        return TOO_LARGE if "limit exceeded" in str(error) else UNREADABLE
    except MemoryError:
        return TOO_LARGE


if __name__ == "__main__":
    sys.exit(main())
