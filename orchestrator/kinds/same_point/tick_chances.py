"""How likely a pair is to be ticked, given how its two items are related.

    logit P(tick) = level[relation] + pull * likeness + vague[probe] + vague[item] + lenient[worker]

Every term is learned. Each is drawn from a normal approximation to its conditional posterior.
"""

from enum import IntEnum

import numpy as np
from scipy.special import expit

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.careless_workers import Attentiveness
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.selection.problem import Floats, Ints


class Relation(IntEnum):
    FAR = 0  # their themes are of different families, such as the two sides of a debate
    STRAY = 1  # one of them has no theme
    NEAR = 2  # different themes of one family
    SAME = 3  # they share a theme


_MEMORY = 0.6  # of the running mean that workers are judged by


class TickChances:
    def __init__(self, pairs: JudgedPairs, similarity: Similarity) -> None:
        self.pairs, self.attentiveness = pairs, Attentiveness(pairs)
        self.likeness = similarity.pair_likeness(pairs.probe, pairs.item)
        self._worth = pairs.weights()
        self._against = np.where(pairs.ticked, -1, 1).astype(np.float32)
        self._n = len(similarity.vectors)
        self.reset()

    def reset(self) -> None:
        self.levels, self.pull = priors.TERMS[:-1].copy(), float(priors.TERMS[-1])
        self.vague: Floats = np.zeros(self._n)
        self.lenient: Floats = np.zeros(len(self.attentiveness.ids))
        self.chances: Floats | None = None  # of each pair, over the last few states
        self._refresh()

    def learn(self, relations: Ints, early: bool, rng: np.random.Generator) -> None:
        """Draws every term afresh, given each pair's relation."""
        pairs, total = self.pairs, self.attentiveness.total
        chances, errors, precision = self._errors(relations)
        kept = chances if self.chances is None else self.chances
        self.chances = _MEMORY * kept + (1 - _MEMORY) * chances
        self._learn_levels(relations, errors, precision, rng)
        self._bound_levels(early)
        self.lean = self._lean()
        _, errors, precision = self._errors(relations)

        def by_item(values: Floats) -> Floats:
            ends = (np.bincount(end, values, self._n) for end in (pairs.probe, pairs.item))
            return np.asarray(next(ends) + next(ends), dtype=float)

        self.vague = _half_step(
            self.vague, by_item(errors), by_item(precision), priors.VAGUENESS_SD, rng
        )
        if len(self.lenient) > 1:
            self.lenient = _half_step(
                self.lenient, total(errors), total(precision), priors.LENIENCE_SD, rng
            )
        self._refresh()

    def log_likelihood(self, logits: Floats) -> Floats:
        return np.asarray(-self.weights * np.log1p(np.exp(self._against * logits)))

    def _refresh(self) -> None:
        heed = self.attentiveness.heed(self.chances).astype(np.float32)
        self.weights = self._worth * heed[self.attentiveness.of_pair]
        self.lean = self._lean()
        self.fit = self.log_likelihood(self.lean + self.levels[:, None].astype(np.float32))

    def _lean(self) -> Floats:
        """The logit of each pair, but for its level."""
        vague = self.vague[self.pairs.probe] + self.vague[self.pairs.item]
        lean = self.pull * self.likeness + vague + self.lenient[self.attentiveness.of_pair]
        return np.asarray(lean, dtype=np.float32)

    def _errors(self, relations: Ints) -> tuple[Floats, Floats, Floats]:
        chances = expit(self.lean + self.levels.astype(np.float32)[relations])
        errors = self.weights * (self.pairs.ticked - chances)
        return chances, errors, self.weights * chances * (1 - chances)

    def _learn_levels(
        self, relations: Ints, errors: Floats, precision: Floats, rng: np.random.Generator
    ) -> None:
        design = np.vstack([relations == np.arange(len(Relation))[:, None], self.likeness])
        covariance = np.linalg.inv(design * precision @ design.T + np.diag(priors.TERM_SDS**-2))
        terms = np.append(self.levels, self.pull)
        slope = design @ errors - (terms - priors.TERMS) / priors.TERM_SDS**2
        terms += np.clip(covariance @ slope, -1, 1)
        terms += np.linalg.cholesky(covariance) @ rng.normal(size=len(terms))
        self.levels, self.pull = terms[:-1], float(terms[-1])

    def _bound_levels(self, early: bool) -> None:
        far, stray, near, same = self.levels
        if early:
            near = min(near, priors.HIGHEST_EARLY_NEAR)
        far, same = min(far, near - priors.FAMILY_CONTRAST), max(same, near + priors.LEAST_CONTRAST)
        self.levels, self.pull = (
            np.array([far, stray, near, same]),
            min(self.pull, priors.MOST_PULL),
        )


def _half_step(
    effects: Floats, errors: Floats, precision: Floats, spread: float, rng: np.random.Generator
) -> Floats:
    """Half a Newton step, as all move at once, with the noise that keeps the posterior's width."""
    precision = precision + spread**-2
    step = np.clip(0.5 * (errors - effects / spread**2) / precision, -1, 1)
    return np.asarray(effects + step + rng.normal(size=len(effects)) * np.sqrt(0.75 / precision))
