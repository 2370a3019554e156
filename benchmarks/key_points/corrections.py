"""Counts and checks made-up responses, through the kind's own planner and check round.

The simulated model misses some true ticks, and adds false ones until it ticks a third too much. The
simulated checkers make no mistakes, so this measures the arithmetic and not people.
"""

from dataclasses import replace

import numpy as np

from orchestrator import planner
from orchestrator.kinds import kind_of
from orchestrator.selection.points import FIRST_POINT, PointList
from orchestrator.selection.problem import Ask, Batch, Bools, Budget, Problem, Round, Selection

HEADER = ["Responses", "Missed", "Intervals that hold", "Error of the count", "Error, corrected"]
CASES = [(500, 0.1), (5000, 0.1), (5000, 0.0)]
SHARES = np.array([0.35, 0.25, 0.2, 0.15, 0.12, 0.1, 0.08, 0.06, 0.04, 0.03])
SURPLUS, CHECKED = 1 / 3, 150


def measure(n: int, missed: float, seeds: int) -> list[object]:
    found = np.array([row for seed in range(seeds) for row in _run(n, missed, seed)])
    held, plain, corrected = found.mean(axis=0)
    errors = (f"{100 * error:.1f} points" for error in (plain, corrected))
    return [f"{n:,}", f"{missed:.0%}", f"{held:.0%} of {len(found)}", *errors]


def _run(n: int, missed: float, seed: int) -> list[tuple[bool, float, float]]:
    rng = np.random.default_rng([seed, n])
    truth = rng.random((n, len(SHARES))) < SHARES
    false_rate = (SURPLUS + missed) * SHARES / (1 - SHARES)
    by_model = rng.random(truth.shape) < np.where(truth, 1 - missed, false_rate)
    given = PointList(given=tuple(f"Point {at}" for at in range(len(SHARES))), more=False)
    texts = [f"Response {at}" for at in range(n)]
    problem = Problem(n, 3, seed=seed, texts=texts, ask=Ask.KEY_POINTS, points=given)
    kind, count = kind_of(problem), planner.plan(problem, [], Budget(n, 1))
    problem = replace(problem, points=given.updated(count.points))
    history = [_answered(count, by_model)]
    selection = planner.plan(problem, history, Budget(0, 0))
    assert isinstance(selection, Selection)
    check = kind.algorithms().plan_check(problem, history, selection, CHECKED)
    history.append(_answered(check, truth))
    rows = []
    for point in kind.count_points(problem, history, unquoted=range(n)).points:
        true, share = truth[:, point.position - FIRST_POINT].mean(), point.corrected
        assert share
        holds = share.low <= true <= share.high
        rows.append((holds, abs(point.share.value - true), abs(share.value - true)))
    return rows


def _answered(batch: Batch | Selection, ticks: Bools) -> Round:
    assert isinstance(batch, Batch) and batch.probes
    ticked = [
        tuple(point for point in listed if ticks[probe, point - FIRST_POINT])
        for probe, listed in zip(batch.probes, batch.sets, strict=True)
    ]
    return Round.with_ticks(batch, Budget(len(ticked), 1), ticked)
