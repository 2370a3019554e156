"""A model at work on one task a request. It goes through dispatch, as people do."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress

from orchestrator.campaigns.lookup import StoredItem, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.engine.dispatch.dispatcher import Dispatcher
from orchestrator.engine.dispatch.messages import Status, Submission, WorkReply, WorkRequest
from orchestrator.errors import Conflict, Unavailable
from orchestrator.language_models.answerer import Answerer
from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.mishaps import Mishaps, store_mishaps
from orchestrator.language_models.model_workers import despite_outages
from orchestrator.language_models.prompts import Prompt, prompt_for
from orchestrator.language_models.records import require_texts
from orchestrator.store.database import Database

_LONG_POLL_SECONDS = 30.0


def task_prompt(
    settings: Settings, items: Sequence[StoredItem], probe: StoredItem | None
) -> Prompt:
    require_texts([*items, probe] if probe else items)
    texts, probed = [item.text for item in items], probe.text if probe else None
    return prompt_for(settings.answer_format, texts, probed, settings.question, settings.context)


class TaskWork:
    def __init__(self, db: Database, dispatcher: Dispatcher, client: ModelClient) -> None:
        self._db, self._dispatcher = db, dispatcher
        self._answerer, self._ending = Answerer(client), client.ending

    async def run(self, token: str) -> None:
        """Works as one worker, until the campaign or the model's run ends."""
        reply = None
        while not (self._ending.fault or (reply and reply.status is Status.DONE)):
            if reply and reply.assignment:
                reply = await self._answer(token, reply)
            else:
                waiting = self._send(WorkRequest(token, wait=_LONG_POLL_SECONDS))
                reply = await self._ending.unless_ended(waiting)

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
        outcome = asking.result()
        mishaps = Mishaps([outcome.failure] if outcome.failure else [])
        mishaps.note(outcome, filter(None, [*task.items, task.probe]))
        with suppress(Unavailable):  # the answer matters more than the count
            await store_mishaps(self._db, task.campaign.id, mishaps)
        goes_on = not self._ending.fault
        if outcome.given is None:
            return await self._send(WorkRequest(token, give_up=number, want_task=goes_on))
        answer = Submission(number, *outcome.given)
        return await self._send(WorkRequest(token, answer, want_task=goes_on))

    async def _send(self, request: WorkRequest) -> WorkReply | None:
        with suppress(Conflict):  # too late for the budget
            return await despite_outages(lambda: self._dispatcher.work(request))
        return None
