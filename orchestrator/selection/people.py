"""Counts the people behind answers, some of which are anonymous."""

import numpy as np

from orchestrator.selection.problem import ANONYMOUS, Ints


def identities(worker: Ints) -> Ints:
    """For each answer, its worker; for an anonymous one, a negative number that no other has."""
    return np.where(worker == ANONYMOUS, ANONYMOUS - np.arange(len(worker)), worker)


def named_workers(worker: Ints) -> int:
    """How many different workers there are, not counting the anonymous."""
    return len(np.setdiff1d(worker, [ANONYMOUS]))
