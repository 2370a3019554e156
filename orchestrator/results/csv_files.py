"""The result as CSV: the selection, and every item with its place, themes and votes."""

from dataclasses import astuple

from orchestrator.results.findings import load_result
from orchestrator.results.items import ResultItem, attribute_names, load_items
from orchestrator.results.opinions import ResultOpinions
from orchestrator.selection.estimates import COUNT_NAMES, Interval
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.csv_writing import Cell, csv_lines, id_list

_SELECTION_COLUMNS = ["place", "id", "text", "adds", "adds_low", "adds_high", "stand_ins"]
_REACH_COLUMNS = ["speaks_for", "speaks_for_low", "speaks_for_high"]
_ITEM_COLUMNS = ["id", "text", "place", "pinned", "barred", "too_late", "cost"]
_THEME_COLUMNS = ["theme", "theme_name", "theme_share"]


def selection_csv(tx: Transaction, campaign_id: int, semicolons: bool) -> str:
    result = load_result(tx, campaign_id)
    reach, opinions = result.settings.kind.words.reach, result.opinions
    rows: list[list[Cell]] = [[*_SELECTION_COLUMNS, "pinned", "final"]]
    rows[0] += _REACH_COLUMNS if reach else []
    rows[0] += [*COUNT_NAMES, "opposite"] if opinions else []
    for place, chosen in enumerate(result.chosen, 1):
        row: list[Cell] = [place, chosen.item.id, chosen.item.text, *_cells(chosen.contribution)]
        row += [id_list(item.id for item in chosen.stand_ins), chosen.pinned, result.final]
        row += _cells(chosen.speaks_for) if reach else []
        if opinions:
            row += [*_vote_cells(opinions, chosen.item), opinions.opposite_id(chosen.item)]
        rows.append(row)
    return csv_lines(rows, semicolons)


def items_csv(tx: Transaction, campaign_id: int, semicolons: bool) -> str:
    """A row for each item. Themes are numbered from the largest; attributes follow our columns."""
    result, listed = load_result(tx, campaign_id), list(load_items(tx, campaign_id))
    pinned = {chosen.item.position for chosen in result.chosen if chosen.pinned}
    places, too_late = result.places, {item.position for item in result.too_late}
    themes: dict[int, list[Cell]] = {}
    all_themes: dict[int, list[str]] = {}
    for number, theme in enumerate(result.brief.themes if result.brief else (), 1):
        cells: list[Cell] = [number, theme.name, round(theme.share.value, 4)]
        themes |= {item.position: cells for item in theme.items}
        for at in (*(item.position for item in theme.items), *theme.also):
            all_themes.setdefault(at, []).append(str(number))
    theme_columns = _THEME_COLUMNS if result.settings.kind.has_themes else []
    ours = [*_ITEM_COLUMNS, *theme_columns]
    names = attribute_names(listed)
    rows: list[list[Cell]] = [[*ours, *(f"{n} (attribute)" if n in ours else n for n in names)]]
    if opinions := result.opinions:  # last, so that every other column keeps its place and name
        rows[0] += [f"{name} (count)" if name in names else name for name in COUNT_NAMES]
    if theme_columns:
        rows[0].append("all_themes (numbers)" if "all_themes" in names else "all_themes")
    for item in listed:
        at, attributes = item.position, item.attributes or {}
        row: list[Cell] = [item.id, item.text, places.get(at), at in pinned, item.barred]
        row += [at in too_late, item.cost, *themes.get(at, [None] * len(theme_columns))]
        row += map(attributes.get, names)
        if theme_columns:
            row.append(None if item.barred else "; ".join(all_themes.get(at, ())))
        rows.append(row + (_vote_cells(opinions, item) if opinions else []))
    return csv_lines(rows, semicolons)


def _vote_cells(opinions: ResultOpinions, item: ResultItem) -> list[Cell]:
    """An item's counts of votes, or empty cells if it is barred."""
    if not (statement := opinions.statements.get(item.position)):
        return [None] * len(COUNT_NAMES)
    return [*statement.votes.by_name().values()]


def _cells(interval: Interval | None) -> list[Cell]:
    return [float(f"{value:.4g}") for value in astuple(interval)] if interval else [None] * 3
