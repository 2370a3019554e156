"""What an operator does to a campaign's points, and to the responses under them.

No change buys anything. `count_points` then buys the ticks that the changes need, and no others.
"""

import math
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import items_at
from orchestrator.campaigns.points import load_points, point_ids, save_points
from orchestrator.campaigns.states import Event
from orchestrator.campaigns.worded_ids import name_in_log
from orchestrator.errors import Conflict, InvalidInput, NotFound
from orchestrator.phrases import plural, quoted
from orchestrator.selection.points import (
    BOUGHT,
    FIRST_POINT,
    LONGEST_POINT,
    MOST_POINTS,
    NEEDS_APPROVAL,
    NEEDS_SIGN_OFF,
    Point,
    PointState,
    tidy_point,
    wording_digest,
)
from orchestrator.selection.problem import Budget
from orchestrator.steering import control, validation
from orchestrator.steering.replanning import (
    latest_notes,
    reopen,
    select_again,
    update_latest_round,
)
from orchestrator.store.records import State
from orchestrator.store.tables import cleared_texts, corrections
from orchestrator.store.transaction import Transaction
from orchestrator.validation import storable

_FOR_HEDGES = 0.1  # the largest share of the budget that a plan leaves for them
_LEFT_THE_LIST = (PointState.RARE, PointState.REPEAT, PointState.DROPPED)


class PointEditor:
    """Changes points. A change that is made already does nothing, so a second tap is harmless."""

    def __init__(self, locked: LockedCampaign) -> None:
        self._locked, self._tx, self._id = locked, locked.tx, locked.campaign.id
        self._points = {point.position: point for point in load_points(self._tx, self._id)}
        self.changed = False

    @property
    def any_waits(self) -> bool:
        return any(point.state is PointState.WAITING for point in self._points.values())

    def add(self, text: str) -> int:
        """Adds a point and returns its position. One that left the list returns with its ticks."""
        text = _wording(text)
        if same := self._listed_as(text):
            return same.position
        gone = (p for p in self._points.values() if p.state in _LEFT_THE_LIST and not p.is_erased)
        if same := next((p for p in gone if wording_digest(p.text) == wording_digest(text)), None):
            self.keep(same.position)
            return same.position
        self._require_room()
        at = FIRST_POINT + len(self._points)
        point = Point(at, text, wording_digest(text), PointState.KEPT, by_operator=True)
        self._save(point, "Added {}")
        return at

    def reword(self, position: int, text: str, recount: bool | None = None) -> None:
        """Rewords a point. With `recount`, the default before the count, its old ticks are void."""
        point, text = self._point(position), _wording(text)
        if text == point.text and not (recount and point.counted):
            return
        if (same := self._listed_as(text)) and same.position != position:
            raise InvalidInput(f"Another point says {quoted(text)}. Merge the two instead.", "text")
        campaign, act = self._locked.campaign, "Reworded {}"
        point = replace(point, text=text, reworded=True)
        is_early = not (campaign.unanswered or any(each.counted for each in self._listed()))
        if is_early if recount is None else recount:
            state = PointState.KEPT if point.state is PointState.ON_TRIAL else point.state
            point = replace(point, state=state, worded_after=campaign.round, counted=False)
            for merged in self._merged_into(position):
                self._save(replace(merged, counted=False))  # the new wording stands for both
            self._forget_corrections(position)
            act += ", to be counted again"
        self._save(point, act)

    def drop(self, position: int) -> None:
        if (point := self._point(position)).state is not PointState.DROPPED:
            self._save(replace(point, state=PointState.DROPPED, into=None), "Dropped {}")

    def approve(self, position: int) -> None:
        """Approves a point only if it still waits, so an old page brings back no dropped one."""
        if (point := self._points.get(position)) and point.state is PointState.WAITING:
            self._save(replace(point, state=PointState.ON_TRIAL), "Approved {}")

    def keep(self, position: int) -> None:
        """Approves a point that waits, or brings back one that was filtered, dropped or merged."""
        self.approve(position)
        if not (point := self._point(position)).state.is_listed:
            self._require_room()
            back = replace(point, state=PointState.KEPT, into=None, counted=False)
            self._save(back, "Brought back {}")

    def merge(self, position: int, into: int) -> None:
        point, target = self._point(position), self._point(into)
        if (point.state, point.into) == (PointState.MERGED, into):
            return
        if position == into or not target.state.is_listed:
            raise InvalidInput("Merge a point into another that is on the list.", "into")
        if not (point.state.is_listed or point.state is PointState.MERGED):
            raise InvalidInput("Approve the point or bring it back, and then merge it.", "into")
        for merged in self._merged_into(position):
            self._save(replace(merged, into=into))
        self._save(replace(target, counted=target.counted and point.counted))
        point = replace(point, state=PointState.MERGED, into=into, counted=True)
        self._save(point, "Merged {} into " + point_ids(self._tx, self._id)[into])

    def correct(self, response: int, makes: Collection[int], empty: bool) -> None:
        """Says which of the listed points a response makes. It holds for identical texts too."""
        if response >= FIRST_POINT or not (found := items_at(self._tx, self._id, [response])):
            raise NotFound("There is no such response.")
        if any(not self._point(position).state.is_listed for position in makes):
            raise InvalidInput("Only a point that is on the list can be ticked.", "points")
        if empty and makes:
            raise InvalidInput("A response that says nothing makes no point. Give one.", "empty")
        judged = [p for each in self._listed() for p in (each, *self._merged_into(each.position))]
        number, key = self._tx.next_number(corrections, self._id), {"campaign_id": self._id}
        self._tx.execute(corrections.delete().filter_by(**key, position=response))
        row = {"makes": {str(p.position): p.position in makes for p in judged}, "empty": empty}
        self._tx.execute(
            corrections.insert().values(**key, **row, position=response, number=number)
        )
        ids = point_ids(self._tx, self._id)
        said = ", ".join(ids[at] for at in sorted(makes)) or ("empty" if empty else "no point")
        record(self._tx, self._id, f"Corrected response {name_in_log(found[response])}: {said}")
        self.changed = True

    def _point(self, position: int) -> Point:
        if position not in self._points:
            raise NotFound("There is no such point.")
        if self._points[position].is_erased:
            raise InvalidInput("That point was erased with the worker who wrote it.")
        return self._points[position]

    def _forget_corrections(self, position: int) -> None:
        """Takes a point whose ticks no longer count out of the corrections."""
        query = sa.select(*corrections.c["number", "makes"]).filter_by(campaign_id=self._id)
        for number, makes in self._tx.execute(query).all():
            rest = {point: made for point, made in makes.items() if int(point) != position}
            this = corrections.update().filter_by(campaign_id=self._id, number=number)
            self._tx.execute(this.values(makes=rest))

    def _listed(self) -> list[Point]:
        return [point for point in self._points.values() if point.state.is_listed]

    def _listed_as(self, text: str) -> Point | None:
        digest = wording_digest(text)
        return next((each for each in self._listed() if wording_digest(each.text) == digest), None)

    def _merged_into(self, position: int) -> list[Point]:
        merged = (p for p in self._points.values() if p.state is PointState.MERGED)
        return [point for point in merged if point.into == position]

    def _require_room(self) -> None:
        if len(self._listed()) >= MOST_POINTS:
            raise InvalidInput(f"The list holds {MOST_POINTS} points at most. Drop one.", "text")

    def _save(self, point: Point, act: str = "") -> None:
        """Stores a point and logs `act` with its id, since its wording could name somebody."""
        self._points[point.position], self.changed = point, True
        save_points(self._tx, self._id, [point])
        if act:
            record(self._tx, self._id, act.format(point_ids(self._tx, self._id)[point.position]))


@contextmanager
def editing_points(tx: Transaction, campaign_id: int) -> Iterator[PointEditor]:
    """Yields an editor. After a change, the counts and the selection are made again."""
    with editing(tx, campaign_id) as locked:
        _require_points(locked)
        editor = PointEditor(locked)
        yield editor
        if editor.changed:
            select_again(locked)
        if locked.campaign.notice == NEEDS_APPROVAL and not editor.any_waits:
            locked.move(Event.RESUME)


def count_points(tx: Transaction, campaign_id: int, tasks: int) -> None:
    """Signs off a list that waits for that, or buys these `tasks` for a campaign that is over."""
    with editing(tx, campaign_id) as locked:
        _require_points(locked)
        campaign, more = locked.campaign, None
        if campaign.notice == NEEDS_APPROVAL:
            raise Conflict("Some points wait for your approval. Approve or drop them first.")
        if not any(point.state.is_listed for point in load_points(tx, campaign_id)):
            raise Conflict("There is no point to count yet.")
        if campaign.notice == NEEDS_SIGN_OFF:
            locked.move(Event.RESUME)
            record(tx, campaign_id, "Signed off the list of points")
        elif tasks and (campaign.state is State.FINISHED or campaign.finishing):
            more = _go_on_counting(locked, tasks)
        else:
            return
        tx.update_campaign(campaign_id, signed_off=True)
        locked.outdate_plans()
    if more is None:
        return
    if more != Budget(0, 0):
        control.add_budget(tx, campaign_id, more)
    with editing(tx, campaign_id) as locked:
        update_latest_round(locked, notes=latest_notes(locked) | {BOUGHT: tasks})


def _go_on_counting(locked: LockedCampaign, tasks: int) -> Budget:
    """Reopens the count. Returns what the budget lacks, with the reserves that a plan keeps."""
    campaign, settings = locked.campaign, locked.settings
    validation.validate_closing_date(settings, locked.tx.now)
    reopen(locked)
    campaign.finishing, campaign.selected = False, None
    record(locked.tx, campaign.id, f"Bought {plural(tasks, 'task')} to count the changes")
    every = settings.attention_every
    attention = 1 / every if every else 0.0  # of what is left
    hedges = _FOR_HEDGES if settings.hedging else 0.0  # of the whole cap
    wanted = math.ceil((tasks + (1 - attention) * campaign.committed) / (1 - attention - hedges))
    return Budget(max(0, wanted - settings.answers), int(campaign.round >= settings.rounds))


def clear_for_sharing(tx: Transaction, campaign_id: int, position: int, cleared: bool) -> None:
    """Lets a shared report hold a response or a point that seems to have personal details."""
    with editing(tx, campaign_id) as locked:
        _require_points(locked)
        if not (found := items_at(tx, campaign_id, [position])):
            raise NotFound("There is no such response or point.")
        key = {"campaign_id": campaign_id, "position": position}
        was = bool(tx.execute(cleared_texts.delete().filter_by(**key)).rowcount)
        if cleared:
            tx.execute(cleared_texts.insert().values(**key))
        if cleared != was:
            act = "Let the shared report show" if cleared else "Hid from the shared report"
            record(tx, campaign_id, f"{act} {name_in_log(found[position])}")


def _require_points(locked: LockedCampaign) -> None:
    locked.settings.kind.require_points()
    if locked.campaign.state is State.DRAFT:
        raise Conflict("A draft's points are among its settings. Change them there.")
    if locked.campaign.state is State.CANCELLED:
        raise Conflict("This campaign was cancelled, so its points cannot change.")


def _wording(text: str) -> str:
    text = tidy_point(storable(text))
    if not 0 < len(text) <= LONGEST_POINT:
        raise InvalidInput(f"Write a point of 1 to {LONGEST_POINT} characters.", "text")
    return text
