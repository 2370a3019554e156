"""What the ticks say about each cell: one item, as one group of people sees it.

A cell's chance of a tick is one of `LEVELS`. It lies near the level of its block, which is the
same group's view of the item's whole theme. A `spread` says how near: it is block level x cell
level, and it also lets a cell jump to a high level, as when a comment makes a second point.
"""

from functools import cached_property

import numpy as np
from scipy import sparse

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.sampling import shares, shares_by_log

LEVELS = np.array([0.005, 0.02, 0.06, 0.15, 0.35, 0.6, 0.83, 0.95])
_STEPS = np.abs(np.subtract.outer(np.arange(len(LEVELS)), np.arange(len(LEVELS))))
# A second point seldom wins over those who are set against the first.
_JUMP = np.outer(np.minimum(LEVELS / 0.15, 1), shares(np.array([0, 0, 0, 0, 0.02, 0.1, 1, 0.7])))
SPREADS = np.array(
    [
        shares(shares(width ** (_STEPS**1.5)) + jump * _JUMP)
        for width in (0.02, 0.1, 0.25, 0.5)
        for jump in (0.003, 0.012, 0.036, 0.09)
    ]
)
USUAL_SPREAD = SPREADS[6]


class Cells:
    """The cells' tallies. Cells of one group with the same tally are one kind, worked out once.

    `kind` is item x group. The other arrays have a row for each kind, and a column for each level.
    """

    def __init__(self, ballots: Ballots, group: Ints | None, groups: int, spread: Floats) -> None:
        """`group` has each person's; with None, no tick is counted."""
        size = ballots.n * groups
        showings = ticks = np.zeros(size, dtype=np.int64)
        if group is not None:
            cell = ballots.item * groups + group[ballots.person]
            showings = np.bincount(cell, minlength=size)
            ticks = np.bincount(cell[ballots.ticked], minlength=size)
        base = showings.max() + 1
        codes = (ticks * base + showings) * groups + np.arange(size) % groups
        codes, kind = np.unique(codes, return_inverse=True)
        tally, self.group = np.divmod(codes, groups)
        ticks, showings = np.divmod(tally[:, None], base)
        self.kind = kind.reshape(ballots.n, groups)
        self.spread = spread
        self.by_own_level = shares_by_log(
            ticks * np.log(LEVELS) + (showings - ticks) * np.log1p(-LEVELS)
        )
        self.by_block_level = self.by_own_level @ spread.T

    def __len__(self) -> int:
        return len(self.group)

    def counts(self, theme: Ints, themes: int) -> Ints:
        """Theme x kind: how many cells there are."""
        place = theme[:, None] * len(self) + self.kind
        return np.bincount(place.ravel(), minlength=themes * len(self)).reshape(themes, -1)

    def block_evidence(self, counts: Ints) -> Floats:
        """Theme x group x level: the log-likelihood of each block's ticks."""
        evidence = counts.astype(float) @ self._by_group
        return np.asarray(evidence).reshape(len(counts), -1, len(LEVELS))

    @cached_property
    def _by_group(self) -> Floats:
        """Kind x (group, level): each kind's log-likelihood, in its own group's columns."""
        table = np.zeros((len(self), self.kind.shape[1], len(LEVELS)))
        table[np.arange(len(self)), self.group] = np.log(self.by_block_level)
        return table.reshape(len(self), -1)

    def summed(self, by_kind: Floats) -> Floats:
        """The rows of `by_kind`, summed over each item's cells."""
        n, groups = self.kind.shape
        layout = np.ones(n * groups), self.kind.ravel(), np.arange(n + 1) * groups
        return np.asarray(sparse.csr_array(layout, (n, len(self))) @ by_kind)

    def next_tick(self) -> Floats:
        """The chance that one more person would tick, at each level of the block."""
        return np.asarray(self.by_own_level * LEVELS @ self.spread.T / self.by_block_level)

    def foretold(self) -> Floats:
        """(Kind, no or yes) x block level: the chance of one of its answers, given the others."""
        without = [self.by_own_level / chance @ self.spread.T for chance in (1 - LEVELS, LEVELS)]
        chance: Floats = self.by_block_level[:, None] / np.stack(without, axis=1)
        return chance.reshape(-1, len(LEVELS))
