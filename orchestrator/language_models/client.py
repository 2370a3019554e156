"""Gets one request answered, adapting it to the server and trying again while that may help."""

import asyncio
import random
from collections.abc import Callable
from contextlib import suppress
from typing import Self

from orchestrator.errors import FewbestError
from orchestrator.language_models.connection import (
    Connection,
    NoCompletion,
    TimedOut,
    TryAgain,
    Unreachable,
)
from orchestrator.language_models.dialect import Dialect, ReplyLimit
from orchestrator.language_models.errors import (
    ContentFiltered,
    CutOff,
    ModelAway,
    ModelRefused,
    Rejected,
    TooLong,
    WoundDown,
)
from orchestrator.language_models.replies import Reply
from orchestrator.language_models.requests import Request
from orchestrator.language_models.server_errors import Complaint, Meaning
from orchestrator.language_models.setup import KEY_VARIABLE, Endpoint, address_advice
from orchestrator.language_models.usage import Meter, Usage

PAUSES = (0.5, 1, 2, 4, 8, 16, 30)  # between tries while the server is busy or away
_TRIES_TO_CONNECT = 3  # to a server that has never answered, whose address is probably wrong
_USUAL_THINKING_TOKENS = 4096  # the most that a reply is given, unless the operator says


class ModelClient:
    def __init__(
        self, endpoint: Endpoint, meter: Meter, key: str | None = None, patient: bool = True
    ) -> None:
        self.endpoint = endpoint
        self.answered = False
        self.trouble: str | None = None  # why a request is being tried again, until a reply comes
        self._connection = Connection(endpoint, meter, key)
        self._patient = patient  # False: somebody is waiting at a page
        self._dialect, self._thinking_tokens = Dialect(), 0  # as they last worked
        self._slots, self._first = asyncio.Semaphore(endpoint.concurrency), asyncio.Lock()
        self._ended = asyncio.Event()
        self._fault: FewbestError | None = None
        self._failed_connections = 0
        self._most_read = 0  # tokens of one request

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._connection.close()

    def wind_down(self) -> None:
        """Replies under way still come in, but whatever needs a new request raises `WoundDown`."""
        self.end(WoundDown())

    def end(self, fault: FewbestError) -> FewbestError:
        """The first fault ends every request. Returns that one."""
        self._fault = self._fault or fault
        self._ended.set()
        return self._fault

    async def complete(
        self, request: Request, is_enough: Callable[[str], object] = lambda _: False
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
        self, request: Request, is_enough: Callable[[str], object]
    ) -> Reply:
        least = request.reply_tokens
        most = self.endpoint.reply_tokens or max(_USUAL_THINKING_TOKENS, 2 * least)
        limit = ReplyLimit(least + self._thinking_tokens, least, most)
        first = limit.tokens
        while True:
            outcome = await self._in_its_dialect(request, limit.tokens)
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

    def _check_it_was_read(self, request: Request, reply: Reply) -> None:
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

    async def _in_its_dialect(self, request: Request, reply_tokens: int) -> Reply | Complaint:
        """A part of the request is left out for good only if the request then works."""
        dialect = usual = self._dialect
        while True:
            outcome = await self._patiently(dialect, request, reply_tokens)
            if isinstance(outcome, Reply) or outcome.meaning is Meaning.REPLY_CUT_OFF:
                self._dialect = self._dialect if dialect is usual else dialect
                self.answered, self.trouble = True, None
                return outcome
            if outcome.meaning is not Meaning.UNCLEAR:
                return outcome
            # Some servers refuse a part without naming it, but then they never took it.
            other = dialect.adapted_to(outcome) or (None if self.answered else dialect.plainer())
            if other is None:
                return outcome
            dialect = other

    async def _patiently(
        self, dialect: Dialect, request: Request, reply_tokens: int
    ) -> Reply | Complaint:
        body = dialect.body(self.endpoint.name, request, reply_tokens)
        pauses = iter(PAUSES if self._patient else PAUSES[:_TRIES_TO_CONNECT])
        while not self._fault:
            try:
                return await self._connection.post(
                    body, Usage(request.most_tokens, reply_tokens, 1)
                )
            except TryAgain as trouble:
                self._check_the_address(trouble)
                self.trouble = f"{self.endpoint.host} {trouble.cause}"
                pause = next(pauses, None)
                if pause is None or (isinstance(trouble, TimedOut) and not self._patient):
                    raise self.end(ModelAway(self.trouble)) from None
                seconds = max(trouble.after, pause * random.uniform(0.75, 1.25))
            with suppress(TimeoutError):
                await asyncio.wait_for(self._ended.wait(), seconds)
        raise self._fault

    def _check_the_address(self, trouble: TryAgain) -> None:
        """Patience is for a server that has answered before."""
        url = self.endpoint.base_url
        if isinstance(trouble, NoCompletion) and not self.answered:
            said = f"{url} does not answer as an OpenAI-compatible server does."
            raise self.end(ModelRefused(f"{said} {address_advice(url)}"))
        self._failed_connections += isinstance(trouble, Unreachable)
        if self._failed_connections >= _TRIES_TO_CONNECT and not self.answered:
            advice = "Check the address, and that the server is running."
            raise self.end(ModelAway(f"Nothing answers at {url}. {advice}"))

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
        return self.end(ModelRefused(said))
