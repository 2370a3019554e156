"""Apart from `estimates`, so that pages can show these without loading SciPy."""

from dataclasses import astuple, dataclass
from typing import Self

from orchestrator.algorithms.interface import Scale


@dataclass(frozen=True)
class Interval:
    """An estimate with its 90% interval, in the scale's own units."""

    value: float
    low: float
    high: float

    @classmethod
    def around(cls, value: float, margin: float) -> Self:
        return cls(float(value), float(value - margin), float(value + margin))

    def within(self, scale: Scale | None) -> "Interval":
        low = scale.low if scale and scale.low is not None else float("-inf")
        high = scale.high if scale and scale.high is not None else float("inf")
        return Interval(*(float(min(max(each, low), high)) for each in astuple(self)))


@dataclass(frozen=True)
class Check:
    """The check round's blind ratings. A difference is None if that rival was not rated."""

    selection: Interval
    over_top_singles: Interval | None
    over_random: Interval | None
    answers: int
