"""The share of the list that is selected, or would be matched to a selected item.

Each draw of the themes predicts every pair. An interval allows for the spread between draws, for
the quirks of pairs that nobody judged, for sampling a long list, and for the model being a model.
"""

from collections.abc import Sequence

import numpy as np

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.posterior import Posterior
from orchestrator.selection.estimates import Interval
from orchestrator.selection.intervals import Z_90
from orchestrator.selection.objectives import REACH
from orchestrator.selection.problem import Floats


class ListShares:
    """Items are named by their position in the list. Those outside the pool reach nothing."""

    def __init__(self, posterior: Posterior) -> None:
        self._posterior, self._place = posterior, posterior.pool.place
        self._sample = np.repeat(np.arange(len(posterior.pool)), posterior.pool.counted)
        self._matches: dict[int, Floats] = {}

    def of(self, items: Sequence[int]) -> Interval:
        return self._predicted(self._reached(items))

    def added(self, items: Sequence[int], before: Sequence[int]) -> Interval:
        """What `items` reach and `before` does not."""
        return self._predicted(self._reached([*items, *before]) - self._reached(before))

    def lead(self, items: Sequence[int], rival: Sequence[int]) -> Interval:
        if set(items) == set(rival):
            return Interval(0.0, 0.0, 0.0)
        return self._predicted(self._reached(items) - self._reached(rival), lowest=-1.0)

    def share(self, table: Floats, doubt: float = 0.0, lowest: float = 0.0) -> Interval:
        """The mean of a table of draw x item of the sample. `doubt` is any further variance."""
        size, mean = len(self._sample), float(np.clip(table.mean(), lowest, 1))
        variance = table.mean(axis=1).var(ddof=1) + table.var() / size * (
            1 - size / len(self._place)
        )
        variance += priors.MISFIT**2 * 4 * abs(mean) * (1 - abs(mean))
        margin = Z_90 * float(np.sqrt(variance + doubt))
        return Interval(mean, max(mean - margin, lowest), min(mean + margin, 1.0))

    def _predicted(self, chances: Floats, lowest: float = 0.0) -> Interval:
        sure = np.abs(chances)
        quirks = priors.SHARED_ERROR * float((sure * (1 - sure)).mean()) / len(self._sample)
        return self.share(chances, quirks, lowest)

    def _reached(self, items: Sequence[int]) -> Floats:
        places = sorted(set(self._place[list(items)].tolist()) - {-1})
        ones = np.ones((len(self._posterior.draws), len(self._sample)))
        return REACH.worth(map(self._matched_to, places), ones)

    def _matched_to(self, place: int) -> Floats:
        if place not in self._matches:
            chances = self._posterior.tick_chances(self._sample, np.full_like(self._sample, place))
            self._matches[place] = np.where(self._sample == place, 1, chances)
        return self._matches[place]
