"""Turn what a caller passes into a problem, a budget and answers, or say what is wrong."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import replace
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from orchestrator import planner
from orchestrator.errors import InvalidInput
from orchestrator.kinds import KINDS, kind_of
from orchestrator.selection.constraints import Quota
from orchestrator.selection.problem import Ask, Budget, Floats, ObjectiveName, Problem
from orchestrator.selection.validation import is_whole, require_whole, validate, validate_problem

_NOT_NUMBERS = (str, bytes, np.complexfloating)  # though float() would accept them


def count_and_texts(items: Sequence[str] | int) -> tuple[int, tuple[str, ...] | None]:
    """The number of items, and their texts if they have any. Other objects are only counted."""
    if isinstance(items, Integral) and is_whole(items):
        return int(items), None
    if isinstance(items, str | bytes | Set | Mapping) or not isinstance(items, Iterable):
        raise InvalidInput(
            f"items must be a list of texts or a count, not {type(items).__name__}.", "items"
        )
    texts = tuple(str(item) if isinstance(item, str) else "" for item in items)
    return len(texts), texts if any(texts) else None


def positions(items: Iterable[int], name: str) -> frozenset[int]:
    listed = list(items) if isinstance(items, Iterable) else [None]
    if not all(map(is_whole, listed)):
        raise InvalidInput(f"{name} must be a list of positions in items, not {items!r}.", name)
    return frozenset(int(item) for item in listed if item is not None)


def matrix(vectors: ArrayLike | None) -> Floats | None:
    try:
        return None if vectors is None else np.array(vectors, dtype=float)
    except (TypeError, ValueError) as error:
        message = "vectors must hold one row of numbers for each item, all of one length."
        raise InvalidInput(message, "vectors") from error


def question(ask: str) -> Ask:
    if ask not in list(Ask):
        raise InvalidInput(f"ask must be one of {', '.join(Ask)}, not {ask!r}.", "ask")
    if KINDS[Ask(ask)].has_points:
        raise InvalidInput("Points are written, not selected from items. Use KeyPoints.", "ask")
    return Ask(ask)


def objective(name: str) -> ObjectiveName:
    if name not in list(ObjectiveName):
        names = ", ".join(ObjectiveName)
        raise InvalidInput(f"objective must be one of {names}, not {name!r}.", "objective")
    return ObjectiveName(name)


def prices(costs: ArrayLike | None, limit: float | None) -> tuple[Floats | None, float | None]:
    if limit is not None and np.isnan(_number(limit)):
        raise InvalidInput(f"cost_limit must be a number, not {limit!r}.", "cost_limit")
    try:
        table = None if costs is None else np.array(costs, dtype=float)
    except (TypeError, ValueError) as error:
        raise InvalidInput("costs must hold one number for each item.", "costs") from error
    return table, None if limit is None else float(limit)


def quotas_on(
    n: int, attributes: Sequence[Mapping[str, str]] | None, quotas: Iterable[Mapping[str, Any]]
) -> tuple[Quota, ...]:
    wanted = list(quotas) if isinstance(quotas, Iterable) else [quotas]
    if not wanted:
        return ()
    rows = list(attributes) if isinstance(attributes, Iterable) else []
    if len(rows) != n or not all(isinstance(row, Mapping) for row in rows):
        raise InvalidInput("Quotas need attributes: a dict for each item.", "attributes")
    return tuple(_quota(rows, quota) for quota in wanted)


def _quota(attributes: Sequence[Mapping[str, str]], given: Mapping[str, Any]) -> Quota:
    needed, optional = {"attribute", "value"}, {"at_least", "at_most"}
    if not (isinstance(given, Mapping) and needed <= given.keys() <= needed | optional):
        raise InvalidInput(
            f"A quota is a dict with attribute, value, and at_least or at_most, not {given!r}.",
            "quotas",
        )
    name, value = given["attribute"], given["value"]
    least, most = given.get("at_least") or 0, given.get("at_most")
    for count in (least, most or 0):
        require_whole(count, "quotas", least=0)
    members = frozenset(i for i, row in enumerate(attributes) if row.get(name) == value)
    if not members:
        raise InvalidInput(f"No item has {value!r} as its {name!r}. Check the spelling.", "quotas")
    return Quota(members, least, most, f"{name} {value!r}")


def parameters(options: Mapping[str, float] | None) -> dict[str, float]:
    if not isinstance(options, Mapping | None):
        raise InvalidInput(f"options must be a dict of numbers, not {options!r}.", "options")
    return dict(options or {})


def checked(problem: Problem, answers: int | None, rounds: int | None) -> tuple[Problem, Budget]:
    """The problem and its caps in plain ints. A cap that is left out suits the one given."""
    validate_problem(problem)
    kind_of(problem).validate(problem)
    if problem.exact and kind_of(problem).takes_ticks:
        raise InvalidInput("Ticks are never exact. Leave exact out, or ask for a rating.", "exact")
    if problem.check_round and problem.exact:
        raise InvalidInput("Exact answers need no check round. Leave it out.", "check_round")
    problem = replace(
        problem, k=int(problem.k), seed=int(problem.seed), task_size=int(problem.task_size)
    )
    if answers is None or rounds is None:
        default = planner.default_budget(problem)
        if rounds is None:
            rounds = _at_most(default.rounds, answers)
        if answers is None:
            answers = max(default.answers, rounds) if is_whole(rounds) else default.answers
    validate(problem, Budget(answers, rounds))
    return problem, Budget(int(answers), int(rounds))


def _at_most(rounds: int, answers: int | None) -> int:
    return max(1, min(rounds, answers)) if answers is not None and is_whole(answers) else rounds


def items_digest(problem: Problem) -> str:
    """Tells whether saved answers are about these items, in this order."""
    return hashlib.sha256(json.dumps([problem.n, problem.texts]).encode()).hexdigest()


def one_for_each(values: Any, count: int, what: str) -> list[Any]:
    is_scalar = not isinstance(values, Iterable) or getattr(values, "ndim", 1) == 0
    if is_scalar or isinstance(values, str | bytes | Set | Mapping):
        raise InvalidInput(
            f"Expected a list of {count} {what}, one for each set, "
            f"but got {type(values).__name__}.",
            "values",
        )
    listed = values if isinstance(values, list) else list(values)
    if len(listed) != count:
        raise InvalidInput(
            f"Expected {count} {what} but got {len(listed)}. Give one for each set, in order, "
            "even where a set is repeated.",
            "values",
        )
    return listed


def read_values(values: Any, count: int) -> Floats:
    """One float for each of `count` sets, with NaN for whatever is not a finite number."""
    numbers = np.fromiter(map(_number, one_for_each(values, count, "numbers")), dtype=float)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _number(value: Any) -> float:
    if type(value) is float:  # the usual case, and a round may hold a million
        return value
    if isinstance(value, _NOT_NUMBERS):
        return np.nan
    try:
        return float(value.item() if isinstance(value, np.ndarray) else value)
    except (TypeError, ValueError, OverflowError):
        return np.nan
