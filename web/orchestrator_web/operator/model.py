"""A campaign's language model: setting it up, trying it, and what it has used."""

import os
from collections.abc import Callable, Mapping, Sequence

from aiohttp import web

from orchestrator.campaigns.item_list import mark_new_items
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.errors import FewbestError, InvalidInput
from orchestrator.language_models.agreement import audit_warning, load_agreement
from orchestrator.language_models.forecast import tokens_to_come
from orchestrator.language_models.records import get_model, require_suits_a_model
from orchestrator.language_models.setup import KEY_VARIABLE, ModelSetup
from orchestrator.language_models.trial import Tried, try_model
from orchestrator.steering import control
from orchestrator.store.records import State
from orchestrator.store.transaction import Transaction
from orchestrator.validation import plain_errors
from orchestrator_web.forms import form_fields
from orchestrator_web.operator.setup.settings_form import amount, number, parsed, whole
from orchestrator_web.rendering import redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

_FIELDS: dict[str, Callable[[str], object]] = {
    "name": str,
    "base_url": str,
    "max_tokens": whole,
    "input_price": amount,
    "output_price": amount,
    "max_cost": amount,
    "concurrency": whole,
    "timeout_seconds": number,
    "reply_tokens": whole,
    "people_only_check": bool,
}

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/model", name="model")
async def model_page(request: web.Request) -> web.Response:
    return await _page(request)


@routes.post(CAMPAIGN + "/model")
async def save_model(request: web.Request) -> web.Response:
    service, campaign_id = service_of(request), campaign_id_of(request)
    sent = await form_fields(request)
    try:
        if "try" in sent:
            tried = await try_model(service.db, campaign_id, setup := _setup(sent))
            model = await service.db.read(get_model, campaign_id)
            return await _page(
                request, None if model and model.setup == setup else sent, tried=tried
            )
        await service.models.save(campaign_id, _setup(sent), active=True)
        if "start" in sent:
            await mark_new_items(service.db, campaign_id)
            await service.db.write(_start, campaign_id)
            await service.models.poll()
            return redirect_to(request, "campaign", "The model has begun to read.")
    except FewbestError as error:
        return await _page(request, sent, InvalidInput(str(error), getattr(error, "field", None)))
    return redirect_to(request, "model", "The model is on. It works while the campaign runs.")


@routes.post(CAMPAIGN + "/model/stop", name="stop_model")
async def stop_model(request: web.Request) -> web.Response:
    await service_of(request).models.dismiss(campaign_id_of(request))
    return redirect_to(request, "model", "The model is stopped. Its answers stay.")


def _start(tx: Transaction, campaign_id: int) -> None:
    if get_campaign(tx, campaign_id, lock=True).state is State.DRAFT:  # not after a second tap
        control.start(tx, campaign_id)


def _setup(sent: Mapping[str, str]) -> ModelSetup:
    fields = {
        name: parsed(name, sent[name], parse)
        for name, parse in _FIELDS.items()
        if sent.get(name, "").strip()
    }
    percent = parsed("audit_share", sent.get("audit_share", "").replace("%", ""), number) or 0
    if not 0 <= percent <= 50:
        raise InvalidInput("Give from 0 to 50 percent.", "audit_share")
    with plain_errors():
        return ModelSetup.model_validate(fields | {"audit_share": percent / 100})


def _values(setup: ModelSetup | None) -> dict[str, str]:
    shown = setup or ModelSetup.model_construct(name="", base_url="")
    return {name: str(getattr(shown, name) or "") for name in _FIELDS} | {
        "max_cost": "" if shown.max_cost is None else f"{shown.max_cost:f}",
        "timeout_seconds": f"{shown.timeout_seconds:g}",
        "audit_share": f"{100 * shown.audit_share:g}",
    }


async def _page(
    request: web.Request,
    typed: Mapping[str, str] | None = None,
    error: InvalidInput | None = None,
    tried: Sequence[Tried] = (),
) -> web.Response:
    db = db_of(request)
    campaign = await db.read(get_campaign, campaign_id_of(request))
    model, obstacle, to_come = await db.read(get_model, campaign.id), None, None
    try:
        await db.read(require_suits_a_model, campaign)
        to_come = await db.read(tokens_to_come, campaign.id)
    except InvalidInput as unsuited:
        obstacle = unsuited
    return render(
        request,
        "operator/model/model.html",
        campaign=campaign,
        model=model,
        obstacle=obstacle,
        to_come=to_come,
        agreement=await db.read(load_agreement, campaign.id),
        audit_warning=await db.read(audit_warning, campaign.id),
        tried=tried,
        unsaved=bool(tried and typed),
        key_variable=KEY_VARIABLE,
        has_key=bool(os.environ.get(KEY_VARIABLE, "").strip()),
        values=typed or _values(model.setup if model else None),
        error=error,
    )
