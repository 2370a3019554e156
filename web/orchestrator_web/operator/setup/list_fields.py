"""The settings that are lists, as the texts of a form and back: quotas, attributes and segments."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from hashlib import blake2b
from typing import Any

from orchestrator.campaigns.quotas import by_attribute
from orchestrator.campaigns.settings import Segment, Settings
from orchestrator.errors import InvalidInput
from orchestrator.phrases import folded
from orchestrator.validation import plain_errors
from orchestrator_web.operator.setup.settings_form import as_text, number, parsed, whole

SEGMENTS = 3
_SEGMENT_PARTS = ("name", "question", "choices")
_MOST_VALUES = 50  # an attribute with more is no way to group items
_BOUNDS: dict[str, int | None] = {"at_least": 0, "at_most": None}  # each with its value when unset
_WITH_SHARE = re.compile(r"(.*?)\s*=\s*([0-9][0-9.,]*)\s*%?")


@dataclass(frozen=True)
class Attribute:
    name: str
    counts: Mapping[str, int]  # the items with each value that is offered for a quota
    takes_quotas: bool

    @property
    def key(self) -> str:
        """Stands for the name in a form's fields, as a name may hold any character."""
        return _digest(self.name)

    def key_of(self, value: str) -> str:
        return f"{self.key}.{_digest(value)}"


def offered_attributes(settings: Settings, found: Mapping[str, Counter[str]]) -> list[Attribute]:
    """The attributes of the items, and any others in the settings, so those can be removed."""
    offered = {
        name: {value: counts[value] for value in sorted(counts) if value}
        if len(counts) <= _MOST_VALUES
        else {}
        for name, counts in found.items()
    }
    for name in settings.public_attributes:
        offered.setdefault(name, {})
    for quota in settings.quotas:
        name = _as_spelt(quota.attribute, offered)
        counts, values = found.get(name, Counter()), offered.setdefault(name, {})
        if quota.value is not None:
            value = _as_spelt(quota.value, [*counts, *values])
            values[value] = counts[value]
    ruled = by_attribute(settings.quotas)
    return [
        Attribute(name, counts, bool(counts) or folded(name) in ruled)
        for name, counts in offered.items()
    ]


def _as_spelt(text: str, known: Iterable[str]) -> str:
    return next((each for each in known if folded(each) == folded(text)), text)


def list_values(settings: Settings, attributes: list[Attribute]) -> dict[str, str]:
    values = _segment_values(settings)
    for attribute in attributes:
        shown = attribute.name in settings.public_attributes
        values[f"public_attributes.{attribute.key}"] = as_text(shown)
        values.update(_quota_values(settings, attribute))
    return values


def list_changes(
    settings: Settings, attributes: list[Attribute], values: Mapping[str, str]
) -> dict[str, Any]:
    """The lists that were edited, for `edit_settings`."""
    before = list_values(settings, attributes)
    touched = {name.partition(".")[0] for name in before if values[name].strip() != before[name]}
    changes: dict[str, Any] = {}
    if "quotas" in touched:
        changes["quotas"] = [quota for each in attributes for quota in _quotas(each, values)]
    if "public_attributes" in touched:
        ticked = (each for each in attributes if values[f"public_attributes.{each.key}"])
        changes["public_attributes"] = [each.name for each in ticked]
    if "segments" in touched:
        slots = (_segment(f"segments.{slot}", values) for slot in range(SEGMENTS))
        changes["segments"] = [segment for segment in slots if segment]
    return changes


def _quota_values(settings: Settings, attribute: Attribute) -> Iterator[tuple[str, str]]:
    """An attribute's quota fields. A value shows only the bounds that differ from "each"."""
    by_value = by_attribute(settings.quotas).get(folded(attribute.name), {})
    quotas = {value: first for value, (first, *_) in by_value.items()}
    for bound, unset in _BOUNDS.items():
        each = getattr(quotas.get(None), bound, unset)
        yield f"quotas.{attribute.key}.{bound}", "" if each == unset else as_text(each)
        for value in attribute.counts:
            own = getattr(quotas.get(folded(value)), bound, each)
            yield f"quotas.{attribute.key_of(value)}.{bound}", "" if own == each else as_text(own)


def _quotas(attribute: Attribute, values: Mapping[str, str]) -> Iterator[dict[str, Any]]:
    def bounds(key: str) -> dict[str, int | None]:
        names = {bound: f"quotas.{key}.{bound}" for bound in _BOUNDS}
        given = {bound: parsed(name, values[name], whole) for bound, name in names.items()}
        return {bound: count for bound, count in given.items() if count is not None}

    each = _BOUNDS | bounds(attribute.key)
    if each != _BOUNDS:
        yield {"attribute": attribute.name} | each
    for value in attribute.counts:
        if (own := each | bounds(attribute.key_of(value))) != each:
            yield {"attribute": attribute.name, "value": value} | own


def _segment_values(settings: Settings) -> dict[str, str]:
    values = {f"segments.{slot}.{part}": "" for slot in range(SEGMENTS) for part in _SEGMENT_PARTS}
    for slot, segment in enumerate(settings.segments):
        shares = {name: f" = {as_text(share)}" for name, share in segment.population.items()}
        lines = "\n".join(choice + shares.get(choice, "") for choice in segment.choices)
        values[f"segments.{slot}.name"] = segment.name
        values[f"segments.{slot}.question"] = segment.question
        values[f"segments.{slot}.choices"] = lines
    return values


def _segment(prefix: str, values: Mapping[str, str]) -> Segment | None:
    name, question, text = (values[f"{prefix}.{part}"].strip() for part in _SEGMENT_PARTS)
    if not (name or question or text):
        return None
    at, lines = f"{prefix}.choices", [line.strip() for line in text.splitlines() if line.strip()]
    if len(lines) < 2:
        raise InvalidInput("Give at least two choices, one to a line.", at)
    matches = [_WITH_SHARE.fullmatch(line) for line in lines]
    choices = [match[1] if match else line for line, match in zip(lines, matches, strict=True)]
    population = {match[1]: parsed(at, match[2], number) for match in matches if match}
    try:
        with plain_errors():
            return Segment(
                name=name or question, question=question, choices=choices, population=population
            )
    except InvalidInput as error:
        part = error.field if error.field in ("name", "question") else "choices"
        raise InvalidInput(str(error), f"{prefix}.{part}") from None


def _digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=6).hexdigest()
