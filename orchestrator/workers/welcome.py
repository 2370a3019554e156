"""What somebody who opens an invite is told and asked, before anything is stored."""

from collections.abc import Mapping
from dataclasses import dataclass

from orchestrator.campaigns.lookup import get_campaign, get_worker, settings_of, workers_by_token
from orchestrator.campaigns.pay_settings import Ending, Platform
from orchestrator.campaigns.settings import Segment, Settings
from orchestrator.pay.spending import stays_full, was_just_full
from orchestrator.phrases import folded
from orchestrator.recruiting.invites import Invite, find_invite
from orchestrator.recruiting.platforms import platform_for
from orchestrator.store.records import Campaign, Worker
from orchestrator.store.transaction import Transaction
from orchestrator.workers.joining import Arrival, is_shut, returning_worker
from orchestrator.workers.places import has_place, may_try_again


@dataclass(frozen=True)
class Invitation:
    invite: Invite
    campaign: Campaign


@dataclass(frozen=True)
class Reception:
    arrival: Arrival
    known: Worker | None  # whom the link or the id names
    platform: Platform | None  # that they come from
    is_shut: bool
    is_full: bool
    is_newly_full: bool  # which took a count that is worth keeping
    is_asked: bool  # they may be about to work, so their name and segments are wanted
    must_consent: bool

    @property
    def lacks_id(self) -> bool:
        """Without it they could not be paid, or be known when they come back."""
        return self.platform is not None and not self.arrival.participant_id

    @property
    def may_join(self) -> bool:
        """With no place, only to see their own page, or to get the code for being screened out."""
        has_code = self.platform is not None and bool(self.platform.codes.get(Ending.SCREENED_OUT))
        has_business = not self.is_full or self.known is not None or has_code
        return has_business and not (self.is_shut or self.lacks_id)


def find_invitation(tx: Transaction, code: str) -> Invitation:
    invite = find_invite(tx, code)
    return Invitation(invite, get_campaign(tx, invite.campaign_id))


def is_already_in(tx: Transaction, invitation: Invitation, arrival: Arrival, token: str) -> bool:
    """Whether the browser's `token` is this visitor's, and not that of whoever sat there before."""
    campaign, key = invitation.campaign, workers_by_token(tx, [token]).get(token)
    if key is None or key.campaign_id != campaign.id:
        return False
    worker = get_worker(tx, *key)
    seeks_place = may_try_again(settings_of(campaign), worker) and not campaign.state.ended
    if seeks_place or _must_consent(campaign, worker):
        return False
    if invitation.invite.personal or arrival.participant_id:
        known = returning_worker(tx, invitation.invite, arrival)
        return known is not None and known.number == key.number
    return True


def receive(tx: Transaction, invitation: Invitation, arrival: Arrival) -> Reception:
    # Read again, since somebody else in a rush may have found it full by now.
    invite, campaign = invitation.invite, get_campaign(tx, invitation.campaign.id)
    settings, known = settings_of(campaign), returning_worker(tx, invite, arrival)
    seeks_place = known is None or may_try_again(settings, known)
    shut, full = is_shut(invite, known), seeks_place and not has_place(tx, campaign)
    return Reception(
        arrival,
        known,
        platform_for(settings, invite, arrival.participant_id),
        is_shut=shut,
        is_full=full,
        is_newly_full=full and stays_full(campaign) and not was_just_full(tx, campaign),
        is_asked=seeks_place and not (shut or full or campaign.state.ended),
        must_consent=_must_consent(campaign, known) and not (shut or full),
    )


def segments_among(segments: list[Segment], given: Mapping[str, str]) -> dict[str, str]:
    """Those that are given one of their choices, in any letter case. A link may hold anything."""
    found = {}
    for segment in segments:
        value = given.get(segment.name, "")
        fitting = [choice for choice in segment.choices if folded(choice) == folded(value)]
        if fitting:
            found[segment.name] = value if value in fitting else fitting[0]
    return found


def _must_consent(campaign: Campaign, worker: Worker | None) -> bool:
    """Somebody who came after the end was not asked, and the campaign may have been reopened."""
    settings = settings_of(campaign)
    if not settings.consent or campaign.state.ended:
        return False
    return worker is None or (worker.consented_at is None and _may_yet_work(settings, worker))


def _may_yet_work(settings: Settings, worker: Worker) -> bool:
    return worker.outcome is None or may_try_again(settings, worker)
