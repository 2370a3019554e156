"""A table with named columns, from any format."""

from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass, field
from pathlib import Path

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.phrases import by_count, excerpt, listed, quoted
from orchestrator.tabular.column_names import key
from orchestrator.tabular.folders import Folder, read_file
from orchestrator.tabular.formats import open_file
from orchestrator.tabular.grid import Expected, Grid, Line, too_many_cells
from orchestrator.tabular.header import is_import_id, is_second_header, locate, words_the_codes
from orchestrator.tabular.numbers import decimal_marks, parse_number
from orchestrator.tabular.options import AUTOMATIC, ReadOptions

_MOST_EXTRA_HEADERS = 2


@dataclass(frozen=True)
class Skipped:
    where: str  # "row 7", or a file's name
    reason: str
    excerpt: str = ""


@dataclass(slots=True)
class Row:
    """`row["name"]` is the cell's text, without white space around it."""

    number: int  # as a spreadsheet shows it
    cells: list[str]
    _positions: dict[str, int] = field(repr=False)

    def __getitem__(self, column: str) -> str:
        return self.cells[self._positions[column]]


@dataclass
class Table:
    columns: list[str]
    rows: list[Row]
    grid: Grid = field(repr=False)
    has_header: bool
    labels: dict[str, str]
    skipped: list[Skipped]
    _decimal_marks: dict[str, str | None] = field(default_factory=dict, repr=False)

    def where(self, row: Row) -> str:
        return self.grid.where(row.number)

    def place(self, row: Row, column: str) -> str:
        where = self.where(row)
        return f"{where[0].upper()}{where[1:]}, column {quoted(column)}"

    def number(self, row: Row, column: str) -> float:
        """The cell as a number. The rest of its column settles what 1,234 means, if it can."""
        if column not in self._decimal_marks:
            self._decimal_marks[column] = self.decimal_mark(row[column] for row in self.rows)
        try:
            return parse_number(row[column], self._decimal_marks[column])
        except InvalidInput as error:
            raise InvalidInput(f"{self.place(row, column)}: {error}") from None

    def decimal_mark(self, cells: Iterable[str]) -> str | None:
        """That of a column's numbers, if they or the format show it."""
        values = set(cells)
        marks = decimal_marks(values)
        if self.grid.separator in (None, "comma") and any("." in value for value in values):
            # Programs write these formats with points, so a point is no thousands mark here.
            if not marks and any("," in value for value in values):
                return None
            marks.add(".")
        return marks.pop() if len(marks) == 1 else None


def read_table(
    source: Path | bytes,
    *,
    name: str = "",
    required: Sequence[str],
    options: ReadOptions = AUTOMATIC,
) -> Table:
    """Read a table that has the `required` columns, which are then named as they are given here."""
    data = read_file(source) if isinstance(source, Path) else bytes(source)
    name = name or (source.name if isinstance(source, Path) else "")
    wanted = {key(column): column for column in required}
    grid = open_file(data, name, options, Expected(wanted.keys(), limits.MAX_ROWS))
    if isinstance(grid, Folder):
        raise InvalidInput("This is a zip. Unpack it, and bring the table itself.")
    table = tabulate(grid, wanted.keys(), header=True, spellings=wanted)
    if missing := [quoted(column) for column in required if column not in table.columns]:
        raise InvalidInput(
            f"The file lacks the {by_count(len(missing), 'column', 'columns')}"
            f" {listed(missing)}; it has "
            f"{listed([quoted(column) for column in table.columns])}. "
            f"Its header must name {listed(required, most=len(required))}."
        )
    if repeated := [quoted(column) for column in required if f"{column} (2)" in table.columns]:
        raise InvalidInput(f"The file has two columns called {repeated[0]}. Rename or remove one.")
    return table


def tabulate(
    grid: Grid, headings: Set[str], header: bool | None, spellings: dict[str, str] | None = None
) -> Table:
    if not grid.lines:
        what = f"The sheet {quoted(grid.sheet)}" if grid.sheet else "The file"
        raise InvalidInput(f"{what} is empty. Check that it is the right one, and was saved.")
    start, has_header = (0, True) if grid.names else locate(grid, headings, header)
    skipped = [_skip(grid, line, "above the table") for line in grid.lines[:start]]
    body = grid.lines[start:]
    extra: list[Line] = []
    if grid.names:
        names = grid.names
    elif has_header:
        names = body[0].cells
        extra, body = _split_extra_headers(body[1:], names)
        _validate_widths(grid, body, len(names))
    else:
        names = [""] * max(len(line.cells) for line in body)
    if len(names) * len(body) > (grid.most_cells or limits.MAX_CELLS):
        raise too_many_cells(grid.most_cells)
    columns = _distinct([(spellings or {}).get(key(name), name) for name in names])
    skipped += [_skip(grid, line, "part of the header") for line in extra]
    positions = {column: position for position, column in enumerate(columns)}
    rows = []
    for line in body:
        if line.cells == names and len(names) > 1:
            skipped.append(_skip(grid, line, "repeats the header"))
        else:
            line.cells.extend([""] * (len(names) - len(line.cells)))
            rows.append(Row(line.number, line.cells, positions))
    labels = dict(zip(columns, extra[0].cells, strict=False)) if extra else {}
    return Table(columns, rows, grid, has_header, labels, skipped)


def _split_extra_headers(lines: list[Line], names: list[str]) -> tuple[list[Line], list[Line]]:
    # Some surveys tick a column with its own name, in row after row.
    ticked = any(
        line.cells != names
        and any(cell and cell == n for cell, n in zip(line.cells, names, strict=False))
        for line in lines[_MOST_EXTRA_HEADERS:50]
    )
    found = [
        is_second_header(line, [] if ticked else names) for line in lines[:_MOST_EXTRA_HEADERS]
    ]
    if found == [False, True] and is_import_id(lines[1].cells[0]):
        found[0] = True  # Qualtrics has the questions between its names and its import ids
    elif words_the_codes(lines, names):
        found[0] = True
    count = [*found, False].index(False)
    return lines[:count], lines[count:]


def _validate_widths(grid: Grid, lines: list[Line], width: int) -> None:
    """A cell beyond the header means that a text was cut at a separator."""
    if wide := [str(line.number) for line in lines if any(line.cells[width:])]:
        rows = by_count(len(wide), f"Row {wide[0]} has", f"Rows {listed(wide)} have")
        raise InvalidInput(
            f"{rows} more cells than the header has names ({width}). Put quotation marks around "
            "any cell that contains the separator, or choose another separator.",
            "separator" if grid.separator else None,
        )


def _distinct(names: list[str]) -> list[str]:
    taken: dict[str, int] = {}
    for position, name in enumerate(names, 1):
        base = unique = " ".join(name.split()) or f"Column {position}"
        while unique in taken:
            taken[base] += 1
            unique = f"{base} ({taken[base]})"
        taken[unique] = 1
    return list(taken)


def _skip(grid: Grid, line: Line, reason: str) -> Skipped:
    return Skipped(grid.where(line.number), reason, excerpt(" ".join(line.cells)))
