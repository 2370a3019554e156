"""Payouts as stored: frozen lists of amounts, keyed by the worker's number and not by identity."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

import sqlalchemy as sa

from orchestrator.store.tables import payments, payouts
from orchestrator.store.transaction import Transaction


class PayoutKind(StrEnum):
    APPROVAL = "approval"  # the platform pays its fixed reward
    BONUS = "bonus"  # through the platform, what was earned beyond that
    DIRECT = "direct"  # by the operator's own means
    SCREEN_OUT = "screen-out"  # the platform pays those who were turned away, by itself


@dataclass(frozen=True)
class Payout:
    number: int
    kind: PayoutKind
    created_at: float
    paid_at: float | None
    amounts: dict[int, Decimal] = field(default_factory=dict)  # by worker

    @property
    def total(self) -> Decimal:
        return sum(self.amounts.values(), Decimal(0))


@dataclass
class Account:
    """One worker's share of the payouts so far."""

    paid: Decimal = Decimal(0)
    pending: Decimal = Decimal(0)  # in a payout that is not yet marked as paid
    reward: Decimal | None = None  # the platform's own part; None until that is in a payout
    direct: Decimal = Decimal(0)  # the part that goes by the operator's own means


def list_payouts(tx: Transaction, campaign_id: int) -> list[Payout]:
    """Oldest first. A discarded payout has no payments, and is left out."""
    heads = sa.select(*payouts.c["number", "kind", "created_at", "paid_at"])
    found = {
        number: Payout(number, PayoutKind(kind), created_at, paid_at)
        for number, kind, created_at, paid_at in tx.execute(
            heads.filter_by(campaign_id=campaign_id).order_by(payouts.c.number)
        )
    }
    lines = sa.select(*payments.c["payout", "worker", "amount"]).filter_by(campaign_id=campaign_id)
    for number, worker, amount in tx.execute(lines.order_by(payments.c.worker)):
        found[number].amounts[worker] = Decimal(amount)
    return [payout for payout in found.values() if payout.amounts]


def accounts_of(made: list[Payout]) -> dict[int, Account]:
    accounts: dict[int, Account] = {}
    for payout in made:
        for worker, amount in payout.amounts.items():
            account = accounts.setdefault(worker, Account())
            if payout.kind in (PayoutKind.APPROVAL, PayoutKind.SCREEN_OUT):
                account.reward = (account.reward or Decimal(0)) + amount
            elif payout.kind is PayoutKind.DIRECT:
                account.direct += amount
            if payout.paid_at is None:
                account.pending += amount
            else:
                account.paid += amount
    return accounts
