"""Who holds a place, and whether there is one for somebody else."""

import math
from enum import StrEnum

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.pay_settings import Ending
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.terms import IS_PERSON, fix_terms, terms_of
from orchestrator.pay.spending import can_admit, can_pay, note_full, place_cost, was_just_full
from orchestrator.recruiting.platforms import ending_of
from orchestrator.store.records import Campaign, Worker
from orchestrator.store.tables import workers
from orchestrator.store.transaction import Transaction, select_records
from orchestrator.workers.outcomes import Turn, can_turn, turn

_KEPT_SECONDS = 1800  # for somebody who joined, and has not been seen since
_AT_WORK_SECONDS = 300  # whoever was seen this lately is expected to take a task


class Full(StrEnum):
    """Why there is no place."""

    PLACES = "places"  # the limit on workers
    MONEY = "money"  # the spending limit
    WORK = "work"  # a place costs money, and those who are here can give every answer left


def holds_place(settings: Settings, now: float) -> sa.ColumnElement[bool]:
    """Whoever has earned anything keeps theirs, so that the limit also limits the cost."""
    w, pay = workers.c, settings.pay
    earned: sa.ColumnElement[bool] = w.answers > 0
    if place_cost(settings):
        earned |= w.waited_to_end
    if pay.per_waiting_hour or (pay.base and pay.base_without_answers):
        earned |= w.waited_seconds >= 1
    return IS_PERSON & ~w.returned & (earned | _seen_within(_KEPT_SECONDS, now))


def why_full(tx: Transaction, campaign: Campaign) -> Full | None:
    """For a newcomer, by a fresh count. None: there is a place."""
    room = _find_room(tx, campaign, None, is_new=True)
    return room if isinstance(room, Full) else None


def has_place(tx: Transaction, campaign: Campaign) -> bool:
    return not (was_just_full(tx, campaign) or why_full(tx, campaign))


def remember_full(tx: Transaction, seen: Campaign) -> None:
    """Keeps what a read found of the campaign as `seen`, so that the next need not count."""
    with editing(tx, seen.id) as locked:
        campaign = locked.campaign
        if campaign.settings_json == seen.settings_json and not was_just_full(tx, campaign):
            note_full(tx, campaign)


def make_room(locked: LockedCampaign, worker: Worker | None = None) -> bool:
    """Whether there is a place for a newcomer, or for a `worker` whose visit is over.

    Those who never began lose theirs, if it is needed.
    """
    tx, campaign = locked.tx, locked.campaign
    is_new = not _has_own_place(tx, campaign, worker)
    if is_new and was_just_full(tx, campaign):
        return False
    if isinstance(room := _find_room(tx, campaign, worker, is_new=is_new), Full):
        if is_new:
            note_full(tx, campaign)
        return False
    for absent in locked.workers.load(room):
        turn_away(locked, absent)
    return True


def turn_away(locked: LockedCampaign, worker: Worker, screen_out: bool = False) -> None:
    """A newcomer gets a platform's code for screened out, while the limit covers its reward."""
    settings, terms = locked.settings, terms_of(locked.settings, worker)
    locked.take_lease_from(worker)
    turn(worker, Turn.TURN_AWAY)
    worker.waiting_until = None
    if (platform := terms.platform) is None:
        return
    codes = {end: code for end, code in platform.codes.items() if end is not Ending.SCREENED_OUT}
    fix_terms(
        worker,
        terms,
        platform=platform.model_copy(update={"codes": codes}),
        on_arrival=terms.on_arrival and not (screen_out and platform.pays),
    )
    if screen_out and platform.codes.get(Ending.SCREENED_OUT):
        locked.save()
        reward = platform.screen_out_in(settings.pay)
        if not reward or can_pay(locked.tx, locked.campaign, reward):
            fix_terms(worker, terms, on_arrival=False, screen_out=reward)


def may_try_again(settings: Settings, worker: Worker) -> bool:
    """Whether somebody who was turned away may still get a place: not once they have a code."""
    screened = ending_of(settings, worker, terms_of(settings, worker)) is Ending.SCREENED_OUT
    return can_turn(worker, Turn.GET_PLACE) and not (screened or worker.returned)


def _find_room(
    tx: Transaction, campaign: Campaign, worker: Worker | None, *, is_new: bool
) -> Full | list[int]:
    """Why there is no place, or else the absent workers who must give theirs up.

    `is_new`: they hold no place yet. Nobody is counted for a limit that fewer have joined than.
    """
    settings, free = settings_of(campaign), None
    if is_new:
        if settings.max_workers and campaign.workers >= settings.max_workers:
            free = settings.max_workers - _count(tx, campaign, holds_place(settings, tx.now))
            if free <= 0:
                return Full.PLACES
        at_work = IS_PERSON & _seen_within(_AT_WORK_SECONDS, tx.now)
        wanted = _answers_to_come(campaign) if place_cost(settings) else math.inf
        if campaign.workers >= wanted and _count(tx, campaign, at_work) >= wanted:
            return Full.WORK
    if can_admit(tx, campaign, worker):
        return _absent(tx, campaign, spared=free - 1) if free else []
    absent = _absent(tx, campaign)
    return absent if absent and can_admit(tx, campaign, worker, without=absent) else Full.MONEY


def _has_own_place(tx: Transaction, campaign: Campaign, worker: Worker | None) -> bool:
    holds = holds_place(settings_of(campaign), tx.now)
    return bool(worker and _count(tx, campaign, holds, workers.c.number == worker.number))


def _answers_to_come(campaign: Campaign) -> int:
    settings = settings_of(campaign)
    if campaign.state.ended:
        return 0
    if campaign.finishing:  # only a check that was bought is still to come
        return campaign.check_answers or campaign.unanswered
    if campaign.round >= settings.rounds:
        return campaign.unanswered
    return settings.answers - campaign.answers


def _absent(tx: Transaction, campaign: Campaign, spared: int = 0) -> list[int]:
    """Those who have lost their place and could still come back, but for the first `spared`."""
    settings = settings_of(campaign)
    may_return = IS_PERSON & workers.c.outcome.is_(None) & ~workers.c.returned
    query = select_records(Worker).filter_by(campaign_id=campaign.id)
    query = query.where(may_return, ~holds_place(settings, tx.now))
    found = tx.load(Worker, query.order_by(workers.c.number).offset(spared))
    # A reward that was promised for arriving is not taken back.
    terms = ((worker, terms_of(settings, worker)) for worker in found)
    return [w.number for w, its in terms if not (its.on_arrival and its.reward(settings.pay))]


def _seen_within(seconds: float, now: float) -> sa.ColumnElement[bool]:
    return workers.c.outcome.is_(None) & (workers.c.last_seen_at > now - seconds)


def _count(tx: Transaction, campaign: Campaign, *only: sa.ColumnElement[bool]) -> int:
    query = sa.select(sa.func.count()).where(workers.c.campaign_id == campaign.id, *only)
    return tx.scalar(query) or 0
