"""Small crowds whose right answer is plain, and their ticks as histories."""

from dataclasses import replace

import numpy as np

from orchestrator.selection.problem import Ask, Batch, Budget, Problem, Round

DONE = Budget(0, 0)


def problem(n=20, k=2, **fields):
    return Problem(n, k, ask=Ask.AGREE, **fields)


def camps(sizes=(20, 12, 8), n=20, copies=5):
    """Person x item. Item i speaks for camp i // copies, and the last items for nobody."""
    return np.repeat(np.arange(len(sizes)), sizes)[:, None] == np.arange(n) // copies


def answered(lists, ticked, workers=None, seconds=None, notes=None):
    batch = Batch([tuple(shown) for shown in lists], notes=notes or {})
    past = Round.with_ticks(batch, Budget(len(lists), 1), [tuple(t) for t in ticked], workers)
    return replace(past, seconds=None if seconds is None else np.asarray(seconds, dtype=float))


def everybody_sees_all(ticks, first_worker=0, size=4, notes=None):
    """One round in which each person goes through the whole list."""
    people, n = ticks.shape
    tasks = [range(start, min(start + size, n)) for start in range(0, n, size)]
    asked = [(person, task) for person in range(people) for task in tasks]
    return answered(
        [task for _, task in asked],
        [[item for item in task if ticks[person, item]] for person, task in asked],
        [first_worker + person for person, _ in asked],
        notes=notes,
    )
