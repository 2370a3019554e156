"""Numbers as people in different countries write them, read by Babel."""

import math
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress

from babel import Locale
from babel.numbers import get_group_symbol, parse_decimal

from orchestrator.errors import InvalidInput
from orchestrator.phrases import quoted

_LOCALES = {".": Locale("en"), ",": Locale("de")}  # by decimal mark
_SIGNS = str.maketrans("−－٫．،，٬", "--..,,'", "\u200e\u200f\u061c")  # drops marks of direction
# Babel alone would also take "nan" and "1_0".
_NUMERAL = re.compile(r"[+-]?[\d.,\s'’]{1,400}(?:[eE][+-]?\d{1,3})?")
_FROM_A_PROGRAM = re.compile(r"-?\d+\.(?:\d{1,2}|\d{4,})")  # too common to spend Babel's time on


def parse_number(text: str, decimal_mark: str | None = None) -> float:
    """Read 12.5, 12,5 or 1 234,5. Only for the likes of 1,234 is `decimal_mark` needed."""
    if len(text) < 16 and text.isdecimal():
        return float(text)
    readings = _readings(text)
    if not readings:
        cause = f"{quoted(text)} is not a number" if text.strip() else "The number is missing"
        raise InvalidInput(f"{cause}. Write one in digits, such as 7 or 7.5.")
    if len(set(readings.values())) > 1 and decimal_mark not in readings:
        raise InvalidInput(
            f"The mark in {quoted(text)} could set off thousands or decimals. "
            f"Write {max(readings.values(), key=abs):.0f} or {text.strip()}0."
        )
    number = readings.get(decimal_mark or "", max(readings.values()))
    if not math.isfinite(number):
        raise InvalidInput(f"{quoted(text)} is too large a number.")
    return number


def decimal_marks(values: Iterable[str]) -> set[str]:
    """The decimal marks that some value shows beyond doubt."""
    possible = (_readings(value) for value in set(values) if not value.isdecimal())
    return {mark for readings in possible if len(readings) == 1 for mark in readings}


def _readings(text: str) -> dict[str, float]:
    """What the text means under each decimal mark with which it is well formed."""
    if _FROM_A_PROGRAM.fullmatch(text):
        return {".": float(text)}
    written = "".join(str(unicodedata.decimal(c, c)) for c in text.translate(_SIGNS).strip())
    if not _NUMERAL.fullmatch(written):
        return {}
    readings = {}
    for mark, locale in _LOCALES.items():
        group = get_group_symbol(locale)
        grouped, spaces = re.subn(r"[\s'’]", group, written.removeprefix("+"))
        if not (spaces and group in written):  # in 1 234,567 the comma sets off no thousands
            with suppress(ValueError, ArithmeticError):
                readings[mark] = float(parse_decimal(grouped, locale, strict=True))
    return readings
