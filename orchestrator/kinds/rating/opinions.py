"""How to read and weigh ratings that are personal views: disagreeing costs nobody anything."""

import numpy as np

from orchestrator.kinds.rating import priors
from orchestrator.kinds.rating.answers import Answers
from orchestrator.selection.carelessness import Repeats, careless_workers, judge_workers, last_alike
from orchestrator.selection.people import identities
from orchestrator.selection.problem import ANONYMOUS, Floats, History, Ints, WorkerFit

MOST_SAY = 1.5  # times the answers of the median worker, for one who gives more


class OpinionRatings:
    """The counterpart of `Measurements`. All share one noise, and only generosity is taken out.

    `say` is each answer's weight: 0 if its worker is careless, less than 1 if they gave many.
    """

    def __init__(self, answers: Answers, history: History) -> None:
        self._answers = answers
        self._fits = judge_workers(history, _repeats(answers))
        self.person = people_of(answers)
        count = np.bincount(self.person)
        careful = ~np.isin(answers.worker, careless_workers(self._fits))
        named = np.unique(self.person[careful & (answers.worker != ANONYMOUS)])
        self.say = careful * np.minimum(1, MOST_SAY * np.median(count[named]) / count)[self.person]
        self._bias_variance, self._variance = priors.USUAL_BIAS**2, priors.USUAL_NOISE**2
        self.target: Floats = answers.share
        self.precision: Floats = self.say / self._variance

    def learn(self, predicted: Floats) -> None:
        """`predicted` has a row for each chain, with the value of each answer's set."""
        errors, person = self._answers.share - predicted, self.person
        doubt = 1 / (np.bincount(person) / self._variance + 1 / self._bias_variance)
        bias = doubt * np.bincount(person, errors.mean(axis=0)) / self._variance
        bias -= np.average(bias[person], weights=self.say)
        heard = np.bincount(person, self.say) > 0
        usual = [priors.USUAL_BIAS**2] * priors.USUAL_BIAS_WORTH
        self._bias_variance = np.append((bias**2 + doubt)[heard], usual).mean()
        squares = ((errors - bias[person]) ** 2).mean(axis=0) + doubt[person]
        self._variance = max(
            (self.say @ squares + priors.USUAL_NOISE**2) / (self.say.sum() + 1), 1e-4
        )
        self.target = self._answers.share - bias[person]
        self.precision = self.say / self._variance

    def fits(self) -> dict[int, WorkerFit]:
        return self._fits


def people_of(answers: Answers) -> Ints:
    """Each answer's person, counted from 0. An anonymous answer is a person of its own."""
    return np.unique(identities(answers.worker), return_inverse=True)[1]


def _repeats(answers: Answers) -> Repeats:
    """The answers about a set that their worker had rated before.

    A set that is only much the same will not do: the odd item may be the one that they care about.
    """
    lots = np.random.default_rng(0).integers(2**40, size=answers.item.max() + 1)
    size = np.bincount(answers.shown_in)
    fingerprint = np.add.reduceat(lots[answers.item], size.cumsum() - size) % 2**40
    earlier = last_alike(fingerprint + (people_of(answers) << 40))
    later = np.flatnonzero(earlier >= 0)
    change = np.abs(answers.share[later] - answers.share[earlier[later]])
    return Repeats(
        answers.worker[later], change <= priors.NEARLY, np.full(len(later), priors.NEARLY_BY_LOT)
    )
