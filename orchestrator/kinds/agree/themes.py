"""Which theme an item is likely to be on before its own ticks: from sizes, and from the texts."""

import numpy as np

from orchestrator.kinds.agree import priors
from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.sampling import pick, pick_by_log, shares, shares_by_log

_GROUPING_STEPS = 5


class Themes:
    """Themes 0 to `groups` - 1 each belong to the group of that number; the loose ones follow."""

    def __init__(self, vectors: Floats | None, n: int, groups: int) -> None:
        self._vectors = None if vectors is None else vectors.astype(np.float32)
        self._n, self._groups, self._sharpness = n, groups, 6
        self.count = groups + priors.LOOSE_THEMES

    def start(self, rng: np.random.Generator) -> Ints:
        """Look-alikes together, by soft k-means."""
        member = np.ones((self._n, self._groups), dtype=np.float32)
        if (vectors := self._vectors) is not None:
            centres = vectors[rng.choice(self._n, self._groups, replace=self._n < self._groups)]
            member = shares_by_log(8 * vectors @ centres.T)
            for _ in range(_GROUPING_STEPS):
                member = shares_by_log(10 * _cosines(vectors, member))
        loose = self._groups + rng.integers(priors.LOOSE_THEMES, size=self._n)
        return np.where(rng.random(self._n) < priors.LOOSE_SHARE, loose, pick(member, rng))

    def draw(self, theme: Ints, evidence: Floats, learn: bool, rng: np.random.Generator) -> Ints:
        """New themes. `evidence` is item x theme; with `learn`, it also says how far texts tell."""
        member = np.eye(self.count, dtype=np.float32)[theme]
        prior = shares(member.sum(axis=0) - member + priors.NEW_THEME)
        if self._vectors is not None:
            cosines = _cosines(self._vectors, member[:, : self._groups])
            if learn:
                fits = [_tilted(prior, sharp * cosines) * evidence for sharp in priors.SHARPNESSES]
                log_fits = np.log(np.sum(fits, axis=2)).sum(axis=1)
                self._sharpness = priors.SHARPNESSES[int(pick_by_log(log_fits, rng))]
            prior = _tilted(prior, self._sharpness * cosines)
        return pick(prior * evidence, rng)


def _cosines(vectors: Floats, member: Floats) -> Floats:
    """Item x theme. An item is compared with centres that leave it out."""
    sums = member.T @ vectors
    along = vectors @ sums.T
    square_length = (sums**2).sum(axis=1) - member * (2 * along - member)
    return np.asarray((along - member) / np.sqrt(np.abs(square_length) + 0.5))


def _tilted(prior: Floats, log_odds: Floats) -> Floats:
    """Moves chance among the groups' themes. The loose ones keep theirs."""
    tied, loose = np.split(prior, [log_odds.shape[1]], axis=1)
    by_text = shares(tied * np.exp(log_odds)) * tied.sum(axis=1, keepdims=True)
    return np.hstack([(1 - priors.MISLEADING) * by_text + priors.MISLEADING * tied, loose])
