"""Who is a person, who is paid, who took part, and on which terms each worker came.

A worker's terms follow the settings until something would change them: another platform, being
turned away, or erasure. They are then stored with the worker, so what was promised stays owed.
"""

import hashlib
import re
from decimal import Decimal

import sqlalchemy as sa

from orchestrator.campaigns.pay_settings import ZERO, Money, Pay, Platform
from orchestrator.campaigns.settings import Settings
from orchestrator.store.records import Worker
from orchestrator.store.tables import payments, workers
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Label, Validated

# Nothing in such an id can end a line, begin a cell or start a formula.
_PLAIN_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.@+-]*")

IS_PERSON = ~workers.c.simulated & workers.c.model.is_(None)


def is_person(worker: Worker) -> bool:
    """Whether a worker is a person, and so is paid and holds a place. In a query: `IS_PERSON`."""
    return not worker.simulated and worker.model is None


def took_part(pay: Pay, worker: Worker) -> bool:
    """Whether a worker has earned the base pay."""
    waited = worker.waited_to_end or (pay.base_without_answers and worker.waited_seconds >= 1)
    return worker.answers > 0 or waited


def is_plain_id(text: str | None) -> bool:
    """Whether an id, which comes from a stranger's link, may go into a platform's bulk file."""
    return bool(text and _PLAIN_ID.fullmatch(text))


def trace_of(participant_id: str) -> str:
    """A 20-bit hash: enough to notice an id's return to one campaign, too few to name anybody."""
    return hashlib.sha256(participant_id.encode()).hexdigest()[:5]


class Terms(Validated):
    platform: Platform | None = None  # that sent them, with its codes and reward for them
    by_platform: bool = False  # it pays them
    on_arrival: bool = False  # they complete their submission without taking part
    screen_out: Money = ZERO  # what the platform pays them for being turned away
    trace: Label = ""  # of an erased participant id; see `trace_of`

    def reward(self, pay: Pay) -> Decimal:
        """What the platform pays them for completing."""
        return self.platform.reward_in(pay) if self.platform and self.by_platform else ZERO


_DIRECT = Terms()


def offered_reward(settings: Settings) -> Decimal:
    """What a platform pays a newcomer for completing."""
    return settings.platform.reward_in(settings.pay) if settings.platform else ZERO


def terms_of(settings: Settings, worker: Worker) -> Terms:
    if worker.terms is not None:
        return Terms.model_validate(worker.terms)
    platform = settings.platform
    if platform is None or not worker.participant_id:
        return _DIRECT
    return Terms(
        platform=platform,
        by_platform=platform.pays and is_plain_id(worker.participant_id),
        on_arrival=settings.pay.base_without_answers or not offered_reward(settings),
    )


def fix_terms(worker: Worker, terms: Terms, **changes: object) -> None:
    worker.terms = terms.model_copy(update=changes).model_dump(mode="json")


def carry_over(worker: Worker, before: Settings, now: Platform | None, in_payout: bool) -> None:
    """Fixes a worker's terms as the campaign's platform changes to `now`.

    On the same platform, a raise reaches whoever is in no payout yet, since the platform will pay
    it to them, and new codes reach whoever has not been given one.
    """
    terms = terms_of(before, worker)
    theirs = terms.platform
    if theirs and now and theirs.name == now.name:
        rewards = [each for each in (theirs.reward, now.reward) if each is not None]
        settled = in_payout and theirs.reward is not None
        reward = theirs.reward if settled else max(rewards, default=None)
        kept = theirs if worker.outcome else now
        fix_terms(worker, terms, platform=kept.model_copy(update={"reward": reward}))
    elif theirs and theirs.reward is None:  # no reward was promised, so none can be approved
        fix_terms(worker, terms, by_platform=False)
    else:
        fix_terms(worker, terms)


def in_payouts(tx: Transaction, campaign_id: int) -> set[int]:
    """The workers for whom something has been paid or set aside."""
    return set(tx.scalars(sa.select(payments.c.worker).filter_by(campaign_id=campaign_id)))
