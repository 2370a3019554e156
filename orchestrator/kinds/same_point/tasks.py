"""The two sorts of task. Items are named by their place in the pool.

To find themes, a probe is set beside its look-alikes. To settle who has a theme, a sure member of
it is the probe, and the items are those whose answer could most change the selection.
"""

import heapq
from functools import cache

import numpy as np
from scipy.special import comb, entr, expit, logit

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.selection.problem import Bools, Floats, Ints

SPREAD = 0.3  # in likeness, what each earlier showing costs an item
REPEAT_WORTH = 0.2  # of a pair that was asked before
PROBE_WEAR = 0.03  # in sureness, what each use costs a probe: its quirks should average out
MIXED_PROBE = 0.5  # a probe with another theme leaves open which point was matched
_LOGITS = np.linspace(-8, 8, 161)
_MOST_TESTS = 12


class Tasks:
    """A round as it is being filled."""

    def __init__(
        self,
        pairs: JudgedPairs,
        similarity: Similarity,
        showable: Bools,
        size: int,
        rng: np.random.Generator,
    ) -> None:
        self.probes: list[int] = []
        self.sets: list[Ints] = []
        self._similarity, self._rng = similarity, rng
        self._size = min(size, int(showable.sum()) - 1)
        self._hidden = np.where(showable, 0, np.inf)
        self._partners: list[list[int]] = [[] for _ in showable]
        for probe, item in zip(pairs.probe.tolist(), pairs.item.tolist(), strict=True):
            self._partners[probe].append(item)
            self._partners[item].append(probe)
        self._showings = np.array([len(partners) for partners in self._partners], dtype=float)
        self.unheard = showable & (self._showings == 0)

    def add_look_alikes(self, count: int, settled: Floats | float = 0.0) -> None:
        """The probes are the items least shown, where `settled` counts as further showings."""
        for _ in range(count):
            lots = self._rng.random((2, len(self._showings)))
            probe = int((self._showings + settled + lots[0] + self._hidden).argmin())
            merit = self._similarity.likeness(probe) - SPREAD * self._showings + 0.3 * lots[1]
            self._add(probe, merit - 100 * self._asked(probe))

    def add_tests(self, count: int, chances: Floats, stakes: Floats, member: Floats) -> None:
        """Tests where most doubt is removed, weighed by `stakes`. Tables are theme x item."""
        grid = np.searchsorted(_LOGITS, logit(chances.clip(1e-6, 1 - 1e-6))).clip(max=160)
        sureness = member - MIXED_PROBE * (member.sum(axis=0) - member) - self._hidden
        # A test is only as good as its probe.
        surest = np.sort(member * (self._hidden == 0), axis=1)[:, -3:].mean(axis=1)
        stakes = stakes * np.sqrt(surest[:, None]) * (self._hidden == 0)
        worth, tests = _information()[0][grid] * stakes, np.zeros_like(grid)
        uses = np.zeros(len(self._showings))

        def entry(theme: int) -> tuple[float, int]:
            return -float(worth[theme, self._top(worth[theme])].sum()), theme

        queue = sorted(entry(theme) for theme in range(len(worth)))
        for _ in range(count):
            theme = queue[0][1]
            probe = int((sureness[theme] - PROBE_WEAR * uses).argmax())
            items = self._add(probe, worth[theme] * REPEAT_WORTH ** self._asked(probe))
            uses[probe] += 1
            tests[theme, items] += 1
            done = tests[theme, items]
            information = _information()[done.clip(max=_MOST_TESTS - 1), grid[theme, items]]
            fading = _MOST_TESTS / np.maximum(done, _MOST_TESTS)
            worth[theme, items] = information * fading * stakes[theme, items]
            heapq.heapreplace(queue, entry(theme))

    def _asked(self, probe: int) -> Ints:
        """How often each item has been paired with this one."""
        return np.bincount(self._partners[probe], minlength=len(self._partners))

    def _top(self, merit: Floats) -> Ints:
        return np.argpartition(merit, -self._size)[-self._size :]

    def _add(self, probe: int, merit: Floats) -> Ints:
        merit = merit - self._hidden
        merit[probe] = -np.inf
        items = self._rng.permutation(self._top(merit))
        self.probes.append(probe)
        self.sets.append(items)
        self._partners[probe] += items.tolist()
        for item in items.tolist():
            self._partners[item].append(probe)
        self._showings[probe] += len(items)
        self._showings[items] += 1
        return items


@cache
def _information() -> Floats:
    """Tests so far x prior logit: the entropy that one more test is expected to remove."""
    prior, left = expit(_LOGITS), []
    for tests in range(_MOST_TESTS + 1):
        ticks = np.arange(tests + 1)[:, None]
        member, other = (
            comb(tests, ticks) * rate**ticks * (1 - rate) ** (tests - ticks) * share
            for rate, share in ((priors.HIT, prior), (priors.FALSE_HIT, 1 - prior))
        )
        left.append((entr(member) + entr(other) - entr(member + other)).sum(axis=0))
    return np.asarray(-np.diff(left, axis=0))
