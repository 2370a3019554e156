"""One HTTP exchange with an OpenAI-compatible server, counted against the cap."""

import asyncio
import os
import time
from typing import TYPE_CHECKING, Any

from orchestrator.errors import InvalidInput
from orchestrator.language_models.ending import RunEnding
from orchestrator.language_models.replies import Reply, parse_body, read_reply, reported_usage
from orchestrator.language_models.server_errors import Complaint, Meaning, error_in, read_complaint
from orchestrator.language_models.setup import KEY_VARIABLE, Endpoint
from orchestrator.language_models.usage import Meter, Usage
from orchestrator.retry_after import seconds_asked

if TYPE_CHECKING:
    import openai  # takes a second to load, so it waits for the first connection

_LONGEST_PAUSE = 120


class TryAgain(Exception):
    """The same request may work later. `cause` follows the server's name in a sentence."""

    def __init__(self, cause: str, after: float = 0.0) -> None:
        self.cause, self.after = cause, after


class TimedOut(TryAgain):
    def __init__(self, seconds: float) -> None:
        super().__init__(f"did not answer in time ({seconds:g} s).")


class Unreachable(TryAgain):
    def __init__(self) -> None:
        super().__init__("could not be reached.")


class NoCompletion(TryAgain):
    def __init__(self) -> None:
        super().__init__("sent something other than a reply.")


class Connection:
    def __init__(
        self, endpoint: Endpoint, meter: Meter, ending: RunEnding, key: str | None
    ) -> None:
        self._endpoint, self._meter, self._ending = endpoint, meter, ending
        self._key = (os.environ.get(KEY_VARIABLE, "") if key is None else key).strip()
        if not (self._key.isascii() and self._key.isprintable()):
            raise InvalidInput(f"{KEY_VARIABLE} holds a character that no key has.", "key")
        self.has_key = bool(self._key)
        self._client = _connect(endpoint, self._key)

    async def close(self) -> None:
        await self._client.close()

    async def post(self, body: dict[str, Any], most: Usage) -> Reply | Complaint:
        """Sends one request. Raises `TryAgain`; or, before it is sent, what ends the run."""
        import openai

        held, used = await self._meter.hold(most), Usage()
        try:
            self._ending.check()  # it may have waited long for room under the cap
            used = held.as_guess()  # a reply that never came may be charged for all the same
            text = await self._exchange(body)
            parsed = parse_body(text)
            if reply := read_reply(parsed):
                used = reply.usage or used
                return reply
            if not error_in(parsed):
                raise NoCompletion
            complaint, pause = read_complaint(200, text, self._key), 0.0
            used = reported_usage(parsed) or _charge_for(complaint, held)
        except openai.APIStatusError as error:
            complaint = read_complaint(error.status_code, error.response.text, self._key)
            asked = error.response.headers.get("Retry-After", "")
            pause = seconds_asked(asked, time.time(), _LONGEST_PAUSE)
            used = _charge_for(complaint, held)
        except (TimeoutError, openai.APITimeoutError):
            raise TimedOut(self._endpoint.timeout_seconds) from None
        except openai.APIConnectionError as error:
            if type(error.__cause__).__name__ in ("ConnectError", "ConnectTimeout"):
                used = Usage()
            raise Unreachable from None
        finally:
            self._meter.settle(most, held, used)
        if complaint.meaning is Meaning.BUSY:
            raise TryAgain(f"is busy or failing. {complaint}", pause)
        return complaint

    async def _exchange(self, body: dict[str, Any]) -> str:
        async with asyncio.timeout(self._endpoint.timeout_seconds):
            return await self._client.post(
                "/chat/completions",
                cast_to=str,
                body=body,
                options={"follow_redirects": False},  # the texts go only where we were told
            )


def _charge_for(complaint: Complaint, held: Usage) -> Usage:
    """An error is free, unless it says that the model ran."""
    return held.as_guess() if complaint.meaning is Meaning.REPLY_CUT_OFF else Usage()


def _connect(endpoint: Endpoint, key: str) -> "openai.AsyncOpenAI":
    import openai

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
