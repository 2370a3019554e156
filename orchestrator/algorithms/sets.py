"""A round's sets, kept as shared stems so that none is built before somebody reads it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Self, overload

import numpy as np
from numpy.typing import NDArray

from orchestrator.algorithms.interface import Ints, ItemSet

Keys = NDArray[np.uint64]
Items = Sequence[int] | Ints

NO_ITEM = -1


def as_set(items: Items) -> ItemSet:
    return tuple(np.asarray(items, dtype=np.int64).tolist())


@dataclass(frozen=True, eq=False, repr=False)
class SetList(Sequence[ItemSet]):
    """Set i is the first `length[i]` items of `stems[stem[i]]`, then `extra[i]` if there is one."""

    stems: Sequence[ItemSet]
    stem: Ints
    length: Ints
    extra: Ints

    @classmethod
    def of(cls, sets: Iterable[Items]) -> "SetList":
        if isinstance(sets, SetList):
            return sets
        stems = [as_set(items) for items in sets]
        lengths = np.array([len(items) for items in stems], dtype=np.int64)
        return cls(stems, np.arange(len(stems)), lengths, np.full(len(stems), NO_ITEM))

    @classmethod
    def each(cls, base: Items, items: Items) -> Self:
        """base + a, for each item a."""
        extra = np.array(items, dtype=np.int64)
        return cls([as_set(base)], np.zeros_like(extra), np.full_like(extra, len(base)), extra)

    @classmethod
    def prefixes(cls, base: Items, order: Items, cuts: Items | None = None) -> Self:
        """base + order[:c], for each cut c; by default for every c from 1 on."""
        ends = np.arange(1, len(order) + 1) if cuts is None else np.array(cuts, dtype=np.int64)
        stem = as_set(base) + as_set(order)
        return cls([stem], np.zeros_like(ends), len(base) + ends, np.full_like(ends, NO_ITEM))

    @classmethod
    def join(cls, parts: Sequence["SetList"]) -> Self:
        starts = np.cumsum([0, *(len(part.stems) for part in parts)])
        return cls(
            [stem for part in parts for stem in part.stems],
            np.concatenate([part.stem + starts[i] for i, part in enumerate(parts)]),
            np.concatenate([part.length for part in parts]),
            np.concatenate([part.extra for part in parts]),
        )

    def take(self, positions: Ints | slice) -> "SetList":
        used, stem = np.unique(self.stem[positions], return_inverse=True)
        stems = [self.stems[i] for i in used.tolist()]
        return SetList(stems, stem, self.length[positions], self.extra[positions])

    def renamed(self, names: Ints, lead: ItemSet) -> "SetList":
        """The same sets with item i called `names[i]`, each after the items of `lead`."""
        stems = [lead + as_set(names[list(stem)]) for stem in self.stems]
        extra = np.where(self.extra == NO_ITEM, NO_ITEM, names[self.extra])
        return SetList(stems, self.stem, self.length + len(lead), extra)

    def sizes(self) -> Ints:
        return self.length + (self.extra != NO_ITEM)

    def keys(self) -> Keys:
        """A 64-bit fingerprint of each set, whatever the order of its items."""
        flat = np.fromiter(chain.from_iterable(self.stems), dtype=np.int64)
        totals = np.concatenate([np.zeros(1, np.uint64), np.cumsum(_scramble(flat))])
        start = np.cumsum([0, *map(len, self.stems)])[self.stem]
        keys: Keys = totals[start + self.length] - totals[start] + _scramble(self.extra)
        return keys

    def __len__(self) -> int:
        return len(self.stem)

    @overload
    def __getitem__(self, index: int) -> ItemSet: ...
    @overload
    def __getitem__(self, index: slice) -> "SetList": ...
    def __getitem__(self, index: int | slice) -> "ItemSet | SetList":
        if isinstance(index, slice):
            return self.take(index)
        return self._build(int(self.stem[index]), int(self.length[index]), int(self.extra[index]))

    def __iter__(self) -> Iterator[ItemSet]:
        return map(self._build, self.stem.tolist(), self.length.tolist(), self.extra.tolist())

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Sequence):
            return NotImplemented
        return len(self) == len(other) and all(a == b for a, b in zip(self, other, strict=True))

    def __add__(self, other: Iterable[ItemSet]) -> list[ItemSet]:
        return [*self, *other]

    def __radd__(self, other: Iterable[ItemSet]) -> list[ItemSet]:
        return [*other, *self]

    def __repr__(self) -> str:
        return f"<{len(self):,} sets of items>"

    def _build(self, stem: int, length: int, extra: int) -> ItemSet:
        start = self.stems[stem][:length]
        return start if extra == NO_ITEM else start + (extra,)  # noqa: RUF005 (the faster form)


def _scramble(items: Ints) -> Keys:
    """SplitMix64's output for each item; NO_ITEM gives 0."""
    bits = (items + 1).astype(np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))
