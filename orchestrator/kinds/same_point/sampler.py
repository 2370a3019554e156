"""A Gibbs sampler for the themes of each item.

An item has up to three themes, one in each of its slots; theme 0 stands for an empty slot. A theme
belongs to a family, and an item to the family of its first theme. Before any tick,

    P(item takes theme)  ~  (the theme's other members + NEW_THEME) * exp(trust * likeness to them)

where `trust` is learned, so that misleading texts come to count for nothing. A further theme is
rare. `tick_chances.py` gives the likelihood.

Half of the items move at a time. That is not exact where two of them were compared, but a sweep
is then a few array operations. Tables are theme x item.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from orchestrator.kinds.same_point import priors
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.kinds.same_point.tick_chances import Relation, TickChances
from orchestrator.selection.problem import Floats, Ints

SLOTS = 3
FAMILIES = 9  # family 0 is that of the items with no theme
MERGE_MARGIN = 6.0  # log odds
_NEVER = -1e4

RELATIONS = np.where(np.eye(FAMILIES, dtype=bool), Relation.NEAR, Relation.FAR)
RELATIONS[0] = RELATIONS[:, 0] = Relation.STRAY
_OTHER_SLOTS = ([1, 2], [0, 2])


@dataclass(frozen=True, eq=False)
class _Block:
    """Items that move together, and each pair that one of them is in."""

    items: Ints
    mover: Ints  # a place in `items`
    partner: Ints
    pair: Ints


class Sampler:
    def __init__(
        self,
        tick_chances: TickChances,
        similarity: Similarity,
        themes: int,
        rng: np.random.Generator,
    ) -> None:
        self.tick_chances, self._similarity, self._rng = tick_chances, similarity, rng
        self._themes = themes + 1
        self._n = len(similarity.vectors)
        tick_chances.reset()
        self.slots = np.zeros((SLOTS, self._n), dtype=np.int64)
        self.slots[0] = self._around_seeds()
        self.family = np.minimum(np.arange(self._themes), 1)
        self.trust, self._stray_odds = priors.TRUST, priors.STRAYS / priors.THEMED
        self._chances = np.zeros((2, self._themes, self._n), dtype=np.float32)
        self._blocks = [self._block(half) for half in np.array_split(rng.permutation(self._n), 2)]
        self._read_texts()

    def members(self) -> Floats:
        member = np.zeros((self._themes, self._n), dtype=np.float32)
        member[self.slots, np.arange(self._n)] = 1
        member[0] = 0
        return member

    def chances(self) -> Floats:
        """Like `members`, but with the odds that the last sweep drew from: far less noisy."""
        chances = self._chances.sum(axis=0)
        chances[self.slots[2], np.arange(self._n)] += 1
        chances[0] = 0
        return np.asarray(chances)

    def relations(self) -> Ints:
        pairs = self.tick_chances.pairs
        return relations(self.slots, self.family, pairs.probe, pairs.item)

    def sweep(self, further_themes: bool = True) -> None:
        self._shuffle_slots()
        for block in self._blocks:
            prior = self._prior(block.items)
            self._move(block, 0, prior)
            if further_themes:
                self._move(block, 1, prior)

    def learn(self, families: bool = True, early: bool = False) -> None:
        """Draws everything but the items' themes. `early` on, it also merges themes."""
        related = self.relations()
        self.tick_chances.learn(related, early, self._rng)
        if families:
            self._regroup(related)
        if early:
            self._merge(related)
        strays = np.count_nonzero(self.slots[0] == 0)
        self._stray_odds = (strays + priors.STRAYS) / (self._n - strays + priors.THEMED)
        self._read_texts(learn=True)

    def _around_seeds(self) -> Ints:
        """Too many themes to begin with, since merging is easier than splitting."""
        pairs, shape = self.tick_chances.pairs, (self._n, self._n)
        votes = np.where(pairs.ticked, 2, -0.6) * self.tick_chances.weights
        links = sparse.csr_array((votes, (pairs.probe, pairs.item)), shape)
        seeds = self._rng.choice(self._n, self._themes - 1, replace=False)
        links = links + links.T
        pull = links[seeds].toarray() + 0.7 * self._similarity.likeness(seeds)
        matches = links.maximum(0)
        pull += 2 * np.log1p((matches[seeds] @ matches).toarray() / 4)  # matches in common
        pull += 0.3 * self._rng.random(pull.shape)
        pull[np.arange(len(seeds)), seeds] = np.inf
        return np.where(pull.max(axis=0) > 0.5, pull.argmax(axis=0) + 1, 0)

    def _block(self, items: Ints) -> _Block:
        pairs = self.tick_chances.pairs
        place = np.full(self._n, -1)
        place[items] = np.arange(len(items))
        mover = place[np.concatenate([pairs.probe, pairs.item])]
        at = np.flatnonzero(mover >= 0)
        partner = np.concatenate([pairs.item, pairs.probe])[at]
        return _Block(items, mover[at], partner, at % max(len(pairs), 1))

    def _read_texts(self, learn: bool = False) -> None:
        member = self.members()
        likeness = self._similarity.theme_likeness(member)
        if learn:  # one Newton step on the pseudo-likelihood of the items with one theme
            prior, single = self._prior(np.arange(self._n)), member.sum(axis=0) == 1
            expected = (prior * likeness).sum(axis=0)
            surprise = ((member * likeness).sum(axis=0) - expected) @ single
            variance = ((prior * likeness**2).sum(axis=0) - expected**2) @ single
            step = (surprise - priors.TRUST_PRECISION * (self.trust - priors.TRUST)) / (
                variance + priors.TRUST_PRECISION
            )
            self.trust = float(np.clip(self.trust + np.clip(step, -0.2, 0.2), 0, priors.MOST_TRUST))
        self._appeal = np.exp(self.trust * (likeness - likeness.max(axis=0)).clip(-10))

    def _prior(self, items: Ints) -> Floats:
        sizes = np.bincount(self.slots.ravel(), minlength=self._themes) + priors.NEW_THEME
        others = np.repeat(sizes.astype(np.float32)[:, None], len(items), axis=1)
        others[self.slots[:, items], np.arange(len(items))] -= 1
        others[0] = 0
        odds = others * self._appeal.take(items, axis=1)
        return np.asarray(odds / odds.sum(axis=0))

    def _shuffle_slots(self) -> None:
        """So that the two slots that are drawn reach every theme that an item has."""
        slots, heads = self.slots, self._rng.random((2, self._n)) < 0.5
        slots[1:] = np.where(heads[0], slots[:0:-1], slots[1:])
        alike = self.family[slots[0]] == self.family[slots[1]]
        slots[:2] = np.where(heads[1] & alike, slots[1::-1], slots[:2])

    def _move(self, block: _Block, slot: int, prior: Floats) -> None:
        items, columns = block.items, np.arange(len(block.items))
        kept = self.slots[_OTHER_SLOTS[slot]].take(items, axis=1)
        held = (kept > 0).sum(axis=0)
        odds = prior.copy()
        odds[kept, columns] = 0
        if slot == 0:
            odds[0] = (held == 0) * self._stray_odds
        else:
            # A text that suits only its first theme is less likely to have another.
            odds *= priors.FURTHER_THEME[held] / np.sqrt(odds.sum(axis=0) + 1e-9)
            odds[0] = 1
        evidence = np.where(odds > 0, self._evidence(block, slot, kept), np.float32(_NEVER))
        odds *= np.exp(np.maximum(evidence - evidence.max(axis=0), -40))
        odds /= odds.sum(axis=0)
        running = odds.cumsum(axis=0)
        lots = self._rng.random(len(items), dtype=np.float32) * running[-1]
        self.slots[slot, items] = (running > lots).argmax(axis=0)
        self._chances[slot][:, items] = odds

    def _evidence(self, block: _Block, slot: int, kept: Ints) -> Floats:
        """The log likelihood of each theme in this slot, up to a constant for each item."""
        fit, size, count = self.tick_chances.fit, len(block.items), len(self.tick_chances.pairs)
        theirs = self.slots.astype(np.int16).take(block.partner, axis=1)
        mine = np.where(kept > 0, kept, -1).astype(np.int16).take(block.mover, axis=1)
        unexplained = ~(theirs[:, None] == mine).any(axis=(0, 1))
        families = self.family[self.slots[0]]
        their_family = families[block.partner]

        found = np.flatnonzero((theirs > 0) & unexplained)
        at, theme = found % max(len(block.pair), 1), theirs.take(found).astype(np.int64)
        mover, pair = block.mover[at], block.pair[at]
        my_family = families[block.items][mover] if slot else self.family[theme]
        otherwise = RELATIONS.take(my_family * FAMILIES + their_family[at])
        gain = fit[Relation.SAME][pair] - fit.take(otherwise * count + pair)
        evidence = table_of_sums(theme, mover, gain, (self._themes, size))
        if slot == 0:
            counted = unexplained & (their_family > 0)
            near, stray = (
                (fit[relation] - fit[Relation.FAR])[block.pair] * counted
                for relation in (Relation.NEAR, Relation.STRAY)
            )
            by_family = table_of_sums(their_family, block.mover, near, (FAMILIES, size))
            by_family[0] = np.bincount(block.mover, stray, size)
            evidence += by_family[self.family]
        return evidence

    def _between_themes(self, gains: Floats) -> Floats:
        """Theme x theme: a sum over the pairs, by the first themes of their items."""
        pairs, first = self.tick_chances.pairs, self.slots[0]
        table = table_of_sums(first[pairs.probe], first[pairs.item], gains, (self._themes,) * 2)
        table = table + table.T
        table[0] = table[:, 0] = 0
        np.fill_diagonal(table, 0)
        return table

    def _regroup(self, related: Ints) -> None:
        """Draws each theme's family."""
        fit = self.tick_chances.fit
        gains = (fit[Relation.NEAR] - fit[Relation.FAR]) * (related != Relation.SAME)
        ties = self._between_themes(gains)
        lots = self._rng.gumbel(size=(self._themes, FAMILIES))
        lots[:, 0] = _NEVER
        sizes = np.bincount(self.family, minlength=FAMILIES) + priors.NEW_FAMILY
        for theme in range(1, self._themes):
            sizes[self.family[theme]] -= 1
            odds = np.bincount(self.family, ties[theme], FAMILIES) + np.log(sizes) / 2
            self.family[theme] = (odds + lots[theme]).argmax()
            sizes[self.family[theme]] += 1

    def _merge(self, related: Ints) -> None:
        """Joins themes that are likelier as one. Moving an item at a time would take too long."""
        fit = self.tick_chances.fit
        ticks = self._between_themes(fit[Relation.SAME] - fit[related, np.arange(len(related))])
        sizes = np.bincount(self.slots[0], minlength=self._themes)
        # What each member's prior gains: much, unless its text tells the two themes apart.
        first, prior = self.slots[0], self._prior(np.arange(self._n))
        gains = np.log1p(prior / (prior[first, np.arange(self._n)] + 1e-9))
        merged = (first == np.arange(self._themes)[:, None]).astype(np.float32) @ gains.T
        odds = ticks + merged + merged.T
        odds[ticks <= 0] = 0
        while odds.max() > MERGE_MARGIN:
            both = list(divmod(int(odds.argmax()), self._themes))
            odds[both] = odds[:, both] = 0
            smaller, larger = sorted(both, key=lambda theme: sizes[theme])
            self.slots[self.slots == smaller] = larger
        for earlier, later in ((0, 1), (0, 2), (1, 2)):
            self.slots[later, self.slots[earlier] == self.slots[later]] = 0


def relations(slots: Ints, family: Ints, first: Ints, second: Ints) -> Ints:
    """How each pair of items is related."""
    ours = np.where(slots > 0, slots, -1).astype(np.int16).take(first, axis=1)
    shared = (slots.astype(np.int16).take(second, axis=1)[:, None] == ours).any(axis=(0, 1))
    families = family[slots[0]]
    unshared = RELATIONS.take(families[first] * FAMILIES + families[second])
    return np.where(shared, int(Relation.SAME), unshared)


def table_of_sums(rows: Ints, columns: Ints, values: Floats, shape: tuple[int, int]) -> Floats:
    sums = np.bincount(rows * shape[1] + columns, values, shape[0] * shape[1])
    return sums.reshape(shape).astype(np.float32)
