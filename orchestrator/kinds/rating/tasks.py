"""Which sets to ask about."""

import numpy as np

from orchestrator.kinds.rating.posterior import Samples
from orchestrator.selection.exchanges import gain_needed
from orchestrator.selection.problem import Ints, ItemSet, Problem
from orchestrator.selection.ranking import others, ranked
from orchestrator.selection.text_hints import promise_by_lot

SMALL_SHARE = 0.25  # of the opening tasks
OPTIMISM = 1.0  # standard deviations in an item's favour
JURY = 4  # samples behind a task: fewer explore more
SHORTLIST = 30
_CHUNK = 128


def opening_tasks(
    problem: Problem, field: int, count: int, rng: np.random.Generator
) -> list[ItemSet]:
    """Random sets, in which the `field` most promising items appear equally often."""
    pinned, promise = sorted(problem.pinned), promise_by_lot(problem, rng)
    runners = ranked(promise, [*pinned, *problem.barred])[:field]
    size = max(1, min(problem.k - len(pinned), len(runners) * 2 // 3))
    hands = len(runners) // size
    decks = [rng.permutation(runners)[: hands * size] for _ in range(-(-count // hands))]
    dealt = np.concatenate(decks).reshape(-1, size)[:count].tolist()
    # A few small sets show where the scale starts, and which workers can tell poor from good.
    small = int(SMALL_SHARE * count)
    return [(*pinned, *hand[: 1 + i % 2 if i < small else size]) for i, hand in enumerate(dealt)]


def challengers(samples: Samples, problem: Problem, best: ItemSet) -> dict[int, Ints]:
    """For each of the best items that is not pinned, the others by their hope of its place."""
    queues = {}
    for holder in (item for item in best if item not in problem.pinned):
        gains = samples.gains(others(best, holder))
        hope = gains.mean(axis=0) + OPTIMISM * gains.std(axis=0)
        queues[holder] = ranked(hope / gain_needed(problem, best, holder), [*best, *problem.barred])
    return queues


def survivors(queues: dict[int, Ints], field: int) -> Ints:
    """The best items so far, then a challenger of each in turn."""
    turns = [iter(queue.tolist()) for queue in queues.values()]
    taken = dict.fromkeys(queues)
    while len(taken) < field:
        queue = turns[len(taken) % len(turns)]
        taken[next(item for item in queue if item not in taken)] = None
    return np.array(list(taken))


def challenges(
    best: ItemSet, queues: dict[int, Ints], field: int, count: int, rng: np.random.Generator
) -> list[ItemSet]:
    """The best set with one item replaced. Greedy sets alone would neglect a quota's weak items."""
    sets = []
    for holder in rng.choice(list(queues), count).tolist():
        contest = np.append(queues[holder][: -(-field // len(queues))], holder)
        sets.append((*others(best, holder), int(rng.choice(contest))))
    return sets


def with_items(sets: list[ItemSet], owed: list[list[int]], problem: Problem) -> list[ItemSet]:
    """The items that each set owes a showing take the places of its weakest."""
    pinned = sorted(problem.pinned)
    return [
        tuple(dict.fromkeys((*pinned, *added, *items)))[: len(items)] if added else items
        for items, added in zip(sets, owed, strict=True)
    ]


def contending_tasks(
    samples: Samples, problem: Problem, runners: Ints, count: int, rng: np.random.Generator
) -> list[ItemSet]:
    """Each task is the best set of survivors, as a few samples drawn by lot would have it."""
    distinct = min(count, max(1000, len(runners)))
    sizes = np.diff([*range(0, distinct, _CHUNK), distinct])
    sets = np.vstack([_greedy_sets(samples, problem, runners, size, rng) for size in sizes])
    pinned = sorted(problem.pinned)
    return [(*pinned, *row) for row in np.resize(sets, (count, sets.shape[1])).tolist()]


def _greedy_sets(
    samples: Samples, problem: Problem, runners: Ints, count: int, rng: np.random.Generator
) -> Ints:
    places = problem.k - len(problem.pinned)
    # Each task sees the best items and a random shortlist of the rest, which bounds the work.
    lots = rng.random((count, len(runners)))
    lots[:, :places] = -1
    listed = runners[lots.argsort(axis=1)[:, : SHORTLIST + 2 * places]]
    jury = rng.integers(len(samples), size=(count, JURY))
    left = samples.uncovered(sorted(problem.pinned))[jury]
    # These are point x task x juror x listed item.
    where = jury[:, :, None] * problem.n + listed[:, None, :]
    strength = samples.strength.reshape(2, -1).take(where, axis=1)
    start = np.arange(jury.size).reshape(count, -1, 1) * left.shape[2]
    cell = start + samples.theme.reshape(2, -1).take(where, axis=1)
    own, tasks, chosen = samples.own.take(where).sum(axis=1), np.arange(count), []
    for _ in range(places):
        top = (np.einsum("ptji,ptji->ti", left.take(cell), strength) + own).argmax(axis=1)
        np.multiply.at(left.ravel(), cell[:, tasks, :, top], 1 - strength[:, tasks, :, top])
        own[tasks, top] = -np.inf
        chosen.append(listed[tasks, top])
    return np.array(chosen).T
