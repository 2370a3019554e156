"""Takes in the points that were written, and filters out those that repeat or that few make."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from orchestrator.kinds.key_points.tally import UNKNOWN, PointTally
from orchestrator.selection.points import (
    FIRST_POINT,
    POINTS_PER_TASK,
    Point,
    PointList,
    PointState,
    wording_digest,
)
from orchestrator.selection.problem import ANONYMOUS, Bools, History

MOST_ON_TRIAL = 3 * POINTS_PER_TASK
MOST_KEPT = 2 * POINTS_PER_TASK  # so that counting a response takes two tasks at most
# A point is rare if its trial finds it in under this share of the texts, or in just one of many.
RARE_SHARE, MANY = 0.005, 100
FAIR_TRIAL = 30  # texts; fewer rule no point out, unless they are the whole list
# Two points are one if nearly the same responses make them, whatever their wording.
SAME_RESPONSES, FEWEST_SHARED = 0.8, 5


def with_new_points(points: PointList, history: History, *, written: bool) -> PointList:
    """Adds the operator's own, and if `written` also those of the workers' answers.

    One for which the trial has no room is set aside as rare, until `with_second_turn`.
    """
    known, added = {point.first_wording for point in points.points}, list(points.points)
    known.update(wording_digest(point.text) for point in points.points)
    own = [(text, None) for text in points.given]
    for text, worker in [*own, *(_written(history) if written else ())]:
        if (digest := wording_digest(text)) not in known:
            known.add(digest)
            state = _first_state(points, worker, added)
            named = None if worker in (None, ANONYMOUS) else worker
            added.append(
                Point(FIRST_POINT + len(added), text, digest, state, worker is None, named)
            )
    return replace(points, points=tuple(added))


def with_second_turn(points: PointList, history: History) -> PointList:
    """Puts points that had no room on trial, as far as there is room now.

    The latest writing comes first, since it was for the responses that no point covers.
    """
    tried = {at for past in history if past.probes for listed in past.sets for at in listed}
    rare = (point for point in points.points if point.state is PointState.RARE)
    untried = {point.first_wording: point for point in rare if point.position not in tried}
    for text, worker in _written(history[::-1]):
        if point := untried.pop(wording_digest(text), None):
            state = _first_state(points, worker, points.points)
            points = points.updated([replace(point, state=state)])
    return points


def _written(history: History) -> Iterator[tuple[str, int]]:
    """Every answer's first point, then every second one, so that no writer takes all the room."""
    for past in history:
        lists = [
            [(text, worker) for text in (details or {}).get("points", ())]
            for details, worker in zip(past.details or (), past.worker.tolist(), strict=False)
        ]
        yield from (each for row in zip_longest(*lists) for each in row if each)


def _first_state(points: PointList, worker: int | None, so_far: Sequence[Point]) -> PointState:
    if worker is None:
        return PointState.KEPT
    untried = (PointState.WAITING, PointState.ON_TRIAL)
    if sum(point.state in untried for point in so_far) >= MOST_ON_TRIAL:
        return PointState.RARE
    needs_approval = points.needs_approval and worker not in points.model_workers
    return PointState.WAITING if needs_approval else PointState.ON_TRIAL


def filtered(points: PointList, tally: PointTally) -> PointList:
    """Settles the points on trial, as far as their ticks allow. The operator's own always stay."""
    weight = tally.responses.copies
    made = {p.position: tally.of([p.position])[:, 0] == 1 for p in points.listed}
    tried = {p.position: tally.of([p.position])[:, 0] != UNKNOWN for p in points.listed}
    kept = [point.position for point in points.listed if point.state is PointState.KEPT]
    on_trial = [p for p in points.listed if p.position not in kept and tried[p.position].any()]
    # Where the trial has taken in the whole list, a further point costs next to nothing.
    is_whole = bool(kept) and tally.settled(kept)[tally.responses.order].all()
    room = MOST_KEPT + POINTS_PER_TASK * is_whole
    settled: dict[int, Point] = {}
    for point in sorted(on_trial, key=lambda point: -weight[made[point.position]].sum()):
        at = point.position
        twin = next((other for other in kept if _repeats(at, other, made, tried, tally)), None)
        fewest = max(1 + (tried[at].sum() >= MANY), RARE_SHARE * tried[at].sum())
        if twin is not None:
            settled[at] = replace(point, state=PointState.REPEAT, into=twin)
        elif weight[made[at]].sum() >= fewest and len(kept) < room:
            settled[at] = replace(point, state=PointState.KEPT)
            kept.append(at)
        elif tried[at].sum() >= FAIR_TRIAL or tally.settled([at])[tally.responses.order].all():
            settled[at] = replace(point, state=PointState.RARE)
    return replace(points, points=tuple(settled.get(p.position, p) for p in points.points))


def _repeats(
    point: int, other: int, made: dict[int, Bools], tried: dict[int, Bools], tally: PointTally
) -> bool:
    """A reader's word that two points are one holds unless the responses say otherwise."""
    compared = tried[point] & tried[other]
    ours, theirs = made[point] & compared, made[other] & compared
    shared, either = int(np.sum(ours & theirs)), int(np.sum(ours | theirs))
    if frozenset((point, other)) in tally.same:
        return ours.sum() < FEWEST_SHARED or bool(2 * shared >= min(ours.sum(), theirs.sum()))
    return shared >= max(FEWEST_SHARED, SAME_RESPONSES * either)
