"""The operator's workbook: the findings, every row behind them, cross-tables and the method."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from orchestrator.results.findings import CampaignResult
from orchestrator.results.headline import basis, headline
from orchestrator.results.items import ResultItem
from orchestrator.results.methods import methods_paragraph
from orchestrator.results.point_sentences import points_basis, points_headline
from orchestrator.tabular.csv_writing import Cell
from orchestrator.transfer.office.paper_layout import cautions
from orchestrator.transfer.office.point_sheets import PIVOTING, point_findings, point_sheets
from orchestrator.transfer.office.selection_sheets import selection_findings, selection_sheets
from orchestrator.transfer.office.tables import RANGE, RANGE_NOTE, Sheet, SheetTable
from orchestrator.transfer.office.workbook import write_workbook

_OWN = (
    "This workbook is for the campaign’s own team. It has every row, with the small groups, private"
    " attributes and personal details that a shared report leaves out. To publish, use the report."
)
_ADDS = "“Adds” is what the selection would lose without the item."


@dataclass(frozen=True)
class WorkbookSource:
    """All that a workbook says of one campaign. It can be sent to another process."""

    result: CampaignResult
    items: Sequence[ResultItem]  # every one
    report: str  # as HTML, whose warnings the workbook repeats
    dated: str


def result_workbook(title: str, campaigns: Sequence[WorkbookSource]) -> bytes:
    """Writes the workbook. With several campaigns, sheets' names begin with 1, 2 and so on."""
    sheets = [
        replace(sheet, name=f"{number} {sheet.name}") if campaigns[1:] else sheet
        for number, source in enumerate(campaigns, 1)
        for sheet in _sheets(source)
    ]
    return write_workbook(title, sheets)


def _sheets(source: WorkbookSource) -> list[Sheet]:
    """One campaign's sheets. Tables without rows are left out, and so are sheets without tables."""
    result = source.result
    if found := result.points:
        opening = [points_headline(found), points_basis(found)]
        tables, details = point_findings(result, found), point_sheets(result, found)
    else:
        opening = [headline(result), basis(result)]
        tables, details = selection_findings(result), selection_sheets(result, source.items)
    sheets = [_findings(source, opening, tables), *details, _method(result)]
    first, *others = (replace(s, tables=[t for t in s.tables if t.rows]) for s in sheets)
    return [first, *(sheet for sheet in others if sheet.tables)]


def _findings(source: WorkbookSource, opening: list[str], tables: list[SheetTable]) -> Sheet:
    result, settings = source.result, source.result.settings
    is_told = result.only_votes or settings.question == settings.title
    headings = {heading for table in tables if table.rows for heading in table.headings}
    key = [_ADDS * ("Adds" in headings), RANGE_NOTE * (RANGE[0] in headings)]
    notes = ["" if is_told else f"Asked: “{settings.question}”", *opening]
    notes += [*cautions(source.report), source.dated, _OWN, " ".join(key).strip()]
    return Sheet("Findings", tables, notes, settings.title)


def _method(result: CampaignResult) -> Sheet:
    sources, campaign = result.sources, result.campaign
    figures: dict[str, Cell] = {
        "Items": campaign.item_count,
        "People whose votes were cast elsewhere": result.voters,
        "Answers": campaign.answers,
        "Rounds": len(result.rounds),
        "People who answered": sources.people,
        "Answers from a language model": sources.model_answers,
        "Answers from a simulated crowd": sources.simulated_answers,
        f"Workers’ pay, in {result.settings.pay.currency}": result.cost.total,
    }
    rows: list[list[Cell]] = [[name, value] for name, value in figures.items() if value]
    notes = [
        methods_paragraph(result),
        " ".join(result.reading_notes),
        PIVOTING if result.points else "",
    ]
    return Sheet(
        "Method", [SheetTable("What it took", ["Figure", "Number"], rows)], notes, "Method"
    )
