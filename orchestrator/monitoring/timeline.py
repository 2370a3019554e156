"""Where a campaign's time went: working, waiting and planning.

It reads an even sample of the answers, so its cost does not grow with their number.
"""

import math
import statistics
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import groupby, pairwise, starmap
from operator import attrgetter
from typing import Any, NamedTuple

import sqlalchemy as sa

from orchestrator.store.records import Campaign, State
from orchestrator.store.tables import answers, assignments, rounds, tasks
from orchestrator.store.transaction import Transaction

LATEST_ROUNDS = 100
_SAMPLE = 500
_PLANNING_OVERHEAD_SECONDS = 2.0  # reading the history and posting the tasks
_SLOW_ANSWER = 4  # in median answer times
_SHORTEST_PATIENCE_SECONDS = 15.0
_FIRST_PATIENCE_SECONDS = 90.0


class Phase(StrEnum):
    WORKING = "working"
    WAITING = "waiting"  # for workers, for a round's last answers, or for the operator
    PLANNING = "planning"


class Span(NamedTuple):
    phase: Phase
    start: float
    end: float


class AnswerCount(NamedTuple):
    """By this time, this many answers were stored."""

    at: float
    answers: int


@dataclass(frozen=True)
class PostedRound:
    number: int
    tasks: int
    survivors: int | None
    notes: Mapping[str, Any]
    planning_seconds: float
    posted_at: float
    begun_at: float | None  # when its first task first went to a worker
    handed_out_at: float | None  # when its last task first went to a worker
    closed_at: float | None

    @property
    def is_check(self) -> bool:
        return "check" in self.notes


@dataclass(frozen=True)
class Timeline:
    rounds: list[PostedRound]  # the latest, in order
    spans: list[Span]  # without gaps
    counts: list[AnswerCount]

    def seconds(self, phase: Phase) -> float:
        return sum(span.end - span.start for span in self.spans if span.phase == phase)


def patience(campaign: Campaign) -> float:
    """The seconds without an answer after which whoever was at work has probably stopped."""
    if not campaign.recent_seconds:
        return _FIRST_PATIENCE_SECONDS
    slow = _SLOW_ANSWER * statistics.median(campaign.recent_seconds)
    return max(_SHORTEST_PATIENCE_SECONDS, slow)


def seconds_taken(tx: Transaction, campaign: Campaign) -> float | None:
    """The time from the start to the last round's close. A later pin or bar adds nothing."""
    if not (campaign.started_at and campaign.ended_at):
        return None
    last = sa.select(rounds.c.closed_at).filter_by(campaign_id=campaign.id, number=campaign.round)
    return float(tx.scalar(last) or campaign.ended_at) - campaign.started_at


def load_timeline(tx: Transaction, campaign: Campaign) -> Timeline:
    posted, counts = _load_rounds(tx, campaign), _load_counts(tx, campaign)
    pieces = (span for span in _spans(campaign, posted, counts, tx.now) if span.end > span.start)
    runs = (list(run) for _, run in groupby(pieces, attrgetter("phase")))
    return Timeline(posted, [run[0]._replace(end=run[-1].end) for run in runs], counts)


def _spans(
    campaign: Campaign, posted: Sequence[PostedRound], counts: Sequence[AnswerCount], now: float
) -> Iterator[Span]:
    if not posted:
        return
    slow = patience(campaign)
    cursor = (posted[0].number == 1 and campaign.started_at) or posted[0].posted_at
    for this in posted:
        planning_began = this.posted_at - this.planning_seconds - _PLANNING_OVERHEAD_SECONDS
        yield Span(Phase.WAITING, cursor, planning_began)
        yield Span(Phase.PLANNING, max(cursor, planning_began), this.posted_at)
        cursor = this.closed_at or campaign.due_since or campaign.ended_at or now
        all_out = min(this.handed_out_at or cursor, cursor)
        # If the first task was withdrawn, the first answer shows that work had begun.
        answered = (count.at for count in counts if count.at > this.posted_at)
        begun = min(this.begun_at or next(answered, all_out), all_out)
        yield Span(Phase.WAITING, this.posted_at, begun)
        for span in _work(this.posted_at, all_out, counts, slow):
            yield span._replace(start=max(span.start, begun))
        yield Span(Phase.WAITING, all_out, cursor)
    if not campaign.state.ended:
        yield Span(
            Phase.PLANNING if campaign.state is State.RUNNING else Phase.WAITING, cursor, now
        )


def _work(start: float, end: float, counts: Sequence[AnswerCount], slow: float) -> Iterator[Span]:
    """Splits a time into work and waits: gaps too long for even one slow worker's answers."""
    at = attrgetter("at")
    first, last = bisect_right(counts, start, key=at), bisect_left(counts, end, key=at)
    stride = counts[1].answers - counts[0].answers if len(counts) > 1 else 1
    for before, after in pairwise([start, *map(at, counts[first:last]), end]):
        yield Span(
            Phase.WORKING if after - before <= stride * slow else Phase.WAITING, before, after
        )


def _load_rounds(tx: Transaction, campaign: Campaign) -> list[PostedRound]:
    query = (
        sa.select(
            *rounds.c["number", "tasks", "survivors", "notes", "planning_seconds", "posted_at"],
            _first_handed_out(campaign.id, rounds.c.first_task),
            _first_handed_out(campaign.id, rounds.c.first_task + rounds.c.tasks - 1),
            rounds.c.closed_at,
        )
        .where(rounds.c.campaign_id == campaign.id)
        .where(rounds.c.number > campaign.round - LATEST_ROUNDS)
        .order_by(rounds.c.number)
    )
    return list(starmap(PostedRound, tx.execute(query)))


def _first_handed_out(campaign_id: int, task: sa.ColumnElement[int]) -> sa.ColumnElement[float]:
    # In two steps, or SQLite reads every assignment of the campaign instead of its index.
    same_set = assignments.alias()
    of_set = sa.select(same_set.c.number).where(
        same_set.c.campaign_id == campaign_id,
        same_set.c.set_key == sa.func.coalesce(tasks.c.twin, tasks.c.number),
    )
    issued = sa.select(sa.func.min(assignments.c.issued_at)).where(
        assignments.c.campaign_id == campaign_id,
        assignments.c.number.in_(of_set.correlate(tasks)),
        assignments.c.task == tasks.c.number,
    )
    of_task = sa.select(issued.scalar_subquery()).select_from(tasks)
    return of_task.where(
        tasks.c.campaign_id == campaign_id, tasks.c.number == task
    ).scalar_subquery()


def _load_counts(tx: Transaction, campaign: Campaign) -> list[AnswerCount]:
    stride = math.ceil(campaign.answers / _SAMPLE) or 1
    numbers = [*range(1, campaign.answers, stride), campaign.answers]
    query = sa.select(*answers.c["answered_at", "number"]).filter_by(campaign_id=campaign.id)
    rows = tx.execute(query.where(answers.c.number.in_(numbers)).order_by(answers.c.number))
    return [AnswerCount(*row) for row in rows]
