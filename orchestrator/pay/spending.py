"""The spending limit: the cap on money, beside the cap on answers that `LockedCampaign` holds.

What is *promised* is the most that could come to be owed with nobody else let in: every answer of
the budget bought, and every open visit earning its base, its reward and all the waiting that is
paid. No answer, wait or departure can raise it. Only letting somebody in, or an act of the
operator, can, and each of those is checked against the limit first. So dispatch counts no money.

To count what is promised means reading every worker. So the campaign keeps the *headroom* that the
last count found, less the most that each admission since can cost, and counts again when it is out.
"""

import math
from bisect import bisect_right
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.lookup import list_workers, settings_of
from orchestrator.campaigns.pay_settings import FINEST, ZERO
from orchestrator.campaigns.settings import MAX_ANSWERS, Settings
from orchestrator.campaigns.terms import (
    IS_PERSON,
    carry_over,
    in_payouts,
    offered_reward,
    terms_of,
    took_part,
)
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.store.records import Campaign, Worker
from orchestrator.store.tables import workers
from orchestrator.store.transaction import Transaction

# With no limit set, it covers twice the people that the budget needs, and at least this many.
_FEWEST_PLACES = 40
_USUAL_ANSWERS = 20  # in a visit
_MANY_WORKERS = 200  # so many may be counted in each second that a campaign is full
_LONGEST_FULL_SECONDS = 60.0

_OPEN = sa.or_(
    workers.c.outcome.is_(None), workers.c.lease.is_not(None), workers.c.waiting_until.is_not(None)
)
_MAY_COST = IS_PERSON & sa.or_(
    _OPEN,
    workers.c.answers > 0,
    workers.c.waited_seconds >= 1,
    workers.c.waited_to_end,
    workers.c.participant_id.is_not(None),
    workers.c.erased,
)


class _Share(NamedTuple):
    """Three bounds on what a worker may cost. Each holds when summed over the workers."""

    rounded_once: Decimal  # and the price of every answer that is left
    rounded_each: Decimal  # and that price rounded up, as if each came from somebody else
    whole_visit: Decimal  # with as many answers as one worker may give


def pays_workers(settings: Settings) -> bool:
    return bool(settings.pay.per_answer or place_cost(settings))


def paid_wait(settings: Settings) -> float:
    """The seconds of waiting that one worker can be paid for: the longest wait in each round."""
    longest = settings.longest_wait_seconds or 0
    return longest * settings.rounds if settings.pay.per_waiting_hour else 0


def place_cost(settings: Settings) -> Decimal:
    """The most that one more person costs without giving an answer. Before the fee."""
    return _newcomer(settings).rounded_each


def spending_limit(settings: Settings) -> Decimal:
    """With the fee."""
    if settings.spending_limit is not None:
        return settings.spending_limit
    screen_out = settings.platform.screen_out_in(settings.pay) if settings.platform else ZERO
    people = people_covered(settings)
    return _ceiling(settings, people, screen_out * min(people, _FEWEST_PLACES))


def people_covered(settings: Settings) -> int:
    """How many the limit has room for at the worst. Whoever costs less makes room for others."""
    limit, answers = settings.spending_limit, settings.answers
    if limit is not None:
        counts = range(1, (settings.max_workers or MAX_ANSWERS) + 1)
        return bisect_right(counts, limit, key=lambda people: _ceiling(settings, people))
    if settings.max_workers or not place_cost(settings):
        return settings.max_workers or answers
    needed = math.ceil(answers / (settings.max_answers_per_worker or _USUAL_ANSWERS))
    return min(answers, max(_FEWEST_PLACES, 2 * needed))


def is_guarded(settings: Settings) -> bool:
    """False where the limit has room for a new worker with every answer."""
    return settings.spending_limit is not None or bool(place_cost(settings))


def promised(tx: Transaction, campaign: Campaign) -> Decimal:
    """With the fee. It reads the workers as they are stored, so save the campaign first."""
    return _promised(campaign, _shares(tx, campaign).values())


def can_admit(
    tx: Transaction, campaign: Campaign, worker: Worker | None, without: Collection[int] = ()
) -> bool:
    """Whether the limit has room for a newcomer, or for this worker's visit to go on.

    The room comes out of the campaign's headroom, so whoever admits them must save the campaign.
    """
    settings = settings_of(campaign)
    if not is_guarded(settings):
        return True
    share = _share(settings, worker, reopened=True) if worker else _newcomer(settings)
    if _take_headroom(campaign, max(share)):
        return True
    shares, limit = _shares(tx, campaign), spending_limit(settings)
    before = _promised(campaign, shares.values())
    shares[worker.number if worker else 0] = share
    after = _promised(campaign, shares.values())
    fits = max(limit, before) >= (
        _promised(campaign, (shares[n] for n in shares.keys() - without)) if without else after
    )
    campaign.headroom = str(limit - (after if fits else before))
    return fits


def can_pay(tx: Transaction, campaign: Campaign, amount: Decimal) -> bool:
    """Like `can_admit`, for one payment."""
    if _take_headroom(campaign, amount):
        return True
    if campaign.headroom is not None and was_just_full(tx, campaign):
        return False
    shares = [*_shares(tx, campaign).values(), _Share(amount, amount, amount)]
    headroom = spending_limit(settings_of(campaign)) - _promised(campaign, shares)
    campaign.headroom = str(headroom)
    return headroom >= 0


def note_full(tx: Transaction, campaign: Campaign) -> None:
    """After a count that found no place. The headroom may be older than that, so it goes."""
    campaign.full_at, campaign.headroom = tx.now, None


def stays_full(campaign: Campaign) -> bool:
    """Whether a count that finds no place stands for a while. A small campaign counts each time."""
    return campaign.workers >= _MANY_WORKERS


def was_just_full(tx: Transaction, campaign: Campaign) -> bool:
    """The larger a campaign, the longer a count stands, so that a join costs no more in it."""
    if campaign.full_at is None or not stays_full(campaign):
        return False
    return tx.now - campaign.full_at < min(campaign.workers / _MANY_WORKERS, _LONGEST_FULL_SECONDS)


@contextmanager
def within_limit(locked: LockedCampaign) -> Iterator[None]:
    """Refuses an operator's act that promises more than the limit has room for."""
    before = promised(locked.tx, locked.campaign)
    yield
    locked.forget_headroom()
    locked.save()
    after = promised(locked.tx, locked.campaign)
    if after > max(before, spending_limit(locked.settings)):
        raise Conflict(
            f"This could take the cost to {_money(locked.settings, after)}, over the spending"
            " limit. Raise the limit in Settings first."
        )


def validate_limit(settings: Settings) -> None:
    """A limit that was set must pay for the budget, and for the fewest people who can give it."""
    people = math.ceil(settings.answers / (settings.max_answers_per_worker or settings.answers))
    _require(settings, _ceiling(settings, people), "The budget can cost")


def keep_promises(locked: LockedCampaign, before: Settings) -> None:
    """After a change of settings: holds what workers were shown, and the limit over it."""
    settings = locked.settings
    _validate_not_lowered(locked, before)
    if settings.platform != before.platform:
        _change_platform(locked, before)
    if settings.spending_limit is not None:
        locked.save()
        most = promised(locked.tx, locked.campaign)
        _require(settings, most, "What is promised to workers can then come to")


def _take_headroom(campaign: Campaign, amount: Decimal) -> bool:
    pay = settings_of(campaign).pay
    most = pay.with_fee(pay.payable(amount)) + pay.coin  # the fee on a sum may round up once more
    if campaign.headroom is None or Decimal(campaign.headroom) < most:
        return False
    campaign.headroom = str(Decimal(campaign.headroom) - most)
    return True


def _change_platform(locked: LockedCampaign, before: Settings) -> None:
    tx, campaign, after = locked.tx, locked.campaign, locked.settings
    if after.platform:
        after.platform.validate_endings()
    paid = in_payouts(tx, campaign.id)
    people = locked.workers.load([one.number for one in list_workers(tx, campaign.id, IS_PERSON)])
    for worker in people:
        carry_over(worker, before, after.platform, worker.number in paid)
    locked.save()
    rewards = (terms_of(after, worker).reward(after.pay) for worker in people)
    if after.spending_limit is None and max(rewards, default=ZERO) > offered_reward(after):
        # Derived anew, it would not allow for the rewards that were promised.
        kept = max(spending_limit(before), spending_limit(after), promised(tx, campaign))
        locked.change_settings(after.model_copy(update={"spending_limit": kept}))


def _validate_not_lowered(locked: LockedCampaign, before: Settings) -> None:
    """People can join a draft, whose pay can still change."""
    was, now = before.pay, locked.settings.pay
    for name in ("per_answer", "base", "per_waiting_hour"):
        price = getattr(was, name)
        if not price or (getattr(now, name) >= price and now.currency == was.currency):
            continue
        if list_workers(locked.tx, locked.campaign.id, _MAY_COST, ~workers.c.returned):
            raise InvalidInput(
                "People have joined at this pay, so it can only go up. Leave them out on the Pay"
                " tab, or duplicate the campaign.",
                f"pay.{name}" if now.currency == was.currency else "pay.currency",
            )


def _require(settings: Settings, needed: Decimal, cause: str) -> None:
    if settings.spending_limit is not None and needed > settings.spending_limit:
        raise InvalidInput(
            f"{cause} {_money(settings, needed)}. The spending limit must be at least that.",
            "spending_limit",
        )


def _money(settings: Settings, amount: Decimal) -> str:
    return f"{amount:,f} {settings.pay.currency}"


def _shares(tx: Transaction, campaign: Campaign) -> dict[int, _Share]:
    settings, paid = settings_of(campaign), in_payouts(tx, campaign.id)
    people = list_workers(tx, campaign.id, _MAY_COST)
    counted = (worker for worker in people if not worker.returned or worker.number in paid)
    return {worker.number: _share(settings, worker) for worker in counted}


def _promised(campaign: Campaign, shares: Iterable[_Share]) -> Decimal:
    settings = settings_of(campaign)
    columns = zip(_Share(ZERO, ZERO, ZERO), *shares, strict=True)
    sums = _Share(*(sum(column, ZERO) for column in columns))
    return _most(settings, sums, settings.answers - campaign.answers)


def _ceiling(settings: Settings, people: int, more: Decimal = ZERO) -> Decimal:
    sums = _Share(*(each * people + more for each in _newcomer(settings)))
    return _most(settings, sums, settings.answers)


def _most(settings: Settings, sums: _Share, answers_left: int) -> Decimal:
    pay = settings.pay
    bounds = [
        sums.rounded_once + pay.per_answer * answers_left,
        sums.rounded_each + pay.payable(pay.per_answer) * answers_left,
        *([sums.whole_visit] if settings.max_answers_per_worker else []),
    ]
    return pay.with_fee(pay.payable(min(bounds)))


def _newcomer(settings: Settings) -> _Share:
    return _open_share(settings, offered_reward(settings))


def _share(settings: Settings, worker: Worker, reopened: bool = False) -> _Share:
    pay, terms = settings.pay, terms_of(settings, worker)
    reward, leased = terms.reward(pay), worker.lease is not None
    if reopened or not worker.outcome or leased or worker.waiting_until is not None:
        return _open_share(settings, reward, worker.answers, worker.waited_seconds, leased)
    part = took_part(pay, worker)
    earned = pay.payable(pay.earned(worker.answers, worker.waited_seconds, part).total)
    most = max(earned, reward if part or terms.on_arrival else terms.screen_out)
    return _Share(most, most, most)


def _open_share(
    settings: Settings, reward: Decimal, answers: int = 0, waited: float = 0, leased: bool = False
) -> _Share:
    pay = settings.pay
    fixed = pay.payable(pay.earned(0, max(waited, paid_wait(settings))).total)
    so_far = fixed + pay.per_answer * answers
    # The most that rounding up can add to any multiple of the price.
    rounding = pay.coin - FINEST * math.gcd(int(pay.coin / FINEST), int(pay.per_answer / FINEST))
    most_answers = max(settings.max_answers_per_worker or 0, answers + leased)
    return _Share(
        max(reward, so_far + rounding),
        max(reward, pay.payable(so_far)),
        max(reward, pay.payable(fixed + pay.per_answer * most_answers)),
    )
