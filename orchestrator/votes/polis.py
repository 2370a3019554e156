"""The votes and the statements of a Polis conversation."""

import re
from collections import Counter
from dataclasses import dataclass
from operator import itemgetter

from orchestrator.errors import InvalidInput
from orchestrator.items import Item, columns
from orchestrator.items.from_table import items_from_table
from orchestrator.phrases import listed, plural, quoted
from orchestrator.selection.problem import Vote
from orchestrator.tabular.column_names import key, keys
from orchestrator.tabular.options import NONE, AmbiguousFile, ReadOptions
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import CastVotes, VoteOptions, VoteTable, empty_votes, entries
from orchestrator.votes.columns import describe_columns
from orchestrator.votes.from_table import read_marks
from orchestrator.votes.marks import BLANK, is_missing, meaning, meanings
from orchestrator.votes.polis_files import Export, Part, part_of
from orchestrator.votes.voters import read_voters

_COUNTS = keys("participant n-comments n-votes n-agree n-disagree")
_OF_ONESELF = re.compile(
    r"I( am an?|['’]m an?| live| work| own| voted| have lived| consider myself| identify) .{0,60}"
)
_FEWEST_AUTHORS = 3
_SIGNS = {"1": "1 is agree, as in most exports", "-1": "-1 is agree, as in those of autumn 2024"}


@dataclass(frozen=True)
class _Votes:
    table: VoteTable
    people: dict[str, int]  # the row of each id
    statements: dict[str, int]  # the column of each id

    def on(self, statement: str) -> VoteTable:
        at = self.statements.get(statement)
        return empty_votes(len(self.table), 1)[:, 0] if at is None else self.table[:, at]


def ballots_from_polis(export: Export, options: VoteOptions) -> CastVotes:
    by_person = part_of(export.votes) is Part.BY_PERSON
    notes = ["Read as a Polis export, with agree, disagree, pass and not shown kept apart."]
    votes = _by_person(export.votes) if by_person else _by_vote(export.votes, notes)
    if export.comments and export.unlike_names:
        notes.append(_paired(export.unlike_names, votes, export.comments))
    if _agree_is_negative(votes, export.comments, options.yes):
        agreed, disagreed = votes.table == Vote.DISAGREE, votes.table == Vote.AGREE
        votes.table[agreed], votes.table[disagreed] = Vote.AGREE, Vote.DISAGREE
        why = "" if options.yes else " Authors’ votes on their own statements show it."
        notes.append(f"This export writes agree as -1, and was read so.{why}")
    if export.comments:
        items = _statements(export.comments, votes, notes)
    else:
        items = [Item(each, f"Comment {each}") for each in votes.statements]
        notes.append(
            "Without comments.csv, the statements have no texts, those moderated out take part,"
            " and nothing confirms which sign is agree. Bring all the files of the export."
        )
    table = empty_votes(len(votes.table), len(items))
    for at, item in enumerate(items):
        table[:, at] = votes.on(item.id)
    ballots = CastVotes(items, table, notes, export.topic)
    return _with_voters(ballots, export.votes, options)


def _paired(names: tuple[str, str], votes: _Votes, comments: Table) -> str:
    """The note for files that are not named as one export. Refuses if their ids differ much."""
    own, voted = _cells(comments, "commentid").keys(), votes.statements.keys()
    both = listed([quoted(name) for name in names])
    if len(own ^ voted) > 1 + len(own | voted) / 5:
        raise InvalidInput(
            f"{both} seem to be of different conversations: of {len(own | voted):,} statements,"
            f" only {len(own & voted):,} are in both. Bring the files of one export by themselves."
        )
    return f"{both} were read together, though their names differ. Check that they are one export."


def _with_voters(ballots: CastVotes, table: Table, options: VoteOptions) -> CastVotes:
    if part_of(table) is Part.BY_PERSON:
        about = [name for name in table.columns if not name[0].isdecimal()]
        described = describe_columns(table, [name for name in about if key(name) not in _COUNTS])
        return read_voters(ballots, table, described, options)
    if options.segment or options.weight not in (None, NONE):
        raise InvalidInput(
            "votes.csv says nothing about the voters. For weights or segments, add their columns to"
            " participants-votes.csv, and bring that.",
            "segment" if options.segment else "weight",
        )
    return ballots


def _statements(comments: Table, votes: _Votes, notes: list[str]) -> list[Item]:
    """Those that were put to people as opinions. Adds a note on each kind that was not."""
    wanted = ReadOptions(None, "comment-body", "comment-id", cost_column=NONE, attribute_columns=())
    items = items_from_table(comments, wanted, None).items
    if gone := len(votes.statements.keys() - {item.id for item in items}):
        notes.append(f"Left out, as moderated out or without a text: {plural(gone, 'statement')}.")
    # Strict moderation shows nobody a statement that waits, so only its author has voted on it.
    waiting = {each for each, cell in _cells(comments, "moderated").items() if _id(cell) == "0"}
    unshown = {each for each in waiting if (votes.on(each) != Vote.NOT_SHOWN).sum() <= 1}
    if count := sum(item.id in unshown for item in items):
        notes.append(f"Left out, as never approved and never shown: {plural(count, 'statement')}.")
    marked = _cells(comments, "ismeta")
    meta = {each for each, cell in marked.items() if meaning(cell) == Vote.AGREE}
    if texts := [quoted(item.text) for item in items if item.id in meta]:
        notes.append(f"Left out, as marked to be about the voter: {listed(texts, 3)}.")
    elif not marked:
        notes.append(
            "This export does not mark statements about the voter, such as “I live here”. They"
            " take part unless they are left out."
        )
        own = (
            item for item in items if item.id not in unshown and _OF_ONESELF.fullmatch(item.text)
        )
        if likely := [f"{quoted(item.text)} (id {item.id})" for item in own]:
            notes.append(f"These may be of that kind: {listed(likely, 10)}.")
    return [item for item in items if item.id not in unshown and item.id not in meta]


def _agree_is_negative(votes: _Votes, comments: Table | None, yes: str) -> bool:
    """Polis has authors agree with their own statements, so their votes show the sign.

    Each author counts once, since whoever seeded the conversation may have voted either way.
    """
    if (said := entries(yes)) in (["1"], ["-1"]):
        return said == ["-1"]
    leaning = Counter[str]()
    for statement, author in _cells(comments, "authorid").items() if comments else ():
        if (person := votes.people.get(_id(author))) is not None:
            own = votes.on(statement)[person]
            leaning[author] += int(own == Vote.AGREE) - int(own == Vote.DISAGREE)
    plus, minus = (sum(sign * each > 0 for each in leaning.values()) for sign in (1, -1))
    if not said and (minus <= plus or minus < _FEWEST_AUTHORS - (not plus)):
        return False
    if not said and minus >= max(_FEWEST_AUTHORS, 9 * plus):
        return True
    cause = f"{minus:,} of {plus + minus:,} authors gave their own statements -1. " * (not said)
    raise AmbiguousFile(f"{cause}Choose the one number that means agree.", "yes", _SIGNS)


def _cells(comments: Table, heading: str) -> dict[str, str]:
    """A column of the comments by each one's id; empty if the export lacks it."""
    ids = columns.find(comments, "comment-id", "")
    named = columns.named(comments, {heading})[:1]
    return {_id(row[ids]): row[column] for column in named for row in comments.rows}


def _by_person(table: Table) -> _Votes:
    named = [column for column in table.columns if column[0].isdecimal()]
    known = meanings({"-1"}.union(*(row.cells for row in table.rows)))
    votes = read_marks(table, dict.fromkeys(named, known))
    votes[votes == BLANK] = Vote.NOT_SHOWN
    person = columns.find(table, "participant", "")
    people = {_id(row[person]): at for at, row in enumerate(table.rows)}
    return _Votes(votes, people, {_id(name): at for at, name in enumerate(named)})


def _by_vote(table: Table, notes: list[str]) -> _Votes:
    """A person may vote again, and their latest vote stands. Adds a note if that is unclear."""
    comment, voter, vote = (columns.find(table, n, "") for n in ("comment-id", "voter-id", "vote"))
    rows, known = table.rows, meanings({"-1", *(row[vote] for row in table.rows)})
    time = next(iter(columns.named(table, {"timestamp"})), None)
    people: dict[str, int] = {}
    statements: dict[str, int] = {}
    latest: dict[tuple[int, int], tuple[float, int]] = {}  # the time and the vote
    timed = [(table.number(row, time) if time else row.number, row) for row in rows]
    for when, row in sorted(timed, key=itemgetter(0)):
        if (given := known[row[vote]]) is None or is_missing(row[vote]):
            place = table.place(row, vote)
            raise InvalidInput(f"{place}: {quoted(row[vote])} is not a vote. Write 1, 0 or -1.")
        if empty := next((column for column in (voter, comment) if not row[column]), None):
            raise InvalidInput(
                f"{table.place(row, empty)} is empty. Fill it in, or delete the row."
            )
        person = people.setdefault(_id(row[voter]), len(people))
        cell = person, statements.setdefault(_id(row[comment]), len(statements))
        before, earlier = latest.get(cell, (when, given))
        latest[cell] = when, Vote.NOT_SHOWN if before == when and earlier != given else given
    votes = empty_votes(len(people), len(statements))
    votes[tuple(zip(*latest, strict=True))] = standing = [given for _, given in latest.values()]
    if tied := standing.count(Vote.NOT_SHOWN):
        notes.append(
            f"Not counted, as its voter also cast another at that time: {plural(tied, 'vote')}."
        )
    return _Votes(votes, people, statements)


def _id(cell: str) -> str:
    """pandas writes the id 7 as 7.0."""
    return cell.removesuffix(".0")
