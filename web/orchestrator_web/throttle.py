"""Slows down the guessing of the operator's token. Addresses stay in memory, for a minute."""

from collections.abc import Callable
from ipaddress import ip_address

from aiohttp import web

from orchestrator.errors import Throttled

_GUESSES_A_MINUTE = 10


class Throttle:
    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock = clock
        self._since = clock()
        self._guesses: dict[str, set[object]] = {}

    def count(self, request: web.Request, guess: object) -> None:
        """Counts before the check, so that guesses sent at once cannot all slip through."""
        if self._clock() >= self._since + 60:
            self._since, self._guesses = self._clock(), {}
        guesses = self._guesses.setdefault(_client(request), set())
        if len(guesses) >= _GUESSES_A_MINUTE and guess not in guesses:
            raise Throttled("Too many wrong tokens were tried. Wait a minute, then try again.")
        guesses.add(guess)

    def forgive(self, request: web.Request, guess: object) -> None:
        self._guesses.get(_client(request), set()).discard(guess)


def _client(request: web.Request) -> str:
    """Only a proxy on this machine is believed about whom it forwards."""
    forwarded = request.headers.get("X-Forwarded-For", "").rpartition(",")[2].strip()
    is_proxy = not request.remote or ip_address(request.remote).is_loopback
    return forwarded if forwarded and is_proxy else request.remote or ""
