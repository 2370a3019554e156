"""The themes as a reader wants them: each with its share of the list, and its clearest items."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from orchestrator.kinds.same_point.pool import Pool
from orchestrator.kinds.same_point.posterior import Posterior
from orchestrator.kinds.same_point.shares import ListShares
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.selection.estimates import Interval, Theme
from orchestrator.selection.problem import Floats, Ints, ItemSet, Problem
from orchestrator.selection.ranking import others

LIKELY = 0.5
FEWEST_ITEMS = 2  # that were judged
QUOTES = 5  # a theme's clearest texts, of which the shortest speaks for it

Clarity = dict[int, float]  # the items that say a theme clearly, each with the chance that it does


class Themes:
    """An item with two themes counts in both shares, and is listed under the likelier one.

    Items that nobody judged are placed by their texts, after the others, or else left out.
    """

    def __init__(self, problem: Problem, posterior: Posterior, similarity: Similarity) -> None:
        self._problem, self._pool = problem, posterior.pool
        self._judged = np.isin(self._pool.place, posterior.pairs.heard)
        found = list(self._fitted(posterior, similarity))
        found += self._repeated([item for theme, _ in found for item in theme.items])
        self._found = sorted(found, key=lambda each: -each[0].share.value)

    def said_by(self, selected: Sequence[int]) -> tuple[Theme, ...]:
        """The themes, largest first, each with the pick that says it most clearly."""
        return tuple(
            replace(
                theme, said_by=max(clear.keys() & selected, key=clear.__getitem__, default=None)
            )
            for theme, clear in self._found
        )

    def with_short_quotes(self, selected: ItemSet) -> ItemSet:
        """A pick that says no theme of its own gives way to a quote for the largest unsaid one."""
        for pick in reversed(selected):
            rest = others(selected, pick)
            unsaid = [each for each in self._found if each[1].keys().isdisjoint(rest)]
            if pick in self._problem.pinned or any(pick in clear for _, clear in unsaid):
                continue
            swapped = ((*rest, quote) for each in unsaid for quote in self._quotes(*each))
            selected = next(filter(self._problem.constraints.allows, swapped), selected)
        return selected

    def _quotes(self, theme: Theme, clear: Clarity) -> list[int]:
        """The theme's clearest texts, the shortest first."""
        clearest = dict.fromkeys(int(self._pool.originals[at]) for at in theme.items if at in clear)
        texts = self._problem.texts
        return sorted([*clearest][:QUOTES], key=lambda item: len(texts[item]) if texts else 0)

    def _fitted(
        self, posterior: Posterior, similarity: Similarity
    ) -> Iterator[tuple[Theme, Clarity]]:
        pool, judged, reach = self._pool, np.flatnonzero(self._judged), ListShares(posterior)
        by_text = posterior.by_text(similarity)[:, pool.originals] * (not similarity.blind)
        chances, merit = by_text.copy(), by_text.copy()
        chances[:, judged] = posterior.member[:, pool.place[judged]]
        # Copies come after the other judged items, so that a theme's first quotes differ.
        original = pool.originals[judged] == judged
        merit[:, judged] = 3 + 2 * original + _clearness(posterior)[:, pool.place[judged]]
        likely = chances >= LIKELY
        home = np.where(likely.any(axis=0), np.where(likely, merit, -np.inf).argmax(axis=0), -1)
        members = np.array(posterior.aligned([draw.member for draw in posterior.draws]))
        for row, says in enumerate(posterior.says[:, pool.place[judged]]):
            items = np.flatnonzero(home == row)
            listed, barred = self._by_standing(items[np.argsort(-merit[row, items], kind="stable")])
            if listed and self._judged[items].sum() >= FEWEST_ITEMS:
                # A repeated text counts whole or not at all, as the list of items shows it.
                counts = np.where(pool.counted > 1, likely[row, pool.items], members[:, row])
                in_sample = counts[:, pool.place[pool.sample]]
                share = reach.share(_adjusted(in_sample, by_text[row], pool))
                also, _ = self._by_standing(np.flatnonzero(likely[row] & (home != row)))
                clear = zip(judged[says >= LIKELY].tolist(), says[says >= LIKELY], strict=True)
                yield Theme(share, listed, None, also, barred), dict(clear)

    def _repeated(self, placed: list[int]) -> Iterator[tuple[Theme, Clarity]]:
        """A text that has no theme, but came more than once, is a theme of its own."""
        originals = self._pool.originals
        counts = np.bincount(originals[self._judged])
        for original in np.setdiff1d(np.flatnonzero(counts >= FEWEST_ITEMS), placed):
            listed, barred = self._by_standing(np.flatnonzero(originals == original))
            share = Interval.around(counts[original] / len(originals), 0)
            if listed:
                yield Theme(share, listed, None, barred=barred), dict.fromkeys(listed, 1.0)

    def _by_standing(self, items: Ints) -> tuple[ItemSet, ItemSet]:
        """Those that may be shown, and those that are barred."""
        barred = np.isin(items, list(self._problem.barred))
        return tuple(items[~barred].tolist()), tuple(items[barred].tolist())


def _adjusted(member: Floats, by_text: Floats, pool: Pool) -> Floats:
    """A regression estimate: the texts show where a sample is unlike the whole list."""
    sampled = by_text[pool.sample]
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
