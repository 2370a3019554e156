"""The state of the sampler's chains, and the Gibbs steps that redraw items and weights.

Each item makes two points, each on one theme and with a strength that may be 0. A set is worth

    base + sum over themes of weight * (1 - open) + sum over items of own

where `open` is the product of (1 - strength) over the set's points on that theme, and `own` is
whatever the themes miss about an item.
"""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from orchestrator.kinds.rating import priors
from orchestrator.kinds.rating.answers import Answers
from orchestrator.kinds.rating.posterior import Samples
from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.sampling import pick, shares

Number = TypeVar("Number", bound=np.generic)


class Block:
    """Items that are redrawn at once, in all chains. Few of them share any one answer.

    The matrices have a row for each chain and item, and a column for each chain and answer.
    """

    def __init__(self, items: Ints, shown: sparse.csr_array, chains: int) -> None:
        n, answers = shown.shape
        self.chain = np.repeat(np.arange(chains), len(items))
        self.place = self.chain * n + np.tile(items, chains)
        self.precision = shown[np.tile(items, chains)]
        self.showings = np.diff(self.precision.indptr)
        self.answer = self.precision.indices + self.spread(self.chain * answers)
        layout = self.precision.data, self.answer, self.precision.indptr
        self.precision = sparse.csr_array(layout, (len(self.place), chains * answers))
        self.evidence = self.precision.copy()

    def spread(self, per_item: NDArray[Number]) -> NDArray[Number]:
        """Each item's value, once for every answer that it was shown in."""
        return per_item.repeat(self.showings)


class Chains:
    """Several independent states. Arrays over items or answers hold one chain after another."""

    def __init__(
        self, answers: Answers, theme_chances: Floats, blocks: int, rng: np.random.Generator
    ) -> None:
        """`theme_chances` is chain x item x theme."""
        self._chains, self._n, self._themes = theme_chances.shape
        self._theme_prior, self._rng = theme_chances.reshape(-1, self._themes), rng
        ones = np.ones(len(answers.item), dtype=np.float32)
        shown = sparse.csr_array((ones, (answers.item, answers.shown_in)), (self._n, len(answers)))
        self._members = shown.T.tocsr()
        # The most shown items are the likeliest to meet, so they go to different blocks.
        order = np.argsort(-np.diff(shown.indptr), kind="stable")
        self._blocks = [Block(order[i::blocks], shown, self._chains) for i in range(blocks)]
        self._own_sd = priors.OWN_SD * (16 / self._themes) ** 0.5
        self._theme = pick(np.array([self._theme_prior] * 2), rng)  # point x (chain, item)
        chances = priors.STRENGTH_CHANCES[:, None].repeat(len(self._theme_prior), axis=1)
        self._strength = priors.STRENGTHS[pick(chances, rng)]
        self._own = np.zeros(self._chains * self._n, dtype=np.float32)
        self._weight = (priors.TOTAL_WEIGHT * self._theme_shares()).astype(np.float32)
        self._base = np.full(self._chains, priors.BASE)
        self._open = self._all_open()
        self._target = self._precision = self._residual = np.zeros(0, dtype=np.float32)

    def sample(self) -> Samples:
        by_chain = (2, self._chains, self._n)
        theme, strength = self._theme.reshape(by_chain), self._strength.reshape(by_chain)
        own = self._own.reshape(self._chains, self._n).copy()
        return Samples(theme.copy(), strength.copy(), own, self._weight, self._base)

    def predicted(self) -> Floats:
        """Chain x answer."""
        return np.asarray(self._target - self._residual.reshape(self._chains, -1))

    def aim(self, target: Floats, precision: Floats) -> None:
        """Set the answers to be explained, and their weights. Draw the weights next."""
        self._target, self._precision = target.astype(np.float32), precision.astype(np.float32)
        everywhere = np.tile(self._precision, self._chains)
        for block in self._blocks:
            block.precision.data = everywhere[block.answer]

    def draw_weights(self) -> None:
        """Given the items, the weights and the base are a linear regression."""
        design = np.ones((self._chains, len(self._target), self._themes + 1), dtype=np.float32)
        design[..., :-1] -= self._open.reshape(self._chains, -1, self._themes)
        rest = self._target - (self._members @ self._own.reshape(self._chains, -1).T).T
        weighted = (design * self._precision[:, None]).mT
        prior_mean, prior_precision = self._weight_prior()
        precision = weighted @ design + prior_precision
        pull = weighted @ rest[..., None] + prior_precision @ prior_mean[..., None]
        jolt = np.linalg.cholesky(precision) @ self._rng.normal(size=pull.shape)
        drawn = np.linalg.solve(precision, pull + jolt)[..., 0].astype(np.float32)
        # No point does harm. The base takes over what a negative weight explained.
        harm = np.minimum(drawn[:, :-1], 0)
        drawn[:, :-1] -= harm
        drawn[:, -1] += (harm * design.mean(axis=1)[:, :-1]).sum(axis=1)
        self._weight, self._base = drawn[:, :-1], drawn[:, -1]
        self._residual = (rest - (design @ drawn[..., None])[..., 0]).ravel()

    def draw_points(self, point: int) -> None:
        """Redraw the first or the second point of every item."""
        for block in self._blocks:
            self._draw_block(block, point)

    def _draw_block(self, block: Block, point: int) -> None:
        rows = np.arange(len(block.place))
        theme, strength = self._theme[point, block.place], self._strength[point, block.place]
        # What a full point on each theme would add, per unit open, with this point taken out.
        worth = self._weight.take(block.chain, axis=0)
        worth[rows, theme] /= 1 - strength
        cell = block.answer * self._themes + block.spread(theme)
        added = self._open.take(cell) * block.spread(worth[rows, theme] * strength)
        added += block.spread(self._own[block.place])
        block.evidence.data = block.precision.data * (self._residual.take(block.answer) + added)

        likelihood, own_mean, own_slope, own_variance = self._likelihood(block, worth)
        likelihood *= priors.STRENGTH_CHANCES[point, :, None, None]
        new_theme = pick(likelihood.sum(axis=0) * self._theme_prior[block.place], self._rng)
        new_strength = priors.STRENGTHS[pick(likelihood[:, rows, new_theme].T, self._rng)]
        own = own_mean - new_strength * own_slope[rows, new_theme]
        own += np.sqrt(own_variance) * self._rng.standard_normal(len(rows), dtype=np.float32)

        new_cell = block.answer * self._themes + block.spread(new_theme)
        added -= self._open.take(new_cell) * block.spread(worth[rows, new_theme] * new_strength)
        added -= block.spread(own)
        np.add.at(self._residual, block.answer, added)
        np.multiply.at(self._open.ravel(), cell, block.spread(1 / (1 - strength)))
        np.multiply.at(self._open.ravel(), new_cell, block.spread(1 - new_strength))
        self._theme[point, block.place] = new_theme
        self._strength[point, block.place] = new_strength
        self._own[block.place] = own

    def _likelihood(self, block: Block, worth: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Strength x item x theme, and the normal distribution of `own` given those.

        A set's value is linear in one strength and in `own`, so the log-likelihood is quadratic
        in both. `own` is integrated out, which lets a much-rated item change its theme.
        """
        ones = np.ones((len(self._open), 1), dtype=np.float32)
        precision, evidence = block.precision @ ones, block.evidence @ ones
        shared = worth * (block.precision @ self._open)
        linear = worth * (block.evidence @ self._open)
        square = worth**2 * (block.precision @ self._open**2)
        own_variance = 1 / (precision + self._own_sd**-2)
        own_mean, own_slope = own_variance * evidence, own_variance * shared
        linear -= shared * own_mean
        square -= shared * own_slope
        strengths = priors.STRENGTHS[:, None, None]
        log_likelihood = strengths * linear - strengths**2 / 2 * square
        log_likelihood -= log_likelihood.max(axis=0).max(axis=1, keepdims=True)
        likelihood = np.exp(np.maximum(log_likelihood, -30))
        return likelihood, own_mean[:, 0], own_slope, own_variance[:, 0]

    def _all_open(self) -> Floats:
        """(Chain, answer) x theme."""
        logs = np.zeros((len(self._own), self._themes), dtype=np.float32)
        for theme, strength in zip(self._theme, self._strength, strict=True):
            logs[np.arange(len(logs)), theme] += np.log1p(-strength)
        return np.exp(np.vstack([self._members @ part for part in np.split(logs, self._chains)]))

    def _theme_shares(self) -> Floats:
        cell = np.repeat(np.arange(self._chains) * self._themes, self._n) + self._theme[0]
        voiced = np.bincount(cell, self._strength[0], self._chains * self._themes)
        return shares(voiced.reshape(self._chains, -1) + priors.UNMADE_POINTS)

    def _weight_prior(self) -> tuple[Floats, Floats]:
        """Mean and precision. A theme that many items raise tends to matter more."""
        share = np.pad(self._theme_shares(), ((0, 0), (0, 1)))
        mean = priors.TOTAL_WEIGHT * share
        sd = priors.TOTAL_WEIGHT * (
            priors.WEIGHT_SD_BY_SHARE * share + priors.WEIGHT_SD_ALIKE / self._themes
        )
        mean[:, -1], sd[:, -1] = priors.BASE, priors.BASE_SD
        together = priors.TOTAL_WEIGHT_SD**2 * share[:, :, None] * share[:, None, :]
        return mean, np.linalg.inv(together + sd[:, :, None] ** 2 * np.eye(self._themes + 1))
