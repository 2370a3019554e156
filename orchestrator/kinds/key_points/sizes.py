"""How large the samples of `key-points` are, and the budget that they come to.

A point that 3% of the responses make shows in 95% of samples of 100. People get smaller samples
than a model, since each response that they try points on costs them several tasks.
"""

import math

from orchestrator.selection.problem import Budget

RESPONSES_PER_TASK = 10  # to write from
USUAL_PAGES = 2  # tasks to count one response
CHECKED_TEXTS = 150
ROUNDS = 6  # two writings, two trials, the count, and one for ticks that got no answer
_COMPARISONS = 100  # tasks, in both trials together
_RESERVE = 1.1  # for hedges


def writing_size(texts: int, model_reads: bool) -> int:
    return 150 if model_reads else min(max(texts // 6, 30), 100)


def trial_size(texts: int, model_reads: bool) -> int:
    return min(300 + texts // 50, 600) if model_reads else min(max(texts // 5, 30), 300)


def budget(responses: int, more_points: bool, pages: int) -> Budget:
    """Enough to count every response. It is a cap: identical texts and short lists take less."""
    answers, rounds = max(pages, USUAL_PAGES if more_points else 1) * responses, 2
    if more_points:
        tried = min(responses, trial_size(responses, model_reads=True))
        writing = 2 * math.ceil(min(responses, writing_size(responses, True)) / RESPONSES_PER_TASK)
        answers, rounds = answers + writing + 2 * tried + _COMPARISONS, ROUNDS
    return Budget(10 * math.ceil(_RESERVE * answers / 10), rounds)


def share_counted(responses: int, answers: int) -> float:
    """Roughly, where people read. With a small budget, finding the points takes over half of it."""
    to_find = 2 * trial_size(responses, model_reads=False) + _COMPARISONS
    return min(1.0, max(answers - to_find, 0.4 * answers) / (_RESERVE * USUAL_PAGES * responses))
