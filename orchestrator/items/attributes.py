"""What a table's other columns say about its items: a cost, and attributes."""

import re
from collections.abc import Sequence

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import columns
from orchestrator.items.contact_details import personal_details
from orchestrator.items.packing import validate_cost
from orchestrator.phrases import excerpt, listed, quoted
from orchestrator.tabular.column_names import BOOKKEEPING, COST, PERSON, key, words
from orchestrator.tabular.numbers import parse_number
from orchestrator.tabular.options import NONE
from orchestrator.tabular.table import Row, Table

_MOST_VALUES = 50
_LONGEST_VALUE = 80
_SIGN = r"(?:[A-Z]{0,2}[$€£¥₹₽₩₪₺]|[A-Z]{3}|zł|Kč|kr\.?|Ft|Fr\.|lei)"
_MONEY = re.compile(rf"(?P<before>{_SIGN})?\s*(?P<amount>.*?)(?:[.,][-–])?\s*(?P<after>{_SIGN})?")


def find_costs(
    table: Table, rows: list[Row], free: Sequence[str], wanted: str | None, warnings: list[str]
) -> tuple[str | None, list[float | None]]:
    """The column and each row's cost. A column that was not asked for may fail with a warning."""
    if wanted and wanted != NONE:
        column = columns.find(table, wanted, "cost_column")
        return column, _read_costs(table, rows, column, warnings)
    likely = [c for c in free if len(words(c)) <= 4 and COST & set(words(c))]
    likely.sort(key=lambda column: key(column) not in COST)
    for column in [] if wanted else likely:
        try:
            return column, _read_costs(table, rows, column, warnings)
        except InvalidInput as error:
            warnings.append(f"{quoted(column)} was not taken as the cost. {error}")
    return None, [None] * len(rows)


def parse_cost(text: str) -> float:
    """A typed cost, such as £1,200. A form itself writes 1.125 with a point, but never 4.000."""
    parts = _MONEY.fullmatch(text.strip()) if len(text) < 50 else None
    amount = parts["amount"] if parts and parts["amount"] else text
    return parse_number(amount, None if "." in amount and amount.endswith("0") else ".")


def choose_attributes(table: Table, free: Sequence[str], wanted: Sequence[str] | None) -> list[str]:
    """Unless told, the columns that sort the items into a few kinds, and say nothing of people."""
    if wanted is None:
        return [column for column in free if _sorts_items(table, column)][: limits.MAX_ATTRIBUTES]
    return list(dict.fromkeys(columns.find(table, name, "attribute_columns") for name in wanted))


def read_attributes(rows: list[Row], chosen: Sequence[str]) -> list[dict[str, str] | None]:
    named = [(excerpt(column, limits.MAX_ID_CHARACTERS), column) for column in chosen]
    return [{name: row[column] for name, column in named if row[column]} or None for row in rows]


def _sorts_items(table: Table, column: str) -> bool:
    if key(column) in BOOKKEEPING or PERSON & set(words(column)):
        return False
    values = set(columns.sample(table, column))
    few = len(values) <= _MOST_VALUES and all(len(value) <= _LONGEST_VALUE for value in values)
    return few and not any(map(personal_details, values))


def _read_costs(
    table: Table, rows: list[Row], column: str, warnings: list[str]
) -> list[float | None]:
    amounts, currencies = {}, set()
    for cell in {row[column] for row in rows} - {""}:
        parts = _MONEY.fullmatch(cell) if len(cell) < 50 else None
        amounts[cell] = parts["amount"] if parts else cell
        currencies.add(parts and (parts["before"] or parts["after"]))
    if len(signs := sorted(sign for sign in currencies if sign)) > 1:
        message = f"The column {quoted(column)} mixes {listed(signs)}. Use one currency."
        raise InvalidInput(message, "cost_column")
    mark, costs = table.decimal_mark(amounts.values()), dict[str, float]()
    for row in rows:
        if (cell := row[column]) and cell not in costs:
            # Where nothing shows what 1,200 means, money has no three decimals.
            doubtful = "." if "," in amounts[cell] else ","
            try:
                costs[cell] = parse_number(amounts[cell], mark or doubtful)
                validate_cost(costs[cell])
            except InvalidInput as error:
                raise InvalidInput(f"{table.place(row, column)}: {error}", "cost_column") from None
    if lacking := [table.where(row) for row in rows if not row[column]]:
        warnings.append(f"There is no cost in {listed(lacking)}. A cost limit needs them all.")
    return [costs.get(row[column]) for row in rows]
