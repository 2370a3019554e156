"""Corrects a point's share by what people said of a blind sample.

This is prediction-powered inference (Angelopoulos and others, 2023) in its stratified form. The
count sorts the responses into those under the point and the rest. The sample shows how often people
put each sort under it, and those two rates are applied to the responses that nobody checked. The
interval comes from draws of the rates under Jeffreys' prior, so it holds for rare points too.
"""

import numpy as np

from orchestrator.selection.estimates import Interval
from orchestrator.selection.intervals import QUANTILE
from orchestrator.selection.points import CheckedTicks
from orchestrator.selection.problem import Bools, Ints

JEFFREYS = 0.5
_DRAWS = 4000


def corrected_share(
    ticked: Bools, by_people: np.ndarray, copies: Ints, unsampled: float
) -> tuple[Interval, CheckedTicks]:
    """Each array has an entry for each counted text. `by_people` is negative where unchecked.

    `unsampled` is the share of the list that was not counted, which adds its own doubt.
    """
    rng, total = np.random.default_rng(0), int(copies.sum())
    checked, confirmed = by_people >= 0, by_people == 1
    known = int(copies[confirmed].sum())
    expected, draws, cells = float(known), np.full(_DRAWS, known), []
    for in_count in (True, False):
        sort = ticked == in_count
        yes, no = int((sort & confirmed).sum()), int((sort & checked & ~confirmed).sum())
        rest = int(copies[sort & ~checked].sum())
        expected += rest * (yes / (yes + no) if yes + no else in_count)
        draws += rng.binomial(rest, rng.beta(yes + JEFFREYS, no + JEFFREYS, _DRAWS))
        cells.append((yes, no))
    shares = draws / total
    if unsampled:
        whole = rng.beta(draws + JEFFREYS, total - draws + JEFFREYS)
        shares += np.sqrt(unsampled) * (whole - shares)
    value, (low, high) = expected / total, np.quantile(shares, [1 - QUANTILE, QUANTILE])
    interval = Interval(value, min(float(low), value), max(float(high), value))
    return interval, CheckedTicks(*cells[0], *cells[1])
