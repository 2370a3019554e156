"""What workers have earned and what a campaign costs, in exact decimals."""

from decimal import ROUND_UP, Decimal
from typing import NamedTuple

from orchestrator.campaigns.lookup import list_workers, settings_of
from orchestrator.campaigns.platforms import ending_of
from orchestrator.campaigns.settings import Ending, Pay, Settings
from orchestrator.store.records import Campaign, Worker
from orchestrator.store.tables import workers
from orchestrator.store.transaction import Transaction

ZERO = Decimal(0)
_FINEST = Decimal("0.0001")  # as fine as a price may be
# ISO 4217's currencies whose smallest coin is not a hundredth.
_COINS = {
    **dict.fromkeys(["BIF", "CLP", "DJF", "GNF", "ISK", "JPY", "KMF", "KRW"], Decimal(1)),
    **dict.fromkeys(["PYG", "RWF", "UGX", "VND", "VUV", "XAF", "XOF", "XPF"], Decimal(1)),
    **dict.fromkeys(["BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND"], Decimal("0.001")),
}


class Earnings(NamedTuple):
    base: Decimal
    answers: Decimal
    waiting: Decimal
    total: Decimal


class Cost(NamedTuple):
    earned: Decimal
    fee: Decimal
    total: Decimal
    at_most: Decimal | None  # with the fee; None while nothing limits the number of workers


def payable(amount: Decimal, currency: str) -> Decimal:
    """Rounded up to a whole coin. Round a worker's running total, never the parts of it."""
    return amount.quantize(_COINS.get(currency, Decimal("0.01")), ROUND_UP)


def earnings(settings: Settings, worker: Worker) -> Earnings:
    """Every stored answer is paid, and the base is due from the first answer or wait."""
    if worker.simulated:
        return Earnings(ZERO, ZERO, ZERO, ZERO)
    pay = settings.pay
    base = pay.base if took_part(worker) else ZERO
    answers = pay.per_answer * worker.answers
    waiting = waiting_pay(pay, worker.waited_seconds)
    return Earnings(base, answers, waiting, base + answers + waiting)


def took_part(worker: Worker) -> bool:
    return worker.answers > 0 or worker.waited_seconds >= 1


def waiting_pay(pay: Pay, seconds: float) -> Decimal:
    return (pay.per_waiting_hour * int(seconds) / 3600).quantize(_FINEST)


def place_reward(settings: Settings, worker: Worker) -> Decimal:
    """What the platform pays this worker on approval, however little they have earned here."""
    platform = settings.platform
    if platform is None or not worker.participant_id or worker.returned:
        return ZERO
    return (platform.reward or ZERO) if ending_of(platform, worker) is Ending.COMPLETED else ZERO


def fee_on(amount: Decimal, pay: Pay) -> Decimal:
    return payable(amount * pay.fee_percent / 100, pay.currency)


def campaign_cost(tx: Transaction, campaign: Campaign) -> Cost:
    settings = settings_of(campaign)
    pay = settings.pay
    people = list_workers(tx, campaign.id, ~workers.c.simulated, ~workers.c.returned)
    each = (max(earnings(settings, one).total, place_reward(settings, one)) for one in people)
    earned = sum((payable(amount, pay.currency) for amount in each), ZERO)
    total = earned + fee_on(earned, pay)
    ceiling = cost_ceiling(settings)
    return Cost(earned, total - earned, total, None if ceiling is None else max(ceiling, total))


def cost_ceiling(settings: Settings) -> Decimal | None:
    """If every answer is bought, and every place waits the longest wait before each round."""
    pay, places = settings.pay, settings.max_workers
    reward = (settings.platform.reward if settings.platform else None) or ZERO
    fixed = pay.base + waiting_pay(pay, (settings.longest_wait_seconds or 0) * settings.rounds)
    if places is None and (fixed or reward):
        return None
    most = pay.per_answer * settings.answers + (places or 0) * max(fixed, reward)
    if places and settings.max_answers_per_worker:
        full_visit = fixed + pay.per_answer * settings.max_answers_per_worker
        most = min(most, places * payable(max(full_visit, reward), pay.currency))
    most = payable(most, pay.currency)
    return most + fee_on(most, pay)
