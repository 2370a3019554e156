"""The workers that a model answers as, one for each request at once."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TypeVar

from orchestrator.errors import FewbestError, Unavailable
from orchestrator.language_models.errors import ModelAway, ModelRefused
from orchestrator.language_models.records import (
    require_model,
    stop_model,
    take_leases_back,
    update_model,
)
from orchestrator.language_models.setup import ModelSetup
from orchestrator.store.tables import worker_tokens
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import token_hash
from orchestrator.workers.joining import join_model

T = TypeVar("T")


async def despite_outages(store: Callable[[], Awaitable[T]]) -> T:
    """Calls until the database is back, since an answer that has been paid for must not be lost."""
    while True:
        try:
            return await store()
        except Unavailable:
            await asyncio.sleep(1)


def join_as_workers(tx: Transaction, campaign_id: int, setup: ModelSetup, count: int) -> list[str]:
    """The tokens of those whom the operator has not stopped. Their earlier tokens end."""
    joined_as: dict[int, str] = {}
    tokens = []
    for _ in range(count):
        joined = join_model(tx, campaign_id, setup.name, joined_as)
        joined_as[joined.worker.number] = token_hash(joined.token)
        if not joined.worker.outcome:
            tokens.append(joined.token)
    if not tokens:
        raise ModelRefused(
            f"Every worker that {setup.name} answers as was stopped. Let them back in on the"
            " Workers tab."
        )
    earlier = worker_tokens.c.worker.in_(joined_as) & worker_tokens.c.hash.not_in(
        joined_as.values()
    )
    tx.execute(worker_tokens.delete().filter_by(campaign_id=campaign_id).where(earlier))
    take_leases_back(tx, campaign_id, but=joined_as)
    return tokens


def stop_workers(
    tx: Transaction, campaign_id: int, setup: ModelSetup, fault: FewbestError | None
) -> None:
    """A fault says nothing about a setup that has been saved since."""
    model = require_model(tx, campaign_id, lock=True)
    if not model.active:
        take_leases_back(tx, campaign_id)  # any that a worker took before it heard of the stop
    elif fault and model.setup == setup:
        if isinstance(fault, ModelAway):
            update_model(tx, campaign_id, fault=str(fault))
        else:
            stop_model(tx, campaign_id, str(fault))
