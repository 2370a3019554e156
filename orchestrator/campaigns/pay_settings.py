"""The settings about money: what workers are paid, and the platform that they come from.

They are stored with the other settings, so the same care applies: see `settings`.
"""

import re
from decimal import ROUND_UP, Decimal
from enum import StrEnum
from typing import Annotated, NamedTuple
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field, StringConstraints, field_validator

from orchestrator.errors import InvalidInput
from orchestrator.validation import Label, Text, Validated

Money = Annotated[Decimal, Field(ge=0, le=1_000_000, decimal_places=4)]

UNNAMED_PLATFORM = "Another platform"
ZERO = Decimal(0)
FINEST = Decimal("0.0001")  # as fine as a price may be
# ISO 4217's currencies whose smallest coin is not a hundredth.
_COINS = {
    **dict.fromkeys(["BIF", "CLP", "DJF", "GNF", "ISK", "JPY", "KMF", "KRW"], Decimal(1)),
    **dict.fromkeys(["PYG", "RWF", "UGX", "VND", "VUV", "XAF", "XOF", "XPF"], Decimal(1)),
    **dict.fromkeys(["BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND"], Decimal("0.001")),
}
_SONA_BLANK = re.compile(r"(?<=survey_code=)X+\b")  # as SONA shows its completion address
_PROLIFIC_CODE = re.compile(r"/submissions/complete\?cc=([A-Za-z0-9_-]+)$")
_PROLIFIC_SCREEN_OUT = {"GBP": Decimal("0.10"), "USD": Decimal("0.14")}  # its least


def coin_of(currency: str) -> Decimal:
    return _COINS.get(currency, Decimal("0.01"))


class Earnings(NamedTuple):
    base: Decimal
    answers: Decimal
    waiting: Decimal
    total: Decimal


class Pay(Validated):
    currency: Annotated[str, StringConstraints(pattern=r"^[A-Z]{3}$")] = "USD"
    per_answer: Money = ZERO
    base: Money = ZERO
    base_without_answers: bool = False  # True: a second's wait earns the base pay
    per_waiting_hour: Money = ZERO
    fee_percent: Annotated[Decimal, Field(ge=0, le=100, decimal_places=2)] = ZERO

    @property
    def coin(self) -> Decimal:
        return coin_of(self.currency)

    def earned(self, answers: int, waited_seconds: float, took_part: bool = True) -> Earnings:
        """The pay formula, for one worker: in the ledger, the limit, forecasts and studies."""
        base = self.base if took_part else ZERO
        for_answers = self.per_answer * answers
        waiting = (self.per_waiting_hour * int(waited_seconds) / 3600).quantize(FINEST)
        return Earnings(base, for_answers, waiting, base + for_answers + waiting)

    def payable(self, amount: Decimal) -> Decimal:
        """Rounded up to a whole coin. Round a worker's running total, never the parts of it."""
        return amount.quantize(self.coin, ROUND_UP)

    def with_fee(self, amount: Decimal) -> Decimal:
        return amount + self.payable(amount * self.fee_percent / 100)


class Ending(StrEnum):
    """The ways of finishing that a recruiting platform tells apart."""

    COMPLETED = "completed"
    NO_CONSENT = "no-consent"
    SCREENED_OUT = "screened-out"
    FAILED_ATTENTION = "failed-attention"


def _bare_code(typed: str) -> str:
    """Takes the code out of Prolific's completion address, which is easily copied instead."""
    return found[1] if (found := _PROLIFIC_CODE.search(typed)) else typed


class Platform(Validated):
    """Where a recruiting platform puts its ids in the entry link, and how a visit ends there."""

    name: Annotated[Label, StringConstraints(min_length=1)]
    participant_parameter: Annotated[Label, StringConstraints(min_length=1)]
    submission_parameter: Label = ""
    study_parameter: Label = ""
    codes: dict[Ending, Annotated[Label, AfterValidator(_bare_code)]] = Field(default_factory=dict)
    # May hold {code}, {participant} and {submission}.
    completion_url: Annotated[Text, StringConstraints(strip_whitespace=True, max_length=2000)] = ""
    reward: Money | None = None  # what the platform pays for a place; the rest is a bonus
    screen_out_reward: Money | None = None  # None: the least that the platform allows
    minutes: Annotated[int, Field(ge=1, le=10_000)] | None = None  # that the study advertises

    @field_validator("completion_url")
    @classmethod
    def _is_a_web_address(cls, url: str) -> str:
        parts = urlsplit(url)
        if url and (parts.scheme not in ("http", "https") or not parts.netloc):
            raise ValueError("Give a whole address that begins with https://.")
        return _SONA_BLANK.sub("{participant}", url)

    @property
    def pays(self) -> bool:
        """Whether it pays money. SONA grants course credit."""
        return self.name != "SONA"

    @property
    def known_as(self) -> str:
        """Its name for workers; empty if the operator gave it none."""
        return "" if self.name == UNNAMED_PLATFORM else self.name

    def reward_in(self, pay: Pay) -> Decimal:
        return pay.payable(self.reward if self.pays and self.reward else ZERO)

    def screen_out_in(self, pay: Pay) -> Decimal:
        """What it costs to turn somebody away with the code for that."""
        if not (self.pays and self.codes.get(Ending.SCREENED_OUT)):
            return ZERO
        if self.screen_out_reward is not None:
            return pay.payable(self.screen_out_reward)
        return _PROLIFIC_SCREEN_OUT.get(pay.currency, ZERO) if self.name == "Prolific" else ZERO

    def validate_endings(self) -> None:
        """Refuses one on which workers could not finish. Stored ones are not held to this."""
        address = self.completion_url
        for ending, code in self.codes.items():
            if "://" in code:
                field = f"platform.codes.{ending}"
                raise InvalidInput("This is an address. Give only the code here.", field)
        if not self.codes.get(Ending.COMPLETED) and (not address or "{code}" in address):
            raise InvalidInput(
                "Workers would have no way to finish. Copy the completion code or address from the"
                " platform.",
                "platform.codes.completed" if self.pays else "platform.completion_url",
            )
        if not self.pays and "{participant}" not in address:
            raise InvalidInput(
                "This address does not say whom to credit. It must end in survey_code=XXXX, as"
                " SONA shows it.",
                "platform.completion_url",
            )
