"""What the operator decides about a model. The key is no part of it."""

from decimal import Decimal
from typing import Annotated, Self
from urllib.parse import urlsplit

from pydantic import Field, StringConstraints, field_validator, model_validator

from orchestrator.errors import InvalidInput
from orchestrator.language_models.usage import Usage
from orchestrator.validation import Label, Validated, WebAddress

KEY_VARIABLE = "FEWBEST_MODEL_KEY"

Price = Annotated[Decimal, Field(ge=0, le=10**9, decimal_places=6)]


def address_advice(url: str) -> str:
    if not _is_azures(url):
        return "Such an address usually ends in /v1."
    parts = urlsplit(url)
    better = f"{parts.scheme}://{parts.netloc}/openai/v1/"
    return f"For Azure, use {better}, and give the deployment's name as the model."


def _is_azures(url: str) -> bool:
    return "/openai/deployments/" in url or "api-version=" in url


class Endpoint(Validated):
    name: Annotated[Label, StringConstraints(min_length=1)]
    base_url: WebAddress
    concurrency: Annotated[int, Field(ge=1, le=128)] = 8
    timeout_seconds: Annotated[float, Field(gt=0, le=3600)] = 120
    reply_tokens: Annotated[int, Field(ge=16, le=10**6)] | None = None  # the most in one reply

    @property
    def host(self) -> str:
        """Where the texts go."""
        return urlsplit(self.base_url).netloc

    @field_validator("base_url")
    @classmethod
    def _is_a_base(cls, url: str) -> str:
        if "?" in url and _is_azures(url):
            raise ValueError(address_advice(url))
        if "?" in url or "#" in url:
            raise ValueError(f"Leave out everything from ? or #. A key goes in {KEY_VARIABLE}.")
        return url.rstrip("/").removesuffix("/chat/completions")


class ModelSetup(Endpoint):
    max_tokens: Annotated[int, Field(ge=1, le=10**12)] = 2_000_000  # in all
    input_price: Price = Decimal(0)  # for a million tokens, in the campaign's currency
    output_price: Price = Decimal(0)
    max_cost: Price | None = None
    audit_share: Annotated[float, Field(ge=0, le=0.5)] = 0  # of its tasks, that people do too
    people_only_check: bool = False

    def cost(self, usage: Usage) -> Decimal:
        return (self.input_price * usage.input + self.output_price * usage.output) / 10**6

    def allows(self, usage: Usage) -> bool:
        affordable = self.max_cost is None or self.cost(usage) <= self.max_cost
        return affordable and usage.tokens <= self.max_tokens

    @model_validator(mode="after")
    def _can_count_its_cost(self) -> Self:
        if self.max_cost is not None and not (self.input_price or self.output_price):
            raise InvalidInput("A cap on the cost needs the model's prices.", "input_price")
        return self
