"""Writes sheets as an Excel workbook, in which a text is never anything but a text."""

import io
import math
from collections.abc import Sequence
from decimal import Decimal
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from orchestrator.tabular.csv_writing import Cell
from orchestrator.transfer.office.tables import Share, Sheet, SheetTable

_LONGEST_CELL = 32_767  # Excel's limit, in UTF-16 units
_CUT = " [Cut here: a cell holds no more. The CSV files have the whole text.]"
_NARROWEST, _WIDEST, _NOTE_WIDTH = 12, 70, 110  # characters
_ROWS_MEASURED = 200
_MOST_LINES = 12  # that a row of a table shows; its cells hold the rest
_LINE_HEIGHT, _TALLEST_ROW = 15, 409  # points

# The quote prefix keeps "=1+1" a text even after somebody has edited its cell.
_TEXT = {"text_wrap": True, "align": "left", "indent": 1, "valign": "top", "quote_prefix": True}
_HEADING = _TEXT | {"bold": True, "bg_color": "#E0F0ED", "bottom": 1, "valign": "bottom"}
_FORMATS = {
    "title": _TEXT | {"bold": True, "font_size": 14},
    "caption": _TEXT | {"bold": True, "font_size": 12, "font_color": "#0B6B63", "text_wrap": False},
    "heading": _HEADING,
    "number heading": _HEADING | {"align": "right", "indent": 0},
    "text": _TEXT,
    "count": {"num_format": "#,##0", "valign": "top"},
    "number": {"num_format": "#,##0.00", "valign": "top"},
    "small number": {"valign": "top"},
    "share": {"num_format": "0.0%", "valign": "top"},
}


def write_workbook(title: str, sheets: Sequence[Sheet]) -> bytes:
    """Writes the workbook through temporary files, so millions of cells take little memory."""
    content = io.BytesIO()
    with TemporaryDirectory() as folder:
        options = {"constant_memory": True, "tmpdir": folder, "nan_inf_to_errors": True}
        with Workbook(content, options) as book:
            book.set_properties({"title": "".join(filter(str.isprintable, title))[:255]})
            for sheet in sheets:
                _SheetWriter(book, sheet).write()
    return content.getvalue()


class _SheetWriter:
    def __init__(self, book: Workbook, sheet: Sheet) -> None:
        self._sheet, self._row = sheet, 0
        self._cells: Worksheet = book.add_worksheet(sheet.name)
        self._formats = {name: book.add_format(style) for name, style in _FORMATS.items()}
        self._widths = _column_widths(sheet.tables)

    def write(self) -> None:
        sheet, cells = self._sheet, self._cells
        for column, width in enumerate(self._widths):
            cells.set_column(column, column, width)
        cells.set_paper(9)  # A4
        cells.set_landscape()
        cells.fit_to_pages(1, 0)
        cells.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})  # ids such as 007
        if sheet.title:
            self._note(sheet.title, "title", scale=1.4)
        for note in filter(None, sheet.notes):
            self._note(note, "text")
        for table in sheet.tables:
            self._table(table)

    def _note(self, text: str, style: str, scale: float = 1) -> None:
        """Writes a line of text across several columns."""
        last = 1
        while sum(self._widths[: last + 1]) < _NOTE_WIDTH:
            last += 1
        room = sum(self._widths[: last + 1]) / scale
        self._set_height(_lines(text, room) * scale)
        self._cells.merge_range(self._row, 0, self._row, last, "", self._formats[style])
        self._text(0, text, style)
        self._row += 1

    def _table(self, table: SheetTable) -> None:
        if self._row:
            self._text(0, table.title, "caption", down=1)
            self._row += 2
        else:
            self._cells.freeze_panes(1, 0)
            self._cells.repeat_rows(0)
            self._cells.autofilter(0, 0, len(table.rows), len(table.headings) - 1)
        self._fit_height(table.headings)
        for column, heading in enumerate(table.headings):
            has_text = any(isinstance(row[column], str | bool) for row in table.rows[:20])
            self._text(column, str(heading), "heading" if has_text else "number heading")
        self._row += 1
        for row in table.rows:
            self._fit_height(row)
            for column, cell in enumerate(row):
                if cell is not None:
                    self._cell(column, cell)
            self._row += 1

    def _fit_height(self, row: Sequence[Cell]) -> None:
        """Makes the row tall enough for its texts, which not every spreadsheet does by itself."""
        sized = zip(row, self._widths, strict=False)
        lines = max(
            (_lines(cell, room) for cell, room in sized if isinstance(cell, str)), default=1
        )
        if lines > 1:
            self._set_height(min(lines, _MOST_LINES))

    def _set_height(self, lines: float) -> None:
        self._cells.set_row(self._row, min(lines * _LINE_HEIGHT + 2, _TALLEST_ROW))

    def _cell(self, column: int, cell: str | float | Decimal) -> None:
        if isinstance(cell, bool):
            self._text(column, "yes" if cell else "no")
        elif isinstance(cell, str):
            self._text(column, cell)
        else:
            self._cells.write_number(self._row, column, cell, self._formats[_number_style(cell)])

    def _text(self, column: int, text: str, style: str = "text", down: int = 0) -> None:
        if text:
            self._cells.write_string(self._row + down, column, _fitted(text), self._formats[style])


def _column_widths(tables: Sequence[SheetTable]) -> list[int]:
    """Makes columns as wide as their texts, within limits. A long heading takes three lines."""
    widths = [_NARROWEST] * max([_NOTE_WIDTH // _NARROWEST + 1, *(len(t.headings) for t in tables)])
    for table in tables:
        for column, heading in enumerate(table.headings):
            cells = (row[column] for row in table.rows[:_ROWS_MEASURED])
            lengths = [len(str(heading)) // 3, *(len(c) for c in cells if isinstance(c, str))]
            widths[column] = max(widths[column], min(max(lengths) + 3, _WIDEST))
    return widths


def _number_style(number: float | Decimal) -> str:
    if isinstance(number, Share):
        return "share"
    if isinstance(number, int):
        return "count"
    return "small number" if 0 < abs(float(number)) < 0.1 else "number"


def _lines(text: str, room: float) -> int:
    return sum(math.ceil(len(line) / (room - 3)) or 1 for line in text.splitlines())


def _fitted(text: str) -> str:
    if (
        len(text) <= _LONGEST_CELL // 2
        or len(units := text.encode("utf-16-le")) <= 2 * _LONGEST_CELL
    ):
        return text
    return units[: 2 * (_LONGEST_CELL - len(_CUT))].decode("utf-16-le", "ignore") + _CUT
