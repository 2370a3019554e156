"""What ticks tell beyond the selection's reach: the alternatives, and who is left out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from orchestrator.kinds.agree.ballots import segment_values
from orchestrator.kinds.agree.scoring import Scoring
from orchestrator.kinds.agree.shares import Shares
from orchestrator.selection.constraints import Constraints
from orchestrator.selection.estimates import Brief, Interval, Option, SegmentReach, Support
from orchestrator.selection.optimum import MOST_WORK
from orchestrator.selection.problem import ItemSet, Problem
from orchestrator.selection.ranking import others, ranked

BEYOND_K = 3
LONGEST_SEARCHED = 12  # for a larger selection, only sets near it are offered
CLEARLY_BETTER = 0.02
NEXT_BEST = 3
FEWEST_SHOWINGS = 5  # with fewer, an item's figure is the model's guess
MOST_LEFT_OUT = 5


def brief(shares: Shares, problem: Problem, selected: list[int]) -> Brief:
    reach = shares.reach

    def option(items: Sequence[int]) -> Option:
        return Option(tuple(items), shares.reached(items))

    plain = problem.constraints.by_score(reach.gains([]))
    return Brief(
        curve=tuple(map(option, _curve(reach, problem, selected))),
        plain_voting=option(plain),
        over_plain_voting=shares.lead(selected, plain),
        next_best=tuple(map(option, _next_best(reach, problem, selected))),
        left_out=_left_out(shares, problem, selected),
        segments=tuple(_segments(shares, problem, selected)),
        weighted=bool(np.ptp(reach.predictions.ballots.weight) > 1e-9),
        proven=None
        if reach.predictions.samples
        else reach.is_optimal(problem.constraints, selected),
    )


def _curve(reach: Scoring, problem: Problem, selected: list[int]) -> Iterator[ItemSet]:
    """One selection of each size that pins, quotas and costs allow."""
    rank = np.zeros(problem.n)
    rank[selected] = np.arange(len(selected), 0, -1)
    longer = tuple(selected)
    for size in range(max(1, len(problem.pinned)), len(selected) + BEYOND_K + 1):
        constraints = replace(problem.constraints, k=size)
        if size == len(selected):
            yield longer
        elif constraints.can_complete([]):
            if size < len(selected):
                near = constraints.by_score(rank)
            else:
                near = longer = _completed(reach, constraints, longer)
            items = _near_or_better(reach, constraints, near, len(selected))
            if len(items) == size:
                yield items


def _next_best(reach: Scoring, problem: Problem, selected: list[int]) -> list[ItemSet]:
    """The best that can be done without each pick in turn."""
    found: dict[frozenset[int], ItemSet] = {}
    guessed = (
        np.flatnonzero(reach.predictions.ballots.showings < FEWEST_SHOWINGS).tolist()
        if reach.predictions.samples
        else []
    )
    barred = problem.barred | set(guessed).difference(selected)
    for item in [each for each in selected if each not in problem.pinned][-LONGEST_SEARCHED:]:
        without = replace(problem.constraints, barred=barred | {item})
        if without.can_complete([]):
            near = _completed(reach, without, others(selected, item))
            if items := _near_or_better(reach, without, near, len(selected)):
                found.setdefault(frozenset(items), items)
    return sorted(found.values(), key=reach.value, reverse=True)[:NEXT_BEST]


def _completed(reach: Scoring, constraints: Constraints, begun: Sequence[int]) -> ItemSet:
    """The best selection that holds these items or, if none may, the best of all."""
    if not constraints.can_complete(begun):
        return constraints.best(reach.gains, reach.value)
    held = replace(constraints, pinned=constraints.pinned.union(begun))
    return tuple(dict.fromkeys((*begun, *held.best(reach.gains, reach.value))))


def _near_or_better(reach: Scoring, constraints: Constraints, near: ItemSet, k: int) -> ItemSet:
    """A reader can follow a set that is near the selection, so another must be clearly better."""
    if k > LONGEST_SEARCHED:
        return near
    rival, _ = reach.best(constraints, MOST_WORK / 20)
    margin = CLEARLY_BETTER if reach.predictions.samples else 1e-9
    return rival if reach.value(rival) > reach.value(near) + margin else near


def _left_out(shares: Shares, problem: Problem, selected: list[int]) -> tuple[Support, ...]:
    """Only items that somebody did tick, who ticked nothing that was selected."""
    ballots = shares.predictions.ballots
    person, item = ballots.person[ballots.ticked], ballots.item[ballots.ticked]
    reached = np.zeros(ballots.people, dtype=bool)
    reached[person[np.isin(item, selected)]] = True
    wanted = np.bincount(item[~reached[person]], minlength=problem.n) > 0
    order = ranked(shares.reach.gains(selected), [*selected, *problem.barred])
    largest = order[wanted[order]][:MOST_LEFT_OUT].tolist()
    unreached = 1 - shares.reached(selected).low
    found = [Support(each, _at_most(shares.gained(each, selected), unreached)) for each in largest]
    return tuple(sorted(found, key=lambda support: -support.share.value))


def _at_most(share: Interval, bound: float) -> Interval:
    """Little is known of an item that few saw, but it adds nobody who is reached already."""
    return Interval(*(min(each, bound) for each in (share.value, share.low, share.high)))


def _segments(shares: Shares, problem: Problem, selected: list[int]) -> Iterator[SegmentReach]:
    for name in dict.fromkeys(name for said in problem.segments.values() for name in said):
        said = segment_values(problem, shares.predictions.ballots.worker, name)
        for value in sorted({each for each in said if each}):
            among = np.array([each == value for each in said])
            yield SegmentReach(name, value, int(among.sum()), shares.reached_among(selected, among))
