"""How many answers and rounds a campaign needs."""

import math

from orchestrator.algorithms.interface import Budget


def suggest_budget(n: int, k: int) -> Budget:
    """A budget past which, with simulated raters, more answers or rounds add little."""
    answers = 2 * n + 100 * min(k, n, 30)
    return Budget(answers=50 * math.ceil(min(answers, 20 * n) / 50), rounds=4 if n <= 500 else 5)
