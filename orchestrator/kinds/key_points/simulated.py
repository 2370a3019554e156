"""The simulated analyst who answers `key-points`."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from orchestrator.phrases import excerpt
from orchestrator.questions.answer_format import Given
from orchestrator.selection.points import is_point
from orchestrator.selection.problem import Bools
from orchestrator.simulated_workers.ticking import TickingWorker
from orchestrator.simulated_workers.truth import GroundTruth

MOST_WRITTEN = 4
MAKES_IT = 0.5  # the score at which a response makes an aspect's point
_LABEL = re.compile(r"Theme ([0-9]{1,6}):")


class Analyst(TickingWorker):
    """Sees which aspects of the truth a response has, and writes a numbered point for each.

    They slip now and then, and never tick a point that somebody else worded.
    """

    knows = "which themes each response on the screen has"

    @staticmethod
    def score(truth: GroundTruth, selected: Mapping[int, str], k: int) -> float:
        """A point is worth the weight of the aspect that it was written for."""
        aspects = set(map(aspect_of, selected.values()))
        found = sum(truth.weights[aspect] for aspect in aspects if aspect is not None)
        return float(found / np.sort(truth.weights)[-k:].sum())

    def answer_task(
        self, shown: Sequence[int], probe: int | None, texts: Mapping[int, str]
    ) -> Given:
        if probe is None:
            return Given(details={"points": self._write(shown, texts) if self.reads else []})
        self._texts = texts
        return self.respond(shown, probe)

    def _write(self, shown: Sequence[int], texts: Mapping[int, str]) -> list[str]:
        scores = self.truth.of(shown)
        made = (scores >= MAKES_IT).sum(axis=0)
        largest = [a for a in np.argsort(-made, kind="stable")[:MOST_WRITTEN].tolist() if made[a]]
        clearest = (texts[shown[int(scores[:, aspect].argmax())]] for aspect in largest)
        return [
            f"Theme {a + 1}: {excerpt(text, 80)}" for a, text in zip(largest, clearest, strict=True)
        ]

    def _meant(self, shown: Sequence[int], probe: int | None) -> Bools:
        assert probe is not None
        if is_point(probe):
            made = {aspect_of(self._texts[probe])} - {None}
        else:
            made = set(np.flatnonzero(self.truth.of([probe])[0] >= MAKES_IT).tolist())
        return np.array([aspect_of(self._texts[point]) in made for point in shown])


def aspect_of(point: str) -> int | None:
    match = _LABEL.match(point)
    return int(match[1]) - 1 if match else None
