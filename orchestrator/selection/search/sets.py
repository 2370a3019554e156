"""A round's sets, kept as shared stems so that none is built before somebody reads it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Self, overload

import numpy as np
from numpy.typing import NDArray

from orchestrator.selection.problem import Ints, ItemSet

Keys = NDArray[np.uint64]
Items = Sequence[int] | Ints

NONE = -1
LARGEST_LIST = 2_000_000  # positions in all sets together


def as_set(items: Items) -> ItemSet:
    return tuple(np.asarray(items, dtype=np.int64).tolist())


@dataclass(frozen=True, eq=False, repr=False)
class SetList(Sequence[ItemSet]):
    """Reads like a list of tuples.

    Set i is the first `length[i]` items of `stems[stem[i]]`, without the one in place `omit[i]`,
    followed by the item `extra[i]`. Each of the last two may be NONE.
    """

    stems: Sequence[ItemSet]
    stem: Ints
    length: Ints
    omit: Ints
    extra: Ints

    @classmethod
    def of(cls, sets: Iterable[Items]) -> "SetList":
        if isinstance(sets, SetList):
            return sets
        stems = [as_set(items) for items in sets]
        lengths = np.array([len(items) for items in stems], dtype=np.int64)
        none = np.full_like(lengths, NONE)
        return cls(stems, np.arange(len(stems)), lengths, none, none)

    @classmethod
    def each(cls, base: Items, items: Items) -> Self:
        """base + a, for each item a."""
        return cls._on_stem(base, len(base), NONE, items)

    @classmethod
    def without(cls, base: Items, places: Items) -> Self:
        """base without its item in place p, for each place p."""
        return cls._on_stem(base, len(base), places, NONE)

    @classmethod
    def swaps(cls, base: Items, places: Items, items: Items) -> Self:
        """base with its item in place p exchanged for a, for each pair (p, a) in turn."""
        return cls._on_stem(base, len(base), places, items)

    @classmethod
    def prefixes(cls, base: Items, order: Items, cuts: Items) -> Self:
        """base + order[:c], for each cut c."""
        lengths = len(base) + np.asarray(cuts, dtype=np.int64)
        return cls._on_stem(as_set(base) + as_set(order), lengths, NONE, NONE)

    @classmethod
    def _on_stem(cls, stem: Items, *columns: Items | int) -> Self:
        length, omit, extra = np.array(np.broadcast_arrays(*columns), dtype=np.int64)
        return cls([as_set(stem)], np.zeros_like(length), length, omit, extra)

    @classmethod
    def join(cls, parts: Sequence["SetList"]) -> Self:
        starts = np.cumsum([0, *(len(part.stems) for part in parts)])
        return cls(
            [stem for part in parts for stem in part.stems],
            np.concatenate([part.stem + starts[i] for i, part in enumerate(parts)]),
            np.concatenate([part.length for part in parts]),
            np.concatenate([part.omit for part in parts]),
            np.concatenate([part.extra for part in parts]),
        )

    def take(self, rows: Ints | slice) -> "SetList":
        used, stem = np.unique(self.stem[rows], return_inverse=True)
        stems = [self.stems[i] for i in used.tolist()]
        return SetList(stems, stem, self.length[rows], self.omit[rows], self.extra[rows])

    def renamed(self, names: Ints, lead: ItemSet) -> "SetList":
        """The same sets with item i called `names[i]`, each after the items of `lead`."""
        stems = [lead + as_set(names[list(stem)]) for stem in self.stems]
        omit = np.where(self.omit == NONE, NONE, self.omit + len(lead))
        extra = np.where(self.extra == NONE, NONE, names[self.extra])
        return SetList(stems, self.stem, self.length + len(lead), omit, extra)

    def columns(self) -> tuple[Ints, Ints, Ints, Ints]:
        return self.stem, self.length, self.omit, self.extra

    def sizes(self) -> Ints:
        sizes: Ints = self.length - (self.omit != NONE) + (self.extra != NONE)
        return sizes

    def listed(self) -> Sequence[ItemSet]:
        """A plain list, unless that would be very large."""
        return list(self) if self.sizes().sum() <= LARGEST_LIST else self

    def fingerprints(self) -> Keys:
        """64 bits for each set, whatever the order of its items."""
        flat = np.fromiter(chain(*self.stems, [NONE]), dtype=np.int64)
        totals = np.concatenate([np.zeros(1, np.uint64), np.cumsum(_scramble(flat))])
        start = np.cumsum([0, *map(len, self.stems)])[self.stem]
        omitted = flat[np.where(self.omit == NONE, -1, start + self.omit)]
        prefix: Keys = totals[start + self.length] - totals[start]
        return prefix - _scramble(omitted) + _scramble(self.extra)

    def matches(self, other: Sequence[ItemSet]) -> bool:
        """The same sets in the same order, however the items within a set are ordered."""
        return self is other or np.array_equal(
            self.fingerprints(), SetList.of(other).fingerprints()
        )

    def __len__(self) -> int:
        return len(self.stem)

    @overload
    def __getitem__(self, index: int) -> ItemSet: ...
    @overload
    def __getitem__(self, index: slice) -> "SetList": ...
    def __getitem__(self, index: int | slice) -> "ItemSet | SetList":
        if isinstance(index, slice):
            return self.take(index)
        return self._build(*(int(column[index]) for column in self.columns()))

    def __iter__(self) -> Iterator[ItemSet]:
        return map(self._build, *(column.tolist() for column in self.columns()))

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

    def _build(self, stem: int, length: int, omit: int, extra: int) -> ItemSet:
        start = self.stems[stem][:length]
        if omit != NONE:
            start = start[:omit] + start[omit + 1 :]
        return start if extra == NONE else start + (extra,)  # noqa: RUF005 (the faster form)


def _scramble(items: Ints) -> Keys:
    """SplitMix64's output for each item; NONE gives 0."""
    bits = (items + 1).astype(np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    mixed: Keys = bits ^ (bits >> np.uint64(31))
    return mixed
