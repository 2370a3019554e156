"""Samples of the model, and what they say about sets of items."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from orchestrator.selection.problem import Floats, Ints, ItemSet, Problem
from orchestrator.selection.ranking import others

MOST_SWAPS = 40


@dataclass(frozen=True, eq=False)
class Samples:
    """Accounts of the items that all fit the answers. Values are shares of the range in use."""

    theme: Ints  # point x sample x item
    strength: Floats  # point x sample x item
    own: Floats  # sample x item
    weight: Floats  # sample x theme
    base: Floats  # one per sample

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        theme = np.concatenate([part.theme for part in parts], axis=1)
        strength = np.concatenate([part.strength for part in parts], axis=1)
        # Two points on one theme become one, so that an item's gain is the sum of its points'.
        twice = theme[0] == theme[1]
        strength[0] += twice * strength[1] * (1 - strength[0])
        strength[1] *= ~twice
        return cls(
            theme,
            strength,
            np.concatenate([part.own for part in parts]),
            np.concatenate([part.weight for part in parts]),
            np.concatenate([part.base for part in parts]),
        )

    def __len__(self) -> int:
        return len(self.base)

    def value(self, items: Sequence[int]) -> Floats:
        """The set's value in each sample."""
        covered = (self.weight - self.uncovered(items)).sum(axis=1)
        return np.asarray(self.base + covered + self.own[:, list(items)].sum(axis=1))

    def uncovered(self, items: Sequence[int]) -> Floats:
        """Sample x theme: the weight that the set leaves for other items to gain."""
        left = self.weight.copy()
        cell = np.arange(len(self))[:, None], self.theme[..., list(items)]
        np.multiply.at(left, cell, 1 - self.strength[..., list(items)])
        return left

    def gains(self, items: Sequence[int]) -> Floats:
        """Sample x item: what each item that is not in the set would add to it."""
        left = self.uncovered(items)
        start = np.arange(len(self))[:, None] * left.shape[1]
        return np.asarray((left.take(start + self.theme) * self.strength).sum(axis=0) + self.own)


def best_set(samples: Samples, problem: Problem) -> ItemSet:
    """Greedy on the expected value, then swaps. Pinned items first, then the most valuable."""
    if not problem.constraints.only_size:
        return problem.constraints.best(
            lambda items: samples.gains(items).mean(axis=0),
            lambda items: float(samples.value(items).mean()),
        )
    pinned, barred = sorted(problem.pinned), sorted(problem.barred)
    places = min(problem.k, problem.n - len(barred)) - len(pinned)

    def completed(chosen: list[int]) -> list[int]:
        gains = samples.gains(pinned + chosen).mean(axis=0)
        gains[pinned + chosen + barred] = -np.inf
        return [*chosen, int(gains.argmax())]

    chosen: list[int] = []
    for _ in range(places):
        chosen = completed(chosen)
    for _ in range(min(2 * places, MOST_SWAPS)):
        chosen = completed(chosen[1:])
    worth_without = {i: samples.value(others(pinned + chosen, i)).mean() for i in chosen}
    return (*pinned, *sorted(chosen, key=worth_without.__getitem__))
