"""Items with all that a result says about them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, fields

import sqlalchemy as sa

from orchestrator.campaigns.lookup import items_at
from orchestrator.selection.points import is_point
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction

_KEYS_PER_QUERY = 5000


@dataclass(frozen=True, slots=True, eq=False)
class ResultItem:
    position: int
    id: str
    text: str
    width: int | None = None  # set if the item has a picture
    height: int | None = None
    barred: bool = False
    cost: float | None = None
    attributes: Mapping[str, str] | None = None


_ITEMS = sa.select(*(items.c[field.name] for field in fields(ResultItem))).where(~items.c.dropped)


def load_items(
    tx: Transaction, campaign_id: int, *only: sa.ColumnElement[bool]
) -> Iterator[ResultItem]:
    query = _ITEMS.where(items.c.campaign_id == campaign_id, *only).order_by(items.c.position)
    return (ResultItem(*row) for row in tx.execute(query))


def attribute_names(listed: Iterable[ResultItem]) -> list[str]:
    return list(dict.fromkeys(name for item in listed for name in item.attributes or ()))


def theme_names(tx: Transaction, campaign_id: int) -> dict[int, str]:
    """Themes' names, by the item that holds each. Kept on an item, a name outlasts a new fit."""
    named = sa.select(items.c.position, items.c.theme_name).where(items.c.theme_name.is_not(None))
    return dict(tx.execute(named.filter_by(campaign_id=campaign_id)).all())


def allowed_items(
    tx: Transaction, campaign_id: int, positions: Collection[int]
) -> dict[int, ResultItem]:
    """The items and points at these positions, without any that have been barred since."""
    wanted = [position for position in positions if not is_point(position)]
    points = items_at(tx, campaign_id, [position for position in positions if is_point(position)])
    as_items = {at: ResultItem(at, point.id, point.text) for at, point in points.items()}
    chunks = (wanted[at : at + _KEYS_PER_QUERY] for at in range(0, len(wanted), _KEYS_PER_QUERY))
    return as_items | {
        item.position: item
        for chunk in chunks
        for item in load_items(tx, campaign_id, items.c.position.in_(chunk), ~items.c.barred)
    }
