"""What dispatch must know of the round under way, where each person counts once."""

import json
from functools import lru_cache
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.campaigns.lookup import settings_of
from orchestrator.store.records import Campaign
from orchestrator.store.tables import rounds
from orchestrator.store.transaction import Transaction

_ROUND = sa.select(
    sa.cast(rounds.c.spares, sa.Text),
    sa.cast(rounds.c.notes, sa.Text),
    *rounds.c["first_task", "posted_at"],
).where(rounds.c.campaign_id == sa.bindparam("campaign"), rounds.c.number == sa.bindparam("round"))


class RoundOutline(NamedTuple):
    spares: tuple[int, ...] = ()  # none in a round whose sets must be shown as they are
    checked: frozenset[int] = frozenset()  # in a check: the items of the selection and its rivals
    first_task: int = 1
    posted_at: float = 0.0


def load_outline(tx: Transaction, campaign: Campaign) -> RoundOutline:
    if not settings_of(campaign).kind.counts_people:
        return RoundOutline()
    asked = {"campaign": campaign.id, "round": campaign.round}
    return _parsed(*tx.execute(_ROUND, asked).one())


@lru_cache(maxsize=16)
def _parsed(
    spares_json: str | None, notes_json: str, first_task: int, posted_at: float
) -> RoundOutline:
    """There may be thousands of spares, and every group of the round reads the same."""
    spares = tuple(json.loads(spares_json or "[]"))
    arms = json.loads(notes_json).get("check", {}).values()
    checked = frozenset(item for arm in arms for item in arm)
    # An item that has been barred since is no longer a spare, and is dealt to nobody.
    return RoundOutline(spares, checked.intersection(spares) or checked, first_task, posted_at)
