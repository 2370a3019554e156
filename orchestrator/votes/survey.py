"""Finds the questions of a table whose answers could be votes, and the one that is meant."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from orchestrator.errors import InvalidInput
from orchestrator.items.columns import find
from orchestrator.phrases import excerpt, listed, quoted
from orchestrator.tabular.options import NONE, AmbiguousFile
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import VoteOptions
from orchestrator.votes.columns import VoteColumn
from orchestrator.votes.from_ticks import holds_lists, holds_rankings
from orchestrator.votes.marks import has_ticks_and_crosses
from orchestrator.votes.picks import columns_of_picks
from orchestrator.votes.strays import possible_items, separate_questions, unlike_groups

MOST_POINTS = 14  # of a scale: 0 to 10, and a few codes such as "Don't know"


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
    is_doubtful: bool = False  # its columns may as well be items of another

    @property
    def name(self) -> str:
        """What the operator chooses it by."""
        return self.title or self.columns[0].name

    @property
    def has_options(self) -> bool:
        """A lone yes or no, such as consent, is no rival to a question that has."""
        clean = [c for c in self.columns if self.form is Form.SCALE or (c.values and not c.odd)]
        return self.form is Form.LISTS or bool(self.title) or self.is_doubtful or len(clean) > 1

    @property
    def description(self) -> str:
        if self.form is Form.LISTS:
            return _example(self.columns[0])
        kind = "A scale for" if self.form is Form.SCALE else "Yes or no to"
        return f"{kind} {listed([quoted(column.option) for column in self.columns], 4)}"


def choose_question(table: Table, columns: Sequence[VoteColumn], options: VoteOptions) -> Question:
    """Asks, unless only one question could hold the votes. `columns` are those that are free."""
    if options.column == NONE:
        found = list(_questions_among(possible_items(columns), None, options, []))
    else:
        found = _questions(table, columns, options)
    if options.column and options.column != NONE:
        return _named(table, columns, found, options.column)
    if options.yes:
        found = [
            q for q in found if q.is_ranked or (q.form is Form.SCALE and q.has_options)
        ] or found
    if options.column == NONE and found:
        return found[-1]
    found = [question for question in found if question.has_options] or found
    if not found:
        raise _no_votes(columns)
    if names := [quoted(c.option) for q in found if q.is_doubtful for c in q.columns]:
        raise _which_of(found, f"{listed(names, 4)} may belong to a separate question.")
    if found[1:]:
        raise _which_of(found)
    first, *others = found[0].columns
    if found[0].form is Form.MARKS and not (others or first.odd):
        raise InvalidInput(
            f"Only {quoted(first.option)} holds yes and no, so there is nothing to choose among."
            " If the file has a row for each vote, bring a table with a row for each person and a"
            " column for each item. If a column names what each person chose, choose it.",
            "column",
        )
    return found[0]


def _questions(table: Table, columns: Sequence[VoteColumn], options: VoteOptions) -> list[Question]:
    bundles: dict[str | None, list[VoteColumn]] = defaultdict(list)
    choices = [
        Question(Form.LISTS, own, is_ranked=True) for own in columns_of_picks(table, columns)
    ]
    picks = [column for question in choices for column in question.columns]
    ranked = [c for c in columns if options.yes and c.odd and holds_rankings(table, c.name)]
    for column in possible_items(columns):
        if column not in picks + ranked:
            bundles[column.question].append(column)
    found = [q for t, own in bundles.items() for q in _questions_among(own, t, options, columns)]
    found += [Question(Form.LISTS, [column], is_ranked=True) for column in ranked]
    # Kobo gives a question both as a list and as a column for each option.
    taken = {name for q in found for name in (q.name, *(column.name for column in q.columns))}
    rest = [column for column in columns if column.name not in taken and column not in picks]
    found += [Question(Form.LISTS, [c]) for c in rest if c.odd and holds_lists(table, c.name)]
    return choices + found


def _questions_among(
    columns: list[VoteColumn], title: str | None, options: VoteOptions, free: Sequence[VoteColumn]
) -> Iterator[Question]:
    """A scale, and then the columns of marks. `free` are all the columns that they stand among."""
    scale = _scale(columns, is_meant=bool(options.yes))
    marks = _marks([column for column in columns if column not in scale])
    varying = [column for column in marks if len(column.cells) > 1]
    if scale and (title or options.yes or len(scale) >= len(varying)):
        yield Question(Form.SCALE, scale, title)
        if title or not varying:
            return
    else:
        marks = _marks(columns)
    asked, groups = list[VoteColumn](), [marks]
    if not title and options.column != NONE:
        asked = separate_questions(marks)
        groups = unlike_groups([column for column in marks if column not in asked], free)
    for own in (asked, *groups):
        if any(column.values for column in own):
            unclear = has_ticks_and_crosses(cell for column in own for cell in column.cells)
            doubted = own in groups[1:]
            yield Question(Form.SCALE if unclear else Form.MARKS, own, title, is_doubtful=doubted)


def _marks(columns: list[VoteColumn]) -> list[VoteColumn]:
    """A column of a few odd marks is an item too, if it is between items or has their words.

    Its cells will be named.
    """
    sure = [at for at, column in enumerate(columns) if column.holds_marks and column.values]
    words = {value for at in sure for value in columns[at].values if len(value) > 1}

    def is_among_them(at: int) -> bool:
        return bool(sure) and (sure[0] < at < sure[-1] or not words.isdisjoint(columns[at].values))

    return [
        column
        for at, column in enumerate(columns)
        if column.holds_marks or (column.has_few_odd_marks and is_among_them(at))
    ]


def _scale(columns: list[VoteColumn], is_meant: bool) -> list[VoteColumn]:
    """The columns that share values which are no marks, or else those that hold scores."""
    few = [column for column in columns if 0 < len(column.values) <= MOST_POINTS]
    shared = Counter(value for column in few for value in sorted(column.odd)).most_common(1)
    points: list[VoteColumn] = []
    if shared and (shared[0][1] > 1 or is_meant):
        known = {value for c in few if shared[0][0] in c.odd for value in c.values}
        if steps := [int(value) for value in known if value.isdecimal() and len(value) < 3]:
            known |= set(map(str, range(min(steps), max(steps))))  # also those that nobody gave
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
    if sum(question.form is Form.MARKS for question in found) > 1:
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
