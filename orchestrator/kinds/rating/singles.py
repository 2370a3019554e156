"""The items that do best one by one: what plain voting would have chosen."""

from orchestrator.kinds.rating.answers import read_answers
from orchestrator.kinds.rating.model import fit
from orchestrator.selection.problem import History, ItemSet, Problem


def top_singles(problem: Problem, history: History) -> ItemSet:
    """By the model's estimate of each item's value alone; by lot if there are no answers."""
    rng = problem.generator(len(history), 2)
    answers = read_answers(problem, history)
    if len(answers):
        alone = fit(problem, history, answers, rng).samples.gains([]).mean(axis=0)
    else:
        alone = rng.random(problem.n)
    return problem.constraints.without_pins().by_score(alone.astype(float))
