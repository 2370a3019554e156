"""Greedy with exchanges, for an exact oracle under quotas or a cost limit."""

from dataclasses import replace

import numpy as np

from orchestrator.selection.constraints import Constraints
from orchestrator.selection.problem import Budget, Floats
from orchestrator.selection.search.run import Asking, Run
from orchestrator.selection.search.sets import SetList


class _NotAsked(Exception):
    """The search needs the value of each item on top of `chosen`."""

    def __init__(self, chosen: list[int]) -> None:
        self.chosen = chosen


def constrained_budget(n: int, k: int) -> Budget:
    rounds = 6 * k + 2
    return Budget(n * rounds, rounds)


def constrained_greedy(run: Run) -> Asking[None]:
    """Runs `Constraints.best` until it lacks a value, asks a round, and runs it again."""
    assert run.constraints is not None
    known = _Known(run.constraints)
    while True:
        try:
            run.best = list(run.constraints.best(known.gains, known.value))
            return
        except _NotAsked as lacking:
            chosen = lacking.chosen
        run.best = known.best_so_far(chosen)
        items = np.flatnonzero(run.constraints.addable(chosen))
        values = np.full(run.n, np.nan)
        values[items] = yield SetList.each(chosen, items)
        known.learn(chosen, values)


class _Known:
    def __init__(self, constraints: Constraints) -> None:
        self._constraints = constraints
        self._on_top_of: dict[frozenset[int], Floats] = {}
        self._latest: Floats = np.zeros(constraints.n)
        self._whole: tuple[float, list[int]] | None = None  # the best selection with a known value

    def learn(self, chosen: list[int], values: Floats) -> None:
        self._on_top_of[frozenset(chosen)] = self._latest = values

    def gains(self, chosen: list[int]) -> Floats:
        if (values := self._on_top_of.get(frozenset(chosen))) is None:
            raise _NotAsked(chosen)
        base = self._recall(chosen)
        return np.nan_to_num(values - (min(0, np.fmin.reduce(values)) if base is None else base))

    def value(self, chosen: list[int]) -> float:
        if (value := self._recall(chosen)) is None:
            return -np.inf
        self._whole = max(self._whole or (value, chosen), (value, chosen))
        return value

    def best_so_far(self, begun: list[int]) -> list[int]:
        if self._whole:
            return self._whole[1]
        return list(replace(self._constraints, pinned=frozenset(begun)).by_score(self._latest))

    def _recall(self, chosen: list[int]) -> float | None:
        for item in chosen:
            values = self._on_top_of.get(frozenset(chosen) - {item})
            if values is not None and not np.isnan(values[item]):
                return float(values[item])
        return None
