"""Items from outside a long list's sample whose texts suggest two large themes.

Such items are too rare for a sample to hold the best of them. They count in no theme's share.
"""

from dataclasses import replace

import numpy as np

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.pool import Pool
from orchestrator.kinds.same_point.posterior import Posterior
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.selection.problem import Floats, Problem

THEMES_A_PICK = 2.2


def with_extra_candidates(
    problem: Problem, posterior: Posterior, similarity: Similarity, count: int
) -> tuple[Pool, Floats]:
    """The pool with up to `count` more items, and the table of theme x item for it."""
    pool, member = posterior.pool, posterior.member
    outside = np.setdiff1d(pool.originals, [*pool.items.tolist(), *problem.barred])
    sure = (member > 0.8) @ pool.counted.astype(float)
    large = np.argsort(-sure)[: round(THEMES_A_PICK * problem.k)]
    if similarity.blind or min(len(large), len(outside)) < 2 or not count:
        return pool, member
    whole = np.zeros((len(member), problem.n), dtype=np.float32)
    whole[:, pool.items] = member
    likeness = similarity.theme_likeness(whole[large] ** 2)[:, outside]
    # Two themes may look alike, so the second is judged by what the first leaves unexplained.
    first = likeness.argmax(axis=0)
    overlap = np.asarray(np.corrcoef(likeness + 1e-6 * np.eye(*likeness.shape)))
    further = likeness - overlap[:, first] * likeness.max(axis=0)
    chosen = np.argsort(-further.max(axis=0))[:count]
    for themes in (first, further.argmax(axis=0)):
        whole[large[themes[chosen]], outside[chosen]] = priors.EXTRA_CANDIDATE
    items = np.union1d(pool.items, outside[chosen])
    return replace(pool, items=items), whole[:, items]
