"""Points: sentences that are written in a campaign, and that its responses are counted under.

Tasks and selections name a point by a position, as they do an item. Positions from `FIRST_POINT` on
are points, so items can be added at any time.
"""

import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import TYPE_CHECKING

from orchestrator.errors import FewbestError
from orchestrator.phrases import folded

if TYPE_CHECKING:
    from orchestrator.selection.estimates import Interval

FIRST_POINT = 1_000_000_000
LONGEST_POINT = 200  # characters
MOST_POINTS = 60  # on the list at once
POINTS_PER_TASK = 12

NEEDS_APPROVAL = "New points wait for your approval."
NEEDS_SIGN_OFF = "The list of points waits for your sign-off."

# In a round's notes: the tasks that were bought after it to count changes, which are all that later
# rounds may ask. None once the budget has been raised since.
BOUGHT = "bought"


class PointState(StrEnum):
    WAITING = "waiting"  # for the operator's approval; no worker has seen it
    ON_TRIAL = "on-trial"
    KEPT = "kept"
    RARE = "rare"  # filtered out: too few responses make it
    REPEAT = "repeat"  # filtered out: it says the same as `into`
    DROPPED = "dropped"  # by the operator
    MERGED = "merged"  # by the operator: its responses count under `into`

    @property
    def is_listed(self) -> bool:
        return self in (PointState.ON_TRIAL, PointState.KEPT)


@dataclass(frozen=True)
class Point:
    position: int
    text: str
    first_wording: str  # its `wording_digest`, so that a reworded point is not written again
    state: PointState
    by_operator: bool
    worker: int | None = None  # who wrote it; None for the operator and for a sheet
    into: int | None = None
    reworded: bool = False
    worded_after: int = 0  # rounds, whose ticks were for another wording and do not count
    # It was in the count when the campaign last finished. Of a merged point: its ticks count under
    # `into`, as they do until that point is counted afresh.
    counted: bool = False

    @property
    def is_erased(self) -> bool:
        """With its writer. Its text only says so, and another may write the same words anew."""
        return not self.first_wording


@dataclass(frozen=True)
class Correction:
    """The operator's word on one response, which stands above any answer."""

    response: int
    makes: Mapping[int, bool]  # by point
    empty: bool


@dataclass(frozen=True)
class PointList:
    """The points so far, in the order of their positions, and the rules for further ones."""

    points: tuple[Point, ...] = ()
    corrections: tuple[Correction, ...] = ()  # the oldest first
    given: tuple[str, ...] = ()  # by the operator, in the settings
    more: bool = True  # workers write further ones
    needs_approval: bool = False
    needs_sign_off: bool = False
    signed_off: bool = False
    model_workers: frozenset[int] = frozenset()  # what they write needs no approval
    model_reads: bool = False  # reading is then cheap, and the samples are larger

    @property
    def listed(self) -> list[Point]:
        return [point for point in self.points if point.state.is_listed]

    def updated(self, changed: Iterable[Point]) -> "PointList":
        """With these new or changed points."""
        points = {point.position: point for point in (*self.points, *changed)}
        return replace(self, points=tuple(points.values()))


class NeedsOperator(FewbestError):
    """Raised by a plan that cannot go on until the operator has looked at the points."""

    def __init__(self, notice: str, points: tuple[Point, ...]) -> None:
        super().__init__(notice, points)
        self.notice, self.points = notice, points  # those that are new or changed


@dataclass(frozen=True)
class Quote:
    response: int
    text: str  # the whole response, or a passage of it, word for word


@dataclass(frozen=True)
class CheckedTicks:
    """The texts of the blind check, by who put them under a point."""

    both: int
    count_only: int
    people_only: int
    neither: int


@dataclass(frozen=True)
class PointCount:
    position: int
    responses: tuple[int, ...]
    share: "Interval"  # its interval allows only for sampling
    quotes: tuple[Quote, ...]
    corrected: "Interval | None" = None
    check: CheckedTicks | None = None


@dataclass(frozen=True)
class PointCounts:
    """Every response is under a point, or in one of `empty`, `unplaced` and `uncounted`."""

    points: tuple[PointCount, ...]  # the largest first
    empty: tuple[int, ...]
    unplaced: tuple[int, ...]
    uncounted: tuple[int, ...]
    base: int  # the responses that were counted and are not empty
    is_sample: bool
    missed_draw: int  # responses that came too late for that sample
    checked: int  # different texts that people ticked too, blind
    corrected: frozenset[int]  # responses, by the operator
    # For every point, listed or not: how many responses it was tried on, and those that make it.
    trials: Mapping[int, tuple[int, tuple[int, ...]]]
    tasks_to_count: int  # that changes to the list need


def is_point(position: int) -> bool:
    return position >= FIRST_POINT


def wording_digest(text: str) -> str:
    """The same for wordings that differ only in letter case, spacing and a last full stop."""
    return hashlib.sha256(folded(text).rstrip(".").encode()).hexdigest()[:16]


def tidy_point(text: str) -> str:
    """On one line, and without the bullet or number that it had in a typed list."""
    return re.sub(r"^(?:[-–•*]|[0-9]{1,2}[.)]) ", "", " ".join(text.split()))
