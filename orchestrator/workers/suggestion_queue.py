"""Suggestions as the operator goes through them: marked, edited, and approved or refused."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import LARGEST_KEY, get_campaign, settings_of
from orchestrator.compute import Compute
from orchestrator.errors import Conflict, InvalidInput, NotFound
from orchestrator.items.contact_details import personal_details
from orchestrator.items.item import Item
from orchestrator.items.near_duplicates import closest_earlier
from orchestrator.items.packing import pack_items
from orchestrator.phrases import listed
from orchestrator.steering.late_items import add_items
from orchestrator.steering.new_rows import find_new
from orchestrator.store.database import Database
from orchestrator.store.tables import items, suggestions
from orchestrator.store.transaction import Transaction
from orchestrator.workers.suggestions import HAS_VERDICT, SuggestionVerdict, count_where, tidied

PAGE_SIZE = 25

_DONE = {
    SuggestionVerdict.WAITING: "Put back",
    SuggestionVerdict.REFUSED: "Refused",
    None: "Edited",
}


class Approval(NamedTuple):
    """What the item that a suggestion becomes is to have."""

    text: str | None = None  # None: as it was written
    cost: float | None = None
    attributes: Mapping[str, str] | None = None
    overrules: bool = False  # even if it has been refused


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
    counts: dict[SuggestionVerdict, int]


async def load_queue(
    db: Database, compute: Compute, campaign_id: int, verdict: SuggestionVerdict, page: int
) -> Queue:
    """The nearest page that exists, oldest first."""
    queue = await db.read(_page, campaign_id, verdict, page)
    if verdict is not SuggestionVerdict.WAITING or not queue.suggestions:
        return queue
    ids, texts, waiting = await db.read(_texts, campaign_id)
    numbers = [*waiting]
    shown = [each for each in queue.suggestions if each.number in waiting]  # unless just decided
    wanted = [len(ids) + numbers.index(each.number) for each in shown]
    texts += waiting.values()

    def lookalike(index: int | None) -> Lookalike | None:
        if index is None:
            return None
        if index < len(ids):
            return Lookalike(ids[index], None, texts[index])
        return Lookalike(None, numbers[index - len(ids)], texts[index])

    closest = await compute.run(closest_earlier, texts, wanted)
    marked = zip(shown, map(lookalike, closest), strict=True)
    return replace(queue, suggestions=[replace(each, repeats=other) for each, other in marked])


def decide(
    tx: Transaction,
    campaign_id: int,
    number: int,
    verdict: SuggestionVerdict | None,
    text: str | None = None,
    cost: float | None = None,
    attributes: Mapping[str, str] | None = None,
) -> None:
    """Edits a suggestion, gives a verdict, or both. Only approval is final: it adds the item."""
    if verdict is SuggestionVerdict.APPROVED:
        approve(tx, campaign_id, {number: Approval(text, cost, attributes, overrules=True)})
        return
    get_campaign(tx, campaign_id, lock=True)
    stored, position, _ = _stored(tx, campaign_id, number)
    if position is not None:
        raise _already_an_item(number)
    if cost is not None or attributes:
        raise InvalidInput(
            "A cost and attributes are the item's. Give them as you approve.", "cost"
        )
    changes: dict[str, object] = {"text": stored if text is None else tidied(text)}
    if verdict is not None:
        changes["decided_at"] = None if verdict is SuggestionVerdict.WAITING else tx.now
    tx.execute(
        suggestions.update().filter_by(campaign_id=campaign_id, number=number).values(changes)
    )
    record(tx, campaign_id, f"{_DONE[verdict]} suggestion {number}")


def approve(tx: Transaction, campaign_id: int, approvals: Mapping[int, Approval]) -> None:
    """Makes items of these suggestions, by number: of all, or of none. Twice is as once."""
    new = _as_items(tx, campaign_id, approvals)
    if not new:
        return
    packed, numbers = pack_items(new), [item.id for item in new]
    if known := set(range(len(new))).difference(
        find_new(tx, campaign_id, packed, by_text=True).new
    ):
        raise InvalidInput(
            f"An item already has, or had, the text of suggestion {numbers[min(known)]}. Edit it,"
            " or refuse it.",
            "text",
        )
    added = add_items(tx, campaign_id, packed, by_text=True)
    for item, position in zip(new, added.positions, strict=True):
        this = suggestions.update().filter_by(campaign_id=campaign_id, number=int(item.id))
        tx.execute(this.values(text=item.text, decided_at=tx.now, position=position))
    record(
        tx, campaign_id, f"Approved suggestion{'s' * (len(new) > 1)} {listed(numbers, len(new))}"
    )


def _as_items(tx: Transaction, campaign_id: int, approvals: Mapping[int, Approval]) -> list[Item]:
    """Those that are not yet items, each with its number as its id."""
    settings, new = settings_of(get_campaign(tx, campaign_id, lock=True)), []
    for number, (text, cost, attributes, overrules) in approvals.items():
        stored, position, decided_at = _stored(tx, campaign_id, number)
        text = stored if text is None else tidied(text)
        if position is not None and text != stored:
            raise _already_an_item(number)
        if position is None:
            if decided_at is not None and not overrules:
                raise Conflict(
                    f"Suggestion {number} has been refused, so nothing was approved. It can still"
                    " be approved by itself, from among the refused ones."
                )
            if cost is None and settings.cost_limit is not None:
                raise InvalidInput(
                    f"Give suggestion {number} a cost: there is a cost limit.", "cost"
                )
            new.append(Item(str(number), text, cost=cost, attributes=attributes))
    return new


def _stored(tx: Transaction, campaign_id: int, number: int) -> tuple[str, int | None, float | None]:
    """Its text, the position of the item that it became, and when it was decided on."""
    query = sa.select(*suggestions.c["text", "position", "decided_at"])
    key = {"campaign_id": campaign_id, "number": min(number, LARGEST_KEY)}
    found = tx.execute(query.filter_by(**key)).first()
    if found is None or not found.text:
        raise NotFound(f"Campaign {campaign_id} has no suggestion {number}.")
    return found.text, found.position, found.decided_at


def _already_an_item(number: int) -> Conflict:
    return Conflict(f"Suggestion {number} is already an item. To take it out, bar the item.")


def _page(tx: Transaction, campaign_id: int, verdict: SuggestionVerdict, page: int) -> Queue:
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
    shown = [
        Suggestion(row.number, row.worker, row.text, row.id, personal_details(row.text))
        for row in rows
    ]
    return Queue(shown, page, pages, counts)


def _texts(tx: Transaction, campaign_id: int) -> tuple[list[str], list[str], dict[int, str]]:
    """The items' ids and texts, and the waiting suggestions by number."""
    known = sa.select(*items.c["id", "text"]).filter_by(campaign_id=campaign_id, dropped=False)
    rows = tx.execute(known.order_by(items.c.position)).all()
    waiting = sa.select(*suggestions.c["number", "text"]).filter_by(campaign_id=campaign_id)
    waiting = waiting.where(HAS_VERDICT[SuggestionVerdict.WAITING]).order_by(suggestions.c.number)
    by_number = {row.number: row.text for row in tx.execute(waiting)}
    return [row.id for row in rows], [row.text for row in rows], by_number
