"""The scale of a question that asks for one value: a rating, yes or no, or a number."""

import math
from typing import Self

from pydantic import model_validator

from orchestrator.errors import InvalidInput
from orchestrator.selection.problem import ScaleType
from orchestrator.validation import Label, Validated

MAX_RATING_STEPS = 10
_LARGEST_VALUE = 1e15  # whole numbers stay exact, and their squares finite


class AnswerScale(Validated):
    """A rating runs from 0 to 10 unless told otherwise; yes is 1 and no is 0."""

    kind: ScaleType = ScaleType.RATING
    low: float | None = None
    high: float | None = None
    low_label: Label = ""
    high_label: Label = ""
    unit: Label = ""

    @property
    def ends(self) -> tuple[float | None, float | None]:
        if self.kind is ScaleType.NUMBER:
            return self.low, self.high
        return self.choices[0], self.choices[-1]

    @property
    def choices(self) -> range:
        """The values to pick from; none for a number."""
        if self.kind is not ScaleType.RATING:
            return range(2 if self.kind is ScaleType.YES_NO else 0)
        return range(int(self.low or 0), int(10 if self.high is None else self.high) + 1)

    def describe(self) -> str:
        if self.kind is ScaleType.YES_NO:
            return "1 for yes or 0 for no"
        low, high = (None if end is None else f"{end:.15g}" for end in self.ends)
        noun = "a whole number" if self.kind is ScaleType.RATING else "a number"
        if low is None:
            return noun if high is None else f"{noun} of at most {high}"
        return f"{noun} of at least {low}" if high is None else f"{noun} from {low} to {high}"

    def check(self, value: float) -> None:
        low, high = self.ends
        lowest = -_LARGEST_VALUE if low is None else low
        highest = _LARGEST_VALUE if high is None else high
        in_range = math.isfinite(value) and lowest <= value <= highest
        if not in_range or (self.kind is not ScaleType.NUMBER and value != int(value)):
            raise InvalidInput(f"{value:.15g} is off the scale. Give {self.describe()}.", "value")

    @model_validator(mode="after")
    def _has_usable_ends(self) -> Self:
        given = [end for end in (self.low, self.high) if end is not None]
        if any(abs(end) > _LARGEST_VALUE for end in given):
            raise InvalidInput(f"The scale must lie within ±{_LARGEST_VALUE:g}.", "high")
        if len(given) == 2 and given[0] >= given[1]:
            raise InvalidInput("The top of the scale must be above its bottom.", "high")
        if self.kind is ScaleType.RATING and (
            any(end != int(end) for end in given)
            or not 1 <= len(self.choices) - 1 <= MAX_RATING_STEPS
        ):
            raise InvalidInput(
                f"A rating has whole-number ends, 1 to {MAX_RATING_STEPS} steps apart."
                " For a wider scale, ask for a number.",
                "high",
            )
        return self
