"""What must cost no more as answers pile up: leasing, the dashboard, and an export's memory."""

import asyncio
import statistics
import time
from collections.abc import Awaitable, Callable
from functools import partial

import sqlalchemy as sa

from benchmarks.server.harness import Figures, Served, comments, fewbest, milliseconds, quick_answer
from orchestrator.selection.problem import Ask
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.records import TaskState
from orchestrator.store.transaction import Transaction

_SEED_ANSWERS = 1000
_WORKERS = 200
_OPEN_TASKS = 2000


async def growth(location: str) -> Figures:
    async with fewbest(location) as served:
        sizes = (1_000, 100_000, 1_000_000)
        small, middle, large = [await _campaign_with(served, location, size) for size in sizes]
        steps = [await _stepper(served, made["invite"]) for made in (small, large)]
        few, many = await _medians(steps, 300)
        page = partial(served.get, f"campaigns/{middle['id']}")
        (dashboard,) = await _medians([page], 20)
        before, began = served.megabytes(), time.perf_counter()
        export = await served.get(f"api/v1/campaigns/{middle['id']}/answers.csv")
        exporting, grown = time.perf_counter() - began, served.megabytes() - before
    return {
        "An answer and a lease, at 1,000,000 stored answers": (
            f"{milliseconds(many)}, which is {many / few:.2f} of the time at 1,000"
        ),
        "The dashboard at 100,000 answers": milliseconds(dashboard),
        "Exporting them": f"{exporting:.1f} s, {len(export) / 1e6:.0f} MB; memory {grown:+.0f} MB",
    }


async def _medians(steps: list[Callable[[], Awaitable[object]]], times: int) -> list[float]:
    taken: list[list[float]] = [[] for _ in steps]
    for _ in range(times):
        for step, seconds in zip(steps, taken, strict=True):
            began = time.perf_counter()
            await step()
            seconds.append(time.perf_counter() - began)
    return [statistics.median(seconds) for seconds in taken]


async def _stepper(served: Served, invite: str) -> Callable[[], Awaitable[object]]:
    token = await served.join(invite)
    task = await served.call("work", {"wait": 55}, token)

    async def step() -> None:
        answer = quick_answer(Ask.RATING, task)
        task.update(await served.call("work", {"answer": answer}, token))

    return step


async def _campaign_with(served: Served, location: str, answers: int) -> dict[str, str]:
    """A thousand answers come through the API, and are then copied in the database.

    The open tasks are moved behind the copies, where a real campaign has them.
    """
    made: dict[str, str] = await served.create(
        comments(250), answers=_SEED_ANSWERS + _OPEN_TASKS, rounds=1, algorithm="regression"
    )
    await served.call(f"campaigns/{made['id']}/start")
    steps = [await _stepper(served, made["invite"]) for _ in range(_WORKERS)]
    for _ in range(_SEED_ANSWERS // _WORKERS):
        await asyncio.gather(*(step() for step in steps))
    with Database(location) as db:
        for _ in range(answers // _SEED_ANSWERS - 1):
            db.write_blocking(_copy_first_answers, int(made["id"]))
        db.write_blocking(_move_open_tasks_last, int(made["id"]))
    return made


def _move_open_tasks_last(tx: Transaction, campaign_id: int) -> None:
    last = tx.scalar(sa.select(tables.campaigns.c.tasks).filter_by(id=campaign_id))
    waiting = tables.tasks.update().filter_by(campaign_id=campaign_id, state=TaskState.OPEN)
    tx.execute(waiting.values(number=tables.tasks.c.number + last))


def _copy_first_answers(tx: Transaction, campaign_id: int) -> None:
    this = tables.campaigns.c.id == campaign_id
    now = tx.execute(tables.campaigns.select().where(this)).one()
    shifts = {
        tables.tasks: {"number": now.tasks},
        tables.assignments: {"number": now.assignments, "task": now.tasks, "set_key": now.tasks},
        tables.answers: {"number": now.answers, "assignment": now.assignments, "task": now.tasks},
    }
    for table, shift in shifts.items():
        columns = [
            column + shift[column.name] if column.name in shift else column for column in table.c
        ]
        first = sa.select(*columns).where(table.c.campaign_id == campaign_id)
        tx.execute(
            table.insert().from_select(list(table.c), first.where(table.c.number <= _SEED_ANSWERS))
        )
    counters = tables.campaigns.c["tasks", "assignments", "answers"]
    tx.execute(
        tables.campaigns.update().where(this).values({c: c + _SEED_ANSWERS for c in counters})
    )
