"""Make an oracle from a function of one set, spread over an executor."""

import math
import traceback
import uuid
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, Future, as_completed
from dataclasses import dataclass, field
from typing import Any, TypeVar

from orchestrator.errors import InvalidInput
from orchestrator.library.oracles import IncompleteRound
from orchestrator.selection.validation import require_whole

CHUNKS_PER_ROUND = 64

Asked = TypeVar("Asked")  # a set, or a tick task
Answer = TypeVar("Answer")
_Outcome = tuple[list[Any], BaseException | None]


def parallel_oracle(
    function: Callable[[Asked], Answer], executor: Executor, chunk_size: int | None = None
) -> Callable[[Sequence[Asked]], list[Answer]]:
    """An oracle that calls `function` once for each set or task, in chunks, on `executor`.

    By default a round is cut into 64 chunks. The executor stays the caller's to shut down. If
    `function` raises, chunks that have not begun are cancelled, and every value so far is kept.
    """
    if not callable(function):
        raise InvalidInput("function must take a tuple of positions and give a number.", "function")
    if not hasattr(executor, "submit"):
        raise InvalidInput("executor must be a concurrent.futures executor.", "executor")
    if chunk_size is not None:
        require_whole(chunk_size, "chunk_size", least=1)

    def oracle(sets: Sequence[Asked]) -> list[Answer]:
        size = chunk_size or max(1, math.ceil(len(sets) / CHUNKS_PER_ROUND))
        starts: dict[Future[_Outcome], int] = {}
        try:
            for start in range(0, len(sets), size):
                starts[executor.submit(_Chunk(function, sets[start : start + size]))] = start
            return _gather(starts, len(sets))
        finally:
            _cancel(starts)

    return oracle


@dataclass(frozen=True)
class _Chunk:
    function: Callable[[Any], Any]
    sets: Sequence[Any]
    # Dask runs equal tasks only once, but a repeated set must be measured again.
    token: uuid.UUID = field(default_factory=uuid.uuid4)

    def __call__(self) -> _Outcome:
        values: list[Any] = []
        try:
            for items in self.sets:
                values.append(self.function(items))
        except Exception as error:
            # A traceback does not cross to another process, but a note does.
            error.add_note(f"For the set {items}:\n{traceback.format_exc()}")
            return values, error
        return values, None


def _gather(starts: dict[Future[_Outcome], int], count: int) -> list[Any]:
    values: list[Any] = [None] * count
    cause: BaseException | None = None
    waiting = dict(starts)

    def collect(future: Future[_Outcome]) -> BaseException | None:
        start = waiting.pop(future)
        try:
            found, error = future.result()
        except Exception as broken:  # a process died, or the function could not be sent to it
            return broken
        values[start : start + len(found)] = found
        return error

    for future in as_completed(starts):
        if (cause := collect(future)) is not None:
            break
    if cause is None:
        return values
    _cancel(waiting)
    for future in [future for future in waiting if not future.cancelled()]:
        collect(future)
    incomplete = IncompleteRound(f"{type(cause).__name__}: {cause}")
    incomplete.values = values
    raise incomplete from cause


def _cancel(futures: dict[Future[_Outcome], int]) -> None:
    for future in futures:
        future.cancel()
