"""Which workers read what they tick. A match is a judgement, so workers can be compared.

A careless worker ticks at a rate of their own, whatever is listed. The evidence for that is how
much better such a rate explains their ticks than the themes do.
"""

import numpy as np
from scipy.special import betaln, expit

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.selection.problem import ANONYMOUS, Floats, WorkerFit

FEWEST_TO_STOP = 6  # answers
SURE_ENOUGH_TO_STOP = 10.0  # log likelihood ratio; haste alone never stops anybody
STOP_REASON = "Their ticks match other workers' no better than chance."


class Attentiveness:
    def __init__(self, pairs: JudgedPairs) -> None:
        self.ids, rows = np.unique(pairs.worker, return_inverse=True)
        self.of_pair = rows[pairs.answer]
        self._ticked = pairs.ticked
        self._answers = np.bincount(rows)
        self._judged, self._ticks = self.total(np.ones(len(pairs))), self.total(pairs.ticked)
        timed = np.isfinite(pairs.seconds)
        logs = np.log(np.maximum(np.where(timed, pairs.seconds, 1), 0.01))
        counts = np.bincount(rows, timed)
        pace = np.exp(np.bincount(rows, logs) / np.maximum(counts, 1))
        usual = np.quantile(pace[counts > 0], 0.75) if timed.any() else 0.0
        hurried = (counts > 0) & (pace < priors.HURRIED * usual) & (usual > priors.SHORTEST_READING)
        self._prior = np.where(hurried, priors.CARELESS_IF_HURRIED, priors.CARELESS)

    def total(self, of_pairs: np.ndarray) -> Floats:
        """Summed for each worker."""
        return np.asarray(np.bincount(self.of_pair, of_pairs, len(self.ids)), dtype=float)

    def heed(self, chances: Floats | None = None) -> Floats:
        """The chance that each worker is careful, given each pair's chance of a tick."""
        evidence = 0.0 if chances is None else self._evidence(chances)
        return np.where(self.ids == ANONYMOUS, 1.0, expit(-self._prior - evidence))

    def fits(self, chances: Floats) -> dict[int, WorkerFit]:
        heed, evidence = self.heed(chances), self._evidence(chances)
        stopped = (evidence > SURE_ENOUGH_TO_STOP) & (self._answers >= FEWEST_TO_STOP)
        # Only those who are themselves borne out can outvote somebody.
        stopped &= self._answers[evidence < 0].sum() >= np.maximum(self._answers, 20)
        bias = (self._ticks - self.total(chances)) / self._judged
        return {
            worker: WorkerFit(
                int(self._answers[row]),
                float(bias[row]),
                float(heed[row]),
                STOP_REASON if stopped[row] else None,
            )
            for row, worker in enumerate(self.ids.tolist())
            if worker != ANONYMOUS
        }

    def _evidence(self, chances: Floats) -> Floats:
        chances = np.clip(chances, priors.SLIP, 1 - priors.SLIP)
        by_themes = self.total(np.log(np.where(self._ticked, chances, 1 - chances)))
        return np.asarray(betaln(self._ticks + 1, self._judged - self._ticks + 1) - by_themes)
