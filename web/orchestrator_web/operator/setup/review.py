"""The last look before the start: what it will cost and give, the task, and a rehearsal.

The page is one form, so whichever button is pressed, what was typed is saved first.
"""

from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

from aiohttp import web

from orchestrator.campaigns.item_list import count_marks, mark_new_items
from orchestrator.campaigns.lookup import get_campaign, item_ids, settings_of
from orchestrator.drafts.defaults import lacks_question
from orchestrator.drafts.editing import edit_settings
from orchestrator.errors import InvalidInput
from orchestrator.forecasts.comparison import MOST_BATCHES, compare_budgets, forecast_quality
from orchestrator.pay import spending
from orchestrator.questions.wordings import wording_key
from orchestrator.recruiting.invites import open_invite_code
from orchestrator.simulation.rehearsal import rehearse
from orchestrator.steering import control
from orchestrator.store.records import State
from orchestrator.store.transaction import Transaction
from orchestrator_web.forms import edited_fields, form_fields, whole_number
from orchestrator_web.operator.next_page import next_page
from orchestrator_web.operator.setup import budget_fields
from orchestrator_web.operator.setup import settings_form as form
from orchestrator_web.operator.truth import uploaded_truth
from orchestrator_web.rendering import redirect, redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

_SETTINGS = ("title", "question", "pay.per_answer")
_ASSUMED = {"workers": form.whole, "seconds": form.number}

_TOO_LATE = "Your campaign is no longer a draft, so this last press saved nothing."

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/review", name="review")
async def review_page(request: web.Request) -> web.Response:
    """Shows the review. With `simulate`, it first waits for that many batches of simulations."""
    return await _page(request, _assumed(request.query))


@routes.post(CAMPAIGN + "/review")
async def change_plan(request: web.Request) -> web.Response:
    campaign_id, sent = campaign_id_of(request), await form_fields(request)
    try:
        is_saved = await _save(request, sent)
    except InvalidInput as error:
        return await _page(request, _typed(sent), form.in_plain_words(error))
    notice = "" if is_saved else _TOO_LATE
    if "start" in sent:
        await service_of(request).crowds.poll()
        code = await db_of(request).read(open_invite_code, campaign_id)
        if code and sent["start"] == "myself":
            return redirect(request, url_for(request, "join", code=code), notice)
    if "start" in sent or not is_saved:
        return redirect_to(request, "campaign", notice)
    page = url_for(request, "review", campaign_id=campaign_id)
    to = next_page(request, sent, page.with_fragment("plan"))
    to = to.update_query(_assumed(sent)) if to.path == page.path else to
    return redirect(request, to, "The draft is saved.")


@routes.post(CAMPAIGN + "/rehearse", name="rehearse")
async def start_rehearsal(request: web.Request) -> web.Response:
    service, sent = service_of(request), await form_fields(request)
    try:
        truth = await uploaded_truth(request, item_ids)
        is_saved = await _save(request, sent)
        crowd = sent.get("crowd", "default")
        copy_id = await rehearse(service.db, campaign_id_of(request), crowd, truth)
    except InvalidInput as error:
        return await _page(request, _typed(sent), form.in_plain_words(error))
    await service.crowds.poll()
    notice = "This is a copy, answered by a simulated crowd. Your own campaign is untouched."
    notice += "" if is_saved else f" {_TOO_LATE}"
    return redirect(request, url_for(request, "campaign", campaign_id=copy_id), notice)


def _typed(sent: Mapping[str, str]) -> dict[str, str]:
    """The edited fields. A button for a ready budget stands for typing its numbers."""
    return edited_fields(sent) | dict(parse_qsl(sent.get("choose", "")))


async def _save(request: web.Request, sent: Mapping[str, str]) -> bool:
    def save(tx: Transaction, campaign_id: int) -> bool:
        campaign = get_campaign(tx, campaign_id, lock=True)
        if campaign.state is not State.DRAFT:  # by a second tap, or in another window
            return False
        settings, typed = settings_of(campaign), _typed(sent)
        values = form.form_values(settings) | {n: typed[n] for n in _SETTINGS if n in typed}
        if sent.get("start") == "myself" and not campaign.workers:
            values["approve_points"] = ""  # nobody needs to approve their own points
        before = budget_fields.budget_values(tx, campaign)
        budget = budget_fields.budget_changes(before, before | typed, {*sent, *typed})
        edit_settings(tx, campaign_id, form.changes(settings, values) | budget)
        if "start" in sent:
            control.start(tx, campaign_id)
        return True

    await mark_new_items(db_of(request), campaign_id_of(request))
    return await db_of(request).write(save, campaign_id_of(request))


async def _page(
    request: web.Request, typed: Mapping[str, str], error: InvalidInput | None = None
) -> web.Response:
    service = service_of(request)
    campaign = await service.db.read(get_campaign, campaign_id_of(request))
    if campaign.state is not State.DRAFT:
        return redirect_to(request, "campaign")
    settings, marks = settings_of(campaign), await count_marks(service.db, campaign)
    try:
        plans = await service.db.read(compare_budgets, campaign.id, **_assumptions(typed))
    except InvalidInput as wrong:
        plans, error = await service.db.read(compare_budgets, campaign.id), error or wrong
    batches = min(whole_number(request.query.get("simulate", "0"), "simulate"), MOST_BATCHES)
    budget = await service.db.read(budget_fields.budget_values, campaign)
    stored = form.form_values(settings) | budget
    return render(
        request,
        "operator/setup/review.html",
        campaign=campaign,
        shown=stored,
        values=stored | dict(typed),
        error=error,
        plans=plans,
        obstacle=plans.obstacle and form.in_plain_words(plans.obstacle),
        lacks_question=lacks_question(settings),
        lacks_context=wording_key(settings.question) == "summary" and not settings.context,
        marks=marks,
        assumed=_assumed(typed),
        suggested=budget_fields.suggested_values(settings, plans.size),
        limit=spending.spending_limit(settings) if spending.pays_workers(settings) else None,
        covered=spending.people_covered(settings) if spending.place_cost(settings) else None,
        forecast=await forecast_quality(service.db, service.compute, plans, batches),
        next_batch=batches + 1 if batches < MOST_BATCHES else None,
    )


def _assumed(values: Mapping[str, str]) -> dict[str, str]:
    return {name: values[name] for name in _ASSUMED if values.get(name)}


def _assumptions(typed: Mapping[str, str]) -> dict[str, Any]:
    return {name: form.parsed(name, typed.get(name, ""), parse) for name, parse in _ASSUMED.items()}
