"""What is expected of an item before its own answers: learnt from the other items and the hints.

`evidence` is always how well each option explains each item's answers, the other items being held.
"""

import numpy as np

from orchestrator.kinds.rating import priors
from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.sampling import pick, pick_by_log, shares
from orchestrator.selection.text_hints import Hints

_SPREADS = shares(priors.STRENGTH_SPREADS)
_GROUPING_STEPS = 6
_TINY = 1e-30


class ItemPriors:
    def __init__(
        self, hints: Hints | None, shape: tuple[int, int, int], rng: np.random.Generator
    ) -> None:
        """`shape` is the number of chains, items and themes."""
        chains, n, _ = shape
        promise = hints.promise if hints else np.zeros(n)
        self.themes = ThemePrior(hints, shape, rng)
        self.strengths = [
            StrengthPrior(blanks, promise, chains, rng) for blanks in priors.BLANK_POINTS
        ]

    def draw(self, rng: np.random.Generator) -> tuple[Ints, Floats]:
        """Themes and strengths, as point x (chain, item)."""
        theme = [pick(self.themes.chance, rng).ravel() for _ in self.strengths]
        strength = [priors.STRENGTHS[pick(prior.chance, rng)].ravel() for prior in self.strengths]
        return np.array(theme), np.array(strength)

    def of(self, point: int, places: Ints) -> tuple[Floats, Floats]:
        """The chances of each theme and of each strength, for some (chain, item) places."""
        themes, strengths = self.themes.chance, self.strengths[point].chance
        return (
            themes.reshape(-1, themes.shape[2]).take(places, axis=0),
            strengths.reshape(-1, len(priors.STRENGTHS)).take(places, axis=0),
        )


class StrengthPrior:
    """`chance` is chain x item x strength: one of a few dozen profiles, drawn by their fit."""

    def __init__(
        self, blanks: tuple[float, ...], promise: Floats, chains: int, rng: np.random.Generator
    ) -> None:
        plain = np.array([[blank, *(1 - blank) * each] for blank in blanks for each in _SPREADS])
        tilts = priors.TILTS if promise.any() else (0,)
        tilted = np.exp(np.multiply.outer(tilts, np.outer(promise, priors.STRENGTHS)))
        profiles = shares(plain[:, None, None, :] * tilted).reshape(-1, *tilted.shape[1:])
        self._profiles = profiles.astype(np.float32)
        self.chance = self._profiles[rng.integers(len(profiles), size=chains)]

    def learn(self, evidence: Floats, rng: np.random.Generator) -> None:
        by_item = evidence.reshape(self.chance.shape).transpose(1, 2, 0)
        fit = self._profiles.transpose(1, 0, 2) @ by_item
        self.chance = self._profiles[pick_by_log(np.log(fit + _TINY).sum(axis=0).T, rng)]


class ThemePrior:
    """`chance` is chain x item x theme.

    With the chance `trust`, an item is on the theme that it resembles. Otherwise it is on any
    theme, the popular ones more often.
    """

    def __init__(
        self, hints: Hints | None, shape: tuple[int, int, int], rng: np.random.Generator
    ) -> None:
        chains, n, themes = shape
        # A chain is slow to change its number of themes, so each starts with another.
        counts = themes * (1 - (1 - priors.FEWEST_THEMES) * (np.arange(chains) + 0.5) / chains)
        self._in_use = (np.arange(themes) < counts[:, None, None]).astype(np.float32) + 1e-6
        self._popularity = self._draw_popularity(np.ones((chains, themes)), rng)
        self._vectors = hints.vectors.astype(np.float32) if hints else None
        self._trust = np.full((chains, 1, 1), priors.TRUSTS[-2], dtype=np.float32)
        self._resembles: Floats = np.broadcast_to(self._popularity, shape)
        if self._vectors is not None:
            centres = self._vectors[rng.integers(n, size=(chains, themes))]
            self._resembles = shares(
                np.exp(priors.SHARPNESS * self._vectors @ centres.mT) * self._in_use
            )
            for _ in range(_GROUPING_STEPS):
                self._regroup(self._vectors, self._resembles)
        self.chance = self._mixture()

    def learn(
        self, theme: Ints, evidence: Floats, weight: Floats, rng: np.random.Generator
    ) -> None:
        chains, n, themes = self.chance.shape
        counts = np.array([np.bincount(row, minlength=themes) for row in np.split(theme, chains)])
        expected = n * shares(weight + 1e-6)
        self._popularity = self._draw_popularity((counts + expected) / 2, rng)
        if self._vectors is None:
            self._resembles = np.broadcast_to(self._popularity, self.chance.shape)
        else:
            self._learn_from_hints(self._vectors, evidence.reshape(self.chance.shape), rng)
        self.chance = self._mixture()

    def _learn_from_hints(
        self, vectors: Floats, evidence: Floats, rng: np.random.Generator
    ) -> None:
        trusts = np.array(priors.TRUSTS, dtype=np.float32)
        if_telling = np.einsum("cit,cit->ci", self._resembles, evidence)[..., None]
        if_not = evidence @ self._popularity.mT
        fit = np.log(trusts * if_telling + (1 - trusts) * if_not + _TINY).sum(axis=1)
        self._trust = trusts[pick_by_log(fit, rng), None, None]
        answered = self._trust * evidence + (1 - self._trust) * if_not
        self._regroup(vectors, shares(self._resembles * answered + _TINY))

    def _regroup(self, vectors: Floats, member: Floats) -> None:
        """A step of soft k-means. An item is compared with centres that leave it out."""
        sums = member.mT @ vectors
        along = vectors @ sums.mT
        square_length = (sums**2).sum(axis=2)[:, None, :] - member * (2 * along - member)
        cosine = (along - member) / np.sqrt(np.abs(square_length) + 0.5)
        size = (member.sum(axis=1, keepdims=True) + 1) * self._in_use
        self._resembles = shares(np.exp(priors.SHARPNESS * cosine) * size)

    def _draw_popularity(self, counts: Floats, rng: np.random.Generator) -> Floats:
        return shares(rng.gamma(counts + 1)[:, None, :] * self._in_use).astype(np.float32)

    def _mixture(self) -> Floats:
        return np.asarray(self._trust * self._resembles + (1 - self._trust) * self._popularity)
