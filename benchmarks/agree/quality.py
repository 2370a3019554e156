"""How good the selections are: by instance, with careless workers, and under quotas and costs."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from benchmarks.agree.campaign import Outcome, Setting, run, run_each
from benchmarks.reporting import markdown_table
from orchestrator.selection.constraints import Quota
from orchestrator.selection.problem import Ask, Problem
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulated_workers.worker import Manner
from orchestrator.simulation.instances import Family, Instance, generate

QUESTIONS = (Ask.AGREE, Ask.RATING)


def instances_table(named: dict[str, list[Instance]], base: Setting) -> str:
    settings = [base, replace(base, named=False), replace(base, ask=Ask.RATING)]
    rows = [
        [name, len(group[0].texts), *(_mean(_scores(run_each(group, each))) for each in settings)]
        for name, group in named.items()
    ]
    return markdown_table(["Instance", "Items", "Ticks", "Ticks, anonymous", "Ratings"], rows)


def careless_table(instances: list[Instance], base: Setting) -> str:
    """Twelve honest people stay to the end: alone, and then beside 8 who are fast and random."""
    rows = []
    for ask in QUESTIONS:
        honest = replace(base, ask=ask, at_once=12, visit=None)
        crowd = replace(honest.crowd, careless_share=0.4, careless_manners=(Manner.RANDOM,))
        alone, mixed = (
            run_each(instances, each) for each in (honest, replace(honest, at_once=20, crowd=crowd))
        )
        loss = _mean(np.subtract(_scores(alone), _scores(mixed)).tolist())
        stopped = _stopped(mixed, False), _stopped([*alone, *mixed], True)
        rows.append([ask, _mean(_scores(alone)), loss, *stopped])
    header = ["Question", "12 honest", "Loss with 8 careless", "Careless stopped", "Honest stopped"]
    return markdown_table(header, rows)


def camps_table(seeds: int, base: Setting) -> str:
    """Three people in four care about one of four topics, and the rest about one of two others."""
    truth = GroundTruth(np.repeat(np.eye(6), 10, axis=0), np.array([3, 3, 3, 3, 2, 2]) / 16)
    rows = []
    for ask in QUESTIONS:
        setting = replace(base, ask=ask, answers=1000, at_once=40, visit=None)
        outcomes = run_each([Instance([""] * 60, truth)] * seeds, setting)
        placed = sum(max(outcome.selected) >= 40 for outcome in outcomes)
        rows.append([ask, f"{placed} of {seeds}", _stopped(outcomes, True)])
    return markdown_table(["Question", "The minority has a place", "Stopped"], rows)


def limits_table(seeds: int, base: Setting) -> str:
    """As a share of the best allowed selection of 4 from 24 items, found by trying them all."""
    ticks = replace(base, k=4, answers=600, visit=3)
    ratings = replace(ticks, ask=Ask.RATING)
    settings = {
        "Ticks": ticks,
        "Opinions": ratings,
        "Careful raters": replace(ratings, opinions=False),
    }
    rows = []
    for name, setting in settings.items():
        scores = []
        for limit in ("quotas", "costs"):
            outcomes = []
            for seed in range(seeds):
                instance = generate(24, seed, Family.TOPICS if seed % 2 else Family.ARGUMENTS)
                problem = _limited(setting.problem(instance, seed), limit)
                outcomes.append(run(problem, instance.truth, setting))
            scores.append(_mean([_share_of_best_allowed(outcome) for outcome in outcomes]))
        rows.append([name, *scores])
    return markdown_table(["Answers", "One from each of 3 wards", "A cost limit"], rows)


def _limited(problem: Problem, limit: str) -> Problem:
    rng = np.random.default_rng([problem.seed, 1])
    if limit == "costs":
        return replace(problem, costs=rng.uniform(1, 10, problem.n), cost_limit=14.0)
    wards = np.split(rng.permutation(problem.n), [3, 10])
    return replace(problem, quotas=tuple(Quota(frozenset(w.tolist()), at_least=1) for w in wards))


def _share_of_best_allowed(outcome: Outcome) -> float:
    problem, value = outcome.problem, outcome.truth.value
    if not problem.constraints.allows(outcome.selected):
        raise RuntimeError(f"{outcome.selected} breaks the limits")
    sets = (s for size in range(1, problem.k + 1) for s in combinations(range(problem.n), size))
    best = next(filter(problem.constraints.allows, sorted(sets, key=value, reverse=True)))
    return value(outcome.selected) / value(best)


def _scores(outcomes: Sequence[Outcome]) -> list[float]:
    return [outcome.truth.score(outcome.selected) for outcome in outcomes]


def _mean(scores: Sequence[float]) -> str:
    return f"{np.mean(scores):.3f} ± {np.std(scores) / len(scores) ** 0.5:.3f}"


def _stopped(outcomes: Sequence[Outcome], honest: bool) -> str:
    stopped = [
        visitor.number in outcome.stopped
        for outcome in outcomes
        for visitor in outcome.visitors
        if visitor.person.reads == honest
    ]
    return f"{sum(stopped)} of {len(stopped)}"
