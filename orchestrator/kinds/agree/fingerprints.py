"""Numbers that name people and items by their votes and texts, and not by their rows and columns.

Whatever is drawn by lot, or settles a tie, goes by these. So a file gives the same result in any
order. It is colour refinement: an item is known by its text and by who said what of it, and a
person by what they said of which items.
"""

from typing import Any
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from orchestrator.selection.problem import Floats, Ints, Problem

_REFINEMENTS = 2
_KINDS_OF_VOTE = 4


def fingerprints(
    problem: Problem, people: int, person: Ints, item: Ints, vote: NDArray[Any]
) -> tuple[Floats, Floats]:
    """Of each person and of each item. They are whole numbers, so sums of them are exact."""
    texts = problem.texts or [""] * problem.n
    of_texts = np.array([crc32(text.encode(errors="replace")) for text in texts], dtype=float)
    of_people, of_items = np.zeros(people), of_texts
    said_of, said_by = item * _KINDS_OF_VOTE + vote, person * _KINDS_OF_VOTE + vote
    for _ in range(_REFINEMENTS):
        of_people = np.bincount(person, _by_vote(of_items)[said_of], people).astype(float)
        of_items = of_texts + np.bincount(item, _by_vote(of_people)[said_by], problem.n)
    return of_people, of_items


def _by_vote(prints: Floats) -> Floats:
    """A scrambled number of 28 bits for each fingerprint and each vote, as in SplitMix64."""
    mixed = prints.astype(np.uint64)[:, None] * np.uint64(_KINDS_OF_VOTE)
    mixed = mixed + np.arange(1, _KINDS_OF_VOTE + 1, dtype=np.uint64)
    for factor in 0xBF58476D1CE4E5B9, 0x94D049BB133111EB:
        mixed = (mixed ^ mixed >> np.uint64(30)) * np.uint64(factor)
    return np.asarray((mixed >> np.uint64(36)).astype(float).ravel())
