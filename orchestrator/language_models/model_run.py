"""Runs a campaign's model: connects, puts its workers to work, and keeps its page up to date."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from orchestrator.campaigns.lookup import get_campaign, identify_worker, settings_of
from orchestrator.engine.dispatch.dispatcher import Dispatcher
from orchestrator.errors import FewbestError, InvalidInput
from orchestrator.language_models.bundle_work import BundleWork
from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.errors import CapReached, ModelAway, ModelRefused, WoundDown
from orchestrator.language_models.model_workers import join_as_workers, stop_workers
from orchestrator.language_models.records import (
    change_observations,
    require_model,
    require_suits_a_model,
    update_model,
)
from orchestrator.language_models.setup import ModelSetup
from orchestrator.language_models.task_work import TaskWork
from orchestrator.language_models.token_meter import CampaignMeter
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction

REPORT_SECONDS = 2.0


async def run_model(
    db: Database, dispatcher: Dispatcher, campaign_id: int, winding_down: asyncio.Event
) -> None:
    """Works until the campaign ends or the model cannot go on. Requests under way are finished."""
    setup, fault = (await db.read(require_model, campaign_id)).setup, None
    try:
        async with connected(db, campaign_id, setup) as (client, meter):
            stopping = asyncio.create_task(winding_down.wait())
            stopping.add_done_callback(lambda _: client.ending.end(WoundDown()))
            reporting = asyncio.create_task(_report(db, campaign_id, client, meter))
            try:
                await _work(db, dispatcher, campaign_id, setup, client)
            finally:
                stopping.cancel()
                reporting.cancel()
                await asyncio.wait([reporting])
                await db.write(_note_progress, campaign_id, client.answered, None)
    except WoundDown:
        pass
    except (ModelAway, ModelRefused, CapReached, InvalidInput) as error:
        fault = error
    await db.write(stop_workers, campaign_id, setup, fault)


async def _work(
    db: Database, dispatcher: Dispatcher, campaign_id: int, setup: ModelSetup, client: ModelClient
) -> None:
    bundler = settings_of(await db.read(get_campaign, campaign_id)).kind.bundler
    tokens = await db.write(
        join_as_workers, campaign_id, setup, 1 if bundler else setup.concurrency
    )
    if bundler:
        worker = await db.read(identify_worker, tokens[0])
        await BundleWork(db, client, campaign_id, worker.number).run(dispatcher.room)
    else:
        await client.ending.run_all(map(TaskWork(db, dispatcher, client).run, tokens))
    client.ending.check()


@asynccontextmanager
async def connected(
    db: Database, campaign_id: int, setup: ModelSetup, is_trial: bool = False
) -> AsyncIterator[tuple[ModelClient, CampaignMeter]]:
    """A client that counts against the campaign's cap. A trial has the caps of its own setup."""
    await db.read(require_suits_a_model, await db.read(get_campaign, campaign_id))
    habits = (await db.read(require_model, campaign_id)).observations.habits_of(setup.name)
    meter = CampaignMeter(db, campaign_id, habits, setup if is_trial else None)
    try:
        async with ModelClient(setup, meter, patient=not is_trial) as client:
            yield client, meter
    finally:
        await meter.report()


async def _report(
    db: Database, campaign_id: int, client: ModelClient, meter: CampaignMeter
) -> None:
    """Keeps the pages true. A server that was away is back only once it has answered."""
    told = None
    while True:
        with suppress(FewbestError):  # the workers meet the same, and deal with it
            if (news := (client.answered, client.trouble)) != told:
                await db.write(_note_progress, campaign_id, *news)
                told = news
            await meter.report()
        await asyncio.sleep(REPORT_SECONDS)


def _note_progress(tx: Transaction, campaign_id: int, answered: bool, trouble: str | None) -> None:
    change_observations(tx, campaign_id, trouble=trouble)
    if answered:
        update_model(tx, campaign_id, fault=None)
