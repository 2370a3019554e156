"""Makes a new draft from a campaign's items and settings. Its workers and answers stay behind."""

from collections.abc import Mapping
from typing import Any

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.accounts.team import copy_team
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.problem import load_constraints
from orchestrator.campaigns.removed_texts import copy_removed
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.staging import hidden_campaign, insert_in_steps
from orchestrator.campaigns.typed_budget import load_typed_budget
from orchestrator.drafts.budgets import measure_list, suggested
from orchestrator.drafts.creation import draft_row
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.pay import spending
from orchestrator.phrases import excerpt
from orchestrator.recruiting.invites import add_open_invite
from orchestrator.steering import validation
from orchestrator.store.database import Database
from orchestrator.store.tables import campaigns, items, pictures
from orchestrator.store.transaction import Transaction

_ROWS_PER_READ = {items: 1000, pictures: 20}
_LEFT_BEHIND = ("added_after", "theme_name")  # they come from the source's rounds


async def copy_campaign(
    db: Database, source_id: int, temporary: Mapping[str, Any] | None = None, **changes: Any
) -> int:
    """Makes a copy, with pins and bars but without dropped items. Returns its id.

    `temporary` changes hold for this copy alone: a copy of it gets the earlier values back.
    """
    row, kept = await db.read(_plan_copy, source_id, temporary or {}, changes)
    positions = list(kept)
    renumbered = {position: new for new, position in enumerate(positions)}
    async with hidden_campaign(db, row) as copy_id:
        for table, step in _ROWS_PER_READ.items():
            wanted = [position for position in positions if table is items or kept[position]]
            for start in range(0, len(wanted), step):
                rows = await db.read(_rows, table, source_id, wanted[start : start + step])
                moved = (each | {"position": renumbered[each["position"]]} for each in rows)
                await insert_in_steps(db, table, copy_id, moved)
        for copy in (copy_team, copy_removed):
            await db.write(copy, source_id, copy_id)
        await db.write(add_open_invite, copy_id, hidden=True)
        await db.write(_log_copy, source_id, copy_id, bool(temporary))
    return copy_id


def copy_title(settings: Settings) -> str:
    return excerpt(f"Copy of {settings.title}", 200)


def _log_copy(tx: Transaction, source_id: int, copy_id: int, rehearsal: bool) -> None:
    act = "Rehearsed" if rehearsal else "Duplicated"
    record(tx, source_id, f"{act} the campaign, as campaign {copy_id}")
    record(tx, copy_id, f"Made the campaign, as a copy of campaign {source_id}")


def _plan_copy(
    tx: Transaction, source_id: int, temporary: Mapping[str, Any], changes: dict[str, Any]
) -> tuple[dict[str, Any], dict[int, bool]]:
    """The copy's row, and for each position that is copied whether there is a picture."""
    source = get_campaign(tx, source_id)
    earlier = tx.scalar(sa.select(campaigns.c.set_aside).filter_by(id=source_id))
    settings = settings_of(source).changed(**earlier or {})
    if settings.closes_at and settings.closes_at.timestamp() <= tx.now:
        settings = settings.changed(closes_at=None)
    if not settings.answers:  # it chose from votes, which stay behind
        settings = suggested(settings, measure_list(tx, source_id))
    set_aside = settings.model_dump(mode="json", include=set(temporary))
    settings = settings.changed(**temporary, **changes)
    try:
        spending.validate_limit(settings)
    except InvalidInput:  # it was set for another budget; the copy's is worked out anew
        settings = settings.changed(spending_limit=None)
    validation.validate_settings(settings, load_constraints(tx, source, settings))
    query = sa.select(*items.c["position", "width"]).filter_by(campaign_id=source_id, dropped=False)
    rows = tx.execute(query.order_by(items.c.position))
    kept = {position: width is not None for position, width in rows}
    own = {"set_aside": set_aside or None, "typed_budget": load_typed_budget(tx, source_id) or None}
    return draft_row(settings, len(kept), tx.now) | own, kept


def _rows(
    tx: Transaction, table: sa.Table, campaign_id: int, positions: list[int]
) -> list[dict[str, Any]]:
    copied = sa.select(*(column for column in table.c if column.name not in _LEFT_BEHIND))
    query = copied.filter_by(campaign_id=campaign_id).where(table.c.position.in_(positions))
    rows = [row._asdict() for row in tx.execute(query)]
    if len(rows) < len(positions) or any(row.get("dropped") for row in rows):
        raise Conflict("The campaign's items changed while they were being copied. Try again.")
    return rows
