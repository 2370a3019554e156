"""How much a problem needs: the default budget, and a warning for one that is too small."""

from orchestrator.algorithms.catalog import method_named
from orchestrator.algorithms.interface import Budget, Problem


def default_budget(problem: Problem) -> Budget:
    """A budget that suits n, k and the algorithm."""
    method = method_named(problem.algorithm)
    if problem.exact:
        return method.exact_budget(problem.n, problem.k)
    from orchestrator.algorithms.pooled import suggest_budget  # here, because it loads SciPy

    suggested = suggest_budget(problem.n, problem.k)
    rounds = method.crowd_rounds(problem.k) if method.crowd_rounds else suggested.rounds
    rounds += problem.check_round
    return Budget(max(suggested.answers, rounds), rounds)


def budget_warning(problem: Problem, budget: Budget) -> str | None:
    """Why the budget is too small to be of use, or None if it is not."""
    candidates = problem.n - len(problem.pinned) - len(problem.barred)
    places = problem.k - len(problem.pinned)
    if problem.algorithm == "random" or places in (0, candidates):
        return None
    useful = candidates if problem.exact else max(candidates, 10 * places)
    if budget.answers >= useful:
        return None
    return (
        f"A budget of {budget.answers:,} is too few answers to choose well among {candidates:,} "
        f"items, so much of the selection will be chance. Allow at least {useful:,}; "
        f"{default_budget(problem).answers:,} would suit."
    )
