"""Stores a sheet's values as answers, under the same cap and counters as the workers' own."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.errors import InvalidInput
from orchestrator.phrases import plural
from orchestrator.questions.answer_format import Accepted
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign, Task, TaskState
from orchestrator.store.rowset import RowSet
from orchestrator.store.tables import answers
from orchestrator.store.transaction import Transaction
from orchestrator.transfer.sheets.labels import order_on_sheet, task_label
from orchestrator.transfer.sheets.reading import Fault, FilledRow, FilledSheet

ROWS_PER_WRITE = 2000
_FAULTS_SHOWN = 20


class BadSheet(InvalidInput):
    """A sheet that was refused whole. `details` has a line for each of the first rows at fault."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        count = len(faults)
        super().__init__(f"{plural(count, 'row')} cannot be used, so nothing was stored.")
        self.only_stale = all(fault.stale for fault in faults)
        # Mistakes first: stale rows can be skipped, and must not crowd them out.
        first = sorted(faults, key=lambda fault: (fault.stale, fault.row))[:_FAULTS_SHOWN]
        self.details = [fault.message for fault in first]
        if count > _FAULTS_SHOWN:
            self.details.append(f"And {count - _FAULTS_SHOWN:,} more.")


@dataclass
class Receipt:
    stored: int = 0
    repeated: int = 0  # stored by an earlier upload
    skipped: int = 0  # stale

    def describe(self) -> str:
        parts = [f"Stored {plural(self.stored, 'new answer')}"]
        parts += [f"{self.repeated:,} had been stored before"] * bool(self.repeated)
        parts += [f"skipped {self.skipped:,} no longer wanted"] * bool(self.skipped)
        return "; ".join(parts) + "."


@dataclass
class _Review:
    wanted: list[tuple[FilledRow, Accepted]] = field(default_factory=list)
    repeated: int = 0
    faults: list[Fault] = field(default_factory=list)


async def store_sheet(
    db: Database,
    campaign_id: int,
    sheet: FilledSheet,
    skip_stale: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Receipt:
    """Checks every row before it stores any. A long sheet then goes in several short writes, and
    a task that a worker answers between two of them is skipped."""
    await db.write(_expire_leases, campaign_id)
    review = await db.read(_review_all, campaign_id, sheet.entries)
    _refuse([*sheet.faults, *review.faults], skip_stale)
    receipt = Receipt(repeated=review.repeated, skipped=len(review.faults))
    for start in range(0, len(review.wanted), ROWS_PER_WRITE):
        step = [entry for entry, _ in review.wanted[start : start + ROWS_PER_WRITE]]
        done = await db.write(_store, campaign_id, step, skip_stale, first=not start)
        receipt.stored += len(done.wanted)
        receipt.repeated += done.repeated
        receipt.skipped += len(done.faults)
        if progress:
            progress(start + len(step), len(review.wanted))
    if receipt.stored:
        await db.write(
            record, campaign_id, f"Stored {plural(receipt.stored, 'answer')} from a sheet"
        )
    return receipt


def _expire_leases(tx: Transaction, campaign_id: int) -> None:
    with editing(tx, campaign_id) as locked:
        locked.expire_leases()


def _refuse(faults: Sequence[Fault], skip_stale: bool) -> None:
    if fatal := [fault for fault in faults if not (skip_stale and fault.stale)]:
        raise BadSheet(fatal)


def _review_all(tx: Transaction, campaign_id: int, entries: Sequence[FilledRow]) -> _Review:
    return _review(tx, get_campaign(tx, campaign_id), RowSet(tx, Task, campaign_id), entries)


def _store(
    tx: Transaction, campaign_id: int, entries: Sequence[FilledRow], skip_stale: bool, first: bool
) -> _Review:
    with editing(tx, campaign_id) as locked:
        review = _review(tx, locked.campaign, locked.tasks, entries)
        if first:
            _refuse(review.faults, skip_stale)
        for entry, accepted in review.wanted:
            task = locked.tasks[entry.task]
            assignment = locked.lease(None, task, order_on_sheet(locked.campaign, task))
            locked.store_answer(assignment, accepted)
    return review


def _review(
    tx: Transaction, campaign: Campaign, tasks: RowSet[Task], entries: Sequence[FilledRow]
) -> _Review:
    found = tasks.load({entry.task for entry in entries})
    earlier = _earlier_answers(tx, campaign, [t for t in found if t.state is TaskState.ANSWERED])
    review, spare = _Review(), _spare_answers(campaign)
    for entry, task, accepted in _accepted_rows(campaign, tasks, entries, review.faults):
        if earlier.get(task.number) == accepted:
            review.repeated += 1
        elif task.number in earlier:
            review.faults.append(_fault(entry, "already has another answer, which stands"))
        elif cause := _why_stale(task, spare):
            review.faults.append(_fault(entry, cause, stale=True))
        else:
            spare -= task.state is TaskState.LEASED
            review.wanted.append((entry, accepted))
    return review


def _accepted_rows(
    campaign: Campaign, tasks: RowSet[Task], entries: Sequence[FilledRow], faults: list[Fault]
) -> Iterator[tuple[FilledRow, Task, Accepted]]:
    """Gives one answer for each task that is validly answered, and adds bad rows to `faults`."""
    answer_format = settings_of(campaign).answer_format
    first_for: dict[int, tuple[FilledRow, Accepted]] = {}
    for entry in entries:
        task = tasks.get(entry.task)
        if task is None or task_label(campaign, task) != entry.label:
            faults.append(_fault(entry, "is from another campaign, or was mistyped"))
            continue
        try:  # a sheet ticks by place, so it needs no ids
            accepted = answer_format.accept(
                entry.given, {str(p): p for p in order_on_sheet(campaign, task)}
            )
        except InvalidInput as error:
            faults.append(Fault(entry.row, f"{entry.where}: {error}"))
            continue
        first, standing = first_for.setdefault(task.number, (entry, accepted))
        if first is entry:
            yield entry, task, accepted
        elif accepted != standing:
            clash = f"{first.where.lower()} gives task {entry.label} another value"
            message = f"{entry.where}: {clash}. A task takes one; remove the other."
            faults.append(Fault(entry.row, message))


def _earlier_answers(
    tx: Transaction, campaign: Campaign, done: Sequence[Task]
) -> dict[int, Accepted]:
    """What earlier sheets gave, by task."""
    if not done:
        return {}
    numbers = [task.number for task in done]
    query = sa.select(*answers.c["task", "value", "ticked", "details"]).where(
        answers.c.campaign_id == campaign.id,
        answers.c.worker.is_(None),
        answers.c.task.between(min(numbers), max(numbers)),
    )
    return {task: Accepted.stored(*stored) for task, *stored in tx.execute(query)}


def _spare_answers(campaign: Campaign) -> int:
    """What may go to tasks that workers hold, leaving an answer for each later round."""
    settings = settings_of(campaign)
    return settings.answers - campaign.committed - (settings.rounds - campaign.round)


def _why_stale(task: Task, spare: int) -> str:
    if task.state is TaskState.ANSWERED:
        return "has been answered by a worker since the download"
    if task.state is TaskState.WITHDRAWN:
        return "has been withdrawn since the download"
    if task.state is TaskState.LEASED and spare <= 0:
        return "is with a worker, and the budget has no room for a second answer"
    return ""


def _fault(entry: FilledRow, cause: str, stale: bool = False) -> Fault:
    return Fault(entry.row, f"{entry.where}: task {entry.label} {cause}.", stale)
