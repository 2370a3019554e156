"""Keeps items that hardly anybody saw out of the selection, such as spam with its author's vote."""

from dataclasses import replace

import numpy as np

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.estimates import FEWEST_VOTES
from orchestrator.selection.intervals import share_bounds
from orchestrator.selection.problem import Floats
from orchestrator.selection.ranking import ranked


def on_evidence(constraints: Constraints, ballots: Ballots) -> Constraints:
    """Bars the thinly seen, if enough of the other items have anybody's support.

    If too few have, they take their places first. One that is liked less than the average item
    gives way only if the places left can go to items that are surely liked better.
    """
    thin = frozenset(np.flatnonzero(ballots.showings < FEWEST_VOTES).tolist())
    thin -= constraints.pinned | constraints.barred
    unwanted = frozenset(np.flatnonzero(ballots.ticks == 0).tolist()) - constraints.pinned
    if not thin or len(thin | unwanted | constraints.barred) == constraints.n:
        return constraints
    well_seen = replace(constraints, barred=constraints.barred | thin)
    if replace(well_seen, barred=well_seen.barred | unwanted).can_complete([]):
        return well_seen
    share, held = ballots.ticks / np.maximum(ballots.showings, 1), sorted(constraints.pinned)
    at_least = _surely_liked(ballots)[sorted(thin)]
    for item in ranked(
        share - 1e-12 * ballots.rank, [*well_seen.barred, *unwanted, *held]
    ).tolist():
        outdone = (at_least > share[item]).sum() >= constraints.k - len(held)
        if outdone and share[item] < ballots.ticked.mean():
            break
        if constraints.can_complete([*held, item]):
            held.append(item)
    return replace(constraints, pinned=frozenset(held))


def _surely_liked(ballots: Ballots) -> Floats:
    """The lower bound on each item's share, without one tick, which may be its author's."""
    ticks, showings = np.maximum(ballots.ticks - 1, 0), np.maximum(ballots.showings - 1, 1)
    return share_bounds(ticks / showings, showings)[0]
