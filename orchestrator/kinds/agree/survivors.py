"""Which items are still worth asking about."""

import numpy as np

from orchestrator.kinds.agree.predictions import group_sizes
from orchestrator.kinds.agree.scoring import Scoring
from orchestrator.selection.exchanges import gain_needed
from orchestrator.selection.problem import Ints, ItemSet, Problem
from orchestrator.selection.ranking import others, ranked

MOST_CONTESTED = 20  # places; the weakest holders are the likeliest to lose theirs
FOR_SETTLING = 1 / 8  # of the survivors, at most


def by_hope(
    scoring: Scoring, problem: Problem, best: ItemSet, picks: ItemSet, rng: np.random.Generator
) -> Ints:
    """The best items and the picks so far, then the others by how much they may improve on one."""
    hope, known = np.full(problem.n, -1.0), scoring.predictions
    guesses = np.array([sample.guess for sample in known.samples])
    sizes = np.array([rng.dirichlet(group_sizes(each, known.ballots)) for each in known.samples])
    for holder in [item for item in best if item not in problem.pinned][-MOST_CONTESTED:]:
        rest = others(best, holder)
        if known.samples:
            chances = (guesses[..., item] for item in rest)
            headroom = scoring.objective.headroom(chances, np.ones_like(guesses[..., 0]))
            gains = ((sizes * headroom).astype(np.float32)[:, None] @ guesses)[:, 0]
        else:
            gains = scoring.gains(rest)[None]
        lead = gains - gains[:, [holder]] * gain_needed(problem, best, holder)
        improvement = np.maximum(lead, 0).mean(axis=0) + 1e-3 * lead.mean(axis=0)
        hope = np.maximum(hope, improvement)
    first = list(dict.fromkeys((*best, *picks)))
    return np.array([*first, *ranked(hope, [*first, *problem.barred])], dtype=np.int64)


def with_unsettled(hoped: Ints, unsettled: Ints, survivors: int) -> Ints:
    """Gives the last survivors' places to items that may prove to be common ground or a split."""
    places = int(survivors * FOR_SETTLING)
    sure, rest = np.split(hoped, [survivors - places])
    let_in = unsettled[np.isin(unsettled, rest)][:places]
    return np.concatenate([sure, let_in, rest[~np.isin(rest, let_in)]])
