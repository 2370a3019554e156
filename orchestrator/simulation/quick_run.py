"""A whole run against simulated workers who answer at once, with no database."""

import random
from collections.abc import Callable
from dataclasses import replace
from itertools import count

import numpy as np

from orchestrator.kinds import kind_of
from orchestrator.planner import Planner
from orchestrator.selection.problem import Batch, Budget, ItemSet, Problem, Round
from orchestrator.selection.task_fitting import deal
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulated_workers.worker import CROWDS, SimulatedWorker

_WORKERS = 20  # where it does not matter who answers


def quick_run(
    problem: Problem, budget: Budget, truth: GroundTruth, after_plan: Callable[[], None]
) -> ItemSet:
    """Runs all rounds and returns the selection. One seed has the same workers at any budget."""
    planner, crowd = Planner(problem), _QuickCrowd(problem, truth)
    history: list[Round] = []
    while isinstance(step := planner.plan(history, budget), Batch):
        after_plan()
        history.append(crowd.answer(step, budget))
        budget = Budget(budget.answers - len(step.sets), budget.rounds - 1)
    return step.items


class _QuickCrowd:
    def __init__(self, problem: Problem, truth: GroundTruth) -> None:
        self._problem, self._truth, self._kind = problem, truth, kind_of(problem)
        self._type = self._kind.simulated_worker(problem)
        self._top = truth.value(truth.greedy(problem.k)) or 1.0
        self._rng, self._given = random.Random(problem.seed), count()
        self._workers: dict[int, SimulatedWorker] = {}
        self._seen: dict[int, dict[int, bool]] = {}

    def answer(self, batch: Batch, budget: Budget) -> Round:
        who = [self._next() for _ in batch.sets]
        self._rng.shuffle(who)  # as the engine hands tasks out in random order
        if not self._kind.takes_ticks:
            given = [self._workers[w].respond(s) for w, s in zip(who, batch.sets, strict=True)]
            return Round.answered(batch, budget, [each.value or 0.0 for each in given], who)
        shown, ticked = zip(
            *(self._tick(w, batch, task) for task, w in enumerate(who)), strict=True
        )
        return replace(Round.with_ticks(batch, budget, ticked, who), shown=shown)

    def _tick(self, worker: int, batch: Batch, task: int) -> tuple[ItemSet, ItemSet]:
        shown, seen = batch.sets[task], self._seen.setdefault(worker, {})
        if batch.spares:
            shown = tuple(deal(shown, batch.spares, seen, self._rng))
        probe = None if batch.probes is None else batch.probes[task]
        places = self._workers[worker].respond(shown, probe).places or ()
        seen |= {item: place in places for place, item in enumerate(shown, 1)}
        return shown, tuple(shown[place - 1] for place in places)

    def _next(self) -> int:
        problem, given = self._problem, next(self._given)
        worker = (
            given // self._kind.usual_visit(problem)
            if self._type.holds_a_view
            else given % _WORKERS
        )
        if worker not in self._workers:
            assert problem.scale is not None
            rng = np.random.default_rng([problem.seed, 1, worker])
            knowledge = CROWDS["default"], self._truth, self._top, problem.scale
            self._workers[worker] = self._type(*knowledge, rng)
        return worker
