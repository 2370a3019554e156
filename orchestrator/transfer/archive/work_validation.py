"""Recounts an archive's rounds, tasks, assignments and answers, on which the cap and pay rest."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.campaigns.settings import Settings
from orchestrator.errors import InvalidInput
from orchestrator.questions.answer_format import Accepted
from orchestrator.store import tables
from orchestrator.store.records import AssignmentState, TaskState
from orchestrator.transfer.archive.reading import Archive, Row, damaged


def require(condition: object, cause: str) -> None:
    if not condition:
        raise damaged(cause)


def numbered(
    archive: Archive, table: sa.Table, count: int, key: str = "number", first: int = 1
) -> Iterator[Row]:
    """The table's rows, which must be `count` in all and numbered without a gap."""
    require(archive.manifest.rows.get(table.name) == count, f"the count of {table.name} is wrong")
    for number, row in enumerate(archive.rows(table), first):
        require(row[key] == number, f"its {table.name} lack number {number}")
        yield row


class _Task(NamedTuple):
    round: int
    members: int  # a hash of its items, in any order
    state: TaskState
    leases: int
    probe: int | None


class _Answered(NamedTuple):
    worker: int | None
    task: int | None
    round: int
    shown: list[int]


class WorkCheck:
    def __init__(
        self, archive: Archive, campaign: Row, settings: Settings, items: range, points: range
    ) -> None:
        self._archive = archive
        self._campaign = campaign
        self._settings = settings
        self._kind = settings.kind
        self._items, self._points = items, points
        self._tasks: list[_Task] = []
        self._live: dict[int, Row] = {}  # by worker
        self._awaited: dict[int, _Answered] = {}  # by assignment
        self._answered_tasks: set[int | None] = set()
        self._answers_by: Counter[int | None] = Counter()

    def run(self) -> None:
        self._read_tasks(self._read_rounds())
        for assignment in self._rows(tables.assignments):
            self._note_assignment(assignment)
        for answer in self._rows(tables.answers):
            self._note_answer(answer)
        require(not self._awaited, "an answered assignment has no answer")
        self._validate_workers()
        self._validate_task_states()
        self._validate_counters()

    def _rows(self, table: sa.Table) -> Iterator[Row]:
        return numbered(self._archive, table, self._campaign[table.name])

    def _read_rounds(self) -> list[range]:
        """Each round's task numbers."""
        spans, following = [], 1
        for row in numbered(self._archive, tables.rounds, self._campaign["round"]):
            fits = row["first_task"] == following and row["tasks"] > 0
            require(fits, f"round {row['number']} has the wrong tasks")
            known = self._is_set(row["best"]) and max(row["spares"] or [0]) in self._items
            require(known, f"round {row['number']} names an unknown item")
            following += row["tasks"]
            spans.append(range(row["first_task"], following))
        require(following - 1 == self._campaign["tasks"], "the count of tasks is wrong")
        return spans

    def _read_tasks(self, spans: list[range]) -> None:
        for task in self._rows(tables.tasks):
            number, items, probe = task["number"], task["items"], task["probe"]
            span = spans[task["round"] - 1] if 0 < task["round"] <= len(spans) else range(0)
            fits = number in span and task["position"] < len(span)
            require(fits, f"task {number} does not fit its round")
            require(self._is_task(items, probe), f"task {number} is not a set of its items")
            kept = task["round"], _members(items), task["state"], task["leases"], probe
            self._tasks.append(_Task(*kept))

    def _is_task(self, items: list[int], probe: int | None) -> bool:
        named = items if probe is None else [*items, probe]
        fits = self._kind.is_task(items, probe, self._settings.k, self._settings.task_size)
        return fits and self._is_set(named)

    def _is_set(self, positions: list[int]) -> bool:
        known = all(each in self._items or each in self._points for each in positions)
        return known and len(set(positions)) == len(positions)

    def _note_assignment(self, row: Row) -> None:
        number, worker = row["number"], row["worker"]
        known = worker is None or 0 < worker <= self._campaign["workers"]
        require(known, f"assignment {number} is of an unknown worker")
        require(self._fits_task(row), f"assignment {number} does not fit its task")
        if row["state"] is AssignmentState.ANSWERED:
            self._awaited[number] = _Answered(worker, row["task"], row["round"], row["shown"])
        elif row["state"] is AssignmentState.LEASED:
            require(worker is not None and worker not in self._live, f"lease {number} is not held")
            self._live[worker] = row

    def _fits_task(self, row: Row) -> bool:
        if row["task"] is None:
            in_a_round = 0 < row["round"] <= self._campaign["round"]
            return in_a_round and row["expected"] is not None and not row["shown"]
        if row["expected"] is not None or not 0 < row["task"] <= len(self._tasks):
            return False
        task: _Task = self._tasks[row["task"] - 1]
        if (task.round, task.probe) != (row["round"], row["probe"]):
            return False
        if self._kind.takes_ticks:  # spares may have stood in for what the worker had seen
            return self._is_task(row["shown"], row["probe"])
        return task.members == _members(row["shown"])

    def _note_answer(self, row: Row) -> None:
        about = f"answer {row['number']}"
        asked = self._awaited.pop(row["assignment"], None)
        if asked is None or asked[:3] != (row["worker"], row["task"], row["round"]):
            raise damaged(f"{about} does not fit its assignment")
        if row["task"] is not None and not self._is_answer(row, asked.shown):
            raise damaged(f"{about} is off the scale, or ticks what was not listed")
        self._answered_tasks.add(row["task"])
        self._answers_by[row["worker"]] += 1

    def _is_answer(self, row: Row, shown: list[int]) -> bool:
        """Whether the question, given this answer now, would store the same."""
        answer_format = self._settings.answer_format
        stored = Accepted.stored(row["value"], row["ticked"], row["details"])
        listed = {str(position): position for position in shown}
        try:
            return answer_format.accept(answer_format.as_given(stored), listed) == stored
        except (InvalidInput, TypeError, AttributeError):  # the details may be of any shape
            return False

    def _validate_workers(self) -> None:
        for worker in self._rows(tables.workers):
            number = worker["number"]
            lease = self._live[number]["number"] if number in self._live else None
            require(worker["lease"] == lease, f"worker {number} holds the wrong lease")
            counted = worker["answers"] == self._answers_by[number]
            require(counted, f"worker {number} has the wrong count of answers")

    def _validate_task_states(self) -> None:
        leases = Counter(assignment["task"] for assignment in self._live.values())
        for number, task in enumerate(self._tasks, 1):
            if number in self._answered_tasks:
                state = TaskState.ANSWERED
            elif task.round == self._campaign["round"]:
                state = TaskState.LEASED if leases[number] else TaskState.OPEN
            else:
                state = TaskState.WITHDRAWN
            fits = task.state in (state, TaskState.WITHDRAWN) and task.leases == leases[number]
            require(fits, f"task {number} has the wrong state")

    def _validate_counters(self) -> None:
        campaign, states = self._campaign, Counter(task.state for task in self._tasks)
        unanswered = states[TaskState.OPEN] + states[TaskState.LEASED]
        require(campaign["unanswered"] == unanswered, "the count of unanswered tasks is wrong")
        committed = campaign["answers"] + len(self._live) + states[TaskState.OPEN]
        require(campaign["committed"] == committed, "the count of answers spoken for is wrong")
        require(committed <= self._settings.answers, "it has more answers than its budget")


def _members(items: list[int]) -> int:
    return hash(tuple(sorted(items)))
