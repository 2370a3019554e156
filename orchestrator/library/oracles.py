"""What an oracle is, and how its failures reach the caller."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from orchestrator.errors import FewbestError
from orchestrator.library.checkpoint import Checkpoint
from orchestrator.library.ticks import Task
from orchestrator.selection.problem import ItemSet

Oracle = Callable[[Sequence[ItemSet]], Iterable[float]]
TickOracle = Callable[[Sequence[Task]], Iterable[Iterable[int] | None]]


class OracleError(FewbestError):
    """The oracle raised, or returned something unusable. `checkpoint` has the answers so far."""

    def __init__(self, message: str, checkpoint: Checkpoint) -> None:
        super().__init__(message)
        self.checkpoint = checkpoint

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.checkpoint)  # so that it can leave a process pool


class IncompleteRound(FewbestError):
    """Some of a round's sets were answered before the error that is this one's `__cause__`."""

    values: Sequence[Any] = ()  # None where there is no answer
