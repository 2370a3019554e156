"""Stores a draft's budget as the operator gave it, such as 30 people for 10 minutes each.

The settings hold what that comes to, which depends on the items and the kind of question. None
stands for the suggested value. A part that is missing stays as the settings have it.
"""

from collections.abc import Mapping
from typing import Any

import sqlalchemy as sa

from orchestrator.store.tables import campaigns
from orchestrator.store.transaction import Transaction

ALL_SUGGESTED: Mapping[str, Any] = dict.fromkeys(["people", "minutes", "answers", "rounds"])


def load_typed_budget(tx: Transaction, campaign_id: int) -> dict[str, Any]:
    return tx.scalar(sa.select(campaigns.c.typed_budget).filter_by(id=campaign_id)) or {}


def store_typed_budget(tx: Transaction, campaign_id: int, typed: Mapping[str, Any]) -> None:
    tx.update_campaign(campaign_id, typed_budget=dict(typed) or None)
