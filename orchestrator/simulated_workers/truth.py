"""The function that a simulated crowd knows and an algorithm never sees."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from orchestrator.selection.problem import Floats


@dataclass(frozen=True, eq=False)
class GroundTruth:
    """f(S) is the weighted mean, over aspects, of the best score that an item of S has."""

    scores: Floats  # items x aspects
    weights: Floats  # one per aspect, summing to 1

    def value(self, items: Sequence[int]) -> float:
        return float(self.of(items).max(axis=0, initial=0.0) @ self.weights)

    def of(self, items: Sequence[int]) -> Floats:
        """The items' scores. One that came after the truth was made serves no aspect."""
        known = np.asarray(items, dtype=np.int64)
        return self.scores.take(known, axis=0, mode="clip") * (known < len(self.scores))[:, None]

    def greedy(self, k: int) -> list[int]:
        """Exact greedy's selection: the reference that scores are a share of."""
        chosen: list[int] = []
        covered = np.zeros(len(self.weights))
        for _ in range(min(k, len(self.scores))):
            values = np.maximum(self.scores, covered) @ self.weights
            values[chosen] = -np.inf
            chosen.append(int(values.argmax()))
            covered = np.maximum(covered, self.scores[chosen[-1]])
        return chosen

    def score(self, items: Sequence[int]) -> float:
        """The value of `items` as a share of greedy's with as many items."""
        reference = self.value(self.greedy(len(items)))
        return self.value(items) / reference if reference else 1.0
