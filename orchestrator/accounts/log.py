"""The log of who did what. An entry is written in the transaction of its act."""

from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.store.tables import actions
from orchestrator.store.transaction import Transaction

PAGE_SIZE = 50


@dataclass(frozen=True)
class Entry:
    campaign: int
    done_at: float
    who: str
    what: str


def record(tx: Transaction, campaign_id: int, what: str) -> None:
    """Logs an act. Name workers by number and items by `name_in_log`: it outlasts erasures."""
    tx.execute(
        actions.insert().values(campaign=campaign_id, done_at=tx.now, who=tx.actor, what=what)
    )


def count_entries(tx: Transaction, campaign_id: int | None) -> int:
    return tx.scalar(sa.select(sa.func.count(actions.c.id)).where(_about(campaign_id))) or 0


def read_log(tx: Transaction, campaign_id: int | None, page: int) -> list[Entry]:
    """A page of one campaign's entries or of all, newest first. Pages count from 1."""
    query = sa.select(*actions.c["campaign", "done_at", "who", "what"]).where(_about(campaign_id))
    query = query.order_by(actions.c.id.desc()).limit(PAGE_SIZE).offset((page - 1) * PAGE_SIZE)
    return [Entry(*row) for row in tx.execute(query)]


def _about(campaign_id: int | None) -> sa.ColumnElement[bool]:
    return sa.true() if campaign_id is None else actions.c.campaign == campaign_id
