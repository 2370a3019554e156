"""Who works on a campaign: the head count, and each worker with what the operator should know."""

import math
from dataclasses import dataclass, fields
from enum import StrEnum
from itertools import compress
from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.terms import IS_PERSON
from orchestrator.phrases import folded
from orchestrator.store.records import AssignmentState, Campaign, Outcome, Worker
from orchestrator.store.tables import assignments, workers
from orchestrator.store.transaction import Transaction, select_records
from orchestrator.workers.outcomes import STOPS

PAGE_SIZE = 50
UNRELIABLE = 0.5
_ARRIVING_SECONDS = 300  # to read the consent form and the instructions
_STOPPED = workers.c.outcome.in_(STOPS)


class View(StrEnum):
    ALL = "all"
    FLAGGED = "flagged"
    STOPPED = "stopped"


@dataclass(frozen=True)
class WorkerCounts:
    """Counts of workers. One worker may be in several."""

    joined: int
    waiting: int
    arriving: int  # joined just now, and have not begun
    at_limit: int
    stopped: int
    flagged: int


@dataclass(frozen=True)
class Sources:
    """Where the answers came from. Workers who gave none are not counted."""

    people: int
    simulated: int
    models: int
    stopped: int
    excluded: int
    people_answers: int
    simulated_answers: int
    model_answers: int
    excluded_answers: int
    attention_checks: int
    sheet_answers: int


@dataclass(frozen=True)
class RosterEntry:
    worker: Worker
    working: bool
    waiting: bool
    id_clash: bool  # shares a platform's participant or submission id with another worker

    @property
    def pace(self) -> float | None:
        """Mean seconds for an answer."""
        return self.worker.work_seconds / self.worker.answers if self.worker.answers else None

    @property
    def unreliable(self) -> bool:
        return self.worker.reliability is not None and self.worker.reliability < UNRELIABLE


def count_attendance(tx: Transaction, campaign: Campaign) -> WorkerCounts:
    w, campaign_id = workers.c, campaign.id
    free = w.outcome.is_(None) & w.lease.is_(None)
    fresh = (w.answers == 0) & (w.joined_at > tx.now - _ARRIVING_SECONDS) & IS_PERSON
    counts = {
        "joined": sa.func.count(),
        "waiting": _count(free & (w.waiting_until > tx.now)),
        "arriving": _count(free & fresh & w.waiting_since.is_(None)),
        "at_limit": _count(w.outcome == Outcome.COMPLETED),
        "stopped": _count(_STOPPED),
        "flagged": _count(_flagged(campaign_id)),
    }
    return WorkerCounts(**_totals(tx, campaign_id, counts))


def count_sources(tx: Transaction, campaign: Campaign) -> Sources:
    w = workers.c
    answered = w.answers > 0
    counts = {
        "people": _count(answered & IS_PERSON),
        "simulated": _count(answered & w.simulated),
        "models": _count(answered & w.model.is_not(None)),
        "stopped": _count(answered & _STOPPED & ~w.excluded),
        "excluded": _count(answered & w.excluded),
        "people_answers": sa.func.sum(w.answers).filter(IS_PERSON),
        "simulated_answers": sa.func.sum(w.answers).filter(w.simulated),
        "model_answers": sa.func.sum(w.answers).filter(w.model.is_not(None)),
        "excluded_answers": sa.func.sum(w.answers).filter(w.excluded),
        "attention_checks": sa.func.sum(w.attention_checks),
    }
    totals = _totals(tx, campaign.id, counts)
    from_workers = totals["people_answers"] + totals["simulated_answers"] + totals["model_answers"]
    return Sources(**totals, sheet_answers=campaign.answers - from_workers)


@dataclass(frozen=True)
class Roster:
    entries: list[RosterEntry]
    counts: dict[View, int]  # of the workers who fit the search
    page: int
    pages: int


def load_roster(
    tx: Transaction, campaign_id: int, view: View = View.ALL, page: int = 1, search: str = ""
) -> Roster:
    """The nearest page of workers, in the order of joining, so that pages do not shift."""
    get_campaign(tx, campaign_id)
    views = {View.ALL: sa.true(), View.FLAGGED: _flagged(campaign_id), View.STOPPED: _STOPPED}
    texts = workers.c["name", "participant_id", "submission_id", "model"]
    query = sa.select(workers.c.number, *views.values(), *texts).filter_by(campaign_id=campaign_id)
    # Searched here, since SQLite folds the case of ASCII letters only.
    wanted, listed = folded(search), {each: list[int]() for each in views}
    for number, *rest in tx.execute(query.order_by(workers.c.number)):
        if not wanted or _fits(wanted, number, rest[len(views) :]):
            for each in compress(views, rest):
                listed[each].append(number)
    pages = math.ceil(len(listed[view]) / PAGE_SIZE) or 1
    page = min(max(page, 1), pages)
    numbers = listed[view][(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
    shown = _entries(tx, campaign_id).where(workers.c.number.in_(numbers))
    counts = {each: len(found) for each, found in listed.items()}
    return Roster(_load(tx, shown.order_by(workers.c.number)), counts, page, pages)


def busiest_workers(tx: Transaction, campaign_id: int, count: int) -> list[RosterEntry]:
    query = _entries(tx, campaign_id).order_by(workers.c.answers.desc(), workers.c.number)
    return _load(tx, query.limit(count))


def _entries(tx: Transaction, campaign_id: int) -> sa.Select[*tuple[Any, ...]]:
    # A lease that has run out stays on its worker's row until dispatch next looks.
    live = sa.exists().where(
        assignments.c.campaign_id == campaign_id,
        assignments.c.number == workers.c.lease,
        assignments.c.state == AssignmentState.LEASED,
        assignments.c.expires_at > tx.now,
    )
    query = select_records(Worker).where(workers.c.campaign_id == campaign_id)
    return query.add_columns(live, workers.c.waiting_until > tx.now, _id_clash(campaign_id))


def _load(tx: Transaction, query: sa.Executable) -> list[RosterEntry]:
    width = len(fields(Worker))
    return [RosterEntry(Worker(*row[:width]), *map(bool, row[width:])) for row in tx.execute(query)]


def _fits(wanted: str, number: int, texts: list[str | None]) -> bool:
    return wanted == str(number) or any(wanted in folded(text) for text in texts if text)


def _flagged(campaign_id: int) -> sa.ColumnElement[bool]:
    w = workers.c
    doubts = (w.fast_answers > 0, w.attention_failures > 0, w.reliability < UNRELIABLE)
    return sa.or_(*doubts, _id_clash(campaign_id))


def _id_clash(campaign_id: int) -> sa.ColumnElement[bool]:
    others = workers.alias()

    def shared(name: str) -> sa.ColumnElement[bool]:
        ids = sa.select(others.c[name]).where(others.c.campaign_id == campaign_id)
        return workers.c[name].in_(ids.group_by(others.c[name]).having(sa.func.count() > 1))

    return shared("participant_id") | shared("submission_id")


def _count(condition: sa.ColumnElement[bool]) -> sa.ColumnElement[int]:
    return sa.func.count().filter(condition)


def _totals(tx: Transaction, campaign_id: int, sums: dict[str, Any]) -> dict[str, int]:
    query = sa.select(*sums.values()).where(workers.c.campaign_id == campaign_id)
    return {name: total or 0 for name, total in zip(sums, tx.execute(query).one(), strict=True)}
