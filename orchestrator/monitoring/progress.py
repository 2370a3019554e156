"""Everything on a campaign's dashboard, read in one transaction with a fixed number of queries."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.schedule import round_ends_at
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.stored_votes import count_voters
from orchestrator.language_models.records import CampaignModel, get_model
from orchestrator.monitoring import roster
from orchestrator.monitoring.diagnosis import Cause, Diagnosis, diagnose
from orchestrator.monitoring.leaders import BestItems, load_best
from orchestrator.monitoring.timeline import Timeline, load_timeline, patience, seconds_taken
from orchestrator.pay.earnings import Cost, campaign_cost, pause_cost
from orchestrator.recruiting.invites import open_invite_code
from orchestrator.simulation.crowd_host import CrowdSettings, active_crowd
from orchestrator.store.records import Campaign, State, TaskState
from orchestrator.store.tables import rounds, tasks
from orchestrator.store.transaction import Transaction
from orchestrator.workers.reports import ReportedItem, open_reports
from orchestrator.workers.suggestions import count_waiting

_WORKERS_SHOWN = 6
_COUNTS_FOR_PACE = 150
_FEWEST_COUNTS = 5
_UNDER_WAY = (Cause.MOVING, Cause.PLANNING)


@dataclass(frozen=True)
class CampaignProgress:
    campaign: Campaign
    settings: Settings
    now: float
    diagnosis: Diagnosis
    timeline: Timeline
    tasks_done: int  # of the latest round; a withdrawn task is neither done nor left
    round_ends_at: float | None  # when a closing date will cut it short
    best: BestItems
    attendance: roster.WorkerCounts
    sources: roster.Sources
    voters: int  # whose votes were cast elsewhere
    busiest: list[roster.RosterEntry]
    cost: Cost
    reports: list[ReportedItem]
    suggestions: int  # that wait for approval
    invite: str | None
    crowd: CrowdSettings | None
    model: CampaignModel | None
    seconds: float | None  # that it took, once it has ended

    @property
    def pause_cost(self) -> Decimal:
        """The most that a pause would add, for those who are here now."""
        return pause_cost(self.settings, self.attendance.waiting + len(self.diagnosis.leases))

    @property
    def _in_last_round(self) -> bool:
        settings, latest = self.settings, self.timeline.rounds[-1]
        check_follows = settings.check_round or self.campaign.check_answers
        is_last = latest.is_check or (settings.kind.ends_search(latest.notes) and not check_follows)
        return is_last or latest.number >= settings.rounds

    @property
    def seconds_left(self) -> float | None:
        """The time left at the recent pace. None while nothing moves or little is known."""
        campaign, counts = self.campaign, self.timeline.counts[-_COUNTS_FOR_PACE:]
        if self.diagnosis.cause not in _UNDER_WAY or len(counts) < _FEWEST_COUNTS:
            return None
        wanted = self.settings.answers - campaign.answers
        if self._in_last_round:
            wanted = campaign.unanswered
        if not wanted:  # what follows, as after added budget, is not planned yet
            return None
        # A pause or a night is over, and says nothing about the time that is still needed.
        slow = patience(campaign)
        taken = min(self.now - counts[-1].at, slow) + sum(
            min(after.at - before.at, slow * (after.answers - before.answers))
            for before, after in pairwise(counts)
        )
        seconds = wanted * taken / (campaign.answers - counts[0].answers)
        return (
            min(seconds, max(0, campaign.closes_at - self.now)) if campaign.closes_at else seconds
        )


def load_progress(tx: Transaction, campaign_id: int) -> CampaignProgress | None:
    """Reads all that the dashboard shows. None for a draft."""
    campaign = get_campaign(tx, campaign_id)
    if campaign.state is State.DRAFT:
        return None
    attendance, crowd = roster.count_attendance(tx, campaign), active_crowd(tx, campaign_id)
    model = get_model(tx, campaign_id)
    return CampaignProgress(
        campaign=campaign,
        settings=settings_of(campaign),
        now=tx.now,
        diagnosis=diagnose(tx, campaign, attendance, crowd is not None, model),
        timeline=load_timeline(tx, campaign),
        tasks_done=_tasks_done(tx, campaign),
        round_ends_at=round_ends_at(tx, campaign),
        best=load_best(tx, campaign),
        attendance=attendance,
        sources=roster.count_sources(tx, campaign),
        voters=count_voters(tx, campaign_id),
        busiest=roster.busiest_workers(tx, campaign_id, _WORKERS_SHOWN),
        cost=campaign_cost(tx, campaign),
        reports=open_reports(tx, campaign_id),
        suggestions=count_waiting(tx, campaign_id),
        invite=open_invite_code(tx, campaign_id),
        crowd=crowd,
        model=model,
        seconds=seconds_taken(tx, campaign),
    )


def _tasks_done(tx: Transaction, campaign: Campaign) -> int:
    first = sa.select(rounds.c.first_task).filter_by(campaign_id=campaign.id, number=campaign.round)
    done = sa.select(sa.func.count()).where(
        tasks.c.campaign_id == campaign.id,
        tasks.c.state == TaskState.ANSWERED,
        tasks.c.number >= first.scalar_subquery(),
    )
    return tx.scalar(done) or 0
