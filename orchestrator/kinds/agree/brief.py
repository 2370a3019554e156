"""What ticks tell beyond the selection's reach: the alternatives, and who is left out."""

from collections.abc import Iterator, Sequence

import numpy as np

from orchestrator.kinds.agree.alternatives import BEYOND_K, curve, next_best, without_pins
from orchestrator.kinds.agree.chooser import Chooser, plain_voting
from orchestrator.kinds.agree.item_relations import ItemRelations
from orchestrator.kinds.agree.line_ups import line_ups
from orchestrator.kinds.agree.opinions import OpinionMap
from orchestrator.kinds.agree.rarely_seen import on_evidence
from orchestrator.kinds.agree.shares import PeopleShares
from orchestrator.kinds.agree.weights import segment_names, segment_values
from orchestrator.selection.estimates import Brief, Interval, Option, SegmentReach, Support
from orchestrator.selection.problem import Problem
from orchestrator.selection.ranking import ranked

MOST_LEFT_OUT = 5
OTHER_PEOPLE = 0.5  # the share of an item's left-out supporters that earlier entries must miss


def brief(shares: PeopleShares, problem: Problem, selected: list[int]) -> Brief:
    known, ballots = shares.predictions, shares.predictions.ballots
    chooser = Chooser(problem, known, len(selected) + BEYOND_K)
    opinions = OpinionMap(ballots, problem.barred, chooser.relations)

    def option(items: Sequence[int]) -> Option:
        return Option(tuple(items), shares.reached(items), int(ballots.reached_by(items).sum()))

    plain = plain_voting(problem, ballots, shares.reach.gains([]))
    unpinned = without_pins(chooser, problem, selected)
    allowed = on_evidence(problem.constraints, ballots)
    return Brief(
        curve=tuple(map(option, curve(chooser, problem, selected))),
        plain_voting=option(plain),
        over_plain_voting=shares.lead(selected, plain),
        next_best=tuple(map(option, next_best(chooser, problem, selected))),
        left_out=_left_out(shares, chooser.relations, allowed.barred, selected),
        segments=tuple(_segments(shares, problem, selected)),
        weighted=bool(np.ptp(ballots.weight) > 1e-9),
        proven=None if known.samples else chooser.scoring.is_optimal(allowed, selected),
        items=opinions.tallies(),
        groups=opinions.groups(tuple(selected)),
        common_ground=opinions.common_ground(),
        splits=opinions.splits(),
        compared=tuple(map(option, problem.compared)),
        counted=shares.head_count(selected),
        opposition=opinions.opposition(tuple(selected)),
        unpinned=option(unpinned) if unpinned else None,
        line_ups=line_ups(known, problem, selected),
    )


def _left_out(
    shares: PeopleShares, relations: ItemRelations, barred: frozenset[int], selected: list[int]
) -> tuple[Support, ...]:
    """Items that somebody did tick, who ticked no pick. The same people are named only once."""
    ballots, alone = shares.predictions.ballots, shares.reach.gains(selected)
    wanted = ballots.agreed @ ~ballots.reached_by(selected)
    order = ranked(alone, [*selected, *barred])
    order = order[wanted[order] > 0]
    largest: list[int] = []
    while len(order) and len(largest) < MOST_LEFT_OUT:
        largest.append(int(order[0]))
        other_people = shares.reach.gains([*selected, *largest]) > OTHER_PEOPLE * alone
        order = order[1:][(other_people & ~relations.rewordings(largest))[order[1:]]]
    unreached = 1 - shares.reached(selected).low
    found = [
        Support(each, _at_most(shares.gained(each, selected), unreached), int(wanted[each]))
        for each in largest
    ]
    return tuple(sorted(found, key=lambda support: -support.share.value))


def _at_most(share: Interval, bound: float) -> Interval:
    """Little is known of an item that few saw, but it adds nobody who is reached already."""
    return Interval(*(min(each, bound) for each in (share.value, share.low, share.high)))


def _segments(
    shares: PeopleShares, problem: Problem, selected: list[int]
) -> Iterator[SegmentReach]:
    ballots = shares.predictions.ballots
    reached, workers = ballots.reached_by(selected), ballots.worker[ballots.voters :]
    for name in segment_names(problem):
        said = np.array(segment_values(problem, ballots.voter_rows, workers, name), dtype=object)
        members = {value: said == value for value in sorted(set(filter(None, said)))}
        reaches = shares.reached_among(selected, members.values())
        for (value, among), reach in zip(members.items(), reaches, strict=True):
            yield SegmentReach(name, value, int(among.sum()), reach, int(reached[among].sum()))
