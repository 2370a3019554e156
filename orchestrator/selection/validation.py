"""Refuse a problem or a budget that cannot be run, naming the cause and the remedy."""

from numbers import Integral, Real

import numpy as np

from orchestrator.errors import InvalidInput
from orchestrator.selection.catalog import Param, method_named
from orchestrator.selection.feasibility import require_feasible
from orchestrator.selection.problem import Budget, Problem

MOST_ITEMS = 10_000_000
MOST_ANSWERS = 10_000_000
MOST_ROUNDS = 100_000


def validate(problem: Problem, budget: Budget) -> None:
    """Raise `InvalidInput` unless a run can start with this problem and this whole budget."""
    validate_problem(problem)
    require_whole(budget.rounds, "rounds", least=1)
    require_whole(budget.answers, "answers", least=1)
    if not problem.exact:  # an exact run stops when it knows enough, whatever its caps
        _require_at_most(budget.rounds, MOST_ROUNDS, "rounds")
        _require_at_most(budget.answers, MOST_ANSWERS, "answers")
    if budget.answers < budget.rounds:
        raise InvalidInput(
            f"There are fewer answers ({budget.answers}) than rounds ({budget.rounds}), and each "
            "round needs at least one. Allow more answers or fewer rounds.",
            "answers",
        )


def validate_problem(problem: Problem) -> None:
    if problem.n < 1:
        raise InvalidInput("There are no items to choose from. Give at least one.", "items")
    _require_at_most(problem.n, MOST_ITEMS, "items")
    require_whole(problem.k, "k", least=1)
    require_whole(problem.seed, "seed", least=0)
    if problem.k > problem.n and problem.selects_items:
        raise InvalidInput(
            f"k is {problem.k}, but the number of items is only {problem.n}. "
            f"Lower k to at most {problem.n}, or add items.",
            "k",
        )
    _validate_pins(problem)
    _validate_hints(problem)
    _validate_options(problem)
    require_whole(problem.task_size, "task_size", least=2)
    require_feasible(problem)


def is_whole(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)


def require_whole(value: int, name: str, least: int) -> None:
    if not is_whole(value) or value < least:
        raise InvalidInput(f"{name} must be a whole number, {least} or more, not {value!r}.", name)


def _require_at_most(count: int, limit: int, name: str) -> None:
    if count > limit:
        raise InvalidInput(f"There are {count:,} {name}; the limit is {limit:,}.", name)


def _validate_pins(problem: Problem) -> None:
    for name, items in (("pinned", problem.pinned), ("barred", problem.barred)):
        for item in items:
            if not is_whole(item) or not 0 <= item < problem.n:
                raise InvalidInput(
                    f"The {name} item {item!r} does not exist. "
                    f"Use positions from 0 to {problem.n - 1}.",
                    name,
                )
    if problem.pinned & problem.barred:
        raise InvalidInput(
            "An item cannot be both pinned and barred. Remove it from one of the two.", "pinned"
        )
    if len(problem.pinned) > problem.k:
        raise InvalidInput(
            f"{len(problem.pinned)} items are pinned, but k is only {problem.k}. "
            "Unpin some, or raise k.",
            "pinned",
        )
    fewest = problem.k if problem.cost_limit is None and problem.selects_items else 1
    if (allowed := problem.n - len(problem.barred)) < fewest:
        raise InvalidInput(
            f"The barred items leave only {allowed} to choose from, and k is {problem.k}. "
            "Bar fewer, or lower k.",
            "barred",
        )


def _validate_hints(problem: Problem) -> None:
    if problem.texts is not None and len(problem.texts) != problem.n:
        raise InvalidInput(f"Give one text for each of the {problem.n} items.", "items")
    vectors = problem.vectors
    if vectors is None:
        return
    if vectors.ndim != 2 or len(vectors) != problem.n or not vectors.size:
        raise InvalidInput(
            f"The vectors have the shape {vectors.shape}. "
            f"Give one row of numbers for each of the {problem.n} items.",
            "vectors",
        )
    if not np.isfinite(vectors).all():
        raise InvalidInput("The vectors hold NaN or infinity. Use finite numbers.", "vectors")


def _validate_options(problem: Problem) -> None:
    known = method_named(problem.algorithm).options
    for name, value in problem.options.items():
        if name not in known:
            remedy = f"Its options are {', '.join(known)}." if known else "It takes none."
            raise InvalidInput(f"{problem.algorithm} has no option {name!r}. {remedy}", "options")
        _validate_option(name, value, known[name])


def _validate_option(name: str, value: float, option: Param) -> None:
    is_number = isinstance(value, Real) and not isinstance(value, bool)
    if is_number and option.low <= value <= option.high and not (option.whole and value % 1):
        return
    noun = "whole number" if option.whole else "number"
    raise InvalidInput(
        f"The option {name} must be a {noun} from {option.low:g} to {option.high:g}, "
        f"not {value!r}.",
        "options",
    )
