"""Every answer of every round in one table, on a scale from 0 to 1."""

from dataclasses import dataclass
from itertools import chain

import numpy as np

from orchestrator.selection.problem import Floats, History, Ints, Problem, ScaleType

FENCE = 0.5  # how far beyond the middle 90% of the values a measurement is believed
FEWEST_FOR_YES_NO = 10  # fewer answers may show just two values by chance


@dataclass(frozen=True, eq=False)
class Answers:
    """`share`, `worker` and `round` have one entry per answer, whose value is `low + span * share`.

    `item` lists the sets one after another, and `shown_in` gives each entry's answer.
    """

    share: Floats
    worker: Ints
    round: Ints
    item: Ints
    shown_in: Ints
    scale_type: ScaleType
    low: float
    span: float

    def __len__(self) -> int:
        return len(self.share)


def read_answers(problem: Problem, history: History) -> Answers:
    """Gathers all the answers, with late ones, hedges and those of a check round."""
    sets = [past.sets[task] for past in history for task in past.task.tolist()]
    values = np.concatenate([np.zeros(0), *(past.value for past in history)])
    workers = np.concatenate([np.zeros(0), *(past.worker for past in history)])
    scale_type = _scale_type(problem, values)
    low, high = _ends(values, scale_type)
    span = high - low or 1.0
    return Answers(
        share=(np.clip(values, low, high) - low) / span,
        worker=workers.astype(np.int64),
        round=np.repeat(np.arange(len(history)), [len(past.task) for past in history]),
        item=np.fromiter(chain.from_iterable(sets), dtype=np.int64),
        shown_in=np.repeat(np.arange(len(sets)), [len(items) for items in sets]),
        scale_type=scale_type,
        low=low,
        span=span,
    )


def _scale_type(problem: Problem, values: Floats) -> ScaleType:
    if len(values) >= FEWEST_FOR_YES_NO and len(np.unique(values)) == 2:
        return ScaleType.YES_NO
    return problem.scale.kind if problem.scale else ScaleType.NUMBER


def _ends(values: Floats, scale_type: ScaleType) -> tuple[float, float]:
    """The range in use. One slipped decimal point must not squeeze all other measurements."""
    if not len(values):
        return 0.0, 0.0
    low, high = float(values.min()), float(values.max())
    if scale_type is not ScaleType.NUMBER:
        return low, high
    lower = float(np.quantile(values, 0.05, method="higher"))
    upper = float(np.quantile(values, 0.95, method="lower"))
    if upper <= lower:
        return low, high
    margin = FENCE * (upper - lower)
    return max(low, lower - margin), min(high, upper + margin)
