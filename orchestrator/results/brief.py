"""What ticks tell beyond a selection's reach, with items in place of their positions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Self

from orchestrator.results.items import ResultItem
from orchestrator.results.opinions import ResultOpinions, quoted_positions
from orchestrator.selection import estimates
from orchestrator.selection.estimates import HeadCount, Interval, SegmentReach


class Audit(StrEnum):
    """Justified representation: no group of 1/k of the people agrees on an item and gets none."""

    HOLDS = "holds"
    PROBABLY_HOLDS = "probably-holds"
    PROBABLY_FAILS = "probably-fails"
    FAILS = "fails"


@dataclass(frozen=True)
class Alternative:
    """Another selection, and how it differs from ours."""

    items: list[ResultItem]
    reach: Interval
    kept: list[int]  # places in our selection, counted from 1
    dropped: list[int]
    added: list[ResultItem]
    count: int | None  # of people who did agree with at least one
    withheld: int  # items that are barred, and so not among `items`


@dataclass(frozen=True)
class LeftOut:
    item: ResultItem
    share: Interval  # of everybody: those who tick it, and nothing in the selection
    count: int | None


@dataclass(frozen=True)
class ResultTheme:
    share: Interval
    items: list[ResultItem]  # the clearest first
    said_by: int | None  # a place in the selection, counted from 1
    also: Sequence[int]  # the positions of items that make its point, but are not listed under it
    name: str | None


@dataclass(frozen=True)
class ResultBrief:
    curve: list[Alternative]
    plain_voting: Alternative
    over_plain_voting: Interval
    next_best: list[Alternative]
    left_out: list[LeftOut]
    fair_share: float  # of the people: a group this large deserves an item
    themes: list[ResultTheme]
    segments: Sequence[SegmentReach]
    weighted: bool
    proven: bool | None
    compared: list[Alternative]
    unpinned: Alternative | None
    counted: HeadCount | None  # None for another kind of question, or from an earlier release
    opinions: ResultOpinions

    @classmethod
    def of(
        cls,
        stored: estimates.Brief,
        selected: Sequence[int],
        found: Mapping[int, ResultItem],
        names: Mapping[int, str],
    ) -> Self:
        """Looks the items up. One that is not `found` is neither offered nor quoted."""
        places = {position: place for place, position in enumerate(selected, 1)}

        def alternatives(*options: estimates.Option) -> list[Alternative]:
            whole = (each for each in options if found.keys() >= set(each.items))
            return [_alternative(option, places, found) for option in whole]

        themes = (
            ResultTheme(
                theme.share,
                [found[position] for position in theme.items if position in found],
                None if theme.said_by is None else places.get(theme.said_by),
                theme.also,
                next((names[at] for at in (*theme.items, *theme.barred) if at in names), None),
            )
            for theme in stored.themes
        )
        return cls(
            curve=alternatives(*stored.curve),
            plain_voting=_alternative(stored.plain_voting, places, found),
            over_plain_voting=stored.over_plain_voting,
            next_best=alternatives(*stored.next_best),
            left_out=[
                LeftOut(found[s.item], s.share, s.count) for s in stored.left_out if s.item in found
            ],
            fair_share=1 / max(len(selected), 1),
            themes=[theme for theme in themes if theme.items],
            segments=stored.segments,
            weighted=stored.weighted,
            proven=stored.proven,
            compared=[_alternative(option, places, found) for option in stored.compared],
            unpinned=_alternative(stored.unpinned, places, found) if stored.unpinned else None,
            counted=stored.counted,
            opinions=ResultOpinions.of(stored, found),
        )

    @property
    def is_count(self) -> bool:
        """Whether its shares were counted on whole ballots. If not, they are estimates."""
        return self.proven is not None

    @property
    def audit(self) -> Audit:
        shares = [group.share for group in self.left_out]
        enough = self.fair_share - 1e-9  # a counted third must not fall short of 1/3
        if any(share.low >= enough for share in shares):
            return Audit.FAILS
        if any(share.value >= enough for share in shares):
            return Audit.PROBABLY_FAILS
        if any(share.high >= enough for share in shares):
            return Audit.PROBABLY_HOLDS
        return Audit.HOLDS


def named_positions(stored: estimates.Brief) -> Iterator[int]:
    options = (*stored.curve, stored.plain_voting, *stored.next_best, *stored.compared)
    yield from stored.unpinned.items if stored.unpinned else ()
    yield from quoted_positions(stored)
    yield from (position for option in options for position in option.items)
    yield from (position for theme in stored.themes for position in theme.items)
    yield from (support.item for support in stored.left_out)


def _alternative(
    option: estimates.Option, places: Mapping[int, int], found: Mapping[int, ResultItem]
) -> Alternative:
    held, quotable = set(option.items), [each for each in option.items if each in found]
    return Alternative(
        items=[found[position] for position in quotable],
        reach=option.reach,
        kept=[place for position, place in places.items() if position in held],
        dropped=[place for position, place in places.items() if position not in held],
        added=[found[position] for position in quotable if position not in places],
        count=option.count,
        withheld=len(option.items) - len(quotable),
    )
