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
from orchestrator.errors import FewbestError, Unavailable
from orchestrator.language_models.bundle_answering import BundleAnswerer
from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.errors import ModelRefused, WoundDown
from orchestrator.language_models.failures import note_mishaps
from orchestrator.questions.answer_format import Given
from orchestrator.questions.bundles import Bundle, BundleLine, ShownTask
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign, Only, State, Task, TaskState
from orchestrator.store.tables import tasks
from orchestrator.store.transaction import Transaction, select_records

_LONGEST_WAIT_SECONDS = 5.0  # only for a person's lease to run out; a new round wakes it


class BundleShift:
    def __init__(self, db: Database, client: ModelClient, campaign_id: int, worker: int) -> None:
        self._db, self._client, self._campaign_id, self._worker = db, client, campaign_id, worker
        self._answerer = BundleAnswerer(client)
        self._fault: FewbestError | None = None

    async def run(self, room: WaitingRoom, winding_down: asyncio.Event) -> None:
        """Until the campaign ends, or the model is told to stop or cannot go on."""
        stopping = asyncio.create_task(self._stop_on(winding_down))
        try:
            while not (self._fault or winding_down.is_set()):
                tick, bundles = room.tick, list[Bundle]()
                with suppress(Unavailable):
                    campaign, bundles = await self._db.read(_open_bundles, self._campaign_id)
                    if campaign.state.ended:
                        return
                if bundles:
                    queue, count = iter(bundles), self._client.endpoint.concurrency
                    await asyncio.gather(*(self._work(queue) for _ in range(count)))
                else:
                    await self._wait(room, tick, stopping)
        finally:
            stopping.cancel()
        if self._fault and not isinstance(self._fault, WoundDown):
            raise self._fault

    async def _stop_on(self, winding_down: asyncio.Event) -> None:
        await winding_down.wait()
        self._client.wind_down()

    async def _wait(self, room: WaitingRoom, tick: int, stopping: asyncio.Task[None]) -> None:
        deadline = asyncio.get_running_loop().time() + _LONGEST_WAIT_SECONDS
        waiting = asyncio.create_task(room.wait(self._campaign_id, tick, deadline))
        try:
            await asyncio.wait([waiting, stopping], return_when=asyncio.FIRST_COMPLETED)
        finally:
            waiting.cancel()
        if asyncio.get_running_loop().time() >= deadline:
            with suppress(Unavailable):
                await self._db.write(_expire_leases, self._campaign_id)

    async def _work(self, queue: Iterator[Bundle]) -> None:
        """Another's fault sends no further bundle, and loses no reply that is on its way."""
        try:
            while not self._fault and (bundle := next(queue, None)):
                numbers = [task.number for task in bundle.tasks]
                with suppress(Unavailable):
                    if await self._db.write(_reserve, self._campaign_id, self._worker, numbers):
                        await self._answer(bundle, numbers)
        except FewbestError as error:
            self._fault = self._fault or error

    async def _answer(self, bundle: Bundle, numbers: list[int]) -> None:
        outcome = await self._answerer.answer(bundle)
        answers = bundle.answers(outcome.answered)
        given_up = [] if outcome.fault else [n for n in numbers if n not in answers]
        while True:  # what has been paid for outlasts the database being away
            with suppress(Unavailable):
                await self._db.write(_store, self._campaign_id, self._worker, answers, given_up)
                break
            await asyncio.sleep(1)
        for position, mishap in outcome.mishaps.items():
            shown = await self._db.read(items_at, self._campaign_id, [position])
            await note_mishaps(self._db, self._campaign_id, mishap, list(shown.values()))
        if outcome.fault:
            raise outcome.fault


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
        found = locked.tasks.load(numbers)
        if locked.workers[worker].outcome:
            raise ModelRefused("The model was stopped as a worker. Let it back in to go on.")
        if not _wants_the_model(locked.campaign) or any(
            task.state is not TaskState.OPEN for task in found
        ):
            return False
        for task in found:
            task.only = Only.MODEL
        return True


def _store(
    tx: Transaction,
    campaign_id: int,
    number: int,
    answers: Mapping[int, Given],
    given_up: Collection[int],
) -> None:
    with editing(tx, campaign_id) as locked:
        worker, answer_format = locked.workers[number], locked.settings.answer_format
        found = locked.tasks.load([*answers, *given_up])
        still_open = [task for task in found if task.state is TaskState.OPEN]
        for task in (task for task in still_open if task.number in answers):
            response = answer_format.accept(answers[task.number], {str(p): p for p in task.items})
            locked.store_answer(locked.lease(worker, task), response)
            worker.answers += 1
        locked.withdraw([task for task in still_open if task.number not in answers])
        worker.last_seen_at = tx.now
