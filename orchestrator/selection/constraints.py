"""What may be added to a selection: its size, pins, bars, quotas and a limit on its cost."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, combinations, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from orchestrator.selection.quota_search import Completion, QuotaSearch

Gains = Callable[[list[int]], NDArray[np.floating[Any]]]  # what each item would add to a set
Value = Callable[[list[int]], float]

_MOST_EXCHANGES = 120
_LOOK_AHEAD_WORK = 300_000  # for one selection, in the units of `quota_search`
_MOST_PAIRS = 6
_MOST_SWAPS = 20
_EMPTY_PLACE, _NO_SWAP = -1, -2
_SLACK = 1e-9  # so that 0.1 + 0.2 fits a limit of 0.3


@dataclass(frozen=True)
class Quota:
    """A selection holds from `at_least` to `at_most` of the `members`."""

    members: frozenset[int]
    at_least: int = 0
    at_most: int | None = None
    name: str = ""  # for messages


@dataclass(frozen=True, eq=False)
class Constraints:
    """A selection has k items; under a cost limit, at most k."""

    n: int
    k: int
    pinned: frozenset[int] = frozenset()
    barred: frozenset[int] = frozenset()
    costs: NDArray[np.floating[Any]] | None = None
    cost_limit: float | None = None
    quotas: tuple[Quota, ...] = ()

    @property
    def only_size(self) -> bool:
        """Whether any k items will do, pins and bars aside."""
        return self.cost_limit is None and not self.quotas

    def without_pins(self) -> "Constraints":
        return replace(self, pinned=frozenset())

    def allows(self, selection: Sequence[int]) -> bool:
        chosen = set(selection)
        as_told = self.pinned <= chosen and self.barred.isdisjoint(chosen)
        return as_told and len(chosen) == len(selection) and self.search.is_met_by(selection)

    def addable(self, chosen: Sequence[int]) -> NDArray[np.bool_]:
        """The items that would break no upper limit. `can_complete` looks further ahead."""
        return self.search.addable(chosen)

    def can_complete(self, chosen: Sequence[int]) -> bool:
        """Whether an allowed selection can be found that holds these items and the pinned ones."""
        if self.quotas:
            found = self.completion(chosen, thorough=True) if len(chosen) else self.any_selection
            return found.items is not None
        enough = self.cost_limit is not None or self.n - len(self.barred) >= self.k
        return enough and self._breaks_no_upper_limit(sorted({*chosen, *self.pinned}))

    def completion(self, chosen: Sequence[int], *, thorough: bool = False) -> Completion:
        """Searches for such a selection. A thorough search can take seconds."""
        begun = sorted({*chosen, *self.pinned})
        if not self._breaks_no_upper_limit(begun):
            return Completion(None)
        return self.search.complete(begun, thorough=thorough)

    @cached_property
    def any_selection(self) -> Completion:
        return self.completion([], thorough=True)

    def best(self, gains: Gains, value: Value) -> tuple[int, ...]:
        """Greedy, then exchanges while they pay. Pinned items first, then the most valuable."""
        pinned, greedy = sorted(self.pinned), _Greedy(self)
        chosen = max(greedy.completions(pinned, gains), key=value)
        tries, tried = _MOST_EXCHANGES, {frozenset(chosen)}
        while tries > 0:
            top = value(chosen) + _SLACK
            for rival in islice(greedy.exchanges(chosen, gains), tries):
                tries -= 1
                is_new = frozenset(rival) not in tried  # different exchanges often end alike
                tried.add(frozenset(rival))
                if is_new and value(rival) > top:
                    chosen = rival
                    break
            else:
                break
        return self.in_order(chosen, gains)

    def in_order(self, chosen: Sequence[int], gains: Gains) -> tuple[int, ...]:
        """The pinned items, then the others by what each adds to those before it."""
        return by_gain(sorted(set(chosen) - self.pinned), gains, after=sorted(self.pinned))

    def by_score(self, scores: NDArray[np.floating[Any]]) -> tuple[int, ...]:
        """The allowed selection that plain voting gives: the highest scores that still fit."""
        return tuple(_Greedy(self).fill(sorted(self.pinned), lambda _: scores))

    @cached_property
    def search(self) -> QuotaSearch:
        member = np.zeros((len(self.quotas), self.n), dtype=bool)
        for row, quota in zip(member, self.quotas, strict=True):
            row[list(quota.members)] = True
        most = [self.k if quota.at_most is None else quota.at_most for quota in self.quotas]
        limit = self.cost_limit
        return QuotaSearch(
            member,
            least=np.array([quota.at_least for quota in self.quotas], dtype=np.int64),
            most=np.array(most, dtype=np.int64),
            price=np.zeros(self.n) if self.costs is None or limit is None else self.costs,
            money=math.inf if limit is None else limit * (1 + _SLACK),
            k=self.k,
            exactly_k=limit is None,
            barred=self.barred,
        )

    def _breaks_no_upper_limit(self, chosen: Sequence[int]) -> bool:
        return bool(
            len(chosen) <= self.k
            and self.barred.isdisjoint(chosen)
            and self.search.money_left(chosen) >= 0
            and (self.search.counts(chosen) <= self.search.most).all()
        )


def by_gain(items: Sequence[int], gains: Gains, after: Sequence[int] = ()) -> tuple[int, ...]:
    """`after`, then each time the item that adds most. A tie goes to the earlier one."""
    ordered, rest = list(after), list(items)
    while rest:
        ordered.append(rest.pop(int(gains(ordered)[rest].argmax())))
    return tuple(ordered)


class _Greedy:
    """Adds the best item that leaves the quotas within reach.

    It keeps an allowed selection that holds every item chosen so far, so it always ends with one.
    Once its work is spent, it takes only items that a single swap brings into that selection.
    """

    def __init__(self, limits: Constraints) -> None:
        self._limits, self._search, self._work = limits, limits.search, float(_LOOK_AHEAD_WORK)
        self._whole = limits.any_selection.items if limits.quotas else []

    def exchanges(self, chosen: list[int], gains: Gains) -> Iterator[list[int]]:
        """Under quotas or costs, one item often cannot move unless another does."""
        free = [item for item in reversed(chosen) if item not in self._limits.pinned]
        for leaving in chain(combinations(free, 1), self._pairs(chosen, free, gains)):
            kept, self._whole = [item for item in chosen if item not in leaving], chosen
            yield from self.completions(kept, gains, not_first=leaving)

    def _pairs(self, chosen: list[int], free: list[int], gains: Gains) -> Iterator[tuple[int, int]]:
        """Under upper limits alone, only the few pairs that keep the best items out together."""
        limits, search = self._limits, self._search
        if limits.only_size:
            return
        pairs = combinations(free, 2)
        if limits.cost_limit is not None or search.least.any():
            yield from pairs
            return

        def addable_without(*leaving: int) -> NDArray[np.bool_]:
            return search.addable([item for item in chosen if item not in leaving])

        worth, promise = gains(sorted(limits.pinned)), {}
        for one, other in islice(pairs, _MOST_EXCHANGES):
            let_in = addable_without(one, other) & ~addable_without(one) & ~addable_without(other)
            if let_in.any():
                promise[one, other] = worth[let_in].max()
        yield from sorted(promise, key=promise.__getitem__, reverse=True)[:_MOST_PAIRS]

    def completions(
        self, begun: list[int], gains: Gains, not_first: Sequence[int] = ()
    ) -> Iterator[list[int]]:
        def plain(chosen: list[int]) -> NDArray[np.floating[Any]]:
            scores = np.array(gains(chosen), dtype=float)
            if len(chosen) == len(begun):
                scores[list(not_first)] = np.nan
            return scores

        yield self.fill(begun, plain)
        if self._limits.cost_limit is not None:
            yield self.fill(begun, lambda chosen: plain(chosen) / (self._search.price + _SLACK))

    def fill(self, begun: list[int], scores: Gains) -> list[int]:
        chosen = list(begun)
        while self._whole is not None and (free := self._search.addable(chosen)).any():
            score = np.nan_to_num(np.asarray(scores(chosen), dtype=float), nan=-np.finfo(float).max)
            item = self._first_that_leads_on(chosen, free, score)
            if item is None:
                break
            chosen.append(item)
        return chosen

    def _first_that_leads_on(
        self, chosen: list[int], free: NDArray[np.bool_], score: NDArray[np.floating[Any]]
    ) -> int | None:
        if not self._limits.quotas:
            return int(np.where(free, score, -np.inf).argmax())
        search, whole = self._search, self._whole or []
        free &= search.leaves_room(chosen)
        swapped_for = self._single_swaps(whole, chosen, free)
        while free.any():
            item = int(np.where(free, score, -np.inf).argmax())
            if swapped_for[item] != _NO_SWAP:
                self._whole = [*(each for each in whole if each != swapped_for[item]), item]
                return item
            if self._work <= 0:
                free &= swapped_for != _NO_SWAP
                continue
            liking = score.argsort().argsort() / len(score)
            found = search.complete([*chosen, item], liking, thorough=False)
            self._work -= found.work
            if found.items is not None:
                self._whole = found.items
                return item
            alike = (search.member == search.member[:, [item]]).all(axis=0)
            dearer = search.price >= search.price[item]
            free &= ~(alike & dearer & (swapped_for == _NO_SWAP))  # they would fail too
        return None

    def _single_swaps(
        self, whole: list[int], chosen: list[int], free: NDArray[np.bool_]
    ) -> NDArray[np.int64]:
        """For each item, the one in `whole` whose place it could take."""
        swapped_for = np.full(len(free), _NO_SWAP)
        ahead = sorted(set(whole).difference(chosen))
        for leaving in [*ahead[:_MOST_SWAPS], _EMPTY_PLACE]:
            swapped_for[free & self._search.replacements(whole, leaving)] = leaving
        swapped_for[ahead] = ahead
        return swapped_for
