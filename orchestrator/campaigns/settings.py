"""What the operator decides about a campaign.

Settings are stored as JSON and read back through these models. So a new field needs a default,
and a rule here may be loosened but never tightened; `review` holds the rules that may change.
"""

import math
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from functools import lru_cache
from typing import Annotated, Any, Self
from urllib.parse import urlsplit

from pydantic import AwareDatetime, Field, StringConstraints, field_validator, model_validator

from orchestrator.algorithms.interface import AnswerKind
from orchestrator.campaigns.validation import Model, Text, plain_errors
from orchestrator.errors import InvalidInput

MAX_ANSWERS = 10_000_000
MAX_RATING_STEPS = 10
_LARGEST_VALUE = 1e15  # whole numbers stay exact, and their squares finite
_A_MONTH = 31 * 86400

Label = Annotated[Text, StringConstraints(strip_whitespace=True, max_length=200)]
Prose = Annotated[Text, StringConstraints(strip_whitespace=True, max_length=50_000)]
Money = Annotated[Decimal, Field(ge=0, le=1_000_000, decimal_places=4)]
Seconds = Annotated[float, Field(gt=0, le=_A_MONTH)]
Count = Annotated[int, Field(ge=1, le=MAX_ANSWERS)]


class AnswerScale(Model):
    """A rating runs from 0 to 10 unless told otherwise; yes is 1 and no is 0."""

    kind: AnswerKind = AnswerKind.RATING
    low: float | None = None
    high: float | None = None
    low_label: Label = ""
    high_label: Label = ""
    unit: Label = ""

    @property
    def ends(self) -> tuple[float | None, float | None]:
        if self.kind is AnswerKind.NUMBER:
            return self.low, self.high
        return self.choices[0], self.choices[-1]

    @property
    def choices(self) -> range:
        """The values to pick from; none for a number."""
        if self.kind is not AnswerKind.RATING:
            return range(2 if self.kind is AnswerKind.YES_NO else 0)
        return range(int(self.low or 0), int(10 if self.high is None else self.high) + 1)

    def describe(self) -> str:
        if self.kind is AnswerKind.YES_NO:
            return "1 for yes or 0 for no"
        low, high = (None if end is None else f"{end:.15g}" for end in self.ends)
        noun = "a whole number" if self.kind is AnswerKind.RATING else "a number"
        if low is None:
            return noun if high is None else f"{noun} of at most {high}"
        return f"{noun} of at least {low}" if high is None else f"{noun} from {low} to {high}"

    def check(self, value: float) -> None:
        low, high = self.ends
        lowest = -_LARGEST_VALUE if low is None else low
        highest = _LARGEST_VALUE if high is None else high
        in_range = math.isfinite(value) and lowest <= value <= highest
        if not in_range or (self.kind is not AnswerKind.NUMBER and value != int(value)):
            raise InvalidInput(f"{value:.15g} is off the scale. Give {self.describe()}.", "value")

    @model_validator(mode="after")
    def _has_usable_ends(self) -> Self:
        given = [end for end in (self.low, self.high) if end is not None]
        if any(abs(end) > _LARGEST_VALUE for end in given):
            raise InvalidInput(f"The scale must lie within ±{_LARGEST_VALUE:g}.", "high")
        if len(given) == 2 and given[0] >= given[1]:
            raise InvalidInput("The top of the scale must be above its bottom.", "high")
        if self.kind is AnswerKind.RATING and (
            any(end != int(end) for end in given)
            or not 1 <= len(self.choices) - 1 <= MAX_RATING_STEPS
        ):
            raise InvalidInput(
                f"A rating has whole-number ends, 1 to {MAX_RATING_STEPS} steps apart."
                " For a wider scale, ask for a number.",
                "high",
            )
        return self


class Pay(Model):
    currency: Annotated[str, StringConstraints(pattern=r"^[A-Z]{3}$")] = "USD"
    per_answer: Money = Decimal(0)
    base: Money = Decimal(0)
    per_waiting_hour: Money = Decimal(0)
    fee_percent: Annotated[Decimal, Field(ge=0, le=100, decimal_places=2)] = Decimal(0)


class Ending(StrEnum):
    """The ways of finishing that a recruiting platform tells apart."""

    COMPLETED = "completed"
    NO_CONSENT = "no-consent"
    SCREENED_OUT = "screened-out"
    FAILED_ATTENTION = "failed-attention"


class Platform(Model):
    """Where a recruiting platform puts its ids in the entry link, and how a visit ends there."""

    name: Annotated[Label, StringConstraints(min_length=1)]
    participant_parameter: Annotated[Label, StringConstraints(min_length=1)]
    submission_parameter: Label = ""
    study_parameter: Label = ""
    codes: dict[Ending, Label] = Field(default_factory=dict)
    # May hold {code}, {participant} and {submission}.
    completion_url: Annotated[Text, StringConstraints(strip_whitespace=True, max_length=2000)] = ""
    reward: Money | None = None  # what the platform pays for a place; the rest is a bonus

    @field_validator("completion_url")
    @classmethod
    def _is_a_web_address(cls, url: str) -> str:
        parts = urlsplit(url)
        if url and (parts.scheme not in ("http", "https") or not parts.netloc):
            raise ValueError("Give a whole address that begins with https://.")
        return url


class Settings(Model):
    title: Annotated[Label, StringConstraints(min_length=1)]
    question: Annotated[Prose, StringConstraints(min_length=1, max_length=2000)]
    k: Count
    answers: Count
    rounds: Annotated[int, Field(ge=1, le=100_000)]

    algorithm: Label = "pooled-filtering"
    options: dict[Label, float] = Field(default_factory=dict)
    seed: Annotated[int, Field(ge=0, lt=2**64)] = 0
    check_round: bool = False
    lease_seconds: Seconds = 180
    hedging: bool = True

    scale: AnswerScale = Field(default_factory=AnswerScale)
    language: Annotated[str, StringConstraints(pattern=r"^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$")] = "en"
    context: Prose = ""
    consent: Prose = ""
    instructions: Prose = ""
    practice: bool = False

    platform: Platform | None = None
    pay: Pay = Field(default_factory=Pay)
    max_workers: Count | None = None
    max_answers_per_worker: Count | None = None
    joins_per_minute: Count | None = None
    longest_wait_seconds: Seconds | None = None
    closes_at: AwareDatetime | None = None
    attention_every: Annotated[int, Field(ge=3, le=1000)] | None = None
    min_answer_seconds: Seconds | None = None

    @field_validator("closes_at")
    @classmethod
    def _is_a_date_in_every_zone(cls, moment: datetime | None) -> datetime | None:
        if moment and not 1970 < moment.year < 9999:
            raise ValueError("Check the year.")
        return moment

    @classmethod
    def parse(cls, fields: Mapping[str, Any]) -> Self:
        """From a form or the command line, where numbers come as text."""
        with plain_errors():
            return cls.model_validate(fields)

    def changed(self, **changes: Any) -> Self:
        return self.parse(self.model_dump() | changes)


@lru_cache(maxsize=256)
def stored_settings(settings_json: str) -> Settings:
    return Settings.model_validate_json(settings_json)
