"""Makes payouts and marks them as paid, so that no amount is ever in two of them.

An amount is set aside when its payout is made, not when that is marked: a second tab finds
nothing left to export, even if the first has not been marked yet.
"""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.errors import Conflict, NotFound
from orchestrator.pay.ledger import Flag, LedgerEntry, load_ledger
from orchestrator.pay.records import Payout, PayoutKind, list_payouts
from orchestrator.recruiting.platforms import preset_of
from orchestrator.store.tables import payments, payouts
from orchestrator.store.transaction import Transaction


def create_payout(tx: Transaction, campaign_id: int, kind: PayoutKind) -> list[int]:
    """Returns their numbers: there is one payout for each list that a platform would take."""
    ledger = load_ledger(tx, campaign_id, lock=True)
    if ledger.lacks_reward and kind in (PayoutKind.APPROVAL, PayoutKind.BONUS):
        raise Conflict("Enter the platform's reward first, so that bonuses do not repeat it.")
    amounts = ledger.next_payout(kind)
    if not amounts:
        raise Conflict("Nothing is left for this list: it is all in earlier payouts, or not owed.")
    lists = _lists([line for line in ledger.lines if line.worker.number in amounts])
    return [_store(tx, campaign_id, kind, {n: amounts[n] for n in each}) for each in lists]


def settle_erased(tx: Transaction, campaign_id: int, worker: int) -> int:
    """Records as paid what an erased worker is still owed, since no list can name them."""
    lines = load_ledger(tx, campaign_id, lock=True).lines
    line = next((each for each in lines if each.worker.number == worker), None)
    if line is None:
        raise NotFound(f"The ledger has no worker {worker}.")
    if not (line.worker.erased and line.owed.total):
        raise Conflict("Only what an erased worker is still owed can be settled in this way.")
    number = _store(tx, campaign_id, PayoutKind.DIRECT, {worker: line.owed.total})
    _set_paid_at(tx, campaign_id, number, tx.now)
    return number


def mark_paid(tx: Transaction, campaign_id: int, number: int) -> None:
    if _locked_payout(tx, campaign_id, number).paid_at is not None:
        raise Conflict(f"Payout {number} was already marked as paid. Do not send it again.")
    _set_paid_at(tx, campaign_id, number, tx.now)


def mark_unpaid(tx: Transaction, campaign_id: int, number: int) -> None:
    """Its amounts stay set aside."""
    _locked_payout(tx, campaign_id, number)
    _set_paid_at(tx, campaign_id, number, None)


def discard_payout(tx: Transaction, campaign_id: int, number: int) -> None:
    """Its amounts are owed again. Its number stays taken, lest an old tab mark another payout."""
    if _locked_payout(tx, campaign_id, number).paid_at is not None:
        raise Conflict(f"Payout {number} is marked as paid, so it cannot be discarded.")
    tx.execute(payments.delete().filter_by(campaign_id=campaign_id, payout=number))
    record(tx, campaign_id, f"Discarded payout {number}")


ACTIONS = {"paid": mark_paid, "unpaid": mark_unpaid, "discard": discard_payout}


def find_payout(made: list[Payout], number: int) -> Payout:
    found = next((payout for payout in made if payout.number == number), None)
    if found is None:
        raise NotFound(f"There is no payout {number}. It may have been discarded.")
    return found


def _lists(lines: list[LedgerEntry]) -> Iterator[list[int]]:
    """A platform takes a list for one study, up to a size, and refuses it for one unknown id."""
    studies: dict[tuple[bool, str, str], list[LedgerEntry]] = defaultdict(list)
    for line in lines:
        payer, study = line.payer, line.worker.study_id or ""
        key = (Flag.TEST_ID in line.flags, payer.name, study) if payer else (False, "", "")
        studies[key].append(line)
    for _, study_lines in sorted(studies.items()):
        numbers, payer = [line.worker.number for line in study_lines], study_lines[0].payer
        size = (preset_of(payer).longest_list if payer else None) or len(numbers)
        yield from (numbers[start : start + size] for start in range(0, len(numbers), size))


def _store(tx: Transaction, campaign_id: int, kind: PayoutKind, amounts: dict[int, Decimal]) -> int:
    number = tx.next_number(payouts, campaign_id)
    head = {"campaign_id": campaign_id, "number": number, "kind": kind.value, "created_at": tx.now}
    tx.execute(payouts.insert(), head)
    rows = [
        {"campaign_id": campaign_id, "payout": number, "worker": worker, "amount": f"{amount:f}"}
        for worker, amount in amounts.items()
    ]
    tx.execute(payments.insert(), rows)
    record(tx, campaign_id, f"Made payout {number}")
    return number


def _locked_payout(tx: Transaction, campaign_id: int, number: int) -> Payout:
    get_campaign(tx, campaign_id, lock=True)
    return find_payout(list_payouts(tx, campaign_id), number)


def _set_paid_at(tx: Transaction, campaign_id: int, number: int, when: float | None) -> None:
    this = payouts.update().filter_by(campaign_id=campaign_id, number=number)
    tx.execute(this.values(paid_at=when))
    record(tx, campaign_id, f"Marked payout {number} as {'unpaid' if when is None else 'paid'}")
