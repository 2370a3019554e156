"""Each item's gain, by ridge regression on all the answers."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import lsqr

from orchestrator.algorithms.interface import Floats
from orchestrator.algorithms.pooled.answers import Answers


def fit(n: int, answers: Answers) -> tuple[Floats, Floats]:
    """The mean and standard deviation of each item's gain."""
    if not len(answers):
        return np.zeros(n), np.full(n, 0.1)
    rows = np.repeat(np.arange(len(answers)), [len(items) for items in answers.sets])
    columns = np.array([item for items in answers.sets for item in items], dtype=int)
    design = sparse.csr_array((np.ones(len(rows)), (rows, columns)), (len(answers), n))
    gains = lsqr(design, answers.share - answers.share.mean(), damp=2.5, iter_lim=50)[0]
    return gains, 0.2 / np.sqrt(6 + np.bincount(columns, minlength=n))
