"""Votes in one "tick all that apply" column, where each cell lists what a person ticked."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain, pairwise

from orchestrator import limits
from orchestrator.items import Item, columns
from orchestrator.items.packing import check_item_count
from orchestrator.phrases import excerpt, folded, listed, quoted
from orchestrator.tabular import column_names
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import NO, YES, CastVotes, empty_votes

_SEPARATORS = ("\n", ";", "|", ",")  # an item's own text is likeliest to hold the last
_NOTHING = {"", "-", "none", "none of these", "none of the above", "nothing", "n/a"}


def tick_columns(table: Table, candidates: Sequence[str]) -> list[str]:
    """Those whose cells are lists in which the same entries come again; or one that is alone."""
    found = []
    for column in candidates:
        cells = columns.sample(table, column)
        separator = _separator(cells)
        bookkeeping = column_names.key(column) in column_names.BOOKKEEPING
        if (separator or len(table.columns) == 1) and not bookkeeping:
            entries = [entry for cell in cells for entry in _entries(cell, separator)]
            if len(set(entries)) <= 0.85 * len(entries):
                found.append(column)
    return found


def ballots_from_ticks(table: Table, column: str) -> CastVotes:
    cells = Counter(row[column] for row in table.rows)
    separator = _separator(list(cells))
    lists = {cell: _entries(cell, separator) for cell in cells}
    if separator == ",":
        lists = _with_own_commas(lists)
    spellings: dict[str, str] = {}
    for entry in chain.from_iterable(lists.values()):
        spellings.setdefault(folded(entry), entry)
    check_item_count(len(spellings))
    position_of = {same: position for position, same in enumerate(spellings)}
    ticked = {cell: [position_of[folded(entry)] for entry in each] for cell, each in lists.items()}
    votes = empty_votes(len(table.rows), len(spellings), NO)
    for person, row in enumerate(table.rows):
        votes[person, ticked[row[column]]] = YES
    notes = [
        f"{quoted(column)} was read as the list of what each person ticked. Everybody counts as"
        " having seen every item, and an item that nobody ticked is missing."
    ]
    items = [Item(excerpt(text, limits.MAX_ID_CHARACTERS), text) for text in spellings.values()]
    once = [quoted(item.text) for item, n in zip(items, votes.sum(0), strict=True) if n == 1]
    if once and len(table.rows) > 20:
        notes.append(f"Ticked only once, so perhaps written in or mistyped: {listed(once)}.")
    return CastVotes(items, votes, notes)


def _separator(cells: Sequence[str]) -> str | None:
    """The first that is not rare beside the commonest."""
    uses = {mark: sum(mark in cell for cell in cells) for mark in _SEPARATORS}
    most = max(uses.values())
    return next((mark for mark in _SEPARATORS if most and 4 * uses[mark] >= most), None)


def _entries(cell: str, separator: str | None) -> list[str]:
    parts = (part.strip() for part in (cell.split(separator) if separator else [cell]))
    return [part for part in parts if part.casefold() not in _NOTHING]


def _with_own_commas(lists: dict[str, list[str]]) -> dict[str, list[str]]:
    """Joins "Trees" and "shrubs and grass" again.

    Where items begin with a capital, a piece that does not is the rest of the one before.
    """
    uses = Counter(chain.from_iterable(lists.values()))
    if any(entries and entries[0][:1].islower() for entries in lists.values()):
        return lists
    pairs = Counter(pair for entries in lists.values() for pair in pairwise(entries))
    ends_of_numbers = {
        b for (a, b), n in pairs.items() if n == uses[a] == uses[b] and _is_end(a, b)
    }
    joined: dict[str, list[str]] = {cell: [] for cell in lists}
    for cell, entries in lists.items():
        for entry in entries:
            if entry in ends_of_numbers:
                joined[cell][-1] += f",{entry}"
            elif joined[cell] and entry[:1].islower():
                joined[cell][-1] += f", {entry}"
            else:
                joined[cell].append(entry)
    return joined


def _is_end(start: str, rest: str) -> bool:
    """As in "Spend £1" and "000 on trees"."""
    return start[-1].isdigit() and not start.isdigit() and rest[:3].isdigit()
