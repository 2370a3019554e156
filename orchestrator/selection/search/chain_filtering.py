"""What `pooled-filtering` does with exact answers: score, chain, keep the best, repeat.

Each round asks two things about the current set S. The *scores* are the paper's marginals,
f(S + a) - f(S - a), for members and outsiders alike. The *chain* lines up members and the
best outsiders by their last scores and asks every prefix, so that each item is credited only
with what the ones before it lack. The items with the most credit become the next S. Nothing is
committed: S grows to k in the early rounds, and is improved by exchanges in the rest.
"""

import math

import numpy as np

from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.search.certificate import Certificate
from orchestrator.selection.search.run import Asking, Run, best_first, by_score, together
from orchestrator.selection.search.sets import SetList

IMPROVING_SHARE = 0.5  # of the rounds after the first
CHAIN_DENSITY = 3  # outsiders that enter the chain unthinned, for each place to fill
STALE = 0.85  # discount on a score that was not measured in the latest round
AGEING = 0.1  # rise in priority for each round in which an outsider has not been scored
LAST_ROUND = 0.3  # its answers, as a share of another round's


def chain_filtering(run: Run) -> Asking[None]:
    if run.budget.exhausted:
        return
    search = _ChainSearch(run)
    yield from search.ask_singles()
    if run.k == 1:
        return
    if run.k - 1 <= run.budget.rounds:
        yield from search.grow_greedily()
    else:
        yield from search.grow_in_chains()
    yield from search.improve()


def thinned_ranks(count: int, dense: int) -> Ints:
    """0, 1, 2, ... up to `dense`, then ranks that grow by a factor 1 + 1/dense, below `count`.

    However many copies of an item fill the top of a ranking, this reaches past them.
    """
    ranks, rank = [], 0.0
    while rank < count:
        ranks.append(int(rank))
        rank += max(1.0, rank / dense)
    return np.array(ranks, dtype=np.int64)


class _ChainSearch:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.chosen: Ints = np.empty(0, dtype=np.int64)
        self.singles = np.full(run.n, np.nan)
        self.scores = np.zeros(run.n)
        self.promise = np.zeros(run.n)  # orders the next chain
        self.age = np.zeros(run.n)  # rounds since the item was scored
        self.best_value = -math.inf  # of `run.best`, where that is k items
        self.certificate = Certificate(run.n, run.k)

    def ask_singles(self) -> Asking[None]:
        run = self.run
        alone = run.k == 1 or run.budget.rounds == 1
        count = run.budget.answers if alone else max(1, run.budget.answers * 2 // 3)
        items = np.sort(run.rng.permutation(run.n)[:count])
        run.survivors = run.n
        self.singles[items] = yield SetList.each((), items)
        # f(empty) is never asked. The lowest single stands in, until real gains replace these.
        self.scores = np.nan_to_num(self.singles - np.fmin.reduce(self.singles))
        self.promise = self.scores.copy()
        run.best = run.filled((), self.singles)
        self.chosen = np.array(run.best[:1])
        if run.k == 1 and not np.isnan(self.singles).any():
            run.upper_bound = float(self.singles.max())

    def grow_greedily(self) -> Asking[None]:
        """With a round for every item, nothing beats greedy's guarantee."""
        run = self.run
        value = float(self.singles[self.chosen[0]])
        while (missing := run.k - len(self.chosen)) and not run.budget.exhausted:
            free = by_score(run.outside(self.chosen), self.scores)
            items = np.sort(free[: run.share(missing)])
            values = yield SetList.each(self.chosen, items)
            self._note_gains(value, items, values)
            winner = best_first(values)[0]
            self.chosen, value = np.append(self.chosen, items[winner]), float(values[winner])
            run.best = run.filled(self.chosen, self.scores)
        self.promise = self.scores.copy()
        self._offer(self.chosen, value)

    def grow_in_chains(self) -> Asking[None]:
        run = self.run
        improving = int(IMPROVING_SHARE * self._rounds_left())
        while (missing := run.k - len(self.chosen)) and not run.budget.exhausted:
            steps = max(1, self._rounds_left() - improving)
            yield from self._chain_round(len(self.chosen) + math.ceil(missing / steps))
            run.best = run.filled(self.chosen, self.promise)

    def improve(self) -> Asking[None]:
        tried: set[frozenset[int]] = set()
        repeats = 0
        while self._rounds_left() > 1 and repeats < 2:
            start = frozenset(self.chosen.tolist())
            repeats += start in tried
            tried.add(start)
            yield from self._chain_round(self.run.k)
        if not (before := self.run.budget).exhausted:
            yield from self._swap_round()
            if self.run.budget.rounds > before.rounds:  # resumed under higher caps
                yield from self.improve()

    def _rounds_left(self) -> int:
        """Rounds that the answers can pay for, each with a chain and half of the scores."""
        run = self.run
        return min(run.budget.rounds, 1 + run.budget.answers // (3 * run.k + run.n // 2))

    def _chain_round(self, size: int) -> Asking[None]:
        chosen, chain = self.chosen, self._line_up(size)
        # Members ahead of every outsider are safe, so their prefixes are not worth asking.
        safe = max(1, int(np.isin(chain, chosen).argmin()))
        links = SetList.prefixes((), chain, np.arange(safe, len(chain) + 1))
        places = np.arange(len(chosen) if len(chosen) > 1 else 0)
        outsiders = self._outsiders_to_score(spent=len(links) + len(places) + 2)
        (value, union), linked, without, added = yield from together(
            SetList.of([chosen, self.certificate.union_with(chosen)]),
            links,
            SetList.without(chosen, places),
            SetList.each(chosen, outsiders),
        )
        self._note_gains(value, outsiders, added)
        self._note_scores(chosen[places], value - without)
        self.certificate.observe_union(union)
        self.run.upper_bound = self.certificate.bound
        self._offer(chosen, value)
        self._keep(size, chain[:safe], chain[safe:], np.fmax(np.diff(linked), 0.0))

    def _line_up(self, size: int) -> Ints:
        run, chosen = self.run, self.chosen
        promise = self.promise * np.where(self.age > 0, STALE, 1.0)
        places = max(size - len(chosen), math.ceil(run.k / 10))
        free = by_score(run.outside(chosen), promise)
        dense = CHAIN_DENSITY * places
        affordable = run.share(self._rounds_left()) - len(chosen)
        while len(ranks := thinned_ranks(len(free), dense)) > affordable and dense > places:
            dense = max(places, dense * 9 // 10)
        run.survivors = len(chosen) + len(ranks)
        return by_score(np.concatenate([chosen, free[ranks]]), promise)

    def _outsiders_to_score(self, spent: int) -> Ints:
        run = self.run
        share = int(run.budget.answers / max(1, self._rounds_left() - 1 + LAST_ROUND))
        free = by_score(run.outside(self.chosen), self.scores * (1 + AGEING * self.age))
        # A certificate needs every item's gain once, which is worth a generous round.
        is_first = not len(self.certificate.union_with(()))
        return (
            free if is_first and run.budget.answers >= 4 * run.n else free[: max(0, share - spent)]
        )

    def _note_gains(self, value: float, items: Ints, values: Floats) -> None:
        self.age += 1
        self.age[self.chosen] = 0
        if len(self.chosen) == 1:
            self._rebase_singles(items, values - value)
        self._note_scores(items, values - value)
        self.certificate.observe(self.chosen, value, items, values)
        self.run.upper_bound = self.certificate.bound

    def _rebase_singles(self, items: Ints, gains: Floats) -> None:
        """f(empty) <= f(a) - gain(a), with equality for an item that does not overlap S."""
        floor = np.fmin.reduce(np.concatenate([self.singles, self.singles[items] - gains]))
        self.scores = np.nan_to_num(self.singles - floor)

    def _note_scores(self, items: Ints, scores: Floats) -> None:
        known = ~np.isnan(scores)
        self.scores[items[known]] = scores[known].clip(min=0.0)
        self.age[items[known]] = 0

    def _keep(self, size: int, safe: Ints, contested: Ints, credit: Floats) -> None:
        # Credit understates an item that follows a rival who is then left out, so it is drawn a
        # quarter of the way to the score. In a geometric mean, a copy's 0 stays 0.
        scores = np.maximum(self.scores[contested], credit)
        worth = np.sqrt(credit) * np.sqrt(np.sqrt(credit) * np.sqrt(scores))
        kept = np.sort(np.lexsort((-credit, -worth))[: size - len(safe)])
        self.promise = self.scores.copy()
        self.promise[contested] = 0.8 * scores + 0.2 * credit
        self.promise[contested[kept]] = scores[kept]
        self.chosen = np.concatenate([safe, contested[kept]])

    def _swap_round(self) -> Asking[None]:
        """Try strong outsiders for weak members, in whole sets: the winner's value is known."""
        run, chosen = self.run, self.chosen
        answers = min(run.budget.answers - 1, max(run.n, 4 * run.k))
        weak = best_first(-self.promise[chosen])[: max(1, math.isqrt(answers))]
        strong = by_score(run.outside(chosen), self.promise)[: answers // len(weak)]
        sets = SetList.join(
            [
                SetList.of([chosen]),
                SetList.swaps(chosen, np.repeat(weak, len(strong)), np.tile(strong, len(weak))),
            ]
        )
        values = yield sets
        winner = int(best_first(values)[0])
        self._offer(np.array(sets[winner]), float(values[winner]))

    def _offer(self, items: Ints, value: float) -> None:
        if len(items) == self.run.k and value > self.best_value:
            self.run.best, self.best_value = items.tolist(), value
