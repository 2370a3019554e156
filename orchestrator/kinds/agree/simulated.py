"""The simulated person who answers `agree`."""

from collections.abc import Sequence

import numpy as np

from orchestrator.selection.problem import Bools
from orchestrator.simulated_workers.ticking import TickingWorker, fixed_lot, tick_chance


class Voter(TickingWorker):
    """Ticks what speaks for them, and would tick it again."""

    holds_a_view = True

    def _meant(self, shown: Sequence[int], probe: int | None) -> Bools:
        taste = [fixed_lot(int(self.habit * 2**53), item) for item in shown]
        return np.array(taste) < tick_chance(self.view_of(shown))
