"""Which column holds the texts: by name where it says, else by content."""

import re
from collections.abc import Collection, Set
from itertools import islice
from statistics import mean

from orchestrator.errors import InvalidInput
from orchestrator.items.languages import without_language
from orchestrator.items.reading import Column
from orchestrator.phrases import excerpt, listed, quoted
from orchestrator.tabular.column_names import BOOKKEEPING, PLAIN_TEXT, TEXT, key
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.tabular.sections import PROJECTS
from orchestrator.tabular.table import Table

_SAMPLE_ROWS = 500
_CLEAR_LEAD = 3  # times as much writing as the next column
_SENTENCE_LETTERS = 20
_NOT_WRITING = re.compile(r"[!-~]*[\d@_/][!-~]*")  # an id, number, address or path
_AMOUNT = re.compile(r"\D{0,4}\d[\d\s.,'’]*\D{0,4}")
_LETTERS = re.compile(r"[^\W\d_]")
_WIDE_LETTERS = re.compile("[\u3040-\u9fff\uac00-\ud7af]")  # each says as much as several others


def describe(table: Table) -> list[Column]:
    return [
        Column(name, _samples(table, name), table.labels.get(name, ""), _is_numeric(table, name))
        for name in table.columns
    ]


def named(table: Table, known: Set[str]) -> list[str]:
    return [column for column in table.columns if key(column) in known]


def sample(table: Table, column: str) -> list[str]:
    """Filled cells from all over the column."""
    step = len(table.rows) // _SAMPLE_ROWS + 1
    return [cell for row in table.rows[::step] if (cell := row[column])]


def find(table: Table, wanted: str, option: str) -> str:
    """The column that the operator asks for, by name or number."""
    if wanted in table.columns:
        return wanted
    if matches := named(table, {key(wanted)}):
        return matches[0]
    if wanted in (numbers := [str(n + 1) for n in range(len(table.columns))]):
        return table.columns[numbers.index(wanted)]
    message = f"The file has no column called {quoted(wanted)}. Choose one of its columns."
    raise AmbiguousFile(message, option, _choices(table, table.columns))


def choose_text_column(
    table: Table, taken: Collection[str | None], warnings: list[str], *, optional: bool
) -> str | None:
    """`taken` are the columns with another use. With pictures, a text is `optional`."""
    free = [column for column in table.columns if column not in taken]
    titled = [column for column in free if _last_key(column) in TEXT]
    plain = [column for column in titled if _last_key(column) in PLAIN_TEXT]
    filled = [column for column in free if any(row[column] for row in table.rows)]
    if table.grid.sheet == PROJECTS:  # Pabulib's ballots showed the names
        plain += named(table, {"name"})
    if len(plain) == 1 and plain[0] in filled:
        return plain[0]
    writing = {column: amount for column in filled if (amount := _writing(table, column))}
    sentences = [column for column in writing if _has_sentences(table, column)]
    if titled and not set(titled) & set(filled) and not sentences:
        return titled[0]  # named for the texts, though it has none
    if not writing:
        return None if optional else _wordless(table, filled)
    enough = max(writing.values()) / _CLEAR_LEAD
    leaders = [column for column in writing if writing[column] >= enough]
    likely = (
        [c for c in leaders if c in titled] or [c for c in leaders if c in sentences] or leaders
    )
    if len(likely) > 1:
        message = f"{listed([quoted(c) for c in likely])} could each hold the items."
        choices = _choices(table, sorted(writing, key=lambda column: -writing[column]))
        raise AmbiguousFile(f"{message} Choose the text column.", "text_column", choices)
    if others := [quoted(c) for c in writing if c in sentences + titled and c != likely[0]]:
        warnings.append(f"The texts were taken from {quoted(likely[0])}, not {listed(others)}.")
    return likely[0]


def _wordless(table: Table, filled: list[str]) -> str:
    if len(filled) == 1:
        return filled[0]
    if not filled:
        raise InvalidInput(
            f"The file has no texts, only {listed([quoted(column) for column in table.columns])}. "
            'Add a column called "text", or choose the text column.',
            "text_column",
        )
    message = "No column seems to hold texts. Choose the text column."
    raise AmbiguousFile(message, "text_column", _choices(table, filled))


def _last_key(column: str) -> str:
    """A field of nested JSON, such as data.text, goes by its own name, and so does "text (2)"."""
    column = without_language(re.sub(r" \(\d+\)$", "", column))
    return key(column if " " in column else column.rpartition(".")[2])


def _writing(table: Table, column: str) -> float:
    """How much people wrote in a column. A ticked choice counts once, however often it recurs."""
    cells = sample(table, column)
    letters = sum(map(_letters, set(cells)))
    return letters / 10 if key(column) in BOOKKEEPING or _holds_tags(cells) else letters


def _has_sentences(table: Table, column: str) -> bool:
    cells = sample(table, column)
    varied = 2 * len(set(cells)) > len(cells) and key(column) not in BOOKKEEPING
    return varied and not _holds_tags(cells) and mean(map(_letters, cells)) >= _SENTENCE_LETTERS


def _holds_tags(cells: list[str]) -> bool:
    """Whether they are lists made of the same few phrases."""
    parts = [part.strip() for cell in set(cells) for part in re.split("[,;|]", cell[:500])]
    return 2 * len(set(parts)) <= len(parts)


def _is_numeric(table: Table, column: str) -> bool:
    cells = sample(table, column)[:50]
    return 2 * sum(1 for cell in cells if _AMOUNT.fullmatch(cell[:40])) > len(cells)


def _letters(cell: str) -> int:
    start = cell[:200]
    if _NOT_WRITING.fullmatch(start):
        return 0
    letters = len(_LETTERS.findall(start)) + 2 * len(_WIDE_LETTERS.findall(start))
    return letters if 3 * letters > len(start) else 0


def _samples(table: Table, column: str) -> tuple[str, ...]:
    return tuple(islice((excerpt(row[column]) for row in table.rows if row[column]), 3))


def _choices(table: Table, columns: list[str]) -> dict[str, str]:
    def description(column: str) -> str:
        label = excerpt(table.labels.get(column, ""))
        return ": ".join(filter(None, [label, *_samples(table, column)[:1]]))

    return {column: description(column) for column in columns}
