"""What the ticks say about each cell: one item, as one group of people sees it.

A cell's chance of a tick is one of `LEVELS`. It lies near the level of its block, which is the
same group's view of the item's whole theme. `SPREAD` says how near: it is block level x cell
level, and it also lets a cell jump to a high level, as when a comment makes a second point.
"""

from functools import cached_property

import numpy as np
from scipy import sparse

from orchestrator.kinds.agree import priors
from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.sampling import shares, shares_by_log

_STEPS = np.abs(np.subtract.outer(np.arange(len(priors.LEVELS)), np.arange(len(priors.LEVELS))))
_JUMP = np.outer(np.minimum(priors.LEVELS / priors.SET_AGAINST, 1), shares(priors.JUMP_LEVELS))
SPREAD = shares(shares(priors.STEP_ODDS ** (_STEPS**priors.STEP_POWER)) + priors.JUMP_ODDS * _JUMP)


class Cells:
    """The cells, by their tallies: a group, its showings and its ticks. Each is worked out once.

    `tally` is item x group. The other arrays have a row for each tally and a column for each level.
    """

    def __init__(self, ballots: Ballots, group: Ints | None, groups: int) -> None:
        """`group` has each person's; with None, no tick is counted."""
        size = ballots.n * groups
        showings = ticks = np.zeros(size, dtype=np.int64)
        if group is not None:
            cell = ballots.item * groups + group[ballots.person]
            showings = np.bincount(cell, minlength=size)
            ticks = np.bincount(cell[ballots.ticked], minlength=size)
        base = showings.max() + 1
        codes = (ticks * base + showings) * groups + np.arange(size) % groups
        codes, tally = np.unique(codes, return_inverse=True)
        counts, self.group = np.divmod(codes, groups)
        ticks, showings = np.divmod(counts[:, None], base)
        self.tally = tally.reshape(ballots.n, groups)
        self.by_own_level = shares_by_log(
            ticks * np.log(priors.LEVELS) + (showings - ticks) * np.log1p(-priors.LEVELS)
        )
        self.by_block_level = self.by_own_level @ SPREAD.T

    def __len__(self) -> int:
        return len(self.group)

    def counts(self, theme: Ints, themes: int) -> Ints:
        """Theme x tally: how many cells there are."""
        place = theme[:, None] * len(self) + self.tally
        return np.bincount(place.ravel(), minlength=themes * len(self)).reshape(themes, -1)

    def block_evidence(self, counts: Ints) -> Floats:
        """Theme x group x level: the log-likelihood of each block's ticks."""
        evidence = counts.astype(float) @ self._by_group
        return np.asarray(evidence).reshape(len(counts), -1, len(priors.LEVELS))

    @cached_property
    def _by_group(self) -> Floats:
        """Tally x (group, level): each tally's log-likelihood, in its own group's columns."""
        table = np.zeros((len(self), self.tally.shape[1], len(priors.LEVELS)))
        table[np.arange(len(self)), self.group] = np.log(self.by_block_level)
        return table.reshape(len(self), -1)

    def summed(self, by_tally: Floats) -> Floats:
        """The rows of `by_tally`, summed over each item's cells."""
        n, groups = self.tally.shape
        layout = np.ones(n * groups), self.tally.ravel(), np.arange(n + 1) * groups
        return np.asarray(sparse.csr_array(layout, (n, len(self))) @ by_tally)

    def next_tick(self) -> Floats:
        """The chance that one more person would tick, at each level of the block."""
        return np.asarray(self.by_own_level * priors.LEVELS @ SPREAD.T / self.by_block_level)

    def foretold(self) -> Floats:
        """(Tally, no or yes) x block level: the chance of one of its answers, given the others."""
        without = [
            self.by_own_level / chance @ SPREAD.T for chance in (1 - priors.LEVELS, priors.LEVELS)
        ]
        chance: Floats = self.by_block_level[:, None] / np.stack(without, axis=1)
        return chance.reshape(-1, len(priors.LEVELS))
