"""Tick tasks as an oracle gets them, and its replies."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from orchestrator.errors import InvalidInput
from orchestrator.library.inputs import one_for_each
from orchestrator.questions.two_sided_ticks import AGAINST
from orchestrator.selection.problem import Ask, ItemSet
from orchestrator.selection.validation import is_whole


@dataclass(frozen=True)
class Task:
    """Which of `items` speak for the worker or, with a `probe`, make a point that it also makes?"""

    items: ItemSet
    probe: int | None = None


class TaskList(list[Any]):
    """A round whose shape implies another kind of question, so it names its own to `model_oracle`.

    Any other round is a plain list, since some serializers refuse a subclass.
    """

    def __init__(self, tasks: Iterable[Task | ItemSet] = (), ask: Ask | None = None) -> None:
        super().__init__(tasks)
        self.ask = ask


class Marks(NamedTuple):
    ticked: ItemSet
    against: ItemSet = ()

    @property
    def details(self) -> dict[str, list[int]] | None:
        return {AGAINST: list(self.against)} if self.against else None


def read_ticks(
    replies: Any, tasks: Sequence[Task], disagree: bool
) -> tuple[list[Marks | None], str | None]:
    """Each task's marks, or None where it has no usable answer; and the first fault, if any."""
    marks: list[Marks | None] = []
    first_fault = None
    for task, reply in zip(tasks, one_for_each(replies, len(tasks), "lists of ticks"), strict=True):
        try:
            marks.append(None if reply is None else _marks(task, reply, disagree))
        except InvalidInput as fault:
            marks.append(None)
            first_fault = first_fault or str(fault)
    return marks, first_fault


def _marks(task: Task, reply: Any, disagree: bool) -> Marks:
    if isinstance(reply, Marks):
        return reply
    if not (disagree and isinstance(reply, Mapping) and reply.keys() <= set(Marks._fields)):
        return Marks(_ticks(task, reply))
    marks = Marks(*(_ticks(task, reply.get(side, ())) for side in Marks._fields))
    if both := sorted(set(marks.ticked).intersection(marks.against)):
        raise InvalidInput(f"The answer to {task} has {both} both as ticked and as against.")
    return marks


def _ticks(task: Task, reply: Any) -> ItemSet:
    is_list = isinstance(reply, Iterable) and not isinstance(reply, str | bytes | Mapping)
    if not is_list or getattr(reply, "ndim", 1) != 1:
        raise InvalidInput(f"The answer to {task} must be a list of positions, not {reply!r}.")
    positions = list(reply)
    for position in positions:
        if not is_whole(position) or position not in task.items:
            raise InvalidInput(
                f"{position!r} was ticked, but is not among the items of {task}. Tick items by"
                " their positions in the whole list."
            )
    return tuple(sorted(set(map(int, positions))))
