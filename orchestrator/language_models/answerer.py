"""Gets a model's answer to one task, or the reason why there is none."""

from dataclasses import replace

from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.errors import ModelRefused, Rejected, RequestFailed, Unusable
from orchestrator.language_models.prompts import Prompt, TaskResult
from orchestrator.language_models.screening import Screening
from orchestrator.phrases import excerpt
from orchestrator.validation import made_storable

TRIES = 3  # for a usable reply
SKIPPED_IN_A_ROW = 20
SECOND_TEMPERATURE = 0.5  # or a second try would repeat the first


class Answerer:
    def __init__(self, client: ModelClient) -> None:
        self._client, self._screening = client, Screening(client)
        self._skipped = 0

    async def answer(self, prompt: Prompt) -> TaskResult:
        """Raises only what ends the model's work, such as twenty tasks in a row with no answer."""
        outcome = await self._try(prompt)
        if outcome.given:
            self._skipped = 0
        elif not outcome.unread:
            self._skipped += 1
        if self._skipped >= SKIPPED_IN_A_ROW and outcome.failure:
            said = f"{self._client.endpoint.name} answered none of {self._skipped} tasks in a row."
            raise self._client.ending.end(ModelRefused(f"{said} {outcome.failure}"))
        return outcome

    async def _try(self, prompt: Prompt) -> TaskResult:
        request, wasted = prompt.request, 0
        unread = self._screening.unread_among(prompt.texts)
        failure: RequestFailed | None = next(iter(unread.values()), None)
        for _ in range(0 if unread else TRIES):
            try:
                reply = await self._client.complete(request, prompt.read)
            except Rejected as rejection:
                failure = rejection
                if unread := await self._screening.find_unread(prompt.texts, prompt.alone):
                    break
                continue
            except RequestFailed as other:
                failure = other
                break
            self._screening.note_read(prompt.texts)
            if given := prompt.read(reply.text):
                return TaskResult(given, unusable_replies=wasted)
            failure = unusable(reply.text)
            request, wasted = replace(request, temperature=SECOND_TEMPERATURE), wasted + 1
        return TaskResult(None, failure, wasted, unread)


def unusable(reply: str) -> Unusable:
    said = made_storable(excerpt(reply, 100))
    return Unusable(f'Its reply was no answer: "{said}". Try a stronger model.')
