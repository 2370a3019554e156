"""A simulated worker's pace and manner, whatever they are asked, and the crowds they come in."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import cycle, islice

import numpy as np

from orchestrator.questions.answer_format import Given
from orchestrator.selection.problem import Floats, Scale
from orchestrator.simulated_workers.truth import GroundTruth

STALL_FACTOR = 10.0  # how many times longer a stalled answer takes


class Manner(StrEnum):
    HONEST = "honest"
    RANDOM = "random"
    CONSTANT = "constant"
    REVERSED = "reversed"
    NARROW = "narrow"  # honest, within a part of the scale


@dataclass(frozen=True)
class CrowdProfile:
    """How a crowd behaves. `bias` and `noise` are standard deviations, as shares of the scale."""

    bias: float = 0.085
    noise: float = 0.15
    careless_share: float = 0.0
    careless_manners: tuple[Manner, ...] = (Manner.RANDOM,) * 5 + (Manner.CONSTANT,)
    careless_speed: float = 4.0
    voters: bool = False  # each answer is one aspect's own verdict, as on a ballot
    worker_pace_sigma: float = 0.4
    answer_pace_sigma: float = 0.7
    stall_share: float = 0.01
    walk_away_share: float = 0.03

    def manners(self, workers: int) -> list[Manner]:
        """A manner for each worker, with the careless share met exactly rather than by chance."""
        careless = round(self.careless_share * workers)
        manners = list(islice(cycle(self.careless_manners), careless))
        return manners + [Manner.HONEST] * (workers - careless)


CROWDS: dict[str, CrowdProfile] = {
    "default": CrowdProfile(),
    "careful": CrowdProfile(bias=0.05, noise=0.087),
    "open": CrowdProfile(bias=0.15, noise=0.26, careless_share=0.4),
    "voters": CrowdProfile(voters=True),
}


class SimulatedWorker(ABC):
    """Answers tasks from a ground truth. `top` is the true value of greedy's selection."""

    holds_a_view = False  # of their own, so that it takes many different workers
    knows = "only what a person could"

    def __init__(
        self,
        crowd: CrowdProfile,
        truth: GroundTruth,
        top: float,
        scale: Scale,
        rng: np.random.Generator,
        manner: Manner | None = None,
    ) -> None:
        self.crowd, self.truth, self.top, self.scale, self.rng = crowd, truth, top, scale, rng
        self.manner = manner or self._draw_manner()
        self.bias = rng.normal(0, crowd.bias)
        self.habit = rng.random()  # where a constant or narrow rater sits on the scale
        speed = 1.0 if self.reads else crowd.careless_speed
        self.pace = rng.lognormal(0, crowd.worker_pace_sigma) / speed

    @property
    def reads(self) -> bool:
        return self.manner not in (Manner.RANDOM, Manner.CONSTANT)

    @abstractmethod
    def respond(self, shown: Sequence[int], probe: int | None = None) -> Given: ...

    @abstractmethod
    def respond_to_attention(self, expected: float) -> Given:
        """Answers an attention check."""

    def answer_task(
        self, shown: Sequence[int], probe: int | None, texts: Mapping[int, str]
    ) -> Given:
        """`texts` has all that is on the screen, which most simulated workers need not read."""
        return self.respond(shown, probe)

    @staticmethod
    def score(truth: GroundTruth, selected: Mapping[int, str], k: int) -> float:
        """The true value of what such workers selected, given as texts by position."""
        return truth.score(list(selected))

    def view_of(self, items: Sequence[int]) -> Floats:
        """Each item's score in their eyes. A view is one aspect of the truth, drawn by weight."""
        return self.truth.of(items)[:, self._aspect]

    def seconds(self, median: float) -> float:
        """How long the next answer takes, in a crowd whose median answer takes `median`."""
        stall = STALL_FACTOR if self.rng.random() < self.crowd.stall_share else 1.0
        return median * self.pace * stall * self.rng.lognormal(0, self.crowd.answer_pace_sigma)

    def walks_away(self) -> bool:
        """Whether this assignment is left unanswered."""
        return self.rng.random() < self.crowd.walk_away_share

    @cached_property
    def _aspect(self) -> int:
        """It follows from `habit`, which outlasts a restart."""
        return int(np.searchsorted(np.cumsum(self.truth.weights)[:-1], self.habit))

    def _draw_manner(self) -> Manner:
        if self.rng.random() >= self.crowd.careless_share:
            return Manner.HONEST
        return self.crowd.careless_manners[self.rng.integers(len(self.crowd.careless_manners))]
