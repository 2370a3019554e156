"""The files that a campaign can be exported as, by name, whoever asks for them."""

import json
from collections.abc import AsyncGenerator, Callable

from orchestrator.pay.files import ledger_csv
from orchestrator.pay.ledger import load_ledger
from orchestrator.results.csv_files import items_csv, selection_csv
from orchestrator.results.findings import load_result
from orchestrator.results.point_tables import response_table
from orchestrator.results.points import load_point_findings
from orchestrator.results.result_json import result_figures
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.csv_writing import BOM, csv_lines
from orchestrator.transfer.answers import answers_csv, answers_json
from orchestrator.transfer.sheets.writing import sheet_csv

_Writer = Callable[[Database, int, bool], AsyncGenerator[str]]


def _whole(write: Callable[[Transaction, int, bool], str]) -> _Writer:
    """Turns a function that writes a whole file in one read into a `_Writer`."""

    async def parts(db: Database, campaign_id: int, semicolons: bool) -> AsyncGenerator[str]:
        yield await db.read(write, campaign_id, semicolons)

    return parts


def _result_json(tx: Transaction, campaign_id: int, _semicolons: bool) -> str:
    figures = result_figures(load_result(tx, campaign_id)).as_dict()
    return json.dumps(figures, ensure_ascii=False, indent=2) + "\n"


def _responses_csv(tx: Transaction, campaign_id: int, semicolons: bool) -> str:
    return csv_lines(response_table(load_point_findings(tx, campaign_id)), semicolons)


_WRITERS: dict[str, _Writer] = {
    "selection.csv": _whole(selection_csv),
    "items.csv": _whole(items_csv),
    "responses.csv": _whole(_responses_csv),
    "answers.csv": answers_csv,
    "ledger.csv": _whole(lambda tx, id, style: ledger_csv(load_ledger(tx, id), style)),
    "sheet.csv": sheet_csv,
    "result.json": _whole(_result_json),
    "answers.json": lambda db, campaign_id, _: answers_json(db, campaign_id),
}
NAMES = tuple(_WRITERS)


async def export(
    db: Database, campaign_id: int, name: str, semicolons: bool = False, *, for_excel: bool = True
) -> AsyncGenerator[str]:
    """Gives the file in parts, after any refusal. A CSV file `for_excel` begins with a BOM."""
    start = BOM if for_excel and name.endswith(".csv") else ""
    async for part in _WRITERS[name](db, campaign_id, semicolons):
        yield start + part
        start = ""
