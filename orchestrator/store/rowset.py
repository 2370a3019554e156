"""The rows of one table that a transaction has read or made, for one campaign.

The ORM's session does the same job at several times the cost per row, which dispatch cannot pay.
"""

from collections.abc import Collection, Iterator
from typing import Any, Generic, TypeVar

import sqlalchemy as sa

from orchestrator.store.records import Answer, Assignment, Task, Worker
from orchestrator.store.transaction import Transaction, Watched, select_records

R = TypeVar("R", Worker, Task, Assignment, Answer)

_KEYS_PER_QUERY = 5000


def _by_number(record_type: type) -> sa.Select[*tuple[Any, ...]]:
    query = select_records(record_type)
    return query.where(
        query.selected_columns.campaign_id == sa.bindparam("campaign"),
        query.selected_columns.number.in_(sa.bindparam("numbers", expanding=True)),
    )


_BY_NUMBER: dict[type, sa.Executable] = {
    record_type: _by_number(record_type) for record_type in (Worker, Task, Assignment, Answer)
}


class RowSet(Generic[R]):
    """Holds one record for each number, and saves whichever columns have changed."""

    def __init__(self, tx: Transaction, record_type: type[R], campaign_id: int) -> None:
        self._tx = tx
        self._record_type: type[R] = record_type
        self._campaign_id = campaign_id
        self._records: dict[int, R] = {}
        self._new: list[R] = []
        self._stored: Watched[R] = Watched(tx, record_type)

    def __getitem__(self, number: int) -> R:
        if number not in self._records:
            self.load([number])
        return self._records[number]

    def __iter__(self) -> Iterator[R]:
        """Over the records already loaded."""
        return iter(self._records.values())

    def get(self, number: int) -> R | None:
        """Looks only among the records already loaded."""
        return self._records.get(number)

    def load(self, numbers: Collection[int]) -> list[R]:
        missing = [number for number in numbers if number not in self._records]
        for start in range(0, len(missing), _KEYS_PER_QUERY):
            self.query(
                _BY_NUMBER[self._record_type], numbers=missing[start : start + _KEYS_PER_QUERY]
            )
        return [self._records[number] for number in numbers if number in self._records]

    def query(self, query: sa.Executable, **parameters: Any) -> list[R]:
        """A row that is already held comes back as it is in memory. `:campaign` is bound here."""
        found = self._tx.load(self._record_type, query, campaign=self._campaign_id, **parameters)
        for record in found:
            if self._records.setdefault(record.number, record) is record:
                self._stored.add(record)
        return [self._records[record.number] for record in found]

    def add(self, record: R) -> R:
        self._records[record.number] = record
        self._new.append(record)
        return record

    def save(self) -> None:
        self._stored.save()
        self._tx.insert(self._new)
        for record in self._new:
            self._stored.add(record)
        self._new.clear()
