"""The themes as a reader wants them: each with its share of the list, and its clearest items."""

from collections.abc import Sequence

import numpy as np

from orchestrator.kinds.same_point.pool import Pool
from orchestrator.kinds.same_point.posterior import Posterior
from orchestrator.kinds.same_point.shares import Shares
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.selection.estimates import Theme
from orchestrator.selection.problem import Floats, Problem

LIKELY = 0.5
FEWEST_ITEMS = 2  # that were judged


def find_themes(
    problem: Problem,
    posterior: Posterior,
    similarity: Similarity,
    reach: Shares,
    selected: Sequence[int],
) -> tuple[Theme, ...]:
    """An item with two themes counts in both shares, and is listed under the likelier one.

    Items that nobody judged are placed by their texts, after the others, or else left out.
    """
    pool, says = posterior.pool, posterior.says
    judged = np.zeros(problem.n, dtype=bool)
    heard = posterior.pairs.heard
    judged[pool.items[heard]] = True
    by_text = posterior.by_text(similarity) * (not similarity.blind)
    chances, merit = by_text.copy(), by_text.copy()
    chances[:, judged] = posterior.member[:, heard]
    merit[:, judged] = 3 + _clearness(posterior)[:, heard]
    home = np.where(chances >= LIKELY, merit, -np.inf).argmax(axis=0)
    home[chances.max(axis=0) < LIKELY] = -1
    home[list(problem.barred)] = -1

    members = np.array(posterior.aligned([draw.member for draw in posterior.draws]))
    picks = pool.items.searchsorted(selected)
    themes = []
    for theme in range(len(says)):
        items = np.flatnonzero(home == theme)
        if judged[items].sum() < FEWEST_ITEMS:
            continue
        clearest = items[np.argsort(-merit[theme, items], kind="stable")]
        in_sample = members[:, theme, pool.counted]
        share = reach.share(_adjusted(in_sample, by_text[theme], pool))
        said = says[theme, picks]
        said_by = selected[said.argmax()] if said.max(initial=0) >= LIKELY else None
        themes.append(Theme(share, tuple(clearest.tolist()), said_by))
    return tuple(sorted(themes, key=lambda theme: -theme.share.value))


def _adjusted(member: Floats, by_text: Floats, pool: Pool) -> Floats:
    """A regression estimate: the texts show where a sample is unlike the whole list."""
    sampled = by_text[pool.items[pool.counted]]
    centred = sampled - sampled.mean()
    slope = np.clip(member.mean(axis=0) @ centred / (centred @ centred + 1e-6), 0, 1)
    return np.asarray(member - slope * (sampled - by_text.mean()))


def _clearness(posterior: Posterior) -> Floats:
    """Theme x item: it says this theme and no other. Between equals, the typical text wins."""
    member = posterior.member
    others = np.minimum(member.sum(axis=0) - member, 1)
    return np.asarray(
        posterior.says - 0.3 * others + 0.02 * posterior.similarity.theme_likeness(member)
    )
