"""A model at work. It goes through the same dispatch as people, as a worker for each request."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, suppress
from typing import TYPE_CHECKING

from orchestrator.campaigns.lookup import StoredItem, get_campaign, identify_worker, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.engine.dispatch.dispatcher import Dispatcher
from orchestrator.engine.dispatch.messages import Status, Submission, WorkReply, WorkRequest
from orchestrator.errors import Conflict, FewbestError, InvalidInput, Unavailable
from orchestrator.language_models.errors import CapReached, ModelAway, ModelRefused, WoundDown
from orchestrator.language_models.failures import note_mishaps
from orchestrator.language_models.model_workers import join_as_workers, stop_workers
from orchestrator.language_models.prompts import Prompt, prompt_for
from orchestrator.language_models.records import (
    change_notes,
    check_suits_a_model,
    require_model,
    require_texts,
    update_model,
)
from orchestrator.language_models.setup import ModelSetup
from orchestrator.language_models.token_meter import CampaignMeter
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction

if TYPE_CHECKING:
    from orchestrator.language_models.answering import Answerer
    from orchestrator.language_models.client import ModelClient

REPORT_SECONDS = 2.0
_LONG_POLL_SECONDS = 30.0


def task_prompt(
    settings: Settings, items: Sequence[StoredItem], probe: StoredItem | None
) -> Prompt:
    require_texts([*items, probe] if probe else items)
    texts = [item.text for item in items]
    return prompt_for(
        settings.answer_format,
        texts,
        probe.text if probe else None,
        settings.question,
        settings.context,
    )


async def run_model(
    db: Database, dispatcher: Dispatcher, campaign_id: int, winding_down: asyncio.Event
) -> None:
    """Until the campaign ends or the model cannot go on. Requests under way are seen through."""
    setup, fault = (await db.read(require_model, campaign_id)).setup, None
    try:
        async with connected(db, campaign_id, setup) as (answerer, client, meter):
            bundled = settings_of(await db.read(get_campaign, campaign_id)).kind.bundler
            count = 1 if bundled else setup.concurrency
            tokens = await db.write(join_as_workers, campaign_id, setup, count)
            reporting = asyncio.create_task(_report(db, campaign_id, client, meter))
            try:
                if bundled:
                    await _work_on_bundles(db, dispatcher, client, tokens[0], winding_down)
                else:
                    await _Shift(db, dispatcher, answerer, client, winding_down).run(tokens)
            finally:
                reporting.cancel()
                await asyncio.wait([reporting])
                await db.write(_note_progress, campaign_id, client.answered, None)
    except (ModelAway, ModelRefused, CapReached, InvalidInput) as error:
        fault = error
    await db.write(stop_workers, campaign_id, setup, fault)


async def _work_on_bundles(
    db: Database, dispatcher: Dispatcher, client: "ModelClient", token: str, stop: asyncio.Event
) -> None:
    from orchestrator.language_models.bundle_work import BundleShift  # loads the client's library

    worker = await db.read(identify_worker, token)
    await BundleShift(db, client, worker.campaign_id, worker.number).run(dispatcher.room, stop)


@asynccontextmanager
async def connected(
    db: Database, campaign_id: int, setup: ModelSetup, is_trial: bool = False
) -> AsyncIterator[tuple["Answerer", "ModelClient", CampaignMeter]]:
    """A client that counts against the campaign's cap. A trial has the caps of its own setup."""
    # Their library is slow to load.
    from orchestrator.language_models.answering import Answerer
    from orchestrator.language_models.client import ModelClient

    await db.read(check_suits_a_model, await db.read(get_campaign, campaign_id))
    habits = (await db.read(require_model, campaign_id)).notes.habits_of(setup.name)
    meter = CampaignMeter(db, campaign_id, habits, setup if is_trial else None)
    try:
        async with ModelClient(setup, meter, patient=not is_trial) as client:
            yield Answerer(client), client, meter
    finally:
        await meter.report()


async def _report(
    db: Database, campaign_id: int, client: "ModelClient", meter: CampaignMeter
) -> None:
    """Keeps the pages true. A server that was away is back only once it has answered."""
    told = None
    while True:
        with suppress(FewbestError):  # the workers meet the same, and deal with it
            if (news := (client.answered, client.trouble)) != told:
                await db.write(_note_progress, campaign_id, *news)
                told = news
            await meter.report()
        await asyncio.sleep(REPORT_SECONDS)


def _note_progress(tx: Transaction, campaign_id: int, answered: bool, trouble: str | None) -> None:
    change_notes(tx, campaign_id, trouble=trouble)
    if answered:
        update_model(tx, campaign_id, fault=None)


class _Shift:
    def __init__(
        self,
        db: Database,
        dispatcher: Dispatcher,
        answerer: "Answerer",
        client: "ModelClient",
        winding_down: asyncio.Event,
    ) -> None:
        self._db, self._dispatcher, self._winding_down = db, dispatcher, winding_down
        self._answerer, self._client = answerer, client
        self._fault: FewbestError | None = None
        self._idle: set[asyncio.Task[None]] = set()

    async def run(self, tokens: list[str]) -> None:
        async with asyncio.TaskGroup() as group:
            watcher = group.create_task(self._watch())
            await asyncio.wait([group.create_task(self._work(token)) for token in tokens])
            watcher.cancel()
        if self._fault:
            raise self._fault

    async def _watch(self) -> None:
        await self._winding_down.wait()
        self._client.wind_down()
        self._send_idle_home()

    def _send_idle_home(self) -> None:
        for task in self._idle:
            task.cancel()

    async def _work(self, token: str) -> None:
        task, reply = asyncio.current_task(), None
        assert task is not None
        try:
            while self._going_on:
                if not (reply and reply.assignment):
                    self._idle.add(task)
                    reply = await self._send(WorkRequest(token, wait=_LONG_POLL_SECONDS))
                    self._idle.discard(task)
                else:
                    reply = await self._answer(token, reply)
                if reply and reply.status is Status.DONE:
                    return
        except WoundDown:
            pass
        except FewbestError as error:
            self._fault = self._fault or error
            self._send_idle_home()

    @property
    def _going_on(self) -> bool:
        return not (self._fault or self._winding_down.is_set())

    async def _answer(self, token: str, task: WorkReply) -> WorkReply | None:
        assert task.assignment is not None
        settings, number = settings_of(task.campaign), task.assignment.number
        asking = asyncio.create_task(
            self._answerer.answer(task_prompt(settings, task.items, task.probe))
        )
        try:
            while not (await asyncio.wait([asking], timeout=settings.lease_seconds / 3))[0]:
                await self._send(WorkRequest(token, renew=number, want_task=False))
        finally:
            asking.cancel()
            await asyncio.wait([asking])  # so that the meter has counted it
        outcome, shown = asking.result(), [*task.items, *filter(None, [task.probe])]
        with suppress(Unavailable):  # the answer matters more than the count
            await note_mishaps(self._db, task.campaign.id, outcome, shown)
        if outcome.given is None:
            return await self._send(WorkRequest(token, give_up=number, want_task=self._going_on))
        answer = Submission(number, *outcome.given)
        return await self._send(WorkRequest(token, answer, want_task=self._going_on))

    async def _send(self, request: WorkRequest) -> WorkReply | None:
        """An answer that has been paid for outlasts the database being away."""
        with suppress(Conflict):  # too late for the budget
            while True:
                try:
                    return await self._dispatcher.work(request)
                except Unavailable:
                    await asyncio.sleep(1)
        return None
