"""Sorts people into classes by what they agree with, allowing for how readily each one agrees.

    log-odds that a person agrees = their class's view of the item + their own readiness

One further class has no view of any item, for those who tick everything, nothing or by lot. So
neither eagerness nor carelessness needs a class of opinion to explain it. This is Rost's mixed
Rasch model (1990), fitted by expectation-maximisation, with readiness on a grid.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy import sparse
from scipy.special import expit, log_expit, logit

from orchestrator.kinds.agree import priors
from orchestrator.selection.problem import Bools, Floats, Ints
from orchestrator.selection.sampling import shares, shares_by_log

_STEPS, _LONGEST_STEP = 12, 1.5
_STARTS, _GROUPING_STEPS, _POWER_STEPS = 5, 8, 6


@dataclass(frozen=True, eq=False)
class Sides:
    """Person x item, with a 1 where the person took that side."""

    yes: sparse.csr_array
    no: sparse.csr_array

    def of(self, people: Ints | Bools) -> "Sides":
        return Sides(self.yes[people], self.no[people])


@dataclass(frozen=True, eq=False)
class Classes:
    views: Floats  # item x class, in log-odds
    sizes: Floats  # (class, and last the blind) x readiness: shares of the people

    @classmethod
    def of_one(cls, sides: Sides) -> Self:
        """Fits a single class, in which people differ only in readiness."""
        yes, no = sides.yes.sum(axis=0), sides.no.sum(axis=0)
        usual = np.full(len(yes), logit((yes.sum() + 1) / (yes.sum() + no.sum() + 2)))
        return cls._fitted(sides, np.ones((sides.yes.shape[0], 1)), usual, priors.ITEM_SPREAD)

    def divided(self, sides: Sides, count: int, rng: np.random.Generator) -> Self:
        """`count` classes, whose views start from those of this single one."""
        start = _k_means(_main_differences(sides, self, count, rng), count, rng)
        return self._fitted(sides, start, self.views[:, 0], priors.CLASS_SPREAD)

    def membership(self, sides: Sides) -> Floats:
        """Person x class. What is short of 1 is the chance that they are blind."""
        return np.asarray(self._posterior(sides)[:, :-1].sum(axis=2))

    def log_likelihood(self, sides: Sides) -> Floats:
        """Of each person's votes."""
        joint = self._log_joint(sides)
        most = joint.max(axis=1)
        return np.asarray(most + np.log(np.exp(joint - most[:, None]).sum(axis=1)))

    @classmethod
    def _fitted(cls, sides: Sides, start: Floats, centre: Floats, spread: float) -> Self:
        count = start.shape[1]
        expected = np.append(np.full(count, (1 - priors.BLIND_SHARE) / count), priors.BLIND_SHARE)
        member: Floats = np.pad(start, ((0, 0), (0, 1)))[..., None] * priors.USUAL_READINESS
        views = np.repeat(centre[:, None], count, axis=1)
        by_item = sides.yes.T, sides.no.T
        for _ in range(_STEPS):
            flat = member[:, :-1].reshape(len(member), -1).astype(np.float32)
            yes, no = ((side @ flat).reshape(len(centre), count, -1) for side in by_item)
            views = _newton_step(views, yes, no, centre, spread)
            people = member.sum(axis=0) + priors.PRIOR_PEOPLE * np.outer(
                expected, priors.USUAL_READINESS
            )
            # The classes share one distribution of readiness, or it could not stand in for them.
            people[:-1] = np.outer(people[:-1].sum(axis=1), shares(people[:-1].sum(axis=0)))
            fitted = cls(views, people / people.sum())
            member = fitted._posterior(sides)
        return fitted

    def _posterior(self, sides: Sides) -> Floats:
        return shares_by_log(self._log_joint(sides)).reshape(-1, *self.sizes.shape)

    def _log_joint(self, sides: Sides) -> Floats:
        """Person x (class, readiness)."""
        items = len(self.views)
        held = (self.views[..., None] + priors.READINESS).reshape(items, -1)
        odds = np.hstack([held, np.tile(logit(priors.BLIND_RATES), (items, 1))]).astype(np.float32)
        if_yes = log_expit(odds)
        votes = sides.yes @ if_yes + sides.no @ (if_yes - odds)
        return np.asarray(votes + np.log(self.sizes).ravel())


def _newton_step(views: Floats, yes: Floats, no: Floats, centre: Floats, spread: float) -> Floats:
    """Towards the likeliest views. `yes` and `no` are item x class x readiness, in people."""
    chance = expit(views[..., None] + priors.READINESS)
    slope = (yes - (yes + no) * chance).sum(axis=2) - (views - centre[:, None]) / spread**2
    bend = ((yes + no) * chance * (1 - chance)).sum(axis=2) + 1 / spread**2
    return np.asarray(views + np.clip(slope / bend, -_LONGEST_STEP, _LONGEST_STEP))


def _main_differences(sides: Sides, one: Classes, count: int, rng: np.random.Generator) -> Floats:
    """A point for each person: the principal components of what one class does not explain."""
    readiness = shares(one._posterior(sides)[:, 0] + 1e-12) @ priors.READINESS
    votes = (sides.yes - sides.no).tocoo()
    surprise = (votes.data > 0) - expit(one.views[votes.col, 0] + readiness[votes.row])
    surprise /= np.sqrt(np.bincount(votes.row))[votes.row]  # or the busiest would decide
    table = sparse.csr_array((surprise, (votes.row, votes.col)), votes.shape)
    basis = rng.normal(size=(table.shape[1], count + 2))
    for _ in range(_POWER_STEPS):
        basis = np.linalg.qr(table.T @ (table @ basis)).Q
    left, lengths, _ = np.linalg.svd(table @ basis, full_matrices=False)
    return np.asarray((left * lengths)[:, : count - 1])


def _k_means(points: Floats, count: int, rng: np.random.Generator) -> Floats:
    """Person x class: 1 for the cluster that each is in, from the best of a few starts."""
    tries: list[tuple[float, Floats]] = []
    for _ in range(_STARTS):
        centres = points[rng.choice(len(points), count, replace=False)]
        for _ in range(_GROUPING_STEPS):
            distance = ((points[:, None] - centres) ** 2).sum(axis=2)
            member = np.eye(count)[distance.argmin(axis=1)]
            centres = member.T @ points / (member.sum(axis=0)[:, None] + 1e-9)
        tries.append((float(distance.min(axis=1).sum()), member))
    return min(tries, key=lambda each: each[0])[1]
