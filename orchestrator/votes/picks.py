"""Finds columns such as "First choice" and "Second choice", whose cells each name an item."""

import re
from collections import defaultdict
from collections.abc import Sequence

from orchestrator.tabular.table import Table
from orchestrator.votes.columns import VoteColumn
from orchestrator.votes.from_ticks import names_an_item

_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split()  # noqa: SIM905
_PLACE = re.compile(
    rf"(?i)(\b(?:{'|'.join(_ORDINALS)})|\d{{1,3}})(?:st|nd|rd|th)?[\W_]*(?:choice|pick|preference)\b"
    r"|(?:choice|pick|preference|vote|rank)[\W_]*(\d{1,3})\W*$"
)
_FEWEST_ROWS = 10  # with fewer, the answers on a scale may all differ by chance


def columns_of_picks(table: Table, columns: Sequence[VoteColumn]) -> list[list[VoteColumn]]:
    """Those of each question, in the order of their places."""
    questions: dict[str, list[tuple[int, VoteColumn]]] = defaultdict(list)
    for column in (each for each in columns if each.odd):
        name = column.label if column.is_named_by_label else column.name
        if match := _PLACE.search(name):
            word = (match[1] or match[2]).lower()
            place = int(word) if word.isdecimal() else _ORDINALS.index(word) + 1
            questions[column.question or name[: match.start()]].append((place, column))
        elif column.question and _is_a_mention(column, columns):
            questions[column.question].append((int(column.option), column))
    found = ([c for _, c in sorted(own, key=lambda each: each[0])] for own in questions.values())
    return [own for own in found if _name_the_same_items(table, own)]


def _is_a_mention(column: VoteColumn, columns: Sequence[VoteColumn]) -> bool:
    """Under Q5_1 and Q5_2, names are what a person mentioned, but numbers are on a scale."""
    are_names = column.odd == column.values and not any(v[0].isdigit() for v in column.values)
    is_numbered = column.option.isdecimal() and len(column.option) < 4
    if not (is_numbered and are_names and column.cells.total() >= _FEWEST_ROWS):
        return False
    others = (c for c in columns if c.question == column.question and c is not column)
    return any(not column.values.isdisjoint(other.values) for other in others)


def _name_the_same_items(table: Table, columns: list[VoteColumn]) -> bool:
    """On a scale people often give one answer twice, but not among their picks."""
    rows = [[*filter(names_an_item, (row[c.name] for c in columns))] for row in table.rows[:200]]
    return len(columns) > 1 and 10 * sum(len(set(own)) < len(own) for own in rows) <= len(rows)
