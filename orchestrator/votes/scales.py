"""Which values of a scale count as yes. Only the operator can say."""

import operator
import re
from collections import Counter
from collections.abc import Callable, Sequence

from orchestrator.errors import InvalidInput
from orchestrator.phrases import folded, listed, plural, quoted
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.votes.cast_votes import entries
from orchestrator.votes.marks import NUMBER

_MOST_OFFERED = 30
_THRESHOLD = re.compile(rf"(?P<sign>[<>]=?) *(?P<bound>{NUMBER.pattern})")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    ">=": operator.ge,
    ">": operator.gt,
    "<=": operator.le,
    "<": operator.lt,
}


def yes_values(counts: Counter[str], wanted: str, what: str) -> set[str]:
    """Those of the scale's values that the option `yes` names. `what` says where the scale is."""
    if not (asked := entries(wanted)):
        raise _question(counts, what)
    found: set[str] = set()
    for entry in asked:
        parts = [entry] if _matching(counts, entry) else entry.split(",")
        for part in map(str.strip, parts):
            # Nobody may have given a 5, but a word that nobody gave is likelier a slip.
            if not (same := _matching(counts, part)) and not NUMBER.fullmatch(part):
                raise _question(counts, f"No answer is {quoted(part)}. {what}")
            found |= same
    if not found:
        raise _question(counts, f"No answer is {listed(asked)}. {what}")
    return found


def scale_note(counts: Counter[str], yes: set[str]) -> str:
    if len(counts) > _MOST_OFFERED:
        ends = _in_order(yes)
        return f"Scores from {ends[0]} to {ends[-1]} count as yes, and the others as no."
    said, rest = (
        listed([quoted(value) for value in _in_order(values)], _MOST_OFFERED)
        for values in (yes, counts.keys() - yes)
    )
    return f"Counted as yes: {said}." + f" Counted as no: {rest}." * bool(rest)


def _matching(counts: Counter[str], entry: str) -> set[str]:
    if same := {value for value in counts if _compared(value) == _compared(entry)}:
        return same
    if not (threshold := _THRESHOLD.fullmatch(entry)):
        return set()
    passes, bound = _COMPARISONS[threshold["sign"]], _number(threshold["bound"])
    return {value for value in counts if NUMBER.fullmatch(value) and passes(_number(value), bound)}


def _question(counts: Counter[str], what: str) -> InvalidInput:
    values = _in_order(set(counts))
    if len(values) > _MOST_OFFERED:
        return InvalidInput(
            f"{what} It runs from {values[0]} to {values[-1]}. Say from which score on an answer"
            f" counts as yes, such as >={values[3 * len(values) // 4]}.",
            "yes",
        )
    choices = {value: plural(counts[value], "answer") for value in values}
    return AmbiguousFile(f"{what} Choose the answers that count as yes.", "yes", choices)


def _in_order(values: set[str]) -> Sequence[str]:
    numbers = sorted((value for value in values if NUMBER.fullmatch(value)), key=_number)
    return numbers + sorted(values.difference(numbers))


def _compared(value: str) -> float | str:
    return _number(value) if NUMBER.fullmatch(value) else folded(value).replace("\ufe0f", "")


def _number(value: str) -> float:
    """No scale is so long that a comma would set off thousands."""
    return float(value.replace(",", "."))
