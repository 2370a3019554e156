"""One campaign under its lock, with the book-keeping that holds the cap on answers.

`campaign.committed` counts stored answers, live leases, and unanswered tasks with no lease. Only
the methods here change it, so a posted round can always be finished within the cap.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.states import Event, next_state
from orchestrator.questions.answer_format import Accepted
from orchestrator.store.records import (
    Answer,
    Assignment,
    AssignmentState,
    Campaign,
    State,
    Task,
    TaskState,
    Worker,
)
from orchestrator.store.rowset import RowSet
from orchestrator.store.tables import assignments, tasks
from orchestrator.store.transaction import Transaction, Watched, select_records
from orchestrator.store.wakeups import Topic

_TIMES_KEPT = 101
_UNANSWERED = (TaskState.OPEN, TaskState.LEASED)

_ENDING = select_records(Assignment).where(
    assignments.c.campaign_id == sa.bindparam("campaign"),
    assignments.c.state == AssignmentState.LEASED,
    assignments.c.expires_at <= sa.bindparam("moment"),
)


class LockedCampaign:
    """A campaign and its rows. `save` writes what changed, in one statement for each table."""

    def __init__(self, tx: Transaction, campaign_id: int) -> None:
        self.tx = tx
        self.campaign: Campaign = get_campaign(tx, campaign_id, lock=True)
        self.workers = RowSet(tx, Worker, campaign_id)
        self.tasks = RowSet(tx, Task, campaign_id)
        self.assignments = RowSet(tx, Assignment, campaign_id)
        self.answers = RowSet(tx, Answer, campaign_id)
        self._campaign_row = Watched(tx, Campaign)
        self._campaign_row.add(self.campaign)
        self._figures_outdated = False

    @property
    def settings(self) -> Settings:
        return settings_of(self.campaign)

    @property
    def surplus(self) -> int:
        return self.settings.answers - self.campaign.committed

    @property
    def round_surplus(self) -> int:
        """What this round's hedges and attention checks may still take."""
        return min(self.surplus, self.campaign.round_limit - self.campaign.committed)

    @property
    def spare(self) -> int:
        """The surplus, less a check that was bought and an answer for each later round."""
        later_rounds = self.settings.rounds - self.campaign.round
        return self.surplus - later_rounds - (self.campaign.check_answers or 0)

    def save(self) -> None:
        for rows in (self.workers, self.tasks, self.assignments, self.answers):
            rows.save()
        self._campaign_row.save()
        if self._figures_outdated:
            self.tx.update_campaign(self.campaign.id, estimates=None)
            self._figures_outdated = False

    def wake(self, *topics: Topic) -> None:
        for topic in topics:
            self.tx.wake(topic, self.campaign.id)

    def move(self, event: Event, notice: str | None = None) -> None:
        campaign = self.campaign
        campaign.state = next_state(campaign.state, event)
        campaign.notice = notice
        campaign.ended_at = self.tx.now if campaign.state.ended else None
        self.wake(Topic.WORK, Topic.PLAN)

    def change_settings(self, settings: Settings) -> None:
        self.campaign.settings_json = settings.model_dump_json()
        self.campaign.closes_at = settings.closes_at.timestamp() if settings.closes_at else None
        self.forget_headroom()

    def forget_headroom(self) -> None:
        """Has the money that is left worked out again, after a change to promises or the limit."""
        self.campaign.headroom = self.campaign.full_at = None

    def outdate_plans(self) -> None:
        self.campaign.revision += 1
        self.wake(Topic.PLAN)

    def outdate_figures(self) -> None:
        """Has the engine make the result's figures again, after a change to what they rest on."""
        self._figures_outdated = True
        self.outdate_plans()

    def load_assignments(self, numbers: Collection[int]) -> list[Assignment]:
        """Loads them with their tasks, which ending a lease or storing an answer will need."""
        found = self.assignments.load(numbers)
        self.tasks.load({each.task for each in found if each.task is not None})
        return found

    def unanswered_tasks(
        self, *only: sa.ColumnElement[bool], most: int | None = None
    ) -> list[Task]:
        self.tasks.save()
        query = select_records(Task).where(
            tasks.c.campaign_id == self.campaign.id,
            tasks.c.state.in_(_UNANSWERED),
        )
        return self.tasks.query(query.where(*only).order_by(tasks.c.number).limit(most))

    def post(self, task: Task) -> None:
        """Adds a task to the round under way, under the next number."""
        campaign = self.campaign
        campaign.tasks += 1
        campaign.unanswered += 1
        campaign.committed += 1
        blank = replace(task, twin=None, state=TaskState.OPEN, leases=0, leased_at=None)
        self.tasks.add(replace(blank, number=campaign.tasks))
        self.wake(Topic.WORK)

    def leases_ending_by(self, moment: float) -> list[Assignment]:
        """The leases that run out by then, loaded with their tasks and workers."""
        found = self.assignments.query(_ENDING, moment=moment)
        self.load_assignments([assignment.number for assignment in found])
        self.workers.load({each.worker for each in found if each.worker is not None})
        return [each for each in found if each.state is AssignmentState.LEASED]

    def expire_leases(self) -> None:
        for assignment in self.leases_ending_by(self.tx.now):
            self.end_lease(assignment, AssignmentState.EXPIRED)

    def lease(
        self, worker: Worker | None, task: Task, shown: Sequence[int] | None = None
    ) -> Assignment:
        """Hands the task out, with its own items unless others are to be `shown`.

        A task that is already leased gets a hedge, which the caller has found surplus for.
        """
        hedge = task.state is TaskState.LEASED
        self.campaign.committed += hedge
        task.state, task.leased_at = TaskState.LEASED, self.tx.now
        task.leases += 1
        assignment = self._issue(worker, task.items if shown is None else shown)
        assignment.probe = task.probe
        assignment.task, assignment.set_key, assignment.hedge = task.number, task.set_key, hedge
        return assignment

    def lease_attention_check(self, worker: Worker, expected: float) -> Assignment:
        self.campaign.committed += 1
        assignment = self._issue(worker, [])
        assignment.expected = expected
        return assignment

    def end_lease(self, assignment: Assignment, state: AssignmentState) -> None:
        reopens = self.is_only_lease(assignment)
        task = self._release(assignment, state)
        if task and reopens:
            task.state = TaskState.OPEN
        else:
            self.campaign.committed -= 1
        self.wake(Topic.WORK)

    def is_only_lease(self, assignment: Assignment) -> bool:
        """Whether its task would be open again without it."""
        task = None if assignment.task is None else self.tasks[assignment.task]
        return task is not None and task.state is TaskState.LEASED and task.leases == 1

    def take_lease_from(self, worker: Worker) -> None:
        """Ends a worker's lease as if it had run out, so an answer may still come late."""
        if worker.lease is not None:
            self.end_lease(self.assignments[worker.lease], AssignmentState.EXPIRED)

    def cost_of_answer(self, assignment: Assignment) -> int:
        """What storing it adds to `committed`: 0 if its lease or its open task counts already."""
        if assignment.state is AssignmentState.LEASED:
            return 0
        return int(assignment.task is None or self.tasks[assignment.task].state != TaskState.OPEN)

    def store_answer(self, assignment: Assignment, accepted: Accepted) -> Answer:
        campaign, now = self.campaign, self.tx.now
        campaign.committed += self.cost_of_answer(assignment)
        task = self._release(assignment, AssignmentState.ANSWERED)
        if task and task.state in _UNANSWERED:
            self._settle(task, TaskState.ANSWERED)
        seconds = None if assignment.worker is None else max(0.0, now - assignment.issued_at)
        by_model = assignment.worker is not None and self.workers[assignment.worker].model
        if task and seconds is not None and not by_model:
            campaign.recent_seconds = [*campaign.recent_seconds, round(seconds, 3)][-_TIMES_KEPT:]
        if task and campaign.selected is not None and not self._is_under_way(assignment.round):
            self.outdate_figures()
        campaign.answers += 1
        return self.answers.add(
            Answer(
                campaign_id=campaign.id,
                number=campaign.answers,
                assignment=assignment.number,
                worker=assignment.worker,
                task=assignment.task,
                round=assignment.round,
                value=accepted.value,
                answered_at=now,
                seconds=seconds,
                ticked=None if accepted.ticked is None else list(accepted.ticked),
                details=accepted.details,
            )
        )

    def withdraw(self, unanswered: Iterable[Task]) -> None:
        """Stops the round waiting for these tasks. Their live leases may still be answered."""
        for task in unanswered:
            self.campaign.committed -= task.state is TaskState.OPEN
            self._settle(task, TaskState.WITHDRAWN)

    def withdraw_round(self) -> None:
        """Withdraws every unanswered task, without reading what may be a quarter of a million."""
        self.withdraw([task for task in self.tasks if task.state in _UNANSWERED])
        self.tasks.save()
        for state in _UNANSWERED:
            these = tasks.update().filter_by(campaign_id=self.campaign.id, state=state)
            if count := self.tx.execute(these.values(state=TaskState.WITHDRAWN)).rowcount:
                self.campaign.committed -= count * (state is TaskState.OPEN)
                self._count_settled(count)

    def _is_under_way(self, round_number: int) -> bool:
        """Whether this round is still open, in a campaign that has its selection: a check."""
        campaign = self.campaign
        is_closed = campaign.state is State.FINISHED or campaign.check_answers
        return round_number == campaign.round and not is_closed

    def _settle(self, task: Task, state: TaskState) -> None:
        task.state = state
        self._count_settled(1)

    def _count_settled(self, count: int) -> None:
        self.campaign.unanswered -= count
        if not self.campaign.unanswered:
            self.campaign.due_since = self.tx.now
            self.wake(Topic.PLAN)

    def _release(self, assignment: Assignment, state: AssignmentState) -> Task | None:
        task = None if assignment.task is None else self.tasks[assignment.task]
        if assignment.state is AssignmentState.LEASED:
            if task:
                task.leases -= 1
            if assignment.worker is not None:
                self.workers[assignment.worker].lease = None
        assignment.state = state
        return task

    def _issue(self, worker: Worker | None, shown: Sequence[int]) -> Assignment:
        campaign = self.campaign
        campaign.assignments += 1
        if worker:
            worker.lease = campaign.assignments
        return self.assignments.add(
            Assignment(
                campaign_id=campaign.id,
                number=campaign.assignments,
                worker=worker.number if worker else None,
                task=None,
                set_key=None,
                round=campaign.round,
                shown=list(shown),
                hedge=False,
                expected=None,
                state=AssignmentState.LEASED,
                issued_at=self.tx.now,
                expires_at=self.tx.now + self.settings.lease_seconds,
            )
        )


def on_show(work: Task | Assignment) -> list[int]:
    """Every item that a task or an assignment puts on the screen, the probe included."""
    listed = work.items if isinstance(work, Task) else work.shown
    return listed if work.probe is None else [*listed, work.probe]


@contextmanager
def editing(tx: Transaction, campaign_id: int) -> Iterator[LockedCampaign]:
    """Locks the campaign, and saves it if the block succeeds."""
    locked = LockedCampaign(tx, campaign_id)
    yield locked
    locked.save()
