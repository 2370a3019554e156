"""The numbers behind leasing and hedging. Pure, so that a simulation can judge them."""

import math
import statistics
from collections.abc import Sequence

from orchestrator.campaigns.settings import Settings
from orchestrator.selection.problem import Budget

MAX_WAIT_SECONDS = 55.0  # for one long poll: under the minute at which proxies give up
WAITING_GRACE_SECONDS = 2.0  # a waiting worker who is not back this soon after a poll has gone
RELEASE_GRACE_SECONDS = 5.0  # a reload looks like a closed tab, and gets this long to come back
REPORT_GRACE_SECONDS = 5.0  # for a page to say that it has become idle
IN_USE_SECONDS = 20.0  # a page that was touched this lately has somebody in front of it
MAX_LEASE_AGE = 4  # in lease lengths, however often it is renewed
ATTENTION_FAILURES_ALLOWED = 1  # platforms permit a rejection only after two

_HEDGE_RESERVE = 0.08  # of the cap; what the last round leaves unspent stays under a tenth
_TIMES_NEEDED = 3
_LEASES_PER_TASK = 4
_SHORTEST_OVERDUE_SECONDS = 0.1  # programs answer faster than a hedge could help
_SHORTEST_GUESS_SECONDS = 30.0  # for a long overdue task, while few times are known
_GREATEST_PATIENCE = 4.0
_ABANDONED_SECONDS = 900.0
_IDLE_PAGE_SECONDS = 45
_NEWCOMER_SECONDS = 10.0

# With only a few tasks each, a crowd would spend much of every round behind its last answers.
_SMALL_CROWD = 20
_FEW_TASKS_EACH = 12
_HEDGES_PER_WORKER = 1.25
_EAGERNESS = 0.2
_LEAST_PATIENCE = 0.1


def planning_budget(settings: Settings, surplus: int, rounds_posted: int) -> Budget:
    """The surplus, less what hedges and attention checks will need. Unused reserve rolls on."""
    rounds = max(0, settings.rounds - rounds_posted)
    reserve = _hedge_reserve(settings) + _attention_reserve(settings, surplus)
    return Budget(max(surplus - reserve, min(surplus, rounds)), rounds)


def round_extras(
    settings: Settings, tasks: int, surplus: int, rounds_after: int, crowd_hedges: int = 0
) -> int:
    """How much a round may spend beyond its tasks, leaving an answer for each later round."""
    every = settings.attention_every
    hedges = max(_hedge_reserve(settings), crowd_hedges)
    wanted = hedges + (math.ceil(tasks / (every - 1)) if every else 0)
    return max(0, min(wanted, surplus - rounds_after)) if rounds_after else surplus


def crowd_hedges(settings: Settings, budget: Budget, present: int) -> int:
    """The hedges that keep a large crowd at work to the end of a round; 0 for any other crowd."""
    share = budget.answers // max(1, budget.rounds)
    if not settings.hedging or present <= _SMALL_CROWD or share > _FEW_TASKS_EACH * present:
        return 0
    return min(round(_HEDGES_PER_WORKER * present), share * 2 // 3)


def tasks_held_back(
    settings: Settings, budget: Budget, hedges: int, recent_seconds: Sequence[float]
) -> int:
    """Tasks that a round does without, so that it pays for those hedges itself.

    None until the answers are known to be slow enough to hedge. What the last round leaves unspent
    is lost, so it holds little back.
    """
    if not recent_seconds or statistics.median(recent_seconds) < 2 * _SHORTEST_OVERDUE_SECONDS:
        return 0
    if budget.rounds > 1:
        return hedges
    return max(0, min(hedges, settings.answers // 10) - _hedge_reserve(settings))


def overdue_after(
    recent_seconds: Sequence[float], unanswered: int, spare: int, crowded: bool = False
) -> float | None:
    """How long after its latest lease a task is hedged; None if it cannot be.

    One median answer time, or more when the reserve cannot hedge every unanswered task: it is
    then kept for the ones that would hold the round up longest. A large crowd hedges much sooner,
    since a fresh task is about as likely as an old one to be the last.
    """
    if spare <= 0 or not recent_seconds:
        return None
    if len(recent_seconds) < _TIMES_NEEDED:
        return max(_SHORTEST_GUESS_SECONDS, long_overdue_after(recent_seconds))
    pressure = unanswered / spare
    patience = max(_LEAST_PATIENCE, _EAGERNESS * pressure) if crowded else max(1.0, pressure)
    return _medians(min(patience, _GREATEST_PATIENCE), recent_seconds)


def most_leases(crowded: bool) -> int:
    """On one task. A large crowd has the workers to race for the last few."""
    return 2 * _LEASES_PER_TASK if crowded else _LEASES_PER_TASK


def long_overdue_after(recent_seconds: Sequence[float]) -> float:
    """When a task is hedged even by somebody who has judged its set before."""
    return _medians(_GREATEST_PATIENCE, recent_seconds)


def abandoned_after(recent_seconds: Sequence[float]) -> float:
    """After how long a silence a lease is ended early, if nothing else spares somebody a wait."""
    return max(_ABANDONED_SECONDS, _medians(10, recent_seconds or [0]))


def page_idle_after(recent_seconds: Sequence[float]) -> int:
    """After how many seconds with no tap, key or scroll a page counts as idle."""
    return max(_IDLE_PAGE_SECONDS, math.ceil(_medians(2, recent_seconds or [0])))


def newcomers_due_after(recent_seconds: Sequence[float]) -> float:
    """How long a program's earlier workers wait for somebody new to begin a check."""
    return max(_NEWCOMER_SECONDS, _medians(10, recent_seconds or [0]))


def attention_check_due(settings: Settings, answers: int, checks: int) -> bool:
    """One answer in `attention_every` is a check; the first comes half-way, for short visits."""
    every = settings.attention_every
    return every is not None and answers >= checks * every + every // 2


def _medians(count: float, recent_seconds: Sequence[float]) -> float:
    return max(_SHORTEST_OVERDUE_SECONDS, count * statistics.median(recent_seconds))


def _hedge_reserve(settings: Settings) -> int:
    if not settings.hedging:
        return 0
    return min(math.ceil(_HEDGE_RESERVE * settings.answers), settings.answers // 10)


def _attention_reserve(settings: Settings, surplus: int) -> int:
    return surplus // settings.attention_every if settings.attention_every else 0
