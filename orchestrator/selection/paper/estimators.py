"""Algorithms 4 and 5: means over random blocks. Each takes one round."""

import math
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.search.run import Asking, lockstep, mean, means, together
from orchestrator.selection.search.sets import NONE, SetList


def draw_blocks(survivors: Ints, size: int, m: int, rng: np.random.Generator) -> Ints:
    """m uniform blocks, one in each row; or every block once, if there are no more than m."""
    if math.comb(len(survivors), size) <= m:
        return rng.permutation(np.array(list(combinations(survivors.tolist(), size))))
    return np.array([rng.choice(survivors, size, replace=False) for _ in range(m)])


@dataclass(frozen=True)
class SetEstimate:
    base: float  # f(S)
    values: Floats  # f(S + R) for each block R

    @property
    def gain(self) -> float:
        return mean(self.values) - self.base


def estimate_set(chosen: list[int], blocks: Ints, repeats: int = 1) -> Asking[SetEstimate]:
    """Algorithm 4, EstimateSet: the mean of f(S + R) - f(S) over the blocks R."""
    sets = SetList.of([chosen, *([*chosen, *block] for block in blocks.tolist())])
    rows = np.tile(np.arange(len(sets)), repeats)
    values = means(rows, (yield sets.take(rows)), len(sets))
    return SetEstimate(float(values[0]), values[1:])


def estimate_marginal(chosen: list[int], blocks: Ints, items: Ints) -> Asking[Floats]:
    """Algorithm 5, EstimateMarginal: the mean of f(S + R + a) - f(S + R - a), for all a at once.

    One of the two sets is always S + R itself, so an item costs one query for each block.
    """
    parts, signs = [], []
    for block in blocks:
        base = [*chosen, *block.tolist()]
        inside = np.isin(items, block)
        order = np.argsort(block)
        places = order[np.searchsorted(block[order], items).clip(max=len(block) - 1)]
        omit = np.where(inside, len(chosen) + places, NONE)
        parts += [SetList.of([base]), SetList.swaps(base, omit, np.where(inside, NONE, items))]
        signs.append(np.where(inside, -1.0, 1.0))
    values = yield from together(*parts)
    differences = [
        sign * (changed - whole)
        for sign, whole, changed in zip(signs, values[::2], values[1::2], strict=True)
    ]
    return means(np.tile(np.arange(len(items)), len(blocks)), np.hstack(differences), len(items))


def estimate_both(
    chosen: list[int], blocks: Ints, m: int, items: Ints, repeats: int
) -> Asking[tuple[SetEstimate, Floats]]:
    """Both estimators in one round, the second on the first m of the blocks."""
    both: list[Asking[Any]] = [
        estimate_set(chosen, blocks, repeats),
        estimate_marginal(chosen, blocks[:m], items),
    ]
    estimate, scores = yield from lockstep(both)
    return estimate, scores
