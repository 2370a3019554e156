"""Gives leases back the time in which nobody could hand an answer in."""

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import editing
from orchestrator.store.records import AssignmentState
from orchestrator.store.tables import assignments, campaigns, workers
from orchestrator.store.transaction import Transaction


def extend_leases(tx: Transaction) -> None:
    """For when the server or its database is back.

    It counts as down since a campaign's last request. That may be too long, which costs no more
    than one further lease length of patience.
    """
    leased = assignments.c.state == AssignmentState.LEASED
    held = sa.exists().where(assignments.c.campaign_id == campaigns.c.id, leased)
    query = sa.select(campaigns.c.id).where(held, ~campaigns.c.hidden).order_by(campaigns.c.id)
    for campaign_id in tx.scalars(query).all():
        with editing(tx, campaign_id) as locked:
            latest = sa.select(sa.func.max(workers.c.last_seen_at))
            down_since = tx.scalar(latest.filter_by(campaign_id=campaign_id)) or tx.now
            for lease in locked.leases_ending_by(tx.now + locked.settings.lease_seconds):
                left = min(lease.expires_at - down_since, locked.settings.lease_seconds)
                lease.expires_at = max(lease.expires_at, tx.now + left)
                lease.used_at = lease.used_at and tx.now  # its page could not say that it is in use
