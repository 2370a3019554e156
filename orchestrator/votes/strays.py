"""Tells the items from other columns of yes and no, such as consent."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence

from orchestrator.selection.problem import Vote
from orchestrator.tabular import column_names
from orchestrator.votes.columns import VoteColumn
from orchestrator.votes.marks import NUMBER, meaning

_ASKS = re.compile(r"(?i)\?|\byour?\b|^I ")
_ABOUT_YOU = re.compile(r"(?i)^(do|are|have|did|were|is) your? .*\?$|^(is|has)_")
_CONSENT = re.compile(
    r"(?i)^i (consent|confirm|have read)\b|^consent_|^(informed|gdpr)[\W_]*consent\W*$"
    r"|\b(agree|consent) to (take part|participate|the terms|be contacted)"
)
_MAY_BE_CONSENT = re.compile(r"(?i)^gdpr$|^i understand\b|consent[\W_]*(given|form)?$")
_OF_A_PERSON = column_names.keys(
    """resident member student employed homeowner parent customer verified eligible anonymous
    newsletter subscribe subscribed optin contact test duplicate einwilligung einverständnis
    datenschutz consentement consentimiento consenso toestemming zgoda"""
)
_SOMETIMES_ITEMS = column_names.keys("group wave base")
_PREFIXED = re.compile(r"([^\W\d]\w*?)[_.](.+)")


def possible_items(columns: Sequence[VoteColumn]) -> list[VoteColumn]:
    """Those whose names allow it, and one such as "Wave" if it holds marks and is between them."""
    marked = [(at, c) for at, c in enumerate(columns) if c.values and not c.odd]
    sure = [at for at, c in marked if c.may_be_item and not _is_personal(c.option)]
    between = {c for at, c in marked if sure and sure[0] < at < sure[-1] and _has_two_senses(c)}
    return [column for column in columns if column.may_be_item or column in between]


def separate_questions(marks: list[VoteColumn]) -> list[VoteColumn]:
    """Those that are clearly no items, such as "Do you live nearby?" among names of things."""
    asking = [c for c in marks if _ABOUT_YOU.search(c.option) or _CONSENT.search(c.option)]
    if asking and 2 * sum("?" in c.option or c in asking for c in marks) < len(marks):
        return asking
    worded = [column for column in marks if column.says_yes_or_no]
    if not any(column.values for column in marks if column not in worded):
        return []
    beside_texts = any(column.own_text for column in marks)
    return [column for column in worded if beside_texts or _ASKS.search(column.option)]


def unlike_groups(marks: list[VoteColumn], free: Sequence[VoteColumn]) -> list[list[VoteColumn]]:
    """The columns in groups that may each be a question, the largest first. Usually there is one.

    `free` are the table's columns in order, with those that hold no marks.
    """
    odd = _odd_ones([column for column in marks if column.values])
    sections, prefixes = _sections(marks, free), _prefixes(marks)
    groups: dict[Hashable, list[VoteColumn]] = defaultdict(list)
    for column in marks:
        groups[None if column in odd else (sections.get(column), prefixes.get(column))] += [column]
    return sorted(groups.values(), key=lambda own: -sum(bool(c.values) for c in own))


def _odd_ones(columns: list[VoteColumn]) -> set[VoteColumn]:
    """The few that are named as a person's details are, or marked unlike all the others."""
    style = {column: _style(column) for column in columns if column.values - column.odd}
    uses = Counter(style.values())
    by_name = [column for column in columns if _has_two_senses(column)]
    rare = [c for c in style if len(uses) == 2 and 2 * uses[style[c]] < len(style)]
    by_style = [
        column for column in rare if {Vote.AGREE, Vote.NO} <= {*map(meaning, column.values)}
    ]
    asking = _at_the_ends(columns, lambda text: text.endswith(("?", "؟", "？")))
    found = (by_name, by_style, asking, _at_the_ends(columns, _is_personal))
    return {c for few in found if 2 * len(few) < len(columns) for c in few}


def _at_the_ends(columns: list[VoteColumn], is_odd: Callable[[str], bool]) -> list[VoteColumn]:
    """An item may have an odd name too, so only those before or after the others count."""
    inner = [at for at, column in enumerate(columns) if not is_odd(column.option)]
    return columns[: inner[0]] + columns[inner[-1] + 1 :] if 2 * len(inner) > len(columns) else []


def _is_personal(text: str) -> bool:
    patterns = (_ABOUT_YOU, _CONSENT, _MAY_BE_CONSENT)
    return column_names.key(text) in _OF_A_PERSON or any(each.search(text) for each in patterns)


def _has_two_senses(column: VoteColumn) -> bool:
    return not column.may_be_item and column_names.key(column.name) in _SOMETIMES_ITEMS


def _style(column: VoteColumn) -> str:
    if column.own_text:
        return "its own text"
    marks = column.values - column.odd
    if all(len(mark) > 1 and mark.isalpha() for mark in marks):
        return "words"
    return "digits" if all(map(NUMBER.fullmatch, marks)) else "signs"


def _sections(marks: list[VoteColumn], free: Sequence[VoteColumn]) -> dict[VoteColumn, int]:
    """Typeform names no question above its options, so only other columns part two of them."""
    sections, number, own = {}, 0, set(marks)
    for column in free:
        if column in own:
            sections[column] = number
        elif column.values or column.name == "Other":
            number += 1
    return sections if any(column.name == "Network ID" for column in free) else {}


def _prefixes(marks: list[VoteColumn]) -> dict[VoteColumn, str]:
    """As in aware_mint and buy_mint: the same options, asked about twice. mon_am is no option."""
    parts = {c: match for c in marks if (match := _PREFIXED.fullmatch(c.name))}
    uses = Counter(match[2] for match in parts.values())
    sizes = Counter(match[1] for match in parts.values())
    is_grid = len(uses) > 2 and min(*uses.values(), *sizes.values()) > 1
    return {column: match[1] for column, match in parts.items()} if is_grid else {}
