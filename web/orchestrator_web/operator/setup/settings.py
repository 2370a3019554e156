"""The settings page: all of a draft's settings, and those that may change after the start."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any
from zoneinfo import available_timezones

from aiohttp import web

from orchestrator.campaigns.item_list import count_attributes, has_costs, mark_new_items
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.setting_labels import LABELS
from orchestrator.drafts.budgets import ListSize, measure_list
from orchestrator.drafts.editing import choose_purpose, edit_settings
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.kinds import KINDS, WORDINGS
from orchestrator.pay import spending
from orchestrator.questions.wordings import wording_key
from orchestrator.selection.catalog import ALGORITHMS, describe
from orchestrator.selection.problem import Ask
from orchestrator.steering.control import changeable_after_start
from orchestrator.store.records import Campaign, State
from orchestrator.store.transaction import Transaction
from orchestrator.translations import LANGUAGES, catalog_for
from orchestrator_web.forms import edited_fields, form_fields, one_of
from orchestrator_web.operator.next_page import next_page
from orchestrator_web.operator.setup import budget_fields, list_fields
from orchestrator_web.operator.setup import settings_form as form
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, url_for

routes = web.RouteTableDef()


@dataclass(frozen=True)
class _Stored:
    """What the form is drawn from."""

    campaign: Campaign
    size: ListSize
    budget: dict[str, str]
    attributes: list[list_fields.Attribute]
    has_costs: bool

    def values(self) -> dict[str, str]:
        settings = settings_of(self.campaign)
        return (
            form.form_values(settings)
            | self.budget
            | list_fields.list_values(settings, self.attributes)
        )

    def changes(self, values: Mapping[str, str], sent: Mapping[str, str]) -> dict[str, Any]:
        settings = settings_of(self.campaign)
        return (
            form.changes(settings, values)
            | budget_fields.budget_changes(self.budget, values, sent)
            | list_fields.list_changes(settings, self.attributes, values)
        )

    def is_locked(self, field: str) -> bool:
        started = self.campaign.state is not State.DRAFT
        return started and field.partition(".")[0] not in self._changeable

    @cached_property
    def _changeable(self) -> frozenset[str]:
        return changeable_after_start(settings_of(self.campaign))


@routes.get(CAMPAIGN + "/settings", name="settings")
async def settings_page(request: web.Request) -> web.Response:
    stored = await _load(request)
    return _page(request, stored, stored.values())


@routes.post(CAMPAIGN + "/settings")
async def save_settings(request: web.Request) -> web.Response:
    """Saves the form. The buttons for a purpose and for a wording save too, and lead back here."""
    stored, sent = await _load(request), await form_fields(request)
    campaign, boxes = stored.campaign, [f"public_attributes.{a.key}" for a in stored.attributes]
    unticked = {name: "" for name in (*form.CHECKBOXES, *boxes) if not stored.is_locked(name)}
    values = stored.values() | edited_fields(unticked | sent)
    if sent.get("wording") in WORDINGS:
        values |= form.wording_values(
            sent["wording"], values["language"], settings_of(campaign).kind
        )
    try:
        purpose = one_of(Ask, sent["purpose"], "purpose") if "purpose" in sent else None
        await db_of(request).write(_save, campaign.id, stored.changes(values, sent), purpose)
    except InvalidInput as error:
        return _page(request, stored, values, form.in_plain_words(error))
    except Conflict as error:
        return _page(request, stored, values, InvalidInput(str(error)))
    stays = campaign.state is not State.DRAFT or purpose or "wording" in sent
    to = url_for(request, "settings" if stays else "review", campaign_id=campaign.id)
    return redirect(request, next_page(request, sent, to), "The settings are saved.")


def _save(tx: Transaction, campaign_id: int, changes: dict[str, Any], purpose: Ask | None) -> None:
    edit_settings(tx, campaign_id, changes)
    if purpose:
        choose_purpose(tx, campaign_id, purpose)


async def _load(request: web.Request) -> _Stored:
    def load(tx: Transaction, campaign_id: int) -> _Stored:
        campaign, found = get_campaign(tx, campaign_id), count_attributes(tx, campaign_id)
        attributes = list_fields.offered_attributes(settings_of(campaign), found)
        size, budget = measure_list(tx, campaign_id), budget_fields.budget_values(tx, campaign)
        return _Stored(campaign, size, budget, attributes, has_costs(tx, campaign_id))

    await mark_new_items(db_of(request), campaign_id_of(request))
    return await db_of(request).read(load, campaign_id_of(request))


@cache
def _zones() -> list[str]:
    places = (name for name in available_timezones() if "/" in name and "Etc/" not in name)
    return ["UTC", *sorted(places)]


def _page(
    request: web.Request, stored: _Stored, values: dict[str, str], error: InvalidInput | None = None
) -> web.Response:
    settings = settings_of(stored.campaign)
    return render(
        request,
        "operator/setup/settings.html",
        campaign=stored.campaign,
        stored=stored,
        values=values,
        error=error,
        labels=LABELS,
        suggested=budget_fields.suggested_values(settings, stored.size),
        usual_limit=spending.spending_limit(settings.changed(spending_limit=None)),
        kinds=KINDS.values(),
        wording=wording_key(values["question"]),
        languages={settings.language: settings.language}
        | {each: catalog_for(each)("language") for each in LANGUAGES},
        zones=dict.fromkeys([*_zones(), settings.time_zone]),
        segment_slots=range(list_fields.SEGMENTS),
        algorithms={name: describe(name) for name in ALGORITHMS},
        options=form.OPTIONS,
    )
