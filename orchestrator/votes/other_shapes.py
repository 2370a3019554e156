"""Refuses tables whose rows are not people, since their cells could pass for votes."""

import re
from collections.abc import Sequence
from itertools import combinations

from orchestrator.errors import InvalidInput
from orchestrator.phrases import plural, quoted
from orchestrator.tabular.column_names import key, keys
from orchestrator.tabular.options import NONE, AmbiguousFile
from orchestrator.tabular.table import Table
from orchestrator.votes.columns import VoteColumn

_PERSON = keys(
    """pid uid voter voter-id participant participant-id respondent respondent-id person person-id
    user user-id username name id email ballot-id"""
)
_ITEM = keys(
    """tid item item-id statement statement-id comment-id option option-id project project-id
    proposal proposal-id idea idea-id candidate alternative product flavour flavor concept
    investment-id"""
)
_NUMBERED_PERSON = re.compile(r"(?i)(voter|respondent|participant|ballot)[\W_]*\d+")
_FEWEST_ROWS = 30  # with fewer, two columns may tell the rows apart by chance
_WANTED = "Bring a table with a row for each person and a column for each item"


def ask_if_transposed(columns: Sequence[VoteColumn]) -> None:
    """Columns such as "Ballot 1" are likely to be people, but may be items."""
    if 2 * sum(bool(_NUMBERED_PERSON.fullmatch(c.name)) for c in columns) > len(columns):
        raise AmbiguousFile(
            f"This file seems to have a column for each person, and a row for each item. {_WANTED},"
            " or say that its columns are the items.",
            "column",
            {NONE: "The columns are the items"},
        )


def refuse_other_shapes(table: Table, columns: Sequence[VoteColumn]) -> None:
    people = next((column for column in columns if key(column.name) in _PERSON), None)
    items = next((column for column in columns if key(column.name) in _ITEM and column.odd), None)
    if not people and (pair := _naming_each_row(table, columns)):
        people, items = pair
    if people and people.values:
        rows, different = people.count(people.values), len(people.values)
        # Names such as "Anonymous" recur in a table of people too.
        is_id = key(people.name) not in ("name", "email", "username")
        recurring = sum(people.cells[value] > 1 for value in people.values)
        is_wide = sum(c.may_be_item and bool(c.values) and not c.odd for c in columns) > 1
        by_ids = is_id and recurring > 1 and (2 * different <= rows or not is_wide)
        if 4 * different <= 3 * rows and (items or by_ids):
            raise InvalidInput(
                f"This file seems to have a row for each vote: {quoted(people.name)} has"
                f" {different:,} different values in {rows:,} rows. {_WANTED}, as a pivot table"
                " makes, or the export of a Polis report. If each row is a person, ignore that"
                " column.",
                "ignore",
            )
    elif items and items is columns[0] and len(items.values) == items.cells.total():
        raise InvalidInput(
            f"This file seems to have a row for each item, under {quoted(items.name)}. {_WANTED}."
            " Totals are not enough, since they do not show who chose what. If each row is a"
            " person, ignore that column.",
            "ignore",
        )


def repeated_voters(columns: Sequence[VoteColumn]) -> list[str]:
    """The note for when somebody seems to have voted twice."""
    for column in (c for c in columns if key(c.name) in _PERSON and key(c.name) != "name"):
        again = [value for value in column.values if column.cells[value] > 1]
        if again and len(column.values) > 1:
            return [
                f"{quoted(column.name)} has {plural(len(again), 'value')} in more than one row."
                " Each row was counted as a voter."
            ]
    return []


def _naming_each_row(
    table: Table, columns: Sequence[VoteColumn]
) -> tuple[VoteColumn, VoteColumn] | None:
    """Two early columns whose values each come again and again, but never as the same pair."""
    rows = len(table.rows)
    recurring = [c for c in columns[:4] if c.odd and 2 * len(c.values) <= rows >= _FEWEST_ROWS]
    for a, b in combinations(recurring, 2):
        is_dense = len(a.values) * len(b.values) <= 5 * rows
        if is_dense and len({(row[a.name], row[b.name]) for row in table.rows}) == rows:
            return a, b
    return None
