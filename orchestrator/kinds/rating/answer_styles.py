"""The ways in which a worker may answer, and how likely each makes any answer to any set."""

from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from itertools import product

import numpy as np
from scipy.special import ndtr

from orchestrator.kinds.rating import priors
from orchestrator.selection.problem import Floats, Ints

MIDDLE = 0.5
WORTHS = np.linspace(0, 1, 16)  # a set's predicted value is rounded to one of these


class Habit(IntEnum):
    ATTENTIVE = 0
    REVERSED = 1
    RANDOM = 2
    CONSTANT = 3


@dataclass(frozen=True, eq=False)
class AnswerStyles:
    """One entry per style. Its answer is `MIDDLE + offset + slope * (worth - MIDDLE) + noise`."""

    habit: Ints
    slope: Floats
    noise: Floats  # NaN where the habit has no such thing
    prior: Floats  # relative to the other styles of the same habit
    log_chance: Floats  # (worth, level of the answer) x style


@cache
def styles_for(levels: int) -> AnswerStyles:
    """For answers that are rounded to `levels` equal steps; two steps are a no and a yes."""
    attentive = [(Habit.ATTENTIVE, slope, share) for slope, share in priors.SLOPES.items()]
    lines = [*attentive, (Habit.REVERSED, -1.0, 1.0), (Habit.RANDOM, 0.0, 1.0)]
    rows: list[tuple[Habit, float, float, float]] = []
    chances = []
    noises = priors.NOISES if levels > 2 else (np.nan,)
    for (habit, slope, share), noise in product(lines, noises):
        rows += [(habit, slope, noise, share * each) for each in _offset_prior(slope)]
        chances.append(_chances(slope, noise, levels))
    rows.append((Habit.RANDOM, 0.0, np.nan, priors.WHOLE_SCALE_ODDS * len(noises)))
    rows += [(Habit.CONSTANT, 0.0, np.nan, 1.0)] * levels
    blind = np.vstack([np.full(levels, 1 / levels), np.eye(levels)])
    chances.append(np.repeat(blind[:, None], len(WORTHS), axis=1))
    chance = (1 - priors.LAPSE) * np.concatenate(chances).reshape(
        len(rows), -1
    ) + priors.LAPSE / levels
    habits, slopes, spreads, odds = np.array(rows).T
    log_chance = np.ascontiguousarray(np.log(chance).T, dtype=np.float32)
    return AnswerStyles(habits.astype(np.int64), slopes, spreads, odds, log_chance)


def _offset_prior(slope: float) -> Floats:
    spread = priors.OFFSET_SD if abs(slope) > 0.5 else priors.NARROW_OFFSET_SD
    odds = np.exp(-0.5 * (priors.OFFSETS / spread) ** 2)
    return np.asarray(odds / odds.sum())


def _chances(slope: float, noise: float, levels: int) -> Floats:
    """Offset x worth x level."""
    mean = MIDDLE + priors.OFFSETS[:, None, None] + slope * (WORTHS[:, None] - MIDDLE)
    if levels == 2:
        below = 1 - np.clip(mean, *priors.YES_CHANCES)
    else:
        below = ndtr(((np.arange(levels - 1) + 0.5) / (levels - 1) - mean) / noise)
    return np.diff(below, prepend=0, append=1)
