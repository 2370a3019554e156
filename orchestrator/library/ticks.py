"""Tick tasks as an oracle gets them, and its replies."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from orchestrator.errors import InvalidInput
from orchestrator.library.inputs import one_for_each
from orchestrator.selection.problem import ItemSet
from orchestrator.selection.validation import is_whole


@dataclass(frozen=True)
class Task:
    """Which of `items` speak for the worker or, with a `probe`, make a point that it also makes?"""

    items: ItemSet
    probe: int | None = None


def read_ticks(replies: Any, tasks: Sequence[Task]) -> tuple[list[ItemSet | None], str | None]:
    """Each task's ticks, or None where it has no usable answer; and the first fault, if any."""
    ticked: list[ItemSet | None] = []
    first_fault = None
    for task, reply in zip(tasks, one_for_each(replies, len(tasks), "lists of ticks"), strict=True):
        try:
            ticked.append(None if reply is None else _ticks(task, reply))
        except InvalidInput as fault:
            ticked.append(None)
            first_fault = first_fault or str(fault)
    return ticked, first_fault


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
