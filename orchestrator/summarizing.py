"""Runs a campaign that only a language model answers, in this process and with no server."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign, list_campaigns, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.compute import InThread
from orchestrator.drafts.creation import create_campaign
from orchestrator.errors import FewbestError
from orchestrator.items.item import Item
from orchestrator.language_models.observations import Habits
from orchestrator.language_models.records import (
    CampaignModel,
    change_observations,
    get_model,
    require_model,
    save_model,
    update_model,
)
from orchestrator.language_models.setup import ModelSetup
from orchestrator.service import Service
from orchestrator.steering import control
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign, State
from orchestrator.store.tables import items as item_rows
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Topic

_PROGRESS_SECONDS = 0.25


async def summarize_with(
    db: Database,
    items: Sequence[Item],
    settings: Settings,
    setup: ModelSetup,
    on_progress: Callable[[Campaign, CampaignModel], None],
    habits: Sequence[Habits] = (),
) -> int:
    """Returns the finished campaign's id. The same campaign in `db` is taken up where it stands.

    When cancelled, it still stores the answers that are under way, unless it is cancelled again.
    `habits` are what an earlier campaign saw of the model, by which the cap is kept.
    """
    campaign_id = await db.read(find_campaign, items, settings, setup.name)
    campaign_id = campaign_id or (await create_campaign(db, settings, items)).id
    await db.write(_run, campaign_id, setup, habits)  # before a poll takes up an earlier address
    service = Service(db, InThread())
    service.models.only = campaign_id  # the key is for this server, not for another campaign's
    async with service:
        news = asyncio.Event()
        db.wakeups.subscribe(Topic.WORK, lambda _: news.set())
        try:
            while _under_way(*(now := await db.read(_progress, campaign_id))):
                on_progress(*now)
                with suppress(TimeoutError):
                    await asyncio.wait_for(news.wait(), _PROGRESS_SECONDS)
                news.clear()
        finally:
            await service.models.wind_down(campaign_id)
        await service.engine.settle(campaign_id)  # the estimates may come after the selection
    return campaign_id


def find_campaign(
    tx: Transaction, items: Sequence[Item], settings: Settings, name: str
) -> int | None:
    for campaign in list_campaigns(tx):
        if settings_of(campaign) == settings and _is_open_to(tx, campaign, name):
            query = sa.select(*item_rows.c["id", "text"]).filter_by(campaign_id=campaign.id)
            stored = tx.execute(query.order_by(item_rows.c.position))
            if [tuple(row) for row in stored] == [(item.id, item.text) for item in items]:
                return campaign.id
    return None


def _is_open_to(tx: Transaction, campaign: Campaign, name: str) -> bool:
    """One model's answers never pass for another's."""
    if campaign.state is State.CANCELLED:
        return False
    model = get_model(tx, campaign.id)
    is_unused = not (campaign.answers or campaign.state.ended)
    return is_unused or (model is not None and model.setup.name == name)


def _run(tx: Transaction, campaign_id: int, setup: ModelSetup, habits: Sequence[Habits]) -> None:
    save_model(tx, campaign_id, setup, active=True)
    if not require_model(tx, campaign_id).observations.habits:
        change_observations(tx, campaign_id, habits=[*habits])
    state = get_campaign(tx, campaign_id).state
    if state is State.DRAFT:
        control.start(tx, campaign_id)
    elif state in (State.PAUSED, State.FAILED):
        control.resume(tx, campaign_id)
    update_model(tx, campaign_id, hosted_until=0.0)  # an interrupted run is not coming back


def _progress(tx: Transaction, campaign_id: int) -> tuple[Campaign, CampaignModel]:
    return get_campaign(tx, campaign_id), require_model(tx, campaign_id)


def _under_way(campaign: Campaign, model: CampaignModel) -> bool:
    if campaign.state is State.FINISHED:
        if not campaign.answers and campaign.round:
            why = [skips.words for skips in model.observations.skipped.values()]
            raise FewbestError(" ".join([f"{model.setup.name} gave no usable answer.", *why]))
        return False
    if model.fault or campaign.state is not State.RUNNING:
        raise FewbestError(model.fault or campaign.notice or f"The campaign is {campaign.state}.")
    return True
