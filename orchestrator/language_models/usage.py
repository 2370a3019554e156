"""The tokens that a model has used, and the cap on them."""

from dataclasses import astuple, dataclass

BYTES_A_TOKEN = 4  # about right for English, and too many for most other scripts
LONG_THOUGHT = 32_768  # tokens: the longest that DeepSeek allowed its R1, outside any limit


@dataclass(frozen=True)
class Usage:
    input: int = 0
    output: int = 0
    requests: int = 0  # that were charged for
    guessed: int = 0  # of the tokens: no server reported them, so the most possible is counted

    @property
    def tokens(self) -> int:
        return self.input + self.output

    def __add__(self, other: "Usage") -> "Usage":
        return Usage(*(a + b for a, b in zip(astuple(self), astuple(other), strict=True)))

    def __mul__(self, times: int) -> "Usage":
        return Usage(*(each * times for each in astuple(self)))

    def __sub__(self, other: "Usage") -> "Usage":
        return self + other * -1

    def covers(self, other: "Usage") -> bool:
        return self.input >= other.input and self.output >= other.output

    def at_least(self, other: "Usage") -> "Usage":
        return Usage(max(self.input, other.input), max(self.output, other.output))

    def as_guess(self) -> "Usage":
        return Usage(self.input, self.output, self.requests, self.tokens)


class Meter:
    """Is told of each request. This one has no cap, for where only the answers are capped."""

    async def hold(self, most: Usage) -> Usage:
        """Before a request that should use `most`. Returns what it holds. Raises `CapReached`."""
        return most

    def settle(self, most: Usage, held: Usage, used: Usage) -> None:
        """After the request."""
