"""Finds the questions of a table whose answers could be votes, and the one that is meant."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from orchestrator.items.columns import find
from orchestrator.phrases import excerpt, listed, quoted
from orchestrator.tabular.options import NONE, AmbiguousFile
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import VoteOptions
from orchestrator.votes.columns import VoteColumn
from orchestrator.votes.from_ticks import holds_lists, holds_rankings
from orchestrator.votes.marks import has_ticks_and_crosses

MOST_POINTS = 14  # of a scale: 0 to 10, and a few codes such as "Don't know"
_ASKS = re.compile(r"(?i)\?|\byour?\b|^I ")
_ABOUT_YOU = re.compile(r"(?i)^(do|are|have|did|were|is) your? .*\?$|^(is|has)_")
_PICK = re.compile(
    r"(?i)((first|second|third|fourth|fifth|\d+(st|nd|rd|th))\W*(choice|pick|preference)"
    r"|(choice|pick|preference|vote|rank)[\W_]*\d+)"
)


class Form(Enum):
    MARKS = auto()  # a column for each item, of yes and no
    SCALE = auto()  # a column for each item, of values that the operator must sort into yes and no
    LISTS = auto()  # each cell names items


@dataclass(frozen=True)
class Question:
    form: Form
    columns: Sequence[VoteColumn]
    title: str | None = None  # where the columns' names give one
    is_ranked: bool = False  # its lists are in order of preference

    @property
    def name(self) -> str:
        """What the operator chooses it by."""
        return self.title or self.columns[0].name

    @property
    def has_options(self) -> bool:
        """A lone yes or no, such as consent, is no rival to a question that has."""
        clean = [c for c in self.columns if self.form is Form.SCALE or (c.values and not c.odd)]
        return self.form is Form.LISTS or bool(self.title) or len(clean) > 1

    @property
    def description(self) -> str:
        if self.form is Form.LISTS:
            return _example(self.columns[0])
        kind = "A scale for" if self.form is Form.SCALE else "Yes or no to"
        return f"{kind} {listed([quoted(column.option) for column in self.columns], 4)}"


def choose_question(table: Table, columns: Sequence[VoteColumn], options: VoteOptions) -> Question:
    """Asks, unless only one question could hold the votes. `columns` are those that are free."""
    if options.column == NONE:
        found = list(_questions_among([c for c in columns if c.may_be_item], None, options))
    else:
        found = _questions(table, columns, options)
    if options.column and options.column != NONE:
        return _named(table, columns, found, options.column)
    if options.yes:
        found = [q for q in found if q.form is Form.SCALE or q.is_ranked] or found
    if options.column == NONE and found:
        return found[-1]
    found = [question for question in found if question.has_options] or found
    if len(found) == 1:
        return found[0]
    raise _which_of(found) if found else _no_votes(columns)


def _questions(table: Table, columns: Sequence[VoteColumn], options: VoteOptions) -> list[Question]:
    bundles: dict[str | None, list[VoteColumn]] = defaultdict(list)
    picks = [column for column in columns if _PICK.fullmatch(column.name) and column.odd]
    picks = picks if len(picks) > 1 and not _repeats_in_a_row(table, picks) else []
    ranked = [c for c in columns if options.yes and c.odd and holds_rankings(table, c.name)]
    for column in columns:
        if column.may_be_item and column not in picks + ranked:
            bundles[column.question].append(column)
    found = [q for title, own in bundles.items() for q in _questions_among(own, title, options)]
    found += [Question(Form.LISTS, [column], is_ranked=True) for column in ranked]
    # Kobo gives a question both as a list and as a column for each option.
    taken = {name for q in found for name in (q.name, *(column.name for column in q.columns))}
    rest = [column for column in columns if column.name not in taken and column not in picks]
    found += [Question(Form.LISTS, [c]) for c in rest if c.odd and holds_lists(table, c.name)]
    return [Question(Form.LISTS, picks, is_ranked=True), *found] if picks else found


def _questions_among(
    columns: list[VoteColumn], title: str | None, options: VoteOptions
) -> Iterator[Question]:
    """A scale, and then the columns of marks."""
    scale = _scale(columns, is_meant=bool(options.yes))
    marks = _marks([column for column in columns if column not in scale])
    varying = [column for column in marks if len(column.cells) > 1]
    if scale and (title or options.yes or len(scale) >= len(varying)):
        yield Question(Form.SCALE, scale, title)
        if title or not varying:
            return
    else:
        marks = _marks(columns)
    asked = [] if title or options.column == NONE else _separate_questions(marks)
    for own in (asked, [column for column in marks if column not in asked]):
        if any(column.values for column in own):
            unclear = has_ticks_and_crosses(value for column in own for value in column.values)
            yield Question(Form.SCALE if unclear else Form.MARKS, own, title)


def _marks(columns: list[VoteColumn]) -> list[VoteColumn]:
    """Between items, a column of a few odd marks is an item too, whose cells will be named."""
    sure = [at for at, column in enumerate(columns) if column.holds_marks and column.values]
    return [
        column
        for at, column in enumerate(columns)
        if column.holds_marks or (sure and sure[0] < at < sure[-1] and column.has_few_odd_marks)
    ]


def _separate_questions(marks: list[VoteColumn]) -> list[VoteColumn]:
    """Those such as "Do you live nearby?", among items that are named or marked otherwise."""
    asking = [column for column in marks if _ABOUT_YOU.search(column.option)]
    if asking and 2 * sum("?" in c.option or c in asking for c in marks) < len(marks):
        return asking
    worded = [column for column in marks if column.says_yes_or_no]
    if not any(column.values for column in marks if column not in worded):
        return []
    beside_texts = any(column.own_text for column in marks)
    return [column for column in worded if beside_texts or _ASKS.search(column.option)]


def _scale(columns: list[VoteColumn], is_meant: bool) -> list[VoteColumn]:
    """The columns that share values which are no marks, or else those that hold scores."""
    few = [column for column in columns if 0 < len(column.values) <= MOST_POINTS]
    shared = Counter(value for column in few for value in sorted(column.odd)).most_common(1)
    points: list[VoteColumn] = []
    if shared and (shared[0][1] > 1 or is_meant):
        known = {value for c in few if shared[0][0] in c.odd for value in c.values}
        points = [column for column in few if _is_on_scale(column, known)]
        if not is_meant and 2 * sum(bool(column.odd) for column in points) < len(points):
            points = []  # a few wrong cells among marks
    scores = [c for c in columns if c.is_numeric and c.odd and not c.holds_marks]
    scores = [column for column in scores if not _numbers_the_rows(column)]
    return max(points, scores if len(scores) > 1 else [], key=len)


def _is_on_scale(column: VoteColumn, known: set[str]) -> bool:
    if not column.odd:
        return column.values <= known
    on_it = column.count(column.values & known)
    return 2 * on_it >= column.count(column.values) and not _numbers_the_rows(column)


def _numbers_the_rows(column: VoteColumn) -> bool:
    rows = column.cells.total()
    return rows > 5 and len(column.values) == rows and all(map(str.isdecimal, column.values))


def _repeats_in_a_row(table: Table, columns: list[VoteColumn]) -> bool:
    """Whether people often give one answer twice, as on a scale and not among their picks."""
    rows = [[cell for c in columns if (cell := row[c.name])] for row in table.rows[:200]]
    return 10 * sum(len(set(cells)) < len(cells) for cells in rows) > len(rows)


def _named(
    table: Table, columns: Sequence[VoteColumn], found: list[Question], name: str
) -> Question:
    if titled := [question for question in found if question.title == name]:
        return titled[0]
    name = find(table, name, "column")
    for question in found:
        if name in (question.title, *(column.name for column in question.columns)):
            return question
    if not (own := [column for column in columns if column.name == name]):
        raise _which_of(found, f"{quoted(name)} is ignored, or is a weight or a segment.")
    return Question(Form.LISTS, own)


def _which_of(found: list[Question], cause: str = "The file has several questions.") -> Exception:
    choices = {question.name: question.description for question in found}
    marked = [question for question in found if question.form is Form.MARKS]
    if len(marked) == 1 and not marked[0].title:
        choices[NONE] = choices.pop(marked[0].name)
    elif marked[1:]:
        choices[NONE] = "All the columns of yes and no together"
    return AmbiguousFile(f"{cause} Choose the one that holds the votes.", "column", choices)


def _no_votes(columns: Sequence[VoteColumn]) -> Exception:
    return AmbiguousFile(
        "No column holds votes such as 1 and 0, x and blank, or yes and no. If a column names what"
        " each person chose, choose it.",
        "column",
        {column.name: _example(column) for column in columns if column.values},
    )


def _example(column: VoteColumn) -> str:
    return excerpt(next((cell for cell in column.cells if cell), ""))
