"""Writes messages, numbers and money in the language of a worker's page."""

import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from babel import Locale, numbers

from orchestrator.errors import InvalidInput
from orchestrator.questions.scale import AnswerScale
from orchestrator.tabular.numbers import parse_number
from orchestrator.translations import Catalog, catalog_for

_LEFT_TO_RIGHT = "\N{LEFT-TO-RIGHT MARK}"
_LEANING = {"L": 1, "R": -1, "AL": -1}  # by Unicode's bidirectional class


@dataclass(frozen=True)
class Translator:
    """Call it with a catalog's key, and the values for the entry's slots."""

    catalog: Catalog

    def __call__(self, key: str, **slots: object) -> str:
        return self.catalog(key, **slots)

    @property
    def language(self) -> str:
        return self.catalog.language

    @cached_property
    def direction(self) -> str:
        return Locale.parse(self.language).text_direction

    def direction_of(self, text: str) -> str:
        """That of most of its words. A browser would go by the first, which may be a brand."""
        leaning = sum(map(_leaning, text[:1000].split()))
        return "ltr" if leaning > 0 else "rtl" if leaning < 0 else self.direction

    def money(self, amount: Decimal, currency: str) -> str:
        """Exact: a price such as 0.025 keeps its third place."""
        return numbers.format_currency(
            amount.normalize(), currency, locale=self.language, decimal_quantization=False
        )

    def number(self, value: float) -> str:
        exact = Decimal(f"{value:.15g}")
        written = numbers.format_decimal(
            exact, locale=self.language, decimal_quantization=False, group_separator=False
        )
        # Unmarked, a right-to-left sentence shows 3- where the buttons and the field show -3.
        return _LEFT_TO_RIGHT + written if value < 0 and self.direction == "rtl" else written

    def read_number(self, text: str) -> float:
        """The language's own decimal mark settles the likes of 1,250."""
        try:
            return parse_number(text)
        except InvalidInput:
            return parse_number(text, numbers.get_decimal_symbol(self.language))

    def range_of(self, scale: AnswerScale) -> str:
        low, high = (None if end is None else self.number(end) for end in scale.ends)
        if low is None:
            return self("any_number") if high is None else self("at_most", high=high)
        return self("at_least", low=low) if high is None else self("between", low=low, high=high)


def words_in(*tags: str) -> Translator:
    """In the first of the languages that has a catalog, or else in English."""
    return Translator(catalog_for(*tags))


def _leaning(word: str) -> int:
    classes = map(unicodedata.bidirectional, word)
    return next((_LEANING[each] for each in classes if each in _LEANING), 0)
