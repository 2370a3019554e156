"""Whose visit a token stands for, and the briefing that it begins with."""

from dataclasses import dataclass

from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.lookup import UNKNOWN_TOKEN, get_campaign, identify_worker, settings_of
from orchestrator.errors import Unauthorized
from orchestrator.questions.answer_format import Given
from orchestrator.store.records import Campaign, Worker
from orchestrator.store.transaction import Transaction
from orchestrator.workers.visible_items import sample_task


@dataclass(frozen=True)
class Visit:
    campaign: Campaign
    worker: Worker

    @property
    def needs_briefing(self) -> bool:
        settings, worker = settings_of(self.campaign), self.worker
        over = worker.outcome or self.campaign.state.ended
        begun = worker.briefed_at is not None or worker.answers
        return bool(settings.instructions or settings.practice) and not (over or begun)


def load_visit(tx: Transaction, campaign_id: int, token: str) -> Visit:
    worker = _worker_of(tx, campaign_id, token)
    return Visit(get_campaign(tx, campaign_id), worker)


def finish_briefing(tx: Transaction, campaign_id: int, token: str, practice: Given) -> None:
    """The practice answer is checked as a real one would be, and then forgotten."""
    number = _worker_of(tx, campaign_id, token).number
    with editing(tx, campaign_id) as locked:
        worker = locked.workers[number]
        if locked.settings.practice and worker.briefed_at is None:
            listed = sample_task(tx, locked.campaign, number).items
            locked.settings.answer_format.accept(
                practice, {item.id: item.position for item in listed}
            )
        worker.briefed_at = worker.briefed_at or tx.now


def _worker_of(tx: Transaction, campaign_id: int, token: str) -> Worker:
    worker = identify_worker(tx, token)
    if worker.campaign_id != campaign_id:
        raise Unauthorized(UNKNOWN_TOKEN)
    return worker
