"""What the texts suggest before anybody has judged them: which items are alike."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from orchestrator.kinds.same_point import priors
from orchestrator.selection.problem import Floats, Ints, Problem
from orchestrator.selection.text_hints import hints_for

DIMENSIONS = 96
_AT_ONCE = 20_000  # pairs, to bound the memory


@dataclass(frozen=True, eq=False)
class Similarity:
    vectors: Floats  # of unit length; zeros where there is nothing to go by
    spread: float  # the standard deviation of a cosine

    @classmethod
    def of(cls, problem: Problem) -> Self:
        hints = hints_for(problem, DIMENSIONS)
        vectors = hints.vectors if hints else np.zeros((problem.n, 1))
        spread = float(np.linalg.norm(vectors.T @ vectors)) / problem.n
        return cls(vectors.astype(np.float32), spread or 1.0)

    @property
    def blind(self) -> bool:
        """Whether there are neither texts nor vectors to go by."""
        return not self.vectors.any()

    def within(self, pool: Ints) -> "Similarity":
        return Similarity(self.vectors[pool], self.spread)

    def likeness(self, items: int | Ints) -> Floats:
        """Of these items to every item, in standard deviations."""
        return np.asarray(self.vectors[items] @ self.vectors.T / self.spread)

    def pair_likeness(self, first: Ints, second: Ints) -> Floats:
        parts = np.array_split(np.arange(len(first)), len(first) // _AT_ONCE + 1)
        cosines = [np.vecdot(self.vectors[first[at]], self.vectors[second[at]]) for at in parts]
        return np.asarray(
            (np.concatenate(cosines) / self.spread).clip(-priors.MOST_ALIKE, priors.MOST_ALIKE)
        )

    def theme_likeness(self, member: Floats) -> Floats:
        """Theme x item: an item's likeness to the centre of the theme's other members."""
        centres = member @ self.vectors
        dots = centres @ self.vectors.T
        own = member * np.vecdot(self.vectors, self.vectors)
        squares = np.vecdot(centres, centres)[:, None] + member * (own - 2 * dots)
        return np.asarray((dots - own) / (np.sqrt(np.abs(squares) + 1) * self.spread))
