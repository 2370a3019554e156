"""Items that workers write. No other worker sees one until the operator approves it."""

from dataclasses import dataclass
from enum import StrEnum

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign, identify_worker, settings_of
from orchestrator.errors import Conflict, InvalidInput, Refused
from orchestrator.phrases import plural
from orchestrator.store.records import Campaign, Outcome, State, Worker
from orchestrator.store.tables import suggestions
from orchestrator.store.transaction import Transaction
from orchestrator.validation import storable

MOST_WAITING = 2000  # an open link can be joined any number of times

_SHUT_OUT = (Outcome.NO_PLACE, Outcome.FAILED_ATTENTION, Outcome.STOPPED, Outcome.RETURNED)


class SuggestionVerdict(StrEnum):
    WAITING = "waiting"
    APPROVED = "approved"
    REFUSED = "refused"


# Erasing a worker leaves their suggestions with no text, and so in no list.
HAS_VERDICT = {
    SuggestionVerdict.WAITING: suggestions.c.decided_at.is_(None),
    SuggestionVerdict.APPROVED: suggestions.c.position.is_not(None) & (suggestions.c.text != ""),
    SuggestionVerdict.REFUSED: sa.and_(
        suggestions.c.decided_at.is_not(None),
        suggestions.c.position.is_(None),
        suggestions.c.text != "",
    ),
}


@dataclass(frozen=True)
class Suggested:
    number: int
    left: int  # how many more this worker may write


def suggestions_left(tx: Transaction, campaign: Campaign, worker: Worker) -> int:
    limits = settings_of(campaign).suggestions
    if limits is None or _why_not(campaign, worker):
        return 0
    return max(
        0, limits.per_worker - count_where(tx, campaign.id, suggestions.c.worker == worker.number)
    )


def suggest(tx: Transaction, token: str, text: str) -> Suggested:
    """Sending the same text again changes nothing."""
    worker = identify_worker(tx, token)
    campaign = get_campaign(tx, worker.campaign_id, lock=True)
    limits = settings_of(campaign).suggestions
    if limits is None:
        raise Refused("This campaign takes no suggestions.")
    if cause := _why_not(campaign, worker):
        raise Refused(cause)
    text = tidied(text)
    if len(text) > limits.max_characters:
        raise InvalidInput(
            f"The text has {len(text):,} characters. Shorten it to {limits.max_characters:,}.",
            "text",
        )
    row = {"campaign_id": campaign.id, "worker": worker.number, "text": text}
    left = suggestions_left(tx, campaign, worker)
    if number := tx.scalar(sa.select(suggestions.c.number).filter_by(**row)):
        return Suggested(number, left)
    if not left:
        raise Conflict(f"A worker may write at most {plural(limits.per_worker, 'suggestion')}.")
    if count_waiting(tx, campaign.id) >= MOST_WAITING:
        raise Conflict("Too many suggestions are waiting for the organiser. Try again later.")
    number = tx.next_number(suggestions, campaign.id)
    tx.execute(suggestions.insert(), row | {"number": number, "suggested_at": tx.now})
    return Suggested(number, left - 1)


def count_waiting(tx: Transaction, campaign_id: int) -> int:
    return count_where(tx, campaign_id, HAS_VERDICT[SuggestionVerdict.WAITING])


def _why_not(campaign: Campaign, worker: Worker) -> str | None:
    if campaign.state is State.CANCELLED or (campaign.state.ended and not worker.answers):
        return "This campaign has ended."
    if worker.outcome in _SHUT_OUT or worker.excluded or worker.returned:
        return "This worker has no place in the campaign, and so cannot suggest items."
    if settings_of(campaign).consent and worker.consented_at is None:
        return 'This campaign asks for consent first. Join with "consent": true to give it.'
    return None


def tidied(text: str) -> str:
    if not (tidy := " ".join(storable(text).split())):
        raise InvalidInput("The suggestion is empty. Write its text.", "text")
    return tidy


def count_where(tx: Transaction, campaign_id: int, only: sa.ColumnElement[bool]) -> int:
    query = sa.select(sa.func.count()).where(suggestions.c.campaign_id == campaign_id, only)
    return tx.scalar(query) or 0
