"""Starts a copy of a campaign with the simulated crowd at work, much faster than people are."""

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.drafts.copying import copy_campaign
from orchestrator.errors import InvalidInput
from orchestrator.phrases import excerpt
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulated_workers.worker import CROWDS
from orchestrator.simulation.crowd_host import CrowdSettings, switch_crowd_on
from orchestrator.steering import control
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction

_WORKERS = 20
_SECONDS = 30.0  # for all the answers: long enough to watch
_FASTEST, _SLOWEST = 0.1, 1.5  # a median answer; the floor leaves the server to real workers
_LEASE_SECONDS = 15  # so that a simulated worker who walks away holds nothing up for long

# These are meant for people, and would stop or flag a crowd that works this fast.
_LIFTED = dict.fromkeys(["platform", "closes_at", "max_workers", "min_answer_seconds"])
_UNATTENDED = {"lease_seconds": _LEASE_SECONDS, "approve_points": False, "sign_off": False}


async def rehearse(db: Database, campaign_id: int, kind: str, truth: GroundTruth | None) -> int:
    """Starts the copy and returns its id. `truth` has a row for each item that was not dropped."""
    settings = settings_of(await db.read(get_campaign, campaign_id))
    pace = min(max(_SECONDS * _WORKERS / max(settings.answers, 1), _FASTEST), _SLOWEST)
    if kind not in CROWDS:
        raise InvalidInput(f"Choose one of the crowds {', '.join(CROWDS)}.", "crowd")
    crowd = CrowdSettings(kind=kind, workers=_WORKERS, median_seconds=pace)
    title = excerpt(f"Rehearsal: {settings.title}", 200)
    copy_id = await copy_campaign(db, campaign_id, title=title, temporary=_LIFTED | _UNATTENDED)
    await db.write(_start, copy_id, crowd, truth)
    return copy_id


def _start(tx: Transaction, copy_id: int, crowd: CrowdSettings, truth: GroundTruth | None) -> None:
    switch_crowd_on(tx, copy_id, crowd, truth)
    control.start(tx, copy_id)
