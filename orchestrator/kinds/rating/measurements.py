"""How to read and weigh ratings that have a right answer: by habit, bias and noise."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from orchestrator.kinds.rating import priors
from orchestrator.kinds.rating.answer_styles import MIDDLE, WORTHS, Habit, styles_for
from orchestrator.kinds.rating.answers import Answers
from orchestrator.selection.problem import ANONYMOUS, Floats, ScaleType, WorkerFit
from orchestrator.selection.sampling import shares

MOST_LEVELS = 11
FEWEST_TO_JUDGE = 3
FEWEST_TO_STOP = 10
SURE_ENOUGH_TO_STOP = 0.97

_REASONS = {
    Habit.REVERSED: "Gave low answers where others gave high ones, as if the scale were reversed.",
    Habit.RANDOM: "Gave answers that follow the other workers' no better than chance.",
    Habit.CONSTANT: "Gave almost the same answer whatever was shown.",
}


class Measurements:
    """The workers, as far as the answers show them. Anonymous answers count as one worker's.

    `target` is each answer as the average attentive worker would have given it, and `precision`
    is its weight in the fit.
    """

    def __init__(self, answers: Answers) -> None:
        self._answers = answers
        self._ids, self._who, self._count = np.unique(
            answers.worker, return_inverse=True, return_counts=True
        )
        self._levels = min(len(np.unique(answers.share)), MOST_LEVELS)
        named = self._ids != ANONYMOUS
        self._judged = named & (self._count >= FEWEST_TO_JUDGE) & (self._levels > 1)
        self._habits = np.eye(len(Habit))[np.full(len(self._ids), Habit.ATTENTIVE)]
        self._common_habits = priors.USUAL_HABITS
        self._slope = np.ones(len(self._ids))
        self._heed = np.ones(len(self._ids))
        self._bias = np.zeros(len(self._ids))
        self._bias_variance: float | Floats = priors.USUAL_BIAS**2
        self._variance = np.full(len(self._ids), priors.USUAL_NOISE**2)
        self._typical_variance: float | Floats = priors.USUAL_NOISE**2
        self.target: Floats = answers.share
        self.precision: Floats = np.full(len(answers), priors.USUAL_NOISE**-2)

    def learn(self, predicted: Floats) -> None:
        """`predicted` has a row for each chain, with the value of each answer's set."""
        if self._judged.any():
            mean = predicted.mean(axis=0)
            self._learn_habits(priors.SCATTER * predicted + (1 - priors.SCATTER) * mean)
        slope = self._slope[self._who]
        errors = self._answers.share - MIDDLE - slope * (predicted - MIDDLE)
        if len(self._ids) > 1:
            self._learn_biases(errors.mean(axis=0))
        bias = self._bias[self._who]
        if self._answers.scale_type is ScaleType.YES_NO:
            chance = np.clip(predicted.mean(axis=0), *priors.YES_CHANCES_TO_WEIGH)
            variance = chance * (1 - chance)
        else:
            self._learn_noise(((errors - bias) ** 2).mean(axis=0))
            variance = self._variance[self._who]
        self.target = MIDDLE + (self._answers.share - MIDDLE - bias) / slope
        self.precision = self._heed[self._who] * slope**2 / variance

    def fits(self) -> dict[int, WorkerFit]:
        attentive = self._habits[:, Habit.ATTENTIVE]
        clarity = np.abs(self._slope) * np.sqrt(self._typical_variance / self._variance)
        reliability = attentive * np.minimum(clarity, 1)
        stopped = (self._count >= FEWEST_TO_STOP) & (attentive < 1 - SURE_ENOUGH_TO_STOP)
        stopped &= self._enough_agree()
        return {
            worker: WorkerFit(
                int(self._count[row]),
                float(self._bias[row] * self._answers.span),
                float(reliability[row]),
                _REASONS[Habit(1 + self._habits[row, 1:].argmax())] if stopped[row] else None,
            )
            for row, worker in enumerate(self._ids.tolist())
            if worker != ANONYMOUS
        }

    def _enough_agree(self) -> bool:
        """If few do, the question may be at fault, and the model may have fitted their noise."""
        attentive = self._habits[self._judged, Habit.ATTENTIVE] > 0.5
        return bool(attentive.sum() >= max(1 + (len(attentive) > 2), len(attentive) / 4))

    def _learn_habits(self, predicted: Floats) -> None:
        styles = styles_for(self._levels)
        is_habit = np.eye(len(Habit))[styles.habit]
        log_odds = self._tallies(predicted) @ styles.log_chance + np.log(self._style_prior())
        belief = shares(np.exp(log_odds - log_odds.max(axis=1, keepdims=True)) + 1e-30)
        habits = belief @ is_habit
        self._habits[self._judged] = habits
        self._common_habits = shares(
            habits.sum(axis=0) + priors.USUAL_HABITS_WORTH * priors.USUAL_HABITS
        )
        attentive, flipped = habits[:, Habit.ATTENTIVE], habits[:, Habit.REVERSED]
        slope = belief @ (styles.slope * is_habit[:, Habit.ATTENTIVE]) / attentive
        slope /= np.average(slope, weights=attentive * self._count[self._judged])
        self._slope[self._judged] = np.where(flipped > attentive, -1, slope)
        self._heed[self._judged] = np.maximum(attentive, flipped)
        # If all look careless, all are listened to: one alone would be fitted, and seem right.
        self._heed += 1 - self._heed.max()

    def _tallies(self, predicted: Floats) -> sparse.csr_array:
        """How often each judged worker gave each answer to sets of each worth."""
        worth = np.rint(np.clip(predicted, 0, 1) * (len(WORTHS) - 1))
        cell = worth * self._levels + np.rint(self._answers.share * (self._levels - 1))
        places = np.tile(self._who, len(predicted)), cell.astype(np.int64).ravel()
        ones = np.full(predicted.size, 1 / len(predicted), dtype=np.float32)
        tallies = sparse.csr_array((ones, places), (len(self._ids), len(WORTHS) * self._levels))
        return tallies[np.flatnonzero(self._judged)]

    def _style_prior(self) -> Floats:
        """Those who attend are about as noisy as each other, for the range that they use."""
        styles = styles_for(self._levels)
        expected = np.maximum(
            np.abs(styles.slope) * self._typical_variance**0.5, min(priors.NOISES)
        )
        surprise = np.nan_to_num(np.log(styles.noise / expected) / priors.NOISE_LOG_SD)
        surprise *= styles.slope != 0
        odds = styles.prior * (np.exp(-0.5 * surprise**2) + priors.ODD_NOISE)
        share = self._common_habits / np.bincount(styles.habit, odds)
        return np.asarray(odds * share[styles.habit])

    def _learn_biases(self, errors: Floats) -> None:
        doubt = 1 / (self._count / self._variance + 1 / self._bias_variance)
        bias = doubt * np.bincount(self._who, errors) / self._variance
        self._bias = bias - np.average(bias, weights=self._heed * self._count)
        self._bias_variance = _shrunk(
            self._heed @ (self._bias**2 + doubt),
            self._heed.sum(),
            priors.USUAL_BIAS**2,
            priors.USUAL_BIAS_WORTH,
        )

    def _learn_noise(self, squared_errors: Floats) -> None:
        squares = np.bincount(self._who, squared_errors)
        # Capped, so that a few quick and careless workers do not pass for the typical one.
        say = self._heed * np.minimum(1, 20 * max(1, 20 / len(self._ids)) / self._count)
        expected = self._typical_variance * self._slope**2
        own = _shrunk(squares, self._count, expected, priors.TYPICAL_NOISE_WORTH)
        ranges = self._count * self._slope**2
        self._typical_variance = _shrunk(say @ squares, say @ ranges, priors.USUAL_NOISE**2, 1)
        self._variance = np.maximum(own, 1e-4)


def _shrunk(total: ArrayLike, count: ArrayLike, usual: ArrayLike, worth: int) -> Floats:
    """A mean that starts from `usual`, as if that had been seen `worth` times."""
    return np.asarray(np.add(total, np.multiply(worth, usual)) / np.add(count, worth))
