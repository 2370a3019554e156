"""Keeps items that hardly anybody saw out of the selection, such as spam with its author's vote."""

from dataclasses import replace

import numpy as np

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.estimates import FEWEST_VOTES
from orchestrator.selection.ranking import ranked


def on_evidence(constraints: Constraints, ballots: Ballots) -> Constraints:
    """Bars the thinly seen, if enough of the other items have anybody's support.

    If too few have, those that are liked as well as the average item take their places first.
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
    for item in ranked(share - 1e-12 * ballots.rank, [*well_seen.barred, *held]).tolist():
        if share[item] < ballots.ticked.mean():
            break
        if constraints.can_complete([*held, item]):
            held.append(item)
    return replace(constraints, pinned=frozenset(held))
