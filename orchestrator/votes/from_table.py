"""Votes in a table with a row for each person and a column for each item."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.phrases import excerpt, listed, plural, quoted
from orchestrator.selection.problem import NOT_SHOWN
from orchestrator.tabular import column_names
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import NO, YES, CastVotes, empty_votes
from orchestrator.votes.marks import BLANK, meaning

# These may hold nothing but 0 and 1, or yes and no, and still be no item.
_ABOUT_THE_PERSON = column_names.ID | column_names.keys(
    """voter voter-id person participant respondent name row index unnamed:0 gender sex female male
    age weight group group-id ward district consent finished status remarks notes"""
)
_OF_A_GRID = re.compile(r".+\[(.+)\]")  # Google Forms: "Question [Item]"
_UNNAMED = re.compile(r"Column \d+")
_LONGEST_MARK = 15
_ROWS_PER_STEP = 1000


@dataclass(frozen=True)
class _Column:
    name: str
    cells: Counter[str]
    choice: str | None  # survey tools tick a column by writing its item's own text

    def vote(self, cell: str) -> int | None:
        return YES if cell == self.choice else meaning(cell)

    @property
    def unreadable(self) -> list[str]:
        return [cell for cell in self.cells if self.vote(cell) is None]

    @property
    def holds_votes(self) -> bool:
        """Also if a few cells are wrong, since those must be named and not passed over."""
        if column_names.key(self.name) in _ABOUT_THE_PERSON or _UNNAMED.fullmatch(self.name):
            return False
        if not (wrong := self.unreadable):
            return True
        personal = column_names.PERSON.intersection(column_names.words(self.name))
        if personal or column_names.key(self.name) in column_names.HEADINGS:
            return False
        share = sum(self.cells[cell] for cell in wrong) / self.cells.total()
        marks = len(wrong) <= 3 and all(len(cell) <= _LONGEST_MARK for cell in wrong)
        voted = sum(count for cell, count in self.cells.items() if cell and cell not in wrong)
        return voted > share * self.cells.total() or (marks and share <= 0.5)


def vote_columns(table: Table, ignored: Sequence[str]) -> dict[str, str | None]:
    """The items' columns, each with the text that ticks it, if it has one of its own."""
    counts = [Counter[str]() for _ in table.columns]
    for start in range(0, len(table.rows), _ROWS_PER_STEP):
        rows = (row.cells for row in table.rows[start : start + _ROWS_PER_STEP])
        for count, cells in zip(counts, zip(*rows, strict=False), strict=False):
            count.update(cells)
    found = [
        _Column(name, cells, _choice(table, name, cells))
        for name, cells in zip(table.columns, counts, strict=True)
        if name not in ignored
    ]
    sure = [at for at, column in enumerate(found) if column.holds_votes or column.choice]
    # Between items, a column of a few odd marks is an item too.
    return {
        column.name: column.choice
        for at, column in enumerate(found)
        if at in sure or (sure and sure[0] < at < sure[-1] and _has_odd_marks(column))
    }


def ballots_from_columns(
    table: Table, columns: Mapping[str, str | None], blank: str | None
) -> CastVotes:
    votes = read_marks(table, columns)
    blanks, notes = votes == BLANK, []
    if blank is None and blanks.any():
        blank = "not-shown" if (votes == NO).any() else "no"
        notes.append(
            "An empty cell was read as no."
            if blank == "no"
            else f"Since the table writes no out, {plural(int(blanks.sum()), 'empty cell')} counted"
            " as not shown, and not as no."
        )
    votes[blanks] = NO if blank == "no" else NOT_SHOWN
    items = [_item(table, name, choice) for name, choice in columns.items()]
    others = [c for c in table.columns if c not in columns and any(row[c] for row in table.rows)]
    if others:
        notes.append(f"Not read as items: {listed([quoted(name) for name in others], 20)}.")
    return CastVotes(items, votes, notes)


def read_marks(table: Table, columns: Mapping[str, str | None]) -> NDArray[np.int8]:
    """People x columns, with BLANK for an empty cell. Names the first cell that is no vote."""
    votes = empty_votes(len(table.rows), len(columns))
    positions = {name: position for position, name in enumerate(table.columns)}
    for start in range(0, len(table.rows), _ROWS_PER_STEP):
        rows = table.rows[start : start + _ROWS_PER_STEP]
        by_column = list(zip(*(row.cells for row in rows), strict=False))
        for at, (name, choice) in enumerate(columns.items()):
            cells = by_column[positions[name]]
            known = {cell: YES if cell == choice else meaning(cell) for cell in set(cells)}
            if None in known.values():
                row = next(row for row in rows if known[row[name]] is None)
                raise InvalidInput(
                    f"{table.place(row, name)}: {quoted(row[name])} is not a vote. Write 1, x or"
                    " yes; 0 or no; or NA for not shown. If the column is no item, ignore it.",
                    "ignore",
                )
            votes[start : start + len(rows), at] = np.fromiter(map(known.get, cells), np.int8)
    return votes


def _has_odd_marks(column: _Column) -> bool:
    wrong = column.unreadable
    few = 0 < len(wrong) <= 3 and all(len(cell) <= _LONGEST_MARK for cell in wrong)
    return few and column_names.key(column.name) not in _ABOUT_THE_PERSON


def _choice(table: Table, name: str, cells: Counter[str]) -> str | None:
    written = [cell for cell in cells if meaning(cell) is None]
    heading = f"{name} {table.labels.get(name, '')}".casefold().rstrip(" ]")
    is_own = len(written) == 1 and len(written[0]) > 1 and heading.endswith(written[0].casefold())
    return written[0] if is_own else None


def _item(table: Table, name: str, choice: str | None) -> Item:
    heading = table.labels.get(name) or name
    text = choice or (match[1] if (match := _OF_A_GRID.fullmatch(heading)) else heading)
    return Item(excerpt(text if _UNNAMED.fullmatch(name) else name, limits.MAX_ID_CHARACTERS), text)
