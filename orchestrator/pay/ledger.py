"""A line for every person in a campaign: what they earned, what they got and what is left."""

import statistics
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from orchestrator.campaigns.lookup import get_campaign, list_workers, settings_of
from orchestrator.campaigns.pay_settings import ZERO, Earnings, Platform
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.terms import (
    IS_PERSON,
    Terms,
    is_plain_id,
    terms_of,
    took_part,
    trace_of,
)
from orchestrator.pay.earnings import Owed, earnings, still_owed
from orchestrator.pay.records import Account, Payout, PayoutKind, accounts_of, list_payouts
from orchestrator.recruiting.platforms import is_its_id, platform_warnings
from orchestrator.store.records import Campaign, Outcome, Worker
from orchestrator.store.transaction import Transaction

_GONE_AFTER_SECONDS = 3600
_LONGEST_BRIEFING_SECONDS = 600  # anyone slower was away, not reading


class Flag(StrEnum):
    """What the operator should look at before paying."""

    SHARED_SUBMISSION = "shared-submission"  # another worker came with this submission id
    SEVERAL_VISITS = "several-visits"  # another worker came with this participant id
    ERASED_BEFORE = "erased-before"  # probably the same person as a worker who was erased
    TEST_ID = "test-id"  # not shaped like the platform's ids, so it would refuse the list
    ODD_ID = "odd-id"  # not safe in a bulk file
    NO_ID = "no-id"  # came past the platform
    NO_ANSWERS = "no-answers"  # stands to get the reward without having worked or waited
    FAILED_ATTENTION = "failed-attention"


@dataclass(frozen=True)
class LedgerEntry:
    worker: Worker
    earnings: Earnings
    account: Account
    owed: Owed
    terms: Terms
    visiting: bool
    flags: tuple[Flag, ...]

    @property
    def gets(self) -> Decimal:
        """In the end, if they earn no more."""
        return self.account.paid + self.account.pending + self.owed.total

    def amount_for(self, kind: PayoutKind) -> Decimal | None:
        """What a new payout of this kind would hold for them; None leaves them out."""
        if self.worker.erased or self.terms.by_platform is (kind is PayoutKind.DIRECT):
            return None
        if kind in (PayoutKind.BONUS, PayoutKind.DIRECT):
            return self.owed.rest or None
        fits = bool(self.terms.screen_out) is (kind is PayoutKind.SCREEN_OUT)
        return self.owed.reward if fits and not self.visiting else None

    @property
    def payer(self) -> Platform | None:
        """None: the operator pays them directly."""
        return self.terms.platform if self.terms.by_platform else None


@dataclass(frozen=True)
class Ledger:
    campaign: Campaign
    settings: Settings
    lines: list[LedgerEntry]
    payouts: list[Payout]

    @property
    def paid(self) -> Decimal:
        return _total(line.account.paid for line in self.lines)

    @property
    def pending(self) -> Decimal:
        return _total(line.account.pending for line in self.lines)

    @property
    def owed(self) -> Decimal:
        return _total(line.owed.total for line in self.lines)

    @property
    def lacks_reward(self) -> bool:
        """Without it, a bonus would pay again what the platform pays on approval."""
        platforms = (self.settings.platform, *(line.payer for line in self.lines))
        return any(each and each.pays and each.reward is None for each in platforms)

    @property
    def warnings(self) -> list[str]:
        """A platform judges its minimum by the reward alone, over the median time taken."""
        rate = self._median_rate(lambda line: line.terms.reward(self.settings.pay), recruits=True)
        return platform_warnings(self.settings, None if self.lacks_reward else rate)

    def next_payout(self, kind: PayoutKind) -> dict[int, Decimal]:
        amounts = {line.worker.number: line.amount_for(kind) for line in self.lines}
        return {worker: amount for worker, amount in amounts.items() if amount is not None}

    def left_out_since(self, payout: Payout) -> int:
        return sum(
            line.worker.returned and line.worker.number in payout.amounts for line in self.lines
        )

    def topped_up(self, payout: Payout) -> set[int]:
        """Those in this payout of approvals who are approved already, at a lower reward."""
        if payout.kind is not PayoutKind.APPROVAL:
            return set()
        paid = (each for each in self.payouts if each.kind is PayoutKind.APPROVAL and each.paid_at)
        earlier = (each for each in paid if each.number < payout.number)
        return {worker for each in earlier for worker in each.amounts if worker in payout.amounts}

    def hourly_rate(self) -> Decimal | None:
        """The median over those who answered, counting instructions and waiting as time."""
        return self._median_rate(lambda line: line.gets)

    def _median_rate(
        self, amount: Callable[[LedgerEntry], Decimal], recruits: bool = False
    ) -> Decimal | None:
        rates = [
            amount(line) * 3600 / seconds
            for line in self.lines
            if line.worker.answers
            and not line.worker.returned
            and (line.payer or not recruits)
            and (seconds := round(seconds_spent(line.worker)))
        ]
        return statistics.median(rates) if rates else None


def load_ledger(tx: Transaction, campaign_id: int, *, lock: bool = False) -> Ledger:
    campaign = get_campaign(tx, campaign_id, lock=lock)
    settings = settings_of(campaign)
    people = list_workers(tx, campaign_id, IS_PERSON)
    made = list_payouts(tx, campaign_id)
    accounts, flagger = accounts_of(made), _Flagger(settings, people)

    def line(worker: Worker) -> LedgerEntry:
        account = accounts.get(worker.number, Account())
        terms = terms_of(settings, worker)
        owed = still_owed(settings, worker, terms, account)
        gone = worker.outcome or worker.last_seen_at <= tx.now - _GONE_AFTER_SECONDS
        return LedgerEntry(
            worker=worker,
            earnings=earnings(settings, worker),
            account=account,
            owed=owed,
            terms=terms,
            visiting=not (gone or campaign.state.ended),
            flags=flagger.flags(worker, terms, owed),
        )

    return Ledger(campaign, settings, [line(worker) for worker in people], made)


def seconds_spent(worker: Worker) -> float:
    briefing = (worker.briefed_at or worker.joined_at) - worker.joined_at
    return min(briefing, _LONGEST_BRIEFING_SECONDS) + worker.work_seconds + worker.waited_seconds


class _Flagger:
    def __init__(self, settings: Settings, people: list[Worker]) -> None:
        self._settings = settings
        self._erased = {terms_of(settings, one).trace for one in people if one.erased}
        self._submissions = Counter(one.submission_id for one in people if one.submission_id)
        self._participants = Counter(one.participant_id for one in people if one.participant_id)

    def flags(self, worker: Worker, terms: Terms, owed: Owed) -> tuple[Flag, ...]:
        participant, settings = worker.participant_id or "", self._settings
        payer = terms.platform if participant and terms.by_platform else None
        raised = {
            Flag.SHARED_SUBMISSION: self._submissions[worker.submission_id or ""] > 1,
            Flag.SEVERAL_VISITS: self._participants[participant] > 1,
            Flag.ERASED_BEFORE: participant and trace_of(participant) in self._erased,
            Flag.TEST_ID: payer and not is_its_id(payer, participant),
            Flag.ODD_ID: participant and not is_plain_id(participant),
            Flag.NO_ID: settings.platform and not participant and not worker.erased,
            Flag.NO_ANSWERS: owed.reward
            and not (terms.screen_out or took_part(settings.pay, worker)),
            Flag.FAILED_ATTENTION: worker.outcome is Outcome.FAILED_ATTENTION,
        }
        return tuple(flag for flag, applies in raised.items() if applies)


def _total(amounts: Iterable[Decimal]) -> Decimal:
    return sum(amounts, ZERO)
