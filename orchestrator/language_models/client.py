"""Gets one request answered, adapting it to the server and trying again while that may help."""

import asyncio
import random
from collections.abc import Callable
from typing import Self

from orchestrator.errors import FewbestError
from orchestrator.language_models.connection import (
    Connection,
    NoCompletion,
    TimedOut,
    TryAgain,
    Unreachable,
)
from orchestrator.language_models.ending import RunEnding
from orchestrator.language_models.errors import (
    ContentFiltered,
    CutOff,
    ModelAway,
    ModelRefused,
    Rejected,
    TooLong,
)
from orchestrator.language_models.replies import Reply
from orchestrator.language_models.reply_limit import ReplyLimit
from orchestrator.language_models.request_format import RequestFormat
from orchestrator.language_models.server_errors import Complaint, Meaning
from orchestrator.language_models.setup import KEY_VARIABLE, Endpoint, address_advice
from orchestrator.language_models.usage import Meter, Usage
from orchestrator.questions.model_request import ModelRequest

PAUSES = (0.5, 1, 2, 4, 8, 16, 30)  # between tries while the server is busy or away
_TRIES_TO_CONNECT = 3  # to a server that has never answered, whose address is probably wrong
_USUAL_THINKING_TOKENS = 4096  # the most that a reply is given, unless the operator says


class ModelClient:
    def __init__(
        self, endpoint: Endpoint, meter: Meter, key: str | None = None, patient: bool = True
    ) -> None:
        self.endpoint = endpoint
        self.ending = RunEnding()
        self.answered = False
        self.trouble: str | None = None  # why a request is being tried again, until a reply comes
        self._connection = Connection(endpoint, meter, self.ending, key)
        self._patient = patient  # False: somebody is waiting at a page
        self._format, self._thinking_tokens = RequestFormat(), 0  # as they last worked
        self._slots, self._first = asyncio.Semaphore(endpoint.concurrency), asyncio.Lock()
        self._failed_connections = 0
        self._most_read = 0  # tokens of one request

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._connection.close()

    async def complete(
        self, request: ModelRequest, is_enough: Callable[[str], object] = lambda _: False
    ) -> Reply:
        """The model's reply. One that was cut off counts only if its text `is_enough`.

        Raises:
            RequestFailed: `ContentFiltered`, `Rejected`, `TooLong` or `CutOff`, for it alone.
            ModelRefused, ModelAway, CapReached, WoundDown: No further request will do better.
        """
        async with self._slots:
            # The first goes alone, so that a wrong key or a silent server is found out once.
            async with self._first:
                if not self.answered:
                    return await self._with_room_to_think(request, is_enough)
            return await self._with_room_to_think(request, is_enough)

    async def _with_room_to_think(
        self, request: ModelRequest, is_enough: Callable[[str], object]
    ) -> Reply:
        least = request.reply_tokens
        most = self.endpoint.reply_tokens or max(_USUAL_THINKING_TOKENS, 2 * least)
        limit = ReplyLimit(least + self._thinking_tokens, least, most)
        first = limit.tokens
        while True:
            outcome = await self._in_its_format(request, limit.tokens)
            if isinstance(outcome, Reply):
                self._check_it_was_read(request, outcome)
                if not outcome.is_cut_off or is_enough(outcome.text):
                    if limit.tokens != first:
                        self._thinking_tokens = max(0, limit.tokens - least)
                    return outcome
            elif outcome.meaning is Meaning.TOO_LONG:
                if limit.shrink():
                    continue
                raise TooLong(
                    f"The request and its reply do not fit the model's context. {outcome}"
                )
            elif outcome.meaning is not Meaning.REPLY_CUT_OFF:
                raise self._failure(outcome)
            tried = limit.tokens
            if not limit.grow():
                remedy = "the most tokens in one reply" if tried == most else "the model's context"
                raise CutOff(f"The model did not finish within {tried:,} tokens. Raise {remedy}.")

    def _check_it_was_read(self, request: ModelRequest, reply: Reply) -> None:
        if reply.is_filtered:
            raise ContentFiltered(
                f"{self.endpoint.host} has a content filter, which stopped the reply."
            )
        if not reply.usage:
            return
        self._most_read = max(self._most_read, reply.usage.input)
        if request.was_cut_to(reply.usage.input, self._most_read):
            raise TooLong(
                f"{self.endpoint.host} read only {reply.usage.input:,} tokens of a longer request."
                " Raise its context length: for Ollama, OLLAMA_CONTEXT_LENGTH or num_ctx."
            )

    async def _in_its_format(self, request: ModelRequest, reply_tokens: int) -> Reply | Complaint:
        """A part of the request is left out for good only if the request then works."""
        form = usual = self._format
        while True:
            outcome = await self._patiently(form, request, reply_tokens)
            if isinstance(outcome, Reply) or outcome.meaning is Meaning.REPLY_CUT_OFF:
                self._format = self._format if form is usual else form
                self.answered, self.trouble = True, None
                return outcome
            if outcome.meaning is not Meaning.UNCLEAR:
                return outcome
            # Some servers refuse a part without naming it, but then they never took it.
            other = form.adapted_to(outcome) or (None if self.answered else form.plainer())
            if other is None:
                return outcome
            form = other

    async def _patiently(
        self, form: RequestFormat, request: ModelRequest, reply_tokens: int
    ) -> Reply | Complaint:
        body = form.body(self.endpoint.name, request, reply_tokens)
        pauses = iter(PAUSES if self._patient else PAUSES[:_TRIES_TO_CONNECT])
        while True:
            self.ending.check()
            try:
                return await self._connection.post(
                    body, Usage(request.most_tokens, reply_tokens, 1)
                )
            except TryAgain as trouble:
                self._check_the_address(trouble)
                self.trouble = f"{self.endpoint.host} {trouble.cause}"
                pause = next(pauses, None)
                if pause is None or (isinstance(trouble, TimedOut) and not self._patient):
                    raise self.ending.end(ModelAway(self.trouble)) from None
                seconds = max(trouble.after, pause * random.uniform(0.75, 1.25))
            await self.ending.unless_ended(asyncio.sleep(seconds))

    def _check_the_address(self, trouble: TryAgain) -> None:
        """Patience is for a server that has answered before."""
        url = self.endpoint.base_url
        if isinstance(trouble, NoCompletion) and not self.answered:
            said = f"{url} does not answer as an OpenAI-compatible server does."
            raise self.ending.end(ModelRefused(f"{said} {address_advice(url)}"))
        self._failed_connections += isinstance(trouble, Unreachable)
        if self._failed_connections >= _TRIES_TO_CONNECT and not self.answered:
            advice = "Check the address, and that the server is running."
            raise self.ending.end(ModelAway(f"Nothing answers at {url}. {advice}"))

    def _failure(self, complaint: Complaint) -> FewbestError:
        host, name = self.endpoint.host, self.endpoint.name
        match complaint.meaning:
            case Meaning.FILTERED:
                return ContentFiltered(f"{host} has a content filter. {complaint}")
            case Meaning.UNCLEAR:
                return Rejected(f"{host} would not take the request. {complaint}")
            case Meaning.WRONG_KEY if self._connection.has_key:
                said = f"{host} did not accept the key in {KEY_VARIABLE}. {complaint}"
            case Meaning.WRONG_KEY:
                said = f"{host} wants a key. Put it in {KEY_VARIABLE}. {complaint}"
            case Meaning.NO_CREDIT:
                said = f"The account at {host} has no credit left, or is at its limit. {complaint}"
            case _:
                said = f"{host} would not run the model {name}. {complaint} Check the model's name"
                said += f" and the address. {address_advice(self.endpoint.base_url)}"
        return self.ending.end(ModelRefused(said))
