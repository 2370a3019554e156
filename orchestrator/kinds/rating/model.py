"""Fits the model of items and workers to all the answers, by Gibbs sampling."""

from dataclasses import dataclass

import numpy as np

from orchestrator.kinds.rating import priors
from orchestrator.kinds.rating.answers import Answers
from orchestrator.kinds.rating.measurements import Measurements
from orchestrator.kinds.rating.opinions import OpinionRatings
from orchestrator.kinds.rating.posterior import Samples
from orchestrator.kinds.rating.sampler import Chains
from orchestrator.selection.people import named_workers
from orchestrator.selection.problem import Floats, History, Problem
from orchestrator.selection.sampling import shares
from orchestrator.selection.text_hints import centre_cosines, hints_for

WORK = 180_000  # for 1,000 answers
BURN_IN = 0.2
MOST_CHAINS = 5
MOST_THEMES = 40
MOST_BLOCKS = 32
FEWEST_SWEEPS, MOST_SWEEPS = 7, 60
GROUPING_STEPS = 6


@dataclass(frozen=True, eq=False)
class Fit:
    samples: Samples
    crowd: Measurements | OpinionRatings
    predicted: Floats  # the value of each answer's set


@dataclass(frozen=True)
class Effort:
    themes: int
    blocks: int
    chains: int
    sweeps: int


def fit(problem: Problem, history: History, answers: Answers, rng: np.random.Generator) -> Fit:
    """Draws samples of the items and workers. There must be at least one answer."""
    effort = _effort(problem, answers)
    chains = Chains(answers, _theme_chances(problem, effort, rng), effort.blocks, rng)
    personal = problem.opinions and named_workers(answers.worker)
    crowd = OpinionRatings(answers, history) if personal else Measurements(answers)
    chains.aim(crowd.target, crowd.precision)
    chains.draw_weights()
    kept = []
    for sweep in range(effort.sweeps):
        if sweep % 3 == 0:
            crowd.learn(chains.predicted())
            chains.aim(crowd.target, crowd.precision)
        chains.draw_weights()
        chains.draw_points(0)
        if sweep % 3 == 1:  # most items have no second point, so it gets less of the work
            chains.draw_points(1)
        if sweep >= BURN_IN * effort.sweeps:
            kept.append(chains.sample())
    return Fit(Samples.joined(kept), crowd, chains.predicted().mean(axis=0))


def _theme_chances(problem: Problem, effort: Effort, rng: np.random.Generator) -> Floats:
    """Chain x item x theme, before any answer. Look-alikes are grouped by soft k-means."""
    chains, themes = effort.chains, effort.themes
    # A chain is slow to change its number of themes, so each is given another.
    counts = themes * (1 - (1 - priors.FEWEST_THEMES) * (np.arange(chains) + 0.5) / chains)
    any_theme = shares((np.arange(themes) < counts[:, None, None]).astype(np.float32) + 1e-6)
    if not (hints := hints_for(problem)):
        return any_theme.repeat(problem.n, axis=1)
    vectors = hints.vectors.astype(np.float32)
    cosines = vectors @ vectors[rng.integers(problem.n, size=(chains, themes))].mT
    member = shares(np.exp(priors.SHARPNESS * cosines) * any_theme)
    for _ in range(GROUPING_STEPS):
        sizes = (member.sum(axis=1, keepdims=True) + 1) * any_theme
        member = shares(np.exp(priors.SHARPNESS * centre_cosines(vectors, member)) * sizes)
    return np.asarray(priors.TRUST * member + (1 - priors.TRUST) * any_theme)


def _effort(problem: Problem, answers: Answers) -> Effort:
    """As much sampling as workers can wait for. Work is counted, as a clock would not repeat.

    The costs were fitted to timings; a unit of work is one to two microseconds.
    """
    n, count, entries = problem.n, len(answers), len(answers.item)
    themes = int(np.clip(max(0.8 * n**0.5, 2 * problem.k + 2), 4, MOST_THEMES))
    blocks = min(n, int(np.bincount(answers.shown_in).max()) + 1, MOST_BLOCKS)
    small = min(1, (n * count / 30_000) ** 0.9)
    allowed = WORK * small * max(1, (count / 1000) ** 0.65, count / 2600)
    per_chain = 0.0022 * entries * (themes + 25) + 0.07 * n * themes
    shared = 300 * blocks + 600
    chains = int(np.clip((allowed / 24 - shared) / per_chain, 2, MOST_CHAINS))
    sweeps = int(np.clip(allowed / (shared + chains * per_chain), FEWEST_SWEEPS, MOST_SWEEPS))
    return Effort(themes, blocks, chains, sweeps)
