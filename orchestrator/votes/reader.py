"""The way in for votes, whatever they come in."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePosixPath

from orchestrator.errors import InvalidInput
from orchestrator.items import columns
from orchestrator.items.file_per_item import about_file
from orchestrator.phrases import excerpt, listed, quoted
from orchestrator.selection.problem import NOT_SHOWN
from orchestrator.tabular.folders import Files, Folder, is_hidden, open_directory, read_file
from orchestrator.tabular.formats import TABLE_SUFFIXES, suffix
from orchestrator.tabular.options import NONE, AmbiguousFile
from orchestrator.tabular.sections import PROJECTS
from orchestrator.tabular.table import Table
from orchestrator.votes import polis
from orchestrator.votes.cast_votes import YES, CastVotes, VoteOptions
from orchestrator.votes.from_table import ballots_from_columns, vote_columns
from orchestrator.votes.from_ticks import ballots_from_ticks, tick_columns
from orchestrator.votes.opening import open_grid, with_header
from orchestrator.votes.pabulib import VOTES, ballots_from_pabulib

_POLIS_FILES = (polis.COMMENTS, polis.BY_PERSON, "participant-votes.csv", polis.BY_VOTE)


def read_votes(source: Path | bytes, name: str, options: VoteOptions) -> CastVotes:
    """Raises InvalidInput, or its subclass AmbiguousFile, whose option is one of VoteOptions."""
    if not isinstance(source, Path):
        ballots = _from_file(source, name, options, {})
    elif source.is_dir():
        ballots = _from_folder(open_directory(source), options)
    else:
        beside = (source.with_name(each) for each in _POLIS_FILES if each != source.name)
        neighbours: Files = {p.name: partial(read_file, p) for p in beside if p.is_file()}
        ballots = _from_file(read_file(source), name, options, neighbours)
    if not (ballots.votes == YES).any():
        raise InvalidInput("Nobody in the file voted for anything. Check that it is the right one.")
    voted, notes = (ballots.votes != NOT_SHOWN).any(axis=1), ballots.notes
    if not voted.all():
        notes = [*notes, f"Not counted, as they voted on no item: {(~voted).sum():,} of the rows."]
    title = ballots.title or PurePosixPath(name).stem.replace("_", " ")
    return replace(ballots, votes=ballots.votes[voted], notes=notes, title=excerpt(title, 100))


def _from_file(
    data: bytes, name: str, options: VoteOptions, neighbours: Files, in_folder: bool = False
) -> CastVotes:
    opened = open_grid(data, name, options.reading)
    if isinstance(opened, Folder):
        if in_folder:
            raise InvalidInput("It is itself a zip. Unpack it first.")
        return _from_folder(opened, options)
    if opened.format in ("csv", "tsv") and PROJECTS in opened.sheets:
        if VOTES not in opened.sheets:
            raise InvalidInput("This Pabulib file has no table of VOTES. Is it cut off?")
        return ballots_from_pabulib(data, options.reading)
    table = with_header(opened)
    if part := polis.polis_part(table):
        return polis.ballots_from_polis(_polis_parts(neighbours, options, {part: table}))
    ballots = _from_table(table, options)
    skipped = [f"Skipped {skip.where}: {skip.reason}." for skip in table.skipped]
    return replace(ballots, notes=[*ballots.notes, *skipped, *table.grid.warnings])


def _from_folder(folder: Folder, options: VoteOptions) -> CastVotes:
    files = {
        n: f for n, f in folder.files.items() if suffix(n) in TABLE_SUFFIXES and not is_hidden(n)
    }
    if not options.sheet and (parts := _polis_parts(files, options, {})):
        return polis.ballots_from_polis(parts)
    if not files:
        raise InvalidInput(f"The {folder.format} holds no table of votes.")
    if len(files) > 1 and options.sheet not in files:
        message = "There are several tables. Choose the one that holds the votes."
        raise AmbiguousFile(message, "sheet", dict.fromkeys(files, ""))
    name = options.sheet if options.sheet and options.sheet in files else next(iter(files))
    within = options.model_copy(update={"sheet": None}) if options.sheet == name else options
    try:
        return _from_file(files[name](), name, within, {}, in_folder=True)
    except InvalidInput as error:
        raise about_file(name, error) from None


def _polis_parts(files: Files, options: VoteOptions, parts: dict[str, Table]) -> dict[str, Table]:
    """Adds the comments and one file of votes, where `parts` lacks them."""
    for ending in _POLIS_FILES:
        has_votes = bool(parts.keys() - {polis.COMMENTS})
        if not (polis.COMMENTS in parts if ending == polis.COMMENTS else has_votes):
            names = [name for name in files if name.lower().endswith(ending)]
            if len(names) == 1 and (table := _table_in(names[0], files[names[0]], options)):
                parts |= {part: table} if (part := polis.polis_part(table)) else {}
    return parts


def _table_in(name: str, load: Callable[[], bytes], options: VoteOptions) -> Table | None:
    try:
        opened = open_grid(load(), name, options.reading)
        return None if isinstance(opened, Folder) else with_header(opened)
    except InvalidInput as error:
        raise about_file(name, error) from None


def _from_table(table: Table, options: VoteOptions) -> CastVotes:
    if options.column and options.column != NONE:
        return ballots_from_ticks(table, columns.find(table, options.column, "column"))
    ignored = [columns.find(table, name, "ignore") for name in options.ignore.splitlines() if name]
    items = vote_columns(table, ignored)
    rest = [column for column in table.columns if column not in items and column not in ignored]
    lists = [] if options.column else tick_columns(table, rest)
    if items and (not lists or len(items) > 3):
        return ballots_from_columns(table, items, options.blank)
    if len(lists) == 1 and len(items) < 2:
        return ballots_from_ticks(table, lists[0])
    likely = lists or rest
    choices = {column: excerpt(next(iter(columns.sample(table, column)), "")) for column in likely}
    if items:
        choices[NONE] = f"The items are the columns {listed([quoted(name) for name in items])}"
    cause = (
        "The votes could be in more than one place."
        if lists
        else "No column holds votes such as 1 and 0, x and blank, or yes and no."
    )
    message = f"{cause} If a column lists what each person ticked, choose it."
    raise AmbiguousFile(message, "column", choices)
