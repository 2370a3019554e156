"""Exact oracles that are quick when one set after another starts with the same items."""

from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from orchestrator.selection.problem import Floats, Ints, ItemSet
from orchestrator.simulated_workers.truth import GroundTruth

Oracle = Callable[[Sequence[ItemSet]], list[float]]


def truth_oracle(truth: GroundTruth) -> Oracle:
    @lru_cache(maxsize=4)
    def served(items: ItemSet) -> Floats:
        return np.asarray(truth.scores[list(items)].max(axis=0, initial=0.0))

    def value(items: ItemSet) -> float:
        return float(np.maximum(served(items[:-1]), truth.scores[items[-1]]) @ truth.weights)

    return lambda sets: [value(items) for items in sets]


def random_edges(n: int, rng: np.random.Generator) -> Ints:
    """A mean degree of 6, with every pair of nodes as likely as any other."""
    return rng.integers(n, size=(3 * n, 2))


def graph_oracle(n: int, edges: Ints) -> Oracle:
    """The number of nodes covered, for graphs that are too large for a matrix."""
    covers = [{node} for node in range(n)]
    for a, b in edges.tolist():
        covers[a].add(b)
        covers[b].add(a)

    @lru_cache(maxsize=4)
    def covered(items: ItemSet) -> set[int]:
        return set().union(*(covers[item] for item in items))

    def value(items: ItemSet) -> float:
        before = covered(items[:-1])
        return len(before) + len(covers[items[-1]] - before)

    return lambda sets: [value(items) for items in sets]
