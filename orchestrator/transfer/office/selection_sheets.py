"""The sheets of a campaign whose findings are a selection of its items."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from orchestrator.results.brief import Alternative, ResultBrief, ResultTheme
from orchestrator.results.findings import CampaignResult, Verdict
from orchestrator.results.items import ResultItem, attribute_names
from orchestrator.results.line_ups import ListedLineUp
from orchestrator.results.notation import Notation
from orchestrator.results.segments import segment_tables
from orchestrator.selection.problem import ScaleType
from orchestrator.tabular.csv_writing import Cell
from orchestrator.transfer.office.tables import (
    MOST_VALUES,
    RANGE,
    Share,
    Sheet,
    SheetTable,
    filled,
    with_range,
)
from orchestrator.transfer.office.vote_tables import VoteColumns, opinion_sheet


def selection_findings(result: CampaignResult) -> list[SheetTable]:
    votes, unit = VoteColumns.of(result), _unit(result)
    words = result.settings.kind.words.reach
    alone = f"{words.verb.capitalize()}s for" if words else ""
    headings = ["Item", "Id", "Place", *votes.headings, alone, *RANGE]
    headings += ["Adds", "Adds, low", "Adds, high", "Cost", "Pinned", "Stand-ins"]
    rows: list[list[Cell]] = [
        [
            *(_name(each.item), each.item.id, place, *votes.cells(each.item)),
            *with_range(each.speaks_for),
            *with_range(each.contribution, unit),
            *(each.item.cost, each.pinned or None, _ids(each.stand_ins)),
        ]
        for place, each in enumerate(result.chosen, 1)
    ]
    return [filled("The selection", headings, rows), _as_a_whole(result)]


def selection_sheets(result: CampaignResult, items: Sequence[ResultItem]) -> list[Sheet]:
    """The sheets that follow the findings. As on the page, answers with no signal give fewer."""
    sheets = [Sheet("Items", [_every_item(result, items)])]
    brief = result.brief if result.verdict is not Verdict.NO_SIGNAL else None
    crossed = [*(_segments(result) if brief else ()), *_by_attribute(result, items, brief)]
    sheets.append(Sheet("Cross-tables", crossed, title="The result, group by group"))
    if brief:
        notes = ["Items are named by their ids."]
        choices = [*_line_ups(result), _other_choices(brief), _left_out(brief)]
        sheets += [
            opinion_sheet(result, brief.opinions),
            Sheet("Themes", [_themes(brief.themes)]),
            Sheet("Other choices", choices, notes, "Would another choice do better?"),
        ]
    return sheets


def _unit(result: CampaignResult) -> type[float]:
    return Share if Notation.of(result).scale.kind is ScaleType.YES_NO else float


def _name(item: ResultItem) -> str:
    return item.text or item.id


def _ids(items: Iterable[ResultItem]) -> str:
    return " · ".join(item.id for item in items)


def _as_a_whole(result: CampaignResult) -> SheetTable:
    level = "Reach" if result.reach else f"Mean answer, {Notation.of(result).level_unit}"
    level = level.removesuffix(", ")
    figures = {level: result.value}
    if check := result.check:
        rival = "plain voting" if result.reach else "the best single items"
        figures[f"{level}, in the blind check"] = check.selection
        figures[f"Lead over {rival}, in the blind check"] = check.over_top_singles
        figures["Lead over sets drawn by lot, in the blind check"] = check.over_random
    rows = [[name, *with_range(each, _unit(result))] for name, each in figures.items() if each]
    return filled("The selection as a whole", ["Figure", "Value", *RANGE], rows)


def _every_item(result: CampaignResult, items: Sequence[ResultItem]) -> SheetTable:
    votes, names = VoteColumns.of(result, by_group=True), attribute_names(items)
    places, too_late = result.places, {item.position for item in result.too_late}
    themes: dict[int, str] = {}
    also: dict[int, list[str]] = {}
    for number, theme in enumerate(result.brief.themes if result.brief else (), 1):
        themes |= {item.position: _theme_name(theme, number) for item in theme.items}
        for position in theme.also:
            also.setdefault(position, []).append(_theme_name(theme, number))
    ours = ["Id", "Item", "Place", "Theme", "Also in", *votes.headings]
    ours += ["Cost", "Barred", "Too late"]
    taken = {name.casefold() for name in ours}
    rows: list[list[Cell]] = [
        [
            *(item.id, item.text, places.get(item.position), themes.get(item.position)),
            " · ".join(also.get(item.position, ())),
            *votes.cells(item),
            *(item.cost, item.barred or None, item.position in too_late or None),
            *map((item.attributes or {}).get, names),
        ]
        for item in items
    ]
    theirs = [f"{name} (attribute)" if name.casefold() in taken else name for name in names]
    return filled("", [*ours, *theirs], rows)


def _segments(result: CampaignResult) -> Iterator[SheetTable]:
    for table in segment_tables(result, shared=False):
        headings = [table.name, "People", "Spoken for", *RANGE, "Counted", "Weight"]
        rows = [[g.value, g.people, *with_range(g.reach), g.count, g.weight] for g in table.groups]
        yield filled(f"People by {table.name}", headings, rows)


def _by_attribute(
    result: CampaignResult, items: Sequence[ResultItem], brief: ResultBrief | None
) -> Iterator[SheetTable]:
    """How many items have each value: in the list, in the selection, and in each theme."""
    parts = [("The whole list", items), ("The selection", [each.item for each in result.chosen])]
    allowed = {item.position: item for item in items if not item.barred}
    for number, theme in enumerate(brief.themes if brief else (), 1):
        others = (allowed[position] for position in theme.also if position in allowed)
        parts.append((_theme_name(theme, number), [*theme.items, *others]))
    for name in attribute_names(items):
        values = [value for value, _ in _count_values(items, name).most_common()]
        if len(values) <= MOST_VALUES and len(values) < len(items):
            counted = ((label, _count_values(part, name)) for label, part in parts)
            rows: list[list[Cell]] = [[label, *(c[v] for v in values)] for label, c in counted]
            yield SheetTable(f"Items by {name}", ["Items in", *values], rows)


def _count_values(items: Iterable[ResultItem], name: str) -> Counter[str]:
    return Counter((item.attributes or {}).get(name) or "(not given)" for item in items)


def _theme_name(theme: ResultTheme, number: int) -> str:
    return theme.name or f"Theme {number}"


def _themes(themes: Sequence[ResultTheme]) -> SheetTable:
    headings = ["Theme", "Share of the list", *RANGE, "Items", "Items also in it"]
    headings += ["Said by pick", "Its clearest item"]
    rows: list[list[Cell]] = [
        [
            *(_theme_name(theme, number), *with_range(theme.share)),
            *(len(theme.items), len(theme.also) or None, theme.said_by, _name(theme.items[0])),
        ]
        for number, theme in enumerate(themes, 1)
    ]
    return filled("", headings, rows)


def _line_ups(result: CampaignResult) -> Iterator[SheetTable]:
    def table(title: str, line_ups: Sequence[ListedLineUp]) -> SheetTable:
        headings = ["Line-up", "Items", "Reach", *RANGE, "People", "Frequency", "Cost"]
        rows: list[list[Cell]] = [
            [
                *(each.name or place, _ids(each.items), *with_range(each.reach)),
                *(each.count, each.frequency, each.cost),
            ]
            for place, each in enumerate(line_ups, 1)
        ]
        return filled(title, headings, rows)

    if found := result.line_ups:
        yield table("Line-ups side by side", found.side_by_side)
        yield table(f"The best line-ups{'' if found.proven else ' that were found'}", found.best)


def _other_choices(brief: ResultBrief) -> SheetTable:
    named: list[tuple[str, Alternative | None]] = [
        ("Plain voting", brief.plain_voting),
        ("Without the pins", brief.unpinned),
        *(("Next best", each) for each in brief.next_best),
        *((f"The best {len(each.items):,}", each) for each in brief.curve),
    ]
    rows: list[list[Cell]] = [
        [name, _ids(each.items), *with_range(each.reach), each.count]
        for name, each in named
        if each
    ]
    return filled("Other choices", ["Choice", "Items", "Reach", *RANGE, "Counted"], rows)


def _left_out(brief: ResultBrief) -> SheetTable:
    rows = [[e.item.id, _name(e.item), *with_range(e.share), e.count] for e in brief.left_out]
    headings = ["Id", "Item", "Share of everybody", *RANGE, "Counted"]
    return filled("What those who are left out tick most", headings, rows)
