"""What the check round of a rating showed, from plain means: it owes nothing to the model."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from orchestrator.kinds.rating import priors
from orchestrator.kinds.rating.answers import Answers
from orchestrator.kinds.rating.check_round import Arm
from orchestrator.selection.check_round import last_check
from orchestrator.selection.estimates import Check, Interval
from orchestrator.selection.intervals import QUANTILE, lead_interval, share_interval
from orchestrator.selection.people import identities, named_workers
from orchestrator.selection.problem import ANONYMOUS, Floats, History, Ints, Problem, ScaleType


def read_check(
    problem: Problem, history: History, selected: Sequence[int], answers: Answers
) -> Check | None:
    """None unless this selection was checked, with enough answers to go by.

    Opinions are counted by people: however often someone rates an arm, that is one view of it.
    If one person gave every answer, the choice was for them alone, and their answers are counted.
    """
    number = last_check(history, selected)
    if number is None:
        return None
    check = history[number]
    arms = np.array(list(check.notes["check"]["arms"]))[check.task]
    alone = len(np.unique(np.concatenate([past.worker for past in history]))) == 1
    by_people = problem.opinions and not alone
    judge = identities(np.where(by_people, check.worker, ANONYMOUS))
    ours, singles, chance = (_means(judge[arms == arm], check.value[arms == arm]) for arm in Arm)
    if len(ours) < 2:
        return None
    method = _method(answers, problem)
    leads = (method.lead(ours, rival) if len(rival) > 1 else None for rival in (singles, chance))
    people = named_workers(check.worker) or None
    value = method.mean(ours).within(problem.scale)
    return Check(value, next(leads), next(leads), len(arms), people)


def _means(judge: Ints, values: Floats) -> Floats:
    who = np.unique(judge, return_inverse=True)[1]
    return np.bincount(who, values) / np.bincount(who)


@dataclass(frozen=True)
class _Ratings:
    """Student's interval for a mean, and Welch's for a difference."""

    span: float

    def mean(self, values: Floats) -> Interval:
        return Interval.around(values.mean(), self._margin(values))

    def lead(self, ours: Floats, rival: Floats) -> Interval:
        return Interval.around(ours.mean() - rival.mean(), self._margin(ours, rival))

    def _margin(self, *groups: Floats) -> float:
        counts = np.array([len(group) for group in groups])
        spreads = np.array([(group / self.span).var(ddof=1) for group in groups])
        variances = np.maximum(spreads, priors.UNSEEN_VARIANCE / counts) / counts
        freedom = variances.sum() ** 2 / (variances**2 / (counts - 1)).sum()
        return float(self.span * stdtrit(freedom, QUANTILE) * np.sqrt(variances.sum()))


@dataclass(frozen=True)
class _YesNoScale:
    no: float
    span: float

    def mean(self, values: Floats) -> Interval:
        yes = float(np.clip((values.mean() - self.no) / self.span, 0, 1))
        share = share_interval(yes, len(values))
        return Interval(*(self.no + self.span * each for each in (yes, share.low, share.high)))

    def lead(self, ours: Floats, rival: Floats) -> Interval:
        return lead_interval(self.mean(ours), self.mean(rival))


def _method(answers: Answers, problem: Problem) -> _Ratings | _YesNoScale:
    if problem.scale and problem.scale.kind is ScaleType.YES_NO:  # even if nobody ever said no
        return _YesNoScale(0.0, 1.0)
    if answers.scale_type is ScaleType.YES_NO:
        return _YesNoScale(answers.low, answers.span)
    return _Ratings(answers.span)
