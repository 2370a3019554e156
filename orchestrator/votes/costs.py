"""Reads the items' costs from a sheet of their own."""

from collections.abc import Sequence

from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.items.attributes import find_costs
from orchestrator.phrases import listed, quoted
from orchestrator.tabular.folders import Folder
from orchestrator.tabular.options import AUTOMATIC
from orchestrator.tabular.table import Table, tabulate
from orchestrator.votes.choice import ItemNames
from orchestrator.votes.opening import open_grid

_WANTED = "Give a table with a row for each item: its name or id, and its cost."


def read_costs(data: bytes, name: str, items: Sequence[Item]) -> tuple[dict[str, float], list[str]]:
    """The costs by id, and notes on how they were read."""
    try:
        return _costs(_open(data, name, names := ItemNames(items)), names)
    except InvalidInput as error:
        raise InvalidInput(f"The costs cannot be read. {error}", "costs") from None


def _open(data: bytes, name: str, names: ItemNames) -> Table:
    grid = open_grid(data, name, AUTOMATIC)
    if isinstance(grid, Folder):
        raise InvalidInput(f"This is a zip. {_WANTED}")
    has_header = not any(names.find(cell) for line in grid.lines[:1] for cell in line.cells)
    return tabulate(grid, frozenset(), header=has_header)


def _costs(table: Table, names: ItemNames) -> tuple[dict[str, float], list[str]]:
    known = {c: {names.find(row[c]) for row in table.rows} - {None} for c in table.columns}
    naming = max(table.columns, key=lambda column: len(known[column]))
    if not known[naming]:
        raise InvalidInput(f"No column names the items of the votes. {_WANTED}")
    rows = [row for row in table.rows if names.find(row[naming])]
    others, warnings = [column for column in table.columns if column != naming], list[str]()
    column, amounts = find_costs(
        table, rows, others, None if others[1:] else "".join(others), warnings
    )
    if column is None:
        raise InvalidInput(" ".join(warnings) or f'No column is called "cost". {_WANTED}')
    costs: dict[str, float] = {}
    for row, cost in zip(rows, amounts, strict=True):
        if cost is not None and costs.setdefault(names.id(row[naming], "costs"), cost) != cost:
            raise InvalidInput(f"{table.place(row, naming)}: this item has another cost above.")
    notes = [f"In the costs: {warning}" for warning in (*table.grid.warnings, *warnings)]
    if unknown := [quoted(row[naming]) for row in table.rows if not names.find(row[naming])]:
        notes.append(f"Among the costs, but not among the votes: {listed(unknown)}.")
    return costs, notes
