"""What the paper's guarantee of 1 - 1/e - eps would cost, with the constants of its proofs."""

import math
from dataclasses import dataclass

from orchestrator.errors import InvalidInput


@dataclass(frozen=True)
class TheoremCost:
    r: int  # blocks; the theorem says nothing for k below this
    m: int  # blocks sampled for each estimate
    guesses: int  # of OPT
    rounds: int
    queries_per_round: int  # over all guesses


def theorem_cost(n: int, k: int, eps: float = 0.1, delta: float = 0.05) -> TheoremCost:
    """The parameters, rounds and queries of Theorem 3.2, for failure probability `delta`."""
    if n < 2 or not 1 <= k <= n:
        raise InvalidInput(f"n must be 2 or more and k from 1 to n, not n={n} and k={k}.", "k")
    if not 0 < eps < 0.5:
        raise InvalidInput(f"eps must lie between 0 and 0.5, not {eps}.", "eps")
    if not 0 < delta < 1:
        raise InvalidInput(f"delta must lie between 0 and 1, not {delta}.", "delta")
    r = 60 * math.log(n) / eps**2  # Lemma E.7
    # Lemma E.3 wants both of Filter's thresholds within a factor eps/20. These are shares of OPT.
    accuracy = eps / 20 * (1 - eps) * min(1 / r, (1 + eps / 2) / k)
    m = math.ceil(math.log(2 * n / delta) / (2 * accuracy**2))  # Lemma E.2
    guesses = math.ceil(20 * math.log(n) / eps)
    return TheoremCost(math.ceil(r), m, guesses, math.ceil(2 * r), 2 * n * m * guesses)
