"""Other selections to set beside the chosen one: shorter, longer, next best, and without pins."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from orchestrator.kinds.agree.chooser import Chooser
from orchestrator.kinds.agree.rarely_seen import on_evidence
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.optimum import MOST_WORK
from orchestrator.selection.problem import ItemSet, Problem
from orchestrator.selection.ranking import others

BEYOND_K = 3
LONGEST_SEARCHED = 12  # for a larger selection, only sets near it are offered
MOST_QUOTAS_SEARCHED = 30  # the same under more quotas, where each search takes far longer
CLEARLY_BETTER = 0.02
NEXT_BEST = 3
FEWEST_SHOWINGS = 5  # with fewer, an item's figure is the model's guess


def curve(chooser: Chooser, problem: Problem, selected: list[int]) -> Iterator[ItemSet]:
    """One selection of each size that pins, quotas and costs allow."""
    rank = np.zeros(problem.n)
    rank[selected] = np.arange(len(selected), 0, -1)
    longer = tuple(selected)
    for size in range(max(1, len(problem.pinned)), len(selected) + BEYOND_K + 1):
        constraints = replace(problem.constraints, k=size)
        if size == len(selected):
            yield longer
        elif constraints.can_complete([]):
            if size < len(selected):
                near = constraints.by_score(rank)
            else:
                near = longer = _completed(chooser, constraints, longer)
            items = _near_or_better(chooser, constraints, near, len(selected))
            if len(items) == size:
                yield items


def next_best(chooser: Chooser, problem: Problem, selected: list[int]) -> list[ItemSet]:
    """The best that can be done without each pick in turn."""
    found: dict[frozenset[int], ItemSet] = {}
    known = chooser.scoring.predictions
    guessed = np.flatnonzero(known.ballots.showings < FEWEST_SHOWINGS) if known.samples else ()
    barred = problem.barred | set(map(int, guessed)).difference(selected)
    for item in [each for each in selected if each not in problem.pinned][-LONGEST_SEARCHED:]:
        without = replace(problem.constraints, barred=barred | {item})
        if without.can_complete([]):
            near = _completed(chooser, without, others(selected, item))
            if items := _near_or_better(chooser, without, near, len(selected)):
                found.setdefault(frozenset(items), items)
    return sorted(found.values(), key=chooser.scoring.value, reverse=True)[:NEXT_BEST]


def without_pins(chooser: Chooser, problem: Problem, selected: list[int]) -> ItemSet:
    """What would have been chosen if nothing were pinned; empty if that is the same."""
    if not problem.pinned:
        return ()
    free = problem.constraints.without_pins()
    best = chooser.best(on_evidence(free, chooser.scoring.predictions.ballots))
    return () if set(best) == set(selected) else best


def _completed(chooser: Chooser, constraints: Constraints, begun: Sequence[int]) -> ItemSet:
    """The best selection that holds these items or, if none may, the best of all."""
    if not constraints.can_complete(begun):
        begun = ()
    held, scoring = replace(constraints, pinned=constraints.pinned.union(begun)), chooser.scoring
    held = on_evidence(held, scoring.predictions.ballots)
    best = chooser.settled(held, held.best(scoring.gains, scoring.value))
    return tuple(dict.fromkeys((*begun, *best)))


def _near_or_better(chooser: Chooser, constraints: Constraints, near: ItemSet, k: int) -> ItemSet:
    """A reader can follow a set that is near the selection, so another must be clearly better."""
    if k > LONGEST_SEARCHED or len(constraints.quotas) > MOST_QUOTAS_SEARCHED:
        return near
    scoring, known = chooser.scoring, chooser.scoring.predictions
    rival, _ = scoring.best(on_evidence(constraints, known.ballots), MOST_WORK / 20)
    margin = CLEARLY_BETTER if known.samples else 1e-9
    return rival if scoring.value(rival) > scoring.value(near) + margin else near
