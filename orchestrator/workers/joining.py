"""Lets a worker in, and knows one who comes back. A name alone never identifies anybody."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa
from pydantic import Field

from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import get_worker, list_workers, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.terms import is_person, terms_of
from orchestrator.errors import InvalidInput, Refused, Throttled
from orchestrator.phrases import listed, quoted
from orchestrator.recruiting.invites import Invite, find_invite
from orchestrator.store.records import Campaign, Outcome, Worker
from orchestrator.store.tables import invites, worker_tokens, workers
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import new_token, token_hash
from orchestrator.validation import Label, Validated
from orchestrator.workers.outcomes import Turn, can_turn, turn
from orchestrator.workers.places import make_room, may_try_again, turn_away


class Arrival(Validated):
    invite: str
    name: Label = ""
    consent: bool = False
    participant_id: Label = ""
    submission_id: Label = ""
    study_id: Label = ""
    segments: dict[Label, Label] = Field(default_factory=dict)


@dataclass(frozen=True)
class Joined:
    token: str
    worker: Worker
    settings: Settings


def join(tx: Transaction, arrival: Arrival) -> Joined:
    locked = LockedCampaign(tx, find_invite(tx, arrival.invite).campaign_id)
    invite = find_invite(tx, arrival.invite)  # again, now that nobody else can be taking it
    known = returning_worker(tx, invite, arrival)
    if is_shut(invite, known):
        raise Refused("This invite has been withdrawn. Ask the organiser for a new one.")
    _validate_segments(locked.settings, arrival.segments)
    worker = locked.workers[known.number] if known else _admit(locked, invite, arrival)
    if known and may_try_again(locked.settings, worker) and make_room(locked, worker):
        turn(worker, Turn.GET_PLACE)
        worker.last_seen_at = tx.now
    if worker.outcome is not Outcome.NO_PLACE:  # nothing is kept about whoever is turned away
        worker.name = worker.name or arrival.name
        worker.segments = arrival.segments | (worker.segments or {}) or None
    if arrival.consent and worker.consented_at is None:
        worker.consented_at = tx.now
    locked.save()
    return Joined(_issue_token(tx, worker), worker, locked.settings)


def is_shut(invite: Invite, known: Worker | None) -> bool:
    """A revoked open link still knows a platform's worker, who may need their code."""
    return invite.revoked_at is not None and (invite.personal or known is None)


def may_come_back(campaign: Campaign, worker: Worker) -> bool:
    """Not after a paid wait, and not after handing a submission in."""
    settings = settings_of(campaign)
    paid_wait = worker.outcome is Outcome.WAITED_OUT and settings.pay.per_waiting_hour
    over = paid_wait or worker.returned or campaign.state.ended
    return can_turn(worker, Turn.COME_BACK) and not (over or terms_of(settings, worker).platform)


def come_back(tx: Transaction, campaign_id: int, number: int) -> None:
    """A worker who had finished asks for more."""
    with editing(tx, campaign_id) as locked:
        worker = locked.workers[number]
        if may_come_back(locked.campaign, worker):
            turn(worker, Turn.COME_BACK if make_room(locked, worker) else Turn.TURN_AWAY)
            worker.last_seen_at = tx.now


def join_simulated(tx: Transaction, campaign_id: int, busy: Collection[int]) -> Joined:
    return _join_program(tx, campaign_id, busy, "Simulated", simulated=True)


def join_model(tx: Transaction, campaign_id: int, name: str, busy: Collection[int]) -> Joined:
    return _join_program(tx, campaign_id, busy, name, model=name)


def returning_worker(tx: Transaction, invite: Invite, arrival: Arrival) -> Worker | None:
    if invite.worker is not None:
        return get_worker(tx, invite.campaign_id, invite.worker)
    if invite.personal or not arrival.participant_id:
        return None
    visits = list_workers(
        tx, invite.campaign_id, workers.c.participant_id == arrival.participant_id
    )
    submission = arrival.submission_id or None
    same = [visit for visit in visits if visit.submission_id == submission]
    # An id that was typed comes with no submission.
    fitting = same or [visit for visit in visits if None in (submission, visit.submission_id)]
    return fitting[-1] if fitting else None


def _join_program(
    tx: Transaction, campaign_id: int, busy: Collection[int], name: str, **kind: Any
) -> Joined:
    """The first worker of this kind who is not `busy`, so that they stay the same over restarts."""
    locked = LockedCampaign(tx, campaign_id)
    query = sa.select(workers.c.number).filter_by(campaign_id=campaign_id, **kind)
    crowd = tx.scalars(query).all()
    if free := set(crowd).difference(busy):
        worker = locked.workers[min(free)]
    else:
        worker = _add_worker(locked, name=f"{name} {len(crowd) + 1}", consented_at=tx.now, **kind)
    locked.save()
    return Joined(_issue_token(tx, worker), worker, locked.settings)


def _validate_segments(settings: Settings, given: Mapping[str, str]) -> None:
    choices = {segment.name: segment.choices for segment in settings.segments}
    for name, value in given.items():
        if name not in choices:
            asked = listed(list(choices)) or "nothing"
            raise InvalidInput(
                f"{quoted(name)} is not a segment. This campaign asks for {asked}.", "segments"
            )
        if value not in choices[name]:
            raise InvalidInput(
                f"{quoted(value)} is no choice for {name}. They are {listed(choices[name], 50)}.",
                "segments",
            )


def _admit(locked: LockedCampaign, invite: Invite, arrival: Arrival) -> Worker:
    if not invite.personal:
        _validate_rate(locked)
    has_room = make_room(locked)
    worker = _add_worker(
        locked,
        name=invite.label if invite.personal else "",
        invite=invite.number,
        participant_id=arrival.participant_id or None,
        submission_id=arrival.submission_id or None,
        study_id=arrival.study_id or None,
    )
    if not has_room:
        turn_away(locked, worker, screen_out=True)
    if invite.personal:
        taken = invites.update().filter_by(campaign_id=invite.campaign_id, number=invite.number)
        locked.tx.execute(taken.values(worker=worker.number))
    return worker


def _validate_rate(locked: LockedCampaign) -> None:
    """Counted for the campaign, not by address: a whole classroom may share one."""
    limit, campaign = locked.settings.joins_per_minute, locked.campaign
    if limit and campaign.workers >= limit:
        earlier = get_worker(locked.tx, campaign.id, campaign.workers - limit + 1)
        if earlier.joined_at > locked.tx.now - 60 and is_person(earlier):
            raise Throttled("Many people are joining at once. Try again in a minute.")


def _add_worker(locked: LockedCampaign, **columns: Any) -> Worker:
    campaign, tx = locked.campaign, locked.tx
    campaign.workers += 1
    key = {"campaign_id": campaign.id, "number": campaign.workers}
    tx.execute(workers.insert(), key | {"joined_at": tx.now, "last_seen_at": tx.now} | columns)
    return locked.workers[campaign.workers]


def _issue_token(tx: Transaction, worker: Worker) -> str:
    token = new_token()
    row = {"hash": token_hash(token), "campaign_id": worker.campaign_id, "worker": worker.number}
    tx.execute(worker_tokens.insert(), row)
    return token
