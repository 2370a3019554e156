"""How good the selection is and how sure we are, from the ratings alone."""

import math
from collections.abc import Sequence

import numpy as np

from orchestrator.kinds.rating import priors
from orchestrator.kinds.rating.answers import Answers, read_answers
from orchestrator.kinds.rating.check_estimates import read_check
from orchestrator.kinds.rating.model import fit
from orchestrator.kinds.rating.opinions import OpinionRatings
from orchestrator.kinds.rating.posterior import Samples
from orchestrator.kinds.rating.sampling_error import PeopleDoubt, people_doubt
from orchestrator.kinds.rating.signal import has_signal
from orchestrator.selection.estimates import Estimates, Interval, ItemEstimate
from orchestrator.selection.intervals import Z_90
from orchestrator.selection.people import named_workers
from orchestrator.selection.problem import Floats, History, Problem, Scale, ScaleType
from orchestrator.selection.ranking import others, ranked
from orchestrator.selection.stand_ins import STAND_IN_SHARE, allowed_stand_ins

STAND_IN_SURENESS = 0.6  # the share of the samples that must say so
STAND_IN_SHOWINGS = 8


def estimate(problem: Problem, history: History, selected: Sequence[int]) -> Estimates:
    """Estimates the value of a selection, whichever algorithm made it.

    An item that was chosen for a few lucky answers is pulled back towards what is usual among the
    items, which is how the estimates allow for having picked the winner.
    """
    answers = read_answers(problem, history)
    if not len(answers):
        return Estimates(None, (), None, has_signal=False, shown=0)
    # Samples other than those that chose the selection, whose own luck would flatter it.
    rng = problem.generator(len(history), 3)
    found, doubt = fit(problem, history, answers, rng), PeopleDoubt()
    if isinstance(found.crowd, OpinionRatings):
        doubt = people_doubt(answers, found.crowd, found.predicted, selected)
    samples, scale = found.samples, _scale(problem, answers)
    value = _summary(
        samples.value(selected), priors.VALUE_MARGIN, doubt.value, answers, answers.low
    )

    def of_item(item: int) -> ItemEstimate:
        gains = samples.gains(others(selected, item))[:, item]
        gain = _summary(gains, priors.CONTRIBUTION_MARGIN, doubt.contribution, answers)
        stand_ins = _stand_ins(samples, problem, selected, item, answers)
        return ItemEstimate(item, gain.within(_differences(scale)), stand_ins)

    return Estimates(
        value.within(scale),
        tuple(of_item(int(item)) for item in selected),
        read_check(problem, history, selected, answers),
        has_signal(answers, problem.n),
        people=named_workers(answers.worker) or None,
        shown=len(np.unique(answers.item)),
    )


def _stand_ins(
    samples: Samples, problem: Problem, selected: Sequence[int], item: int, answers: Answers
) -> tuple[int, ...]:
    """Items that would add much in its place and little beside it: they make the same point."""
    rest = others(selected, item)
    instead, beside = samples.gains(rest), samples.gains(selected)
    fills_in = (instead >= STAND_IN_SHARE * instead[:, [item]]) & (beside < instead / 2)
    fit = fills_in.mean(axis=0) >= STAND_IN_SURENESS
    fit &= np.bincount(answers.item, minlength=problem.n) >= STAND_IN_SHOWINGS
    rivals = ranked(instead.mean(axis=0), selected)
    return allowed_stand_ins(problem, rest, rivals[fit[rivals]].tolist())


def _scale(problem: Problem, answers: Answers) -> Scale:
    """If none is stated, an extreme answer that was given more than once is taken for one."""
    if problem.scale:
        return problem.scale
    ends = [
        answers.low + answers.span * end if (answers.share == end).sum() > 1 else None
        for end in (0, 1)
    ]
    return Scale(answers.scale_type, *ends)


def _differences(scale: Scale) -> Scale | None:
    if scale.low is None or scale.high is None:
        return None
    return Scale(scale.kind, scale.low - scale.high, scale.high - scale.low)


def _summary(
    drawn: Floats, deviations: float, by_people: float, answers: Answers, low: float = 0.0
) -> Interval:
    if answers.scale_type is ScaleType.YES_NO:
        deviations *= priors.YES_NO_FACTOR
    margin = math.hypot(deviations * float(drawn.std()), Z_90 * math.sqrt(by_people))
    return Interval.around(low + answers.span * float(drawn.mean()), answers.span * margin)
