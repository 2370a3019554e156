"""Run a whole selection against an oracle."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from orchestrator.algorithms import planner
from orchestrator.algorithms.interface import Batch, Budget, ItemSet, Problem, Round


@dataclass(frozen=True)
class Result:
    selected: list[int]
    rounds: int
    answers: int
    history: Sequence[Round]


def select(
    items: Sequence[str] | int,
    k: int,
    oracle: Callable[[Sequence[ItemSet]], Sequence[float]],
    algorithm: str = planner.DEFAULT_ALGORITHM,
    answers: int | None = None,
    rounds: int | None = None,
    exact: bool = False,
    seed: int = 0,
) -> Result:
    n, texts = (items, None) if isinstance(items, int) else (len(items), items)
    problem = Problem(n, k, algorithm, seed, exact, texts)
    default = planner.default_budget(problem)
    left = Budget(answers or default.answers, rounds or default.rounds)
    planner.validate(problem, left)
    live = planner.Planner(problem)
    history: list[Round] = []
    while isinstance(step := live.plan(history, left), Batch):
        history.append(Round.answered(step, left, oracle(list(step.sets))))
        left = Budget(left.answers - len(step.sets), left.rounds - 1)
    return Result(list(step.items), len(history), sum(len(r.sets) for r in history), history)
