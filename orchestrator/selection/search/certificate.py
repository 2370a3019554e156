"""An upper bound on the optimum, from exact answers.

For a monotone submodular f and any set S, OPT <= f(S) + the k largest gains on top of S. A gain
measured on top of a subset of S may stand in, since gains only fall as a set grows.
"""

import math

import numpy as np

from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.search.sets import Items

_ROUNDING = 1e-6  # of a value; oracles that work in single precision are off by about 1e-7


def consistent(bound: float | None, value: float) -> float | None:
    """`bound`, unless a set with this value shows that it is no bound."""
    return None if bound is None or bound < value - _ROUNDING * abs(value) else max(bound, value)


class Certificate:
    """Gathers gains. The bound is withheld once they show that f is not monotone submodular."""

    def __init__(self, n: int, k: int) -> None:
        self._k = k
        self._in_union = np.zeros(n, dtype=bool)  # of every base that gains were measured on
        self._ceilings = np.full(n, np.inf)  # on each item's gain on top of that union
        self._bound = math.inf
        self._refuted = False

    @property
    def bound(self) -> float | None:
        return None if self._refuted or math.isinf(self._bound) else self._bound

    def union_with(self, base: Items) -> Ints:
        return np.union1d(np.flatnonzero(self._in_union), base).astype(np.int64)

    def observe(self, base: Items, value: float, items: Ints, values: Floats) -> None:
        """Take note of value = f(base), and of values = f(base + a) for each item a."""
        if math.isnan(value):
            return
        gains = np.full(len(self._ceilings), np.inf)
        gains[items] = np.where(np.isnan(values), np.inf, values - value)
        gains[np.asarray(base)] = 0.0
        self._in_union[np.asarray(base)] = True
        is_union = self._in_union.sum() == len(base)
        slack = _ROUNDING * abs(value)
        grew = is_union and (np.isfinite(gains) & (gains > self._ceilings + slack)).any()
        self._refuted |= bool(grew or gains.min() < -slack)
        self._ceilings = np.minimum(self._ceilings, gains)
        self._tighten(value, self._ceilings if is_union else gains)

    def observe_union(self, value: float) -> None:
        """Take note of the value of the union of all bases so far."""
        if not math.isnan(value):
            self._tighten(value, self._ceilings)

    def _tighten(self, value: float, gains: Floats) -> None:
        largest = np.partition(gains, -self._k)[-self._k :].clip(min=0.0)
        self._bound = min(self._bound, float(value + np.sort(largest).sum()))
