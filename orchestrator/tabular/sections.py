"""Several tables in one text file, each under a line that names it, as Pabulib writes them."""

import re
from collections.abc import Set
from dataclasses import replace

from orchestrator.phrases import listed, quoted
from orchestrator.tabular.column_names import key
from orchestrator.tabular.csv_reading import read_csv
from orchestrator.tabular.decoding import Text
from orchestrator.tabular.grid import Expected, Grid
from orchestrator.tabular.options import AmbiguousFile, ReadOptions

PROJECTS = "PROJECTS"

# A name in capitals or brackets, alone on its line, and then a line with a separator.
_HEADING = re.compile(
    r'^ *"?(?P<name>[A-Z][A-Z_ ]{2,30}|\[[\w ]{2,30}\]|(?i:meta|projects|votes))"?[;,\t ]*\n'
    r"(?=(?:[;,\t ]*\n)*(?P<header>[^\n.!?]*?\w\"?[;,\t]\"?\w[^\n]*))",
    re.MULTILINE,
)
_SAMPLE_CHARACTERS = 10_000


def split_sections(text: Text) -> dict[str, re.Match[str]]:
    """Each table's heading by its name; none unless the file is made of such tables."""
    start = _with_plain_line_ends(text.start(_SAMPLE_CHARACTERS))
    if not (first := _HEADING.search(start)):
        return {}
    headings = list(_HEADING.finditer(_with_plain_line_ends(text.start(-1))))
    by_name = {heading["name"].strip("[] ").upper(): heading for heading in headings}
    named = all(not any(map(str.isdigit, heading["header"])) for heading in headings)
    sure = PROJECTS in by_name or (named and not start[: first.start()].strip())
    return by_name if sure and len(by_name) == len(headings) > 1 else {}


def read_section(
    text: Text, sections: dict[str, re.Match[str]], options: ReadOptions, expected: Expected
) -> Grid:
    name = _choose(sections, options.sheet, expected.headings)
    heading = sections[name]
    later = [other.start() for other in sections.values() if other.start() > heading.start()]
    above = "\n" * heading.string.count("\n", 0, heading.end())  # so that rows keep their numbers
    table = above + heading.string[heading.end() : min(later, default=None)]
    separator = options.separator or max(";\t,", key=heading["header"].count)
    part = Text(table.encode(), "utf-8")
    grid = read_csv(part, separator, expected, plain=False, loose=True)
    others = [quoted(other) for other in sections if other != name]
    warnings = [*text.warnings, f"Only the table {quoted(name)} was read, not {listed(others)}."]
    return replace(
        grid, encoding=text.encoding, sheet=name, sheets=list(sections), warnings=warnings
    )


def _choose(sections: dict[str, re.Match[str]], wanted: str | None, headings: Set[str]) -> str:
    if wanted and wanted.upper() in sections:
        return wanted.upper()
    headed = [
        name
        for name, heading in sections.items()
        if {key(cell) for cell in re.split("[;,\t]", heading["header"])} - {"key"} & headings
    ]
    likely = [PROJECTS] if PROJECTS in sections else headed
    if len(likely) == 1 and not wanted:
        return likely[0]
    cause = f"has no table called {quoted(wanted)}" if wanted else "holds several tables"
    choices = {name: quoted(heading["header"]) for name, heading in sections.items()}
    raise AmbiguousFile(f"The file {cause}. Choose the one to read.", "sheet", choices)


def _with_plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
