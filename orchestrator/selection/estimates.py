"""The shape of the estimates: as the library gives them, and as they are stored and archived."""

from dataclasses import astuple, dataclass
from typing import Self

from orchestrator.selection.problem import Scale

FEWEST_VOTES = 10  # that an item needs to be chosen or named, while there are such items
NEARLY_EVERYBODY, NEXT_TO_NOBODY = 0.95, 0.02
COUNT_NAMES = ("seen", "agree", "disagree", "pass")


@dataclass(frozen=True)
class Interval:
    """An estimate with its 90% interval, in the scale's own units."""

    value: float
    low: float
    high: float

    @classmethod
    def around(cls, value: float, margin: float) -> Self:
        return cls(float(value), float(value - margin), float(value + margin))

    def within(self, scale: Scale | None) -> "Interval":
        low = scale.low if scale and scale.low is not None else float("-inf")
        high = scale.high if scale and scale.high is not None else float("inf")
        return Interval(*(float(min(max(each, low), high)) for each in astuple(self)))


@dataclass(frozen=True)
class Check:
    """The check round's blind answers. A difference is None if that rival was not rated."""

    selection: Interval
    over_top_singles: Interval | None
    over_random: Interval | None
    answers: int
    people: int | None = None  # who gave them; None if nobody is named


@dataclass(frozen=True)
class ItemEstimate:
    item: int
    contribution: Interval  # what the selection would lose without this item
    stand_ins: tuple[int, ...]  # items that could take its place at little loss, best first
    speaks_for: Interval | None = None  # with ticks: its reach alone


@dataclass(frozen=True)
class Option:
    """Another selection. Reach is a share of the people or, for `same-point`, of the list."""

    items: tuple[int, ...]
    reach: Interval
    count: int | None = None  # of people who did agree with at least one of the items


@dataclass(frozen=True)
class Support:
    """The share of everybody who ticks this item and is not reached by the selection."""

    item: int
    share: Interval
    count: int | None = None  # of people who did agree with it, and with no pick


@dataclass(frozen=True)
class Theme:
    share: Interval  # of the list
    items: tuple[int, ...]  # the clearest first; an item is listed under one theme at most
    said_by: int | None  # the selected item that says it clearly
    also: tuple[int, ...] = ()  # items that make its point, but are not listed under it
    barred: tuple[int, ...] = ()  # items that would be listed under it, and may hold its name


@dataclass(frozen=True)
class SegmentReach:
    name: str
    value: str
    people: int
    reach: Interval
    count: int | None = None  # of them who did agree with a pick


@dataclass(frozen=True)
class VoteCounts:
    """Plain counts of people, never weighted. Whoever left the item unticked has merely seen it."""

    item: int
    seen: int
    agree: int
    disagree: int = 0
    passed: int = 0

    def by_name(self) -> dict[str, int]:
        """As files and the API have them."""
        return dict(zip(COUNT_NAMES, astuple(self)[1:], strict=True))


@dataclass(frozen=True)
class OpinionGroup:
    """People who vote alike. Whoever said too little to be placed is in no group."""

    share: float  # of the people who are in a group
    people: int
    items: tuple[int, ...]  # that set it apart, the most telling first
    tallies: tuple[VoteCounts, ...] = ()  # its members' votes, on the picks and the well-seen items


@dataclass(frozen=True)
class HeadCount:
    """What the ballots themselves say of the selection, with no model and no weights."""

    people: int  # an anonymous answer counts as one
    reached: int  # agreed with at least one pick
    saw_all: int
    saw_none: int
    # Most are voters whose votes were cast elsewhere. Shares are then of these very people, and
    # not of fresh people like them.
    are_everybody: bool


@dataclass(frozen=True)
class Opposition:
    """A pick that many disagree with."""

    item: int
    opposite: int | None  # what they agree with instead, if the votes show such an item


@dataclass(frozen=True)
class LineUpCount:
    items: tuple[int, ...]
    reach: float
    frequency: float  # the mean number of its items that a person whom it reaches agrees with
    count: int  # of the people whom it reaches, never weighted


@dataclass(frozen=True)
class LineUps:
    """What a reach study lists. It is counted, so it needs whole ballots."""

    best: tuple[LineUpCount, ...]  # by reach, and then by frequency
    proven: bool  # whether no other line-up belongs among them
    selected: LineUpCount
    compared: tuple[LineUpCount, ...]  # the problem's named line-ups, in their order


@dataclass(frozen=True)
class Brief:
    """What ticks tell beyond the selection's reach. Shares run from 0 to 1."""

    curve: tuple[Option, ...]  # the best selection of each size, from 1 to beyond k
    plain_voting: Option  # the items that are ticked most, one by one
    over_plain_voting: Interval
    next_best: tuple[Option, ...]
    left_out: tuple[Support, ...] = ()  # the largest first; at 1/k, representation is not justified
    themes: tuple[Theme, ...] = ()  # the largest first
    segments: tuple[SegmentReach, ...] = ()
    weighted: bool = False  # to known shares of the population
    proven: bool | None = None  # with whole ballots: whether no selection does better
    items: tuple[VoteCounts, ...] = ()  # every item that is not barred
    groups: tuple[OpinionGroup, ...] = ()  # the largest first; none if the votes show none
    common_ground: tuple[int, ...] = ()  # the best first
    splits: tuple[int, ...] = ()  # the widest first
    compared: tuple[Option, ...] = ()  # the problem's named line-ups, in their order
    counted: HeadCount | None = None
    opposition: tuple[Opposition, ...] = ()
    unpinned: Option | None = None  # the selection if nothing were pinned, where that is another
    line_ups: LineUps | None = None


@dataclass(frozen=True)
class Estimates:
    value: Interval | None  # the selection's mean answer, or its reach; None with no answers
    items: tuple[ItemEstimate, ...]  # in the selection's order; empty with no answers
    check: Check | None
    has_signal: bool  # False: the answers do not tell one set from another
    brief: Brief | None = None  # with ticks
    people: int | None = None  # whose answers or votes count; None if nobody is named
    shown: int | None = None  # items that were in an answered task, or on a ballot
    careless: tuple[int, ...] = ()  # workers whose ballots were left out of the counts

    @property
    def saturated(self) -> bool:
        """Whether nearly everybody is reached, so that some pick has next to nobody to add."""
        if not (self.value and self.brief and self.brief.counted and self.items[1:]):
            return False
        least = min(each.contribution.value for each in self.items)
        return self.value.value >= NEARLY_EVERYBODY and least < NEXT_TO_NOBODY
