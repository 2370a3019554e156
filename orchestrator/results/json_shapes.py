"""The shape of a result in JSON. Ranges are 90% intervals, and shares run from 0 to 1."""

from typing import NotRequired

from typing_extensions import TypedDict  # pydantic, which describes it, needs this one before 3.12

from orchestrator.results.brief import Audit
from orchestrator.results.findings import Verdict


class Range(TypedDict):
    value: float
    low: float
    high: float


class NamedItem(TypedDict):
    id: str
    text: str


class SelectedItem(NamedItem):
    pinned: bool
    adds: Range | None
    speaks_for: Range | None
    stand_ins: list[NamedItem]


class CheckFigures(TypedDict):
    selection: Range
    over_top_singles: Range | None
    over_random: Range | None
    answers: int
    people: int | None


class OtherSelection(TypedDict):
    items: list[str]  # without any that are barred
    reach: Range
    count: int | None


class RankedLineUp(OtherSelection):
    frequency: float | None


class LeftOutItem(NamedItem):
    share: Range
    count: int | None


class ThemeFigures(TypedDict):
    name: str | None
    share: float
    low: float
    high: float
    items: list[str]
    said_by: str | None


class PointFigures(TypedDict):
    id: str
    name: str
    written_by: str
    items: list[str]
    count: int
    share: float
    low: float
    high: float
    quotes: list[str]
    quoted_from: list[str]  # the response of each quote
    corrected: NotRequired[Range]
    agreement: NotRequired[dict[str, int]]  # both, count_only, people_only and neither


class SegmentFigures(TypedDict):
    name: str
    value: str
    people: int
    reach: Range
    count: int | None


_Passes = TypedDict("_Passes", {"pass": int})  # a name that Python keeps for itself


class ItemCounts(_Passes):
    id: str
    seen: int
    agree: int
    disagree: int


class GroupFigures(TypedDict):
    share: float
    people: int
    items: list[str]
    counts: list[ItemCounts]


class ContestedPick(TypedDict):
    id: str
    opposite: str | None


class HeadCountFigures(TypedDict):
    people: int
    reached: int
    saw_all: int
    saw_none: int


class BriefFigures(TypedDict):
    curve: list[OtherSelection]
    plain_voting: OtherSelection
    over_plain_voting: Range
    next_best: list[OtherSelection]
    left_out: list[LeftOutItem]
    justified_representation: Audit | None
    segments: list[SegmentFigures]
    weighted: bool
    proven: bool | None
    counted: HeadCountFigures | None
    saturated: bool
    items: list[ItemCounts]
    groups: list[GroupFigures]
    common_ground: list[str]
    splits: list[str]
    contested: list[ContestedPick]
    compared: list[OtherSelection]
    unpinned: OtherSelection | None
    best: list[RankedLineUp]  # counted from whole ballots


class AgreementFigures(TypedDict):
    with_people: Range
    among_people: Range | None
    pairs: int


class Amount(TypedDict):
    amount: str
    currency: str


class ResultFigures(TypedDict):
    title: str
    question: str
    state: str
    verdict: Verdict
    selected: list[SelectedItem]
    value: Range | None
    reach: Range | None
    themes: NotRequired[list[ThemeFigures] | list[PointFigures]]
    empty: NotRequired[list[str]]
    unplaced: NotRequired[list[str]]
    uncounted: NotRequired[list[str]]
    brief: BriefFigures | None
    check: CheckFigures | None
    shown: int | None
    people: int | None
    too_late: list[str]
    rounds: int
    answers: int
    simulated_answers: int
    model_answers: int
    agreement: AgreementFigures | None
    cost: Amount
    methods: str
