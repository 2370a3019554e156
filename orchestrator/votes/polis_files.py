"""Finds the files that make up one Polis export, among downloads or in a zip."""

import re
from dataclasses import dataclass
from enum import StrEnum

from orchestrator.errors import InvalidInput
from orchestrator.items.file_per_item import about_file, stem
from orchestrator.tabular.column_names import key
from orchestrator.tabular.folders import Files, Folder
from orchestrator.tabular.options import ReadOptions
from orchestrator.tabular.table import Table
from orchestrator.votes.opening import open_grid, with_header


class Part(StrEnum):
    COMMENTS = "comments"
    BY_PERSON = "participants-votes"
    BY_VOTE = "votes"
    SUMMARY = "summary"


_HEADINGS = {
    Part.COMMENTS: {"commentid", "commentbody"},
    Part.BY_PERSON: {"participant", "nvotes", "nagree"},
    Part.BY_VOTE: {"commentid", "voterid", "vote"},
}
# As in 2025-06-19-1201-3phdex2kjf-comments (1).csv: the minute differs from download to download.
_NAME = re.compile(
    r"(?i)(?P<folder>.*/)?(\d{4}-\d\d-\d\d-\d{4}-)?(?P<conversation>[^/]*?)"
    r"(?P<part>comments|participants?[-_]votes|votes|summary)( ?\(\d+\))?\.csv"
)


@dataclass(frozen=True)
class Export:
    votes: Table
    comments: Table | None
    topic: str
    unlike_names: tuple[str, str] | None  # of the two files, if they do not name one conversation


def is_polis_name(name: str) -> bool:
    return bool(_NAME.fullmatch(name))


def part_of(table: Table) -> Part | None:
    """Which file of an export this is, whatever it is called."""
    names = set(map(key, table.columns))
    return next((part for part, headings in _HEADINGS.items() if headings <= names), None)


def exports_among(files: Files) -> list[str]:
    """The file of votes of each conversation that has its comments beside it, or is alone."""
    found = [
        votes
        for name in files
        if _part_named(name) in (Part.BY_PERSON, Part.BY_VOTE)
        if (votes := (_beside(name, Part.BY_PERSON, files) or _beside(name, Part.BY_VOTE, files)))
    ]
    whole = [name for name in found if _beside(name, Part.COMMENTS, files)]
    alone = [name for name in found if _part_named(name) is Part.BY_PERSON]
    return list(dict.fromkeys(whole or alone))


def gather(name: str, table: Table, files: Files, options: ReadOptions) -> Export:
    """The export that this table is a part of."""

    is_comments = part_of(table) is Part.COMMENTS
    wanted = (Part.BY_PERSON, Part.BY_VOTE) if is_comments else (Part.COMMENTS,)
    names = filter(None, (_beside(name, part, files) for part in wanted))
    tables = ((each, _table_in(each, files, options)) for each in names)
    partner, other = next(((n, t) for n, t in tables if t and part_of(t) in wanted), (name, None))
    votes, comments = (other, table) if is_comments else (table, other)
    if not votes:
        raise InvalidInput(
            "These are the comments of a Polis export, without its votes. Bring them together with"
            " participants-votes.csv or votes.csv."
        )
    summary = _beside(name, Part.SUMMARY, files)
    topic = _topic(summary, files, options) if summary else ""
    alike = _conversation(name) == _conversation(partner)
    return Export(votes, comments, topic, None if alike else (name, partner))


def _conversation(name: str) -> str | None:
    match = _NAME.fullmatch(name)
    return match["conversation"] if match else None


def _part_named(name: str) -> Part | None:
    if not (match := _NAME.fullmatch(name)):
        return None
    part = match["part"].lower()
    return Part.BY_PERSON if part.startswith("participant") else Part(part)


def _beside(name: str, part: Part, files: Files) -> str | None:
    """That part of the same conversation in the same folder: the latest, if it came twice."""
    folder, conversation = name[: name.rfind("/") + 1], _conversation(name) or ""
    near = {
        other: match["conversation"]
        for other in files
        if (match := _NAME.fullmatch(other)) and _part_named(other) is part
        if (match["folder"] or "") == folder
    }
    same = [other for other in near if near[other] == conversation]
    renamed = [other for other in near if not (conversation and near[other])]
    return max(same or renamed * (len(renamed) == 1), key=stem, default=None)


def _table_in(name: str, files: Files, options: ReadOptions) -> Table | None:
    try:
        opened = open_grid(files[name](), name, options)
        return None if isinstance(opened, Folder) else with_header(opened)
    except InvalidInput as error:
        raise about_file(name, error) from None


def _topic(name: str, files: Files, options: ReadOptions) -> str:
    """Nothing in the summary is needed, so one that cannot be read stops nothing."""
    try:
        opened = open_grid(files[name](), name, options)
    except InvalidInput:
        return ""
    rows = [] if isinstance(opened, Folder) else [line.cells for line in opened.lines]
    return next((", ".join(filter(None, rest)) for first, *rest in rows if first == "topic"), "")
