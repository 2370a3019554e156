"""Counts what a model gets wrong in a campaign, and sets aside the items that it will not read."""

from collections.abc import Sequence
from contextlib import suppress

from orchestrator.campaigns.lookup import StoredItem, get_campaign
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.language_models.observations import Skips, Unread
from orchestrator.language_models.prompts import TaskResult
from orchestrator.language_models.records import change_observations, require_model
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.store.database import ACTOR, Database
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction

_FILTER = "The model's content filter"


async def note_mishaps(
    db: Database, campaign_id: int, outcome: TaskResult, shown: Sequence[StoredItem]
) -> None:
    """An unread item is barred, so that it does not pass for one that matches nothing.

    That is done once: if the operator frees it, or it cannot be barred, its tasks are skipped.
    """
    if not (outcome.failure or outcome.unusable_replies):
        return
    for item in await db.write(_count, campaign_id, outcome, shown):
        actor = ACTOR.set(_FILTER)
        try:
            with suppress(InvalidInput, Conflict):  # such as a quota that needs it
                await db.write(_bar_unless_pinned, campaign_id, item.position)
        finally:
            ACTOR.reset(actor)


def _count(
    tx: Transaction, campaign_id: int, outcome: TaskResult, shown: Sequence[StoredItem]
) -> list[StoredItem]:
    """Returns the items that are found unread for the first time."""
    get_campaign(tx, campaign_id, lock=True)
    observed = require_model(tx, campaign_id).observations
    skipped, known = dict(observed.skipped), {item.id for item in observed.unread}
    if failure := outcome.failure:
        before = skipped[failure.cause].count if failure.cause in skipped else 0
        skipped[failure.cause] = Skips(count=before + 1, words=str(failure))
    found = [item for item in shown if item.text in outcome.unread and item.id not in known]
    unread = [Unread(id=item.id, words=str(outcome.unread[item.text])) for item in found]
    change_observations(
        tx,
        campaign_id,
        unusable_replies=observed.unusable_replies + outcome.unusable_replies,
        skipped=skipped,
        unread=[*observed.unread, *unread],
    )
    return found


def _bar_unless_pinned(tx: Transaction, campaign_id: int, position: int) -> None:
    get_campaign(tx, campaign_id, lock=True)
    this = items.select().filter_by(campaign_id=campaign_id, position=position)
    if not tx.execute(this).one().pinned:
        set_standing(tx, campaign_id, position, Standing.BARRED)
