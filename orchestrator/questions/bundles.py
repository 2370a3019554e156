"""Many tasks in one request to a language model."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from orchestrator.questions.answer_format import Given
from orchestrator.questions.model_request import ModelRequest


class BundleLine(NamedTuple):
    """A text that a request holds."""

    position: int
    text: str


class ShownTask(NamedTuple):
    number: int
    listed: Sequence[BundleLine]
    probe: BundleLine | None


@dataclass(frozen=True)
class BundleReply:
    """What a reply says, by each line's position."""

    answered: Mapping[int, Any] = field(default_factory=dict)
    gives_orders: frozenset[int] = frozenset()  # such lines are asked about alone


class Bundle(Protocol):
    """Tasks that share their orders. Any part of their lines can be asked about by itself."""

    @property
    def tasks(self) -> Sequence[ShownTask]: ...

    @property
    def lines(self) -> Sequence[BundleLine]: ...

    def request(self, lines: Sequence[BundleLine]) -> ModelRequest: ...

    def read(self, lines: Sequence[BundleLine], reply: Iterable[Mapping[str, Any]]) -> BundleReply:
        """`reply` is every JSON object in the model's text. What is unusable is left out."""

    def answers(self, answered: Mapping[int, Any]) -> dict[int, Given]:
        """By task, for those that the answered lines settle."""


# Takes a round's tasks, the points so far, the question and its context.
Bundler = Callable[[Sequence[ShownTask], Sequence[BundleLine], str, str], list[Bundle]]
