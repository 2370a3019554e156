"""One transaction, as the functions that run inside it see it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import fields
from itertools import chain, islice
from operator import attrgetter
from typing import Any, Generic, TypeVar

import sqlalchemy as sa

from orchestrator.store import tables
from orchestrator.store.records import Answer, Assignment, Campaign, Task, Worker
from orchestrator.store.wakeups import Topic, Wakeup

R = TypeVar("R", Campaign, Worker, Task, Assignment, Answer)

ENGINE = "Fewbest"
_ROWS_PER_STATEMENT = 200


class _Layout:
    """A record's table, with statements built once, since building costs more than running."""

    def __init__(self, record_type: type, table: sa.Table) -> None:
        self.names = [field.name for field in fields(record_type)]
        self.key = [column.name for column in table.primary_key]
        self.select = sa.select(*(table.c[name] for name in self.names))
        self.insert = table.insert()
        self.update = table.update().where(
            *(table.c[name] == sa.bindparam(f"key_{name}") for name in self.key)
        )


_LAYOUTS: dict[type, _Layout] = {
    Campaign: _Layout(Campaign, tables.campaigns),
    Worker: _Layout(Worker, tables.workers),
    Task: _Layout(Task, tables.tasks),
    Assignment: _Layout(Assignment, tables.assignments),
    Answer: _Layout(Answer, tables.answers),
}


def select_records(record_type: type) -> sa.Select[*tuple[Any, ...]]:
    """A query whose rows `Transaction.load` turns into records of this type."""
    return _LAYOUTS[record_type].select


class Transaction:
    def __init__(
        self, connection: sa.Connection, clock: Callable[[], float], actor: str = ENGINE
    ) -> None:
        self.actor = actor  # who asked for it, for the log of actions
        self.erases = False  # set it, and what was deleted or overwritten leaves the disk too
        self.connection = connection
        self.execute = connection.execute
        self.scalar = connection.scalar
        self.scalars = connection.scalars
        self.now = clock()
        self.wakeups: set[Wakeup] = set()

    def wake(self, topic: Topic, campaign_id: int) -> None:
        """Delivered once the transaction has committed."""
        self.wakeups.add(Wakeup(topic, campaign_id))

    def load(self, record_type: type[R], query: sa.Executable, **parameters: Any) -> list[R]:
        return [record_type(*row) for row in self.execute(query, parameters).all()]

    def insert(self, records: Sequence[R]) -> None:
        if records:
            layout: _Layout = _LAYOUTS[type(records[0])]
            self._write(layout.insert, records, layout.names, layout.names)

    def insert_plain(
        self, table: sa.Table, columns: Sequence[str], rows: Iterable[tuple[Any, ...]]
    ) -> None:
        """Straight through the driver, several times faster. JSON must be text already."""
        names = ", ".join(f'"{table.c[name].name}"' for name in columns)
        if self.connection.dialect.name == "sqlite":
            self._insert_many(f"{table.name} ({names})", len(columns), iter(rows))
        else:
            self._copy(f"{table.name} ({names})", rows)

    def _insert_many(self, into: str, width: int, rows: Iterator[tuple[Any, ...]]) -> None:
        """Each statement gives up the interpreter's lock, which a busy server is slow to return."""
        slots = f"({', '.join('?' * width)})"
        while step := list(islice(rows, _ROWS_PER_STATEMENT)):
            statement = f"INSERT INTO {into} VALUES {', '.join([slots] * len(step))}"
            self.connection.exec_driver_sql(statement, tuple(chain.from_iterable(step)))

    def _copy(self, into: str, rows: Iterable[tuple[Any, ...]]) -> None:
        statement = f"COPY {into} FROM STDIN"
        driver_error = self.connection.dialect.loaded_dbapi.Error
        try:
            with (
                closing(self.connection.connection.cursor()) as cursor,
                cursor.copy(statement) as copy,
            ):
                for row in rows:
                    copy.write_row(row)
        except driver_error as error:  # callers know only SQLAlchemy's errors
            raise sa.exc.DBAPIError.instance(statement, None, error, driver_error) from error

    def update(self, records: Sequence[R], columns: Sequence[str]) -> None:
        """Writes the named columns of all the records in one statement."""
        if records:
            layout: _Layout = _LAYOUTS[type(records[0])]
            parameters = [*columns, *(f"key_{name}" for name in layout.key)]
            self._write(layout.update, records, [*columns, *layout.key], parameters)

    def update_campaign(self, campaign_id: int, /, **values: Any) -> None:
        """Writes columns that the campaign's record lacks, or those of a hidden campaign."""
        self.execute(tables.campaigns.update().filter_by(id=campaign_id).values(values))

    def update_items(self, campaign_id: int, changes: Mapping[int, Mapping[str, Any]]) -> None:
        """Writes each position's values in one statement. All must name the same columns."""
        if changes:
            each = tables.items.update().filter_by(
                campaign_id=campaign_id, position=sa.bindparam("at")
            )
            self.execute(each, [{"at": at, **values} for at, values in changes.items()])

    def next_number(self, table: sa.Table, campaign_id: int) -> int:
        """The `number` for a campaign's next row in this table. The campaign must be locked."""
        last = sa.select(sa.func.max(table.c.number)).filter_by(campaign_id=campaign_id)
        return (self.scalar(last) or 0) + 1

    def _write(
        self, statement: sa.Executable, records: Sequence[R], names: list[str], under: list[str]
    ) -> None:
        values = attrgetter(*names)
        self.execute(statement, [dict(zip(under, values(r), strict=True)) for r in records])


class Watched(Generic[R]):
    """Stored records whose changes are found by comparison. Replace a list; never alter it."""

    def __init__(self, tx: Transaction, record_type: type[R]) -> None:
        self._tx = tx
        self._names = _LAYOUTS[record_type].names
        self._values = attrgetter(*self._names)
        self._records: list[R] = []
        self._saved: list[tuple[Any, ...]] = []

    def add(self, record: R) -> None:
        self._records.append(record)
        self._saved.append(self._values(record))

    def save(self) -> None:
        changed: list[R] = []
        columns: set[str] = set()
        for index, record in enumerate(self._records):
            before, now = self._saved[index], self._values(record)
            if before != now:
                changed.append(record)
                compared = zip(self._names, before, now, strict=True)
                columns.update(name for name, old, new in compared if old != new)
                self._saved[index] = now
        self._tx.update(changed, sorted(columns))
