"""Keeps slow calculations out of transactions, where every worker would wait behind them.

A function that is marked `@slow` does not run inside a transaction. The store rolls that back, has
the function run in another process, and runs the transaction again with the result at hand. So the
result always belongs to the rows that the transaction sees, even if they changed meanwhile.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, TypeVar, TypeVarTuple, cast

T = TypeVar("T")
Args = TypeVarTuple("Args")

LookUp = Callable[[Callable[..., Any], tuple[Any, ...]], Any]  # by function and arguments

_LOOK_UP: ContextVar[LookUp | None] = ContextVar("look_up", default=None)


def slow(function: Callable[[*Args], T]) -> Callable[[*Args], T]:
    """Marks a pure function at the top of a module. Its arguments and result must pickle."""

    @wraps(function)
    def marked(*args: *Args) -> T:
        look_up = _LOOK_UP.get()
        return function(*args) if look_up is None else cast(T, look_up(marked, args))

    return marked


@contextmanager
def results_from(look_up: LookUp) -> Iterator[None]:
    """Within the block, a slow function's result comes from `look_up`."""
    token = _LOOK_UP.set(look_up)
    try:
        yield
    finally:
        _LOOK_UP.reset(token)
