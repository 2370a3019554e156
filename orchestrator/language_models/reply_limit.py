"""Searches for a limit on one reply that lets the model think, and still fits its context."""

_GROWTH = 8


class ReplyLimit:
    def __init__(self, first: int, least: int, most: int) -> None:
        self.tokens = min(first, most)
        self._least, self._most = least, most
        self._too_small = 0
        self._too_large: int | None = None

    def grow(self) -> bool:
        """After a reply was cut off. False if no larger limit is worth trying."""
        self._too_small = self.tokens
        if self._too_large:
            return self._split(self._too_large)
        self.tokens = min(_GROWTH * self.tokens, self._most)
        return self.tokens > self._too_small

    def shrink(self) -> bool:
        """After the server found the request too long. False if the limit is not the cause."""
        self._too_large = self.tokens
        if self._too_small:
            return self._split(self._too_large)
        self.tokens = max(self.tokens // 2, self._least)
        return self.tokens < self._too_large

    def _split(self, too_large: int) -> bool:
        self.tokens = (self._too_small + too_large) // 2
        return too_large - self._too_small > max(self._least, too_large // _GROWTH)
