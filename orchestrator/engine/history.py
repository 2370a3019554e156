"""Reads a campaign's rounds and answers in the form that the algorithms take."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import sqlalchemy as sa

from orchestrator.campaigns.lookup import settings_of
from orchestrator.selection.problem import ANONYMOUS, Budget, History, ItemSet, Round
from orchestrator.store.records import Campaign
from orchestrator.store.tables import answers, assignments, rounds, tasks, workers
from orchestrator.store.transaction import Transaction

Rows = Sequence[sa.Row[*tuple[Any, ...]]]


def load_history(tx: Transaction, campaign: Campaign) -> History:
    """Without attention checks, and without the answers of excluded workers."""
    kind = settings_of(campaign).kind
    query = sa.select(*rounds.c["first_task", "tasks", "planned_from", "notes"])
    query = query.add_columns(*rounds.c["answers_left", "rounds_left"])
    posted = tx.execute(query.filter_by(campaign_id=campaign.id).order_by(rounds.c.number)).all()
    planned = _load_tasks(tx, campaign.id)
    place_of = np.zeros(len(planned) + 1, dtype=np.int64)  # in its batch, by task number
    given = _load_answers(tx, campaign.id, kind.takes_ticks)
    table = np.array([row[:5] for row in given], dtype=float).reshape(-1, 5)
    number, task, worker = table[:, :3].T.astype(np.int64)
    history = []
    for this, following in pairwise([*posted, None]):
        assert this is not None
        rows = planned[this.first_task - 1 : this.first_task - 1 + this.tasks]
        # Where people check a model, several tasks share one position.
        _, first, place = np.unique(
            [row[1] for row in rows], return_index=True, return_inverse=True
        )
        place_of[[row[0] for row in rows]] = place
        batch = [rows[index] for index in first.tolist()]
        mine = np.flatnonzero((task >= this.first_task) & (task < this.first_task + this.tasks))
        seen = following.planned_from if following else campaign.answers
        ticks = [given[index] for index in mine.tolist()] if kind.takes_ticks else None
        history.append(
            Round(
                sets=_sets(batch, 2),
                budget=Budget(this.answers_left, this.rounds_left),
                task=place_of[task[mine]],
                value=table[mine, 3],
                worker=worker[mine],
                late=number[mine] > seen,
                notes=this.notes,
                probes=None if batch[0][3] is None else [row[3] for row in batch],
                ticked=None if ticks is None else _sets(ticks, 5),
                shown=None if ticks is None else _sets(ticks, 6),
                seconds=table[mine, 4],
                details=None if ticks is None else [row[7] for row in ticks],
            )
        )
    return history


def _sets(rows: Rows, column: int) -> list[ItemSet]:
    return [tuple(row[column] or ()) for row in rows]


def _load_tasks(tx: Transaction, campaign_id: int) -> Rows:
    """In the algorithm's order."""
    query = sa.select(*tasks.c["number", "position", "items", "probe"])
    query = query.filter_by(campaign_id=campaign_id).order_by(tasks.c.round, tasks.c.position)
    return tx.execute(query).all()


def _load_answers(tx: Transaction, campaign_id: int, with_ticks: bool) -> Rows:
    excluded = sa.select(workers.c.number).filter_by(campaign_id=campaign_id, excluded=True)
    worker = sa.func.coalesce(answers.c.worker, ANONYMOUS)
    query = (
        sa.select(answers.c.number, answers.c.task, worker, *answers.c["value", "seconds"])
        .where(answers.c.campaign_id == campaign_id, answers.c.task.is_not(None))
        .where(worker.not_in(excluded))
        .order_by(answers.c.number)
    )
    if with_ticks:
        query = query.add_columns(answers.c.ticked, assignments.c.shown, answers.c.details).where(
            assignments.c.campaign_id == campaign_id, assignments.c.number == answers.c.assignment
        )
    return tx.execute(query).all()
