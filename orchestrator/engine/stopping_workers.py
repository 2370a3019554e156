"""Carries out what the worker model says of the workers."""

from collections.abc import Mapping

import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.lookup import list_campaigns, list_workers, settings_of
from orchestrator.pay.spending import can_admit
from orchestrator.selection.problem import WorkerFit
from orchestrator.store.records import Outcome
from orchestrator.store.tables import workers
from orchestrator.store.transaction import Transaction
from orchestrator.workers.outcomes import Turn, turn

_RELIABLE = 0.5
# Before the setting `opinions`, the model gave these reasons for stopping whoever disagreed.
_FOR_DISAGREEING = (
    "Gave low answers where others gave high ones, as if the scale were reversed.",
    "Gave answers that follow the other workers' no better than chance.",
    "Gave almost the same answer whatever was shown.",
)


def apply_verdicts(locked: LockedCampaign, fits: Mapping[int, WorkerFit], may_stop: bool) -> None:
    """Stops a worker only on the word of real, reliable others who can carry on the work.

    Where a language model's answers are in the fit, they outnumber those of the people who check
    it. The fit then says only who answers like the model, so nobody is judged by it.
    """
    assessed = locked.workers.load([int(number) for number in fits if number > 0])
    if any(worker.model for worker in assessed):
        for worker in assessed:
            worker.bias = worker.reliability = None
        return
    for worker in assessed:
        fit = fits[worker.number]
        worker.bias, worker.reliability = float(fit.bias), float(fit.reliability)
    going_on = [worker for worker in assessed if not worker.outcome]
    suspects = [w for w in going_on if fits[w.number].stop_reason and not w.trusted]
    vouched = any(
        not fits[w.number].stop_reason and fits[w.number].reliability >= _RELIABLE for w in going_on
    )
    if not (may_stop and suspects and vouched):
        return
    simulated = sa.exists().where(workers.c.campaign_id == locked.campaign.id, workers.c.simulated)
    rehearsal = locked.tx.scalar(sa.select(simulated))
    for worker in suspects:
        if worker.simulated or not rehearsal:
            turn(worker, Turn.STOP, fits[worker.number].stop_reason)


def readmit_everywhere(tx: Transaction) -> None:
    """Lets back in whoever a campaign from before that setting stopped for their own views."""
    for campaign in list_campaigns(tx):
        is_older = '"opinions":' not in campaign.settings_json
        if is_older and not campaign.state.ended and settings_of(campaign).answer_format.is_opinion:
            with editing(tx, campaign.id) as locked:
                _readmit(locked)


def _readmit(locked: LockedCampaign) -> None:
    silenced = workers.c.stop_reason.in_(_FOR_DISAGREEING), workers.c.outcome == Outcome.STOPPED
    gone = workers.c.excluded | workers.c.erased | workers.c.returned
    for worker in list_workers(locked.tx, locked.campaign.id, *silenced, ~gone):
        if can_admit(locked.tx, locked.campaign, worker):
            turn(locked.workers[worker.number], Turn.LET_IN)
            locked.save()
