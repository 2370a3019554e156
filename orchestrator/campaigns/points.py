"""Stores a campaign's points, and the operator's corrections of single responses."""

from collections.abc import Collection, Iterable
from dataclasses import asdict, fields, replace
from itertools import count

import sqlalchemy as sa

from orchestrator.campaigns.lookup import StoredItem, get_campaign
from orchestrator.errors import NotFound
from orchestrator.phrases import quoted
from orchestrator.selection.points import FIRST_POINT, Correction, Point, PointList, PointState
from orchestrator.store.records import Campaign, Worker
from orchestrator.store.tables import answers, campaigns, corrections, items, points, workers
from orchestrator.store.transaction import Transaction

_POINTS = sa.select(*(points.c[field.name] for field in fields(Point))).order_by(points.c.position)


def load_points(tx: Transaction, campaign_id: int) -> list[Point]:
    found = (Point(*row) for row in tx.execute(_POINTS.where(points.c.campaign_id == campaign_id)))
    return [replace(point, state=PointState(point.state)) for point in found]


def load_point_list(tx: Transaction, campaign: Campaign, rules: PointList) -> PointList:
    """Adds the stored points and corrections to the `rules` that the settings give."""
    fixed = sa.select(*corrections.c["position", "makes", "empty"])
    rows = tx.execute(fixed.filter_by(campaign_id=campaign.id).order_by(corrections.c.number))
    models = sa.select(workers.c.number).filter_by(campaign_id=campaign.id)
    return replace(
        rules,
        points=tuple(load_points(tx, campaign.id)),
        corrections=tuple(
            Correction(at, {int(point): made for point, made in makes.items()}, empty)
            for at, makes, empty in rows
        ),
        signed_off=bool(tx.scalar(sa.select(campaigns.c.signed_off).filter_by(id=campaign.id))),
        model_workers=frozenset(tx.scalars(models.where(workers.c.model.is_not(None)))),
        model_reads=campaign.audit_share is not None,
    )


def save_points(tx: Transaction, campaign_id: int, changed: Iterable[Point]) -> None:
    """Updates or inserts points. A new one gets an id that no item has."""
    for point in changed:
        values = asdict(point) | {"state": point.state.value}
        this = points.update().filter_by(campaign_id=campaign_id, position=point.position)
        if not tx.execute(this.values(values)).rowcount:
            name = _free_id(tx, campaign_id, point.position - FIRST_POINT + 1)
            tx.execute(points.insert().values(campaign_id=campaign_id, id=name, **values))


def point_ids(tx: Transaction, campaign_id: int) -> dict[int, str]:
    """The points' ids, by position."""
    query = sa.select(*points.c["position", "id"]).filter_by(campaign_id=campaign_id)
    return dict(tx.execute(query).all())


def point_position(tx: Transaction, campaign_id: int, point_id: str) -> int:
    get_campaign(tx, campaign_id)
    for position, name in point_ids(tx, campaign_id).items():
        if name == point_id:
            return position
    raise NotFound(f"Campaign {campaign_id} has no point with the id {quoted(point_id)}.")


def listed_points(tx: Transaction, campaign_id: int) -> list[StoredItem]:
    """The points that a writer is shown, so as not to write them again."""
    listed: Collection[str] = [state.value for state in PointState if state.is_listed]
    query = sa.select(*points.c["position", "id", "text"]).filter_by(campaign_id=campaign_id)
    rows = tx.execute(query.where(points.c.state.in_(listed)).order_by(points.c.position))
    return [StoredItem(*row) for row in rows]


def written_this_round(tx: Transaction, campaign: Campaign, worker: Worker) -> list[str]:
    """The worker's own points, which are not on the list until the round has closed."""
    query = sa.select(answers.c.details).filter_by(
        campaign_id=campaign.id, round=campaign.round, worker=worker.number
    )
    found = tx.scalars(query.order_by(answers.c.number))
    return [text for details in found for text in (details or {}).get("points", ())]


def _free_id(tx: Transaction, campaign_id: int, number: int) -> str:
    like = sa.select(items.c.id).filter_by(campaign_id=campaign_id)
    taken = set(tx.scalars(like.where(items.c.id.startswith(f"point-{number}"))))
    names = (f"point-{number}{'-' * bool(n)}{n or ''}" for n in count())
    return next(name for name in names if name not in taken)
