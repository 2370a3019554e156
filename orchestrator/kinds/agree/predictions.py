"""The chance that each person would tick each item.

There are two views of it. By ballots: each person's own ticks, with their group's chances for what
they were never shown. By groups: the chances alone, which also speak for people who did not come.
The first catches whatever the groups miss but follows luck, so it counts for more as people add up.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import sparse

from orchestrator.kinds.agree import priors
from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.kinds.agree.model import Sample, fit
from orchestrator.selection.problem import Bools, Floats, Ints, Problem
from orchestrator.selection.sampling import shares

_MOST_SHOWINGS = 600_000  # over all the samples that fill in ballots


class Predictions:
    """`samples` is empty if the ballots are whole: then nothing is left to a model."""

    def __init__(self, problem: Problem, ballots: Ballots, rng: np.random.Generator) -> None:
        self.ballots = ballots
        self.samples = (
            [] if ballots.are_whole(problem.barred) else _fit_by_rank(problem, ballots, rng)
        )
        nothing = np.zeros((1, problem.n), dtype=np.float32)
        nobody = Sample(np.zeros(ballots.people, dtype=np.int64), np.zeros(1), nothing, nothing)
        samples = self.samples or [nobody]
        say = priors.BALLOTS_SAY + ballots.people
        self.trust = say / (say + priors.GROUPS_SAY) if self.samples else 1.0

        self._chance = np.hstack([sample.chance.T for sample in samples])  # item x (sample, group)
        sizes = np.array([group_sizes(sample, ballots) for sample in samples])
        self.group_weight = shares(sizes).ravel() / len(samples)
        used = np.arange(len(samples))[:: -(-len(samples) * len(ballots.item) // _MOST_SHOWINGS)]
        self._group = np.array([samples[i].group + i * sizes.shape[1] for i in used])
        self.weight = shares(ballots.weight) / len(used)
        # Item x (sample, person): what turns the group's chance into the person's own answer.
        own = ballots.ticked - self._chance[ballots.item, self._group[:, ballots.person]]
        sample, showing = np.nonzero(own)
        places = ballots.item[showing], sample * ballots.people + ballots.person[showing]
        self._own = sparse.csr_array((own[sample, showing], places), (problem.n, self._group.size))

    def of_people(self, items: Sequence[int]) -> tuple[Iterator[Floats], Floats]:
        """As an `Objective` takes them: for each item, a chance by sample x person."""
        return map(self._own_chances, items), np.ones(self._group.shape)

    def of_groups(self, items: Sequence[int]) -> tuple[Floats, Floats]:
        """The same by (sample, group)."""
        return self._chance[list(items)], np.ones_like(self._chance[0])

    def support(self, people: Floats, groups: Floats) -> Floats:
        """For each item, the expected sum of these weights over those who would tick it."""
        groups = groups + np.bincount(self._group.ravel(), people.ravel(), len(groups))
        own = self._own @ people.ravel().astype(np.float32)
        return np.asarray(self._chance @ groups.astype(np.float32) + own, dtype=float)

    def picks(self, items: Sequence[int]) -> Ints:
        """On whole ballots, as 1 x person: how many of the items each agrees with."""
        return np.asarray(self.ticked.T[list(items)].sum(axis=0, keepdims=True))

    @cached_property
    def ticked(self) -> Bools:
        """Whole ballots, as person x item."""
        return np.asarray(self._own.astype(bool).toarray().T)

    def _own_chances(self, item: int) -> Floats:
        chance = self._chance[item].take(self._group.ravel())
        shown = slice(*self._own.indptr[item : item + 2])
        chance[self._own.indices[shown]] += self._own.data[shown]
        return np.asarray(chance.reshape(self._group.shape))


def _fit_by_rank(problem: Problem, ballots: Ballots, rng: np.random.Generator) -> list[Sample]:
    """The sampler's lots fall the same way, whatever the order of the list."""
    order, rank = np.argsort(ballots.rank), ballots.rank
    texts = problem.texts and [problem.texts[item] for item in order]
    vectors = None if problem.vectors is None else np.asarray(problem.vectors)[order]
    samples = fit(replace(problem, texts=texts, vectors=vectors), ballots.by_rank(), rng)
    return [replace(s, chance=s.chance[:, rank], guess=s.guess[:, rank]) for s in samples]


def group_sizes(sample: Sample, ballots: Ballots) -> Floats:
    """In people's worth: those who answered, and those who are expected besides."""
    return np.bincount(sample.group, ballots.weight, len(sample.unmet)) + sample.unmet
