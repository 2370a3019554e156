"""Slows down the guessing of tokens and passwords. Addresses stay in memory, for a minute."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ipaddress import ip_address

from aiohttp import web

from orchestrator.errors import Throttled, Unauthorized
from orchestrator.tokens import token_hash

SHORTEST_SAFE_TOKEN = 16
_GUESSES_A_MINUTE = 10  # from one address at one name
_WIDE_GUESSES_A_MINUTE = 100  # from one address at all names, and from all at one name


class Throttle:
    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock = clock
        self._since = clock()
        self._guesses: set[tuple[str, str, str]] = set()
        self._counts: Counter[tuple[str | None, str | None]] = Counter()

    @contextmanager
    def guessing(self, request: web.Request, secret: str, name: str = "") -> Iterator[None]:
        """Around the check of a secret, which counts as a guess unless the block succeeds.

        It counts first, so that guesses sent at once cannot all slip through. A long token is
        beyond guessing, so it is always checked: a neighbour's wrong ones must not lock it out.
        """
        if self._clock() >= self._since + 60:
            self._since, self._guesses, self._counts = self._clock(), set(), Counter()
        # Those of this minute, however long the block takes.
        guesses, counts = self._guesses, self._counts
        client, target = _client(request), token_hash(name)
        limits: dict[tuple[str | None, str | None], int] = {
            (client, target): _GUESSES_A_MINUTE,
            (client, None): _WIDE_GUESSES_A_MINUTE,
            (None, target): _WIDE_GUESSES_A_MINUTE,
        }
        guess = client, target, token_hash(secret)
        is_new = guess not in guesses
        too_many = is_new and any(counts[key] >= most for key, most in limits.items())
        refusal = Throttled("There were too many wrong tries. Wait a minute, then try again.")
        if too_many and (name or len(secret) < SHORTEST_SAFE_TOKEN):
            raise refusal
        if is_new and not too_many:
            guesses.add(guess)
            counts.update(limits.keys())
        try:
            yield
        except Unauthorized:
            if too_many:
                raise refusal from None
            raise
        if guess in guesses:
            guesses.remove(guess)
            counts.subtract(limits.keys())


THROTTLE = web.AppKey("throttle", Throttle)


def _client(request: web.Request) -> str:
    """Only a proxy on this machine is believed about whom it forwards."""
    forwarded = request.headers.get("X-Forwarded-For", "").rpartition(",")[2].strip()
    is_proxy = not request.remote or ip_address(request.remote).is_loopback
    return forwarded if forwarded and is_proxy else request.remote or ""
