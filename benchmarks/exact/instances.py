"""Generated functions to maximize. In the graphs, a node covers itself and its neighbours."""

from collections.abc import Callable, Mapping

import numpy as np

from benchmarks.exact.oracles import random_edges
from orchestrator.selection.problem import Floats, Ints
from orchestrator.simulated_workers.truth import GroundTruth

Rng = np.random.Generator


def _hub_edges(n: int, rng: Rng) -> Ints:
    """Preferential attachment: each new node links to 3 others, in proportion to their degrees."""
    ends = [0, 1]
    for node in range(2, n):
        for place in rng.integers(len(ends), size=3):
            ends += [node, ends[place]]
    return np.reshape(ends, (-1, 2))


def _graph(n: int, edges: Ints) -> GroundTruth:
    covers = np.eye(n)
    covers[edges[:, 0], edges[:, 1]] = covers[edges[:, 1], edges[:, 0]] = 1
    return _evenly_weighted(covers)


def _facilities(n: int, rng: Rng) -> GroundTruth:
    """Clustered points, each served by the nearest chosen one. Neighbours are near-copies."""
    points = rng.random((20, 2))[rng.integers(20, size=n)] + rng.normal(0, 0.04, (n, 2))
    distances = np.linalg.norm(points[:, None] - points, axis=2)
    return _evenly_weighted(np.exp(-distances / 0.05))


def _copies(n: int, rng: Rng) -> GroundTruth:
    """Groups of identical items. The more a group is worth, the more copies it has."""
    worth = 1 / np.arange(1.0, n // 4 + 1)
    group = rng.choice(len(worth), n, p=worth / worth.sum())
    return GroundTruth(np.eye(len(worth))[group], np.sqrt(worth) / np.sqrt(worth).sum())


def _evenly_weighted(scores: Floats) -> GroundTruth:
    return GroundTruth(scores, np.full(scores.shape[1], 1 / scores.shape[1]))


FAMILIES: Mapping[str, Callable[[int, Rng], GroundTruth]] = {
    "random graph": lambda n, rng: _graph(n, random_edges(n, rng)),
    "hubs": lambda n, rng: _graph(n, _hub_edges(n, rng)),
    "facilities": _facilities,
    "copies": _copies,
}
