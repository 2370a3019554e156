"""Apart from `estimates`, so that pages can show one without loading SciPy."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Interval:
    """An estimate with its 90% interval, in the scale's own units."""

    value: float
    low: float
    high: float
