"""What is chosen from votes already cast. It can change for as long as no crowd is asked."""

from collections.abc import Mapping
from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.compute import Compute
from orchestrator.errors import Conflict
from orchestrator.items.item import Item
from orchestrator.phrases import plural
from orchestrator.steering.control import CHOICE_SETTINGS
from orchestrator.steering.replanning import select_again
from orchestrator.store.database import Database
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction
from orchestrator.votes.choice import Choice
from orchestrator.votes.choosing import checked

_SETTINGS = {"title", *CHOICE_SETTINGS}  # the rest is kept with the items


@dataclass(frozen=True)
class StoredChoice:
    choice: Choice
    items: list[Item]  # by position: a campaign from votes has dropped none


def load_choice(tx: Transaction, campaign_id: int) -> StoredChoice:
    settings = _require_only_votes(settings_of(get_campaign(tx, campaign_id)))
    query = sa.select(*items.c["id", "text", "cost", "pinned", "barred"])
    rows = tx.execute(query.filter_by(campaign_id=campaign_id).order_by(items.c.position)).all()
    choice = Choice(
        **settings.model_dump(include=_SETTINGS),
        pinned=[row.id for row in rows if row.pinned],
        barred=[row.id for row in rows if row.barred],
    )
    return StoredChoice(choice, [Item(row.id, row.text, cost=row.cost) for row in rows])


async def choose_again(db: Database, compute: Compute, campaign_id: int, choice: Choice) -> None:
    """Takes a whole new choice at once, since k, pins and costs may fit only together."""
    stored = await db.read(load_choice, campaign_id)
    choice = await compute.run(checked, stored.items, choice)
    if choice.model_copy(update={"title": choice.title or stored.choice.title}) != stored.choice:
        await db.write(_choose_again, campaign_id, StoredChoice(choice, stored.items))


def store_choice(locked: LockedCampaign, stored: StoredChoice) -> None:
    """Stores a choice that has been validated. An item that it gives no cost keeps its own."""
    choice, mine = stored.choice, items.update().filter_by(campaign_id=locked.campaign.id)
    locked.tx.execute(
        mine.where(items.c.pinned | items.c.barred).values(pinned=False, barred=False)
    )
    position = {item.id: at for at, item in enumerate(stored.items)}
    changes: dict[str, Mapping[str, object]] = {
        "pinned": dict.fromkeys(choice.pinned, True),
        "barred": dict.fromkeys(choice.barred, True),
        "cost": choice.costs,
    }
    for column, values in changes.items():
        by_position = {position[item]: {column: value} for item, value in values.items()}
        locked.tx.update_items(locked.campaign.id, by_position)
    wanted = choice.model_dump(include=_SETTINGS if choice.title else _SETTINGS - {"title"})
    locked.change_settings(locked.settings.changed(**wanted))


def _choose_again(tx: Transaction, campaign_id: int, stored: StoredChoice) -> None:
    with editing(tx, campaign_id) as locked:
        _require_only_votes(locked.settings)
        if locked.campaign.selected is None and locked.campaign.state.ended:
            raise Conflict("This campaign was cancelled, so its choice cannot change.")
        store_choice(locked, stored)
        select_again(locked)
        record(tx, campaign_id, _described(stored.choice))


def _require_only_votes(settings: Settings) -> Settings:
    if not settings.has_only_votes:
        raise Conflict("The choice can change only while a campaign has votes and no crowd.")
    return settings


def _described(choice: Choice) -> str:
    limit = "" if choice.cost_limit is None else f" costing at most {choice.cost_limit:,.15g}"
    return (
        f"Chose again from the votes: {plural(choice.k, 'item')}{limit}, by {choice.objective},"
        f" with {len(choice.pinned):,} pinned, {len(choice.barred):,} left out and"
        f" {plural(len(choice.compared), 'line-up')} to compare"
    )
