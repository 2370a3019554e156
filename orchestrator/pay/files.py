"""The ledger and its payouts as files. No id or name can add a line to one, or shift a cell."""

import re
from collections import defaultdict
from decimal import Decimal

from orchestrator.campaigns.terms import is_plain_id
from orchestrator.errors import Conflict
from orchestrator.pay.ledger import Ledger, LedgerEntry, seconds_spent
from orchestrator.pay.records import Payout, PayoutKind
from orchestrator.recruiting.platforms import takes_currency
from orchestrator.store.records import Worker
from orchestrator.tabular.csv_writing import BOM, Cell, csv_lines, timestamp

_IDENTITY = ["worker", "name", "participant_id", "submission_id", "study_id"]
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def payout_lines(ledger: Ledger, payout: Payout) -> list[tuple[LedgerEntry, Decimal]]:
    return [
        (line, payout.amounts[line.worker.number])
        for line in ledger.lines
        if line.worker.number in payout.amounts
    ]


def why_no_bulk_list(ledger: Ledger, payout: Payout) -> str | None:
    currency = ledger.settings.pay.currency
    if payout.kind is PayoutKind.SCREEN_OUT:
        return "The platform pays screen-outs by itself. Approving them would pay the whole reward."
    payers = (line.payer for line, _ in payout_lines(ledger, payout))
    foreign = next((each for each in payers if each and not takes_currency(each, currency)), None)
    if foreign and payout.kind is PayoutKind.BONUS:
        return f"{foreign.name} would not read these amounts as {currency}. Convert the CSV's."
    return None


def studies_in(ledger: Ledger, payout: Payout) -> list[str]:
    lines = payout_lines(ledger, payout)
    return sorted({line.worker.study_id or "" for line, _ in lines if line.payer} - {""})


def payout_file(ledger: Ledger, payout: Payout, ending: str) -> tuple[str, str]:
    """Its name and content: the bulk list as `txt`, or the whole of it as `csv`."""
    name = f"{payout.kind}-{payout.number}{'-already-paid' if payout.paid_at else ''}.{ending}"
    return name, bulk_list(ledger, payout) if ending == "txt" else BOM + payout_csv(ledger, payout)


def bulk_list(ledger: Ledger, payout: Payout) -> str:
    """What a platform takes: a participant id on each line, and `,amount` for a bonus.

    A submission id may have been copied from somebody else, and would send the money there.
    """
    if reason := why_no_bulk_list(ledger, payout):
        raise Conflict(reason)
    totals: dict[str, Decimal] = defaultdict(Decimal)
    topped_up = ledger.topped_up(payout)
    for line, amount in payout_lines(ledger, payout):
        participant = line.worker.participant_id
        if participant and is_plain_id(participant) and line.worker.number not in topped_up:
            totals[participant] += amount
    if payout.kind is PayoutKind.APPROVAL:
        return "".join(f"{participant}\n" for participant in totals)
    return "".join(f"{participant},{amount:f}\n" for participant, amount in totals.items())


def payout_csv(ledger: Ledger, payout: Payout) -> str:
    header: list[Cell] = [*_IDENTITY, "amount", "currency", "payout", "kind", "paid_at"]
    about: list[Cell] = [
        ledger.settings.pay.currency,
        payout.number,
        payout.kind,
        timestamp(payout.paid_at),
    ]
    rows = [
        [*_identity(line.worker), amount, *about] for line, amount in payout_lines(ledger, payout)
    ]
    return csv_lines([header, *rows])


def ledger_csv(ledger: Ledger, semicolons: bool = False) -> str:
    header: list[Cell] = [
        *_IDENTITY,
        *("outcome", "returned", "answers", "seconds_spent", "seconds_waited", "currency"),
        *("base_pay", "answer_pay", "waiting_pay", "earned", "paid", "pending", "owed", "flags"),
    ]
    currency = ledger.settings.pay.currency
    return csv_lines([header, *(_ledger_row(line, currency) for line in ledger.lines)], semicolons)


def _ledger_row(line: LedgerEntry, currency: str) -> list[Cell]:
    worker = line.worker
    return [
        *_identity(worker),
        *(worker.outcome, worker.returned, worker.answers),
        *(round(seconds_spent(worker)), int(worker.waited_seconds), currency),
        *line.earnings,
        *(line.account.paid, line.account.pending, line.owed.total),
        " ".join(line.flags),
    ]


def _identity(worker: Worker) -> list[Cell]:
    texts = (worker.name, worker.participant_id, worker.submission_id, worker.study_id)
    return [worker.number, *(_on_one_line(text or "") for text in texts)]


def _on_one_line(text: str) -> str:
    """Quoting a line end is not enough: payment tools often split a file before they parse it."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)
