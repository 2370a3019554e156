"""A campaign's result, as JSON for programs and as CSV for spreadsheets."""

from dataclasses import asdict, astuple
from typing import cast, overload

from orchestrator.language_models.agreement import Agreement
from orchestrator.results import json_shapes as shapes
from orchestrator.results.brief import Alternative, ResultBrief, ResultTheme
from orchestrator.results.findings import CampaignResult, Chosen
from orchestrator.results.item_file import vote_cells
from orchestrator.results.items import ResultItem
from orchestrator.results.line_ups import ListedLineUp
from orchestrator.results.methods import methods_paragraph
from orchestrator.results.opinions import ResultOpinions
from orchestrator.results.points import CountedPoint
from orchestrator.selection.estimates import (
    COUNT_NAMES,
    Check,
    HeadCount,
    Interval,
    SegmentReach,
    VoteCounts,
)
from orchestrator.tabular.csv_writing import Cell, csv_lines, id_list

_COLUMNS = ["place", "id", "text", "adds", "adds_low", "adds_high", "stand_ins", "pinned", "final"]
_REACH_COLUMNS = ["speaks_for", "speaks_for_low", "speaks_for_high"]


def describe(result: CampaignResult) -> shapes.ResultFigures:
    campaign, settings, brief = result.campaign, result.settings, result.brief
    figures: shapes.ResultFigures = {
        "title": settings.title,
        "question": settings.question,
        "state": campaign.state.value,
        "verdict": result.verdict,
        "selected": [_selected(chosen) for chosen in result.chosen],
        "value": _range(result.value),
        "reach": _range(result.reach),
        "brief": _brief(brief, result) if brief else None,
        "check": _check(result.check) if result.check else None,
        "shown": result.shown,
        "people": result.people,
        "too_late": [item.id for item in result.too_late],
        "rounds": len(result.rounds),
        "answers": campaign.answers,
        "simulated_answers": result.sources.simulated_answers,
        "model_answers": result.sources.model_answers,
        "agreement": _agreement(result.agreement) if result.agreement else None,
        "cost": {"amount": f"{result.cost.total:f}", "currency": settings.pay.currency},
        "methods": methods_paragraph(result),
    }
    if settings.kind.has_themes:
        figures["themes"] = [_theme(each, result) for each in (brief.themes if brief else ())]
    if found := result.points:
        figures["themes"] = [_point(point) for point in found.points]
        figures["empty"] = [item.id for item in found.empty]
        figures["unplaced"] = [item.id for item in found.unplaced]
        figures["uncounted"] = [item.id for item in found.uncounted]
    return figures


def selection_csv(result: CampaignResult, semicolons: bool = False) -> str:
    reach = result.settings.kind.words.reach
    opinions = result.brief.opinions if result.brief and result.brief.counted else None
    rows: list[list[Cell]] = [[*_COLUMNS, *(_REACH_COLUMNS if reach else ())]]
    rows[0] += [*COUNT_NAMES, "opposite"] if opinions else []
    for place, chosen in enumerate(result.chosen, 1):
        row: list[Cell] = [place, chosen.item.id, chosen.item.text, *_cells(chosen.contribution)]
        row += [id_list(item.id for item in chosen.stand_ins), chosen.pinned, result.final]
        row += _cells(chosen.speaks_for) if reach else []
        if opinions:
            row += [*vote_cells(opinions, chosen.item), _opposite(opinions, chosen.item)]
        rows.append(row)
    return csv_lines(rows, semicolons)


def _cells(interval: Interval | None) -> list[Cell]:
    return [float(f"{value:.4g}") for value in astuple(interval)] if interval else [None] * 3


@overload
def _range(interval: Interval) -> shapes.Range: ...
@overload
def _range(interval: None) -> None: ...
def _range(interval: Interval | None) -> shapes.Range | None:
    if interval is None:
        return None
    return {"value": interval.value, "low": interval.low, "high": interval.high}


def _item(item: ResultItem) -> shapes.NamedItem:
    return {"id": item.id, "text": item.text}


def _selected(chosen: Chosen) -> shapes.SelectedItem:
    return {
        **_item(chosen.item),
        "pinned": chosen.pinned,
        "adds": _range(chosen.contribution),
        "speaks_for": _range(chosen.speaks_for),
        "stand_ins": [_item(item) for item in chosen.stand_ins],
    }


def _check(check: Check) -> shapes.CheckFigures:
    return {
        "selection": _range(check.selection),
        "over_top_singles": _range(check.over_top_singles),
        "over_random": _range(check.over_random),
        "answers": check.answers,
        "people": check.people,
    }


def _agreement(found: Agreement) -> shapes.AgreementFigures:
    return {
        "with_people": _range(found.with_people),
        "among_people": _range(found.among_people),
        "pairs": found.pairs,
    }


def _other(other: Alternative) -> shapes.OtherSelection:
    items = [item.id for item in other.items]
    return {"items": items, "reach": _range(other.reach), "count": other.count}


def _theme(theme: ResultTheme, result: CampaignResult) -> shapes.ThemeFigures:
    return {
        "name": theme.name,
        "share": theme.share.value,
        "low": theme.share.low,
        "high": theme.share.high,
        "items": [item.id for item in theme.items],
        "said_by": result.chosen[theme.said_by - 1].item.id if theme.said_by else None,
    }


def _point(point: CountedPoint) -> shapes.PointFigures:
    figures: shapes.PointFigures = {
        "id": point.id,
        "name": point.text,
        "written_by": point.author,
        "items": [item.id for item in point.responses],
        "count": len(point.responses),
        "share": point.share.value,
        "low": point.share.low,
        "high": point.share.high,
        "quotes": [text for _, text in point.quotes],
        "quoted_from": [item.id for item, _ in point.quotes],
    }
    if point.corrected and point.check:
        figures["corrected"], figures["agreement"] = _range(point.corrected), asdict(point.check)
    return figures


def _brief(brief: ResultBrief, result: CampaignResult) -> shapes.BriefFigures:
    opinions = brief.opinions
    return {
        "curve": [_other(each) for each in brief.curve],
        "plain_voting": _other(brief.plain_voting),
        "over_plain_voting": _range(brief.over_plain_voting),
        "next_best": [_other(each) for each in brief.next_best],
        "left_out": [
            {**_item(each.item), "share": _range(each.share), "count": each.count}
            for each in brief.left_out
        ],
        "justified_representation": brief.audit if result.settings.kind.counts_people else None,
        "segments": [_segment(each) for each in brief.segments],
        "weighted": brief.weighted,
        "proven": brief.proven,
        "counted": _head_count(brief.counted) if brief.counted else None,
        "saturated": result.saturated,
        "items": [_counts(each.item, each.votes) for each in opinions.statements.values()],
        "groups": [_group(opinions, number) for number in range(len(opinions.groups))],
        "common_ground": [each.item.id for each in opinions.common_ground],
        "splits": [each.item.id for each in opinions.splits],
        "contested": [
            {"id": each.item.id, "opposite": _opposite(opinions, each.item)}
            for each in result.chosen
            if each.item.position in opinions.contested
        ],
        "compared": [_other(each) for each in brief.compared],
        "unpinned": _other(brief.unpinned) if brief.unpinned else None,
        "best": [_ranked(each) for each in result.line_ups.best] if result.line_ups else [],
    }


def _ranked(line_up: ListedLineUp) -> shapes.RankedLineUp:
    return {
        "items": [item.id for item in line_up.items],
        "reach": _range(line_up.reach),
        "count": line_up.count,
        "frequency": line_up.frequency,
    }


def _segment(segment: SegmentReach) -> shapes.SegmentFigures:
    return {
        "name": segment.name,
        "value": segment.value,
        "people": segment.people,
        "reach": _range(segment.reach),
        "count": segment.count,
    }


def _head_count(counted: HeadCount) -> shapes.HeadCountFigures:
    return {
        "people": counted.people,
        "reached": counted.reached,
        "saw_all": counted.saw_all,
        "saw_none": counted.saw_none,
    }


def _counts(item: ResultItem, votes: VoteCounts) -> shapes.ItemCounts:
    return cast(shapes.ItemCounts, {"id": item.id, **votes.by_name()})


def _group(opinions: ResultOpinions, number: int) -> shapes.GroupFigures:
    group, statements = opinions.groups[number], opinions.statements.values()
    return {
        "share": group.share,
        "people": group.people,
        "items": [each.item.id for each in group.statements],
        "counts": [_counts(s.item, votes) for s in statements if (votes := s.by_group[number])],
    }


def _opposite(opinions: ResultOpinions, item: ResultItem) -> str | None:
    other_side = opinions.contested.get(item.position)
    return other_side.item.id if other_side else None
