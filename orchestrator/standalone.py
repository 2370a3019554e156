"""A campaign against a simulated crowd: the real store, dispatch and engine, in virtual time."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from orchestrator.campaigns.lookup import StoredItem, get_campaign, list_workers, selected_items
from orchestrator.campaigns.problem import problem_outline
from orchestrator.campaigns.settings import Settings
from orchestrator.compute import InThread
from orchestrator.drafts.creation import create_campaign
from orchestrator.errors import FewbestError
from orchestrator.items.item import Item
from orchestrator.service import Service
from orchestrator.simulation.crowd import SimulatedCrowd, run_crowd
from orchestrator.simulation.virtual_time import run_in_virtual_time, virtual_clock
from orchestrator.steering import control
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign, State, Worker
from orchestrator.store.wakeups import Topic


@dataclass(frozen=True)
class Simulated:
    campaign: Campaign
    workers: list[Worker]
    selected: list[StoredItem]
    score: float  # the selection's true value, as a share of exact greedy's
    seconds: float  # how long the campaign would have taken, with no time for planning


def simulate(
    items: Sequence[Item],
    settings: Settings,
    simulated: SimulatedCrowd,
    on_round: Callable[[Campaign], None] | None = None,
) -> Simulated:
    async def main(folder: str) -> tuple[Campaign, list[Worker], list[StoredItem]]:
        with Database(Path(folder, "simulation.db"), virtual_clock) as db:
            campaign = await run_campaign(db, items, settings, simulated, on_round)
            workers = await db.read(list_workers, campaign.id)
            return campaign, workers, await db.read(selected_items, campaign)

    with TemporaryDirectory() as folder:
        campaign, workers, selected = run_in_virtual_time(main(folder))
    if campaign.selected is None:
        raise FewbestError(campaign.notice or "The simulated workers all left before the end.")
    worker = settings.kind.simulated_worker(problem_outline(settings, len(items)))
    return Simulated(
        campaign,
        workers,
        selected,
        worker.score(simulated.truth, {each.position: each.text for each in selected}, settings.k),
        (campaign.ended_at or 0) - (campaign.started_at or 0),
    )


async def run_campaign(
    db: Database,
    items: Sequence[Item],
    settings: Settings,
    simulated: SimulatedCrowd,
    on_round: Callable[[Campaign], None] | None = None,
) -> Campaign:
    """Runs until the crowd has gone home, or the engine has given up."""
    async with Service(db, InThread(), poll_seconds=simulated.median_seconds) as service:
        campaign_id = (await create_campaign(db, settings, items)).id
        await db.write(control.start, campaign_id)
        crowd = asyncio.create_task(run_crowd(db, service.dispatcher, campaign_id, simulated))
        news = asyncio.Event()
        db.wakeups.subscribe(Topic.WORK, lambda _: news.set())
        crowd.add_done_callback(lambda _: news.set())
        campaign = await db.read(get_campaign, campaign_id)
        while not crowd.done() and campaign.state is State.RUNNING:
            await news.wait()
            news.clear()
            posted, campaign = campaign.round, await db.read(get_campaign, campaign_id)
            if on_round and campaign.round > posted:
                on_round(campaign)
        if campaign.state in (State.PAUSED, State.FAILED):
            crowd.cancel()
            await asyncio.wait([crowd])
        else:
            await crowd  # answers under live leases are still stored, and paid
        return await db.read(get_campaign, campaign_id)
