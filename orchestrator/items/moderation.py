"""Rows that a platform's export marks as taken down."""

from collections.abc import Callable, Collection

from orchestrator.tabular.column_names import key
from orchestrator.tabular.table import Table

_YES = {"true", "t", "yes", "y", "1", "1.0"}
_NO = {"false", "f", "no", "n", "0", "0.0"}
_SHOWN = {"active", "enabled", "published", "visible", "approved"}
_GONE = {"hidden", "deleted", "removed", "spam", "withdrawn", "retired", "inactive", "disabled"}


def taken_down(table: Table, ignored: Collection[str | None]) -> dict[str, set[int]]:
    """The rows' numbers, by the column that says so. One that marks every row means nothing."""
    found = {}
    for column in table.columns:
        if column not in ignored and (marks := _test_for(table, column)):
            numbers = {row.number for row in table.rows if marks(row[column].lower())}
            if 0 < len(numbers) < len(table.rows):
                found[column] = numbers
    return found


def _test_for(table: Table, column: str) -> Callable[[str], bool] | None:
    name = key(column.rpartition(".")[2]).removeprefix("is")
    if name == "moderated":  # Polis
        return {"-1", "-1.0", "-1,0"}.__contains__
    if name in ("status", "state"):  # there, "rejected" is a decision, and not a moderator's
        return _GONE.__contains__
    if name in ("moderation", "moderationstatus", "moderationstate"):
        return (_GONE | {"rejected"}).__contains__
    if name.endswith("at") and name[:-2] in _GONE:  # the time at which it went
        return lambda cell: cell[:1].isdigit()
    if name in _SHOWN | _GONE and {row[column].lower() for row in table.rows} <= {"", *_YES, *_NO}:
        return (_NO if name in _SHOWN else _YES).__contains__
    return None
