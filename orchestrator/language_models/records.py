"""A campaign's model as stored: adding it, putting it to work, and its running totals."""

from collections.abc import Collection, Iterable
from dataclasses import asdict, dataclass, field
from decimal import Decimal
from typing import Any

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.lookup import StoredItem, get_campaign, list_workers, settings_of
from orchestrator.campaigns.model_tasks import release_model_tasks
from orchestrator.errors import InvalidInput, NotFound
from orchestrator.language_models.observations import Observations, Totals
from orchestrator.language_models.prompts import require_judgement
from orchestrator.language_models.setup import ModelSetup
from orchestrator.language_models.usage import Usage
from orchestrator.store.records import Campaign
from orchestrator.store.tables import items, models, workers
from orchestrator.store.transaction import Transaction

_HAS_PICTURES = "This campaign has pictures, and a model is sent only texts."


@dataclass(frozen=True)
class CampaignModel:
    setup: ModelSetup
    active: bool
    usage: Usage
    set_aside: Usage  # for requests under way, and those that a server which died had sent
    fault: str | None  # why it stopped, or has run out of tries
    observations: Observations = field(default_factory=Observations)

    @property
    def problem(self) -> str | None:
        """Its fault, or why it is trying a request again."""
        return self.fault or (self.observations.trouble if self.active else None)

    @property
    def cost(self) -> Decimal:
        return self.setup.cost(self.usage)


def get_model(tx: Transaction, campaign_id: int) -> CampaignModel | None:
    if not (row := tx.execute(models.select().filter_by(campaign_id=campaign_id)).first()):
        return None
    setup = ModelSetup.model_validate_json(row.setup_json)
    totals, set_aside = Totals.model_validate(row.usage), Usage(**row.set_aside)
    return CampaignModel(setup, row.active, totals.usage, set_aside, row.fault, totals.notes)


def require_model(tx: Transaction, campaign_id: int, *, lock: bool = False) -> CampaignModel:
    get_campaign(tx, campaign_id, lock=lock)
    if not (model := get_model(tx, campaign_id)):
        raise NotFound("This campaign has no model.")
    return model


def items_set_aside(tx: Transaction, campaign_id: int) -> list[str]:
    """The ids of the items that the model's server would not read, and that are still barred."""
    model = get_model(tx, campaign_id)
    if not (model and model.observations.unread):
        return []
    barred = set(tx.scalars(sa.select(items.c.id).filter_by(campaign_id=campaign_id, barred=True)))
    return [item.id for item in model.observations.unread if item.id in barred]


def require_suits_a_model(tx: Transaction, campaign: Campaign) -> None:
    require_judgement(settings_of(campaign).answer_format)
    shown = sa.select(items.c.position).filter_by(campaign_id=campaign.id, dropped=False)
    if tx.scalar(shown.where(items.c.width.is_not(None)).limit(1)) is not None:
        raise InvalidInput(_HAS_PICTURES, "items")


def require_texts(shown: Iterable[StoredItem]) -> None:
    """Pictures may have been added since the model began."""
    if any(item.width is not None for item in shown):
        raise InvalidInput(_HAS_PICTURES, "items")


def save_model(tx: Transaction, campaign_id: int, setup: ModelSetup, active: bool) -> None:
    """Its totals go on, so that no change of model gets round the cap."""
    with editing(tx, campaign_id) as locked:
        add_unused_model(tx, campaign_id, setup)
        update_model(tx, campaign_id, setup_json=setup.model_dump_json(), active=active, fault=None)
        change_observations(tx, campaign_id, trouble=None)
        locked.campaign.audit_share = setup.audit_share if active else None
        locked.campaign.people_only_check = setup.people_only_check
    record(
        tx,
        campaign_id,
        f"{'Put to work' if active else 'Saved'} the model {setup.name} at {setup.host}",
    )
    if not active:
        _hand_tasks_back(tx, campaign_id)


def add_unused_model(tx: Transaction, campaign_id: int, setup: ModelSetup) -> bool:
    """Refuses a setup that does not suit the campaign. False if it has a model already."""
    campaign = get_campaign(tx, campaign_id, lock=True)
    require_suits_a_model(tx, campaign)
    if setup.audit_share and settings_of(campaign).kind.is_census:
        raise InvalidInput("People check a count afterwards, from the result page.", "audit_share")
    if setup.people_only_check and not settings_of(campaign).check_round:
        raise InvalidInput("This campaign has no check round.", "people_only_check")
    if get_model(tx, campaign_id):
        return False
    nothing = asdict(Usage())
    row = {"campaign_id": campaign_id, "usage": nothing, "set_aside": nothing}
    tx.execute(models.insert(), row | {"setup_json": setup.model_dump_json(), "active": False})
    return True


def remove_unused_model(tx: Transaction, campaign_id: int) -> None:
    """One that is on, or has tokens to account for, stays."""
    get_campaign(tx, campaign_id, lock=True)
    model = get_model(tx, campaign_id)
    if model and not (model.active or model.usage.tokens or model.set_aside.tokens):
        tx.execute(models.delete().filter_by(campaign_id=campaign_id))


def stop_model(tx: Transaction, campaign_id: int, fault: str | None = None) -> None:
    """People may then take the tasks that were kept for it. Its answers stay."""
    if not require_model(tx, campaign_id, lock=True).active:
        return
    update_model(tx, campaign_id, active=False, fault=fault)
    record(tx, campaign_id, "Stopped the model")
    _hand_tasks_back(tx, campaign_id)


def update_model(tx: Transaction, campaign_id: int, /, **values: Any) -> None:
    tx.execute(models.update().filter_by(campaign_id=campaign_id).values(values))


def store_totals(tx: Transaction, campaign_id: int, usage: Usage, observed: Observations) -> None:
    update_model(tx, campaign_id, usage=Totals.of(usage, observed).model_dump())


def change_observations(tx: Transaction, campaign_id: int, /, **changes: Any) -> None:
    model = require_model(tx, campaign_id, lock=True)
    store_totals(tx, campaign_id, model.usage, model.observations.model_copy(update=changes))


def take_leases_back(tx: Transaction, campaign_id: int, but: Collection[int] = ()) -> None:
    """From the model's workers, `but` these, so that no round waits for a worker that is gone."""
    with editing(tx, campaign_id) as locked:
        for worker in list_workers(tx, campaign_id, workers.c.model.is_not(None)):
            if worker.number not in but:
                locked.take_lease_from(locked.workers[worker.number])


def _hand_tasks_back(tx: Transaction, campaign_id: int) -> None:
    take_leases_back(tx, campaign_id)
    with editing(tx, campaign_id) as locked:
        release_model_tasks(locked)
        locked.campaign.audit_share = None
