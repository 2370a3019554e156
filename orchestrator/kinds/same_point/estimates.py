"""Puts the estimates together, for a selection that any algorithm made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from orchestrator.kinds.same_point.check_estimates import read_check
from orchestrator.kinds.same_point.coverage import Coverage
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.kinds.same_point.pool import Pool
from orchestrator.kinds.same_point.posterior import fit
from orchestrator.kinds.same_point.shares import ListShares
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.kinds.same_point.themes import Themes
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.estimates import Brief, Estimates, ItemEstimate, Option, Support
from orchestrator.selection.problem import History, ItemSet, Problem
from orchestrator.selection.ranking import others

BEYOND_K = 5  # further sizes on the reach curve
MOST_REFITTED = 10  # smaller sizes on it, where each needs a search of its own
ALTERNATIVES = 3
MOST_LEFT_OUT = 5
NEARLY_AS_GOOD = 0.8  # of a pick's gain
FOLDS = 4
SURE_OF_SIGNAL = 2.0  # standard errors


def estimate(problem: Problem, history: History, selected: Sequence[int]) -> Estimates:
    pairs, selected = JudgedPairs.of_originals(problem, history), tuple(selected)
    if not len(pairs):
        return Estimates(None, (), None, has_signal=False, shown=0)
    similarity, pool = Similarity.of(problem), Pool.of(problem, pairs, also=selected)
    posterior = fit(problem, pairs, similarity, pool)
    constraints = problem.constraints
    reach, coverage = ListShares(posterior), Coverage(posterior, constraints)
    stand_ins = {pick: _stand_ins(coverage, constraints, selected, pick) for pick in selected}

    def option(items: ItemSet) -> Option:
        return Option(items, reach.of(items))

    def estimate(pick: int) -> ItemEstimate:
        gain = reach.added([pick], others(selected, pick))
        return ItemEstimate(pick, gain, stand_ins[pick], reach.of([pick]))

    has_signal = _has_signal(problem, pairs, similarity, pool)
    themes = Themes(problem, posterior, similarity).said_by(selected)
    unsaid = [theme.items[0] for theme in themes if theme.said_by is None][:MOST_LEFT_OUT]
    left_out = [Support(item, reach.added([item], selected)) for item in unsaid]
    plain = coverage.most_matched()
    brief = Brief(
        tuple(map(option, _curve(coverage, constraints, selected))),
        option(plain),
        reach.lead(selected, plain),
        tuple(map(option, _next_best(coverage, constraints, selected))),
        tuple(sorted(left_out, key=lambda support: -support.share.value)),
        themes,
    )
    check = read_check(problem, history, selected)
    picks = tuple(map(estimate, selected))
    shown = int(np.isin(pool.originals, pairs.heard).sum())
    return Estimates(reach.of(selected), picks, check, has_signal, brief, pairs.people, shown)


def _replacements(
    coverage: Coverage, constraints: Constraints, selected: ItemSet, pick: int
) -> list[int]:
    """The best few items that may take this pick's place."""
    allowed = constraints.search.replacements(list(selected), pick)
    gains = coverage.gains(others(selected, pick)) * allowed
    gains[pick] = 0
    return [item for item in np.argsort(-gains)[:ALTERNATIVES].tolist() if gains[item] > 0]


def _stand_ins(
    coverage: Coverage, constraints: Constraints, selected: ItemSet, pick: int
) -> ItemSet:
    gains = coverage.gains(others(selected, pick))
    rivals = _replacements(coverage, constraints, selected, pick)
    return tuple(item for item in rivals if gains[item] >= NEARLY_AS_GOOD * gains[pick])


def _next_best(coverage: Coverage, constraints: Constraints, selected: ItemSet) -> list[ItemSet]:
    """Each differs from the selection in another pick."""
    swapped = [
        tuple(rival if item == pick else item for item in selected)
        for pick in selected
        if pick not in constraints.pinned
        for rival in _replacements(coverage, constraints, selected, pick)[:1]
    ]
    return sorted(swapped, key=coverage.value, reverse=True)[:ALTERNATIVES]


def _curve(coverage: Coverage, constraints: Constraints, selected: ItemSet) -> Iterator[ItemSet]:
    """The selection cut short and carried on or, under quotas and costs, chosen afresh."""
    size = len(selected)
    largest = min(size + BEYOND_K, constraints.n - len(constraints.barred))
    if constraints.only_size:
        chosen: list[int] = []
        for _ in range(largest):
            gains = coverage.gains(chosen)
            gains[[*chosen, *constraints.barred]] = 0
            rest = [item for item in selected if item not in chosen]
            if not rest and not gains.any():
                return
            chosen.append(rest[gains[rest].argmax()] if rest else int(gains.argmax()))
            yield tuple(chosen)
        return
    for other in range(max(size - MOST_REFITTED, 1), largest + 1):
        resized = replace(constraints, k=other)
        if other == size:
            yield selected
        elif resized.can_complete([]):
            best = resized.best(coverage.gains, coverage.value)
            if len(best) == other:
                yield best


def _has_signal(problem: Problem, pairs: JudgedPairs, similarity: Similarity, pool: Pool) -> bool:
    """Whether themes that were fitted without some of the answers foretell those answers."""
    held_out = pairs.answer % FOLDS == FOLDS - 1
    if not held_out.any():
        return False
    posterior = fit(problem, pairs.only(~held_out), similarity, pool, most_runs=1)
    test = pairs.only(held_out).within(pool.items)
    chances = posterior.tick_chances(test.probe, test.item).mean(axis=0)
    products = (chances - chances.mean()) * (test.ticked - test.ticked.mean())
    by_answer = np.bincount(test.answer, products)
    return bool(by_answer.sum() > SURE_OF_SIGNAL * by_answer.std() * np.sqrt(len(by_answer)))
