"""The separator of a CSV file, or that it has none and is a list.

A detector takes for granted that it has a table, and finds two columns in "Kettle, $30". So we say
under which separators the text is no list of sentences, and CleverCSV chooses among those.
"""

import csv
import io
import re
from itertools import dropwhile, islice, pairwise
from statistics import fmean

from orchestrator.phrases import quoted
from orchestrator.tabular.grid import Expected
from orchestrator.tabular.options import NONE, SEPARATORS, AmbiguousFile

_CHOICES = {"comma": "Commas", "semicolon": "Semicolons", "tab": "Tabs", NONE: "One item a line"}
_SAMPLE_ROWS = 300
_DETECTED_CHARACTERS = 20_000
_HEADER_ROWS = 30
_MOST = 0.8
_CODE = re.compile(r"\S*\d\S*")

Rows = list[list[str]]


def named_separator(name: str) -> str:
    """The character that an option such as "tab" stands for, or "" for a list."""
    mark = SEPARATORS.get(name.lower(), "\t" if name == r"\t" else name)
    if len(mark) > 1 or mark in ('"', "\r", "\n"):
        message = (
            f"{quoted(name)} cannot be a separator. Choose one by name, or give one character."
        )
        raise AmbiguousFile(message, "separator", _CHOICES)
    return mark


def detect_separator(sample: str, expected: Expected, warnings: list[str]) -> str:
    """The separator, or "" for a list. Unless sentences are expected, even rows are a table."""
    if expected.count_headings(re.split("[\r\n]", sample, maxsplit=1)[0].split("|")) > 1:
        message = "The columns seem to be separated by vertical bars. Choose the separator."
        raise AmbiguousFile(message, "separator", {"|": "Vertical bars", NONE: _CHOICES[NONE]})
    if not sample.strip(",; \r\n"):  # an empty sheet, saved as nothing but separators
        return sample.strip()[:1]
    splits = {name: _rows(sample, mark) for name, mark in SEPARATORS.items() if mark}
    headed = [name for name, rows in splits.items() if _has_known_header(rows, expected)]
    even = [name for name, rows in splits.items() if len(rows) > 1 and _even(rows)]
    known = headed or ([] if expected.sentences else even)
    tables = known or [name for name, rows in splits.items() if _is_table(rows, name, expected)]
    if len(tables) > 1:
        chosen = _choose(sample, tables)
        warnings += _doubts(chosen, {name: splits[name] for name in tables})
        return SEPARATORS[chosen]
    if tables:
        return SEPARATORS[tables[0]]
    if not expected.sentences and len(barred := _rows(sample, "|")) > 1 and _even(barred):
        return "|"
    if even and len(splits[even[0]]) > 2:
        warnings.append(
            f"Every line has the same number of {even[0]}s, but each was read as one item. "
            "If they are columns, choose the separator."
        )
    return ""


def _choose(sample: str, names: list[str]) -> str:
    import clevercsv  # slow to import

    marks = [SEPARATORS[name] for name in names]
    dialect = clevercsv.Detector().detect(sample[:_DETECTED_CHARACTERS].replace("\0", ""), marks)
    if dialect and dialect.delimiter and dialect.delimiter in marks:
        return names[marks.index(dialect.delimiter)]
    message = "The columns could be separated in several ways. Choose the separator."
    raise AmbiguousFile(message, "separator", _CHOICES)


def _doubts(chosen: str, tables: dict[str, Rows]) -> list[str]:
    """A warning, unless the chosen separator alone gives rows of one width, or is the tab."""
    clean = _even(_without_title(tables[chosen]))
    rivals = [
        name for name, rows in tables.items() if name != chosen and (_even(rows) or not clean)
    ]
    if chosen == "tab" or not rivals:  # a tab is seldom part of a text
        return []
    return [
        f"The columns were split at {chosen}s, but {rivals[0]}s could separate them too. "
        f'If they look wrong, choose the separator "{rivals[0]}".'
    ]


def _rows(sample: str, mark: str) -> Rows:
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=mark)
    return list(islice((row for row in reader if "".join(row).strip()), _SAMPLE_ROWS))


def _has_known_header(rows: Rows, expected: Expected) -> bool:
    body = _without_title(rows)
    named = any(expected.count_headings(row) > 1 for row in body[:_HEADER_ROWS])
    return named and (len(body) < 3 or fmean(len(row) > 1 for row in body) >= 0.5)


def _is_table(rows: Rows, separator: str, expected: Expected) -> bool:
    """Whether most rows are split, and in a way that sentences are not."""
    body = _without_title(rows)
    if 2 * len(body) <= len(rows):
        return False
    if len(body) > 1 and _even(body):
        named = expected.count_headings(body[0]) and not re.search(r"\d", "".join(body[0]))
        coded = all(_CODE.fullmatch(row[0].strip()[:40]) for row in body[1:])  # ids or dates
        if named or coded or any(SEPARATORS[separator] in "".join(row[1:]) for row in body):
            return True
    cut = [any(_is_cut(*pair, separator) for pair in pairwise(row)) for row in body]
    return fmean(cut[1:] if len(cut) > 2 else cut) >= _MOST  # a title may have a comma too


def _without_title(rows: Rows) -> Rows:
    return list(dropwhile(lambda row: len(row) < 2, rows))


def _is_cut(left: str, right: str, separator: str) -> bool:
    """In a sentence, a comma has a space after it or sits inside a number."""
    in_number = re.search(r"[ $€£]\d+$", left[-20:]) and right[:1].isdigit()
    return separator == "tab" or not (right.startswith(" ") or (separator == "comma" and in_number))


def _even(rows: Rows) -> bool:
    return all(len(row) == len(rows[0]) > 1 for row in rows)
