"""Whether the answers tell one item from another. The test does not rest on the model."""

import numpy as np

from orchestrator.kinds.rating.answers import Answers
from orchestrator.selection.problem import Floats, Ints

THRESHOLD = 2.1  # standard errors, on either of two signs: about 3% of false alarms
_PARTS = 24
_SHRINKAGE = 10  # answers' worth of doubt that an item differs from the others


def has_signal(answers: Answers, n: int) -> bool:
    """Do earlier answers foretell later ones, or did the sets improve after the first round?

    No answer is foretold from itself, so the test is fair even though later sets were chosen for
    doing well. A generous worker, or a liking for longer sets, counts for nothing.
    """
    sizes = np.bincount(answers.shown_in, minlength=len(answers))
    surprise = _centred(answers.share, answers.worker, sizes)
    foretold = _foretold(answers, _centred(surprise, answers.round), n)
    later = (answers.round > answers.round[0]).astype(float)
    agreements = [surprise * _centred(sign, answers.worker, sizes) for sign in (foretold, later)]
    return any(each.sum() > THRESHOLD * np.sqrt((each**2).sum()) + 1e-9 for each in agreements)


def _foretold(answers: Answers, surprise: Floats, n: int) -> Floats:
    """For each part of the answers in turn, how its items did in the parts before."""
    order = np.lexsort((np.random.default_rng(0).random(len(answers)), answers.round))
    foretold, seen = np.zeros(len(answers)), np.zeros(len(answers))
    for part in np.array_split(order, _PARTS):
        showings = np.bincount(answers.item, seen[answers.shown_in], n)
        lift = np.bincount(answers.item, (seen * surprise)[answers.shown_in], n)
        effect = lift / (showings + _SHRINKAGE)
        foretold[part] = np.bincount(answers.shown_in, effect[answers.item], len(answers))[part]
        seen[part] = 1
    return foretold


def _centred(values: Floats, *groupings: Ints) -> Floats:
    """Less the mean of their group, for each way of grouping them."""
    for labels in groupings * 3:
        _, group = np.unique(labels, return_inverse=True)
        values = values - (np.bincount(group, values) / np.bincount(group))[group]
    return values
