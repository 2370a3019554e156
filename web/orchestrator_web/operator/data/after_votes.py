"""What can follow a result from votes alone: choosing again, and going on with a crowd."""

from collections.abc import Mapping
from dataclasses import replace

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.setting_labels import LABELS
from orchestrator.drafts.budgets import further_budget
from orchestrator.errors import InvalidInput
from orchestrator.steering import control
from orchestrator.steering.vote_choice import StoredChoice, choose_again, load_choice
from orchestrator.store.records import Campaign
from orchestrator.translations import LANGUAGES, catalog_for
from orchestrator_web.forms import edited_fields, form_fields
from orchestrator_web.operator.data import choice_form
from orchestrator_web.operator.setup import settings_form
from orchestrator_web.rendering import redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

_FOR_WORKERS = ("title", "question", "language", "consent")
_PAY = ("pay.currency", "pay.per_answer", "pay.base")
_HAS_A_CROWD = "This campaign asks a crowd, so that can no longer be changed."

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/choice", name="choice")
async def choice_page(request: web.Request) -> web.Response:
    if not (campaign := await _with_only_votes(request)):
        return redirect_to(request, "campaign", _HAS_A_CROWD)
    stored = await db_of(request).read(load_choice, campaign.id)
    return _choice_page(request, campaign, stored, choice_form.form_values_of(stored.choice))


@routes.post(CAMPAIGN + "/choice")
async def change_choice(request: web.Request) -> web.Response:
    if not (campaign := await _with_only_votes(request)):
        return redirect_to(request, "campaign", _HAS_A_CROWD)
    service, sent = service_of(request), await choice_form.typed_values(request)
    stored = await service.db.read(load_choice, campaign.id)
    values = choice_form.form_values_of(stored.choice) | edited_fields(sent)
    try:
        items, notes = await choice_form.take_costs(request, values, stored.items)
        stored = replace(stored, items=items)
        choice = choice_form.choice_of(values, items)
        await choose_again(service.db, service.compute, campaign.id, choice)
    except InvalidInput as error:
        return _choice_page(
            request, campaign, stored, values, choice_form.in_the_forms_words(error)
        )
    await service.engine.settle(campaign.id)
    return redirect_to(request, "result", " ".join(["The choice is saved.", *notes]))


@routes.get(CAMPAIGN + "/go-on", name="go_on")
async def crowd_page(request: web.Request) -> web.Response:
    if not (campaign := await _with_only_votes(request)):
        return redirect_to(request, "campaign")
    return _crowd_page(request, campaign, {})


@routes.post(CAMPAIGN + "/go-on")
async def go_on(request: web.Request) -> web.Response:
    """Gives the campaign a budget, together with the question, consent and pay that it locks."""
    if not (campaign := await _with_only_votes(request)):  # a second tap
        return redirect_to(request, "campaign")
    settings, sent = settings_of(campaign), await form_fields(request)
    edited = edited_fields(sent)
    typed = {name: edited[name] for name in (*_FOR_WORKERS, *_PAY) if name in edited}
    try:
        changes = settings_form.changes(settings, settings_form.form_values(settings) | typed)
        for name in ("answers", "rounds"):
            changes[name] = settings_form.parsed(name, sent.get(name, ""), settings_form.whole)
            if not changes[name]:
                raise InvalidInput(f"{name} should be at least 1.", name)
        await db_of(request).write(control.change_settings, campaign.id, **changes)
    except InvalidInput as error:
        typed |= {name: sent.get(name, "") for name in ("answers", "rounds")}
        return _crowd_page(request, campaign, typed, settings_form.in_plain_words(error))
    return redirect_to(request, "campaign", "The campaign goes on. Share the workers’ link.")


async def _with_only_votes(request: web.Request) -> Campaign | None:
    campaign = await db_of(request).read(get_campaign, campaign_id_of(request))
    return campaign if settings_of(campaign).has_only_votes else None


def _choice_page(
    request: web.Request,
    campaign: Campaign,
    stored: StoredChoice,
    values: Mapping[str, str],
    error: InvalidInput | None = None,
) -> web.Response:
    return render(
        request,
        "operator/data/choice.html",
        campaign=campaign,
        table=choice_form.ItemTable.of(stored.items, values),
        shown=choice_form.form_values_of(stored.choice),
        values=values,
        error=error,
    )


def _crowd_page(
    request: web.Request,
    campaign: Campaign,
    sent: Mapping[str, str],
    error: InvalidInput | None = None,
) -> web.Response:
    settings = settings_of(campaign)
    more = further_budget(settings, campaign.item_count)
    usual = {"answers": str(more.answers), "rounds": str(more.rounds)}
    stored = settings_form.form_values(settings)
    return render(
        request,
        "operator/data/go_on.html",
        campaign=campaign,
        labels=LABELS,
        languages={settings.language: settings.language}
        | {each: catalog_for(each)("language") for each in LANGUAGES},
        shown=stored,
        values=stored | usual | dict(sent),
        error=error,
    )
