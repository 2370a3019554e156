"""A blind check: the selection, the best single items and sets drawn by lot are all rated.

The round's notes hold `{"check": {"selection": [...], "arms": "str..."}}`, with one letter of `Arm`
for each task.
"""

from enum import StrEnum

from orchestrator.kinds.rating.singles import top_singles
from orchestrator.selection.problem import Batch, History, ItemSet, Problem, Selection


class Arm(StrEnum):
    SELECTION = "s"
    TOP_SINGLES = "t"
    RANDOM = "r"


def plan_check(problem: Problem, history: History, selection: Selection, count: int) -> Batch:
    rng = problem.generator(len(history), 1)
    fixed = {Arm.SELECTION: selection.items, Arm.TOP_SINGLES: top_singles(problem, history)}
    # The closer contest gets more of the answers.
    cycle = [Arm.SELECTION, Arm.TOP_SINGLES, Arm.RANDOM, Arm.SELECTION, Arm.TOP_SINGLES]
    if set(fixed[Arm.TOP_SINGLES]) == set(selection.items):
        cycle = [Arm.SELECTION, Arm.RANDOM]
    arms = [cycle[turn % len(cycle)] for turn in rng.permutation(count)]
    limits = problem.constraints.without_pins()

    def shown(arm: Arm) -> ItemSet:
        items = fixed[arm] if arm in fixed else limits.by_score(rng.random(problem.n))
        return tuple(rng.permutation(items).tolist())

    notes = {"check": {"selection": list(selection.items), "arms": "".join(arms)}}
    sets = [shown(arm) for arm in arms]
    return Batch(sets, selection.items, len(selection.items), selection.workers, notes)
