"""One campaign of people who each hold a view, dealt to as the server would, with no server."""

import heapq
from dataclasses import dataclass, field, replace

import numpy as np

from orchestrator.kinds import kind_of
from orchestrator.planner import Planner
from orchestrator.selection.problem import (
    Ask,
    Batch,
    Budget,
    ItemSet,
    Problem,
    Round,
    Scale,
    ScaleType,
)
from orchestrator.selection.task_fitting import deal
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulated_workers.worker import CrowdProfile, Manner, SimulatedWorker
from orchestrator.simulation.instances import Instance

RATING = Scale(ScaleType.RATING, 0, 10)
MEDIAN_SECONDS = 15.0


@dataclass(frozen=True)
class Setting:
    ask: Ask = Ask.AGREE
    k: int = 5
    answers: int = 600
    rounds: int = 4
    at_once: int = 5
    visit: int | None = 10  # answers; None: everybody stays to the end
    crowd: CrowdProfile = field(default_factory=lambda: CrowdProfile(bias=0.05, noise=0.1))
    opinions: bool = True  # False: raters know what a set is worth to everybody
    named: bool = True  # False: the algorithm is not told who answered, and nothing is dealt

    def problem(self, instance: Instance, seed: int) -> Problem:
        texts = instance.texts if any(instance.texts) else None
        scale = RATING if self.ask is Ask.RATING else None
        n = len(instance.texts)
        return Problem(
            n, self.k, seed=seed, texts=texts, scale=scale, ask=self.ask, opinions=self.opinions
        )


@dataclass(eq=False)
class Visitor:
    number: int
    person: SimulatedWorker
    answers: int = 0
    seen: dict[int, bool] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Outcome:
    problem: Problem
    truth: GroundTruth
    history: list[Round]
    selected: ItemSet
    visitors: list[Visitor]
    stopped: frozenset[int]


class _Room:
    """Whoever is free first takes the next task, so the quick give more of the answers."""

    def __init__(self, problem: Problem, truth: GroundTruth, setting: Setting) -> None:
        self._truth, self._setting = truth, setting
        self._rng = np.random.default_rng([problem.seed, 11])
        self._kind, self._top = (
            kind_of(problem).simulated_worker(problem),
            truth.value(truth.greedy(problem.k)),
        )
        self.visitors: list[Visitor] = []
        # The honest come first, so that they are the same people whoever else comes.
        manners = reversed(setting.crowd.manners(setting.at_once))
        self._free = [(0.0, self._admit(manner)) for manner in manners]

    def send_away(self, stopped: set[int]) -> None:
        self._free = sorted(seat for seat in self._free if seat[1] not in stopped)

    def answer(self, batch: Batch, budget: Budget) -> Round:
        shown, ticked, values, workers, seconds = zip(
            *(self._answer(items, batch.spares) for items in batch.sets), strict=True
        )
        past = Round.answered(batch, budget, values, workers if self._setting.named else None)
        ticks = ticked if self._setting.ask is Ask.AGREE else None
        return replace(past, shown=shown, ticked=ticks, seconds=np.array(seconds))

    def _answer(
        self, items: ItemSet, spares: ItemSet
    ) -> tuple[ItemSet, ItemSet, float, int, float]:
        now, number = heapq.heappop(self._free)
        visitor = self.visitors[number]
        if spares and self._setting.named:
            items = tuple(deal(items, spares, visitor.seen, self._rng))
        given, seconds = visitor.person.respond(items), visitor.person.seconds(MEDIAN_SECONDS)
        ticked = tuple(items[place - 1] for place in given.places or ())
        visitor.seen = {item: item in ticked for item in items} | visitor.seen
        visitor.answers += 1
        leaves = visitor.answers == self._setting.visit
        seated = self._admit(visitor.person.manner) if leaves else number
        heapq.heappush(self._free, (now + seconds, seated))
        value = float(bool(ticked)) if given.value is None else given.value
        return items, ticked, value, number, seconds

    def _admit(self, manner: Manner) -> int:
        rng = self._rng.spawn(1)[0]
        person = self._kind(self._setting.crowd, self._truth, self._top, RATING, rng, manner)
        self.visitors.append(Visitor(len(self.visitors), person))
        return len(self.visitors) - 1


def run(problem: Problem, truth: GroundTruth, setting: Setting) -> Outcome:
    planner, budget = Planner(problem), Budget(setting.answers, setting.rounds)
    room = _Room(problem, truth, setting)
    history: list[Round] = []
    stopped: set[int] = set()
    while isinstance(step := planner.plan(history, budget), Batch):
        stopped |= {worker for worker, fit in step.workers.items() if fit.stop_reason}
        room.send_away(stopped)
        history.append(room.answer(step, budget))
        budget = Budget(budget.answers - len(step.sets), budget.rounds - 1)
    return Outcome(problem, truth, history, step.items, room.visitors, frozenset(stopped))


def run_each(instances: list[Instance], setting: Setting) -> list[Outcome]:
    return [
        run(setting.problem(instance, seed), instance.truth, setting)
        for seed, instance in enumerate(instances)
    ]
