"""The doubt that comes of having asked these people and not others, where ratings are opinions.

What the model leaves unexplained in two answers by one person goes together: a part `personal`
whatever the sets, and a part `taste` in proportion to the items that the two sets share.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from orchestrator.kinds.rating.answers import Answers
from orchestrator.kinds.rating.opinions import OpinionRatings
from orchestrator.selection.problem import Floats, Ints

_NEIGHBOURS = 6  # each answer is paired with this many of the same person's


@dataclass(frozen=True)
class PeopleDoubt:
    """Variances, in shares of the scale: of the selection's value, and of one item's part in it."""

    value: float = 0.0
    contribution: float = 0.0


def people_doubt(
    answers: Answers, opinions: OpinionRatings, predicted: Floats, selected: Sequence[int]
) -> PeopleDoubt:
    errors, say = answers.share - predicted, opinions.say
    sizes = np.bincount(answers.shown_in)
    layout = 1 / np.sqrt(sizes)[answers.shown_in], (answers.shown_in, answers.item)
    sets = sparse.csr_array(layout)
    first, second = _pairs(opinions.person, np.flatnonzero(say))
    if not len(first):
        return PeopleDoubt()
    overlap: Floats = (sets[first] * sets[second]).sum(axis=1)
    design = np.column_stack([np.ones(len(first)), overlap])
    personal, taste = np.linalg.lstsq(design, errors[first] * errors[second])[0]
    whole = float(np.average(errors**2, weights=say))
    taste = float(np.clip(taste, 0, whole))
    between = float(np.clip(personal + taste, taste, whole))

    held = np.bincount(answers.shown_in, np.isin(answers.item, selected)) / len(selected)
    weight = np.bincount(opinions.person, say * (held + 0.01))
    people = weight.sum() ** 2 / (weight**2).sum()
    # With a handful of people, the spread among them is itself in doubt.
    inflation = (1 + 3 / people) / people
    return PeopleDoubt(between * inflation, taste / len(selected) * inflation)


def _pairs(person: Ints, answers: Ints) -> tuple[Ints, Ints]:
    order = answers[np.argsort(person[answers], kind="stable")]
    lags = range(1, _NEIGHBOURS + 1)
    first = np.concatenate([order[:-lag] for lag in lags])
    second = np.concatenate([order[lag:] for lag in lags])
    same = person[first] == person[second]
    return first[same], second[same]
