"""Every answer of a campaign, as CSV or JSON, a page of rows at a time."""

from collections.abc import AsyncGenerator, Callable, Container, Iterable, Mapping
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

_Answer = dict[str, Cell | list[str] | dict[str, str]]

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


def _columns(ids: Mapping[int, str], careless: Container[int]) -> dict[str, Callable[[Any], Any]]:
    """Each column's name, and how to get its value from a row of `_ANSWERS`."""

    def named(positions: Iterable[int]) -> list[str]:
        return [ids[position] for position in positions]

    def detail(row: Any, name: str) -> Any:
        return (row.details or {}).get(name)

    def passages(row: Any) -> dict[str, str]:
        return {ids[int(at)]: words for at, words in (detail(row, "passages") or {}).items()}

    return {
        "answer": lambda row: row.number,
        "assignment": lambda row: row.assignment,
        "round": lambda row: row.round,
        "task": lambda row: row.task,
        "worker": lambda row: row.worker,
        "worker_name": lambda row: row.name,
        "items": lambda row: named(sorted(row.shown)),
        "shown": lambda row: named(row.shown),
        "value": lambda row: row.value,
        "answered_at": lambda row: timestamp(row.answered_at),
        "seconds": lambda row: None if row.seconds is None else round(row.seconds, 3),
        "simulated": lambda row: bool(row.simulated),
        "sheet": lambda row: row.worker is None,
        "hedge": lambda row: row.hedge,
        "late": lambda row: row.answered_at >= row.expires_at,
        "attention_check": lambda row: row.task is None,
        "expected": lambda row: row.expected,
        "excluded": lambda row: bool(row.excluded),
        "ticked": lambda row: None if row.ticked is None else named(row.ticked),
        "probe": lambda row: None if row.probe is None else ids[row.probe],
        "model": lambda row: row.model,
        "segments": lambda row: row.segments or None,
        "against": lambda row: named(detail(row, AGAINST) or ()) or None,
        "points": lambda row: detail(row, "points"),
        "empty": lambda row: detail(row, "empty"),
        "passages": lambda row: passages(row) or None,
        "careless": lambda row: row.worker in careless,
    }


ANSWER_COLUMNS = tuple(_columns({}, ()))


async def answers_csv(db: Database, campaign_id: int, semicolons: bool) -> AsyncGenerator[str]:
    def write(rows: Iterable[_Answer]) -> str:
        return csv_lines(([*map(_cell, row.values())] for row in rows), semicolons)

    await db.read(get_campaign, campaign_id)
    yield csv_lines([ANSWER_COLUMNS], semicolons)
    async for page in _pages(db, campaign_id, write):
        yield page


async def answers_json(db: Database, campaign_id: int) -> AsyncGenerator[str]:
    def write(rows: Iterable[_Answer]) -> str:
        return ",\n".join(map(to_json, rows))

    before = "[\n"
    async for page in _pages(db, campaign_id, write):
        yield before + page
        before = ",\n"
    yield "[]\n" if before.startswith("[") else "\n]\n"


async def _pages(
    db: Database, campaign_id: int, write: Callable[[Iterable[_Answer]], str]
) -> AsyncGenerator[str]:
    """Writes the answers stored so far, a page at a time, with no transaction open in between."""
    count, ids = await db.read(_extent, campaign_id)
    columns = _columns(ids, await db.read(_careless, campaign_id)).items()

    def page(tx: Transaction, first: int) -> str:
        get_campaign(tx, campaign_id)  # if it was erased meanwhile, the file must not look whole
        these = answers.c.number.between(first, min(count, first + ROWS_PER_PAGE - 1))
        rows = tx.execute(_ANSWERS.where(answers.c.campaign_id == campaign_id, these))
        return write({name: read(row) for name, read in columns} for row in rows)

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


def _cell(value: Cell | list[str] | dict[str, str]) -> Cell:
    return to_json(value) if isinstance(value, list | dict) else value
