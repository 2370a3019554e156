"""Items with the same text are copies: one is asked about, and it counts for them all."""

from collections.abc import Sequence

import numpy as np

from orchestrator.phrases import folded
from orchestrator.selection.problem import Ints, Problem


def find_originals(problem: Problem) -> Ints:
    """For each item, the one that is asked about in its place: the first copy that is not barred.

    Case and spacing make no difference. Vectors do, and a picture is the copy of nothing.
    """
    originals = np.arange(problem.n)
    first: dict[tuple[str, bytes], int] = {}
    texts = problem.texts or ()
    for item in sorted(range(len(texts)), key=problem.barred.__contains__):
        if (text := folded(texts[item])) and item not in problem.pictures:
            vector = b"" if problem.vectors is None else np.asarray(problem.vectors[item]).tobytes()
            originals[item] = first.setdefault((text, vector), item)
    return originals


def copies_of(problem: Problem, items: Sequence[int]) -> Ints:
    """These items, and every other with the text of one of them."""
    originals = find_originals(problem)
    return np.flatnonzero(np.isin(originals, originals[list(items)]))
