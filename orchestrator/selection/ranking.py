"""Orders items by their scores."""

from collections.abc import Sequence

import numpy as np

from orchestrator.selection.problem import Floats, Ints


def ranked(scores: Floats, without: Sequence[int]) -> Ints:
    """The items from the highest score down."""
    order = np.argsort(-scores, kind="stable")
    return order[~np.isin(order, without)]


def others(items: Sequence[int], item: int) -> list[int]:
    return [other for other in items if other != item]
