"""Random draws that NumPy has no batched form of."""

import numpy as np

from orchestrator.selection.problem import Floats, Ints


def pick(odds: Floats, rng: np.random.Generator) -> Ints:
    """A position along the last axis, in proportion to `odds`."""
    total = odds.cumsum(axis=-1)
    lot = rng.random(odds.shape[:-1], dtype=np.float32) * total[..., -1]
    return np.asarray((total >= lot[..., None]).argmax(axis=-1))


def pick_by_log(log_odds: Floats, rng: np.random.Generator) -> Ints:
    return pick(_odds(log_odds), rng)


def shares(amounts: Floats) -> Floats:
    """Scaled to sum to 1 along the last axis."""
    return np.asarray(amounts / amounts.sum(axis=-1, keepdims=True))


def shares_by_log(log_amounts: Floats) -> Floats:
    return shares(_odds(log_amounts))


def _odds(log_odds: Floats) -> Floats:
    return np.asarray(np.exp(log_odds - log_odds.max(axis=-1, keepdims=True)))
