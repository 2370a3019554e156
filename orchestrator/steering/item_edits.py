"""Several changes to items at once, which succeed or fail together."""

from collections.abc import Mapping

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.removed_texts import stored_salt
from orchestrator.campaigns.worded_ids import replacement_id
from orchestrator.errors import InvalidInput, NotFound
from orchestrator.phrases import quoted
from orchestrator.steering.item_control import Standing, drop_items, edit_item, set_standing
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Text, Validated, storable


class ItemChange(Validated):
    """What is left out stays as it is. `text` and `dropped` are for a draft."""

    pinned: bool | None = None
    barred: bool | None = None
    text: Text | None = None
    dropped: bool | None = None


def change_item(tx: Transaction, campaign_id: int, item_id: str, change: ItemChange) -> int:
    """Returns the item's position. An id that an edit replaced still finds its item."""
    get_campaign(tx, campaign_id, lock=True)
    query = sa.select(*items.c["position", "pinned", "barred", "dropped"])
    names = [storable(item_id), replacement_id(item_id, stored_salt(tx, campaign_id) or "")]
    item = tx.execute(query.filter_by(campaign_id=campaign_id).where(items.c.id.in_(names))).first()
    if item is None:
        raise NotFound(f"Campaign {campaign_id} has no item with the id {quoted(item_id)}.")
    position: int = item.position
    if change.pinned and change.barred:
        raise InvalidInput("An item cannot be both pinned and barred. Choose one.", "pinned")
    dropped = item.dropped if change.dropped is None else change.dropped
    if dropped and (change.pinned or change.barred):
        raise InvalidInput("A dropped item cannot be pinned or barred. Put it back.", "dropped")
    if change.text is not None:
        edit_item(tx, campaign_id, position, change.text)
    if dropped != item.dropped:
        drop_items(tx, campaign_id, [position], dropped)
    freed = (item.pinned and change.pinned is False) or (item.barred and change.barred is False)
    if change.pinned or change.barred:
        set_standing(tx, campaign_id, position, Standing("pinned" if change.pinned else "barred"))
    elif freed and not dropped:
        set_standing(tx, campaign_id, position, Standing.FREE)
    return position


def edit_texts(tx: Transaction, campaign_id: int, texts: Mapping[int, str]) -> None:
    """By position. A refusal's field is `text.` and the position at fault."""
    for position, text in texts.items():
        try:
            edit_item(tx, campaign_id, position, text)
        except InvalidInput as error:
            raise InvalidInput(str(error), f"text.{position}") from None
