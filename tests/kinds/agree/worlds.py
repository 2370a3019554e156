"""Small crowds whose right answer is plain, and their ticks as histories."""

from dataclasses import replace

import numpy as np

from orchestrator.selection.problem import Ask, Batch, Budget, Problem, Round, Vote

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


def votes_by(chances):
    """Person x item: each agrees with that chance, and otherwise disagrees."""
    agrees = np.random.default_rng(0).random(chances.shape) < chances
    return np.where(agrees, Vote.AGREE, Vote.DISAGREE).astype(np.int8)


def thinned(votes, seen):
    shown = np.random.default_rng(1).random(votes.shape) < seen
    return np.where(shown, votes, Vote.NOT_SHOWN).astype(np.int8)


def town(seen=0.8):
    """Texts and votes. Four items are for all, four for 120 people, four for 80, four for few."""
    texts = ["Mend roads", "Plant trees", "Longer library hours", "Safer crossings"]
    texts += ["Build the bypass", "Cut rates", "More parking", "Later pubs"]
    texts += ["Stop the bypass", "Fund buses", "Cycle lanes", "Quiet nights"]
    texts += ["Sell our zoo", "Ban kites", "Paint <b>everything</b> blue", "A monorail"]
    views = np.repeat([[0.9, 0.9, 0.1, 0.15], [0.9, 0.1, 0.9, 0.15]], 4, axis=1)
    return texts, thinned(votes_by(np.repeat(views, [120, 80], axis=0)), seen)
