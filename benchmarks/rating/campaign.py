"""One campaign with simulated workers who answer at once, and no server in between."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from orchestrator.kinds.rating.simulated import Rater
from orchestrator.planner import Planner
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.problem import (
    Batch,
    Budget,
    ItemSet,
    Problem,
    Round,
    Scale,
    ScaleType,
    WorkerFit,
)
from orchestrator.simulated_workers.worker import CROWDS, CrowdProfile
from orchestrator.simulation.instances import Instance

RATING = Scale(ScaleType.RATING, 0, 10)
YES_NO = Scale(ScaleType.YES_NO, 0, 1)
NUMBER = Scale(ScaleType.NUMBER)


@dataclass(frozen=True)
class Setting:
    algorithm: str = DEFAULT_ALGORITHM
    k: int = 5
    answers: int = 1000
    rounds: int = 4
    crowd: CrowdProfile = field(default_factory=lambda: CROWDS["default"])
    scale: Scale = RATING
    workers: int = 20
    named: bool = True  # False: the algorithm is not told who gave which answer
    check_round: bool = False


@dataclass(frozen=True, eq=False)
class Outcome:
    problem: Problem
    history: list[Round]
    selected: ItemSet
    score: float  # as a share of exact greedy's value
    raters: list[Rater]
    stopped: frozenset[int]
    fits: Mapping[int, WorkerFit]

    def mean_answer(self, items: Sequence[int]) -> float:
        """What `items` would get in the long run, from the workers in the mix that answered."""
        given = np.bincount(np.concatenate([past.worker for past in self.history]))
        return float(
            np.average([r.mean_answer(items) for r in self.raters[: len(given)]], 0, given)
        )


def run(instance: Instance, setting: Setting, seed: int) -> Outcome:
    """Quick workers get more of the tasks, and a stopped worker gets no more, as on the server."""
    truth, rng = instance.truth, np.random.default_rng([seed, 11])
    problem = Problem(
        len(instance.texts),
        setting.k,
        setting.algorithm,
        seed,
        texts=instance.texts if any(instance.texts) else None,
        scale=setting.scale,
        check_round=setting.check_round,
        opinions=False,
    )
    top = truth.value(truth.greedy(setting.k))
    manners = setting.crowd.manners(setting.workers)
    raters = [
        Rater(setting.crowd, truth, top, setting.scale, own_rng, manner)
        for manner, own_rng in zip(manners, rng.spawn(setting.workers), strict=True)
    ]
    planner, budget = Planner(problem), Budget(setting.answers, setting.rounds)
    history: list[Round] = []
    stopped: set[int] = set()
    while isinstance(step := planner.plan(history, budget), Batch):
        stopped |= {worker for worker, fit in step.workers.items() if fit.stop_reason}
        speed = np.array([(i not in stopped) / rater.pace for i, rater in enumerate(raters)])
        who = rng.choice(len(raters), len(step.sets), p=speed / speed.sum())
        values = [raters[i].answer(items) for i, items in zip(who, step.sets, strict=True)]
        history.append(Round.answered(step, budget, values, who if setting.named else None))
        budget = Budget(budget.answers - len(values), budget.rounds - 1)
    score = truth.score(step.items)
    return Outcome(problem, history, step.items, score, raters, frozenset(stopped), step.workers)
