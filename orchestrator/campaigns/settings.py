"""What the operator decides about a campaign.

Settings are stored as JSON and read back through these models. So a new field needs a default,
and a rule here may be loosened but never tightened. Those in `steering.validation` may change.
"""

from collections.abc import Mapping
from datetime import datetime
from functools import lru_cache
from typing import Annotated, Any, Self
from zoneinfo import ZoneInfo

from pydantic import (
    AfterValidator,
    AwareDatetime,
    Field,
    StringConstraints,
    field_validator,
    model_validator,
)

from orchestrator.campaigns.pay_settings import Money, Pay, Platform
from orchestrator.errors import InvalidInput
from orchestrator.kinds import KINDS, WORDINGS
from orchestrator.kinds.kind import Kind
from orchestrator.questions.answer_format import AnswerFormat
from orchestrator.questions.scale import AnswerScale
from orchestrator.questions.wordings import wording_key
from orchestrator.selection.points import MOST_POINTS, tidy_point
from orchestrator.selection.problem import TASK_SIZE, Ask, ObjectiveName
from orchestrator.validation import Label, Text, Validated, plain_errors
from orchestrator.votes.choice import LineUps

MAX_ANSWERS = 10_000_000
MOST_QUOTAS = 200
LARGEST_SHARE = 1e12  # of a population, in new input
_A_MONTH = 31 * 86400

Name = Annotated[Label, StringConstraints(min_length=1)]
Prose = Annotated[Text, StringConstraints(strip_whitespace=True, max_length=50_000)]
PointText = Annotated[Name, AfterValidator(tidy_point)]
Seconds = Annotated[float, Field(gt=0, le=_A_MONTH)]
Count = Annotated[int, Field(ge=1, le=MAX_ANSWERS)]


class ItemQuota(Validated):
    """How many selected items have this value of an attribute or, with None, each of its values."""

    attribute: Name
    value: Label | None = None
    at_least: Annotated[int, Field(ge=0, le=MAX_ANSWERS)] = 0
    at_most: Annotated[int, Field(ge=0, le=MAX_ANSWERS)] | None = None


class Segment(Validated):
    """Something about the worker: asked on the first page, or read from `?name=` in the link."""

    name: Name
    question: Label = ""  # empty: it is never asked, and comes from the link alone
    choices: Annotated[list[Name], Field(min_length=2, max_length=50)]
    population: dict[Name, Annotated[float, Field(gt=0)]] = Field(default_factory=dict)  # by choice

    @model_validator(mode="after")
    def _fits_its_choices(self) -> Self:
        if len(set(self.choices)) < len(self.choices):
            raise InvalidInput("Two choices are the same. Remove one.", "choices")
        if self.population and self.population.keys() != set(self.choices):
            raise InvalidInput("Give a population share for every choice, or none.", "population")
        return self

    @property
    def shares(self) -> dict[str, float]:
        """The population by choice, scaled down if it was stored with numbers that overflow."""
        scale = max(1, max(self.population.values(), default=0) / LARGEST_SHARE)
        return {choice: number / scale for choice, number in self.population.items()}


class Suggestions(Validated):
    """Lets workers write items, which wait for the operator's approval."""

    max_characters: Annotated[int, Field(ge=10, le=2000)] = 280
    per_worker: Annotated[int, Field(ge=1, le=100)] = 3


class Settings(Validated):
    title: Name
    question: Annotated[Prose, StringConstraints(min_length=1, max_length=2000)]
    k: Count
    answers: Annotated[int, Field(ge=0, le=MAX_ANSWERS)]  # 0: only votes that were cast elsewhere
    rounds: Annotated[int, Field(ge=0, le=100_000)]

    algorithm: Label = "pooled-filtering"
    options: dict[Label, float] = Field(default_factory=dict)
    seed: Annotated[int, Field(ge=0, lt=2**64)] = 0
    check_round: bool = False
    lease_seconds: Seconds = 180
    hedging: bool = True

    ask: Ask = Ask.RATING
    opinions: bool = True
    disagree: bool = False
    objective: ObjectiveName = ObjectiveName.REACH
    task_size: Annotated[int, Field(ge=2, le=20)] = TASK_SIZE
    points: Annotated[list[PointText], Field(max_length=MOST_POINTS)] = Field(default_factory=list)
    more_points: bool = True
    approve_points: bool = False
    sign_off: bool = False
    scale: AnswerScale = Field(default_factory=AnswerScale)
    language: Annotated[str, StringConstraints(pattern=r"^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$")] = "en"
    context: Prose = ""
    consent: Prose = ""
    instructions: Prose = ""
    practice: bool = False

    cost_limit: Annotated[float, Field(ge=0, le=1e15)] | None = None
    quotas: Annotated[list[ItemQuota], Field(max_length=MOST_QUOTAS)] = Field(default_factory=list)
    compared: LineUps = Field(default_factory=list)
    public_attributes: Annotated[list[Name], Field(max_length=50)] = Field(default_factory=list)
    segments: Annotated[list[Segment], Field(max_length=3)] = Field(default_factory=list)
    suggestions: Suggestions | None = None
    report_columns: Annotated[list[Name], Field(max_length=20)] = Field(default_factory=list)
    introduction: Prose = ""  # of the report

    platform: Platform | None = None
    pay: Pay = Field(default_factory=Pay)
    spending_limit: Money | None = None  # with the fee; None: worked out from the other settings
    max_workers: Count | None = None
    max_answers_per_worker: Count | None = None
    joins_per_minute: Count | None = None
    longest_wait_seconds: Seconds | None = None
    closes_at: AwareDatetime | None = None
    time_zone: Label = "UTC"  # in which the operator reads and writes dates
    attention_every: Annotated[int, Field(ge=3, le=1000)] | None = None
    min_answer_seconds: Seconds | None = None

    @field_validator("closes_at")
    @classmethod
    def _is_a_date_in_every_zone(cls, moment: datetime | None) -> datetime | None:
        if moment and not 1970 < moment.year < 9999:
            raise ValueError("Check the year.")
        return moment

    @field_validator("time_zone")
    @classmethod
    def _is_a_known_zone(cls, name: str) -> str:
        try:
            ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            raise ValueError("Give a zone's name, such as Europe/Madrid or UTC.") from None
        return name

    @model_validator(mode="after")
    def _suits_the_question(self) -> Self:
        self.kind.require_sides(self.disagree, self.objective)
        return self

    @property
    def kind(self) -> Kind:
        """The kind of question that its tasks ask."""
        return KINDS[self.ask]

    @property
    def has_only_votes(self) -> bool:
        """Whether it chooses from votes that were cast elsewhere, and asks no crowd."""
        return not self.answers

    @property
    def answer_format(self) -> AnswerFormat:
        return self.kind.answer_format(self.scale, self.opinions, self.disagree)

    @classmethod
    def parse(cls, fields: Mapping[str, Any]) -> Self:
        """Reads settings from a form or the command line, where numbers come as text."""
        with plain_errors():
            return cls.model_validate(fields)

    def changed(self, **changes: Any) -> Self:
        return self.parse(self.model_dump() | changes)


@lru_cache(maxsize=256)
def stored_settings(settings_json: str) -> Settings:
    """Reads stored settings. Those of schema 0001 get the values that they ran under."""
    settings = Settings.model_validate_json(settings_json)
    if "opinions" in settings.model_fields_set:
        return settings
    pay = settings.pay.model_copy(update={"base_without_answers": True})
    ready = WORDINGS.get(wording_key(settings.question) or "")
    opinions = ready is not None and ready in settings.kind.wordings and ready.opinions
    return settings.model_copy(update={"opinions": opinions, "pay": pay})
