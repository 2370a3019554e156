"""Every answer of every round in one table, on a scale from 0 to 1."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from orchestrator.algorithms.interface import (
    AnswerKind,
    Floats,
    History,
    Ints,
    ItemSet,
    Problem,
    Scale,
)


@dataclass(frozen=True, eq=False)
class Answers:
    """Parallel arrays with one entry per answer. A value is `low + span * share`."""

    sets: Sequence[ItemSet]
    share: Floats
    worker: Ints
    kind: AnswerKind
    low: float
    span: float

    def __len__(self) -> int:
        return len(self.share)


def pool(problem: Problem, history: History) -> Answers:
    """Late and hedged answers count like any other."""
    sets = [tuple(past.sets[task]) for past in history for task in past.task]
    values = np.concatenate([np.zeros(0), *(past.value for past in history)])
    workers = np.concatenate([np.zeros(0), *(past.worker for past in history)]).astype(np.int64)
    scale = problem.scale or Scale(AnswerKind.NUMBER)
    low = scale.low if scale.low is not None else float(values.min(initial=0))
    high = scale.high if scale.high is not None else float(values.max(initial=0))
    span = high - low or 1.0
    return Answers(sets, (values - low) / span, workers, scale.kind, low, span)
