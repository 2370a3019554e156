"""The events that a webhook tells of.

They are read off the campaign's state, so none is lost in a restart. Each leaves a mark when it
has been delivered, and the marks say which events are still to be told.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import sqlalchemy as sa

from orchestrator.phrases import plural
from orchestrator.store.records import Campaign, State
from orchestrator.store.tables import answers, rounds, suggestions
from orchestrator.store.transaction import Transaction

TO_APPROVE, FINISHED, STALLED = "items.to_approve", "campaign.finished", "campaign.stalled"


@dataclass(frozen=True)
class WebhookEvent:
    type: str
    key: str  # the same in each try, and different for two events of one type
    mark: str
    happened_at: float
    words: str  # what follows the campaign's title in a sentence
    data: Mapping[str, int] = field(default_factory=dict)


def next_event(
    tx: Transaction, campaign: Campaign, marks: Mapping[str, str], quiet_seconds: float
) -> WebhookEvent | None:
    return (
        _to_approve(tx, campaign, marks.get(TO_APPROVE))
        or _finished(tx, campaign, marks.get(FINISHED))
        or _stalled(tx, campaign, marks.get(STALLED), quiet_seconds)
    )


def _to_approve(tx: Transaction, campaign: Campaign, told: str | None) -> WebhookEvent | None:
    """The mark is the newest suggestion told of. No more is said while any of those waits."""
    number = suggestions.c.number
    since = sa.func.min(suggestions.c.suggested_at)
    query = sa.select(sa.func.count(), sa.func.min(number), sa.func.max(number), since).where(
        suggestions.c.campaign_id == campaign.id, suggestions.c.decided_at.is_(None)
    )
    count, oldest, newest, at = tx.execute(query).one()
    if not count or oldest <= int(told or 0):
        return None
    words = f"has {plural(count, 'suggestion')} waiting for approval."
    return WebhookEvent(
        TO_APPROVE, str(oldest), str(newest), at, words, {"suggestions_waiting": count}
    )


def _finished(tx: Transaction, campaign: Campaign, told: str | None) -> WebhookEvent | None:
    """The mark is the end's time. A pin or a bar ends a campaign anew, but with no new round."""
    if campaign.state is not State.FINISHED or campaign.ended_at is None:
        return None
    if told and _round_posted_at(tx, campaign) <= float(told):
        return None
    ended_at = campaign.ended_at
    return WebhookEvent(FINISHED, str(campaign.round), str(ended_at), ended_at, "has finished.")


def _stalled(
    tx: Transaction, campaign: Campaign, told: str | None, quiet: float
) -> WebhookEvent | None:
    """The mark is the number of answers, with the state if the engine paused or failed it."""
    halted = campaign.notice and not campaign.state.ended
    mark = f"{campaign.answers} {campaign.state}" if halted else str(campaign.answers)
    if mark == told or not (halted or (campaign.state is State.RUNNING and campaign.unanswered)):
        return None
    last = sa.select(answers.c.answered_at).filter_by(
        campaign_id=campaign.id, number=campaign.answers
    )
    active_at = tx.scalar(last) or campaign.started_at or tx.now
    quiet_since = max(active_at, _round_posted_at(tx, campaign))
    if halted:
        return WebhookEvent(STALLED, mark, mark, quiet_since, f"has stopped. {campaign.notice}")
    if tx.now - quiet_since < quiet:
        return None
    words = f"has had no answer for {plural(round(quiet / 60), 'minute')}."
    return WebhookEvent(STALLED, mark, mark, quiet_since + quiet, words)


def _round_posted_at(tx: Transaction, campaign: Campaign) -> float:
    last = sa.select(rounds.c.posted_at).filter_by(campaign_id=campaign.id, number=campaign.round)
    return tx.scalar(last) or 0.0
