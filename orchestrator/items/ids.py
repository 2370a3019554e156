"""The items' ids: the file's own where it has them, else the rows' places."""

import re
from collections import defaultdict

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import columns
from orchestrator.phrases import by_count, listed, quoted
from orchestrator.tabular.column_names import ID, MAYBE_ID, is_id, key
from orchestrator.tabular.options import NONE
from orchestrator.tabular.table import Row, Table

_CODE = re.compile(r"(?!\d+[-/.,:]\d)[\w.#-]*\d[\w.-]*")
_WHOLE_NUMBER = re.compile(r"(\d+\.0)?")


def choose_id_column(table: Table, wanted: str | None, warnings: list[str]) -> str | None:
    if wanted:
        return None if wanted == NONE else columns.find(table, wanted, "id_column")
    certain = sorted(columns.named(table, ID), key=lambda column: key(column) != "id")
    if filled := [column for column in certain if any(row[column] for row in table.rows)]:
        return filled[0]
    own = [column for column in table.columns if is_id(column)]
    likely = columns.named(table, MAYBE_ID) + own
    if not table.has_header and len(table.columns) > 1:
        first = table.columns[0]
        likely = [first] if all(_CODE.fullmatch(row[first][:60]) for row in table.rows) else []
    for column in likely:
        given = [row[column] for row in table.rows if row[column]]
        least = len(table.rows) * (0.8 if column in own else 1)
        if len(set(given)) == len(given) >= least and not any(
            " " in i for i in given if column in own
        ):
            return column
    if own:
        warnings.append(
            f"The items are numbered from 1, since {listed([quoted(column) for column in own])}"
            " does not give each row an id of its own."
        )
    return None


def read_ids(table: Table, rows: list[Row], column: str | None, warnings: list[str]) -> list[str]:
    """Without a column, an item's id is its place among the table's rows."""
    places = {row.number: str(place) for place, row in enumerate(table.rows, 1)}
    if not column:
        return [places[row.number] for row in rows]
    ids = {row.number: row[column] for row in rows}
    if all(map(_WHOLE_NUMBER.fullmatch, ids.values())):  # as pandas writes 1, 2, 3 with a gap
        ids = {number: given.removesuffix(".0") for number, given in ids.items()}
    _validate_ids(ids, table.grid.unit)
    if missing := [number for number, given in ids.items() if not given]:
        where = by_count(len(missing), table.grid.unit, f"{table.grid.unit}s")
        warnings.append(f"Ids were made up for {where} {listed([*map(str, missing)])}.")
        taken = set(ids.values())
        for number in missing:
            ids[number] = f"item-{places[number]}"
            while ids[number] in taken:
                ids[number] += "x"
    return list(ids.values())


def _validate_ids(ids: dict[int, str], unit: str) -> None:
    remedy = 'or choose another id column ("none" numbers the items).'
    numbers: dict[str, list[int]] = defaultdict(list)
    for number, given in ids.items():
        if len(given) > limits.MAX_ID_CHARACTERS:
            raise InvalidInput(
                f"The id in {unit} {number} has more than {limits.MAX_ID_CHARACTERS} "
                f"characters. Shorten it, {remedy}",
                "id_column",
            )
        numbers[given].append(number)
    clashes = [
        f"{quoted(given)} is in {unit}s {listed([*map(str, places)])}"
        for given, places in numbers.items()
        if given and len(places) > 1
    ]
    if clashes:
        more = f"; and {len(clashes) - 3:,} more" if len(clashes) > 3 else ""
        raise InvalidInput(
            f"The file has duplicate ids: {'; '.join(clashes[:3])}{more}. "
            f"Give each item its own id, {remedy}",
            "id_column",
        )
