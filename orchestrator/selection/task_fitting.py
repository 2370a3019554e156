"""Fits a task to the person who takes it."""

from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Protocol

REPEAT_CHANCE = 0.3  # that a task repeats one item, once its worker has seen two tasks' worth
TICKED_SHARE = 0.7  # of the repeats: someone who ticks at random seldom ticks an item twice


class Lot(Protocol):
    """The standard library's generator, or NumPy's."""

    def random(self) -> float: ...


def deal(
    task_items: Sequence[int], spares: Sequence[int], seen: Mapping[int, bool], rng: Lot
) -> list[int]:
    """The items to show: the task's, with spares in place of those seen before.

    When spares run short, so does the task. Only somebody who has seen them all gets it as it is.

    `seen` says of each item that this person was shown whether they ticked it. Now and then one of
    these comes again, to check their consistency; but only a spare, as any other may be barred.
    """
    size = len(task_items)
    fresh: dict[int, None] = {}
    for item in chain(task_items, spares):
        if item not in seen:
            fresh[item] = None
            if len(fresh) == size:
                break
    hand = list(fresh or task_items)
    if len(fresh) == size > 1 and len(seen) >= 2 * size and rng.random() < REPEAT_CHANCE:
        _repeat_one(hand, spares, seen, rng)
    return hand


def _repeat_one(hand: list[int], spares: Sequence[int], seen: Mapping[int, bool], rng: Lot) -> None:
    known = sorted(set(spares).intersection(seen))
    wanted = rng.random() < TICKED_SHARE
    if choices := [item for item in known if seen[item] == wanted] or known:
        hand.pop()
        place = int(rng.random() * (len(hand) + 1))
        hand.insert(place, choices[int(rng.random() * len(choices))])
