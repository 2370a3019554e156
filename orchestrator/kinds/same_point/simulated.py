"""The simulated reader who answers `same-point`."""

from collections.abc import Sequence

import numpy as np

from orchestrator.selection.problem import Bools
from orchestrator.simulated_workers.ticking import TickingWorker, fixed_lot, tick_chance


class SimulatedReader(TickingWorker):
    """Ticks what shares a point with the probe. Half of the errors are the pair's own, so asking
    again, or asking somebody else, does not remove them."""

    def _meant(self, shown: Sequence[int], probe: int | None) -> Bools:
        assert probe is not None
        shared = np.minimum(self.truth.of(shown), self.truth.of([probe])).max(axis=1)
        fixed = [fixed_lot(*sorted((item, probe))) for item in shown]
        fresh, coin = self.rng.random((2, len(shown)))
        return np.where(coin < 0.5, fixed, fresh) < tick_chance(shared)
