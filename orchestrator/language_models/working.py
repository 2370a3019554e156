"""A model at work. It goes through the same dispatch as people, as a worker for each request."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from orchestrator.campaigns.lookup import StoredItem, get_campaign, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.engine.dispatch.dispatcher import Dispatcher
from orchestrator.engine.dispatch.messages import Status, Submission, WorkReply, WorkRequest
from orchestrator.errors import Conflict, FewbestError, InvalidInput, Unavailable
from orchestrator.language_models.errors import CapReached, ModelAway, ModelRefused, WoundDown
from orchestrator.language_models.meter import CampaignMeter
from orchestrator.language_models.model_workers import join_as_workers, stop_workers
from orchestrator.language_models.prompts import Prompt, prompt_for
from orchestrator.language_models.records import (
    check_suits_a_model,
    require_model,
    require_texts,
    update_model,
)
from orchestrator.language_models.setup import ModelSetup
from orchestrator.questions.answer_format import Given
from orchestrator.store.database import Database
from orchestrator.workers.visible_items import sample_task

if TYPE_CHECKING:
    from orchestrator.language_models.client import ModelClient

TRIAL_TASKS = 3
_LONG_POLL_SECONDS = 30.0
_REPORT_SECONDS = 2.0


@dataclass(frozen=True)
class Tried:
    items: list[StoredItem]
    probe: StoredItem | None
    given: Given | None  # None: no usable answer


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


async def try_model(db: Database, campaign_id: int) -> list[Tried]:
    """On a few tasks by lot. The answers are not kept; the tokens count towards the cap."""
    campaign = await db.read(get_campaign, campaign_id)
    setup, tried = (await db.read(require_model, campaign_id)).setup, []
    async with _client(db, campaign_id, setup, patient=False) as (client, _):
        for turn in range(TRIAL_TASKS):
            items, probe = await db.read(sample_task, campaign, turn)
            given = await client.answer(task_prompt(settings_of(campaign), items, probe))
            tried.append(Tried(items, probe, given))
    return tried


async def run_model(
    db: Database, dispatcher: Dispatcher, campaign_id: int, winding_down: asyncio.Event
) -> None:
    """Until the campaign ends or the model cannot go on. Requests under way are seen through."""
    setup, fault = (await db.read(require_model, campaign_id)).setup, None
    try:
        async with _client(db, campaign_id, setup) as (client, meter):
            tokens = await db.write(join_as_workers, campaign_id, setup)
            reporting = asyncio.create_task(_report(db, campaign_id, client, meter))
            try:
                await _Shift(dispatcher, client, winding_down).run(tokens)
            finally:
                reporting.cancel()
                await asyncio.wait([reporting])
    except (ModelAway, ModelRefused, CapReached, InvalidInput) as error:
        fault = error
    await db.write(stop_workers, campaign_id, setup, fault)


@asynccontextmanager
async def _client(
    db: Database, campaign_id: int, setup: ModelSetup, patient: bool = True
) -> AsyncIterator[tuple["ModelClient", CampaignMeter]]:
    from orchestrator.language_models.client import ModelClient  # its library is slow to load

    await db.read(check_suits_a_model, await db.read(get_campaign, campaign_id))
    meter = CampaignMeter(db, campaign_id)
    try:
        async with ModelClient(setup, meter, patient=patient) as client:
            yield client, meter
    finally:
        await meter.close()


async def _report(
    db: Database, campaign_id: int, client: "ModelClient", meter: CampaignMeter
) -> None:
    """Keeps the pages true. A server that was away is back only once it has answered."""
    await client.answered.wait()
    with suppress(FewbestError):  # the workers meet the same, and deal with it
        await db.write(update_model, campaign_id, fault=None)
    while True:
        await asyncio.sleep(_REPORT_SECONDS)
        with suppress(FewbestError):
            await meter.report()


class _Shift:
    def __init__(
        self, dispatcher: Dispatcher, client: "ModelClient", winding_down: asyncio.Event
    ) -> None:
        self._dispatcher, self._client, self._winding_down = dispatcher, client, winding_down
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
            self._client.answer(task_prompt(settings, task.items, task.probe))
        )
        try:
            while not (await asyncio.wait([asking], timeout=settings.lease_seconds / 3))[0]:
                await self._send(WorkRequest(token, renew=number, want_task=False))
        finally:
            asking.cancel()
            await asyncio.wait([asking])  # so that the meter has counted it
        if (given := asking.result()) is None:
            return await self._send(WorkRequest(token, give_up=number, want_task=self._going_on))
        answer = Submission(number, *given)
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
