"""The parameters of a run, and the state of one guess of OPT."""

import math
from dataclasses import dataclass, field

import numpy as np

from orchestrator.selection.problem import Floats
from orchestrator.selection.search.run import Run

ROUNDS_PER_BLOCK = 2  # what a block usually takes; only the spreading of answers relies on it
MOST_SAMPLES = 10  # for EstimateMarginal, when m is left to the budget
MOST_BLOCKS = 200  # for EstimateSet, where a block costs only one query


@dataclass(frozen=True)
class Parameters:
    """The paper's eps, k/r and m, and the slice of the budget that one guess may use."""

    eps: float
    block: int  # ceil(k / r)
    m: int | None = None  # None: as many as the answers allow
    guesses: int = 1  # that share each round
    held_rounds: int = 0  # kept back for comparing the guesses


@dataclass(frozen=True)
class Sampling:
    items: int  # survivors to score
    m: int  # blocks for EstimateMarginal
    blocks: int  # for EstimateSet


@dataclass
class Guess:
    """One run of the algorithm that takes `v` for OPT."""

    run: Run
    parameters: Parameters
    v: float
    value: float  # f(chosen), as last measured or estimated
    scores: Floats  # each item's latest marginal; fills the set up if the run stops short
    rng: np.random.Generator
    chosen: list[int] = field(default_factory=list)  # the paper's S + T
    survivors: int = 0  # |X|
    passes: int = 0  # of Filter, in this epoch

    @property
    def missing(self) -> int:
        return self.run.k - len(self.chosen)

    @property
    def rounds_left(self) -> int:
        budget = self.run.budget
        return 0 if budget.exhausted else budget.rounds - self.parameters.held_rounds

    @property
    def can_add(self) -> bool:
        return self.missing > 0 and self.value < self.v and self.rounds_left > 0

    @property
    def blocks_left(self) -> int:
        return math.ceil(self.missing / self.parameters.block)

    def block_size(self) -> int:
        """ceil(k/r), or more if the rounds would otherwise run out before k is reached."""
        in_time = math.ceil(self.missing / max(1, self.rounds_left))
        return min(self.missing, max(self.parameters.block, in_time))

    def passes_allowed(self) -> int:
        """For the next block: its share of the rounds, within Lemma E.6's bound for an epoch."""
        per_epoch = math.ceil(3 * math.log(self.run.n) / self.parameters.eps)
        return max(1, min(per_epoch - self.passes, self.rounds_left // self.blocks_left))

    def round_answers(self) -> int:
        """The answers for all guesses in this round, judged by how far this one has come."""
        return self.run.share(ROUNDS_PER_BLOCK * self.blocks_left + self.parameters.held_rounds)

    def sampling(self, survivors: int) -> Sampling:
        """How a pass over this many survivors spends its answers."""
        if (m := self.parameters.m) is not None:
            payable = self.run.budget.answers // self.parameters.guesses // (survivors + 2)
            m = max(1, min(m, payable))
            return Sampling(survivors, m, m)
        answers = self.round_answers() // self.parameters.guesses
        m = min(max(1, answers // (survivors + 2)), MOST_SAMPLES)
        spare = answers - 1 - m * (survivors + 1) if self.run.exact else 0
        return Sampling(min(survivors, max(1, answers - 3)), m, min(max(m, spare), MOST_BLOCKS))

    def filled(self) -> list[int]:
        return self.run.filled(self.chosen, self.scores)
