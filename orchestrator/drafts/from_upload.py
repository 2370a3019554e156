"""Reads an upload, and turns it into a draft or into more items for a campaign."""

import asyncio
from dataclasses import fields, replace
from functools import partial

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.staging import hidden_campaign, store_items
from orchestrator.compute import Compute
from orchestrator.drafts import uploads
from orchestrator.drafts.cache import Memo
from orchestrator.drafts.creation import create_from_packed, draft_row
from orchestrator.drafts.defaults import first_settings
from orchestrator.drafts.editing import suggested_budget_kept
from orchestrator.drafts.preview import Preview, preview_upload
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.items.packing import PackedItems
from orchestrator.selection.problem import Budget
from orchestrator.steering.late_items import Added, add_items
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.records import State
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.options import AUTOMATIC, ReadOptions

OPTIONS = [option.name for option in fields(ReadOptions)]
_PREVIEWS = Memo[Preview](size=1)  # one may hold hundreds of megabytes of pictures


async def receive_upload(db: Database, compute: Compute, name: str, content: bytes) -> str:
    """Keeps the file and returns its key. Refuses one that no reading option would mend."""
    key = uploads.upload_key()

    async def refusal() -> InvalidInput | None:
        read = partial(compute.run, preview_upload, name, content, AUTOMATIC)
        try:
            await _PREVIEWS.get(db, (key, AUTOMATIC), read)
        except InvalidInput as error:
            return None if error.field in OPTIONS else error
        return None

    _, error = await asyncio.gather(uploads.keep_upload(db, key, name, content), refusal())
    if error:
        await uploads.discard_upload(db, key)
        raise error
    return key


async def read_upload(db: Database, compute: Compute, key: str, options: ReadOptions) -> Preview:
    async def read() -> Preview:
        name, content = await db.read(uploads.get_upload, key)
        return await compute.run(preview_upload, name, content, options)

    await db.read(uploads.upload_name, key)  # its preview may have outlasted it
    return await _PREVIEWS.get(db, (key, options), read)


async def draft_from_upload(db: Database, compute: Compute, key: str, options: ReadOptions) -> int:
    """Returns the draft's id. An upload that has a draft already changes that draft's items."""
    preview = await read_upload(db, compute, key, options)
    if source := await db.read(uploads.find_source, key=key):
        campaign_id = source.campaign_id
        if _texts_only(source.options) != _texts_only(options):
            await _replace_items(db, campaign_id, preview)
        elif source.options != options:
            await db.write(_replace_columns, campaign_id, preview.items)
    else:
        name = await db.read(uploads.upload_name, key)
        settings = first_settings(name, preview.items, preview.stats)
        campaign_id = (await create_from_packed(db, settings, preview.items, preview.stats)).id
    await db.write(uploads.attach_upload, key, campaign_id, options)
    _PREVIEWS.forget(db, (key, options))
    return campaign_id


async def add_from_upload(
    db: Database, compute: Compute, campaign_id: int, key: str, options: ReadOptions, more: Budget
) -> Added:
    """Adds the items that the campaign lacks, with `more` budget."""
    preview = await read_upload(db, compute, key, options)
    added = await db.write(
        add_items, campaign_id, preview.items, by_text=preview.numbered, more=more
    )
    _PREVIEWS.forget(db, (key, options))
    return added


def _texts_only(options: ReadOptions) -> ReadOptions:
    return replace(options, cost_column=None, attribute_columns=None)


async def _replace_items(db: Database, campaign_id: int, preview: Preview) -> None:
    """The new items are stored out of sight, and then take the old ones' place at once."""
    settings = settings_of(await db.read(get_campaign, campaign_id))
    count = len(preview.items.ids)
    row = draft_row(settings, count, db.clock())
    async with suggested_budget_kept(db, campaign_id), hidden_campaign(db, row) as holder:
        await store_items(db, holder, preview.items, preview.stats)
        await db.write(_take_items, campaign_id, holder, count)


def _take_items(tx: Transaction, campaign_id: int, holder: int, count: int) -> None:
    with editing(tx, campaign_id) as locked:
        _require_draft(locked)
        for table in (tables.items, tables.pictures):
            tx.execute(table.delete().filter_by(campaign_id=campaign_id))
            tx.execute(table.update().filter_by(campaign_id=holder).values(campaign_id=campaign_id))
        tx.execute(tables.campaigns.delete().filter_by(id=holder))
        locked.campaign.item_count = count


def _replace_columns(tx: Transaction, campaign_id: int, items: PackedItems) -> None:
    """Changes costs and attributes alone, so that edits, drops and pins stay."""
    with editing(tx, campaign_id) as locked:
        _require_draft(locked)
        rows = [
            {"at": position, "cost": cost, "attributes": attributes}
            for position, (cost, attributes) in enumerate(
                zip(items.costs, items.attributes, strict=True)
            )
        ]
        this = tables.items.update().filter_by(campaign_id=campaign_id, position=sa.bindparam("at"))
        tx.execute(this, rows)


def _require_draft(locked: LockedCampaign) -> None:
    if locked.campaign.state is not State.DRAFT:
        raise Conflict("The campaign has started meanwhile, so its items stay as they are.")
