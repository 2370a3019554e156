"""Rows as typed records. A record's fields are named after its table's columns."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any


class State(StrEnum):
    DRAFT = "draft"
    RUNNING = "running"
    PAUSED = "paused"
    FINISHED = "finished"
    CANCELLED = "cancelled"
    FAILED = "failed"

    @property
    def ended(self) -> bool:
        return self in (State.FINISHED, State.CANCELLED)


class TaskState(StrEnum):
    OPEN = "open"
    LEASED = "leased"
    ANSWERED = "answered"
    WITHDRAWN = "withdrawn"


class Only(StrEnum):
    """Who alone may take a task, where people check a model."""

    MODEL = "model"
    PEOPLE = "people"


class AssignmentState(StrEnum):
    LEASED = "leased"
    ANSWERED = "answered"
    SKIPPED = "skipped"
    EXPIRED = "expired"


class Outcome(StrEnum):
    """Why a worker's visit ended. A campaign's own end sets none, since it may be reopened."""

    COMPLETED = "completed"  # gave as many answers as one worker may
    LEFT = "left"
    WAITED_OUT = "waited-out"
    NO_PLACE = "no-place"  # arrived when the limit on workers was reached
    FAILED_ATTENTION = "failed-attention"
    STOPPED = "stopped"  # by the worker model or by the operator
    RETURNED = "returned"  # withdrew their submission, or was left out of payouts
    ENDED = "ended"  # was sent back to their platform, as the campaign or their time ran out


@dataclass(slots=True)
class Campaign:
    id: int
    settings_json: str
    state: State
    notice: str | None  # why the engine paused or failed it
    algorithm: str  # the one in charge now; the default takes over when a replay cannot go on
    item_count: int
    created_at: float
    started_at: float | None
    ended_at: float | None
    closes_at: float | None
    revision: int  # raised by every change that outdates a plan in the making
    finishing: bool  # select at the next step, whatever budget is left
    due_since: float | None  # when the round closed; None while it has unanswered tasks
    round: int  # rounds posted
    unanswered: int
    answers: int
    committed: int  # answers + live leases + unanswered tasks with no lease; never above the cap
    round_limit: int  # how far this round's hedges and attention checks may raise `committed`
    tasks: int
    assignments: int
    workers: int
    recent_seconds: list[float]  # the latest answer times, which say what "overdue" is
    selected: list[int] | None
    check_answers: int | None  # the next step buys a check of this size, and nothing else
    crowded: bool | None  # the round has few tasks for the workers present, so it is hedged eagerly
    audit_share: float | None  # of a model's tasks, that people do too; None with no model at work
    people_only_check: bool | None  # no model answers in the check round
    headroom: str | None = None  # a decimal: at least this much of the spending limit is free
    full_at: float | None = None  # when a count last found no room for a newcomer


@dataclass(slots=True)
class Worker:
    campaign_id: int
    number: int
    name: str
    simulated: bool
    invite: int | None
    participant_id: str | None
    submission_id: str | None
    study_id: str | None
    joined_at: float
    consented_at: float | None
    briefed_at: float | None  # went past the instructions
    last_seen_at: float
    outcome: Outcome | None
    lease: int | None  # the assignment that the worker holds
    answers: int
    fast_answers: int
    attention_checks: int
    attention_failures: int
    work_seconds: float
    waited_seconds: float
    waiting_since: float | None
    waiting_until: float | None  # a worker who is not back by then has gone
    bias: float | None
    reliability: float | None
    stop_reason: str | None
    trusted: bool  # the operator overruled a stop
    excluded: bool  # later plans leave this worker's answers out
    returned: bool  # withdrew their submission on the platform
    erased: bool
    segments: dict[str, str] | None  # what they said about themselves, which is personal data
    terms: dict[str, Any] | None  # the pay that they were shown
    waited_to_end: bool = False  # was waiting when we ended their visit, which earns the base pay
    model: str | None = None  # the name of the language model that this worker is
    seen: bytes | None = None  # what they were shown and ticked, packed


@dataclass(slots=True)
class Task:
    campaign_id: int
    number: int  # tasks are handed out in this order
    round: int
    position: int  # in the algorithm's batch
    items: list[int]
    twin: int | None  # shared by the round's tasks that ask for the same set
    state: TaskState
    leases: int
    leased_at: float | None  # of the latest lease
    probe: int | None = None
    only: Only | None = None

    @property
    def set_key(self) -> int:
        return self.number if self.twin is None else self.twin


@dataclass(slots=True)
class Assignment:
    campaign_id: int
    number: int
    worker: int | None  # None: answered on a sheet
    task: int | None  # None: an attention check
    set_key: int | None
    round: int
    shown: list[int]  # the items, in the order that the worker saw
    hedge: bool
    expected: float | None  # what an attention check tells the worker to answer
    state: AssignmentState
    issued_at: float
    expires_at: float
    probe: int | None = None
    used_at: float | None = None  # when somebody last used its page; None if a program holds it


@dataclass(slots=True)
class Answer:
    campaign_id: int
    number: int  # in the order stored
    assignment: int
    worker: int | None
    task: int | None
    round: int
    value: float
    answered_at: float
    seconds: float | None
    ticked: list[int] | None = None  # positions; `value` then says whether there are any
    details: Mapping[str, Any] | None = None  # whatever else its kind of question takes
