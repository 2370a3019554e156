"""What each column of a table of votes holds, judged by its name and its cells."""

import re
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from orchestrator.selection.problem import Vote
from orchestrator.tabular import column_names
from orchestrator.tabular.table import Table
from orchestrator.votes.marks import MISSING, NO_TO, NUMBER, meaning

ROWS_PER_STEP = 1000
UNNAMED = re.compile(r"Column \d+")
AGAIN = re.compile(r" \(\d+\)$")  # ends the name of a column that repeats an earlier one's
_WEIGHT = column_names.keys(
    """weight weights weighting wt wts wgt wght pweight sampwt finalwt finalweight gewicht
    gewichtung poids pondération peso ponderador ponderación waga weging
    sampleweight surveyweight popweight dweight"""
)
# These may hold nothing but 0 and 1, or yes and no, and still be no item.
_ABOUT_THE_PERSON = (column_names.ID | _WEIGHT) | column_names.keys(
    """voter voter-id person participant respondent name row index unnamed:0 gender sex female
    male age group group-id ward district region segment wave consent finished complete completed
    base constant intercept valid qualified eligible progress status remarks notes total sum
    count record uuid response-id respondent-id filter_$"""
)
# As a word of its name, each of these says that a column of other values holds no votes.
_DETAILS = column_names.PERSON | column_names.keys(
    """id age gender sex region segment group band income education household size count number
    duration latitude longitude year date time code"""
)
_NO_ITEM = re.compile(r"(?i)none([ _]of[ _](these|them|the[ _]above))?\.?")
_UNIT = re.compile(r"-|\([^()]*\)|\[[^\[\]]*\]")  # under a name, and no text of an item
_DISPLAY_ORDER = re.compile(r"\d_DO(_|$)|_DO_\d")  # Qualtrics
_WRITTEN_IN = re.compile(r"(?i)^other\b(?! (?!comment|remark)[a-z])|\bspecify\b|_(text|other)$")
# How survey tools name the columns of one question.
_PARTS = [
    re.compile(pattern)
    for pattern in (
        r"(?P<question>.+?) ?\[(?P<option>.+)\]",  # Google Forms, LimeSurvey
        r"(?P<question>.+) \(choice=(?P<option>.+)\)",  # REDCap
        r"(?P<question>\w+?)___(?P<option>\w+)",
        r"(?P<question>[A-Za-z]{0,2}[Qq]\d+[A-Za-z]?)[_.r](?P<option>\w+)",  # Qualtrics, SPSS
        r"(?P<question>.+) - Selected Choice(?: -)? (?P<option>.+)",  # Qualtrics' labels
        r"(?P<question>.+\?.*?)(?: - |: |/)(?P<option>.+)",
        r"(?P<question>[\w/]+)/(?P<option>\w+)",  # Kobo, ODK
    )
]
_LONGEST_MARK = 15


@dataclass(frozen=True, eq=False)
class VoteColumn:
    name: str
    label: str  # from a second row of the header
    cells: Counter[str]
    question: str | None  # where its name says that it is one option of a question
    option: str  # its text as an item
    is_named_by_label: bool = False

    @cached_property
    def _votes(self) -> dict[str, int | None]:
        return {cell: meaning(cell) for cell in self.cells}

    @cached_property
    def own_text(self) -> str | None:
        """Survey tools tick a column by writing its item's own text."""
        written = [cell for cell, vote in self._votes.items() if vote is None]
        if len(written) != 1 or (len(written[0]) < 2 and written[0] != self.name):
            return None
        text = written[0].casefold()
        heading = f"{self.name} {self.label}".casefold().rstrip(" ]")
        is_named = heading.endswith(text) or heading.startswith(f"{text}:")
        return written[0] if is_named or NO_TO + written[0] in self.cells else None

    @cached_property
    def tick(self) -> str | None:
        """What ticks it, if that is no usual mark: its own text, or its number as an option."""
        is_coded = self.question and len(self.values) == 1 and self.is_numeric and self.cells[""]
        codes = [cell for cell in self.values if is_coded and self._votes[cell] is None]
        return self.own_text or next(iter(codes), None)

    @cached_property
    def values(self) -> set[str]:
        return {cell for cell, vote in self._votes.items() if vote not in MISSING}

    @cached_property
    def odd(self) -> set[str]:
        """The values that are no marks."""
        return {cell for cell, vote in self._votes.items() if vote is None} - {self.tick}

    @cached_property
    def is_numeric(self) -> bool:
        return bool(self.values) and all(map(NUMBER.fullmatch, self.values))

    @property
    def has_few_odd_marks(self) -> bool:
        return 0 < len(self.odd) <= 3 and all(len(cell) <= _LONGEST_MARK for cell in self.odd)

    @cached_property
    def may_be_item(self) -> bool:
        """Whether its name allows it to be one."""
        name = self.option if self.question else self.name
        if _NO_ITEM.fullmatch(name) or _DISPLAY_ORDER.search(self.name):
            return False
        is_unused = not self.values and name.lower() in ("other", "other (please specify)")
        if is_unused or (self.odd and any(map(_WRITTEN_IN.search, (name, self.name)))):
            return False
        if self.own_text or self.question:
            return True
        key = column_names.key(name)
        if key in _ABOUT_THE_PERSON or name.startswith("_") or UNNAMED.fullmatch(name):
            return False
        words = column_names.words(name)
        is_detail = key in column_names.HEADINGS or _DETAILS.intersection(words[:1] + words[-1:])
        return not (self.odd and (is_detail or self.is_named_as_weight) and len(words) <= 3)

    @property
    def is_named_as_weight(self) -> bool:
        """Such as "wt_final" or "W1". "Lightweight" is one only if it holds fractions."""
        words = [word.rstrip("0123456789") for word in column_names.words(self.name)]
        if _WEIGHT.intersection(words[:1] + words[-1:]) or words == ["w"]:
            return True
        fractions = (v for v in self.values if NUMBER.fullmatch(v) and not v.isdecimal())
        return "weight" in self.name.lower() and any(fractions)

    @property
    def holds_marks(self) -> bool:
        """Also if a few cells are wrong, since those must be named and not passed over."""
        wrong = self.count(self.odd)
        mostly = self.count(self.values) > 2 * wrong
        return not wrong or mostly or (self.has_few_odd_marks and 2 * wrong <= self.cells.total())

    @property
    def says_yes_or_no(self) -> bool:
        """Whether it does so in words."""
        said = (Vote.AGREE, Vote.NO)
        return any(len(c) > 1 and c.isalpha() and meaning(c) in said for c in self.values)

    def count(self, values: set[str]) -> int:
        return sum(self.cells[value] for value in values)


def describe_columns(table: Table, only: Collection[str] | None = None) -> list[VoteColumn]:
    counts = {name: Counter[str]() for name in (table.columns if only is None else only)}
    for start in range(0, len(table.rows), ROWS_PER_STEP):
        rows = (row.cells for row in table.rows[start : start + ROWS_PER_STEP])
        for name, own in zip(table.columns, zip(*rows, strict=False), strict=False):
            if name in counts:
                counts[name].update(own)
    spans = _spanning_questions(table)
    names = set(table.columns)
    parts = {name: _parts(name, names) for name in table.columns}
    parts |= {name: _parts(label) for name, label in table.labels.items() if not parts[name][0]}
    sizes = Counter(question for question, _ in parts.values())
    found = []
    for name, cells in counts.items():
        label, (question, option) = table.labels.get(name, ""), parts[name]
        label = "" if _UNIT.fullmatch(label) else label
        if name in spans:
            found.append(VoteColumn(name, label, cells, spans[name], label, is_named_by_label=True))
        elif question and sizes[question] > 1:
            found.append(VoteColumn(name, label, cells, question, _parts(label)[1] or option))
        else:
            found.append(VoteColumn(name, label, cells, None, label or name))
    return found


def _parts(name: str, columns: Collection[str] = ()) -> tuple[str | None, str]:
    """The question and the option that a column's name is made of."""
    question, _, option = name.partition("/")
    if option and question in columns:  # Kobo, with the labels for names
        return question, option
    matches = (pattern.fullmatch(name) for pattern in _PARTS if len(name) < 1000)
    match = next(filter(None, matches), None)
    return (match["question"], match["option"]) if match else (None, name)


def _spanning_questions(table: Table) -> dict[str, str]:
    """SurveyMonkey names a question above its first column, and the options in a second row."""
    found, question = {}, None
    for name in table.columns:
        if not UNNAMED.fullmatch(name) and AGAIN.sub("", name) != question:
            question = name
        elif question and table.labels.get(name) and table.labels.get(question):
            found[question] = found[name] = question
    return found
