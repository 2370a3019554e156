"""A blind check: probes drawn by lot meet the selection, mixed with the most matched items.

The round's notes hold `{"check": {"selection": [...], "plain": [...]}}`. Where the two sets do not
fit one task, a probe gets several.
"""

import math
from collections.abc import Iterator
from itertools import cycle, islice

import numpy as np

from orchestrator.errors import InvalidInput
from orchestrator.kinds.same_point.copies import copies_of
from orchestrator.kinds.same_point.coverage import Coverage
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.kinds.same_point.posterior import fit
from orchestrator.selection.problem import Batch, History, ItemSet, Problem, Selection

FEWEST_PROBES = 10  # with fewer, all the answers go to the selection


def plan_check(problem: Problem, history: History, selection: Selection, answers: int) -> Batch:
    if problem.n - len(problem.barred) < 2:
        raise InvalidInput("A check compares items, so it needs two that are not barred.")
    rng = problem.generator(len(history), 1)
    pairs, ours = JudgedPairs.of_originals(problem, history), selection.items
    plain: ItemSet = ()
    if len(pairs):
        plain = Coverage(fit(problem, pairs), problem.constraints).most_matched()
    if answers < FEWEST_PROBES * math.ceil(len({*ours, *plain}) / problem.task_size):
        plain = ()
    allowed = np.setdiff1d(np.arange(problem.n), list(problem.barred))
    others = np.setdiff1d(allowed, copies_of(problem, ours)).tolist() or allowed.tolist()

    def tasks() -> Iterator[tuple[int, ItemSet]]:
        for probe in cycle(rng.permutation(others).tolist()):
            listed = rng.permutation(sorted({*ours, *plain} - {probe}))
            if not len(listed):
                continue
            for part in np.array_split(listed, math.ceil(len(listed) / problem.task_size)):
                yield probe, tuple(part.tolist())

    probes, sets = zip(*islice(tasks(), answers), strict=True)
    notes = {"check": {"selection": list(ours), "plain": list(plain)}}
    return Batch(list(sets), ours, len(ours), selection.workers, notes, probes=list(probes))
