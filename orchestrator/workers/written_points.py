"""Erases what a worker wrote as points, which may say who they are, as a suggestion may."""

from dataclasses import replace

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign
from orchestrator.campaigns.points import load_points, save_points
from orchestrator.campaigns.states import Event
from orchestrator.selection.points import NEEDS_APPROVAL, Point, PointState, wording_digest
from orchestrator.store.tables import answers

ERASED = "(Erased with its writer)"


def erase_written_points(locked: LockedCampaign, worker: int) -> None:
    """A point stays if responses count under it, or if its words are also somebody else's."""
    if not locked.settings.kind.has_points:
        return
    tx, campaign_id = locked.tx, locked.campaign.id
    written = (answers.c.campaign_id == campaign_id, answers.c.ticked.is_(None))
    theirs, by_others = [], set[str]()
    for row in tx.execute(sa.select(*answers.c["number", "worker", "details"]).where(*written)):
        texts = (row.details or {}).get("points", ())
        if row.worker != worker:
            by_others.update(map(wording_digest, texts))
        elif texts:
            theirs.append(row.number)
    if not theirs:
        return
    emptied = answers.update().values(value=0, details={"points": []})
    tx.execute(emptied.where(*written, answers.c.number.in_(theirs)))
    points = load_points(tx, campaign_id)
    gone = [p for p in points if p.worker == worker and p.first_wording not in by_others]
    save_points(tx, campaign_id, map(_erased, filter(_is_unused, gone)))
    locked.outdate_plans()
    waits = any(point.state is PointState.WAITING for point in load_points(tx, campaign_id))
    if locked.campaign.notice == NEEDS_APPROVAL and not waits:
        locked.move(Event.RESUME)


def _is_unused(point: Point) -> bool:
    return not (point.state.is_listed or point.state is PointState.MERGED or point.reworded)


def _erased(point: Point) -> Point:
    state = PointState.DROPPED if point.state is PointState.WAITING else point.state
    return replace(point, text=ERASED, first_wording="", state=state)
