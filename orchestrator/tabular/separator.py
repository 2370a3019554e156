"""Telling a table's separator from the commas of a list of sentences."""

import csv
import io
import re
from collections import Counter
from collections.abc import Set
from dataclasses import dataclass
from itertools import islice, pairwise

from orchestrator.phrases import quoted
from orchestrator.tabular.column_names import key
from orchestrator.tabular.options import NONE, SEPARATORS, AmbiguousFile

_CHOICES = {"comma": "Commas", "semicolon": "Semicolons", "tab": "Tabs", NONE: "One item a line"}
_SAMPLE_ROWS = 300
_HEADER_ROWS = 30
_MOST = 0.8
_CODE = re.compile(r"\S*\d\S*")


@dataclass(frozen=True)
class _Split:
    """The start of the file under one separator, from the first row that it splits."""

    name: str
    above: int
    rows: list[list[str]]

    def headings(self, known: Set[str]) -> int:
        """The most column names that one row has, if rows of its shape follow."""
        best = 0
        for position, row in enumerate(self.rows[:_HEADER_ROWS]):
            count = len({key(cell) for cell in row} & known) if len(row) > 1 else 0
            below = self.rows[position + 1 :]
            split = len(below) < 2 or _share([len(other) > 1 for other in below]) >= 0.5
            alike = below and _share([len(other) == len(row) for other in below]) >= _MOST
            if (alike and not self._is_phrase(row)) or (split and count > 1):
                best = max(best, count)
        return best

    @property
    def regularity(self) -> float:
        widths = Counter(len(row) for row in self.rows if len(row) > 1)
        return max(widths.values()) / len(self.rows)

    @property
    def is_table(self) -> bool:
        if self.above >= len(self.rows):
            return False
        if self.name == "tab":
            return _share([len(row) > 1 for row in self.rows]) >= _MOST
        tight = _share([any(map(self._is_tight, pairwise(row))) for row in self.rows])
        if self.regularity == 1 and (self._starts_with_codes() or self._has_quoted_cell()):
            return True
        return tight >= _MOST

    def _is_phrase(self, row: list[str]) -> bool:
        """Such as "Feedback, $200", where one familiar word makes no header."""
        spaced = self.name != "tab" and not any(map(self._is_tight, pairwise(row)))
        return spaced and (row is not self.rows[0] or any(map(str.isdigit, "".join(row))))

    def _is_tight(self, neighbours: tuple[str, str]) -> bool:
        """In a sentence, a comma has a space after it or sits inside a number."""
        left, right = neighbours
        in_number = re.search(r"[ $€£]\d+$", left[-20:]) and right[:1].isdigit()
        return not (right.startswith(" ") or (self.name == "comma" and in_number))

    def _has_quoted_cell(self) -> bool:
        return any(SEPARATORS[self.name] in cell for row in self.rows for cell in row[1:])

    def _starts_with_codes(self) -> bool:
        """Ids or dates come first. A number after a comma, such as a price, is part of a phrase."""
        return len(self.rows) > 1 and all(_CODE.fullmatch(r[0].strip()[:40]) for r in self.rows[1:])


def named_separator(name: str) -> str:
    mark = SEPARATORS.get(name.lower(), "\t" if name == r"\t" else name)
    if len(mark) > 1 or mark in ('"', "\r", "\n"):
        message = (
            f"{quoted(name)} cannot be a separator. Choose one by name, or give one character."
        )
        raise AmbiguousFile(message, "separator", _CHOICES)
    return mark


def detect_separator(sample: str, headings: Set[str], warnings: list[str]) -> str:
    """The separator, or "" for a list."""
    first_line = next(iter(sample.splitlines()), "")
    if len({key(cell) for cell in first_line.split("|")} & headings) > 1:
        message = "The columns seem to be separated by vertical bars. Choose the separator."
        raise AmbiguousFile(message, "separator", {"|": "Vertical bars", NONE: _CHOICES[NONE]})
    splits = [split for name in ("tab", "semicolon", "comma") if (split := _split(sample, name))]
    if not splits:  # a list, or an empty sheet saved as nothing but separators
        return "" if sample.strip(",; \r\n") else sample.strip()[:1]
    headed = max(splits, key=lambda split: (split.headings(headings), split.regularity))
    if headed.headings(headings):
        return SEPARATORS[headed.name]
    tables = [split for split in splits if split.is_table]
    if not tables:
        even = [s.name for s in splits if s.regularity == 1 and not s.above and len(s.rows) > 2]
        if even:
            warnings.append(
                f"Every line has the same number of {even[0]}s, but each was read as one item. "
                "If they are columns, choose the separator."
            )
        return ""
    best = max((table.regularity, -table.above) for table in tables)
    names = [table.name for table in tables if (table.regularity, -table.above) == best]
    if len(names) > 1 and names[0] != "tab":
        message = "Both commas and semicolons could separate the columns. Choose the separator."
        raise AmbiguousFile(message, "separator", {n: _CHOICES[n] for n in [*names, NONE]})
    return SEPARATORS[names[0]]


def _split(sample: str, name: str) -> _Split | None:
    rows = _rows(sample, name, spaced=False)
    spaced = _rows(sample, name, spaced=True)
    if len({len(row) for row in spaced}) == 1 < len({len(row) for row in rows}):
        rows = spaced  # as in: Ann, "Trees, please"
    above = next((position for position, row in enumerate(rows) if len(row) > 1), None)
    return None if above is None else _Split(name, above, rows[above:])


def _rows(sample: str, name: str, *, spaced: bool) -> list[list[str]]:
    stream = io.StringIO(sample, newline="")
    reader = csv.reader(stream, delimiter=SEPARATORS[name], skipinitialspace=spaced)
    return list(islice((row for row in reader if "".join(row).strip()), _SAMPLE_ROWS))


def _share(truths: list[bool]) -> float:
    return sum(truths) / len(truths)
