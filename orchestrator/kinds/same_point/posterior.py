"""What the answers say about the themes: a few states from each of several runs of the sampler."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.special import expit, softmax

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.kinds.same_point.pool import Pool
from orchestrator.kinds.same_point.sampler import Sampler, relations, table_of_sums
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.kinds.same_point.tick_chances import Relation, TickChances
from orchestrator.selection.problem import Floats, Ints, Problem, WorkerFit

MOST_THEMES = 120
SWEEPS = 42  # in a run; the first half is thrown away. A sample of a long list gets twice as many.
LEARN_EVERY = 3
DRAWS_A_RUN = 3
WORK = 450_000  # cells and pairs that one sweep of every run may visit; more for a long list
FEWEST_RUNS, MOST_RUNS = 2, 6
SMALLEST_THEME = 1.5  # items


@dataclass(frozen=True, eq=False)
class Draw:
    """One state of the sampler. Items are named by their place in the pool."""

    member: Floats  # theme x item: the chance that it has the theme, over the last few sweeps
    says: Floats  # and that it says so clearly
    slots: Ints
    family: Ints
    levels: Floats
    pull: float
    vague: Floats
    trust: float  # in the texts

    def tick_chances(self, probes: Ints, items: Ints, likeness: Floats) -> Floats:
        """That a typical worker would tick each item under its probe."""
        related = relations(self.slots, self.family, probes, items)
        lean = self.pull * likeness + self.vague[probes] + self.vague[items]
        return np.asarray(expit(self.levels[related] + lean))


@dataclass(frozen=True, eq=False)
class Posterior:
    pool: Pool
    similarity: Similarity  # these two within the pool
    pairs: JudgedPairs
    draws: Sequence[Draw]
    workers: dict[int, WorkerFit]

    @cached_property
    def member(self) -> Floats:
        """Theme x item, over all draws; the largest theme first."""
        return np.asarray(np.mean(self.aligned([draw.member for draw in self.draws]), axis=0))

    @cached_property
    def says(self) -> Floats:
        return np.asarray(np.mean(self.aligned([draw.says for draw in self.draws]), axis=0))

    def tick_chances(self, probes: Ints, items: Ints) -> Floats:
        """Draw x pair."""
        likeness = self.similarity.pair_likeness(probes, items)
        return np.array([draw.tick_chances(probes, items, likeness) for draw in self.draws])

    def by_text(self, similarity: Similarity) -> Floats:
        """Theme x item of the whole list: its theme, if it has one, by its text alone."""
        member = np.zeros((len(self.member), len(similarity.vectors)), dtype=np.float32)
        member[:, self.pool.items] = self.member
        trust = float(np.mean([draw.trust for draw in self.draws]))
        sizes = np.log(self.member @ self.pool.counted + 1e-6, dtype=np.float32)
        return np.asarray(
            softmax(sizes[:, None] + trust * similarity.theme_likeness(member), axis=0)
        )

    def aligned(self, tables: Sequence[Floats]) -> list[Floats]:
        """A table from each draw, with the themes of `member` as its rows."""
        return [table[rows] for table, rows in zip(tables, self._rows, strict=True)]

    @cached_property
    def _rows(self) -> list[Ints]:
        """Each run numbers the themes in its own way, so they are matched by their members."""
        tables = [draw.member for draw in self.draws]
        mean = tables[-1]
        for _ in range(2):
            rows = [linear_sum_assignment(mean @ table.T, maximize=True)[1] for table in tables]
            mean = np.mean([table[at] for table, at in zip(tables, rows, strict=True)], axis=0)
        sizes = mean @ self.pool.counted
        kept = np.argsort(-sizes, kind="stable")[: max((sizes > SMALLEST_THEME).sum(), 1)]
        return [at[kept] for at in rows]


def fit(
    problem: Problem,
    pairs: JudgedPairs,
    similarity: Similarity | None = None,
    pool: Pool | None = None,
    most_runs: int = MOST_RUNS,
) -> Posterior:
    """Draws themes from the answers. The same answers and seed give the same draws."""
    rng = problem.generator(len(pairs), 7)
    pool = pool or Pool.of(problem, pairs)
    pairs = pairs.within(pool.items)
    similarity = (similarity or Similarity.of(problem)).within(pool.items)
    tick_chances = TickChances(pairs, similarity)
    themes = min(round(max(1.7 * len(pool) ** 0.5, 0.6 * len(pool) ** 0.7)), MOST_THEMES)
    themes = min(max(themes, 2 * problem.k), len(pool), 2 * MOST_THEMES)
    allowed = WORK * np.clip(problem.n / 2000, 1, 4)
    affordable = max(int(allowed / (themes * len(pool) + 4 * len(pairs))), FEWEST_RUNS)
    sweeps = SWEEPS * (2 if problem.n > 2 * len(pool) and affordable >= 2 * most_runs else 1)
    draws: list[Draw] = []
    chances = []
    for _ in range(min(affordable, most_runs)):
        draws += _run(Sampler(tick_chances, similarity, themes, rng), sweeps)
        chances.append(np.asarray(tick_chances.chances))
    workers = tick_chances.attentiveness.fits(np.mean(chances, axis=0))
    return Posterior(pool, similarity, pairs, draws, workers)


def _run(sampler: Sampler, sweeps: int) -> Iterator[Draw]:
    recent = []
    for sweep in range(1, sweeps + 1):
        warming = sweep <= sweeps // 2
        sampler.sweep(further_themes=sweep > sweeps // 5)
        if not warming:
            recent.append(sampler.chances())
        if sweep % LEARN_EVERY == 0:
            sampler.learn(families=sweep > sweeps // 8, early=warming)
        if len(recent) == sweeps // 2 // DRAWS_A_RUN:
            yield _draw(sampler, np.minimum(np.mean(recent, axis=0), 1))
            recent = []


def _draw(sampler: Sampler, member: Floats) -> Draw:
    tick_chances = sampler.tick_chances
    heard = tick_chances.attentiveness.total(tick_chances.weights) + 1e-9
    usual = np.average(tick_chances.lenient, weights=heard)
    return Draw(
        member,
        member * _clarity(sampler, member),
        sampler.slots.copy(),
        sampler.family.copy(),
        tick_chances.levels + usual,
        tick_chances.pull,
        tick_chances.vague,
        sampler.trust,
    )


def _clarity(sampler: Sampler, member: Floats) -> Floats:
    """Theme x item: the chance that a member says the theme clearly, and not in passing.

    A passing mention is matched half as surely, on the logit scale, by the items that have this
    theme alone. The item's own vagueness is no excuse here: what counts is whether it is ticked.
    """
    tick_chances, slots = sampler.tick_chances, sampler.slots
    pairs, levels = tick_chances.pairs, tick_chances.levels
    alone = np.where(slots[1:].any(axis=0), 0, slots[0])
    clear, passing = levels[Relation.SAME], levels[[Relation.SAME, Relation.NEAR]].mean()
    evidence = np.zeros_like(member)
    for item, partner in ((pairs.item, pairs.probe), (pairs.probe, pairs.item)):
        lean = tick_chances.lean - tick_chances.vague[item]
        if_clear, if_not = (tick_chances.log_likelihood(lean + level) for level in (clear, passing))
        gains = if_clear - if_not
        evidence += table_of_sums(alone[partner], item, gains, (len(member), len(alone)))
    several = np.minimum(member.sum(axis=0) - member, 1)
    prior = priors.IN_PASSING[0] + several * (priors.IN_PASSING[1] - priors.IN_PASSING[0])
    return np.asarray(expit(evidence - prior))
