"""A Polis export: its comments, and either of its two files of votes."""

import numpy as np
from numpy.typing import NDArray

from orchestrator.errors import InvalidInput
from orchestrator.items import Item, columns
from orchestrator.items.from_table import items_from_table
from orchestrator.phrases import plural, quoted
from orchestrator.selection.problem import NOT_SHOWN
from orchestrator.tabular.column_names import key
from orchestrator.tabular.options import NONE, ReadOptions
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import NO, YES, CastVotes, empty_votes
from orchestrator.votes.from_table import read_marks
from orchestrator.votes.marks import BLANK, meaning

COMMENTS, BY_PERSON, BY_VOTE = "comments.csv", "participants-votes.csv", "votes.csv"
_HEADINGS = {
    COMMENTS: {"commentid", "commentbody"},
    BY_PERSON: {"participant", "nvotes", "nagree"},
    BY_VOTE: {"commentid", "voterid", "vote"},
}


def polis_part(table: Table) -> str | None:
    """Which file of an export this is, whatever it is called."""
    keys = set(map(key, table.columns))
    return next((part for part, headings in _HEADINGS.items() if headings <= keys), None)


def ballots_from_polis(parts: dict[str, Table]) -> CastVotes:
    if BY_PERSON in parts:
        ids, votes = _by_person(parts[BY_PERSON])
    elif BY_VOTE in parts:
        ids, votes = _by_vote(parts[BY_VOTE])
    else:
        raise InvalidInput(
            f"These are the comments of a Polis export, without its votes. Bring them in one zip or"
            f" folder with {BY_PERSON} or {BY_VOTE}."
        )
    notes = [
        "Read as a Polis export: agree is yes; disagree and pass are no; the rest was not shown."
    ]
    if COMMENTS not in parts:
        notes.append(
            f"Without {COMMENTS}, the comments have no texts, and those moderated out take part."
            " Bring the whole export as a zip or folder."
        )
        return CastVotes([Item(each, f"Comment {each}") for each in ids], votes, notes)
    wanted = ReadOptions(None, "comment-body", "comment-id", cost_column=NONE, attribute_columns=())
    items = items_from_table(parts[COMMENTS], wanted, None).items
    position_of = {each: position for position, each in enumerate(ids)}
    if gone := len(position_of.keys() - {item.id for item in items}):
        notes.append(f"Left out, as moderated out or without a text: {plural(gone, 'comment')}.")
    unseen = np.pad(votes, ((0, 0), (0, 1)), constant_values=NOT_SHOWN)  # for a comment with none
    return CastVotes(items, unseen[:, [position_of.get(item.id, -1) for item in items]], notes)


def _by_person(table: Table) -> tuple[list[str], NDArray[np.int8]]:
    named = [column for column in table.columns if column[0].isdecimal()]
    votes = read_marks(table, dict.fromkeys(named))
    votes[votes == BLANK] = NOT_SHOWN
    return [name.removesuffix(".0") for name in named], votes


def _by_vote(table: Table) -> tuple[list[str], NDArray[np.int8]]:
    """A person may vote again, and their latest vote stands."""
    comment, voter, vote = (columns.find(table, n, "") for n in ("comment-id", "voter-id", "vote"))
    rows = table.rows
    for time in columns.named(table, {"timestamp"}):
        rows = sorted(rows, key=lambda row: table.number(row, time))
    people: dict[str, int] = {}
    comments: dict[str, int] = {}
    latest = {}
    for row in rows:
        if (given := meaning(row[vote])) not in (YES, NO):
            place = table.place(row, vote)
            raise InvalidInput(f"{place}: {quoted(row[vote])} is not a vote. Write 1, 0 or -1.")
        if empty := next((column for column in (voter, comment) if not row[column]), None):
            raise InvalidInput(
                f"{table.place(row, empty)} is empty. Fill it in, or delete the row."
            )
        person = people.setdefault(row[voter], len(people))
        latest[person, comments.setdefault(row[comment].removesuffix(".0"), len(comments))] = given
    votes = empty_votes(len(people), len(comments))
    votes[tuple(zip(*latest, strict=True))] = list(latest.values())
    return list(comments), votes
