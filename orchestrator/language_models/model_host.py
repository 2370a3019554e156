"""Runs the models that are at work in this database's campaigns."""

from functools import partial

import sqlalchemy as sa

from orchestrator.engine.dispatch.dispatcher import Dispatcher
from orchestrator.engine.program_host import Host
from orchestrator.language_models.model_run import run_model
from orchestrator.language_models.records import save_model, stop_model
from orchestrator.language_models.setup import ModelSetup
from orchestrator.store.database import Database
from orchestrator.store.tables import models
from orchestrator.store.transaction import Transaction


class ModelHost(Host):
    def __init__(self, db: Database, dispatcher: Dispatcher) -> None:
        super().__init__(db, models, ["setup_json"], partial(run_model, db, dispatcher))
        self.only: int | None = None  # the one campaign to run, if not all

    async def save(self, campaign_id: int, setup: ModelSetup, active: bool) -> None:
        """With effect at once, though requests under way are seen through."""
        await self._db.write(save_model, campaign_id, setup, active)
        await self.poll()

    async def dismiss(self, campaign_id: int) -> None:
        await self._db.write(stop_model, campaign_id)
        await self.poll()

    def _playable(self, tx: Transaction) -> sa.ColumnElement[bool]:
        playable = super()._playable(tx)
        return playable if self.only is None else playable & (models.c.campaign_id == self.only)
