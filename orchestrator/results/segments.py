"""Reach by segment, with the small groups hidden where a report is shared."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from orchestrator.campaigns.settings import Segment
from orchestrator.results.findings import CampaignResult
from orchestrator.selection.estimates import Interval, SegmentReach

SMALLEST_SHARED = 10  # people


@dataclass(frozen=True)
class SegmentValue:
    value: str
    people: int
    reach: Interval | None  # None if nobody is in it
    weight: float | None  # its share of the population over its share of those who said
    count: int | None = None  # of its people who did agree with a pick


@dataclass(frozen=True)
class SegmentTable:
    name: str
    groups: list[SegmentValue]
    hidden: list[str]


def segment_tables(result: CampaignResult, shared: bool) -> list[SegmentTable]:
    if not result.brief:
        return []
    brief = result.brief
    asked = {segment.name: segment for segment in result.settings.segments}
    return [
        _table(asked.get(name) or _from_votes(measured), measured, brief.weighted, shared)
        for name in dict.fromkeys([*asked, *(each.name for each in brief.segments)])
        if (measured := [each for each in brief.segments if each.name == name])
    ]


def small_groups(sizes: Mapping[str, int]) -> set[str]:
    """Every small group, and the next smallest until the hidden ones together are not small.

    The totals are public, so subtraction tells a reader about the hidden groups as one.
    """
    hidden: set[str] = set()
    people = 0
    for value, size in sorted(sizes.items(), key=lambda group: group[1]):
        if size >= SMALLEST_SHARED and not 0 < people < SMALLEST_SHARED:
            break
        hidden.add(value)
        people += size
    return hidden


def hidden_values(measured: Sequence[SegmentReach]) -> set[str]:
    return small_groups({each.value: each.people for each in measured if each.people})


def _from_votes(measured: Sequence[SegmentReach]) -> Segment:
    """Makes a segment of a column of votes. Unlike a question, that may have only one value."""
    return Segment.model_construct(name=measured[0].name, choices=[e.value for e in measured])


def _table(
    segment: Segment, measured: Sequence[SegmentReach], weighted: bool, shared: bool
) -> SegmentTable:
    hidden = hidden_values(measured) if shared else set()
    by_value = {each.value: each for each in measured if each.people}
    said, population = sum(each.people for each in measured), sum(segment.shares.values())

    def group(value: str) -> SegmentValue:
        if not (found := by_value.get(value)):
            return SegmentValue(value, 0, None, None)
        known = segment.shares.get(value) if weighted else None
        weight = known and known / population * said / found.people
        return SegmentValue(value, found.people, found.reach, weight, found.count)

    groups = [group(value) for value in segment.choices if value not in hidden]
    return SegmentTable(segment.name, groups, [v for v in segment.choices if v in hidden])
