"""Suggestions as the operator goes through them: marked, edited, and approved or refused."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import LARGEST_KEY, get_campaign, settings_of
from orchestrator.compute import Compute
from orchestrator.errors import Conflict, InvalidInput, NotFound
from orchestrator.items.contact_details import personal_details
from orchestrator.items.item import Item
from orchestrator.items.near_duplicates import closest_earlier
from orchestrator.items.packing import pack_items
from orchestrator.steering.late_items import add_items
from orchestrator.store.database import Database
from orchestrator.store.tables import items, suggestions
from orchestrator.store.transaction import Transaction
from orchestrator.workers.suggestions import HAS_VERDICT, Verdict, count_where, tidied

PAGE_SIZE = 25

_DONE = {Verdict.WAITING: "Put back", Verdict.APPROVED: "Approved", Verdict.REFUSED: "Refused"}


@dataclass(frozen=True)
class Lookalike:
    """An item, by its id, or else an earlier suggestion that is still waiting."""

    item: str | None
    suggestion: int | None
    text: str


@dataclass(frozen=True)
class Suggestion:
    number: int
    worker: int
    text: str
    item: str | None  # the id that it got
    personal_details: list[str]
    repeats: Lookalike | None = None  # looked for while it waits


@dataclass(frozen=True)
class Queue:
    suggestions: list[Suggestion]
    page: int
    pages: int
    counts: dict[Verdict, int]


async def load_queue(
    db: Database, compute: Compute, campaign_id: int, verdict: Verdict, page: int
) -> Queue:
    """The nearest page that exists, oldest first."""
    queue = await db.read(_page, campaign_id, verdict, page)
    if verdict is not Verdict.WAITING or not queue.suggestions:
        return queue
    ids, texts, waiting = await db.read(_texts, campaign_id)
    numbers = [*waiting]
    listed = [each for each in queue.suggestions if each.number in waiting]  # unless just decided
    wanted = [len(ids) + numbers.index(each.number) for each in listed]
    texts += waiting.values()

    def lookalike(index: int | None) -> Lookalike | None:
        if index is None:
            return None
        if index < len(ids):
            return Lookalike(ids[index], None, texts[index])
        return Lookalike(None, numbers[index - len(ids)], texts[index])

    closest = await compute.run(closest_earlier, texts, wanted)
    marked = zip(listed, map(lookalike, closest), strict=True)
    return replace(queue, suggestions=[replace(each, repeats=other) for each, other in marked])


def decide(
    tx: Transaction,
    campaign_id: int,
    number: int,
    verdict: Verdict | None,
    text: str | None = None,
    cost: float | None = None,
    attributes: Mapping[str, str] | None = None,
) -> None:
    """Edits a suggestion, gives a verdict, or both. Only approval is final: it adds the item."""
    settings = settings_of(get_campaign(tx, campaign_id, lock=True))
    key = {"campaign_id": campaign_id, "number": min(number, LARGEST_KEY)}
    found = tx.execute(suggestions.select().filter_by(**key)).first()
    if found is None or not found.text:
        raise NotFound(f"Campaign {campaign_id} has no suggestion {number}.")
    text = found.text if text is None else tidied(text)
    if found.position is not None:
        if verdict is Verdict.APPROVED and text == found.text:
            return
        raise Conflict(f"Suggestion {number} is already an item. To take it out, bar the item.")
    changes: dict[str, object] = {"text": text}
    if verdict is not None:
        changes["decided_at"] = None if verdict is Verdict.WAITING else tx.now
    if verdict is Verdict.APPROVED:
        if cost is None and settings.cost_limit is not None:
            raise InvalidInput(f"Give suggestion {number} a cost: there is a cost limit.", "cost")
        item = Item(str(number), text, cost=cost, attributes=attributes)
        added = add_items(tx, campaign_id, pack_items([item]), by_text=True)
        if not added.positions:
            raise InvalidInput("An item already has this text. Edit it, or refuse it.", "text")
        changes["position"] = added.positions[0]
    elif cost is not None or attributes:
        raise InvalidInput(
            "A cost and attributes are the item's. Give them as you approve.", "cost"
        )
    tx.execute(suggestions.update().filter_by(**key).values(changes))
    record(
        tx, campaign_id, f"{'Edited' if verdict is None else _DONE[verdict]} suggestion {number}"
    )


def _page(tx: Transaction, campaign_id: int, verdict: Verdict, page: int) -> Queue:
    get_campaign(tx, campaign_id)
    counts = {each: count_where(tx, campaign_id, has) for each, has in HAS_VERDICT.items()}
    pages = math.ceil(counts[verdict] / PAGE_SIZE) or 1
    page = min(max(page, 1), pages)
    its_item = (items.c.campaign_id == campaign_id) & (items.c.position == suggestions.c.position)
    query = (
        sa.select(*suggestions.c["number", "worker", "text"], items.c.id)
        .select_from(suggestions.outerjoin(items, its_item))
        .where(suggestions.c.campaign_id == campaign_id, HAS_VERDICT[verdict])
        .order_by(suggestions.c.number)
    )
    rows = tx.execute(query.offset((page - 1) * PAGE_SIZE).limit(PAGE_SIZE))
    listed = [
        Suggestion(row.number, row.worker, row.text, row.id, personal_details(row.text))
        for row in rows
    ]
    return Queue(listed, page, pages, counts)


def _texts(tx: Transaction, campaign_id: int) -> tuple[list[str], list[str], dict[int, str]]:
    """The items' ids and texts, and the waiting suggestions by number."""
    known = sa.select(*items.c["id", "text"]).filter_by(campaign_id=campaign_id, dropped=False)
    rows = tx.execute(known.order_by(items.c.position)).all()
    waiting = sa.select(*suggestions.c["number", "text"]).filter_by(campaign_id=campaign_id)
    waiting = waiting.where(HAS_VERDICT[Verdict.WAITING]).order_by(suggestions.c.number)
    by_number = {row.number: row.text for row in tx.execute(waiting)}
    return [row.id for row in rows], [row.text for row in rows], by_number
