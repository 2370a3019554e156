"""Lays out tick tasks: a probe, and at most a page of points under it."""

from collections.abc import Iterable, Iterator, Sequence

from orchestrator.kinds.key_points.tally import PointTally
from orchestrator.selection.points import POINTS_PER_TASK
from orchestrator.selection.problem import Ints

TickTask = tuple[int, tuple[int, ...]]


def pages(probe: int, points: Sequence[int]) -> list[TickTask]:
    starts = range(0, len(points), POINTS_PER_TASK)
    return [(probe, tuple(points[start : start + POINTS_PER_TASK])) for start in starts]


def whole_responses(by_response: Iterable[list[TickTask]], most: int) -> list[TickTask]:
    """As many as fit. Half a response's tasks would count for nothing."""
    tasks: list[TickTask] = []
    for of_one in by_response:
        if len(tasks) + len(of_one) > most:
            break
        tasks += of_one
    return tasks


def missing_tasks(
    tally: PointTally, points: Sequence[int], texts: Ints
) -> Iterator[list[TickTask]]:
    """For each of the texts in turn, the tasks that would settle it against these points."""
    listed, wanted = tally.to_ask(points)
    for text in texts[wanted[texts].any(axis=1)].tolist():
        yield pages(int(tally.responses.shown_as[text]), listed[wanted[text]].tolist())
