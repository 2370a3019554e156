"""A last round in which fresh people see the selection blind, among two plain alternatives.

The round's notes hold `{"check": {"selection": [...], "top_singles": [...], "random": [...]}}`.
"""

from itertools import chain, cycle, islice

from orchestrator.kinds.agree.ballots import collect
from orchestrator.kinds.agree.chooser import plain_voting
from orchestrator.kinds.agree.planner import MOST_SPARES
from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.kinds.agree.scoring import Scoring
from orchestrator.selection.problem import Batch, History, ItemSet, Problem, Selection
from orchestrator.selection.ranking import ranked

ARMS = ("selection", "top_singles", "random")


def plan_check(problem: Problem, history: History, selection: Selection, answers: int) -> Batch:
    """Gives each arm its own tasks. All three lead the spares, so a long visit sees them all."""
    rng = problem.generator(len(history), 1)
    ballots, lots = collect(problem, history), rng.random(problem.n)
    alone = (
        Scoring(Predictions(problem, ballots, rng)).gains([])
        if ballots.people
        else rng.random(problem.n)
    )
    ours = selection.items
    singles, random = plain_voting(problem, ballots, alone), problem.constraints.by_score(lots)
    spares = [
        *dict.fromkeys((*ours, *singles, *random, *ranked(alone, [*problem.barred]).tolist()))
    ]
    size = min(problem.task_size, len(spares))

    def tasks(arm: ItemSet) -> list[ItemSet]:
        parts = [arm[start : start + size] for start in range(0, len(arm), size)]
        fillers = rng.permutation(spares[: 3 * max(size, len(ours))]).tolist()
        hands = [list(dict.fromkeys((*part, *fillers)))[:size] for part in parts]
        return [tuple(rng.permutation(hand).tolist()) for hand in hands]

    # The closer contest gets more of the answers.
    turns = cycle([ours, singles, random, ours, singles])
    sets = list(islice(chain.from_iterable(map(tasks, turns)), answers))
    notes = {"check": dict(zip(ARMS, map(list, (ours, singles, random)), strict=True))}
    return Batch(
        sets, ours, len(ours), selection.workers, notes, spares=tuple(spares[:MOST_SPARES])
    )
