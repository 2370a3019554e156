"""90% intervals for a share, and for a difference of two."""

import math
from statistics import NormalDist

import numpy as np

from orchestrator.selection.estimates import Interval
from orchestrator.selection.problem import Floats, Ints

QUANTILE = 0.95
Z_90 = NormalDist().inv_cdf(QUANTILE)  # standard errors on either side of a 90% interval


def share_interval(share: float, count: float) -> Interval:
    """Wilson's, which holds near 0 and 1 too. `count` need not be whole, and may be 0."""
    low, high = map(float, share_bounds(share, count))
    return Interval(share, max(0.0, min(low, share)), min(1.0, max(high, share)))


def share_bounds(share: Floats | float, count: Floats | Ints | float) -> tuple[Floats, Floats]:
    """The ends of that interval, for many shares at once."""
    square = Z_90**2
    middle = np.multiply(share, count) + square / 2
    margin = Z_90 * np.sqrt(share * (1 - share) * count + square / 4)
    return (middle - margin) / (count + square), (middle + margin) / (count + square)


def lead_interval(first: Interval, second: Interval) -> Interval:
    """Newcombe's, from the intervals of two independent estimates."""
    lead = first.value - second.value
    below = math.hypot(first.value - first.low, second.high - second.value)
    above = math.hypot(first.high - first.value, second.value - second.low)
    return Interval(lead, lead - below, lead + above)
