"""The tables of a reach study: named line-ups beside the selection, and the best twenty."""

from collections.abc import Sequence
from dataclasses import dataclass

from orchestrator.campaigns.settings import Settings
from orchestrator.results.items import ResultItem, load_items
from orchestrator.selection.estimates import Estimates, Interval, LineUpCount, Option
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction


@dataclass(frozen=True)
class ListedLineUp:
    name: str
    items: list[ResultItem]  # a named one may hold barred items
    reach: Interval
    count: int | None  # of the people who said yes to one of its items
    frequency: float | None  # known with whole ballots

    @property
    def cost(self) -> float | None:
        costs = [item.cost for item in self.items if item.cost is not None]
        return sum(costs) if len(costs) == len(self.items) else None


@dataclass(frozen=True)
class LineUpTables:
    side_by_side: list[ListedLineUp]  # the selection first; empty if no line-up is named
    best: list[ListedLineUp]
    proven: bool  # whether no other line-up belongs among the best
    selected: list[ResultItem]

    @property
    def compared_items(self) -> list[ResultItem]:
        return list(dict.fromkeys(item for each in self.side_by_side for item in each.items))


def load_line_ups(
    tx: Transaction, campaign_id: int, settings: Settings, estimates: Estimates
) -> LineUpTables | None:
    brief, reach = estimates.brief, estimates.value
    if not (brief and reach and brief.counted and (brief.compared or brief.line_ups)):
        return None
    counts, selected = brief.line_ups, [each.item for each in estimates.items]
    best = counts.best if counts else ()
    wanted = {*selected}.union(*(each.items for each in best), *(o.items for o in brief.compared))
    found = {i.position: i for i in load_items(tx, campaign_id, items.c.position.in_(wanted))}

    def named(positions: Sequence[int]) -> list[ResultItem]:
        return [found[position] for position in positions if position in found]

    def counted(each: LineUpCount) -> ListedLineUp:
        exact = Interval.around(each.reach, 0)
        return ListedLineUp("", named(each.items), exact, each.count, each.frequency)

    names = ["This selection", *(line_up.name for line_up in settings.compared)]
    options = [Option(tuple(selected), reach, brief.counted.reached), *brief.compared]
    frequencies = (
        each.frequency for each in ((counts.selected, *counts.compared) if counts else ())
    )
    sides = [
        ListedLineUp(name, named(option.items), option.reach, option.count, next(frequencies, None))
        for name, option in zip(names, options, strict=False)
    ]
    allowed = [each for each in map(counted, best) if not any(i.barred for i in each.items)]
    proven = bool(counts and counts.proven)
    return LineUpTables(sides if sides[1:] else [], allowed, proven, named(selected))
