"""Reads an upload, and turns it into a draft or into more items for a campaign."""

import asyncio
from dataclasses import fields
from functools import partial
from typing import Any

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.typed_budget import ALL_SUGGESTED, store_typed_budget
from orchestrator.compute import Compute
from orchestrator.drafts import rereading, uploads
from orchestrator.drafts.cache import Memo
from orchestrator.drafts.creation import create_from_packed
from orchestrator.drafts.defaults import (
    USUAL_ASK,
    first_settings,
    ready_question,
    settings_from_file,
)
from orchestrator.drafts.editing import choose_purpose, edit_settings, refit_budget
from orchestrator.drafts.preview import Preview, preview_upload
from orchestrator.errors import InvalidInput
from orchestrator.kinds import KINDS
from orchestrator.questions.wordings import wording_key
from orchestrator.selection.problem import Ask
from orchestrator.steering.late_items import Added, Choices, add_list
from orchestrator.store.database import Database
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


async def draft_from_upload(
    db: Database, compute: Compute, key: str, options: ReadOptions, ask: Ask | None = None
) -> int:
    """Makes a draft, or changes the items of the one that the upload has. Returns its id.

    With no `ask`, a new draft gets the usual one, and an earlier draft keeps its own.
    """
    preview = await read_upload(db, compute, key, options)
    if source := await db.read(uploads.find_source, key=key):
        campaign_id = source.campaign_id
        await _read_again(db, compute, source, options, preview, ask)
    else:
        name, ask = await db.read(uploads.upload_name, key), ask or USUAL_ASK
        settings = first_settings(name, preview.items, preview.stats, ask)
        settings = settings.changed(**settings_from_file(ask, preview))
        campaign_id = (await create_from_packed(db, settings, preview.items, preview.stats)).id
        await db.write(store_typed_budget, campaign_id, ALL_SUGGESTED)
        await db.write(uploads.attach_upload, key, campaign_id, options)
    _PREVIEWS.forget(db, (key, options))
    return campaign_id


async def _read_again(
    db: Database,
    compute: Compute,
    source: uploads.Source,
    options: ReadOptions,
    preview: Preview,
    ask: Ask | None,
) -> None:
    before = settings_of(await db.read(get_campaign, source.campaign_id)).ask
    ask = ask or before
    if (options, ask) == (source.options, before):
        return
    KINDS[ask].validate_pictures(any(preview.items.pictures))
    earlier = await read_upload(db, compute, source.key, source.options)
    if rereading.changes_texts(source.options, options):
        await rereading.replace_items(db, source, options, earlier, preview)
        await refit_budget(db, source.campaign_id)
    elif source.options != options:
        await db.write(rereading.replace_columns, source, options, preview.items)
    old, new = settings_from_file(before, earlier), settings_from_file(ask, preview)
    if ask is not before or old != new:
        await db.write(_follow_file, source.campaign_id, ask, old, new)


def _follow_file(
    tx: Transaction, campaign_id: int, ask: Ask, old: dict[str, Any], new: dict[str, Any]
) -> None:
    """Replaces the settings that the file gave with those it gives now. Typed ones stay."""
    settings = settings_of(get_campaign(tx, campaign_id, lock=True))
    changes = {}
    if wording_key(settings.question) or settings.question == old.get("question"):
        changes["question"] = new.get("question", ready_question(settings.ask))
    if settings.report_columns == old.get("report_columns", []):
        changes["report_columns"] = new.get("report_columns", [])
    if old or new:
        edit_settings(tx, campaign_id, changes)
    choose_purpose(tx, campaign_id, ask)  # which gives a ready question the new kind's wording


async def add_from_upload(
    db: Database,
    compute: Compute,
    campaign_id: int,
    key: str,
    options: ReadOptions,
    choices: Choices,
) -> Added:
    """Adds the items of an upload that the campaign lacks."""
    preview = await read_upload(db, compute, key, options)
    added = await add_list(db, campaign_id, preview.items, choices, by_text=preview.numbered)
    await db.write(uploads.mark_used, key, campaign_id)
    await refit_budget(db, campaign_id)
    _PREVIEWS.forget(db, (key, options))
    return added
