"""Gives probes to the sets of a rival algorithm, which knows of none."""

from dataclasses import replace

import numpy as np

from orchestrator.selection.problem import Batch, Problem


def with_random_probes(batch: Batch, problem: Problem, rounds: int) -> Batch:
    """Whether a set matches a probe drawn by lot is a draw of its value, as the rivals want."""
    rng = problem.generator(rounds, 5)
    allowed = np.setdiff1d(np.arange(problem.n), list(problem.barred)).tolist()
    sets, probes = [], []
    for members in batch.sets:
        listed = members[: len(allowed) - 1]  # a set of all the items has to give one up
        while (probe := allowed[rng.integers(len(allowed))]) in listed:
            pass
        sets.append(listed)
        probes.append(probe)
    return replace(batch, sets=sets, probes=probes)
