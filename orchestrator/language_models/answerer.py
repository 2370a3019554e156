"""Gets a model's answer to one prompt, or the reason why there is none."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Generic, Protocol, TypeVar

from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.errors import ModelRefused, Rejected, RequestFailed, Unusable
from orchestrator.language_models.screening import Screening
from orchestrator.phrases import excerpt
from orchestrator.questions.model_request import ModelRequest
from orchestrator.validation import made_storable

TRIES = 3  # for a usable reply
_SKIPPED_IN_A_ROW = 20
_SECOND_TEMPERATURE = 0.5  # or a second try would repeat the first

T_co = TypeVar("T_co", covariant=True)


@dataclass(frozen=True)
class TaskResult(Generic[T_co]):
    """What came of a task: an answer, or else the last failure."""

    given: T_co | None
    failure: RequestFailed | None = None
    unusable_replies: int = 0
    unread: Mapping[str, Rejected] = field(default_factory=dict)  # texts that the server refuses


class AnyPrompt(Protocol[T_co]):
    """One task, or some lines of a bundle."""

    @property
    def texts(self) -> Sequence[str]: ...

    @property
    def request(self) -> ModelRequest: ...

    def alone(self, text: str) -> ModelRequest:
        """A request of the same form that holds no other item."""

    def read(self, reply: str) -> T_co | None:
        """None if the reply is of no use."""


class Answerer:
    def __init__(self, client: ModelClient) -> None:
        self._client, self._screening = client, Screening(client)
        self._skipped = 0

    async def answer(
        self, prompt: AnyPrompt[T_co], tries: int = TRIES, other_texts: Sequence[str] = ()
    ) -> TaskResult[T_co]:
        """Asks until that is of no use, and finds the texts for which the server rejects it.

        Raises only what ends the model's work, such as twenty tasks in a row with no answer.
        """
        wasted = 0
        for _ in range(tries):
            result = await self.ask_once(prompt, _SECOND_TEMPERATURE if wasted else 0)
            wasted += result.unusable_replies
            if isinstance(result.failure, Rejected):
                unread = await self._screening.find_unread(prompt.texts, prompt.alone, other_texts)
                result = replace(result, unread=unread)
            if result.unread or not isinstance(result.failure, Rejected | Unusable):
                break
        if result.failure and not result.unread:
            self._skipped += 1
            if self._skipped >= _SKIPPED_IN_A_ROW:
                said = f"{self._client.endpoint.name} answered none of {self._skipped} tasks"
                raise self._client.ending.end(ModelRefused(f"{said} in a row. {result.failure}"))
        return replace(result, unusable_replies=wasted)

    async def ask_once(self, prompt: AnyPrompt[T_co], temperature: float = 0) -> TaskResult[T_co]:
        """Sends the prompt, unless it holds a text that the server is known to reject."""
        if unread := self._screening.unread_among(prompt.texts):
            return TaskResult(None, next(iter(unread.values())), unread=unread)
        read = cache(prompt.read)  # the client too reads a reply that was cut off
        try:
            reply = await self._client.complete(
                replace(prompt.request, temperature=temperature), read
            )
        except RequestFailed as failure:
            return TaskResult(None, failure)
        self._screening.note_read(prompt.texts)
        if given := read(reply.text):
            self._skipped = 0
            return TaskResult(given)
        said = made_storable(excerpt(reply.text, 100))
        failed = Unusable(f'Its reply was no answer: "{said}". Try a stronger model.')
        return TaskResult(None, failed, unusable_replies=1)
