"""Reads a campaign out of the database in the form that the algorithms take."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import sqlalchemy as sa

from orchestrator.algorithms.interface import (
    ANONYMOUS,
    Budget,
    Floats,
    History,
    Problem,
    Round,
    Scale,
)
from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.packing import VECTOR_TYPE
from orchestrator.campaigns.settings import Settings
from orchestrator.store.records import Campaign
from orchestrator.store.tables import answers, items, rounds, tasks, workers
from orchestrator.store.transaction import Transaction


def problem_outline(settings: Settings, n: int) -> Problem:
    """The problem as far as the settings give it, with nothing about the items."""
    return Problem(
        n=n,
        k=settings.k,
        algorithm=settings.algorithm,
        seed=settings.seed,
        scale=Scale(settings.scale.kind, *settings.scale.ends),
        check_round=settings.check_round,
        options=settings.options,
    )


def load_constraints(tx: Transaction, campaign: Campaign, settings: Settings) -> Problem:
    """The outline with its pins and bars. A dropped item keeps its position, as a barred one."""
    mine = items.c.campaign_id == campaign.id
    last = tx.scalar(sa.select(sa.func.max(items.c.position)).where(mine)) or 0
    positions = sa.select(items.c.position).where(mine)
    return replace(
        problem_outline(settings, last + 1),
        pinned=frozenset(tx.scalars(positions.where(items.c.pinned))),
        barred=frozenset(tx.scalars(positions.where(items.c.barred | items.c.dropped))),
    )


def load_problem(tx: Transaction, campaign: Campaign) -> Problem:
    settings = settings_of(campaign)
    query = sa.select(*items.c["text", "vector"]).where(items.c.campaign_id == campaign.id)
    rows = tx.execute(query.order_by(items.c.position)).all()
    texts = [text for text, _ in rows]
    return replace(
        load_constraints(tx, campaign, settings),
        algorithm=campaign.algorithm,
        options=settings.options if campaign.algorithm == settings.algorithm else {},
        texts=texts if any(texts) else None,
        vectors=_vectors([vector for _, vector in rows]),
    )


def load_history(tx: Transaction, campaign: Campaign) -> History:
    """Without attention checks, and without the answers of excluded workers."""
    query = sa.select(rounds).where(rounds.c.campaign_id == campaign.id).order_by(rounds.c.number)
    posted = tx.execute(query).all()
    sets, position_of = _load_tasks(tx, campaign.id)
    table = _load_answers(tx, campaign.id)
    number, task, worker = table[:, :3].T.astype(np.int64)
    history = []
    for this, following in pairwise([*posted, None]):
        assert this is not None
        mine = (task >= this.first_task) & (task < this.first_task + this.tasks)
        seen = following.planned_from if following else campaign.answers
        history.append(
            Round(
                sets=sets[this.first_task - 1 : this.first_task - 1 + this.tasks],
                budget=Budget(this.answers_left, this.rounds_left),
                task=position_of[task[mine]],
                value=table[mine, 3],
                worker=worker[mine],
                late=number[mine] > seen,
                notes=this.notes,
            )
        )
    return history


def _load_tasks(
    tx: Transaction, campaign_id: int
) -> tuple[list[tuple[int, ...]], np.typing.NDArray[np.int64]]:
    """The sets in the algorithm's order, and each task's place in its batch, by task number."""
    query = sa.select(*tasks.c["number", "position", "items"]).filter_by(campaign_id=campaign_id)
    rows = tx.execute(query.order_by(tasks.c.round, tasks.c.position)).all()
    position_of = np.zeros(len(rows) + 1, dtype=np.int64)
    position_of[[row[0] for row in rows]] = [row[1] for row in rows]
    return [tuple(row[2]) for row in rows], position_of


def _load_answers(tx: Transaction, campaign_id: int) -> Floats:
    excluded = sa.select(workers.c.number).filter_by(campaign_id=campaign_id, excluded=True)
    worker = sa.func.coalesce(answers.c.worker, ANONYMOUS)
    query = (
        sa.select(answers.c.number, answers.c.task, worker, answers.c.value)
        .where(answers.c.campaign_id == campaign_id, answers.c.task.is_not(None))
        .where(worker.not_in(excluded))
        .order_by(answers.c.number)
    )
    return np.array([tuple(row) for row in tx.execute(query)], dtype=float).reshape(-1, 4)


def _vectors(stored: Sequence[bytes | None]) -> Floats | None:
    width = max(len(vector or b"") for vector in stored)
    if not width:
        return None
    joined = b"".join(vector or bytes(width) for vector in stored)
    return np.frombuffer(joined, dtype=VECTOR_TYPE).reshape(len(stored), -1)
