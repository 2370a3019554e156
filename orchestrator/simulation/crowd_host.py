"""The switch that puts a simulated crowd to work in a served campaign, beside any people."""

import asyncio
import io
from typing import Annotated

import numpy as np
import sqlalchemy as sa
from pydantic import Field, field_validator

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.lookup import get_campaign, list_workers
from orchestrator.campaigns.problem import load_problem
from orchestrator.engine.dispatch.dispatcher import Dispatcher
from orchestrator.engine.program_host import Host
from orchestrator.phrases import plural
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulated_workers.worker import CROWDS
from orchestrator.simulation.crowd import SimulatedCrowd, run_crowd
from orchestrator.store.database import Database
from orchestrator.store.tables import crowds, workers
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Validated


class CrowdSettings(Validated):
    kind: str = "default"
    workers: Annotated[int, Field(ge=1, le=200)] = 20
    median_seconds: Annotated[float, Field(ge=0.01, le=600)] = 1.0

    @field_validator("kind")
    @classmethod
    def _is_known(cls, kind: str) -> str:
        if kind not in CROWDS:
            raise ValueError(f"Choose one of {', '.join(CROWDS)}.")
        return kind


def switch_crowd_on(
    tx: Transaction, campaign_id: int, settings: CrowdSettings, truth: GroundTruth | None = None
) -> None:
    """`truth` has a row for each item position. With none, the last one given is used, or else
    one made up from the items' texts."""
    get_campaign(tx, campaign_id, lock=True)
    values = settings.model_dump() | {"active": True, "host": None, "hosted_until": 0.0}
    if truth is not None:
        values["truth"] = _pack(truth)
    if not tx.execute(crowds.update().filter_by(campaign_id=campaign_id).values(values)).rowcount:
        tx.execute(crowds.insert().values(campaign_id=campaign_id, **values))
    record(tx, campaign_id, f"Added a simulated crowd of {plural(settings.workers, 'worker')}")


def switch_crowd_off(tx: Transaction, campaign_id: int) -> None:
    get_campaign(tx, campaign_id, lock=True)
    working = crowds.update().filter_by(campaign_id=campaign_id, active=True)
    if tx.execute(working.values(active=False)).rowcount:
        record(tx, campaign_id, "Stopped the simulated crowd")


def free_simulated_leases(tx: Transaction, campaign_id: int) -> None:
    """Ends a stopped crowd's leases, so that people need not wait for them to run out."""
    with editing(tx, campaign_id) as locked:
        for worker in list_workers(tx, campaign_id, workers.c.simulated):
            locked.take_lease_from(locked.workers[worker.number])


def active_crowd(tx: Transaction, campaign_id: int) -> CrowdSettings | None:
    query = sa.select(*crowds.c["kind", "workers", "median_seconds"])
    row = tx.execute(query.filter_by(campaign_id=campaign_id, active=True)).first()
    return CrowdSettings(**row._asdict()) if row else None


class CrowdHost(Host):
    """Plays the crowds that are switched on."""

    def __init__(self, db: Database, dispatcher: Dispatcher) -> None:
        super().__init__(db, crowds, list(CrowdSettings.model_fields), self._play_crowd)
        self._dispatcher = dispatcher

    async def switch(
        self, campaign_id: int, settings: CrowdSettings | None, truth: GroundTruth | None = None
    ) -> None:
        """Switches a campaign's crowd on, or with no `settings` off, with effect at once."""
        if settings:
            await self._db.write(switch_crowd_on, campaign_id, settings, truth)
        else:
            await self._db.write(switch_crowd_off, campaign_id)
        await self.wind_down(campaign_id)
        await self._db.write(free_simulated_leases, campaign_id)
        await self.poll()

    async def _play_crowd(self, campaign_id: int, winding_down: asyncio.Event) -> None:
        if not (settings := await self._db.read(active_crowd, campaign_id)):
            return
        truth = await self._db.read(_load_truth, campaign_id)
        crowd = SimulatedCrowd(
            truth, CROWDS[settings.kind], settings.workers, settings.median_seconds
        )
        async with asyncio.TaskGroup() as group:
            playing = group.create_task(run_crowd(self._db, self._dispatcher, campaign_id, crowd))
            waiting = group.create_task(winding_down.wait())
            await asyncio.wait([playing, waiting], return_when=asyncio.FIRST_COMPLETED)
            playing.cancel()
            waiting.cancel()


def _load_truth(tx: Transaction, campaign_id: int) -> GroundTruth:
    from orchestrator.simulation.instances import truth_from_texts  # loads SciPy

    if packed := tx.scalar(sa.select(crowds.c.truth).filter_by(campaign_id=campaign_id)):
        with np.load(io.BytesIO(packed), allow_pickle=False) as arrays:
            return GroundTruth(arrays["scores"], arrays["weights"])
    problem = load_problem(tx, get_campaign(tx, campaign_id))
    return truth_from_texts(problem.texts or [""] * problem.n, problem.seed)


def _pack(truth: GroundTruth) -> bytes:
    buffer = io.BytesIO()
    np.savez_compressed(buffer, scores=truth.scores, weights=truth.weights)
    return buffer.getvalue()
