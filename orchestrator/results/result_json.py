"""A campaign's result as JSON. Ranges are 90% intervals, and shares run from 0 to 1."""

from dataclasses import asdict

from pydantic import Field

from orchestrator.results.brief import Audit, ResultBrief, ResultTheme
from orchestrator.results.findings import CampaignResult, Chosen, Verdict
from orchestrator.results.methods import methods_paragraph
from orchestrator.results.opinions import ResultOpinions
from orchestrator.results.points import CountedPoint
from orchestrator.tabular.json_writing import ABSENT, DecimalText, ItemId, Shape


class Range(Shape):
    value: float
    low: float
    high: float


class NamedItem(Shape):
    id: str
    text: str


class SelectedItem(NamedItem):
    pinned: bool
    adds: Range | None
    speaks_for: Range | None
    stand_ins: list[NamedItem]


class CheckFigures(Shape):
    selection: Range
    over_top_singles: Range | None
    over_random: Range | None
    answers: int
    people: int | None


class OtherSelection(Shape):
    items: list[ItemId]  # without any that are barred
    reach: Range
    count: int | None


class RankedLineUp(OtherSelection):
    frequency: float | None


class LeftOutItem(NamedItem):
    share: Range
    count: int | None


class ThemeFigures(Shape):
    name: str | None
    share: float
    low: float
    high: float
    items: list[ItemId]
    said_by: str | None


class PointFigures(Shape):
    id: str
    name: str
    written_by: str
    items: list[ItemId]
    count: int
    share: float
    low: float
    high: float
    quotes: list[str]
    quoted_from: list[ItemId]  # the response of each quote
    corrected: Range = ABSENT
    agreement: dict[str, int] = ABSENT  # both, count_only, people_only and neither


class SegmentFigures(Shape):
    name: str
    value: str
    people: int
    reach: Range
    count: int | None


class ItemCounts(Shape):
    id: str
    seen: int
    agree: int
    disagree: int
    passed: int = Field(alias="pass")  # a name that Python keeps for itself


class GroupFigures(Shape):
    share: float
    people: int
    items: list[ItemId]
    counts: list[ItemCounts]


class ContestedPick(Shape):
    id: str
    opposite: str | None


class HeadCountFigures(Shape):
    people: int
    reached: int
    saw_all: int
    saw_none: int


class BriefFigures(Shape):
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


class AgreementFigures(Shape):
    with_people: Range
    among_people: Range | None
    pairs: int


class Amount(Shape):
    amount: DecimalText
    currency: str


class ResultFigures(Shape):
    title: str
    question: str
    state: str
    verdict: Verdict
    selected: list[SelectedItem]
    value: Range | None
    reach: Range | None
    brief: BriefFigures | None
    check: CheckFigures | None
    shown: int | None
    people: int | None
    too_late: list[ItemId]
    rounds: int
    answers: int
    simulated_answers: int
    model_answers: int
    agreement: AgreementFigures | None
    cost: Amount
    methods: str
    themes: list[ThemeFigures] | list[PointFigures] = ABSENT
    empty: list[ItemId] = ABSENT
    unplaced: list[ItemId] = ABSENT
    uncounted: list[ItemId] = ABSENT


def result_figures(result: CampaignResult) -> ResultFigures:
    settings, brief = result.settings, result.brief
    themes: dict[str, object] = {}
    if settings.kind.has_themes:
        themes["themes"] = [_theme(each, result) for each in (brief.themes if brief else ())]
    if found := result.points:
        themes["themes"] = [_point(point) for point in found.points]
        themes |= {"empty": found.empty, "unplaced": found.unplaced, "uncounted": found.uncounted}
    return ResultFigures.of(
        result,
        title=settings.title,
        question=settings.question,
        state=result.campaign.state,
        selected=[_selected(chosen) for chosen in result.chosen],
        brief=brief and _brief(brief, result),
        rounds=len(result.rounds),
        answers=result.campaign.answers,
        simulated_answers=result.sources.simulated_answers,
        model_answers=result.sources.model_answers,
        cost=Amount.of(settings.pay, amount=result.cost.total),
        methods=methods_paragraph(result),
        **themes,
    )


def _selected(chosen: Chosen) -> SelectedItem:
    item = chosen.item
    return SelectedItem.of(chosen, id=item.id, text=item.text, adds=chosen.contribution)


def _theme(theme: ResultTheme, result: CampaignResult) -> ThemeFigures:
    said_by = result.chosen[theme.said_by - 1].item.id if theme.said_by else None
    share = theme.share
    return ThemeFigures.of(
        theme, share=share.value, low=share.low, high=share.high, said_by=said_by
    )


def _point(point: CountedPoint) -> PointFigures:
    check = point.corrected and point.check
    return PointFigures.of(
        point,
        name=point.text,
        written_by=point.author,
        items=point.responses,
        count=len(point.responses),
        share=point.share.value,
        low=point.share.low,
        high=point.share.high,
        quotes=[text for _, text in point.quotes],
        quoted_from=[item for item, _ in point.quotes],
        **{"corrected": point.corrected, "agreement": asdict(check)} if check else {},
    )


def _brief(brief: ResultBrief, result: CampaignResult) -> BriefFigures:
    opinions = brief.opinions
    return BriefFigures.of(
        brief,
        left_out=[LeftOutItem.of(e.item, share=e.share, count=e.count) for e in brief.left_out],
        justified_representation=brief.audit if result.settings.kind.counts_people else None,
        saturated=result.saturated,
        items=[{"id": s.item.id, **s.votes.by_name()} for s in opinions.statements.values()],
        groups=[_group(opinions, number) for number in range(len(opinions.groups))],
        common_ground=[each.item.id for each in opinions.common_ground],
        splits=[each.item.id for each in opinions.splits],
        contested=[
            ContestedPick(id=each.item.id, opposite=opinions.opposite_id(each.item))
            for each in result.chosen
            if each.item.position in opinions.contested
        ],
        best=result.line_ups.best if result.line_ups else [],
    )


def _group(opinions: ResultOpinions, number: int) -> GroupFigures:
    group = opinions.groups[number]
    tallies = ((each.item, each.by_group[number]) for each in opinions.statements.values())
    counts = [{"id": item.id, **votes.by_name()} for item, votes in tallies if votes]
    return GroupFigures.of(group, items=[each.item for each in group.statements], counts=counts)
