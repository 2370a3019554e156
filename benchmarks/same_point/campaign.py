"""Runs one `same-point` campaign against simulated readers, with no server."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from orchestrator.kinds.same_point.estimates import estimate
from orchestrator.kinds.same_point.simulated import SimulatedReader
from orchestrator.planner import plan
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.problem import (
    Ask,
    Batch,
    Bools,
    Budget,
    Floats,
    ItemSet,
    Problem,
    Round,
    Scale,
    ScaleType,
)
from orchestrator.simulated_workers.worker import CrowdProfile, Manner
from orchestrator.simulation.instances import Instance

WORKERS = 20
MEDIAN_SECONDS = 20.0


class CarefulReader(SimulatedReader):
    """Never misjudges a pair, though a finger may slip."""

    def _meant(self, shown: Sequence[int], probe: int | None) -> Bools:
        assert probe is not None
        return np.asarray(self.truth.of(shown) @ self.truth.of([probe])[0] > 0)


@dataclass
class Campaign:
    instance: Instance
    problem: Problem
    careless: int = 0  # of the 20 workers; they are fast, and tick at random
    reader: type[SimulatedReader] = SimulatedReader
    history: list[Round] = field(default_factory=list)
    selected: ItemSet = ()
    stopped: set[int] = field(default_factory=set)
    slowest_plan: float = 0.0  # seconds of CPU

    @classmethod
    def of(cls, instance: Instance, k: int, seed: int, careless: int = 0) -> "Campaign":
        texts = instance.texts if any(instance.texts) else None
        problem = Problem(len(instance.texts), k, seed=seed, texts=texts, ask=Ask.SAME_POINT)
        return cls(instance, problem, careless)

    def changed(self, **settings: object) -> "Campaign":
        self.problem = replace(self.problem, **settings)  # type: ignore[arg-type]
        return self

    def run(self, answers: int, rounds: int) -> "Campaign":
        """Spends this budget, after any earlier rounds."""
        budget = Budget(answers, rounds)
        while True:
            started = time.process_time()
            step = plan(self.problem, self.history, budget)
            self.slowest_plan = max(self.slowest_plan, time.process_time() - started)
            self.stopped |= {worker for worker, fit in step.workers.items() if fit.stop_reason}
            if not isinstance(step, Batch):
                self.selected = step.items
                return self
            self.history.append(self.answer(step, budget))
            budget = Budget(budget.answers - len(step.sets), budget.rounds - 1)

    def answer(self, batch: Batch, budget: Budget) -> Round:
        """The workers who are not stopped take turns."""
        assert batch.probes is not None
        present = [worker for worker in range(WORKERS) if worker not in self.stopped]
        workers = np.resize(self._rng.permutation(present), len(batch.sets))
        ticked = [
            self._ticks(self._readers[worker], listed, probe)
            for worker, listed, probe in zip(workers, batch.sets, batch.probes, strict=True)
        ]
        seconds = np.array([self._readers[worker].seconds(MEDIAN_SECONDS) for worker in workers])
        return replace(Round.with_ticks(batch, budget, ticked, workers), seconds=seconds)

    @property
    def score(self) -> float:
        return self.instance.truth.score(self.selected)

    def estimates(self) -> Estimates:
        return estimate(self.problem, self.history, self.selected)

    def true_reach(self, items: ItemSet) -> float:
        """The share of the list that is among `items`, or that a careful reader matches to one."""
        reader, n = self._readers[-1], self.problem.n
        probes = list(range(n)) * (1 + 1000 // n)
        return float(np.mean([p in items or bool(self._ticks(reader, items, p)) for p in probes]))

    def true_theme(self, items: ItemSet) -> int:
        """The aspect that most of a found theme's clearest items have."""
        return int(self.instance.truth.of(items[:10]).sum(axis=0).argmax())

    @property
    def true_shares(self) -> Floats:
        return np.asarray((self.instance.truth.scores > 0).mean(axis=0))

    @staticmethod
    def _ticks(reader: SimulatedReader, listed: ItemSet, probe: int) -> ItemSet:
        return tuple(listed[place - 1] for place in reader.respond(listed, probe).places or ())

    @cached_property
    def _rng(self) -> np.random.Generator:
        return np.random.default_rng([self.problem.seed, 3])

    @cached_property
    def _readers(self) -> list[SimulatedReader]:
        manners = [Manner.RANDOM] * self.careless + [Manner.HONEST] * (WORKERS - self.careless)
        truth, scale = self.instance.truth, Scale(ScaleType.YES_NO)
        return [
            self.reader(CrowdProfile(), truth, 1.0, scale, self._rng, manner) for manner in manners
        ]
