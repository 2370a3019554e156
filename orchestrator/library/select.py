"""`select` and `select_async`: a whole run against an oracle."""

import inspect
from collections.abc import Awaitable, Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any, TypedDict, Unpack

import numpy as np
from numpy.typing import ArrayLike

from orchestrator.errors import InvalidInput
from orchestrator.library.checkpoint import Checkpoint
from orchestrator.library.inputs import read_values
from orchestrator.library.oracles import IncompleteRound, Oracle, OracleError, TickOracle
from orchestrator.library.progress_bar import progress_bar
from orchestrator.library.result import Progress, Result
from orchestrator.library.selector import Selector
from orchestrator.library.ticks import Task, read_ticks
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.problem import ItemSet

AsyncOracle = Callable[[Sequence[ItemSet]], Awaitable[Iterable[float]]]
AsyncTickOracle = Callable[[Sequence[Task]], Awaitable[Iterable[Iterable[int] | None]]]


class SelectorOptions(TypedDict, total=False):
    """The keyword-only arguments of `Selector`."""

    vectors: ArrayLike | None
    pinned: Iterable[int]
    barred: Iterable[int]
    check_round: bool
    options: Mapping[str, float] | None
    resume: Checkpoint | None
    ask: str
    opinions: bool
    disagree: bool
    objective: str
    task_size: int
    costs: ArrayLike | None
    cost_limit: float | None
    attributes: Sequence[Mapping[str, str]] | None
    quotas: Iterable[Mapping[str, Any]]


def select(
    items: Sequence[str] | int,
    k: int,
    oracle: Oracle | TickOracle,
    algorithm: str = DEFAULT_ALGORITHM,
    answers: int | None = None,
    rounds: int | None = None,
    exact: bool = False,
    seed: int = 0,
    *,
    callback: Callable[[Progress], object] | None = None,
    progress: bool = False,
    **settings: Unpack[SelectorOptions],
) -> Result:
    """Find the k items that are best together.

    Args:
        items: The items' texts, or their number.
        k: How many to choose.
        oracle: Gets a round, a list of tuples of positions, and returns a number for each.
            Higher is better, on any scale. A set that is wanted twice appears twice.
            With ticks, it gets a list of `Task` and returns the ticked positions for each, or
            None to pass a task over.
        algorithm: `pooled-filtering`, `amortized-filtering`, `iterative-filtering`,
            `parallel-greedy-boost`, `greedy`, `stochastic-greedy`, `top-k`, `regression`
            or `random`.
        answers: The most values to ask for in all. The default suits n, k and the algorithm.
        rounds: The most calls of the oracle, with a default likewise.
        exact: The same set always gets the same value. No set is then asked twice, and sets
            may be of any size; otherwise they have at most k + 1 items.
        seed: The same seed and answers give the same run.
        callback: Called after each round.
        progress: Show a progress bar on standard error.
        vectors: A row of numbers for each item, as a hint of which items are alike.
        pinned: Positions that must be in the selection. They count towards k.
        barred: Positions that are never asked about or chosen.
        check_round: End with a blind comparison, inside the budgets. Noisy answers only.
        options: The algorithm's own parameters, such as `{"eps": 0.2}`.
        resume: A checkpoint to go on from. Its answers and rounds count towards the caps.
        ask: `rating` for a number, `agree` for the items that speak for one person, or
            `same-point` for those that make a point that the task's probe also makes.
        opinions: Ratings are personal views, so no worker counts less for disagreeing.
        disagree: With `agree`, an answer may also be `{"ticked": [...], "against": [...]}`.
        objective: With `agree`: `reach`, or `proportional`, in which a person who agrees with m
            picks counts 1 + 1/2 + ... + 1/m.
        task_size: The most items that a tick task lists.
        costs: A number for each item. The selection's sum stays within `cost_limit`, and k is
            then the most that it holds.
        attributes: A dict for each item, which `quotas` refer to: each of those is a dict of
            `attribute`, `value`, and `at_least` or `at_most`.

    Raises:
        InvalidInput: An argument cannot be used; nothing has been asked.
        OracleError: The oracle failed. Its `checkpoint` holds the answers so far.
    """
    _require_callables(oracle, callback)
    selector = Selector(items, k, algorithm, answers, rounds, exact, seed, **settings)
    with progress_bar(progress) as show:
        show(selector.progress())
        while sets := selector.ask():
            with _keeping_answers(selector):
                count, values = len(sets), oracle(sets)
                _tell(selector, values, count)
            show(now := selector.progress())
            if callback:
                callback(now)
    return selector.result()


async def select_async(
    items: Sequence[str] | int,
    k: int,
    oracle: AsyncOracle | AsyncTickOracle | Oracle | TickOracle,
    algorithm: str = DEFAULT_ALGORITHM,
    answers: int | None = None,
    rounds: int | None = None,
    exact: bool = False,
    seed: int = 0,
    *,
    callback: Callable[[Progress], object] | None = None,
    progress: bool = False,
    **settings: Unpack[SelectorOptions],
) -> Result:
    """`select`, where `oracle` and `callback` may be coroutine functions.

    Rounds are planned in a thread, so the event loop stays free.
    """
    from asyncio import to_thread  # here, to keep `import orchestrator` quick

    _require_callables(oracle, callback)
    selector = await to_thread(
        Selector, items, k, algorithm, answers, rounds, exact, seed, **settings
    )
    with progress_bar(progress) as show:
        show(await to_thread(selector.progress))
        while sets := await to_thread(selector.ask):
            with _keeping_answers(selector):
                count, values = len(sets), await _resolved(oracle(sets))
                _tell(selector, values, count)
            show(now := await to_thread(selector.progress))
            if callback:
                await _resolved(callback(now))
    return selector.result()


async def _resolved(value: Any) -> Any:
    return await value if inspect.isawaitable(value) else value


def _require_callables(oracle: object, callback: object) -> None:
    if not callable(oracle):
        raise InvalidInput("oracle must be a function from a list of sets to numbers.", "oracle")
    if callback is not None and not callable(callback):
        raise InvalidInput("callback must be a function of one argument, or None.", "callback")


class _BadReply(Exception):
    """The oracle returned, but not with a usable answer for each set."""


def _tell(selector: Selector, values: Any, count: int) -> None:
    if inspect.iscoroutine(values):
        values.close()
        raise _BadReply("It is a coroutine function, so await select_async instead.")
    try:
        (_tell_ticks if selector._takes_ticks else _tell_numbers)(selector, values, count)
    except InvalidInput as error:
        raise _BadReply(str(error)) from None


def _tell_ticks(selector: Selector, replies: Any, count: int) -> None:
    ticked, fault = read_ticks(replies, selector.ask(), selector._problem.disagree)
    if ticked.count(None) == count:
        raise _BadReply(fault or f"It answered none of the {count} tasks.")
    selector.tell(ticked, partial=bool(fault))
    if fault:
        raise _BadReply(fault)


def _tell_numbers(selector: Selector, values: Any, count: int) -> None:
    numbers = read_values(values, count)
    selector.tell(numbers, partial=True)
    if bad := int(np.isnan(numbers).sum()):
        raise _BadReply(
            f"It gave NaN, infinity or something that is not a number for {bad} of {count} "
            f"sets, the first being {selector.ask()[0]}."
        )


@contextmanager
def _keeping_answers(selector: Selector) -> Iterator[None]:
    """Turn any failure of the oracle into an `OracleError` that can be resumed."""
    try:
        yield
    except _BadReply as error:
        raise _oracle_error(selector, str(error)) from None
    except IncompleteRound as error:
        if len(error.values) == len(selector.ask()):  # not so if the oracle split the round
            with suppress(InvalidInput):  # the error that follows matters more
                selector.tell(error.values, partial=True)
        raise _oracle_error(selector, f"It raised {error}.") from error.__cause__
    except Exception as error:
        raise _oracle_error(selector, f"It raised {type(error).__name__}: {error}.") from error


def _oracle_error(selector: Selector, cause: str) -> OracleError:
    now = selector.progress()
    return OracleError(
        f"The oracle failed in round {now.rounds + 1}. {cause} The {now.answers} answers so far "
        "are kept: to go on, call again with resume=error.checkpoint.",
        now.checkpoint,
    )
