"""Items that workers have flagged for the operator's attention."""

from collections import defaultdict
from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import StoredItem, get_campaign, identify_worker, items_at
from orchestrator.campaigns.worded_ids import name_in_log
from orchestrator.errors import Refused
from orchestrator.selection.points import is_point
from orchestrator.store.tables import items, reports
from orchestrator.store.transaction import Transaction
from orchestrator.validation import storable
from orchestrator.workers.visible_items import shown_to

LONGEST_REASON = 500


@dataclass(frozen=True)
class ReportedItem:
    item: StoredItem
    reasons: list[str]  # one for each worker who reported it; may be empty text


def report_item(tx: Transaction, token: str, assignment: int, position: int, reason: str) -> None:
    """A worker can report only an item that they were shown; again replaces their reason."""
    worker = identify_worker(tx, token)
    get_campaign(tx, worker.campaign_id, lock=True)
    if is_point(position) or position not in shown_to(tx, worker, assignment):
        raise Refused("That item was not in one of this worker's tasks.")
    key = {"campaign_id": worker.campaign_id, "position": position, "worker": worker.number}
    reason = storable(reason.strip()[:LONGEST_REASON])
    tx.execute(reports.delete().filter_by(**key))
    tx.execute(reports.insert().values(**key, reason=reason, reported_at=tx.now))


def open_reports(tx: Transaction, campaign_id: int) -> list[ReportedItem]:
    """Those not yet barred or dismissed, the most reported first."""
    barred = sa.exists().where(
        items.c.campaign_id == campaign_id, items.c.position == reports.c.position, items.c.barred
    )
    query = sa.select(*reports.c["position", "reason"]).filter_by(campaign_id=campaign_id)
    reasons: dict[int, list[str]] = defaultdict(list)
    for position, reason in tx.execute(query.where(~reports.c.dismissed, ~barred)):
        reasons[position].append(reason)
    found = items_at(tx, campaign_id, reasons)
    order = sorted(reasons, key=lambda position: (-len(reasons[position]), position))
    return [ReportedItem(found[position], reasons[position]) for position in order]


def dismiss_reports(tx: Transaction, campaign_id: int, position: int) -> None:
    get_campaign(tx, campaign_id, lock=True)
    these = reports.update().filter_by(campaign_id=campaign_id, position=position)
    if tx.execute(these.filter_by(dismissed=False).values(dismissed=True)).rowcount:
        item = items_at(tx, campaign_id, [position])[position]
        record(tx, campaign_id, f"Dismissed the reports on item {name_in_log(item)}")
