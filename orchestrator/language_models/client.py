"""Asks an OpenAI-compatible server, and tries again for as long as that may help."""

import asyncio
import os
import random
from contextlib import suppress
from typing import Any, Self

import openai

from orchestrator.errors import FewbestError, InvalidInput
from orchestrator.language_models.dialect import Dialect, content_of, parse_reply, reported_usage
from orchestrator.language_models.errors import ModelAway, ModelRefused, WoundDown
from orchestrator.language_models.prompts import Prompt
from orchestrator.language_models.setup import KEY_VARIABLE, Endpoint
from orchestrator.language_models.usage import Meter, Usage
from orchestrator.phrases import excerpt
from orchestrator.questions.answer_format import Given

TRIES = 3  # for a usable reply
PAUSES = (0.5, 1, 2, 4, 8, 16, 30)  # between tries while the server is busy or away
_TRIES_TO_CONNECT = 3  # to a server that has never answered, whose address is probably wrong
_LONGEST_PAUSE = 120
_UNUSABLE_IN_A_ROW = 20
_ABOUT_ONE_TASK = ("context", "too long", "too large", "content_filter", "content policy")
_NO_CREDIT = ("insufficient_quota", "credit balance")


class _TryAgain(Exception):
    def __init__(self, cause: str, after: float = 0.0) -> None:
        self.cause, self.after = cause, after


class ModelClient:
    def __init__(
        self, endpoint: Endpoint, meter: Meter, key: str | None = None, patient: bool = True
    ) -> None:
        self._endpoint, self._meter = endpoint, meter
        self._pauses = PAUSES if patient else PAUSES[:_TRIES_TO_CONNECT]
        self._key = (os.environ.get(KEY_VARIABLE, "") if key is None else key).strip()
        if not (self._key.isascii() and self._key.isprintable()):
            raise InvalidInput(f"{KEY_VARIABLE} holds a character that no key has.", "key")
        self._client = _connect(endpoint, self._key)
        self._dialect = Dialect(endpoint.name)
        self._slots, self._first = asyncio.Semaphore(endpoint.concurrency), asyncio.Lock()
        self.answered, self._ended = asyncio.Event(), asyncio.Event()
        self._fault: FewbestError | None = None
        self._unusable = self._failed_connections = 0

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._client.close()

    def wind_down(self) -> None:
        """Replies under way still come in, but whatever needs a new request raises `WoundDown`."""
        self._end(WoundDown())

    async def answer(self, prompt: Prompt) -> Given | None:
        """None if the model gives no usable answer to this task."""
        async with self._slots:
            for attempt in range(TRIES):
                reply = await self._in_turn(prompt, attempt)
                if reply is None:
                    break
                if given := prompt.read(reply):
                    self._unusable = 0
                    return given
        self._unusable += 1
        if self._unusable >= _UNUSABLE_IN_A_ROW:
            raise ModelRefused(
                f"{self._endpoint.name} gave no usable answer to {self._unusable} tasks in a row."
                " Try a stronger model."
            )
        return None

    async def _in_turn(self, prompt: Prompt, attempt: int) -> str | None:
        """The first task goes alone, so that a wrong key or a silent server is found out once."""
        async with self._first:
            if not self.answered.is_set():
                return await self._patiently(prompt, attempt)
        return await self._patiently(prompt, attempt)

    async def _patiently(self, prompt: Prompt, attempt: int) -> str | None:
        pauses = iter(self._pauses)
        while True:
            try:
                return await self._request(prompt, attempt)
            except _TryAgain as trouble:
                if (pause := next(pauses, None)) is None:
                    raise self._end(ModelAway(f"{self._endpoint.host} {trouble.cause}.")) from None
                seconds = max(trouble.after, pause * random.uniform(0.75, 1.25))
            with suppress(TimeoutError):
                await asyncio.wait_for(self._ended.wait(), seconds)

    async def _request(self, prompt: Prompt, attempt: int) -> str | None:
        """The reply's text; None if the server will not take this task."""
        while True:
            if self._fault:
                raise self._fault
            body = self._dialect.body(prompt, attempt)
            most = Usage(prompt.most_tokens, self._dialect.reply_tokens, 1)
            try:
                reply = await self._post(body, most)
            except openai.APIStatusError as error:
                if self._dialect.adapts_to(error.status_code, error.message, body):
                    continue
                self._raise_unless_about_the_task(error)
                return None
            except openai.APIConnectionError as error:
                raise self._out_of_reach(error) from None
            text, cut_off = content_of(reply)
            if not (cut_off and prompt.read(text) is None and self._dialect.allows_more(body)):
                return text

    async def _post(self, body: dict[str, Any], most: Usage) -> dict[str, Any]:
        await self._meter.hold(most)
        used = most.as_guess()  # a reply that never came may be charged for all the same
        try:
            async with asyncio.timeout(self._endpoint.timeout_seconds):
                text = await self._client.post(
                    "/chat/completions",
                    cast_to=str,
                    body=body,
                    options={"follow_redirects": False},  # the texts go only where we were told
                )
            reply = parse_reply(text)
            used = reported_usage(reply) or used
        except TimeoutError:
            raise _TryAgain("did not answer in time") from None
        except (openai.APIStatusError, openai.APIConnectionError) as error:
            if isinstance(error, openai.APIStatusError) or _never_connected(error):
                used = Usage()
            raise
        finally:
            self._meter.settle(most, used)
        if "choices" not in reply:
            if self.answered.is_set():
                raise _TryAgain("sent something other than a reply")
            raise self._refuse(
                f"{self._endpoint.base_url} does not answer as an OpenAI-compatible server does."
                " Such an address usually ends in /v1."
            )
        self.answered.set()
        return reply

    def _raise_unless_about_the_task(self, error: openai.APIStatusError) -> None:
        status, endpoint, said = error.status_code, self._endpoint, error.message.lower()
        if status in (401, 403):  # its message may quote the key
            wrong = "did not accept the key in" if self._key else "wants a key. Put it in"
            raise self._refuse(f"{endpoint.host} {wrong} {KEY_VARIABLE} (status {status}).")
        if status == 402 or any(sign in said for sign in _NO_CREDIT):
            raise self._refuse(f"{endpoint.host} says that the account has no credit left.")
        if status in (408, 409, 429) or status >= 500:
            raise _TryAgain(f"kept answering with status {status}", _retry_after(error))
        if status in (400, 413, 422) and (
            self.answered.is_set() or any(s in said for s in _ABOUT_ONE_TASK)
        ):
            return
        raise self._refuse(
            f"{endpoint.host} would not run the model {endpoint.name} (status {status}:"
            f" {self._complaint(error)}). Check the model's name, and the address, which usually"
            " ends in /v1."
        )

    def _out_of_reach(self, error: openai.APIConnectionError) -> Exception:
        if isinstance(error, openai.APITimeoutError):
            return _TryAgain("did not answer in time")
        self._failed_connections += 1
        if self.answered.is_set() or self._failed_connections < _TRIES_TO_CONNECT:
            return _TryAgain("could not be reached")
        advice = "Check the address, and that the server is running."
        return self._end(ModelAway(f"Nothing answers at {self._endpoint.base_url}. {advice}"))

    def _complaint(self, error: openai.APIStatusError) -> str:
        body = error.body.get("message", error.body) if isinstance(error.body, dict) else error.body
        text = str(body or "no reason given")
        return excerpt(text.replace(self._key, "***") if self._key else text, 200).replace("\0", "")

    def _refuse(self, message: str) -> FewbestError:
        return self._end(ModelRefused(message))

    def _end(self, fault: FewbestError) -> FewbestError:
        """The first fault ends every task."""
        self._fault = self._fault or fault
        self._ended.set()
        return self._fault


def _connect(endpoint: Endpoint, key: str) -> openai.AsyncOpenAI:
    # Left to itself, the client would send this server whatever OpenAI's own variables hold.
    unset = dict.fromkeys(["OpenAI-Organization", "OpenAI-Project"], openai.Omit())
    try:
        return openai.AsyncOpenAI(
            api_key=key or "none",
            base_url=endpoint.base_url,
            timeout=endpoint.timeout_seconds,
            max_retries=0,  # each try has to be counted against the cap
            default_headers=unset,  # type: ignore[arg-type]
        )
    except Exception as error:  # its HTTP library's, which differs between its versions
        raise InvalidInput(f"{endpoint.base_url} cannot be called: {error}", "base_url") from None


def _never_connected(error: Exception) -> bool:
    return type(error.__cause__).__name__ in ("ConnectError", "ConnectTimeout")


def _retry_after(error: openai.APIStatusError) -> float:
    try:
        return min(max(0.0, float(error.response.headers.get("Retry-After", ""))), _LONGEST_PAUSE)
    except ValueError:
        return 0.0
