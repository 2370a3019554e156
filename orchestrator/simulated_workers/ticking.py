"""A simulated worker who ticks.

The rates are round figures near those of a model's recorded matches. No people set them.
"""

import hashlib
from abc import abstractmethod
from collections.abc import Sequence

import numpy as np

from orchestrator.questions.answer_format import Given
from orchestrator.questions.ticks import ATTENTION_LINES
from orchestrator.selection.problem import Bools, Floats
from orchestrator.simulated_workers.worker import Manner, SimulatedWorker

HIT = 0.85  # the chance of a tick for an item that puts the point perfectly
FALSE_HIT = 0.05  # for one that does not touch it
SLIP = 0.01  # of a tick that the worker did not mean, or of a forgotten one


class TickingWorker(SimulatedWorker):
    def respond(self, shown: Sequence[int], probe: int | None = None) -> Given:
        if self.reads:
            ticks = self._meant(shown, probe) ^ (self.rng.random(len(shown)) < SLIP)
        else:
            ticks = self._careless(len(shown))
        return Given(places=(np.flatnonzero(ticks) + 1).tolist())

    def respond_to_attention(self, expected: float) -> Given:
        if self.reads:
            return Given(places=[int(expected)])
        return self.respond(range(ATTENTION_LINES))

    @abstractmethod
    def _meant(self, shown: Sequence[int], probe: int | None) -> Bools:
        """What they would tick if they made no slip."""

    def _careless(self, count: int) -> Bools:
        if self.manner is Manner.CONSTANT:
            return np.asarray(np.arange(count) == int(self.habit * count))
        return self.rng.random(count) < 0.1 + 0.4 * self.habit


def fixed_lot(first: int, second: int) -> float:
    """From 0 to 1, and always the same for the same pair."""
    digest = hashlib.blake2b(f"{first} {second}".encode(), digest_size=6).digest()
    return int.from_bytes(digest) / 2**48


def tick_chance(scores: Floats) -> Floats:
    return FALSE_HIT + (HIT - FALSE_HIT) * np.clip(scores, 0, 1)
