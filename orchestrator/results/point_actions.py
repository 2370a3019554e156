"""What an operator does next with the points that were found."""

from orchestrator.accounts.log import record
from orchestrator.accounts.team import copy_team
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.drafts.creation import create_campaign
from orchestrator.drafts.defaults import first_settings
from orchestrator.drafts.editing import edit_settings
from orchestrator.errors import Conflict
from orchestrator.items.item import Item
from orchestrator.items.packing import pack_items
from orchestrator.phrases import plural
from orchestrator.results.points import load_point_findings
from orchestrator.steering.points import count_points
from orchestrator.store.database import Database


async def count_changes(db: Database, campaign_id: int, at_most: int | None = None) -> None:
    """Signs the list off or, after the count, buys the ticks that later changes need."""
    tasks = (await db.read(load_point_findings, campaign_id)).tasks_to_count
    if at_most is not None and tasks > at_most:
        raise Conflict(f"Counting the changes now takes {plural(tasks, 'task')}. Ask again.")
    await db.write(count_points, campaign_id, tasks)


async def put_to_people(db: Database, campaign_id: int) -> int:
    """Makes a draft in which people tick the points that speak for them. Returns its id."""
    found = await db.read(load_point_findings, campaign_id)
    source = settings_of(await db.read(get_campaign, campaign_id))
    items = [Item(p.id, p.text) for p in found.points if p.position not in found.withheld]
    if len(items) < 2:
        raise Conflict("It takes at least two counted points to put to people.")
    settings = first_settings("", pack_items(items)).changed(title=source.title)
    draft = await create_campaign(db, settings, items)
    await db.write(copy_team, campaign_id, draft.id)
    await db.write(edit_settings, draft.id, {"language": source.language})
    await db.write(record, campaign_id, f"Put the points to people, as campaign {draft.id}")
    return draft.id
