"""Spreads the rounds over the time that is left before a campaign's closing date.

A round that is answered within its share of the time closes as any other does. One that is not
has its unanswered tasks withdrawn, and their budget goes to the later rounds.
"""

import math

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.lookup import settings_of
from orchestrator.store.records import Campaign, State
from orchestrator.store.tables import answers, rounds
from orchestrator.store.transaction import Transaction


def round_ends_at(tx: Transaction, campaign: Campaign) -> float | None:
    """When the round under way is cut short. Its time runs from its first answer."""
    later = settings_of(campaign).rounds - campaign.round
    if campaign.closes_at is None or not campaign.unanswered:
        return None
    if not later or campaign.finishing:
        return campaign.closes_at
    first = _first_answer(tx, campaign)
    return first and first[1] + (campaign.closes_at - first[1]) / (later + 1)


def is_out_of_time(tx: Transaction, campaign: Campaign) -> bool:
    running = campaign.state is State.RUNNING
    return running and tx.now >= (round_ends_at(tx, campaign) or math.inf)


def cut_round_short(tx: Transaction, campaign_id: int) -> None:
    with editing(tx, campaign_id) as locked:
        if is_out_of_time(tx, locked.campaign):
            locked.withdraw_round()


def answers_to_expect(tx: Transaction, campaign: Campaign) -> float:
    """The answers by the closing date at the latest round's pace; infinite if that is unknown."""
    if campaign.closes_at is None or not (first := _first_answer(tx, campaign)):
        return math.inf
    given, seconds = campaign.answers - first[0] + 1, tx.now - first[1]
    return given * (campaign.closes_at - tx.now) / seconds if seconds > 0 else math.inf


def _first_answer(tx: Transaction, campaign: Campaign) -> tuple[int, float] | None:
    """The number and the time of the latest round's first answer."""
    posted = sa.select(rounds.c.planned_from).filter_by(
        campaign_id=campaign.id, number=campaign.round
    )
    query = sa.select(*answers.c["number", "answered_at"]).where(
        answers.c.campaign_id == campaign.id,
        answers.c.number > posted.scalar_subquery(),
        answers.c.round == campaign.round,
    )
    row = tx.execute(query.order_by(answers.c.number).limit(1)).first()
    return None if row is None else (row.number, row.answered_at)
