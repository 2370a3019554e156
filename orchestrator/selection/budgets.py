"""The budget that suits a crowd which judges whole sets, and its split over the rounds."""

import math

from orchestrator.selection.problem import Budget

USUAL_VISIT = 10  # answers from one person
_MOST_SHOWINGS = 20
_RESERVES = 1.25  # hedges and a check round take up to a fifth of the answers
_WORTH_SHOWING_ALL = 1000  # further answers; beyond that, a sample of the items does nearly as well


def showings_needed(k: int) -> int:
    """The default algorithm leaves items out at the start until the rest can expect this many.

    The larger a set, the less its answer says about any one item.
    """
    return min((k + 1) * (k + 2) // 2, _MOST_SHOWINGS)


def answers_for_all(n: int, k: int) -> int:
    """The answers with which the default algorithm leaves no item out of the running."""
    return 10 * math.ceil(_RESERVES * showings_needed(k) * n / k / 10)


def suggest_budget(n: int, k: int) -> Budget:
    """For noisy answers: enough to settle each place and, up to a few hundred items, to try all."""
    least = 2 * n + 100 * min(k, n, 30)
    answers = max(least, min(answers_for_all(n, k), least + _WORTH_SHOWING_ALL))
    return Budget(answers=50 * math.ceil(min(answers, 20 * n) / 50), rounds=4 if n <= 500 else 5)


def field_size(first: float, last: float, spent: float, budget: Budget) -> int:
    """How many items are in the running: `first`, then fewer by a steady factor down to `last`."""
    progress = min(1, spent / max(spent + budget.answers - round_size(budget), 1))
    return round(first * math.pow(last / first, progress))


def round_size(budget: Budget) -> int:
    """The answers of the next round, if the rounds that are left share them evenly."""
    return -(-budget.answers // max(budget.rounds, 1))
