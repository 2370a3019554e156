"""Sorts people into groups and items into themes, so that each tick informs many cells.

    person -> group        item -> theme        (theme, group) -> the level of that block
    (item, group) -> a level near its block's   (person, item) -> a tick, with that chance

Each group has one theme of its own, whose block is usually high; and a theme that many items
raise tends to have a large group. How high blocks usually are is learnt.

Groups and themes are drawn by Gibbs sampling, all at once, with the levels summed out. Each
person and item is judged by what the others say: one that could vouch for itself would never move.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from orchestrator.kinds.agree import priors
from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.kinds.agree.cells import SPREAD, Cells
from orchestrator.kinds.agree.themes import first_themes, theme_chances
from orchestrator.selection.problem import Floats, Ints, Problem
from orchestrator.selection.sampling import pick, pick_by_log, shares, shares_by_log
from orchestrator.selection.text_hints import hints_for

OWN_BLOCKS = priors.OWN_LEVELS_WORTH * shares(priors.OWN_LEVELS)
OTHER_BLOCKS = priors.OTHER_LEVELS_WORTH * shares(priors.OTHER_LEVELS)
MOVING_SHARE = 0.7  # of the people in a sweep; if all moved at once, pairs would swap for ever
TEXT_DIMENSIONS = 48
MOST_GROUPS = 40
MOST_CHAINS = 3
FEWEST_SWEEPS, USUAL_SWEEPS = 12, 26
BURN_IN = 0.4
WORK = 700_000  # up to 1,000 items
_FEW_SHOWINGS = 100_000  # beyond this, one person hardly sways a block


@dataclass(frozen=True, eq=False)
class Sample:
    """One account of the people and the items that fits the ticks."""

    group: Ints  # each person's
    unmet: Floats  # people's worth that each group is expected to have beyond those who answered
    chance: Floats  # group x item: of a tick
    guess: Floats  # the same, with the doubt about each cell settled by lot


def fit(problem: Problem, ballots: Ballots, rng: np.random.Generator) -> list[Sample]:
    """Draws samples of the groups and themes. There must be at least one person."""
    groups = int(np.clip(max(problem.n**0.5, 2 * problem.k + 2), 4, MOST_GROUPS))
    hints = hints_for(problem, TEXT_DIMENSIONS)
    chains, sweeps = _effort(ballots, groups)
    vectors = hints.vectors.astype(np.float32) if hints else None
    runs = (_Chain(ballots, vectors, groups, rng).run(sweeps) for _ in range(chains))
    return [sample for run in runs for sample in run]


def _effort(ballots: Ballots, groups: int) -> tuple[int, int]:
    """Chains and sweeps. Work is counted, as a clock would not repeat; a unit is about 1 µs."""
    showings = len(ballots.item)
    sweep = 1200 + 0.14 * ballots.n * groups + 0.15 * showings + 0.1 * ballots.people * groups
    allowed = WORK * min(1, showings / 4000) * max(1, ballots.n / 1500)
    chains = int(np.clip(allowed / sweep / USUAL_SWEEPS, 2, MOST_CHAINS))
    return chains, int(np.clip(allowed / sweep / chains, FEWEST_SWEEPS, USUAL_SWEEPS))


class _Chain:
    def __init__(
        self, ballots: Ballots, vectors: Floats | None, groups: int, rng: np.random.Generator
    ) -> None:
        self._ballots, self._vectors, self._groups, self._rng = ballots, vectors, groups, rng
        self._themes = groups + priors.LOOSE_THEMES
        places = ballots.person, 2 * ballots.item + ballots.ticked
        ones = np.ones(len(ballots.item), dtype=np.float32)
        self._answers = sparse.csr_array((ones, places), (ballots.people, 2 * ballots.n))
        self._is_own = np.eye(self._themes, groups, dtype=bool)
        self._level_prior = np.where(self._is_own[..., None], OWN_BLOCKS, OTHER_BLOCKS)
        self._theme = first_themes(vectors, ballots.n, groups, rng)
        self._cells = Cells(ballots, None, groups)
        self._weigh_blocks()
        self._group = pick_by_log(self._group_evidence() + np.log(self._unmet()), rng)

    def run(self, sweeps: int) -> Iterator[Sample]:
        for sweep in range(1, sweeps + 1):
            self._cells = Cells(self._ballots, self._group, self._groups)
            self._weigh_blocks()
            self._draw_themes()
            self._weigh_blocks()
            self._learn_levels()
            if sweep > BURN_IN * sweeps and (sweeps - sweep) % 2 == 0:
                yield self._sample()
            self._draw_groups()

    def _weigh_blocks(self) -> None:
        self._counts = self._cells.counts(self._theme, self._themes)
        self._log_level = self._cells.block_evidence(self._counts) + np.log(self._level_prior)
        self._level = shares_by_log(self._log_level)  # theme x group x level

    def _by_tally(self, values: Floats) -> Floats:
        """Tally x theme: `values`, which are tally x level, averaged over the block's level."""
        return np.asarray(np.einsum("tkl,kl->kt", self._level[:, self._cells.group], values))

    def _draw_themes(self) -> None:
        cells, theme = self._cells, self._theme
        evidence = cells.summed(np.log(self._by_tally(cells.by_block_level)))
        # The harmonic mean takes the item's own cell out of its block.
        at_home = -np.log(self._by_tally(1 / cells.by_block_level))
        evidence[np.arange(len(theme)), theme] = at_home[cells.tally, theme[:, None]].sum(axis=1)
        prior = theme_chances(self._vectors, theme, self._groups)
        self._theme = pick(prior * (shares_by_log(evidence) + 1e-30), self._rng)

    def _learn_levels(self) -> None:
        in_use = np.outer(self._counts.any(axis=1), self._sizes() > 0)
        for blocks, usual in (self._is_own, OWN_BLOCKS), (~self._is_own, OTHER_BLOCKS):
            self._level_prior[blocks] = self._level[blocks & in_use].sum(axis=0) + usual

    def _draw_groups(self) -> None:
        evidence, everybody = self._group_evidence(), np.arange(self._ballots.people)
        if len(self._ballots.item) < _FEW_SHOWINGS:
            evidence[everybody, self._group] = self._evidence_at_home()
        others = self._sizes() - np.eye(self._groups)[self._group]
        drawn = pick_by_log(evidence + np.log(others + self._unmet()), self._rng)
        self._group = np.where(self._rng.random(len(drawn)) < MOVING_SHARE, drawn, self._group)

    def _group_evidence(self) -> Floats:
        """Person x group: the log-likelihood of their answers."""
        chance = self._chance()
        by_answer = np.stack([1 - chance, chance], axis=1).reshape(-1, self._groups)
        return np.asarray(self._answers @ np.log(by_answer), dtype=float)

    def _evidence_at_home(self) -> Floats:
        """The same for each person's own group, with their answers taken out of it."""
        ballots, themes, foretold = self._ballots, self._themes, self._cells.foretold()
        answer = 2 * self._cells.tally[ballots.item, self._group[ballots.person]] + ballots.ticked
        pairs, pair = np.unique(
            ballots.person * themes + self._theme[ballots.item], return_inverse=True
        )
        answers = sparse.coo_array(
            (np.ones(len(pair)), (pair, answer)), (len(pairs), len(foretold))
        )
        block = self._log_level[pairs % themes, self._group[pairs // themes]]
        level = shares_by_log(block - answers @ np.log(foretold))
        chance = np.einsum("al,al->a", level[pair], foretold[answer])
        return np.bincount(ballots.person, np.log(chance), ballots.people).astype(float)

    def _chance(self) -> Floats:
        """Item x group."""
        chance = self._by_tally(self._cells.next_tick()).astype(np.float32)
        return chance[self._cells.tally, self._theme[:, None]]

    def _sizes(self) -> Ints:
        return np.bincount(self._group, minlength=self._groups)

    def _unmet(self) -> Floats:
        items = np.bincount(self._theme, minlength=self._groups)[: self._groups]
        return priors.PULL * shares(items + priors.UNSEEN_ITEMS)

    def _sample(self) -> Sample:
        cells, block = self._cells, pick(self._level, self._rng)[self._theme]
        odds = (cells.by_own_level[:, None] * SPREAD + 1e-30).astype(np.float32)
        guess = priors.LEVELS.astype(np.float32)[pick(odds[cells.tally, block], self._rng)]
        return Sample(self._group, self._unmet(), self._chance().T, guess.T)
