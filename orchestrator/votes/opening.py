"""Opens a file of votes, and finds its header, whose names no list could know."""

import re
from collections import Counter
from dataclasses import replace

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.phrases import excerpt
from orchestrator.tabular.folders import Folder
from orchestrator.tabular.formats import open_file
from orchestrator.tabular.grid import Expected, Grid, Line
from orchestrator.tabular.options import SEPARATORS, ReadOptions
from orchestrator.tabular.table import Skipped, Table, tabulate
from orchestrator.votes.columns import AGAIN, UNNAMED
from orchestrator.votes.from_ticks import split_cells
from orchestrator.votes.marks import NUMBER, meaning
from orchestrator.votes.rows import skip_other_rows

_SAMPLE_ROWS = 200
_HEADINGS = frozenset({"participant", "voterid", "commentid", "commentbody", "timestamp"})
_PREFLIB = re.compile(rb"(?m)^# ?(DATA TYPE|NUMBER ALTERNATIVES):")


def open_grid(data: bytes, name: str, options: ReadOptions) -> Grid | Folder:
    if not data.startswith(b"PK") and _PREFLIB.search(data[:5000]):
        raise InvalidInput(
            "This is a PrefLib file, which cannot be read. Bring a table with a row for each"
            " person and a column for each item, or a Pabulib file."
        )
    expected = Expected(_HEADINGS, limits.MAX_ROWS, limits.MAX_VOTE_CELLS, sentences=False)
    return open_file(data, name, options, expected)


def with_header(grid: Grid) -> Table:
    """A title has a cell or two, and fewer than the header. A row of votes may be as sparse."""
    if not grid.names and (ballots := _as_one_column(grid)):
        return ballots
    sample = grid.lines[:_SAMPLE_ROWS]
    start = 0 if grid.names else _header_position(sample)
    if not grid.names and sample and _holds_only_votes(sample[start]):
        raise InvalidInput(
            f"Row {sample[start].number} holds votes, and no row above it names all the items."
            " Add a header that gives each column a name."
        )
    table = tabulate(replace(grid, lines=grid.lines[start:]), frozenset(), header=True)
    table.skipped[:0] = [_skipped(grid, line, "above the table") for line in sample[:start]]
    _take_options_as_labels(table)
    skip_other_rows(table)
    if not table.rows:
        raise InvalidInput("The file has a header, but no votes under it.")
    return table


def _header_position(sample: list[Line]) -> int:
    enough = min(3, max((line.filled for line in sample), default=0))
    full = (at for at, line in enumerate(sample) if line.filled + (not line.cells[0]) >= enough)
    start = next(full, 0)
    above, below = sample[start - 1 : start], sample[start : start + 1]
    # SurveyMonkey's first row may name no more than the id and one question.
    spans = above and above[0].filled > 1 and not below[0].cells[0]
    return start - 1 if spans and above[0].number + 1 == below[0].number else start


def _take_options_as_labels(table: Table) -> None:
    """Under a question that spans several columns, the next row names them, and is no voter."""
    unnamed = [name for name in table.columns[1:] if UNNAMED.fullmatch(name) or AGAIN.search(name)]
    if table.labels or not table.rows or not unnamed or table.rows[0].cells[0]:
        return
    cells = [table.rows[0][name] for name in unnamed]
    if any(cells) and all(meaning(cell) is None for cell in cells if cell):
        row = table.rows.pop(0)
        table.labels = dict(zip(table.columns, row.cells, strict=False))
        table.skipped.append(Skipped(table.where(row), "part of the header"))


def _as_one_column(grid: Grid) -> Table | None:
    """A file with a ballot on each line, which lists the items chosen. It may have no heading."""
    sample = grid.lines[:_SAMPLE_ROWS]
    if any("" in line.cells[: line.filled] for line in sample):
        return None
    mark = SEPARATORS.get(grid.separator or "", grid.separator) or "\n"
    texts = [mark.join(filter(None, line.cells)) for line in sample]
    ballots = [line.cells[: line.filled] for line in sample]
    if all(len(ballot) == 1 for ballot in ballots):
        ballots = list(map(split_cells(texts).__getitem__, texts))
    start = next((at for at, ballot in enumerate(ballots) if len(ballot) > 1), None)
    if start is None or not _are_ballots(ballots[start:]):
        return None
    named = {entry for ballot in ballots[start:] for entry in ballot}
    headed = int(start > 0 and named.isdisjoint(ballots[0]) and not NUMBER.fullmatch(texts[0]))
    lines = [Line(n, [mark.join(filter(None, cells))]) for n, cells in grid.lines[headed:]]
    names = [texts[0] if headed else "Ballots"]
    return tabulate(replace(grid, lines=lines, names=names), frozenset(), header=True)


def _are_ballots(lists: list[list[str]]) -> bool:
    """Unlike a header, the first is made of what the others name. No ballot names an item twice."""
    later = [entry for ballot in lists[1:] for entry in ballot]
    recurs = 2 * len(set(lists[0]).intersection(later)) >= len(lists[0])
    marks = sum(meaning(entry) is not None for entry in later)
    twice = sum(len(set(ballot)) < len(ballot) for ballot in lists)
    # In a table, the first column has names or numbers of its own.
    uses = Counter(lists[0] + later)
    has_ids = 2 * sum(uses[ballot[0]] == 1 for ballot in lists if ballot) > len(lists)
    return recurs and marks < 0.45 * len(later) and 20 * twice < len(lists) and not has_ids


def _holds_only_votes(line: Line) -> bool:
    """Items may be called x and y, or 0 and 1, but each only once."""
    marks = [cell for cell in line.cells[1:] if cell]
    are_votes = all(meaning(cell) is not None or NUMBER.fullmatch(cell) for cell in marks)
    return len(set(marks)) < len(marks) and are_votes


def _skipped(grid: Grid, line: Line, reason: str) -> Skipped:
    return Skipped(grid.where(line.number), reason, excerpt(" ".join(line.cells)))
