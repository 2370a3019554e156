"""How good a selection each of a few budgets would buy, from quick runs on made-up items.

The real algorithm plans each round, and simulated workers answer at once, with no database.
"""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Self

import numpy as np
from threadpoolctl import threadpool_limits

from orchestrator.planner import default_budget
from orchestrator.selection.problem import Budget, Problem
from orchestrator.simulation.quick_run import quick_run

CPU_SECONDS = 4.0  # no new trial begins unless it is likely to end within this
_PATIENCE = 2.5  # a first trial may take this many times as long, and is then given up
_MOST_TRIALS = 24
_MOST_ITEMS = 150
_MOST_K = 10
_MOST_ANSWERS = 5000
_LOTS = 30
_KEPT = (
    *("k", "algorithm", "options", "check_round", "selects_items"),
    *("ask", "scale", "opinions", "task_size", "visit"),
)


@dataclass(frozen=True)
class Scenario:
    """What of a campaign matters to a forecast."""

    problem: Problem  # without items, pins or limits
    has_text: bool
    budgets: tuple[Budget, ...]

    @classmethod
    def of(cls, problem: Problem, has_text: bool, budgets: Iterable[Budget]) -> Self:
        kept = {name: getattr(problem, name) for name in _KEPT}
        return cls(Problem(problem.n - len(problem.barred), **kept), has_text, tuple(budgets))

    def scaled_down(self) -> "Scenario":
        """A scenario small enough to be quick, each budget the same share of the suggested one."""
        whole = self.problem
        n, k = min(whole.n, _MOST_ITEMS), min(whole.k, _MOST_K)
        if k < whole.k:  # keep the share of the items that is chosen, where that is large
            n = min(n, round(whole.n * k / whole.k))
        small = replace(whole, n=n, k=k)
        share = default_budget(small).answers / default_budget(whole).answers
        budgets = (
            Budget(max(min(round(b.answers * share), _MOST_ANSWERS), b.rounds), b.rounds)
            for b in self.budgets
        )
        return Scenario(small, self.has_text, tuple(budgets))


@dataclass(frozen=True)
class TrialRun:
    """One made-up list of items. Scores are shares of what exact greedy gets."""

    scores: tuple[float, ...]  # one for each budget
    by_lot: float


@dataclass(frozen=True)
class Forecast:
    simulated: Scenario
    trials: tuple[TrialRun, ...]  # none, if even one took too long
    quality: tuple[float, ...] = ()  # one for each budget
    spread: float | None = None  # standard deviation between trials; None with only one
    by_lot: float = 0.0


class _OutOfTime(Exception):
    pass


def forecast(
    scenario: Scenario,
    earlier: Sequence[TrialRun] = (),
    clock: Callable[[], float] = time.thread_time,
) -> Forecast:
    """Adds a few seconds' worth of trials to the `earlier` ones."""
    small, trials = scenario.scaled_down(), list(earlier)
    started = clock()

    def stop_if_overdue() -> None:
        if clock() - started > _PATIENCE * CPU_SECONDS:
            raise _OutOfTime

    with threadpool_limits(1):
        for done in count(1):
            try:
                trials.append(_run_trial(small, len(trials), stop_if_overdue))
            except _OutOfTime:
                break
            if done == _MOST_TRIALS or (clock() - started) * (done + 1) / done > CPU_SECONDS:
                break
    return _summary(small, tuple(trials))


def _run_trial(scenario: Scenario, seed: int, stop_if_overdue: Callable[[], None]) -> TrialRun:
    """Runs every budget on the same items and workers, so that their differences stand out."""
    from orchestrator.simulation.instances import Family, generate  # loads SciPy

    n, k = scenario.problem.n, scenario.problem.k
    instance = generate(n, seed, Family.ARGUMENTS if scenario.has_text else Family.TOPICS)
    texts = instance.texts if scenario.has_text else None
    problem, truth = replace(scenario.problem, seed=seed, texts=texts), instance.truth
    top = truth.value(truth.greedy(k)) or 1.0
    rng = np.random.default_rng(seed)
    lots = [rng.choice(n, k, replace=False).tolist() for _ in range(_LOTS)]
    values = (
        truth.value(quick_run(problem, budget, truth, stop_if_overdue))
        for budget in scenario.budgets
    )
    return TrialRun(
        tuple(value / top for value in values), float(np.mean([*map(truth.value, lots)])) / top
    )


def _summary(scenario: Scenario, trials: tuple[TrialRun, ...]) -> Forecast:
    if not trials:
        return Forecast(scenario, trials)
    scores = np.array([trial.scores for trial in trials])
    return Forecast(
        scenario,
        trials,
        quality=_never_falling(scenario.budgets, scores.mean(axis=0).tolist()),
        spread=float(np.sqrt(scores.var(axis=0, ddof=1).mean())) if len(trials) > 1 else None,
        by_lot=float(np.mean([trial.by_lot for trial in trials])),
    )


def _never_falling(budgets: Sequence[Budget], means: list[float]) -> tuple[float, ...]:
    """Pools means that fall as answers rise, since more answers in as many rounds do no harm."""
    from scipy.optimize import isotonic_regression

    quality = np.array(means)
    by_answers = sorted(range(len(budgets)), key=lambda index: budgets[index].answers)
    for rounds in {budget.rounds for budget in budgets}:
        alike = [index for index in by_answers if budgets[index].rounds == rounds]
        quality[alike] = isotonic_regression(quality[alike]).x
    return tuple(np.minimum(quality, 1.0).tolist())
