"""90% intervals for a share, and for a difference of two."""

import math
from statistics import NormalDist

from orchestrator.selection.estimates import Interval

QUANTILE = 0.95
Z_90 = NormalDist().inv_cdf(QUANTILE)  # standard errors on either side of a 90% interval


def share_interval(share: float, count: float) -> Interval:
    """Wilson's, which holds near 0 and 1 too. `count` need not be whole, and may be 0."""
    square = Z_90**2
    middle = share * count + square / 2
    margin = Z_90 * math.sqrt(share * (1 - share) * count + square / 4)
    low, high = ((middle + side) / (count + square) for side in (-margin, margin))
    return Interval(share, max(0.0, min(low, share)), min(1.0, max(high, share)))


def lead_interval(first: Interval, second: Interval) -> Interval:
    """Newcombe's, from the intervals of two independent estimates."""
    lead = first.value - second.value
    below = math.hypot(first.value - first.low, second.high - second.value)
    above = math.hypot(first.high - first.value, second.value - second.low)
    return Interval(lead, lead - below, lead + above)
