"""Votes in a table with a row for each person."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.items.columns import find
from orchestrator.phrases import excerpt, listed, plural, quoted
from orchestrator.selection.problem import Vote
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import CastVotes, VoteOptions, VoteTable, empty_votes, entries
from orchestrator.votes.columns import ROWS_PER_STEP, UNNAMED, VoteColumn, describe_columns
from orchestrator.votes.from_ticks import ballots_from_ticks
from orchestrator.votes.marks import BLANK, meaning, meanings
from orchestrator.votes.other_shapes import ask_if_transposed, refuse_other_shapes, repeated_voters
from orchestrator.votes.rows import unfinished_rows
from orchestrator.votes.scales import scale_note, yes_values
from orchestrator.votes.survey import Form, Question, choose_question
from orchestrator.votes.voters import read_voters, voter_columns

Meanings = Mapping[str, int | None]  # by cell: a `Vote`, BLANK, or None if it is no vote

_STRAY = 0.03  # of the cells: so few are slips, and no part of the survey's design
_STRAY_IN_A_COLUMN = 0.1
_MANY_VOTERS = 10


def ballots_from_table(table: Table, options: VoteOptions) -> CastVotes:
    columns = describe_columns(table)
    ignored = {find(table, name, "ignore") for name in entries(options.ignore)}
    refuse_other_shapes(table, [column for column in columns if column.name not in ignored])
    if not options.column:
        ask_if_transposed(columns)
    used = voter_columns(table, options)
    free = [column for column in columns if column.name not in ignored | used]
    question = choose_question(table, free, options)
    if question.form is Form.LISTS:
        names = [column.name for column in question.columns]
        ballots = ballots_from_ticks(table, names, options.yes)
    else:
        ballots = _from_columns(table, question, options)
    ballots.votes[unfinished_rows(table, question.columns)] = Vote.NOT_SHOWN
    rest = [column for column in columns if column not in question.columns and column.values]
    if unread := [quoted(column.name) for column in rest if column.name not in used]:
        ballots = ballots.noting(f"Not read as items: {listed(unread, 20)}.")
    if question.form is not Form.LISTS:
        ballots = ballots.noting(*_empty_columns(free, ballots.items))
    ballots = ballots.noting(*repeated_voters(free))
    return read_voters(ballots, table, [c for c in rest if c.name not in ignored], options)


def read_marks(table: Table, columns: Mapping[str, Meanings]) -> VoteTable:
    """People x columns, with BLANK for an empty cell. Names the first cell that is no vote."""
    votes = empty_votes(len(table.rows), len(columns))
    positions = {name: position for position, name in enumerate(table.columns)}
    for start in range(0, len(table.rows), ROWS_PER_STEP):
        rows = table.rows[start : start + ROWS_PER_STEP]
        by_column = list(zip(*(row.cells for row in rows), strict=False))
        for at, (name, known) in enumerate(columns.items()):
            cells = by_column[positions[name]]
            if any(known[cell] is None for cell in set(cells)):
                row = next(row for row in rows if known[row[name]] is None)
                raise InvalidInput(
                    f"{table.place(row, name)}: {quoted(row[name])} is not a vote. Write 1, x or"
                    " yes; 0 or no; or NA for not shown. If it is part of a scale, say which"
                    " answers count as yes. If the column is no item, ignore it.",
                    "ignore",
                )
            votes[start : start + len(rows), at] = np.fromiter(map(known.get, cells), np.int8)
    return votes


def _from_columns(table: Table, question: Question, options: VoteOptions) -> CastVotes:
    columns, notes = list(question.columns), list[str]()
    known = meanings({cell for column in columns for cell in column.cells})
    if is_scale := question.form is Form.SCALE or bool(options.yes):
        known, notes = _on_a_scale(columns, options.yes)
    elif known.get("0") == Vote.PASS:
        notes.append("The table has -1 for disagree, so 0 was read as a pass, and not as no.")
    # Where no is written out, nobody was asked about a column that is wholly empty.
    has_no = any(vote in (Vote.NO, Vote.DISAGREE, Vote.PASS) for vote in known.values())
    if has_no and options.blank != "no":
        columns = [column for column in columns if column.values]
    # On a scale, a column's only number is an answer like any other, and no tick.
    ticks = {c.name: c.own_text if is_scale else c.tick for c in columns}
    own = {name: known | {tick: Vote.AGREE} if tick else known for name, tick in ticks.items()}
    votes = read_marks(table, own)
    notes += _fill_blanks(votes, options.blank)
    everybody = (votes == Vote.AGREE).all(axis=0) & (len(votes) >= _MANY_VOTERS)
    if names := [quoted(columns[at].option) for at in np.flatnonzero(everybody)]:
        notes.append(f"Every voter said yes to {listed(names)}. If that is no item, ignore it.")
    title = question.title or ""
    return CastVotes(_items(columns), votes, notes, title if " " in title else "")  # not "Q5"


def _empty_columns(columns: list[VoteColumn], items: list[Item]) -> list[str]:
    """The note on those that could have been items."""
    read = {item.id for item in items}
    empty = [c for c in columns if not c.values and c.may_be_item]
    names = [quoted(c.option) for c in empty if read.isdisjoint((c.name, c.option))]
    return [f"Empty, and so not read as items: {listed(names, 20)}."] if names else []


def _on_a_scale(columns: list[VoteColumn], wanted: str) -> tuple[dict[str, int | None], list[str]]:
    counts = Counter[str]()
    for column in columns:
        counts.update({value: column.cells[value] for value in column.values})
    names = listed([quoted(column.option) for column in columns], 20)
    yes = yes_values(counts, wanted, f"The answers to {names} are on a scale.")
    known = {cell: meaning(cell) for column in columns for cell in column.cells}
    known |= {value: Vote.AGREE if value in yes else Vote.NO for value in counts}
    return known, [f"Read on a scale: {names}.", scale_note(counts, yes)]


def _fill_blanks(votes: VoteTable, blank: str | None) -> list[str]:
    """Puts a vote in place of each BLANK, and says which."""
    blanks = votes == BLANK
    if not blanks.any():
        return []
    if blank:
        votes[blanks] = Vote.NO if blank == "no" else Vote.NOT_SHOWN
        return [f"An empty cell was read as {blank.replace('-', ' ')}."]
    noes, yeses = int((votes >= Vote.NO).sum()), int((votes == Vote.AGREE).sum())
    noes -= yeses
    if noes <= _STRAY * yeses + 1 and noes < blanks.sum():
        votes[blanks] = Vote.NO
        return ["An empty cell was read as no."]
    # Whoever left the whole question empty is not counted, and so left no stray cell.
    votes[blanks.all(axis=1)] = Vote.NOT_SHOWN
    answered = (votes != Vote.NOT_SHOWN).any(axis=1)
    if not (count := int((blanks := votes == BLANK).sum())):
        return []
    if _are_stray(votes[answered]):
        votes[blanks] = Vote.NO
        return [f"The ballots are whole but for {plural(count, 'empty cell')}, counted as no."]
    votes[blanks] = Vote.NOT_SHOWN
    return [
        f"Since the table writes no out, {plural(count, 'empty cell')} counted as not shown, and"
        " not as no."
    ]


def _are_stray(votes: VoteTable) -> bool:
    """Whether the empty cells are too few, and too scattered, to mean that people weren't asked."""
    by_column = (votes == BLANK).sum(axis=0)
    few = by_column.sum() <= _STRAY * votes.size + 1
    scattered = by_column.max() <= _STRAY_IN_A_COLUMN * len(votes) + 1
    return bool(few and scattered and not (votes == Vote.NOT_SHOWN).any())


def _items(columns: Sequence[VoteColumn]) -> list[Item]:
    items: dict[str, Item] = {}
    uses = Counter(column.own_text or column.option for column in columns)
    for column in columns:
        text = column.own_text or column.option
        if uses[text] > 1 and column.question:  # such as 9:00, on Monday and on Tuesday
            text = f"{column.question}: {text}"
        name = text if column.is_named_by_label or UNNAMED.fullmatch(column.name) else column.name
        if (name := excerpt(name, limits.MAX_ID_CHARACTERS)) in items:
            raise InvalidInput(f"Two columns are both called {quoted(name)}. Rename one of them.")
        items[name] = Item(name, text)
    return list(items.values())
