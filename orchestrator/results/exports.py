"""A campaign's answers as CSV, a page of rows at a time."""

import json
from collections.abc import AsyncGenerator, Sequence
from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.results.spreadsheet import Cell, csv_lines, timestamp
from orchestrator.store.database import Database
from orchestrator.store.tables import answers, assignments, items, workers
from orchestrator.store.transaction import Transaction

ROWS_PER_PAGE = 500

ANSWER_COLUMNS = (
    "answer",
    "assignment",
    "round",
    "task",
    "worker",
    "worker_name",
    "items",
    "shown",
    "value",
    "answered_at",
    "seconds",
    "simulated",
    "sheet",
    "hedge",
    "late",
    "attention_check",
    "expected",
    "excluded",
)

_ANSWERS = (
    sa.select(
        answers,
        *assignments.c["shown", "hedge", "expected", "expires_at"],
        *workers.c["name", "simulated", "excluded"],
    )
    .join_from(
        answers,
        assignments,
        (assignments.c.campaign_id == answers.c.campaign_id)
        & (assignments.c.number == answers.c.assignment),
    )
    .outerjoin(
        workers,
        (workers.c.campaign_id == answers.c.campaign_id) & (workers.c.number == answers.c.worker),
    )
    .order_by(answers.c.number)
)


async def answers_csv(db: Database, campaign_id: int) -> AsyncGenerator[str]:
    """The answers stored when it begins. No transaction stays open while the reader dawdles."""
    count, ids = await db.read(_extent, campaign_id)
    yield csv_lines([ANSWER_COLUMNS])
    for first in range(1, count + 1, ROWS_PER_PAGE):
        last = min(count, first + ROWS_PER_PAGE - 1)
        yield await db.read(_page, campaign_id, first, last, ids)


def _extent(tx: Transaction, campaign_id: int) -> tuple[int, list[str]]:
    """The number of answers, and each item's id as JSON."""
    count = get_campaign(tx, campaign_id).answers
    query = sa.select(items.c.id).filter_by(campaign_id=campaign_id).order_by(items.c.position)
    return count, [json.dumps(each, ensure_ascii=False) for each in tx.scalars(query)]


def _page(tx: Transaction, campaign_id: int, first: int, last: int, ids: Sequence[str]) -> str:
    get_campaign(tx, campaign_id)  # if it was erased meanwhile, the file must not look whole
    mine = _ANSWERS.where(answers.c.campaign_id == campaign_id)
    rows = tx.execute(mine.where(answers.c.number.between(first, last)))
    return csv_lines(_answer_cells(row, ids) for row in rows)


def _answer_cells(row: Any, ids: Sequence[str]) -> list[Cell]:
    return [
        row.number,
        row.assignment,
        row.round,
        row.task,
        row.worker,
        row.name,
        _id_list(sorted(row.shown), ids),
        _id_list(row.shown, ids),
        row.value,
        timestamp(row.answered_at),
        None if row.seconds is None else round(row.seconds, 3),
        bool(row.simulated),
        row.worker is None,
        row.hedge,
        row.answered_at >= row.expires_at,
        row.task is None,
        row.expected,
        bool(row.excluded),
    ]


def _id_list(positions: Sequence[int], ids: Sequence[str]) -> str:
    # As JSON, since an id may hold any separator, and a spreadsheet reads 1,2 as a number.
    return f"[{', '.join(ids[position] for position in positions)}]"
