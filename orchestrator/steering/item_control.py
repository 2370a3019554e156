"""What an operator does to single items: edit or drop them in a draft, pin or bar them later."""

from collections.abc import Collection, Mapping
from enum import StrEnum
from typing import Any

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import LARGEST_KEY, get_campaign, items_at
from orchestrator.campaigns.problem import load_constraints
from orchestrator.campaigns.removed_texts import replace_text, stored_salt
from orchestrator.campaigns.worded_ids import name_in_log, replacement_id
from orchestrator.errors import Conflict, InvalidInput, NotFound
from orchestrator.phrases import by_count, listed, quoted
from orchestrator.selection.check_round import checked_selection
from orchestrator.steering import validation
from orchestrator.steering.barring import take_out_of_round
from orchestrator.steering.replanning import hand_over_to_default, latest_notes, select_again
from orchestrator.store.records import State
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Text, Validated, storable


class Standing(StrEnum):
    PINNED = "pinned"
    BARRED = "barred"
    FREE = "free"


_ACTS = {Standing.PINNED: "Pinned", Standing.BARRED: "Barred", Standing.FREE: "Freed"}


class ItemChange(Validated):
    """What is left out stays as it is. `text` and `dropped` are for a draft."""

    pinned: bool | None = None
    barred: bool | None = None
    text: Text | None = None
    dropped: bool | None = None


def change_item(tx: Transaction, campaign_id: int, item_id: str, change: ItemChange) -> int:
    """Changes an item and returns its position. An id that an edit replaced still finds it."""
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
    """Edits several items, by position. A refusal's field is `text.` and the position at fault."""
    for position, text in texts.items():
        try:
            edit_item(tx, campaign_id, position, text)
        except InvalidInput as error:
            raise InvalidInput(str(error), f"text.{position}") from None


def edit_item(tx: Transaction, campaign_id: int, position: int, text: str) -> None:
    with editing(tx, campaign_id) as locked:
        _require_draft(locked)
        _update(locked, position, words=None)  # refuses a position that no item has
        replace_text(locked, position, storable(text))
        item = items_at(tx, campaign_id, [position])[position]
        if not (text.strip() or item.width):
            raise InvalidInput("The text is empty. To take the item out, drop it.", "text")
        record(tx, campaign_id, f"Edited item {name_in_log(item)}")


def drop_items(
    tx: Transaction, campaign_id: int, positions: Collection[int], dropped: bool = True
) -> None:
    """Drops a draft's items, or puts them back."""
    with editing(tx, campaign_id) as locked:
        _require_draft(locked)
        for position in positions:
            _update(locked, position, dropped=dropped, pinned=False, barred=False)
        kept = sa.select(sa.func.count()).where(
            items.c.campaign_id == campaign_id, ~items.c.dropped
        )
        locked.campaign.item_count = tx.scalar(kept) or 0
        if ids := [name_in_log(item) for item in items_at(tx, campaign_id, positions).values()]:
            which = f"{by_count(len(ids), 'item', 'items')} {listed(ids)}"
            record(tx, campaign_id, f"{'Dropped' if dropped else 'Put back'} {which}")


def set_standing(
    tx: Transaction, campaign_id: int, position: int, standing: Standing, may_unbar: bool = True
) -> None:
    """Pins, bars or frees an item.

    Barring replaces the item's unanswered tasks, and dispatch recalls those that workers hold.
    A selection that was already made is made anew, unless it agrees with the pin or the bar.
    Its figures always are, since the choices that they set beside it must agree too.
    A page that did not show the item as barred may not unbar it.
    """
    with editing(tx, campaign_id) as locked:
        campaign = locked.campaign
        if campaign.state is State.CANCELLED:
            raise Conflict("This campaign was cancelled, so its items cannot change.")
        before = load_constraints(tx, campaign, locked.settings)
        pinned, barred = standing is Standing.PINNED, standing is Standing.BARRED
        if position in before.barred and not (barred or may_unbar):
            raise Conflict("This item has been barred meanwhile. Unbar it under Items first.")
        _update(locked, position, ~items.c.dropped, pinned=pinned, barred=barred)
        after = load_constraints(tx, campaign, locked.settings)
        if (before.pinned, before.barred) == (after.pinned, after.barred):
            return
        validation.validate_settings(locked.settings, after, with_budget=False)
        item = items_at(tx, campaign_id, [position])[position]
        record(tx, campaign_id, f"{_ACTS[standing]} item {name_in_log(item)}")
        selection = campaign.selected or checked_selection(latest_notes(locked))
        is_census = locked.settings.kind.is_census  # every response bears on the counts
        ruled_out = is_census or not after.constraints.allows(selection)
        if selection and ruled_out and not is_census:
            locked.withdraw_round()  # those of its check, which is now of no use
        if barred:
            take_out_of_round(locked, position)
        if ruled_out or standing is Standing.FREE:
            select_again(locked)
        locked.outdate_figures()
        if campaign.state is not State.FINISHED:
            hand_over_to_default(locked)


def _require_draft(locked: LockedCampaign) -> None:
    if locked.campaign.state is not State.DRAFT:
        raise Conflict("Items cannot be edited once the campaign has started. Bar one instead.")


def _update(
    locked: LockedCampaign, position: int, *only: sa.ColumnElement[bool], **values: Any
) -> None:
    campaign_id = locked.campaign.id
    this = items.update().filter_by(campaign_id=campaign_id, position=position).where(*only)
    if not (0 <= position <= LARGEST_KEY and locked.tx.execute(this.values(values)).rowcount):
        raise NotFound(f"Campaign {campaign_id} has no item at position {position}.")
