"""A campaign's points with their responses, counted anew from the answers each time."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.points import point_ids
from orchestrator.campaigns.problem import load_problem
from orchestrator.engine.history import load_history
from orchestrator.items.contact_details import personal_details
from orchestrator.phrases import folded
from orchestrator.results.items import ResultItem, load_items
from orchestrator.selection.check_round import is_check
from orchestrator.selection.estimates import Interval
from orchestrator.selection.points import CheckedTicks, Point, PointState, is_point
from orchestrator.selection.problem import Round
from orchestrator.store.tables import cleared_texts, workers
from orchestrator.store.transaction import Transaction

IN_BASE = ("placed", "unplaced")


class Reader(Enum):
    MODEL = auto()
    PERSON = auto()
    SIMULATED = auto()


@dataclass(frozen=True)
class NamedPoint:
    """Any point that was written, with what its trial showed."""

    id: str
    point: Point
    author: str
    tried_on: int
    made_by: list[ResultItem]

    @property
    def share_of_trial(self) -> float:
        return len(self.made_by) / max(self.tried_on, 1)


@dataclass(frozen=True)
class CountedPoint:
    id: str
    position: int
    text: str
    author: str
    responses: list[ResultItem]
    share: Interval
    quotes: list[tuple[ResultItem, str]]
    corrected: Interval | None
    check: CheckedTicks | None


@dataclass(frozen=True)
class PointFindings:
    points: list[CountedPoint]  # the largest first
    written: list[NamedPoint]  # all of them, in the order written
    responses: list[ResultItem]
    empty: list[ResultItem]
    unplaced: list[ResultItem]
    uncounted: list[ResultItem]
    base: int  # the responses that were counted and say something
    is_sample: bool
    missed_draw: int  # responses that came too late for that sample
    checked: int  # different texts, by people
    sorted_by: frozenset[Reader]
    checked_by: frozenset[Reader]
    corrected: frozenset[int]  # responses, by the operator
    flagged: frozenset[int]  # responses and points that seem to hold personal details
    withheld: frozenset[int]  # of those, the ones that the operator has not cleared
    signed_off: bool
    tasks_to_count: int  # that changes to the list need

    @property
    def not_counted(self) -> list[NamedPoint]:
        counted = {each.position for each in self.points}
        listed = (each for each in self.written if each.point.state.is_listed)
        return [each for each in listed if each.point.position not in counted]

    @property
    def different(self) -> int:
        """The different texts in the base."""
        in_base = (each for each in self.responses if self.status[each.position] in IN_BASE)
        return len({folded(item.text) for item in in_base})

    def in_state(self, *states: PointState) -> list[NamedPoint]:
        return [each for each in self.written if each.point.state in states]

    @cached_property
    def points_of(self) -> Mapping[int, list[CountedPoint]]:
        """The points that each response makes, for the responses that make any."""
        found: dict[int, list[CountedPoint]] = {}
        for point in self.points:
            for response in point.responses:
                found.setdefault(response.position, []).append(point)
        return found

    @cached_property
    def status(self) -> Mapping[int, str]:
        """Of every response: placed, unplaced, empty or uncounted."""
        lists = {"unplaced": self.unplaced, "empty": self.empty, "uncounted": self.uncounted}
        others = {item.position: name for name, items in lists.items() for item in items}
        return {item.position: others.get(item.position, "placed") for item in self.responses}


def load_point_findings(tx: Transaction, campaign_id: int) -> PointFindings:
    campaign = get_campaign(tx, campaign_id)
    kind = settings_of(campaign).kind
    kind.require_points()
    problem, history = load_problem(tx, campaign), load_history(tx, campaign)
    items = {item.position: item for item in load_items(tx, campaign_id)}
    points = {point.position: point for point in problem.points.points}
    texts = {at: each.text for at, each in (items | points).items()}
    flagged = frozenset(at for at, text in texts.items() if personal_details(text))
    cleared = sa.select(cleared_texts.c.position).filter_by(campaign_id=campaign_id)
    withheld = flagged.difference(tx.scalars(cleared))
    counts = kind.count_points(problem, history, unquoted=withheld)
    ids, authors = point_ids(tx, campaign_id), _authors(tx, campaign_id, points.values())

    def named(positions: Iterable[int]) -> list[ResultItem]:
        return [items[at] for at in positions if at in items]  # not those dropped from the draft

    counted = [
        CountedPoint(
            ids[each.position],
            each.position,
            points[each.position].text,
            authors[each.position],
            named(each.responses),
            each.share,
            [(items[quote.response], quote.text) for quote in each.quotes],
            each.corrected,
            each.check,
        )
        for each in counts.points
    ]
    return PointFindings(
        points=counted,
        written=[
            NamedPoint(ids[at], points[at], authors[at], tried_on, named(made_by))
            for at, (tried_on, made_by) in counts.trials.items()
        ],
        responses=list(items.values()),
        empty=named(counts.empty),
        unplaced=named(counts.unplaced),
        uncounted=named(counts.uncounted),
        base=counts.base,
        is_sample=counts.is_sample,
        missed_draw=counts.missed_draw,
        checked=counts.checked,
        sorted_by=_readers(tx, campaign_id, (past for past in history if not is_check(past))),
        checked_by=_readers(tx, campaign_id, filter(is_check, history)),
        corrected=counts.corrected,
        flagged=flagged,
        withheld=withheld,
        signed_off=problem.points.signed_off,
        tasks_to_count=counts.tasks_to_count,
    )


def _readers(tx: Transaction, campaign_id: int, rounds: Iterable[Round]) -> frozenset[Reader]:
    """Who ticked responses in these rounds. Writing or comparing points sorts no response."""
    numbers = {
        worker
        for past in rounds
        if past.probes
        for task, worker in zip(past.task.tolist(), past.worker.tolist(), strict=True)
        if not is_point(past.probes[task])
    }
    query = sa.select(*workers.c["number", "model"]).filter_by(campaign_id=campaign_id)
    rows = tx.execute(query.where(workers.c.model.is_not(None) | workers.c.simulated))
    others = {number: Reader.MODEL if model else Reader.SIMULATED for number, model in rows}
    return frozenset(others.get(number, Reader.PERSON) for number in numbers)


def _authors(tx: Transaction, campaign_id: int, points: Iterable[Point]) -> dict[int, str]:
    """Who wrote each point. Workers go by number, since a report is handed on."""
    points = list(points)
    query = sa.select(*workers.c["number", "model", "simulated", "erased"])
    query = query.where(workers.c.number.in_({point.worker for point in points}))
    rows = tx.execute(query.filter_by(campaign_id=campaign_id)).all()
    names = {
        number: f"the model {model}" if model else f"{'simulated ' * simulated}worker {number}"
        for number, model, simulated, _ in rows
    }
    names |= {row.number: "a worker who was erased" for row in rows if row.erased}

    def author(point: Point) -> str:
        if point.by_operator:
            return "the operator"
        name = names.get(point.worker, "somebody on a sheet")
        return f"{name}, reworded by the operator" if point.reworded else name

    return {point.position: author(point) for point in points}
