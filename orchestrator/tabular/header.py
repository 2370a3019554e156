"""Finding the header among titles, export details and the first rows of data."""

import re
from collections import Counter
from collections.abc import Set
from statistics import median

from orchestrator.phrases import quoted
from orchestrator.tabular.column_names import PLAIN_TEXT, key
from orchestrator.tabular.grid import Grid, Line
from orchestrator.tabular.options import AmbiguousFile

_SEARCHED_ROWS = 30
_SAMPLE_ROWS = 200
_SURVEY_MONKEY_LABELS = {"Response", "Open-Ended Response"}
_UNIT = re.compile(r"\(.{0,20}\)|\[.{0,20}\]|-")
_EXPORT_DETAIL = re.compile(r"#|[\w ]{1,25}: ")
_PROMPT = re.compile(
    r"^(wh(at|ich|y|ere|o)|how|please|tell|describe|share|q\d+|¿|qué|cómo|quel+e?s?|was|wie)\b"
    r"|\byour?\b",
    re.IGNORECASE,
)
_CODE_NAME = re.compile(r"[^\W\d]{1,12} ?\d[\w.]*$")
_NUMBER_OR_DATE = re.compile(r"\d[\d\W]*")


def locate(grid: Grid, headings: Set[str], header: bool | None) -> tuple[int, bool]:
    """Where the table starts, and whether its first line is a header."""
    lines = grid.lines[:_SAMPLE_ROWS]
    named = _named_header(lines, headings) if header is not False else None
    if named is not None and not _is_within_list(lines, named, typed=grid.format == "text"):
        return named, True
    start = _start(lines)
    return start, _is_header(lines[start], lines[start + 1 :]) if header is None else header


def may_be_heading(lines: list[Line]) -> bool:
    """Whether the first line of a list stands out as a title or a question would."""
    first, *rest = ("".join(line.cells) for line in lines[:_SAMPLE_ROWS])
    if not rest:
        return False
    set_apart = len(lines) > 2 and _gap_before(lines, 1) and not _gap_before(lines, 2)
    short = len(first.split()) <= 3 and 3 * len(first) < median(map(len, rest))
    prompts = bool(_PROMPT.search(first)) and 4 * sum(map(bool, map(_PROMPT.search, rest))) < len(
        rest
    )
    return set_apart or short or prompts or _asks(first, rest)


def is_import_id(cell: str) -> bool:
    """Whether this is from the last header row of a Qualtrics export."""
    return cell.startswith(('{"ImportId"', "{'ImportId'"))


def words_the_codes(lines: list[Line], names: list[str]) -> bool:
    """Whether the first line gives the questions for a header of codes, such as Q1 and Q2."""
    if min(len(lines), len(names)) < 2 or 2 * len([*filter(_CODE_NAME.match, names)]) < len(names):
        return False
    columns = [
        (cell, [line.cells[at] for line in lines[1:_SAMPLE_ROWS] if line.cells[at:]])
        for at, cell in enumerate(lines[0].cells)
        if cell
    ]
    if any(cell in below or _NUMBER_OR_DATE.fullmatch(cell) for cell, below in columns):
        return False
    asking = sum(_asks(cell, below) for cell, below in columns)
    return asking > 1 or any(_asks(cell, below) and _PROMPT.search(cell) for cell, below in columns)


def is_second_header(line: Line, names: list[str]) -> bool:
    """Qualtrics and SurveyMonkey put more rows under the header, and some people put units."""
    filled = [cell for cell in line.cells if cell]
    if any(map(is_import_id, filled)):
        return True
    if not line.cells[0] and _SURVEY_MONKEY_LABELS.intersection(filled):
        return True
    repeated = {key(a) for a, b in zip(line.cells, names, strict=False) if a and key(a) == key(b)}
    if len(repeated) > 1 or "responseid" in repeated:
        return True
    return len(names) > 1 and all(_UNIT.fullmatch(cell) for cell in filled)


def _named_header(lines: list[Line], headings: Set[str]) -> int | None:
    """The first line with the most column names that we know."""
    counts = [len({key(c) for c in line.cells} & headings) for line in lines[:_SEARCHED_ROWS]]
    width = _usual_width(lines)
    candidates = [
        position
        for position, count in enumerate(counts)
        if count > 1 or (count and _stands_as_header(lines, position, width))
        if not _is_data(lines, position)
    ]
    if not candidates:
        return None
    best = max(candidates, key=lambda position: counts[position])
    # The second header row of a survey may have more familiar words than the first.
    if best - 1 in candidates and is_second_header(lines[best], lines[best - 1].cells):
        return best - 1
    return best


def _is_within_list(lines: list[Line], position: int, typed: bool) -> bool:
    """Whether a word such as "Comments" is one item of a list, and not a heading under a title."""
    above = [line for line in lines[:position] if not _EXPORT_DETAIL.match(line.cells[0])]
    if not above or _usual_width(lines) > 1:
        return False
    word, *below = ("".join(line.cells) for line in lines[position:])
    stands_out = key(word) in PLAIN_TEXT or 2 * len(word) < median([*map(len, below)] or [0])
    longest_title = (1 if typed else 3) if stands_out else (0 if typed else 1)
    return len(above) > longest_title


def _is_data(lines: list[Line], position: int) -> bool:
    """A row whose cells happen to say "Idea" and "Email" shows itself by the rows around it."""
    line = lines[position]
    if all(above.filled < line.filled for above in lines[:position]):
        return False
    others = [other.cells for other in lines[position + 1 :] if other.cells != line.cells]
    recurs = any(a and a == b for cells in others for a, b in zip(line.cells, cells, strict=False))
    return recurs or any(_NUMBER_OR_DATE.fullmatch(cell) for cell in line.cells)


def _stands_as_header(lines: list[Line], position: int, width: int) -> bool:
    """One familiar word is weak evidence: "Idea" may as well be a title, or a row's category."""
    line = lines[position]
    if 2 * line.filled < width or (line.filled == 1 and len(line.cells) == 1 < width):
        return False
    if any(other.filled > line.filled for other in lines[position + 1 : position + 2]):
        return line.filled > 1 or not _gap_before(lines, position + 1)
    if all(a.filled < line.filled or _EXPORT_DETAIL.match(a.cells[0]) for a in lines[:position]):
        return True
    return _gap_before(lines, position) and not _gap_before(lines, position + 1)


def _start(lines: list[Line]) -> int:
    """The first line after any that are too narrow to belong to the table."""
    width = _usual_width(lines)
    if width == 1:
        return 0
    for position in range(1, min(len(lines) // 2 + 1, _SEARCHED_ROWS)):
        narrower = all(above.filled < lines[position].filled for above in lines[:position])
        if narrower and _gap_before(lines, position):
            return position
    return next(at for at, line in enumerate(lines) if line.filled > 1)


def _usual_width(lines: list[Line]) -> int:
    counts = Counter(line.filled for line in lines)
    return max(counts, key=lambda filled: (counts[filled], filled))


def _gap_before(lines: list[Line], position: int) -> bool:
    return 0 < position < len(lines) and lines[position].number > lines[position - 1].number + 1


def _is_header(first: Line, rest: list[Line]) -> bool:
    """Compare each cell of the first line with the column under it."""
    columns = [
        (cell, [line.cells[at] for line in rest if at < len(line.cells) and line.cells[at]])
        for at, cell in enumerate(first.cells)
    ]
    columns = [(cell, below) for cell, below in columns if below]
    if len(columns) < 2:
        return bool(columns) and first.filled > 2
    votes = sum(_vote(cell, below) for cell, below in columns if cell)
    if votes:
        return votes > 0
    wordy = [(cell, length) for cell, below in columns if (length := median(map(len, below))) > 20]
    if wordy and all(len(cell.split()) <= 3 and 2 * len(cell) < usual for cell, usual in wordy):
        return True
    raise AmbiguousFile(
        f"Row {first.number:,} ({quoted(', '.join(first.cells))}) could be a header or the first "
        "item. Say whether there is a header.",
        "header",
        {"yes": "It names the columns", "no": "It is an item"},
    )


def _vote(cell: str, below: list[str]) -> int:
    if cell in below:
        return -1
    if sum(map(_is_code, below)) > 0.8 * len(below):
        return -1 if _is_code(cell) and _shape(cell) in map(_shape, below) else 1
    return int(_asks(cell, below))


def _is_code(cell: str) -> bool:
    """A number, date, id or e-mail address."""
    if len(cell) > 60:
        return False
    digits = sum(map(str.isdigit, cell))
    return 3 * digits > len(cell) or (" " not in cell and (digits > 0 or "@" in cell))


def _shape(cell: str) -> str:
    if "@" in cell or len(cell) > 12:
        return "long"
    return re.sub(r"[\d.,+-]+", "0", cell)


def _asks(cell: str, below: list[str]) -> bool:
    endings = ("?", ":", "؟", "？")
    return cell.endswith(endings) and 4 * sum(text.endswith(endings) for text in below) < len(below)
