"""Which theme an item is likely to be on before its own ticks: from sizes, and from the texts.

Themes 0 to `groups` - 1 each belong to the group of that number; the loose ones follow.
"""

import numpy as np

from orchestrator.kinds.agree import priors
from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.sampling import pick, shares, shares_by_log
from orchestrator.selection.text_hints import centre_cosines

_GROUPING_STEPS = 5


def first_themes(vectors: Floats | None, n: int, groups: int, rng: np.random.Generator) -> Ints:
    """Where a chain starts: look-alikes together, by soft k-means."""
    member = np.ones((n, groups), dtype=np.float32)
    if vectors is not None:
        seeds = vectors[rng.choice(n, groups, replace=n < groups)]
        member = shares_by_log(priors.SEED_SHARPNESS * vectors @ seeds.T)
        for _ in range(_GROUPING_STEPS):
            member = shares_by_log(priors.START_SHARPNESS * centre_cosines(vectors, member))
    loose = groups + rng.integers(priors.LOOSE_THEMES, size=n)
    return np.where(rng.random(n) < priors.LOOSE_SHARE, loose, pick(member, rng))


def theme_chances(vectors: Floats | None, theme: Ints, groups: int) -> Floats:
    """Item x theme, given the other items' themes. Texts leave the loose themes their share."""
    member = np.eye(groups + priors.LOOSE_THEMES, dtype=np.float32)[theme]
    chances = shares(member.sum(axis=0) - member + priors.NEW_THEME)
    if vectors is not None:
        tied = chances[:, :groups]
        appeal = np.exp(priors.SHARPNESS * centre_cosines(vectors, member[:, :groups]))
        chances[:, :groups] = shares(tied * appeal) * tied.sum(axis=1, keepdims=True)
    return chances
