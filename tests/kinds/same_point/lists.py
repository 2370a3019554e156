"""Small lists whose themes are known, and a reader who ticks by them."""

import numpy as np

from orchestrator.kinds.same_point.planner import plan
from orchestrator.selection.problem import Ask, Batch, Budget, Problem, Round


def listing(*sizes):
    """The themes of each item: `sizes[t]` items have theme t alone."""
    return [{theme: 1.0} for theme, size in enumerate(sizes) for _ in range(size)]


def problem_for(themes, k, **settings):
    return Problem(len(themes), k, ask=Ask.SAME_POINT, **settings)


def chance(themes, probe, item):
    shared = [min(strength, themes[item].get(t, 0)) for t, strength in themes[probe].items()]
    return 0.04 + 0.86 * max(shared, default=0)


def answered(themes, batch, budget, rng, workers=10, careless=0):
    """The first `careless` of the workers tick by the toss of a coin."""
    who = rng.permutation(len(batch.sets)) % workers
    ticked = [
        tuple(i for i in listed if rng.random() < (0.5 if w < careless else chance(themes, p, i)))
        for listed, p, w in zip(batch.sets, batch.probes, who, strict=True)
    ]
    return Round.with_ticks(batch, budget, ticked, who)


def run(themes, problem, answers, rounds, history=(), **crowd):
    """The selection, and the history that led to it."""
    history, budget = list(history), Budget(answers, rounds)
    rng = np.random.default_rng([problem.seed, len(history)])
    while isinstance(step := plan(problem, history, budget), Batch):
        history.append(answered(themes, step, budget, rng, **crowd))
        budget = Budget(budget.answers - len(step.sets), budget.rounds - 1)
    return step, history


def random_round(themes, answers, seed=0, among=None, **crowd):
    """Tasks drawn by lot, as another algorithm might leave them."""
    rng = np.random.default_rng(seed)
    drawn = [rng.choice(among or len(themes), 9, replace=False).tolist() for _ in range(answers)]
    batch = Batch([tuple(each[1:]) for each in drawn], probes=[each[0] for each in drawn])
    return answered(themes, batch, Budget(answers, 1), rng, **crowd)


def said(themes, items):
    return {theme for item in items for theme, strength in themes[item].items() if strength == 1}
