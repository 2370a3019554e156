"""What a worker asks of dispatch, and what comes back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

from orchestrator.campaigns.lookup import StoredItem
from orchestrator.questions.answer_format import Given
from orchestrator.store.records import Assignment, Campaign, Worker


class Submission(NamedTuple):
    """A value, or ticks: by the items' ids, or by their places in the task, counted from 1."""

    assignment: int
    value: float | None = None
    ids: Sequence[str] | None = None
    places: Sequence[int] | None = None
    details: Mapping[str, Any] | None = None

    @property
    def given(self) -> Given:
        return Given(self.value, self.ids, self.places, self.details)


@dataclass(frozen=True, slots=True)
class WorkRequest:
    """Each field that holds a number names one of the worker's own assignments."""

    token: str
    answer: Submission | None = None
    skip: int | None = None
    give_up: int | None = None  # a model could not answer it; from anybody else it is a skip
    renew: int | None = None  # its tab is still open
    release: int | None = None  # its tab closed or is reloading, so the lease ends in moments
    leave: bool = False
    want_task: bool = True  # False: only report the above, and do not count as waiting
    wait: float = 0.0  # seconds to hold the request open if there is no task
    page_idle: float | None = None  # seconds since somebody used the page; None from a program


class Status(StrEnum):
    TASK = "task"
    WAIT = "wait"
    DONE = "done"


@dataclass(slots=True)
class WorkReply:
    """`campaign` and `worker` are as they stood when the transaction committed."""

    status: Status
    campaign: Campaign
    worker: Worker
    assignment: Assignment | None = None
    items: tuple[StoredItem, ...] = ()  # in the order to show; none for an attention check
    probe: StoredItem | None = None
    recalled: bool = False  # the assignment to renew shows an item that has since been barred
    lapsed: bool = False  # it has run out, and the budget has no room for its answer
    skipped_in_vain: bool = False  # the task just skipped is back, as there is no other for them
