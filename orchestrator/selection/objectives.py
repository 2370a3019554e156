"""What a selection is worth to one person, given how many of its items they agree with.

These are Thiele's rules: a person's m-th item adds `scores[m - 1]`. While the scores do not rise,
the sum over people is submodular. An objective knows nothing of where the chances come from.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from orchestrator.selection.problem import Floats, Ints, ObjectiveName


@dataclass(frozen=True)
class Objective:
    """`chances` has an array for each item of a set: the chance that each person agrees with it.

    `ones` has the shape and the precision of those arrays, which an empty set could not tell.
    """

    scores: tuple[float, ...]  # later items add nothing

    def worth(self, chances: Iterable[Floats], ones: Floats) -> Floats:
        """What the set is expected to be worth to each person."""
        still_to_gain = np.cumsum(self.scores[::-1])[::-1]
        counts = zip(still_to_gain, self._counts(chances, ones), strict=False)
        return np.asarray(still_to_gain[0] - sum(rest * chance for rest, chance in counts))

    def headroom(self, chances: Iterable[Floats], ones: Floats) -> Floats:
        """What one more item is expected to add for each person, if they agree with it."""
        counts = zip(self.scores, self._counts(chances, ones), strict=False)
        return np.asarray(sum(score * chance for score, chance in counts))

    def worth_of(self, picks: Ints) -> Floats:
        """The same as `worth`, where it is known how many of the items each person agrees with."""
        return np.cumsum([0, *self.scores]).take(picks, mode="clip")

    def headroom_of(self, picks: Ints) -> Floats:
        return np.array([*self.scores, 0]).take(picks, mode="clip")

    def _counts(self, chances: Iterable[Floats], ones: Floats) -> Floats:
        """The chance of agreeing with exactly 0, 1, 2... items, as far as there are scores."""
        exactly = np.zeros((len(self.scores), *ones.shape), dtype=ones.dtype)
        exactly[0], counts = 1, 1
        for chance in chances:
            counts = min(counts + 1, len(exactly))
            one_more = exactly[: counts - 1] * chance
            exactly[:counts] *= 1 - chance
            exactly[1:counts] += one_more
        return exactly[:counts]


REACH = Objective((1.0,))  # coverage: a person counts once, with their first item


def proportional(most: int) -> Objective:
    """Proportional approval voting, 1 + 1/2 + ... + 1/m, for sets of `most` items at most."""
    return Objective(tuple(1 / m for m in range(1, most + 1)))


# By name, each for sets of at most so many items.
OBJECTIVES: Mapping[ObjectiveName, Callable[[int], Objective]] = {
    ObjectiveName.REACH: lambda _: REACH,
    ObjectiveName.PROPORTIONAL: proportional,
}
