"""How good the selection is and how sure we are, from the answers alone."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from orchestrator.algorithms.check_round import Arm, is_check
from orchestrator.algorithms.interface import AnswerKind, Floats, History, Problem, Round, Scale
from orchestrator.algorithms.pooled.answers import Answers, pool
from orchestrator.algorithms.pooled.model import fit
from orchestrator.algorithms.pooled.posterior import Samples, others, ranked
from orchestrator.algorithms.pooled.signal import has_signal
from orchestrator.results.interval import Interval

# Half of a 90% interval, in standard deviations of the samples. A normal curve gives 1.645, but
# short chains of an approximate model are too sure of themselves. Set by simulation.
VALUE_REACH, CONTRIBUTION_REACH = 1.9, 2.2
YES_NO_FACTOR = 0.8  # votes are so noisy that the model's own faults count for less
MOST_STAND_INS = 3
STAND_IN_SHARE = 0.6  # of the item's contribution, which a stand-in is expected to keep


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
    """For the selection of any algorithm.

    An item that was chosen for a few lucky answers is pulled back towards what is usual among the
    items, which is how the estimates allow for having picked the winner.
    """
    answers = pool(problem, history)
    if not len(answers):
        return Estimates(None, (), None, has_signal=False)
    # Samples other than those that chose the selection, whose own luck would flatter it.
    rng = np.random.default_rng([problem.seed % 2**64, len(history), 3])
    samples = fit(problem, answers, rng).samples
    value = _summary(samples.value(selected), VALUE_REACH, answers, answers.low)
    items = tuple(_item(samples, problem, selected, int(item), answers) for item in selected)
    check = _check(history[-1], selected, answers.span, problem.scale)
    return Estimates(_within(value, problem.scale), items, check, has_signal(answers, problem.n))


def _item(
    samples: Samples, problem: Problem, selected: Sequence[int], item: int, answers: Answers
) -> ItemEstimate:
    gains = samples.gains(others(selected, item))
    expected = gains.mean(axis=0)
    rivals = ranked(expected, [*selected, *problem.barred])[:MOST_STAND_INS]
    stand_ins = rivals[expected[rivals] >= STAND_IN_SHARE * expected[item]]
    contribution = _summary(gains[:, item], CONTRIBUTION_REACH, answers)
    return ItemEstimate(item, contribution, tuple(stand_ins.tolist()))


def _summary(drawn: Floats, reach: float, answers: Answers, low: float = 0.0) -> Interval:
    if answers.kind is AnswerKind.YES_NO:
        reach *= YES_NO_FACTOR
    span = answers.span
    return _around(low + span * float(drawn.mean()), span * reach * float(drawn.std()))


def _around(value: float, margin: float) -> Interval:
    return Interval(float(value), float(value - margin), float(value + margin))


def _within(interval: Interval, scale: Scale | None) -> Interval:
    if scale is None:
        return interval
    low = -np.inf if scale.low is None else scale.low
    high = np.inf if scale.high is None else scale.high
    return Interval(*np.clip([interval.value, interval.low, interval.high], low, high).tolist())


def _check(
    last: Round, selected: Sequence[int], span: float, scale: Scale | None
) -> CheckResult | None:
    """Plain means with Student's intervals: the check owes nothing to the model."""
    if not is_check(last) or set(last.notes["check"]["selection"]) != set(selected):
        return None
    arms = np.array(list(last.notes["check"]["arms"]))[last.task]
    ours, singles, chance = (last.value[arms == arm] for arm in Arm)
    if len(ours) < 2:
        return None

    def over(rival: Floats) -> Interval | None:
        if len(rival) < 2:
            return None
        return _around(ours.mean() - rival.mean(), _margin([ours, rival], span))

    own = _within(_around(ours.mean(), _margin([ours], span)), scale)
    return CheckResult(own, over(singles), over(chance), len(arms))


def _margin(groups: Sequence[Floats], span: float) -> float:
    """Welch's margin for a mean, or for a difference of means."""
    counts = np.array([len(group) for group in groups])
    # A handful of equal answers is no proof that all would be equal.
    spreads = np.array([(group / span).var(ddof=1) for group in groups])
    variances = np.maximum(spreads, 0.1 / counts) / counts
    freedom = variances.sum() ** 2 / (variances**2 / (counts - 1)).sum()
    return float(span * stdtrit(freedom, 0.95) * np.sqrt(variances.sum()))
