"""The way in for votes, whatever they come in."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePosixPath

from orchestrator.errors import InvalidInput
from orchestrator.items.file_per_item import about_file
from orchestrator.phrases import excerpt
from orchestrator.selection.problem import Bools, Vote
from orchestrator.tabular.decoding import decode
from orchestrator.tabular.folders import Files, Folder, is_hidden, open_directory, read_file
from orchestrator.tabular.formats import TABLE_SUFFIXES, suffix
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.tabular.sections import PROJECTS
from orchestrator.votes import polis_files
from orchestrator.votes.cast_votes import CastVotes, VoteOptions
from orchestrator.votes.from_table import ballots_from_table
from orchestrator.votes.opening import open_grid, with_header
from orchestrator.votes.pabulib import VOTES, ballots_from_pabulib
from orchestrator.votes.polis import ballots_from_polis


def read_votes(source: Path | bytes, name: str, options: VoteOptions) -> CastVotes:
    """Raises InvalidInput, or its subclass AmbiguousFile, whose option is one of VoteOptions."""
    if not isinstance(source, Path):
        ballots = _from_file(source, name, options, {})
    elif source.is_dir():
        ballots = _from_folder(open_directory(source), options)
    else:
        ballots = _from_file(read_file(source), source.name, options, _neighbours(source))
    voted = (ballots.votes != Vote.NOT_SHOWN).any(axis=1)
    ballots = _only(ballots, voted, "they voted on no item")
    if (weights := ballots.voters.weights) is not None:
        ballots = _only(ballots, weights > 0, "their weight is 0")
    if not (ballots.votes == Vote.AGREE).any():
        raise InvalidInput(
            "Nobody in the file voted for anything: every vote is a no or a pass, or there is none."
            " So there is nothing to choose. Check that it is the right file."
        )
    title = ballots.title or PurePosixPath(name).stem.replace("_", " ")
    return replace(ballots, title=excerpt(title, 200))


def _only(ballots: CastVotes, counted: Bools, why_not: str) -> CastVotes:
    if counted.all():
        return ballots
    note = f"Not counted, as {why_not}: {(~counted).sum():,} of the rows."
    return ballots.among(counted).noting(note)


def _neighbours(path: Path) -> Files:
    """The files beside this one that could belong to the same Polis export."""
    with suppress(OSError):
        named = (each for each in path.parent.iterdir() if polis_files.is_polis_name(each.name))
        return {each.name: partial(read_file, each) for each in named if each.is_file()}
    return {}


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
        # Not the grid's warnings, which also say that the other sections were not read.
        return ballots_from_pabulib(data, options).noting(*decode(data, options.encoding).warnings)
    table = with_header(opened)
    if polis_files.part_of(table):
        export = polis_files.gather(name, table, neighbours, options.reading)
        parts = filter(None, [export.comments, export.votes])
        warnings = dict.fromkeys(warning for part in parts for warning in part.grid.warnings)
        return ballots_from_polis(export, options).noting(*warnings)
    skipped = [f"Skipped {skip.where}: {skip.reason}." for skip in table.skipped]
    return ballots_from_table(table, options).noting(*skipped[:20], *table.grid.warnings)


def _from_folder(folder: Folder, options: VoteOptions) -> CastVotes:
    files = {
        n: f for n, f in folder.files.items() if suffix(n) in TABLE_SUFFIXES and not is_hidden(n)
    }
    if not files:
        raise InvalidInput(f"The {folder.format} holds no table of votes.")
    likely = polis_files.exports_among(files) or list(files)
    if len(likely) > 1 and options.sheet not in files:
        message = "There are several tables. Choose the one that holds the votes."
        raise AmbiguousFile(message, "sheet", dict.fromkeys(likely, ""))
    name = options.sheet if options.sheet and options.sheet in files else likely[0]
    within = options.model_copy(update={"sheet": None}) if options.sheet == name else options
    try:
        return _from_file(files[name](), name, within, files, in_folder=True)
    except InvalidInput as error:
        raise about_file(name, error) from None
