"""Simulated workers who rate: one measures a set's true value, and one gives their own view."""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np

from orchestrator.questions.answer_format import Given
from orchestrator.selection.problem import Scale, ScaleType
from orchestrator.simulated_workers.worker import Manner, SimulatedWorker

GREEDY_SHARE = 0.9  # where on the scale an honest rater puts greedy's selection
NARROW_RANGE = 0.4  # the share of the scale that a narrow rater uses
_NORMAL_QUANTILES = np.array([NormalDist().inv_cdf((i + 0.5) / 100) for i in range(100)])


class Rater(SimulatedWorker):
    """Knows what each set is worth to everybody, give or take noise. No person knows that."""

    knows = "each set's true value"

    def respond(self, shown: Sequence[int], probe: int | None = None) -> Given:
        return Given(self.answer(shown))

    def respond_to_attention(self, expected: float) -> Given:
        return Given(expected if self.reads else self.answer([]))

    def answer(self, items: Sequence[int]) -> float:
        """A value that is valid on the scale."""
        share = self._share(items)
        if self.scale.kind is ScaleType.YES_NO:
            chance = 0.5 if self.manner is Manner.CONSTANT else self.rng.random()
            return float(share > chance)
        low, high = _ends(self.scale)
        value = low + share * (high - low)
        if self.scale.kind is ScaleType.RATING:
            value = round(value)
        return float(np.clip(value, *_limits(self.scale)))

    def mean_answer(self, items: Sequence[int]) -> float:
        """What an honest rater's answers come to on average, the ends of the scale allowed for."""
        low, high = _ends(self.scale)
        if self.crowd.voters:
            return low + (high - low) * self.truth.value(items)
        shares = self._worth(items) + self.bias + self.crowd.noise * _NORMAL_QUANTILES
        return float(np.clip(low + (high - low) * shares, *_limits(self.scale)).mean())

    def _share(self, items: Sequence[int]) -> float:
        match self.manner:
            case Manner.RANDOM:
                return self.rng.uniform(-0.05, 1.05)  # so that the ends are as likely as the rest
            case Manner.CONSTANT:
                return self.habit
            case Manner.REVERSED:
                return 1 - self._opinion(items)
            case Manner.NARROW:
                return self.habit * (1 - NARROW_RANGE) + NARROW_RANGE * self._opinion(items)
            case Manner.HONEST:
                return self._opinion(items)

    def _opinion(self, items: Sequence[int]) -> float:
        if self.crowd.voters:
            voter = self.rng.choice(len(self.truth.weights), p=self.truth.weights)
            return float(self.truth.of(items)[:, voter].max(initial=0.0))
        return self._worth(items) + self.bias + self.rng.normal(0, self.crowd.noise)

    def _worth(self, items: Sequence[int]) -> float:
        return GREEDY_SHARE * self.truth.value(items) / (self.top or 1.0)


class Person(Rater):
    """Rates a set by how well its best item puts their own view."""

    holds_a_view = True
    knows = SimulatedWorker.knows

    def _opinion(self, items: Sequence[int]) -> float:
        best = float(self.view_of(items).max(initial=0.0))
        if self.crowd.voters:
            return best
        return 0.1 + 0.8 * best + self.bias + self.rng.normal(0, self.crowd.noise)


def _ends(scale: Scale) -> tuple[float, float]:
    """The values of a worthless set and of a perfect one; 100 apart on an open scale."""
    low = scale.low if scale.low is not None else (0.0 if scale.high is None else scale.high - 100)
    return low, scale.high if scale.high is not None else low + 100


def _limits(scale: Scale) -> tuple[float, float]:
    return -np.inf if scale.low is None else scale.low, np.inf if scale.high is None else scale.high
