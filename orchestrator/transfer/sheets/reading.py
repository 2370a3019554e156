"""Reads a filled-in sheet, in any format that items may come in. It needs no database."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from orchestrator.errors import InvalidInput
from orchestrator.phrases import quoted
from orchestrator.questions.answer_format import AnswerFormat, Given
from orchestrator.tabular.options import AUTOMATIC, ReadOptions
from orchestrator.tabular.table import read_table
from orchestrator.transfer.sheets.labels import TASK_COLUMN, VALUE_COLUMN, task_number


class FilledRow(NamedTuple):
    row: int
    where: str  # "Row 7", or "Record 7" in JSON
    label: str
    task: int
    given: Given


class Fault(NamedTuple):
    row: int
    message: str
    stale: bool = False  # nothing is wrong with the row, but its task is no longer wanted


@dataclass
class FilledSheet:
    entries: list[FilledRow] = field(default_factory=list)  # one for each row that has a value
    faults: list[Fault] = field(default_factory=list)


def read_sheet(
    source: Path | bytes, name: str, answer_format: AnswerFormat, options: ReadOptions = AUTOMATIC
) -> FilledSheet:
    """Reads only the rows that have a value, so that a round can come back in parts."""
    table = read_table(source, name=name, required=[TASK_COLUMN, VALUE_COLUMN], options=options)
    rows = [row for row in table.rows if row[VALUE_COLUMN]]
    if not rows:
        raise InvalidInput(
            f"The column {quoted(VALUE_COLUMN)} is empty. Fill it in, save the file, and upload it."
        )
    sheet, decimal_mark = FilledSheet(), table.decimal_mark(row[VALUE_COLUMN] for row in rows)
    for row in rows:
        where, label = table.where(row).capitalize(), row[TASK_COLUMN].lower()
        try:
            task = _task(row[TASK_COLUMN])
            given = answer_format.read_cell(row[VALUE_COLUMN], decimal_mark)
            sheet.entries.append(FilledRow(row.number, where, label, task, given))
        except InvalidInput as error:
            sheet.faults.append(Fault(row.number, f"{where}: {error}"))
    return sheet


def _task(label: str) -> int:
    if (number := task_number(label.lower())) is None:
        cause = f"{quoted(label)} is not a task's label" if label else "it names no task"
        raise InvalidInput(f"{cause}. Keep the task column as it was downloaded.")
    return number
