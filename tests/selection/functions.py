"""Small functions to maximize, and oracles that record what they are asked."""

import zlib
from itertools import combinations

import numpy as np
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st


def examples(count):
    return settings(
        max_examples=count,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


class Coverage:
    """The total weight of the aspects that the items cover: monotone and submodular."""

    def __init__(self, covers, weights):
        self.covers, self.weights, self.n = [set(row) for row in covers], weights, len(covers)

    @classmethod
    def random(cls, n, aspects, seed=0, most=4):
        rng = np.random.default_rng(seed)
        covers = [rng.integers(aspects, size=rng.integers(1, most + 1)).tolist() for _ in range(n)]
        return cls(covers, rng.integers(1, 10, aspects).tolist())

    def __call__(self, items):
        covered = set().union(*(self.covers[item] for item in items))
        return float(sum(self.weights[aspect] for aspect in covered))

    def __repr__(self):
        return f"Coverage({self.covers}, {self.weights})"

    def optimum(self, k):
        return max(map(self, combinations(range(self.n), k)))

    def greedy(self, k):
        chosen = []
        for _ in range(k):
            free = (item for item in range(self.n) if item not in chosen)
            chosen.append(max(free, key=lambda item: self([*chosen, item])))
        return chosen


@st.composite
def coverages(draw, fewest=2, most=10):
    weights = draw(st.lists(st.integers(0, 9), min_size=1, max_size=12))
    row = st.sets(st.integers(0, len(weights) - 1), max_size=4)
    return Coverage(draw(st.lists(row, min_size=fewest, max_size=most)), weights)


def arbitrary(items):
    """A fixed value for each set, with no structure at all."""
    return zlib.crc32(repr(sorted(items)).encode()) % 101 - 50.0


class Recorder:
    """An oracle. Its noise depends only on the round and the place, so that runs can be resumed."""

    def __init__(self, function, noise=0.0, first_round=0):
        self.function, self.noise, self.first_round = function, noise, first_round
        self.rounds = []

    def __call__(self, sets):
        rng = np.random.default_rng(self.first_round + len(self.rounds))
        self.rounds.append(list(sets))
        return [self.function(items) + self.noise * rng.normal() for items in sets]

    @property
    def sets(self):
        return [items for asked in self.rounds for items in asked]
