"""One value for the whole set as an answer: a rating, yes or no, or a number."""

import math
import random
from dataclasses import dataclass
from typing import Any

from orchestrator.errors import InvalidInput
from orchestrator.questions.answer_format import Accepted, Given, Listed
from orchestrator.questions.scale import AnswerScale
from orchestrator.selection.problem import ScaleType
from orchestrator.tabular.numbers import parse_number

_YES_NO = {"yes": 1.0, "y": 1.0, "true": 1.0, "no": 0.0, "n": 0.0, "false": 0.0}


@dataclass(frozen=True)
class Rating:
    scale: AnswerScale
    is_opinion: bool

    template = "kinds/rating/rating.html"
    field = "value"
    agreement_measure = "as the share of ratings within a tenth of the scale"

    def describe(self) -> str:
        return self.scale.describe()

    def describe_task(self, question: str, widest: int) -> str:
        return (
            "Each task showed a set of items in random order"
            f" and asked “{question}”, to be answered with {self._in_a_report()}."
        )

    def accept(self, given: Given, listed: Listed) -> Accepted:
        if given.value is None or given != Given(given.value):
            raise InvalidInput(f"This task takes a value alone. Give {self.describe()}.", "value")
        self.scale.check(given.value)
        return Accepted(given.value)

    def as_given(self, accepted: Accepted) -> Given:
        return Given(accepted.value)

    def compare(self, first: Accepted, second: Accepted) -> tuple[int, int]:
        (low, high), larger = self.scale.ends, max(abs(first.value), abs(second.value))
        span = larger if low is None or high is None else high - low
        return int(abs(first.value - second.value) <= span / 10), 1

    def dictate(self, rng: random.Random) -> float:
        return rng.choice(self.scale.choices)

    def attention_items(self, expected: float) -> dict[str, str]:
        text = f"This is an attention check. Answer {expected:.15g} ({self.describe()})."
        return {"attention-check": text}

    def accept_attention(self, given: Given) -> Accepted:
        return self.accept(given, {})

    def read_cell(self, text: str, decimal_mark: str | None = None) -> Given:
        return Given(parse_number(text, decimal_mark))

    def model_orders(self, question: str) -> tuple[str, str]:
        return (
            f"The message lists numbered texts. Judge them together, as one set. {question}",
            f'Give {self.describe()}. Reply with JSON alone: {{"value": number}}.',
        )

    def json_schema(self, count: int) -> dict[str, Any]:
        return {"type": "number"}

    def read_json(self, answer: Any) -> Given:
        return Given(answer) if type(answer) in (int, float) else Given()

    def _in_a_report(self) -> str:
        low, high = self.scale.low_label, self.scale.high_label
        return self.describe() + (f" (“{low}” to “{high}”)" if low and high else "")


class YesNo(Rating):
    template = "kinds/rating/yes_no.html"

    def read_cell(self, text: str, decimal_mark: str | None = None) -> Given:
        word = _YES_NO.get(text.lower())
        return super().read_cell(text, decimal_mark) if word is None else Given(word)

    def _in_a_report(self) -> str:
        return "yes or no"


class Number(Rating):
    template = "kinds/rating/number.html"

    def dictate(self, rng: random.Random) -> float:
        low, high = self.scale.ends
        start = low if low is not None else min(0, (high or 0) - 9)
        values = [math.ceil(start) + step for step in range(10)]
        return rng.choice([value for value in values if high is None or value <= high] or [start])

    def _in_a_report(self) -> str:
        return self.describe() + (f" ({self.scale.unit})" if self.scale.unit else "")


FORMATS = {ScaleType.RATING: Rating, ScaleType.YES_NO: YesNo, ScaleType.NUMBER: Number}
