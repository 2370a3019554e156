"""Leaves returned submissions out of payouts, from their ids or a platform's own export."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.lookup import list_workers
from orchestrator.errors import InvalidInput
from orchestrator.limits import MAX_ROWS
from orchestrator.store.database import Database
from orchestrator.store.records import Worker
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Topic
from orchestrator.tabular.column_names import key
from orchestrator.tabular.table import read_table
from orchestrator.workers.control import leave_out

_PARTICIPANT, _STATUS = "Participant id", "Status"
_SUBMISSION_COLUMNS = ("submissionid", "assignmentid", "sessionid")
_WITHDRAWN = frozenset({"returned", "rejected"})
_TIMED_OUT = "timedout"


class Exported(NamedTuple):
    participant: str
    submission: str  # empty if the export has none
    left_out: bool


@dataclass
class Marked:
    workers: set[int] = field(default_factory=set)
    unknown: list[str] = field(default_factory=list)  # ids that no worker has
    ambiguous: list[str] = field(default_factory=list)  # ids that name more than one visit


def read_export(content: bytes, name: str, timed_out_too: bool) -> list[Exported]:
    table = read_table(content, name=name, required=[_PARTICIPANT, _STATUS])
    column = next((each for each in table.columns if key(each) in _SUBMISSION_COLUMNS), None)
    statuses = _WITHDRAWN | {_TIMED_OUT} if timed_out_too else _WITHDRAWN
    rows = [
        Exported(row[_PARTICIPANT], row[column] if column else "", key(row[_STATUS]) in statuses)
        for row in table.rows
        if row[_PARTICIPANT]
    ]
    if not rows:
        raise InvalidInput("The export names no participant. Check that it is the right file.")
    return rows


async def leave_out_ids(db: Database, campaign_id: int, ids: Iterable[str]) -> Marked:
    """Each id is a participant's or a submission's."""
    return await db.write(_leave_out, campaign_id, await db.read(_match_ids, campaign_id, ids))


async def leave_out_exported(db: Database, campaign_id: int, rows: Sequence[Exported]) -> Marked:
    """A person who returned one submission and completed another keeps the other's pay."""
    return await db.write(_leave_out, campaign_id, await db.read(_match_rows, campaign_id, rows))


def _match_ids(tx: Transaction, campaign_id: int, ids: Iterable[str]) -> Marked:
    given = dict.fromkeys(ids)
    if not given:
        raise InvalidInput("Give at least one id, or the platform's export.", "ids")
    if len(given) > MAX_ROWS:  # as many as an export may have
        raise InvalidInput(f"Give at most {MAX_ROWS:,} ids at a time.", "ids")
    by_id: dict[str | None, list[Worker]] = defaultdict(list)
    for worker in list_workers(tx, campaign_id):
        for known in {worker.participant_id, worker.submission_id}:
            by_id[known].append(worker)
    return _sorted_out((each, by_id[each], len(by_id[each]) > 1) for each in given)


def _match_rows(tx: Transaction, campaign_id: int, rows: Sequence[Exported]) -> Marked:
    visits: dict[str | None, list[Worker]] = defaultdict(list)
    for worker in list_workers(tx, campaign_id):
        visits[worker.participant_id].append(worker)

    def fitting(row: Exported) -> list[Worker]:
        return [
            worker
            for worker in visits[row.participant]
            if not row.submission or worker.submission_id in (None, row.submission)
        ]

    kept = {worker.number for row in rows if not row.left_out for worker in fitting(row)}
    matches = ((row.participant, fitting(row)) for row in rows if row.left_out)
    judged = ((who, found, any(w.number in kept for w in found)) for who, found in matches)
    return _sorted_out(judged)


def _sorted_out(matches: Iterable[tuple[str, list[Worker], bool]]) -> Marked:
    """A match is an id, the workers that it fits, and whether it is in doubt."""
    marked = Marked()
    for named, found, in_doubt in matches:
        if not found:
            marked.unknown.append(named)
        elif in_doubt:
            marked.ambiguous.append(named)
        else:
            marked.workers.update(worker.number for worker in found)
    return marked


def _leave_out(tx: Transaction, campaign_id: int, marked: Marked) -> Marked:
    """Only this holds the writer, since there may be a million ids to match."""
    with editing(tx, campaign_id) as locked:
        for worker in locked.workers.load(marked.workers):
            if not worker.returned:
                leave_out(locked, worker)
        locked.wake(Topic.WORK)
    return marked
