"""Every answer of a campaign, as CSV or JSON, a page of rows at a time."""

from collections.abc import AsyncGenerator, Callable, Iterable, Mapping
from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign, item_ids, settings_of
from orchestrator.campaigns.points import point_ids
from orchestrator.questions.two_sided_ticks import AGAINST
from orchestrator.results.findings import load_estimates
from orchestrator.store.database import Database
from orchestrator.store.tables import answers, assignments, workers
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.csv_writing import Cell, csv_lines, timestamp, to_json

ROWS_PER_PAGE = 500

_Answer = list[Cell | list[str] | dict[str, str]]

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
    "ticked",
    "probe",
    "model",
    "segments",
    "against",
    "points",
    "empty",
    "passages",
    "careless",
)

_ANSWERS = (
    sa.select(
        answers,
        *assignments.c["shown", "hedge", "expected", "expires_at", "probe"],
        *workers.c["name", "simulated", "excluded", "model", "segments"],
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


async def answers_csv(
    db: Database, campaign_id: int, semicolons: bool = False
) -> AsyncGenerator[str]:
    def write(rows: Iterable[_Answer]) -> str:
        cells = ([to_json(c) if isinstance(c, list | dict) else c for c in row] for row in rows)
        return csv_lines(cells, semicolons)

    await db.read(get_campaign, campaign_id)
    yield csv_lines([ANSWER_COLUMNS], semicolons)
    async for page in _pages(db, campaign_id, write):
        yield page


async def answers_json(db: Database, campaign_id: int) -> AsyncGenerator[str]:
    def write(rows: Iterable[_Answer]) -> str:
        records = (dict(zip(ANSWER_COLUMNS, row, strict=True)) for row in rows)
        return ",\n".join(map(to_json, records))

    before = "[\n"
    async for page in _pages(db, campaign_id, write):
        yield before + page
        before = ",\n"
    yield "[]\n" if before.startswith("[") else "\n]\n"


async def _pages(
    db: Database, campaign_id: int, write: Callable[[Iterable[_Answer]], str]
) -> AsyncGenerator[str]:
    """The answers stored when it begins. No transaction stays open while the reader dawdles."""
    count, ids = await db.read(_extent, campaign_id)
    careless = await db.read(_careless, campaign_id)

    def page(tx: Transaction, first: int) -> str:
        get_campaign(tx, campaign_id)  # if it was erased meanwhile, the file must not look whole
        these = answers.c.number.between(first, min(count, first + ROWS_PER_PAGE - 1))
        rows = tx.execute(_ANSWERS.where(answers.c.campaign_id == campaign_id, these))
        return write(_answer_cells(row, ids, careless) for row in rows)

    for first in range(1, count + 1, ROWS_PER_PAGE):
        yield await db.read(page, first)


def _extent(tx: Transaction, campaign_id: int) -> tuple[int, dict[int, str]]:
    """The number of answers, and the ids of the items and points by position."""
    ids = dict(enumerate(item_ids(tx, campaign_id, with_dropped=True)))
    return get_campaign(tx, campaign_id).answers, ids | point_ids(tx, campaign_id)


def _careless(tx: Transaction, campaign_id: int) -> frozenset[int]:
    """The workers whom the result's counts leave out, so that a reader can count alike."""
    counts_people = settings_of(get_campaign(tx, campaign_id)).kind.counts_people
    return frozenset(load_estimates(tx, campaign_id).careless if counts_people else ())


def _answer_cells(row: Any, ids: Mapping[int, str], careless: frozenset[int]) -> _Answer:
    details = row.details or {}
    passages = {ids[int(point)]: words for point, words in details.get("passages", {}).items()}
    return [
        row.number,
        row.assignment,
        row.round,
        row.task,
        row.worker,
        row.name,
        [ids[position] for position in sorted(row.shown)],
        [ids[position] for position in row.shown],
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
        None if row.ticked is None else [ids[position] for position in row.ticked],
        None if row.probe is None else ids[row.probe],
        row.model,
        row.segments or None,
        [ids[position] for position in details.get(AGAINST, ())] or None,
        details.get("points"),
        details.get("empty"),
        passages or None,
        row.worker in careless,
    ]
