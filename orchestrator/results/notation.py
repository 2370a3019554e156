"""Writes estimates in a campaign's own units, with no more digits than their doubt allows."""

import math
from dataclasses import dataclass
from typing import Self

from orchestrator.phrases import by_count, listed, percent, plural, rounded
from orchestrator.questions.scale import AnswerScale
from orchestrator.results.findings import CampaignResult
from orchestrator.selection.estimates import Interval
from orchestrator.selection.problem import ScaleType

_MOST_PLACES = 12


def share(interval: Interval) -> str:
    """Writes a share, such as "78%". Rounding never makes it everybody or nobody."""
    value = min(max(interval.value, 0), 1)
    if 0 < value < 0.01:
        return "under 1%"
    return "over 99%" if 0.99 < value < 1 else percent(value)


def part(count: int, whole: int) -> str:
    """A count as a share, such as "78%"."""
    return share(Interval.around(count / (whole or 1), 0))


def span(interval: Interval) -> str:
    """Such as " (71 to 85)", to follow a share or a lead; nothing if it is exact."""
    low, high = (_points(end) for end in (interval.low, interval.high))
    return "" if low == high else f" ({low} to {high})"


def points(interval: Interval) -> str:
    """A difference between shares, such as "12 points"."""
    digits = _points(interval.value)
    return f"{digits} {by_count(int(digits.lstrip('−')), 'point', 'points')}"


def people(count: int) -> str:
    return plural(count, "person", "people")


def joined(phrases: list[str]) -> str:
    """Such as "a, b and c", of the phrases that are not empty."""
    return listed([phrase for phrase in phrases if phrase])


def amount(cost: float) -> str:
    """An item's cost, which has no currency."""
    return f"{cost:,.0f}" if cost == round(cost) else f"{cost:,.2f}" if cost >= 1 else f"{cost:.3g}"


def _points(part: float) -> str:
    return f"{rounded(100 * min(max(part, -1), 1)):z.0f}".replace("-", "−")


@dataclass(frozen=True)
class Notation:
    scale: AnswerScale
    places: int

    @classmethod
    def of(cls, result: CampaignResult) -> Self:
        scale, value = result.settings.scale, result.value
        if result.settings.kind.words.reach or scale.kind is ScaleType.YES_NO:
            return cls(AnswerScale(kind=ScaleType.YES_NO), 0)
        if scale.kind is ScaleType.RATING:
            return cls(scale, 1 if len(scale.choices) > 5 else 2)
        doubt = (value and (value.high - value.low or abs(value.value))) or 1
        return cls(scale, min(max(0, 1 - math.floor(math.log10(doubt))), _MOST_PLACES))

    @property
    def level_unit(self) -> str:
        """What follows a mean answer."""
        if self.scale.kind is ScaleType.YES_NO:
            return "yes"
        if self.scale.kind is ScaleType.NUMBER:
            return self.scale.unit
        low, high = self.scale.choices[0], self.scale.choices[-1]
        return f"out of {high}" if low in (0, 1) else f"on a scale from {low} to {high}"

    @property
    def step_unit(self) -> str:
        """What follows a difference between mean answers."""
        units = {ScaleType.YES_NO: "percentage points", ScaleType.RATING: "points"}
        return units.get(self.scale.kind, self.scale.unit)

    def level(self, value: float) -> str:
        """A mean answer, which cannot lie off the scale even if a model's estimate does."""
        low, high = self.scale.ends
        value = value if low is None else max(value, low)
        value = value if high is None else min(value, high)
        return self._digits(value, "") + ("%" if self.scale.kind is ScaleType.YES_NO else "")

    def step(self, value: float) -> str:
        """A difference, which cannot be wider than the scale."""
        low, high = self.scale.ends
        width = math.inf if low is None or high is None else high - low
        return self._digits(min(max(value, -width), width), "+")

    def levels(self, interval: Interval) -> str:
        return f"{self.level(interval.low)} to {self.level(interval.high)}"

    def steps(self, interval: Interval) -> str:
        return f"{self.step(interval.low)} to {self.step(interval.high)}"

    def _digits(self, value: float, sign: str) -> str:
        factor = 100 if self.scale.kind is ScaleType.YES_NO else 1
        shown = rounded(value * factor, self.places)
        return f"{shown:{sign if shown else ''}z,.{self.places}f}".replace("-", "−")
