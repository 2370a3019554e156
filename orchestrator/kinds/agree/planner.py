"""One step for `agree`: the next round's tasks, or the selection."""

import numpy as np

from orchestrator.kinds.agree.ballots import Ballots, collect
from orchestrator.kinds.agree.chooser import Chooser
from orchestrator.kinds.agree.opinions import OpinionMap
from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.kinds.agree.rarely_seen import on_evidence
from orchestrator.kinds.agree.survivors import by_hope, with_unsettled
from orchestrator.selection.budgets import USUAL_VISIT, field_size, round_size
from orchestrator.selection.late_items import showings_owed
from orchestrator.selection.optimum import MOST_WORK
from orchestrator.selection.problem import (
    Batch,
    Budget,
    History,
    Ints,
    ItemSet,
    Problem,
    Selection,
    Step,
)
from orchestrator.selection.ranking import ranked
from orchestrator.selection.text_hints import promise_by_lot

SHOWINGS_NEEDED = 8  # items are left out at the start until the rest can expect this many
FEWEST_FOR_A_PLACE = 6  # survivors
MOST_SPARES = 2000
# An item that this share of people would tick stands out in a few showings. The leaders are then
# shown twice as often as the rest, so that more people give whole ballots on them.
CLEAR_SHARE = 0.2


def plan(problem: Problem, history: History, budget: Budget) -> Step:
    """Plans a round, or selects, from the answers alone, so any history will do."""
    rng, ballots = problem.generator(len(history)), collect(problem, history)
    if not ballots.people:
        promise = promise_by_lot(problem, rng)
        if budget.exhausted:
            return Selection(problem.constraints.by_score(promise))
        best: ItemSet = ()
        hoped, leaders_are_clear = ranked(promise, sorted(problem.barred)), False
        unsettled = hoped[:0]
    else:
        chooser = Chooser(problem, Predictions(problem, ballots, rng))
        scoring, well_seen = chooser.scoring, on_evidence(problem.constraints, ballots)
        best = chooser.best(well_seen)
        if budget.exhausted:
            return Selection(best, ballots.fits)
        # An item that lacks evidence is no pick yet, but it may be the best one to ask about.
        leaders, _ = scoring.best(problem.constraints, MOST_WORK / 20)
        hoped = by_hope(scoring, problem, leaders, best, rng)
        unsettled = OpinionMap(ballots, problem.barred, chooser.relations).unsettled()
        leaders_are_clear = bool(scoring.gains([])[list(best)].sum() > CLEAR_SHARE * len(best))
    count, size = round_size(budget), min(problem.task_size, len(hoped))
    now, last = _fields(problem, history, ballots, budget)
    hoped = with_unsettled(hoped, unsettled, now)
    field = np.concatenate([hoped[:now], hoped[: last if leaders_are_clear else 0]])
    late = showings_owed(problem, history, ballots.showings, count, size)
    sets = _tasks(field, late, size, rng)
    survivors = len(set(field.tolist()).union(*late))
    return Batch(sets, best, survivors, ballots.fits, spares=tuple(hoped[:MOST_SPARES].tolist()))


def _fields(
    problem: Problem, history: History, ballots: Ballots, budget: Budget
) -> tuple[int, int]:
    """How many items are in the running now, and at the end: what one person reads in a visit."""
    spent = len(ballots.item) / problem.task_size
    showings = (spent + budget.answers) * problem.task_size
    fewest = max(FEWEST_FOR_A_PLACE * problem.k, 2 * problem.task_size)
    first = min(problem.n - len(problem.barred), max(showings / SHOWINGS_NEEDED, fewest))
    last = min(first, max(_visit(problem, history) * problem.task_size, fewest))
    return field_size(first, last, spent, budget), round(last)


def _visit(problem: Problem, history: History) -> float:
    """The answers that one person can be expected to give in a round."""
    counts = [np.unique(past.worker[past.worker >= 0], return_counts=True)[1] for past in history]
    seen = np.concatenate([np.zeros(0), *counts])
    usual = float(np.median(seen)) if len(seen) else 1 if history else USUAL_VISIT
    return min(usual, problem.visit or usual, 2 * USUAL_VISIT)


def _tasks(
    field: Ints, late: list[list[int]], size: int, rng: np.random.Generator
) -> list[ItemSet]:
    """Each task has its late items, and the entries of `field` fill the rest equally often."""
    hands = [dict.fromkeys(items) for items in late]
    deck: list[int] = []
    for hand in hands:
        while len(hand) < size:
            deck = deck or rng.permutation(field).tolist()
            hand[deck.pop()] = None
    return [tuple(rng.permutation(list(hands[i])).tolist()) for i in rng.permutation(len(hands))]
