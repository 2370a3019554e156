"""Rows of a table of votes that are no ballots: totals, trial runs and forms left unfinished."""

from collections.abc import Sequence

import numpy as np

from orchestrator.items.columns import named
from orchestrator.phrases import plural, quoted
from orchestrator.selection.problem import Bools, Vote
from orchestrator.tabular.column_names import TOTALS, key, keys
from orchestrator.tabular.table import Row, Skipped, Table
from orchestrator.votes.columns import VoteColumn
from orchestrator.votes.marks import meaning

_TRIALS = {  # Qualtrics
    "status": {"Survey Preview", "Survey Test", "Spam"},
    key("distribution-channel"): {"preview", "test"},
}
_FINISHED = keys("finished submitdate date-submitted")  # Qualtrics, LimeSurvey


def skip_other_rows(table: Table) -> None:
    """Takes the totals and the trial runs out of the table, and notes them as skipped."""
    while table.rows and (key(table.rows[-1].cells[0]) in TOTALS or _ends_in_sums(table.rows)):
        table.skipped.append(Skipped(table.where(table.rows.pop()), "a total"))
    for column in named(table, _TRIALS.keys()):
        real = [row for row in table.rows if row[column] not in _TRIALS[key(column)]]
        if real and (count := len(table.rows) - len(real)):
            reason = f"marked in {quoted(column)} as a trial or as spam"
            table.skipped.append(Skipped(plural(count, "row"), reason))
            table.rows = real


def unfinished_rows(table: Table, question: Sequence[VoteColumn]) -> Bools:
    """Those of people who left the survey early, with nothing in the question's columns."""
    for column in named(table, _FINISHED):
        cells = [row[column] for row in table.rows]
        left = np.array([not cell or meaning(cell) == Vote.NO for cell in cells])
        if not left.all():
            for at in np.flatnonzero(left):
                left[at] = not any(table.rows[at][c.name] in c.values for c in question)
            return left
    return np.zeros(len(table.rows), bool)


def _ends_in_sums(rows: list[Row]) -> bool:
    """Whether the last row, whatever it is called, counts the yeses above it."""

    def is_sum(at: int, cell: str) -> bool:
        votes = [meaning(row.cells[at]) for row in rows[:-1]]
        return None not in votes and cell == str(votes.count(Vote.AGREE))

    numbers = [(at, cell) for at, cell in enumerate(rows[-1].cells) if cell.isdecimal()]
    no_marks = sum(meaning(cell) is None for _, cell in numbers)
    return no_marks > 1 and all(is_sum(at, cell) for at, cell in numbers)
