"""The money and time that a budget would take, with workers who keep the simulated crowd's pace."""

import heapq
import math
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.terms import offered_reward
from orchestrator.selection.problem import Budget, Floats
from orchestrator.simulated_workers.worker import CROWDS, STALL_FACTOR

_CROWD = CROWDS["default"]
_MOST_WORKERS = 200  # more are simulated as this many, each with the same share of the tasks
_WAVES = 4  # a round's last tasks are simulated one by one; those before go at the mean rate
_TRIALS = 16


@dataclass(frozen=True)
class Workforce:
    workers: int  # at work at the same time
    answer_seconds: float  # the median


@dataclass(frozen=True)
class CostAndTime:
    cost: Decimal
    seconds: float
    waiting_seconds: float  # for each worker
    people: int  # whom the cost assumes
    further_person: Decimal  # what each one beyond those adds, with the fee


def cost_and_time(settings: Settings, budget: Budget, workforce: Workforce) -> CostAndTime:
    """Estimates both, if the whole budget is spent and the workers stay from start to end."""
    rng = np.random.default_rng(0)
    tasks = budget.answers / budget.rounds
    rounds = [_round(settings, tasks, workforce, rng) for _ in range(_TRIALS)]
    seconds, waiting = np.mean(rounds, axis=0) * budget.rounds
    people, pay = min(workforce.workers, settings.max_workers or workforce.workers), settings.pay
    if settings.max_answers_per_worker:
        people = max(people, math.ceil(budget.answers / settings.max_answers_per_worker))
    if settings.longest_wait_seconds:
        waiting = min(waiting, settings.longest_wait_seconds * budget.rounds)
    reward = offered_reward(settings)
    waited = waiting * min(1, workforce.workers / people)

    def visit(answers: int) -> Decimal:
        return max(reward, pay.payable(pay.earned(answers, waited).total))

    each, one_more = divmod(budget.answers, people)
    cost = pay.with_fee(visit(each) * (people - one_more) + visit(each + 1) * one_more)
    return CostAndTime(cost, float(seconds), float(waiting), people, pay.with_fee(visit(0)))


def _round(
    settings: Settings, tasks: float, workforce: Workforce, rng: np.random.Generator
) -> tuple[float, float]:
    """How long one round takes, and how long a worker waits in it on average."""
    workers, median = min(workforce.workers, _MOST_WORKERS), workforce.answer_seconds
    tasks = max(1, round(tasks * workers / workforce.workers))
    last = min(tasks, _WAVES * workers)
    paces = median * rng.lognormal(0, _CROWD.worker_pace_sigma, workers)
    factors = _time_factors(rng, 2 * last)
    walks_away = rng.random(last) < _CROWD.walk_away_share
    free = [(0.0, worker) for worker in range(workers)]
    spans = []
    for task in range(last):
        start, worker = heapq.heappop(free)
        taken = settings.lease_seconds if walks_away[task] else paces[worker] * factors[task]
        heapq.heappush(free, (start + taken, worker))
        spans.append((start, start + taken))
    starts, ends = np.array(spans).T
    again = median * factors[last:]  # what somebody else takes over the same task
    done = np.where(walks_away, ends + again, ends)
    if settings.hedging and workers > 1:
        done = np.minimum(done, np.maximum(free[0][0], starts + 2 * median) + again)
    end = float(done.max())
    waiting = float(np.mean([max(0.0, end - since) for since, _ in free]))
    return (tasks - last) / _answers_per_second(settings, paces) + end, waiting


def _time_factors(rng: np.random.Generator, count: int) -> Floats:
    stalls = np.where(rng.random(count) < _CROWD.stall_share, STALL_FACTOR, 1.0)
    return stalls * rng.lognormal(0, _CROWD.answer_pace_sigma, count)


def _answers_per_second(settings: Settings, paces: Floats) -> float:
    stalls = 1 + _CROWD.stall_share * (STALL_FACTOR - 1)
    mean_factor = stalls * math.exp(_CROWD.answer_pace_sigma**2 / 2)
    away = _CROWD.walk_away_share / (1 - _CROWD.walk_away_share) * settings.lease_seconds
    return float((1 / (paces * mean_factor + away)).sum())
