"""How good the selection is and how sure we are, from the answers alone."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from orchestrator.algorithms.check_round import Arm, is_check
from orchestrator.algorithms.interface import Floats, History, Problem
from orchestrator.algorithms.pooled.answers import pool
from orchestrator.algorithms.pooled.model import fit


@dataclass(frozen=True)
class Interval:
    """An estimate with its 90% interval, in the scale's own units."""

    value: float
    low: float
    high: float


@dataclass(frozen=True)
class ItemEstimate:
    item: int
    contribution: Interval  # what the selection would lose without this item
    stand_ins: tuple[int, ...]  # items that could take its place at little loss, best first


@dataclass(frozen=True)
class CheckResult:
    """The check round's blind ratings. A difference is None if that rival was not rated."""

    selection: Interval
    over_top_singles: Interval | None
    over_random: Interval | None
    answers: int


@dataclass(frozen=True)
class Estimates:
    value: Interval | None  # the mean answer that the selection would get; None with no answers
    items: tuple[ItemEstimate, ...]  # in the selection's order; empty with no answers
    check: CheckResult | None
    has_signal: bool  # False: the answers do not tell one set from another


def estimate(problem: Problem, history: History, selected: Sequence[int]) -> Estimates:
    answers = pool(problem, history)
    if not len(answers):
        return Estimates(None, (), None, has_signal=False)
    gains, doubt = fit(problem.n, answers)
    mean = answers.share.mean()
    others = [i for i in np.argsort(-gains).tolist() if i not in {*selected, *problem.barred}]
    items = tuple(
        ItemEstimate(
            int(item),
            _normal(answers.span * (gains[item] + mean / problem.k), answers.span * doubt[item]),
            tuple(others[:3]),
        )
        for item in selected
    )
    value = _normal(
        answers.low + answers.span * (mean + gains[list(selected)].sum()),
        answers.span * float(np.linalg.norm(doubt[list(selected)])),
    )
    return Estimates(value, items, _check(history, selected), bool((gains > 2 * doubt).any()))


def _normal(value: float, error: float) -> Interval:
    return Interval(float(value), float(value - 1.645 * error), float(value + 1.645 * error))


def _check(history: History, selected: Sequence[int]) -> CheckResult | None:
    if not is_check(last := history[-1]) or set(last.notes["check"]["selection"]) != set(selected):
        return None
    arms = np.array(list(last.notes["check"]["arms"]))[last.task]
    ours, singles, chance = (last.value[arms == arm] for arm in Arm)
    if len(ours) < 2:
        return None

    def over(rival: Floats) -> Interval | None:
        if len(rival) < 2:
            return None
        error = np.sqrt(ours.var(ddof=1) / len(ours) + rival.var(ddof=1) / len(rival))
        return _normal(float(ours.mean() - rival.mean()), error)

    own = _normal(float(ours.mean()), ours.std(ddof=1) / len(ours) ** 0.5)
    return CheckResult(own, over(singles), over(chance), len(arms))
