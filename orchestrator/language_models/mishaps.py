"""Counts what a model gets wrong in a campaign, and sets aside the items that it will not read."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from orchestrator.campaigns.lookup import StoredItem, get_campaign, items_at
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.language_models.answerer import TaskResult
from orchestrator.language_models.errors import Rejected, RequestFailed
from orchestrator.language_models.observations import Skips, Unread
from orchestrator.language_models.records import change_observations, require_model
from orchestrator.questions.bundles import BundleLine
from orchestrator.selection.points import is_point
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.store.database import ACTOR, Database
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction

_FILTER = "The model's content filter"


@dataclass
class Mishaps:
    """What went wrong with one task, or with one bundle."""

    skipped: list[RequestFailed] = field(default_factory=list)  # one for each task with no answer
    unusable_replies: int = 0
    unread: dict[int, Rejected] = field(default_factory=dict)  # by the item's position

    def note(self, result: TaskResult[object], shown: Iterable[StoredItem | BundleLine]) -> None:
        self.unusable_replies += result.unusable_replies
        for item in shown:
            if item.text in result.unread and not is_point(item.position):
                self.unread[item.position] = result.unread[item.text]


async def store_mishaps(db: Database, campaign_id: int, mishaps: Mishaps) -> None:
    """Counts them, and bars an unread item, so that it does not pass for one that matches nothing.

    That is done once: if the operator frees it, or it cannot be barred, its tasks are skipped.
    """
    if mishaps == Mishaps():
        return
    for position in await db.write(_count, campaign_id, mishaps):
        actor = ACTOR.set(_FILTER)
        try:
            with suppress(InvalidInput, Conflict):  # such as a quota that needs it
                await db.write(_bar_unless_pinned, campaign_id, position)
        finally:
            ACTOR.reset(actor)


def _count(tx: Transaction, campaign_id: int, mishaps: Mishaps) -> list[int]:
    """Returns the positions of the items that are found unread for the first time."""
    observed = require_model(tx, campaign_id, lock=True).observations
    skipped, known = dict(observed.skipped), {item.id for item in observed.unread}
    for failure in mishaps.skipped:
        before = skipped[failure.cause].count if failure.cause in skipped else 0
        skipped[failure.cause] = Skips(count=before + 1, words=str(failure))
    found = {
        position: Unread(id=item.id, words=str(mishaps.unread[position]))
        for position, item in items_at(tx, campaign_id, mishaps.unread).items()
        if item.id not in known
    }
    change_observations(
        tx,
        campaign_id,
        unusable_replies=observed.unusable_replies + mishaps.unusable_replies,
        skipped=skipped,
        unread=[*observed.unread, *found.values()],
    )
    return list(found)


def _bar_unless_pinned(tx: Transaction, campaign_id: int, position: int) -> None:
    get_campaign(tx, campaign_id, lock=True)
    this = items.select().filter_by(campaign_id=campaign_id, position=position)
    if not tx.execute(this).one().pinned:
        set_standing(tx, campaign_id, position, Standing.BARRED)
