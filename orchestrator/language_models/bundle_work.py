"""A model at work on a kind of question whose tasks go many to a request.

It holds no leases. A task that it has sent is kept from people, and is answered in one step when
the reply comes, under the same cap and counters as any other. Only one server hosts a model, so
none is sent twice.
"""

import asyncio
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import editing, on_show
from orchestrator.campaigns.lookup import get_campaign, items_at, settings_of
from orchestrator.campaigns.points import listed_points
from orchestrator.engine.dispatch.waiting import WaitingRoom
from orchestrator.errors import Unavailable
from orchestrator.language_models.bundle_answerer import BundleAnswerer
from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.errors import ModelRefused
from orchestrator.language_models.mishaps import store_mishaps
from orchestrator.language_models.model_workers import despite_outages
from orchestrator.questions.answer_format import Given
from orchestrator.questions.bundles import Bundle, BundleLine, ShownTask
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign, Only, State, Task, TaskState
from orchestrator.store.tables import tasks
from orchestrator.store.transaction import Transaction, select_records

_LONGEST_WAIT_SECONDS = 5.0  # only for a person's lease to run out; a new round wakes it


class BundleWork:
    def __init__(self, db: Database, client: ModelClient, campaign_id: int, worker: int) -> None:
        self._db, self._campaign_id, self._worker = db, campaign_id, worker
        self._answerer, self._ending = BundleAnswerer(client), client.ending
        self._at_once = client.endpoint.concurrency

    async def run(self, room: WaitingRoom) -> None:
        """Works until the campaign or the model's run ends."""
        while not self._ending.fault:
            tick, bundles = room.tick, list[Bundle]()
            with suppress(Unavailable):
                campaign, bundles = await self._db.read(_open_bundles, self._campaign_id)
                if campaign.state.ended:
                    return
            if bundles:
                await self._ending.run_all(map(self._work, [iter(bundles)] * self._at_once))
            else:
                await self._ending.unless_ended(self._wait(room, tick))

    async def _wait(self, room: WaitingRoom, tick: int) -> None:
        deadline = asyncio.get_running_loop().time() + _LONGEST_WAIT_SECONDS
        if not await room.wait(self._campaign_id, tick, deadline):
            with suppress(Unavailable):
                await self._db.write(_expire_leases, self._campaign_id)

    async def _work(self, queue: Iterator[Bundle]) -> None:
        while not self._ending.fault and (bundle := next(queue, None)):
            numbers = [task.number for task in bundle.tasks]
            with suppress(Unavailable):
                if await self._db.write(_reserve, self._campaign_id, self._worker, numbers):
                    await self._answer(bundle)

    async def _answer(self, bundle: Bundle) -> None:
        outcome = await self._answerer.answer(bundle)
        answers = bundle.answers(outcome.answered)
        # If the run has ended, a task with no answer is kept: its lines may not be to blame.
        given_up = [t for t in bundle.tasks if t.number not in answers and not self._ending.fault]
        first_lines = (task.probe or task.listed[0] for task in given_up)
        outcome.mishaps.skipped = [outcome.failed[line.position] for line in first_lines]
        await despite_outages(
            lambda: self._db.write(_store, self._campaign_id, self._worker, answers, given_up)
        )
        await store_mishaps(self._db, self._campaign_id, outcome.mishaps)


def _open_bundles(tx: Transaction, campaign_id: int) -> tuple[Campaign, list[Bundle]]:
    campaign = get_campaign(tx, campaign_id)
    settings = settings_of(campaign)
    bundler = settings.kind.bundler
    if not (bundler and _wants_the_model(campaign)):
        return campaign, []
    query = select_records(Task).where(
        tasks.c.campaign_id == campaign_id,
        tasks.c.state == TaskState.OPEN,
        tasks.c.only.is_distinct_from(sa.literal(Only.PEOPLE, tasks.c.only.type)),
    )
    found = tx.load(Task, query.order_by(tasks.c.position))
    items = items_at(tx, campaign_id, {at for task in found for at in on_show(task)})
    lines = {at: BundleLine(at, item.text) for at, item in items.items()}
    shown = [
        ShownTask(
            t.number, [lines[at] for at in t.items], None if t.probe is None else lines[t.probe]
        )
        for t in found
    ]
    known = [BundleLine(point.position, point.text) for point in listed_points(tx, campaign_id)]
    return campaign, bundler(shown, known, settings.question, settings.context)


def _wants_the_model(campaign: Campaign) -> bool:
    is_at_work = campaign.audit_share is not None
    return is_at_work and campaign.state is State.RUNNING and campaign.unanswered > 0


def _expire_leases(tx: Transaction, campaign_id: int) -> None:
    with editing(tx, campaign_id) as locked:
        locked.expire_leases()


def _reserve(tx: Transaction, campaign_id: int, worker: int, numbers: Collection[int]) -> bool:
    """False if a task is no longer open, as after a bar. The rest then go in a new bundle."""
    with editing(tx, campaign_id) as locked:
        if locked.workers[worker].outcome:
            raise ModelRefused("The model was stopped as a worker. Let it back in to go on.")
        these = (tasks.c.campaign_id == campaign_id) & tasks.c.number.in_(numbers)
        states = set(tx.scalars(sa.select(tasks.c.state).where(these)))
        if states != {TaskState.OPEN} or not _wants_the_model(locked.campaign):
            return False
        tx.execute(tasks.update().where(these).values(only=Only.MODEL))
        return True


def _store(
    tx: Transaction,
    campaign_id: int,
    number: int,
    answers: Mapping[int, Given],
    given_up: Collection[ShownTask],
) -> None:
    with editing(tx, campaign_id) as locked:
        worker, answer_format = locked.workers[number], locked.settings.answer_format
        found = locked.tasks.load([*answers, *(task.number for task in given_up)])
        still_open = [task for task in found if task.state is TaskState.OPEN]
        for task in (task for task in still_open if task.number in answers):
            response = answer_format.accept(answers[task.number], {str(p): p for p in task.items})
            locked.store_answer(locked.lease(worker, task), response)
            worker.answers += 1
        locked.withdraw([task for task in still_open if task.number not in answers])
        worker.last_seen_at = tx.now
