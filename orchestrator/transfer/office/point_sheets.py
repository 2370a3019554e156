"""The sheets of a campaign whose findings are points."""

from collections.abc import Iterator

from orchestrator.results.findings import CampaignResult
from orchestrator.results.point_tables import cross_table, response_columns, response_table
from orchestrator.results.points import PointFindings
from orchestrator.tabular.csv_writing import Cell
from orchestrator.transfer.office.tables import (
    MOST_VALUES,
    RANGE,
    Sheet,
    SheetTable,
    filled,
    share_of,
    with_range,
)

PIVOTING = (
    "On the sheet of responses, a point’s column has 1 where the response makes it and 0 where it"
    " does not. It is empty where the response says nothing or was not counted. So the column’s sum"
    " is the point’s count, and its average is the point’s share."
)
_BASE = "Of the responses that were counted and say something. A response can make several points."


def point_findings(result: CampaignResult, found: PointFindings) -> list[SheetTable]:
    selected = result.places
    headings = ["Point", "Id", "Responses", "Share", *RANGE]
    headings += ["Corrected share", "Corrected low", "Corrected high"]
    headings.append(f"Among the {len(selected):,} that cover the most")
    rows: list[list[Cell]] = [
        [
            *(point.text, point.id, len(point.responses)),
            *with_range(point.share),
            *with_range(point.corrected),
            point.position in selected,
        ]
        for point in found.points
    ]
    accounts: list[list[Cell]] = [
        ["Make at least one point", found.base - len(found.unplaced)],
        ["Say something that no point covers", len(found.unplaced)],
        ["Say nothing", len(found.empty)],
        ["Were not counted", len(found.uncounted)],
        ["In all", len(found.responses)],
    ]
    return [
        filled("The points", headings, rows),
        SheetTable("Where the responses went", ["Responses that", "Number"], accounts),
    ]


def point_sheets(result: CampaignResult, found: PointFindings) -> list[Sheet]:
    """The sheets that follow the findings."""
    headings, *rows = response_table(found)
    quotes: list[list[Cell]] = [
        [point.text, point.author, words, item.id]
        for point in found.points
        for item, words in point.quotes
    ]
    crossed = [table for name in _columns(result, found) for table in _crossed(found, name)]
    return [
        Sheet("Responses", [SheetTable("", headings, rows)]),
        Sheet("Cross-tables", crossed, [_BASE], "Who made which point"),
        Sheet("Quotes", [SheetTable("", ["Point", "Written by", "Quote", "Response"], quotes)]),
        Sheet("Check", [_agreement(found)], title="How well the checkers agreed"),
    ]


def _columns(result: CampaignResult, found: PointFindings) -> Iterator[str]:
    for name in response_columns(found):
        values = {(item.attributes or {}).get(name) for item in found.responses}
        if name in result.settings.report_columns or len(values) <= MOST_VALUES:
            yield name


def _crossed(found: PointFindings, column: str) -> list[SheetTable]:
    table = cross_table(found, column, shared=False)
    headings, sizes = ["Point", "All", *table.groups], [found.base, *table.groups.values()]
    rows = [(point.text, [len(point.responses), *counts]) for point, counts in table.rows]
    counts: list[list[Cell]] = [[text, *row] for text, row in [("All responses", sizes), *rows]]
    shares: list[list[Cell]] = [[text, *map(share_of, row, sizes)] for text, row in rows]
    return [
        SheetTable(f"By {column}: responses", headings, counts if rows else []),
        SheetTable(f"By {column}: share of each group", headings, shares),
    ]


def _agreement(found: PointFindings) -> SheetTable:
    rows: list[list[Cell]] = []
    for point in found.points:
        if check := point.check:
            counts = [check.both, check.count_only, check.people_only]
            rows.append([point.text, *counts, share_of(check.both, sum(counts))])
    title = f"Of {found.checked:,} drawn by lot, the responses that each side put under a point"
    return SheetTable(
        title, ["Point", "Both", "The count only", "The checkers only", "Agreement"], rows
    )
