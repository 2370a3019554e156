"""A fair hearing for items that arrived after the first round."""

import numpy as np

from orchestrator.selection.problem import History, Ints, Problem

FEWEST_SHOWINGS = 6
MOST_OF_A_ROUND = 0.5  # so that the items in the lead are still compared


def showings_owed(
    problem: Problem, history: History, showings: Ints, tasks: int, size: int
) -> list[list[int]]:
    """For each of the next round's tasks, the late items that it should show.

    An item is owed as many showings as the first round gave its own; `showings` counts them.
    If a round of `tasks` sets of `size` has no room for all, the least shown go first.
    """
    late = np.array(sorted(problem.added_after.keys() - problem.barred), dtype=np.int64)
    if not len(late) or not history:
        return [[] for _ in range(tasks)]
    first = [item for shown in history[0].lists for item in shown]
    fair = max(FEWEST_SHOWINGS, len(first) // max(len(set(first)), 1))
    owed = np.clip(fair - showings[late], 0, max(1, tasks // 2))
    items = np.repeat(late, owed)
    nth = showings[items] + np.arange(len(items)) - np.repeat(owed.cumsum() - owed, owed)
    unseen = min(int((showings[late] == 0).sum()), tasks * size)
    room = max(int(MOST_OF_A_ROUND * tasks * size), unseen)
    shown = np.sort(items[np.argsort(nth, kind="stable")[:room]]).tolist()
    return [shown[task::tasks] for task in range(tasks)]
